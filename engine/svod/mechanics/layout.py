"""Where bars stand in a section."""

import numpy as np

from svod.mechanics.outlines import pairs_within
from svod.mechanics.records import Floats, Records, join, numbered


def spans_along_side(count: Floats, side: Floats, other_side: Floats) -> Floats:
    """How many spans between bars fall on one side of a rectangle that has `count` bars round it.

    A bar stands in each corner, opposite sides are alike, and the widest span is as short as it can be.
    An odd count, or fewer than four bars, has no such layout.
    """
    half = count / 2
    side, other_side = np.maximum(side, 1), np.maximum(other_side, 1)
    even_share = half * side / (side + other_side)
    fewer, more = (np.clip(rounded(even_share), 1, np.maximum(half - 1, 1)) for rounded in (np.floor, np.ceil))

    def widest(spans: Floats) -> Floats:
        return np.maximum(side / spans, other_side / np.maximum(half - spans, 1))

    best = np.where(widest(more) <= widest(fewer), more, fewer)
    return np.where((count >= 4) & (count % 2 == 0), best, np.nan)


def bar_at(x: Floats, y: Floats, area: Floats) -> Records:
    return Records.single(x=x, y=y, area=area)


def bars_across(count: Floats, area: Floats, end_area: Floats, y: Floats, width: Floats) -> Records:
    """Bars evenly spaced at a level. Those between the two ends share what is left of `area`."""
    counts = np.rint(count).astype(np.intp)
    row, place = numbered(counts)
    last = counts[row] - 1
    between = (area - 2 * end_area)[row] / np.maximum(last - 1, 1)
    each = np.where(last == 0, area[row], np.where((place == 0) | (place == last), end_area[row], between))
    return Records(counts, {"x": width[row] * (place - last / 2) / np.maximum(last, 1), "y": y[row], "area": each})


def bars_at_sides(count: Floats, each: Floats, width: Floats, bottom: Floats, top: Floats) -> Records:
    """`count` bars at each side, evenly spaced between two levels and not on them."""
    counts = np.rint(count).astype(np.intp)
    row, place = numbered(counts)
    y = bottom[row] + (top - bottom)[row] * (place + 1) / (counts[row] + 1)
    return join(*(Records(counts, {"x": side * width[row], "y": y, "area": each[row]}) for side in (-0.5, 0.5)))


def bars_on_circle(count: Floats, area: Floats, diameter: Floats) -> Records:
    """Equal bars, the first at the bottom."""
    counts = np.rint(count).astype(np.intp)
    row, place = numbered(counts)
    angle, radius = 2 * np.pi * place / counts[row], diameter[row] / 2
    return Records(counts, {"x": radius * np.sin(angle), "y": -radius * np.cos(angle), "area": area[row] / counts[row]})


def _along(bars: Records, ux: Floats, uy: Floats, origin: Floats) -> Floats:
    owner = bars.owner
    return bars["x"] * ux[owner] + bars["y"] * uy[owner] - origin[owner]


def second_moment(bars: Records, ux: Floats, uy: Floats, origin: Floats) -> Floats:
    """Of the distances along the direction (ux, uy), counted from the coordinate `origin` on it."""
    return bars.total(bars["area"] * _along(bars, ux, uy, origin) ** 2)


def farthest(bars: Records, ux: Floats, uy: Floats, origin: Floats) -> Floats:
    return bars.greatest(_along(bars, ux, uy, origin), 0)


def area_beyond(bars: Records, ux: Floats, uy: Floats, level: Floats) -> Floats:
    """Of the steel whose coordinate along the unit vector exceeds `level`; a bar that this line cuts counts in part."""
    diameter = np.maximum(np.sqrt(4 * bars["area"] / np.pi), 1e-9)
    return bars.total(bars["area"] * np.clip(_along(bars, ux, uy, level) / diameter + 0.5, 0, 1))


def thinned(bars: Records, times: Floats) -> Records:
    """The same bars with areas so many times smaller."""
    return Records(bars.counts, {**bars.columns, "area": bars["area"] / times[bars.owner]})


def overlaps(bars: Records) -> Floats:
    """How many pairs of bars cut into each other by more than the rounding of their coordinates."""
    one, other = pairs_within(bars)
    x, y, radius = bars["x"], bars["y"], np.sqrt(bars["area"] / np.pi)
    cut = (one < other) & (np.hypot(x[one] - x[other], y[one] - y[other]) < 0.9 * (radius[one] + radius[other]))
    return np.bincount(bars.owner[one], cut, len(bars.counts)).astype(np.float64)
