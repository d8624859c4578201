"""Integrals along a punching contour, and along the part of it that an opening shades.

The contour is a rectangle centred on the origin, with its corners rounded to `radius`: a circle when that equals both
half-sizes. Where `edge_x` is not zero, its −x side is missing and the sides next to it run straight on to x = −edge_x;
likewise for y. For integrals of y, swap the arguments for x and y.
"""

import numpy as np
from numpy.typing import NDArray

from svod.mechanics.records import Floats

# Chords in a quarter of a circle; its length comes out 0.003 % short, and its inertia 0.013 %.
_CHORDS = 64


def whole(power: int, half_x: Floats, half_y: Floats, radius: Floats, edge_x: Floats, edge_y: Floats) -> Floats:
    """The integral of x to the power 0, 1 or 2."""
    start, end, present = _segments(half_x, half_y, radius, edge_x, edge_y)
    return _integral(power, start, end, present)


def shaded(
    power: int,
    half_x: Floats,
    half_y: Floats,
    radius: Floats,
    edge_x: Floats,
    edge_y: Floats,
    x: Floats,
    y: Floats,
    size_x: Floats,
    size_y: Floats,
) -> Floats:
    """The same between the tangents from the origin to a rectangle centred at x, y, which must not hold the origin."""
    start, end, present = _segments(half_x, half_y, radius, edge_x, edge_y)
    centre = x + 1j * y
    corners = np.stack([centre + (i * size_x + 1j * j * size_y) / 2 for i in (-1, 1) for j in (-1, 1)])
    angles = np.angle(corners / centre)
    first, last = np.zeros(start.shape), np.ones(start.shape)
    for angle, inwards in ((angles.min(axis=0), 1), (angles.max(axis=0), -1)):
        tangent = centre * np.exp(1j * angle)
        at_start, at_end = (inwards * (point / tangent).imag for point in (start, end))
        crossing = np.clip(at_start / np.where(at_start == at_end, 1, at_start - at_end), 0, 1)
        present = present & ((at_start > 0) | (at_end > 0))
        first = np.where(at_start < 0, np.maximum(first, crossing), first)
        last = np.where(at_end < 0, np.minimum(last, crossing), last)
    return _integral(power, start + first * (end - start), start + last * (end - start), present & (last > first))


def _segments(
    half_x: Floats, half_y: Floats, radius: Floats, edge_x: Floats, edge_y: Floats
) -> tuple[NDArray[np.complex128], NDArray[np.complex128], NDArray[np.bool_]]:
    """The ends of each segment as complex numbers, anticlockwise, and whether it is there. A column is a contour."""
    turn = np.linspace(0, np.pi / 2, _CHORDS + 1 if radius.any() else 1)[:, np.newaxis]
    open_x, open_y = edge_x > 0, edge_y > 0
    left, below = np.where(open_x, edge_x, half_x), np.where(open_y, edge_y, half_y)
    corners = (
        (half_x + 1j * half_y, radius),
        (-left + 1j * half_y, np.where(open_x, 0, radius)),
        (-left - 1j * below, np.where(open_x | open_y, 0, radius)),
        (half_x - 1j * below, np.where(open_y, 0, radius)),
    )
    start = np.concatenate(
        [corner + 1j**quarter * r * (np.exp(1j * turn) - 1 - 1j) for quarter, (corner, r) in enumerate(corners)]
    )
    present = np.ones(start.shape, dtype=bool)
    present[2 * len(turn) - 1], present[3 * len(turn) - 1] = ~open_x, ~open_y
    return start, np.roll(start, -1, axis=0), present


def _integral(
    power: int, start: NDArray[np.complex128], end: NDArray[np.complex128], present: NDArray[np.bool_]
) -> Floats:
    """Simpson's rule, which is exact for these powers."""
    a, b = start.real, end.real
    mean = (a**power + 4 * ((a + b) / 2) ** power + b**power) / 6
    # Rounded, so that the first moment of a symmetric contour is printed as zero.
    total: Floats = (present * np.abs(end - start) * mean).sum(axis=0).round(6)
    return total
