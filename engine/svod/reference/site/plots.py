"""Plots of the interpolations and tables that vary with one quantity, drawn from their own points."""

import itertools
import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from markupsafe import Markup

from svod.base.labels import label_of, labelled
from svod.base.model import Quantity, Table, Value
from svod.base.program import Program
from svod.language.figures import write_number
from svod.language.mathml import typeset, typeset_symbol
from svod.language.text import Text
from svod.language.tree import Kind, Node
from svod.language.units import NO_UNIT
from svod.reference.grids import axis_label
from svod.reference.site.sheet import Content, Sheet

_WIDTH, _HEIGHT, _LEFT, _TOP, _RIGHT, _BOTTOM = 480, 250, 52, 12, 18, 28
_MOST_CURVES = 6

Points = tuple[tuple[float, float], ...]


@dataclass(frozen=True)
class _Curve:
    # In base units. A NaN breaks the line.
    points: Points
    legend: Content


def formula_plots(sheet: Sheet, tree: Node, program: Program, quantity: Quantity | None = None) -> Markup:
    """A plot for each quantity that the formula interpolates over, with a curve for each set of constant points."""
    plots: dict[str, list[tuple[Node, tuple[Node, ...]]]] = {}
    if any(node.op == "interpolate" for node in tree.walk()):
        for node, conditions in _interpolations(labelled(tree, program), ()):
            if not any(math.isnan(_constant(argument)) for argument in node.args[1:]):
                plots.setdefault(typeset(node.args[0], sheet.lang), []).append((node, conditions))
    # Inside a longer formula the curve is only a factor or a term, and does not bear the quantity's symbol.
    is_term = any(part.op == "interpolate" and part is not one for one in _branches(tree) for part in one.walk())
    drawn = []
    for across, found in plots.items():
        first = found[0][0]
        up: tuple[Content, Kind] = Text("The interpolated value", "Интерполируемое значение"), first.kind
        if quantity and not is_term:
            up = Markup(typeset_symbol(label_of(quantity)[sheet.lang])), quantity.kind
        drawn.append(_plot(sheet, _curves(found, sheet.lang), (Markup(across), first.args[0].kind), up))
    return sheet.join(drawn)


def _curves(found: list[tuple[Node, tuple[Node, ...]]], lang: str) -> list[_Curve]:
    """Each is drawn level beyond its ends, as it is read. Its legend has only the conditions that set it apart."""
    knots = [[_constant(argument) for argument in node.args[1:]] for node, _ in found]
    low, high = min(its[0] for its in knots), max(its[-2] for its in knots)
    margin = (high - low) / 5
    start = low - margin if low < 0 else max(low - margin, 0)
    is_whole_share = _unit(found[0][0].args[0].kind).en == "%" and math.isclose(high, 1)
    end = high if is_whole_share else high + margin
    curves = []
    for its, (_, conditions) in zip(knots, found, strict=True):
        own = tuple(one for one in conditions if len(found) == 1 or any(one not in other for _, other in found))
        legend = Markup(typeset(Node("and", own) if len(own) > 1 else own[0], lang)) if own else None
        curves.append(_Curve(((start, its[1]), *zip(its[::2], its[1::2], strict=True), (end, its[-1])), legend))
    return curves


def _branches(node: Node) -> list[Node]:
    return [*_branches(node.args[1]), *_branches(node.args[2])] if node.op == "if" else [node]


def _interpolations(node: Node, conditions: tuple[Node, ...]) -> Iterator[tuple[Node, tuple[Node, ...]]]:
    if node.op == "interpolate":
        yield node, conditions
    elif node.op == "if":
        yield from _interpolations(node.args[1], (*conditions, node.args[0]))
        yield from _interpolations(node.args[2], (*conditions, Node("not", (node.args[0],))))
    else:
        for argument in node.args:
            yield from _interpolations(argument, conditions)


def _constant(node: Node) -> float:
    return node.value if node.op == "number" else -_constant(node.args[0]) if node.op == "neg" else math.nan


def table_plot(sheet: Sheet, table: Table, keys: list[Value | None]) -> Markup:
    """Along the longest key that is read linearly."""
    linear = [number for number, axis in enumerate(table.axes) if axis.between == "linear" and len(axis.points) > 2]
    if not linear or table.kind.category != "number":
        return Markup()
    along = max(linear, key=lambda number: len(table.axes[number].points))
    axis, others = table.axes[along], [other for number, other in enumerate(table.axes) if number != along]
    found: dict[bytes, tuple[Points, list[str]]] = {}
    for rest in itertools.product(*(range(size) for n, size in enumerate(table.cells.shape) if n != along)):
        cells = np.moveaxis(table.cells, along, -1)[rest]
        if sum(map(math.isfinite, cells)) > 1:
            label = ", ".join(axis_label(other, index, sheet.lang) for other, index in zip(others, rest, strict=True))
            found.setdefault(cells.tobytes(), (tuple(zip(axis.points, cells.tolist(), strict=True)), []))[1].append(
                label
            )
    curves = [_Curve(points, "; ".join(labels[:4]) + "…" * (len(labels) > 4)) for points, labels in found.values()]
    key = keys[along]
    across = Markup(typeset_symbol(label_of(key)[sheet.lang] if key else axis.key))
    up = table.title or Text.same(table.name)
    return _plot(sheet, curves, (across, axis.kind), (up, table.kind)) if curves else Markup()


def _unit(kind: Kind) -> Text:
    return (kind.unit or NO_UNIT).name


def _ticks(low: float, high: float) -> list[float]:
    """Round values that span the range."""
    rough = (high - low or abs(high) or 1) / 5
    power = 10 ** math.floor(math.log10(rough))
    step = next(power * factor for factor in (1, 2, 5, 10) if power * factor >= rough * 0.999)
    first = math.floor(low / step + 1e-9)
    return [step * count for count in range(first, max(math.ceil(high / step - 1e-9), first + 1) + 1)]


def _plot(sheet: Sheet, curves: list[_Curve], across: tuple[Content, Kind], up: tuple[Content, Kind]) -> Markup:
    lang, shown = sheet.lang, curves[:_MOST_CURVES]
    x_scale, y_scale = ((kind.unit or NO_UNIT).scale for _, kind in (across, up))
    lines = [[(x / x_scale, y / y_scale) for x, y in curve.points] for curve in shown]
    known = [(x, y) for line in lines for x, y in line if math.isfinite(x) and math.isfinite(y)]
    xs = _ticks(min(x for x, _ in known), max(x for x, _ in known))
    ys = _ticks(min(0, *(y for _, y in known)), max(0, *(y for _, y in known)))

    def left(x: float) -> str:
        return f"{_LEFT + (x - xs[0]) / (xs[-1] - xs[0]) * (_WIDTH - _LEFT - _RIGHT):.1f}"

    def top(y: float) -> str:
        return f"{_TOP + (ys[-1] - y) / (ys[-1] - ys[0]) * (_HEIGHT - _TOP - _BOTTOM):.1f}"

    grid = [f"M{left(x)} {top(ys[0])}V{top(ys[-1])}" for x in xs] + [
        f"M{left(xs[0])} {top(y)}H{left(xs[-1])}" for y in ys
    ]
    parts = [sheet.tag("path", style="grid-lines", d="".join(grid))]
    parts += [sheet.tag("text", write_number(x, lang), style="x", x=left(x), y=str(_HEIGHT - 10)) for x in xs]
    parts += [sheet.tag("text", write_number(y, lang), style="y", x=str(_LEFT - 6), y=top(y)) for y in ys]
    for number, line in enumerate(lines):
        runs = [list(run) for finite, run in itertools.groupby(line, lambda point: math.isfinite(sum(point))) if finite]
        path = "".join("M" + "L".join(f"{left(x)} {top(y)}" for x, y in run) for run in runs)
        parts.append(sheet.tag("path", style=f"curve c{number}", d=path))
    y_name, x_name = (sheet.join([name, _unit(kind)], ", ") for name, kind in (up, across))
    legend = [sheet.tag("div", sheet.tag("i", style=f"c{n}"), one.legend) for n, one in enumerate(shown) if one.legend]
    if rest := len(curves) - len(shown):
        legend.append(sheet.note(Text(f"Curves not drawn: {rest}.", f"Не показано кривых: {rest}.")))
    return sheet.tag(
        "div",
        sheet.tag("div", y_name),
        sheet.tag("svg", *parts, viewBox=f"0 0 {_WIDTH} {_HEIGHT}", role="img"),
        sheet.tag("div", x_name, style="across"),
        *legend,
        style="plot",
    )
