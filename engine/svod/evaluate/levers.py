"""What an engineer could change to mend a failure: the fields on its trace, and their buildable values."""

import math
import re
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path
from typing import Any

import yaml

from svod.base.model import MEMBER, Chain, Field
from svod.design.groups import CONTOUR, measure_group
from svod.design.model import Row
from svod.design.notation import Bars, read_bars, read_layer, read_stirrups
from svod.design.schema import Schema
from svod.design.values import tidy
from svod.evaluate.frame import Frame
from svod.evaluate.steps import Step, references
from svod.evaluate.trace import Trace
from svod.language.figures import Figure
from svod.language.units import NO_UNIT

_READERS = {"bars": read_bars, "layer": read_layer, "stirrups": read_stirrups}
# The fields that name the parts of a notation in a bound.
_PARTS = {
    "bars": {"d": ("bars", "d"), "count": ("bars", "n")},
    "layer": {"d": ("bars", "d"), "step": ("bars", "layer_spacing")},
    "stirrups": {"d": (MEMBER, "dsw"), "step": (MEMBER, "sw"), "count": (MEMBER, "legs")},
}
_LOADS = "load"
_FINEST = {"d": 0.1, "step": 1.0, "count": 1.0}
_STEPS_DOWN, _STEPS_UP, _STEPS_TOGETHER = 3, 6, 3
_CLASS = re.compile(r"[BВ] ?\d+(?:[.,]\d)?", re.IGNORECASE)


@dataclass(frozen=True)
class Axis:
    """One number in a field's text, with the rest of the text as it is."""

    symbol: str
    start: float
    finest: float
    text: Callable[[float], str]
    figure: Callable[[float], Figure]


@dataclass(frozen=True)
class Choice:
    text: str
    # Where it differs from the design in one number only.
    axis: Axis | None = None
    value: float = 0
    # It has less steel.
    weakens: bool = False


@dataclass(frozen=True)
class Lever:
    field: Field
    # The number of the detail that holds the field; 0 for the member itself.
    number: int
    written: str
    # From the least change to the greatest.
    choices: tuple[Choice, ...]


@cache
def _settings() -> dict[str, Any]:
    settings: dict[str, Any] = yaml.safe_load(Path(__file__).with_name("remedies.yaml").read_text(encoding="utf-8"))
    return settings


def _setting(field: Field) -> dict[str, Any] | None:
    settings = _settings()
    notation = settings["notations"].get(field.notation) if field.entity == MEMBER else None
    found: dict[str, Any] | None = (
        notation or settings["numbers"].get(field.name) or settings["classes"].get(field.name)
    )
    return found


def _nearest_first(trace: Trace) -> list[Step]:
    queue = deque(one.step for fact in reversed(trace.requirement) for one in references(fact.node))
    queue.extend(one.step for fact in trace.within for one in references(fact.node))
    seen: dict[Step, None] = {}
    while queue:
        if (step := queue.popleft()) not in seen:
            seen[step] = None
            queue.extend(step.uses())
    return list(seen)


def levers_of(trace: Trace, schema: Schema, frame: Frame, chain: Chain, row: int) -> list[Lever]:
    """The most usual first."""
    steps = _nearest_first(trace)
    # Without loads nothing would notice the loss of strength.
    may_weaken = len(frame.member_at(chain, row).rows.get(_LOADS, ())) > 0
    by_area = any(step.value is schema.named["bars", "As"] for step in steps)
    found: dict[Field, tuple[int, Lever]] = {}
    for step in steps:
        if step.role != "field" or not isinstance(step.value, Field):
            continue
        entity = step.value.entity if step.key in schema.keys[step.value.entity] else MEMBER
        field = schema.keys[entity].get(step.key)
        if field is None or field in found or entity not in (MEMBER, *chain) or not (setting := _setting(field)):
            continue
        holder = frame.row_at(chain, row, entity)
        # Written on the member, the field would also displace those defaults.
        if field.key in holder.written and holder.inherited.isdisjoint(field.displaces):
            choices = tuple(
                one for one in _choices(field, setting, holder, schema, by_area) if may_weaken or not one.weakens
            )
            found[field] = setting["rank"], Lever(field, holder.number, holder.written[field.key], choices)
    return [lever for _, lever in sorted(found.values(), key=lambda pair: pair[0])]


def _choices(field: Field, setting: dict[str, Any], row: Row, schema: Schema, by_area: bool) -> Iterator[Choice]:
    written = row.written[field.key]
    if field.notation in _READERS:
        yield from _bar_choices(field, tidy(written), setting["first"], schema, by_area)
    elif "values" in setting:
        names = [option.name for option in field.kind.options]
        stronger = [name for name in setting["values"] if names.index(name) > row.values.get(field.name, math.inf)]
        yield from (Choice(_CLASS.sub(name, written, count=1)) for name in stronger)
    else:
        scale, step = (field.kind.unit or NO_UNIT).scale, setting["step"]
        start = round(row.values[field.name] / scale, 6)
        axis = Axis(field.symbol, start, 1, "{:g}".format, lambda value: _figure(field, value * scale))
        values = [(math.floor(start / step) + n) * step for n in range(1, setting["up"] + 1)]
        values += [(math.ceil(start / step) - n) * step for n in range(1, setting["down"] + 1)]
        yield from (Choice(axis.text(one), axis, one) for one in sorted(values, key=lambda one: abs(one - start)))


def _figure(field: Field, value: float) -> Figure:
    return Figure(value, value, field.kind)


def _around(start: float, values: Sequence[float]) -> tuple[list[float], list[float]]:
    """The values below and those above, the nearest first."""
    return [one for one in reversed(values) if one < start], [one for one in values if one > start]


def _bar_choices(field: Field, written: str, first: str, schema: Schema, by_area: bool) -> list[Choice]:
    read, settings = _READERS[field.notation], _settings()
    is_new = not read(written).rows
    bars = read(first if is_new else written)
    term = bars.rows[0][0]

    def changed(**parts: float) -> Bars:
        """The first term changes; its diameter carries with it the others that share it."""
        rows = [[replace(one, d=parts.get("d", one.d)) if one.d == term.d else one for one in row] for row in bars.rows]
        count = int(parts["count"]) if "count" in parts else term.count
        rows[0][0] = replace(rows[0][0], count=count, step=parts.get("step", term.step))
        return replace(bars, rows=tuple(map(tuple, rows)))

    @cache
    def area(text: str) -> float:
        other = read(text)
        first = other.rows[0][0]
        return measure_group(other)["As"] * ((first.count or 1) if first.step else 1)

    def axis(part: str, start: float) -> Axis:
        named = schema.named[_PARTS[field.notation][part]]

        def text(value: float) -> str:
            return _write(changed(**{part: value}))

        if by_area and field.notation != "stirrups" and part == "d":
            total = schema.named["bars", "As"]
            return Axis(total.symbol, start, _FINEST[part], text, lambda value: _figure(total, area(text(value))))
        return Axis(named.symbol, start, _FINEST[part], text, lambda value: _figure(named, value))

    thinner, thicker = _around(term.d, settings["diameters"])
    ladders = {"d": (term.d, thinner[:_STEPS_DOWN] + thicker[:_STEPS_UP])}
    if term.step:
        closer, wider = _around(term.step, settings["spacings"])
        ladders["step"] = term.step, closer + wider[:_STEPS_DOWN]
    if term.count:
        stride = 2 if field.name == CONTOUR else 1
        counts = [term.count + n * stride for n in (1, -1, 2, -2, 3, 4)]
        ladders["count"] = term.count, [count for count in counts if count >= min(2, term.count)]
    choices = [Choice(_write(bars))] * is_new
    for part, (start, values) in ladders.items():
        along = axis(part, start)
        choices += [Choice(along.text(value), None if is_new else along, value) for value in values]
    other = "step" if term.step else "count"
    paired = [
        Choice(_write(changed(d=d, **{other: value})))
        for d in thicker[:_STEPS_TOGETHER] + thinner[:1]
        for value in ladders[other][1][: _STEPS_TOGETHER + 1]
    ]
    now = area(_write(bars))
    # Less steel comes after more, and two numbers changed after one.
    return [
        replace(choice, weakens=area(choice.text) < now)
        for group in (choices, paired)
        for choice in sorted(group, key=lambda one: (area(one.text) < now, abs(area(one.text) - now)))
    ]


def _write(bars: Bars) -> str:
    rows = []
    for row in bars.rows:
        terms = []
        for term in row:
            size = f"({term.bundle}d{term.d:g})" if term.bundle > 1 else f"d{term.d:g}"
            spacing = f"@{term.step:g}" if term.step else ""
            terms.append(f"{term.count or ''}{size}{spacing}{f'x{term.across:g}' if term.across else ''}")
        rows.append("+".join(terms))
    return " ".join(filter(None, ("/".join(rows), bars.steel, "welded" * bars.welded)))
