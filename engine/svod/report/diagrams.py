"""N-M diagrams and temperature profiles, from the quantities and the solver that the checks use."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from svod.evaluate.column import Array
from svod.language.figures import write_number
from svod.language.text import Text
from svod.mechanics.limit_state import limit_state
from svod.report.canvas import BLUE, CONCRETE, GREY, HEIGHT, INK, LINING, RED, WHITE, WIDTH, Canvas, Point
from svod.report.gauge import Gauge

_PLANES, _LININGS = ("load", "bending_plane"), ("lining",)
_RAYS = 120
# The moment of a ray, as a share of its force times the radius of gyration: it spreads the rays evenly round the curve.
_LEVER = 0.8
_KN, _KNM = 1e3, 1e6
_LEFT, _RIGHT, _TOP, _BOTTOM = 48, 14, 24, 36
_GRID = "#e3e6ea"
_INTERACTION = Text(
    "Strength in the plane of M by the deformation model, and the design forces with their eccentricities. "
    "Thick line and filled points: the whole load; thin line and rings: its long-term part. Mz is not shown",
    "Несущая способность в плоскости M по деформационной модели и расчётные усилия с учётом эксцентриситетов. "
    "Толстая линия и точки — полная нагрузка, тонкая линия и кружки — длительная часть. Mz не показан",
)
_BUCKLED = Text(", nor are rows whose design moment is not found", "; не показаны и сочетания без расчётного момента")
_PROFILE = Text(
    "Temperature through the thickness, °C; the concrete is grey", "Температура по толщине, °C; бетон показан серым"
)


@dataclass(frozen=True)
class _Run:
    """A member's load rows of one duration, and the section that carries them."""

    member: int
    is_long: bool
    forces: Array
    is_whole: bool
    # The numbers of its concrete and its steel, the point that the forces act at, and the radius of gyration.
    section: tuple[float, ...]


def draw_interactions(gauges: Sequence[Gauge], lang: str) -> dict[int, Canvas]:
    """For the members that carry an axial force, by their numbers. All the curves are solved in one batch."""
    runs = [run for gauge in gauges for run in _runs(gauge)]
    if not runs:
        return {}
    concrete, steel, x, y, radius = np.repeat([run.section for run in runs], _RAYS, axis=0).T
    angle = np.tile(np.linspace(0, 2 * np.pi, _RAYS, endpoint=False), len(runs))
    records = gauges[0].evaluator.records
    n, m = np.cos(angle) * _KNM, np.sin(angle) * _KNM * _LEVER * radius
    limits = limit_state(n, m, np.zeros_like(n), x, y, records(concrete), records(steel))
    curves = np.stack([limits["M"] / _KNM, limits["N"] / _KN], axis=1).reshape(len(runs), _RAYS, 2)
    own: dict[int, list[tuple[_Run, Array]]] = {}
    for run, curve in zip(runs, curves, strict=True):
        if len(solved := curve[np.isfinite(curve).all(axis=1)]) > _RAYS / 2:
            own.setdefault(run.member, []).append((run, solved))
    return {member: _interaction(parts, lang) for member, parts in own.items()}


def _runs(gauge: Gauge) -> list[_Run]:
    n = gauge.column("design:N", _PLANES)
    if not np.nan_to_num(n).any():
        return []
    due = (gauge.column("sp63:plane_loaded", _PLANES) == 1) & (gauge.column("design:across_b", _PLANES) == 0)
    m = np.where(gauge.column("sp63:buckles", _PLANES) == 1, np.nan, gauge.column("sp63:M_design", _PLANES))
    concrete, steel = (gauge.column(f"sp63:section_{part}", _PLANES) for part in ("concrete", "steel"))
    geometry = [gauge.value(f"design:{name}") for name in ("section_centre_x", "section_centre_y", "i")]
    runs = []
    for is_long in (False, True):
        if len(rows := np.flatnonzero(due & (gauge.column("design:duration", _PLANES) == is_long))):
            heaviest = rows[n[rows].argmax()]
            section, found = (concrete[heaviest], steel[heaviest], *geometry), rows[np.isfinite(m[rows])]
            if np.isfinite(section).all():
                forces = np.stack([m[found] / _KNM, n[found] / _KN], axis=1)
                runs.append(_Run(gauge.number, is_long, forces, len(found) == len(rows), section))
    return runs


def _interaction(parts: list[tuple[_Run, Array]], lang: str) -> Canvas:
    canvas = Canvas(_INTERACTION[lang] + _BUCKLED[lang] * (not all(run.is_whole for run, _ in parts)))
    everything = np.concatenate([points for run, curve in parts for points in (run.forces, curve)])
    plot = _Plot(canvas, everything, (Text("M, kN·m", "M, кН·м"), Text("N, kN", "N, кН")), lang)
    plot.axes()
    for run, curve in parts:
        canvas.path([plot.at(*point) for point in (*curve, curve[0])], BLUE, 0.8 if run.is_long else 2)
    for run, _ in reversed(parts):
        # A force table may have thousands of rows on one pixel.
        for x, y in dict.fromkeys((round(x), round(y)) for x, y in (plot.at(*point) for point in run.forces)):
            canvas.disc((x, y), 4 if run.is_long else 2, INK, WHITE if run.is_long else INK)
    return canvas


def draw_temperatures(gauge: Gauge, lang: str) -> Canvas | None:
    """For a heated plate: from the hot side where the heat flow is worked out, and otherwise from the bottom."""
    if gauge.value("design:is_plate") != 1 or {"t_b", "t_bottom", "t_inside"}.isdisjoint(gauge.member.own.written):
        return None
    depth = gauge.value("design:h")
    # Each layer's thickness, its temperature where the heat enters it, and its colour.
    layers, last = [(depth, gauge.value("sp27:tb_bottom"), CONCRETE)], gauge.value("sp27:tb_top")
    if gauge.value("design:by_heat_flow") == 1:
        refs = ("design:lining_thickness", "sp27:t_lining", "design:outer")
        linings = list(zip(*(gauge.column(ref, _LININGS).tolist() for ref in refs), strict=True))
        inner, outer = ([(d, t, LINING) for d, t, is_outer in linings if is_outer == side] for side in (0, 1))
        layers = [*inner, (depth, gauge.value("sp27:t_hot"), CONCRETE), *outer]
        last = gauge.value("sp27:t_surface" if outer else "sp27:t_cold")
    edges = np.concatenate(([0], np.cumsum([layer[0] for layer in layers])))
    points = np.stack([edges, [*(layer[1] for layer in layers), last]], axis=1)
    if not np.isfinite(points).all():
        return None
    canvas = Canvas(_PROFILE[lang])
    plot = _Plot(canvas, np.vstack([points, [0, 0], points * [1, 1.1]]), (Text("mm", "мм"), Text.same("t, °C")), lang)
    for start, end, (_, _, fill) in zip(edges, edges[1:], layers, strict=False):
        (left, _), (right, _), low = plot.at(start, 0), plot.at(end, 0), HEIGHT - _BOTTOM
        canvas.path([(left, _TOP), (right, _TOP), (right, low), (left, low)], GREY, 0.6, fill)
    plot.axes(grid=False)
    canvas.path([plot.at(*point) for point in points], RED, 2)
    for number, point in enumerate(points, 1):
        x, y = plot.at(*point)
        canvas.disc((x, y), 2.5, RED)
        anchor, shift = ("end", -1) if number == len(points) else ("start", 1)
        canvas.label((x + 4 * shift, y - 11 * shift), write_number(round(point[1]), lang), anchor)
    return canvas


class _Plot:
    """Axes that hold some points, with round ticks."""

    def __init__(self, canvas: Canvas, points: Array, titles: tuple[Text, Text], lang: str) -> None:
        self.canvas, self.titles, self.lang = canvas, titles, lang
        self.xs, self.ys = (_ticks(float(side.min()), float(side.max())) for side in points.T)

    def at(self, x: float, y: float) -> Point:
        across, up = ((value - ticks[0]) / (ticks[-1] - ticks[0]) for value, ticks in ((x, self.xs), (y, self.ys)))
        return _LEFT + across * (WIDTH - _LEFT - _RIGHT), HEIGHT - _BOTTOM - up * (HEIGHT - _TOP - _BOTTOM)

    def axes(self, grid: bool = True) -> None:
        canvas, xs, ys = self.canvas, self.xs, self.ys
        lines = [(x, self.at(x, ys[0]), self.at(x, ys[-1])) for x in xs]
        lines += [(y, self.at(xs[0], y), self.at(xs[-1], y)) for y in ys]
        for value, start, end in lines:
            if grid or not value:
                canvas.path([start, end], _GRID if value else GREY, 0.8)
        for x in xs:
            canvas.label((self.at(x, 0)[0], HEIGHT - _BOTTOM + 10), write_number(x, self.lang))
        for y in ys:
            canvas.label((_LEFT - 5, self.at(0, y)[1]), write_number(y, self.lang), "end")
        canvas.label((WIDTH - _RIGHT, HEIGHT - 9), self.titles[0][self.lang], "end")
        canvas.label((8, 9), self.titles[1][self.lang], "start")


def _ticks(low: float, high: float) -> list[float]:
    rough = max(high - low, 1) / 6
    power = 10.0 ** math.floor(math.log10(rough))
    step = next(power * factor for factor in (1, 2, 5, 10) if power * factor >= rough)
    first = math.floor(low / step)
    return [number * step for number in range(first, max(first + 1, math.ceil(high / step)) + 1)]
