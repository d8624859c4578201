"""A member's section to scale, with its bars where the checks took them to be."""

import math
from collections.abc import Collection, Iterator
from itertools import pairwise

import numpy as np

from svod.language.figures import write_number
from svod.language.text import Text, shorten
from svod.mechanics.records import Records
from svod.report.canvas import BLUE, CONCRETE, GREY, HEIGHT, INK, RED, WHITE, WIDTH, Canvas, Point
from svod.report.gauge import Gauge

_GROUPS = ("bars",)
_COVERS = frozenset(("cover", "cover_top", "cover_side", "cover_stirrups", "a", "a_top"))
_LEFT, _RIGHT, _TOP, _BOTTOM = 58, 140, 30, 38
_LINE = 14
_CAPTION = Text("Section, mm", "Сечение, мм")
_STRIP = Text("Section of a strip, mm", "Сечение полосы, мм")
_MARKED = Text("; red with ! marks what fails", "; красным и знаком ! отмечено нарушение")
_UNPLACED = Text(
    "; bars that the file does not place are not drawn", "; стержни, положение которых не задано, не показаны"
)


def draw_section(gauge: Gauge, offending: Collection[str], lang: str) -> Canvas | None:
    """`offending` holds keys of the design file. None where the outline is not told."""
    outline = gauge.column("design:section_outline", ())
    if np.isnan(outline).any():
        return None
    return _Section(gauge, list(_loops(gauge.evaluator.records(outline))), offending, lang).draw()


def _loops(edges: Records) -> Iterator[list[Point]]:
    x1, y1, x2, y2 = (edges[name].tolist() for name in ("x1", "y1", "x2", "y2"))
    following = dict(zip(zip(x1, y1, strict=True), zip(x2, y2, strict=True), strict=True))
    while following:
        loop = [next(iter(following))]
        while loop[-1] in following:
            loop.append(following.pop(loop[-1]))
        yield loop


def _swept(loop: list[Point]) -> float:
    return sum(a[0] * b[1] - b[0] * a[1] for a, b in pairwise(loop))


class _Section:
    def __init__(self, gauge: Gauge, loops: list[list[Point]], offending: Collection[str], lang: str) -> None:
        self.gauge, self.loops, self.offending, self.lang = gauge, loops, frozenset(offending), lang
        self.written, self.is_plate = gauge.member.own.written, gauge.value("design:is_plate") == 1
        points = np.concatenate(loops)
        (self.left, self.bottom), (self.right, self.top) = points.min(axis=0).tolist(), points.max(axis=0).tolist()
        room = WIDTH - _LEFT - _RIGHT
        self.scale = min(room / (self.right - self.left), (HEIGHT - _TOP - _BOTTOM) / (self.top - self.bottom))
        self.height = max(130, round((self.top - self.bottom) * self.scale) + _TOP + _BOTTOM)
        self.canvas = Canvas((_STRIP if self.is_plate else _CAPTION)[lang], self.height)
        # Each key of bars, with the point that its label leads to.
        self.leaders: list[tuple[str, Point]] = []
        # Centre and radius.
        self.bars: list[tuple[float, float, float]] = []

    def at(self, x: float, y: float) -> Point:
        middle = (self.top + self.bottom) / 2
        return _LEFT + (x - self.left) * self.scale, (self.height + _TOP - _BOTTOM) / 2 - (y - middle) * self.scale

    def draw(self) -> Canvas:
        for loop in sorted(self.loops, key=_swept, reverse=True):
            self.canvas.path([self.at(*point) for point in loop], INK, 1.2, CONCRETE if _swept(loop) > 0 else WHITE)
        placed = self._layers() if self.is_plate else self._bars()
        self._stirrups()
        self._dimensions()
        self._labels()
        marked = not self.offending.isdisjoint({"b", "h", "D", *_COVERS, *(key for key, _ in self.leaders)})
        self.canvas.caption += _MARKED[self.lang] * marked + _UNPLACED[self.lang] * (not placed)
        return self.canvas

    def _colour(self, key: str, usual: str = INK) -> str:
        return RED if key in self.offending else usual

    def _bar(self, key: str, x: float, y: float, radius: float) -> None:
        self.canvas.disc(self.at(x, y), max(1.0, radius * self.scale - 0.5), self._colour(key))
        self.bars.append((x, y, radius))

    def _bars(self) -> bool:
        layouts = self.gauge.column("design:group_layout", _GROUPS)
        for row, layout in zip(self.gauge.member.rows["bars"], layouts, strict=True):
            if not math.isnan(layout) and len((bars := self.gauge.evaluator.records(np.array([layout])))["x"]):
                for x, y, area in zip(bars["x"], bars["y"], bars["area"], strict=True):
                    self._bar(row.group, x, y, math.sqrt(area / math.pi))
                last = np.lexsort((bars["y"], bars["x"].round(3)))[-1]
                self.leaders.append((row.group, self.at(bars["x"][last], bars["y"][last])))
        return not np.isnan(layouts).any()

    def _layers(self) -> bool:
        """The x layers are cut, and the y layers seen along their length."""
        placed = True
        for row, a in zip(self.gauge.member.rows["bars"], self.gauge.column("design:a", _GROUPS), strict=True):
            count, d, key = round(row.values.get("n_outer", 0)), row.values.get("d_outer", 0), row.group
            if not count or math.isnan(a):
                placed &= row.values.get("n") == 0
                continue
            levels = [self.bottom + a] * (not key.startswith("top")) + [self.top - a] * (not key.startswith("bottom"))
            step = (self.right - self.left) / count
            for y in levels:
                if key.endswith(("_y", "horizontal")):
                    ends = [self.at(self.left, y), self.at(self.right, y)]
                    self.canvas.path(ends, self._colour(key, BLUE), max(1.0, d * self.scale))
                    self.bars.append((0, y, d / 2))
                else:
                    for place in range(count):
                        self._bar(key, self.left + (place + 0.5) * step, y, d / 2)
            across = 0 if key.endswith(("_y", "horizontal")) else step / 2
            self.leaders.append((key, self.at(self.right - across, levels[0])))
        return placed

    def _stirrups(self) -> None:
        """The outer hoop only: the notation does not say where inner legs stand."""
        d = self.gauge.member.own.values.get("dsw", 0)
        if not d or not self.bars:
            return
        x, y, radius = np.array(self.bars).T
        reach = radius + d / 2
        left, right, low, high = (x - reach).min(), (x + reach).max(), (y - reach).min(), (y + reach).max()
        if self.is_plate or self.gauge.value("design:has_placed_bars"):
            self.leaders.append(("stirrups", self.at(self.right, (low + high) / 2)))
            return
        hoop = [(left, low), (right, low), (right, high), (left, high), (left, low), (right, low)]
        if "D" in self.written:
            right, turns = (np.hypot(x, y) + reach).max(), np.linspace(0, 2 * np.pi, 49)
            hoop = list(zip(right * np.cos(turns), right * np.sin(turns), strict=True))
        self.canvas.path([self.at(*point) for point in hoop], self._colour("stirrups", BLUE), max(1.0, d * self.scale))
        self.leaders.append(("stirrups", self.at(right, 0 if "D" in self.written else low + (high - low) * 0.3)))

    def _dimension(self, start: Point, end: Point, value: float, keys: Collection[str], side: int = -1) -> None:
        fails = not self.offending.isdisjoint(keys)
        self.canvas.dimension(start, end, write_number(value, self.lang) + " !" * fails, RED if fails else INK, side)

    def _dimensions(self) -> None:
        (left, bottom), (right, top) = self.at(self.left, self.bottom), self.at(self.right, self.top)
        values, depth = self.gauge.member.own.values, self.top - self.bottom
        self._dimension((left - 24, top), (left - 24, bottom), values.get("D", depth), ("h", "D"))
        if "bf" in values:
            self._dimension((left, top - 12), (right, top - 12), values["bf"], ("bf",))
        if "D" not in values:
            width, middle = values.get("b", self.right - self.left), (left + right) / 2
            half = width * self.scale / 2
            self._dimension((middle - half, bottom + 16), (middle + half, bottom + 16), width, ("b",), 1)
        cover = self.gauge.value("design:c_bottom")
        if self.bars and not math.isnan(cover) and not self.gauge.value("design:has_placed_bars"):
            inner, x = bottom - cover * self.scale, right + 12
            fails = not self.offending.isdisjoint(_COVERS)
            for y in (inner, bottom):
                self.canvas.path([((left + right) / 2, y), (x + 3, y)], RED if fails else GREY, 0.5)
            self.canvas.dimension((x, inner), (x, bottom), "", RED if fails else INK)
            words = f"c = {write_number(cover, self.lang)}{' !' * fails}"
            self.canvas.label((x + 4, bottom + 9), words, "start", RED if fails else INK)

    def _labels(self) -> None:
        """From the bottom up, each clear of the one below and of the cover."""
        x, y = self.at(self.right, self.bottom)
        y -= 4
        for key, point in sorted(self.leaders, key=lambda leader: -leader[1][1]):
            if key in self.written:
                y, colour = min(y - _LINE, point[1] - 6), self._colour(key)
                self.canvas.path([point, (x + 18, y), (x + 24, y)], self._colour(key, GREY), 0.6)
                self.canvas.label((x + 26, y), shorten(self.written[key], 17) + " !" * (colour == RED), "start", colour)
