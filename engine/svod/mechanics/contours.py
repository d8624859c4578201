"""Integrals along a punching contour, along its shear steel, and along the parts of them that an opening shades.

The contour is a rectangle centred on the origin, with its corners rounded to `radius`: a circle when that equals both
half-sizes. Where `edge_x` is not zero, its −x side is missing and the sides next to it run straight on to x = −edge_x;
likewise for y. Shear steel may form a cross, whose arms along x are `arm_x` wide; zero means that it is spread evenly.
Each function integrates x to the power 0, 1 or 2. For integrals of y, swap the arguments for x and y.
"""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from svod.mechanics.records import Floats

Points = NDArray[np.complex128]

# Chords in a quarter of a circle; its length comes out 0.003 % short, and its inertia 0.013 %.
_CHORDS = 64
_NO_ARM = np.zeros(1)


class _Line(NamedTuple):
    """The ends of each segment as complex numbers, and whether it is there. A column is a contour."""

    start: Points
    end: Points
    present: NDArray[np.bool_]

    def where_positive(self, linear: Callable[[Points], Floats]) -> "_Line":
        at_start, at_end = linear(self.start), linear(self.end)
        share = np.clip(at_start / np.where(at_start == at_end, 1, at_start - at_end), 0, 1)
        crossing = self.start + share * (self.end - self.start)
        return _Line(
            np.where(at_start < 0, crossing, self.start),
            np.where(at_end < 0, crossing, self.end),
            self.present & ((at_start > 0) | (at_end > 0)),
        )

    def within(self, coordinate: Callable[[Points], Floats], reach: Floats) -> "_Line":
        below = self.where_positive(lambda point: reach - coordinate(point))
        return below.where_positive(lambda point: reach + coordinate(point))

    def in_shade(self, x: Floats, y: Floats, size_x: Floats, size_y: Floats) -> "_Line":
        """Between the tangents from the origin to a rectangle centred at x, y, which must not hold the origin."""
        centre = x + 1j * y
        corners = np.stack([centre + (i * size_x + 1j * j * size_y) / 2 for i in (-1, 1) for j in (-1, 1)])
        angles = np.angle(corners / centre)
        first, last = (centre * np.exp(1j * angle) for angle in (angles.min(axis=0), angles.max(axis=0)))
        beyond_first = self.where_positive(lambda point: (point / first).imag)
        return beyond_first.where_positive(lambda point: -(point / last).imag)

    def integral(self, power: int) -> Floats:
        """Simpson's rule, which is exact for these powers."""
        a, b = self.start.real, self.end.real
        mean = (a**power + 4 * ((a + b) / 2) ** power + b**power) / 6
        # Rounded, so that the first moment of a symmetric contour is printed as zero.
        total: Floats = (self.present * np.abs(self.end - self.start) * mean).sum(axis=0).round(6)
        return total


def whole(power: int, *contour: Floats) -> Floats:
    """Takes the arguments of `_contour`."""
    return _contour(*contour).integral(power)


def shaded(power: int, *sizes: Floats) -> Floats:
    """The opening's centre and sizes come after the edges and before the arms."""
    return _contour(*sizes[:5], *sizes[9:]).in_shade(*sizes[5:9]).integral(power)


def steel(power: int, *contour: Floats) -> Floats:
    along_x, along_y = _steel(*contour)
    return along_x.integral(power) + along_y.integral(power)


def shaded_steel(power: int, *sizes: Floats) -> Floats:
    along_x, along_y = (line.in_shade(*sizes[5:9]) for line in _steel(*sizes[:5], *sizes[9:]))
    return along_x.integral(power) + along_y.integral(power)


def _contour(
    half_x: Floats,
    half_y: Floats,
    radius: Floats,
    edge_x: Floats,
    edge_y: Floats,
    arm_x: Floats = _NO_ARM,
    arm_y: Floats = _NO_ARM,
) -> _Line:
    """Anticlockwise. With arms, each side is as long as its arm is wide, and diagonals join the sides."""
    cut_x = np.where(arm_y > 0, np.maximum(half_x - arm_y / 2, 0), 0)
    cut_y = np.where(arm_x > 0, np.maximum(half_y - arm_x / 2, 0), 0)
    along = np.linspace(0, 1, _CHORDS + 1 if radius.any() else 2 if (arm_x + arm_y).any() else 1)[:, np.newaxis]
    arc = radius * (np.exp(0.5j * np.pi * along) - 1 - 1j)
    open_x, open_y = edge_x > 0, edge_y > 0
    left, below = np.where(open_x, edge_x, half_x), np.where(open_y, edge_y, half_y)
    corners = (
        (half_x + 1j * half_y, np.ones_like(open_x), cut_x, cut_y),
        (-left + 1j * half_y, ~open_x, cut_y, cut_x),
        (-left - 1j * below, ~open_x & ~open_y, cut_x, cut_y),
        (half_x - 1j * below, ~open_y, cut_y, cut_x),
    )
    start = np.concatenate(
        [
            corner + 1j**quarter * closed * (arc - after * along - 1j * before * (1 - along))
            for quarter, (corner, closed, after, before) in enumerate(corners)
        ]
    )
    present = np.ones(start.shape, dtype=bool)
    present[2 * len(along) - 1], present[3 * len(along) - 1] = ~open_x, ~open_y
    return _Line(start, np.roll(start, -1, axis=0), present)


def _steel(
    half_x: Floats, half_y: Floats, radius: Floats, edge_x: Floats, edge_y: Floats, arm_x: Floats, arm_y: Floats
) -> tuple[_Line, _Line]:
    """The stretches of the contour that cross the arms. An arm ends at the middle of a corner, so that none overlap."""
    line = _contour(half_x, half_y, radius, edge_x, edge_y)
    inset = radius * (1 - np.sqrt(0.5))
    # Evenly spread steel is one arm that is wider than the contour.
    reach_y = np.where(arm_x > 0, np.minimum(arm_x / 2, half_y - inset), 2 * (half_y + edge_y))
    return line.within(np.imag, reach_y), line.within(np.real, np.minimum(arm_y / 2, half_x - inset))
