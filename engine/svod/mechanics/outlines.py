"""The outline of a section as edges, anticlockwise round concrete and clockwise round holes."""

import numpy as np

from svod.mechanics.records import Floats, Indices, Records, join, numbered

# A polygon of the same area stands for a circle; its strength differs by less than 0.05 %.
CIRCLE_SIDES = 48


def _closed(x: Floats, y: Floats) -> Records:
    """From a line of vertices for each row."""
    ends = {"x1": x, "y1": y, "x2": np.roll(x, -1, axis=1), "y2": np.roll(y, -1, axis=1)}
    return Records(np.full(len(x), x.shape[1]), {name: end.ravel() for name, end in ends.items()})


def rectangle(b: Floats, h: Floats) -> Records:
    """About its centre."""
    return _closed(np.outer(b / 2, [-1, 1, 1, -1]), np.outer(h / 2, [-1, -1, 1, 1]))


def tee(b: Floats, h: Floats, bf: Floats, hf: Floats) -> Records:
    """About the centre of its web, with the flange on top."""
    x = np.stack([-b, b, b, bf, bf, -bf, -bf, -b], axis=1) / 2
    under = h - 2 * hf
    return _closed(x, np.stack([-h, -h, under, under, h, h, under, under], axis=1) / 2)


def circle(diameter: Floats, turn: int = 1) -> Records:
    step = 2 * np.pi / CIRCLE_SIDES
    angles, radius = turn * step * (np.arange(CIRCLE_SIDES) + 0.5), diameter / 2 * np.sqrt(step / np.sin(step))
    return _closed(np.outer(radius, np.cos(angles)), np.outer(radius, np.sin(angles)))


def ring(outer: Floats, inner: Floats) -> Records:
    return join(circle(outer), circle(inner, turn=-1))


def vertex(x: Floats, y: Floats, hole: Floats) -> Records:
    return Records.single(x=x, y=y, hole=hole)


def polygon(vertices: Records) -> Records:
    """Vertices go round either way. Those of hole 0 bound the concrete."""
    order = np.lexsort((vertices["hole"], vertices.owner))
    x, y, hole, owner = vertices["x"][order], vertices["y"][order], vertices["hole"][order], vertices.owner
    starts = (np.diff(owner, prepend=-1) != 0) | (np.diff(hole, prepend=-1) != 0)
    loop = np.cumsum(starts) - 1
    following = np.where(np.roll(starts, -1), np.flatnonzero(starts)[loop], np.arange(len(x)) + 1)
    area = np.bincount(loop, x * y[following] - x[following] * y)[loop]
    own = np.arange(len(x))
    first, second = np.where((area > 0) == (hole == 0), [own, following], [following, own])
    return Records(vertices.counts, {"x1": x[first], "y1": y[first], "x2": x[second], "y2": y[second]})


def _twice_swept(edges: Records) -> Floats:
    return edges["x1"] * edges["y2"] - edges["x2"] * edges["y1"]


def _along(edges: Records, ux: Floats, uy: Floats) -> tuple[Floats, Floats]:
    ux, uy = ux[edges.owner], uy[edges.owner]
    return edges["x1"] * ux + edges["y1"] * uy, edges["x2"] * ux + edges["y2"] * uy


def area(edges: Records) -> Floats:
    return edges.total(_twice_swept(edges)) / 2


def centroid(edges: Records, ux: Floats, uy: Floats) -> Floats:
    """Its coordinate along the direction (ux, uy)."""
    first, second = _along(edges, ux, uy)
    return edges.total(_twice_swept(edges) * (first + second)) / 6 / area(edges)


def second_moment(edges: Records, ux: Floats, uy: Floats) -> Floats:
    """Of the distances from the centroid along the direction."""
    first, second = _along(edges, ux, uy)
    about_origin = edges.total(_twice_swept(edges) * (first**2 + first * second + second**2)) / 12
    return about_origin - area(edges) * centroid(edges, ux, uy) ** 2


def reach(edges: Records, ux: Floats, uy: Floats) -> Floats:
    """The greatest coordinate along the direction."""
    return edges.greatest(_along(edges, ux, uy)[0], 0)


def extent(edges: Records, ux: Floats, uy: Floats) -> Floats:
    return reach(edges, ux, uy) + reach(edges, -ux, -uy)


def area_beyond(edges: Records, ux: Floats, uy: Floats, level: Floats) -> Floats:
    """Of the part whose coordinate along the unit vector exceeds `level`."""
    (u1, u2), (v1, v2) = _along(edges, ux, uy), _along(edges, -uy, ux)
    start, end = np.maximum(u1, level[edges.owner]), np.maximum(u2, level[edges.owner])
    middle = np.divide((start + end) / 2 - u1, u2 - u1, out=np.zeros_like(u1), where=u1 != u2)
    return edges.total((v1 + middle * (v2 - v1)) * (start - end))


def _points(edges: Records) -> tuple[Floats, Floats]:
    return np.stack([edges["x1"], edges["y1"]]), np.stack([edges["x2"], edges["y2"]])


def _cross(a: Floats, b: Floats) -> Floats:
    product: Floats = a[0] * b[1] - a[1] * b[0]
    return product


def _angle_seen(start: Floats, end: Floats) -> Floats:
    """Of an edge from the origin. Round a closed outline they add up to a full turn inside, and to none outside."""
    angle: Floats = np.arctan2(_cross(start, end), (start * end).sum(axis=0))
    return angle


def depth_inside(edges: Records, x: Floats, y: Floats) -> Floats:
    """From a point to the nearest edge; negative outside the concrete."""
    start, end = (points - np.stack([x, y])[:, edges.owner] for points in _points(edges))
    run = end - start
    share = np.clip(-(start * run).sum(axis=0) / np.maximum((run**2).sum(axis=0), 1e-12), 0, 1)
    nearest = -edges.greatest(-np.hypot(*(start + share * run)), 0)
    return np.where(edges.total(_angle_seen(start, end)) > np.pi, nearest, -nearest)


def pairs_within(records: Records) -> tuple[Indices, Indices]:
    """Every ordered pair of items of one row, an item with itself included."""
    first, place = numbered(records.counts[records.owner])
    return first, (np.cumsum(records.counts) - records.counts)[records.owner[first]] + place


def faults(edges: Records) -> Floats:
    """Zero if the outline has an area, no edges cross, and each edge has concrete on its left and none on its right."""
    start, end = _points(edges)
    run, (one, other) = end - start, pairs_within(edges)

    def straddles(a: Indices, b: Indices) -> Floats:
        return _cross(run[:, a], start[:, b] - start[:, a]) * _cross(run[:, a], end[:, b] - start[:, a])

    found = np.bincount(one, (straddles(one, other) < 0) & (straddles(other, one) < 0), len(edges.owner))
    for side, turns in ((1e-6, 1), (-1e-6, 0)):
        beside = ((start + end) / 2 + side * np.stack([-run[1], run[0]]))[:, one]
        seen = np.bincount(one, _angle_seen(start[:, other] - beside, end[:, other] - beside), len(edges.owner))
        found = found + ((np.round(seen / (2 * np.pi)) != turns) & run.any(axis=0))
    return edges.total(found.astype(np.float64)) + (area(edges) <= 0)


def segment_share(constant: Floats, factor: Floats) -> Floats:
    """The root of ξ = constant + factor·sin(2πξ)/2π, for a factor under 1; held between 0 and 1."""
    low, high = np.zeros_like(constant), np.ones_like(constant)
    for _ in range(50):
        middle = (low + high) / 2
        under = middle < constant + factor * np.sin(2 * np.pi * middle) / (2 * np.pi)
        low, high = np.where(under, middle, low), np.where(under, high, middle)
    return high
