"""An elastic section, cracked or whole, bent in its plane of symmetry.

Depths run from the compressed face. Bar areas come already multiplied by their modular ratios, and N is positive in
compression.
"""

from collections.abc import Callable
from functools import reduce
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Moments = tuple[Floats, Floats, Floats]

_MOST_STEPS = 60
# Of the section's depth.
_PRECISION = 1e-11


class Section(NamedTuple):
    web: Floats
    depth: Floats
    # The summed width of a flange's overhangs at the compressed face, and at the stretched one.
    near_overhangs: Floats
    far_overhangs: Floats
    near_flange_depth: Floats
    far_bars: Floats
    far_bars_depth: Floats
    near_bars: Floats
    near_bars_depth: Floats
    # Those at mid-depth.
    middle_bars: Floats
    far_flange_depth: Floats

    def concrete(self, start: Floats | float, end: Floats) -> Moments:
        """The area between two depths, with its first and second moments about the compressed face."""
        strips = (
            (self.web, 0, self.depth),
            (self.near_overhangs, 0, self.near_flange_depth),
            (self.far_overhangs, self.depth - self.far_flange_depth, self.depth),
        )
        cuts = [(width, np.clip(start, top, bottom), np.clip(end, top, bottom)) for width, top, bottom in strips]
        area, first, second = (
            reduce(np.add, (width * (low**n - high**n) / n for width, high, low in cuts)) for n in (1, 2, 3)
        )
        return area, first, second

    def working(self, zone: Floats) -> Moments:
        """The same for the bars together with the concrete down to `zone`."""
        layers = (
            (self.far_bars, self.far_bars_depth),
            (self.near_bars, self.near_bars_depth),
            (self.middle_bars, self.depth / 2),
        )
        area, first, second = (
            moment + sum(bars * depth**n for bars, depth in layers) for n, moment in enumerate(self.concrete(0, zone))
        )
        return area, first, second

    def properties(self, zone: Floats) -> Moments:
        """Its area, the depth of its centroid, and its inertia about that centroid."""
        area, first, second = self.working(zone)
        return area, first / area, second - first**2 / area


SECTION_UNITS = ("mm", "mm", "mm", "mm", "mm", "mm2", "mm", "mm2", "mm", "mm2")


def of_columns(method: Callable[..., Floats], own_count: int) -> Callable[..., Floats]:
    """The method as a formula calls it: the section, its own arguments, and the far flange's depth if that differs."""
    start, end = len(SECTION_UNITS), len(SECTION_UNITS) + own_count

    def run(*columns: Floats) -> Floats:
        far_flange_depth = columns[end if len(columns) > end else Section._fields.index("near_flange_depth")]
        return method(Section._make((*columns[:start], far_flange_depth)), *columns[start:end])

    return run


def transformed_centroid(section: Section, zone: Floats) -> Floats:
    return section.properties(zone)[1]


def transformed_inertia(section: Section, zone: Floats) -> Floats:
    return section.properties(zone)[2]


def compressed_depth(section: Section, moment: Floats, force: Floats, force_depth: Floats) -> Floats:
    """The depth of the compressed concrete when none of it takes tension; NaN where it does not settle.

    Each step moves the edge of the zone to the neutral axis of the section that the last one left: Newton's method.
    """
    found, rows, zone = np.full(len(moment), np.nan), np.arange(len(moment)), section.depth
    for _ in range(_MOST_STEPS):
        area, centroid, inertia = section.properties(zone)
        turning = moment + force * (centroid - force_depth)
        with np.errstate(all="ignore"):
            axis = np.clip(centroid + force * inertia / (area * turning), 0, section.depth)
        previous, zone = zone, np.where(turning > 0, axis, np.where(force < 0, 0, section.depth))
        change = np.abs(zone - previous) / section.depth
        found[rows[change <= _PRECISION]] = zone[change <= _PRECISION]
        going = change > _PRECISION
        if not going.any():
            break
        section = Section(*(column[going] for column in section))
        rows = rows[going]
        zone, moment, force, force_depth = (column[going] for column in (zone, moment, force, force_depth))
    return found


def cracked_stress(section: Section, moment: Floats, force: Floats, force_depth: Floats) -> Floats:
    """The tensile stress of the transformed section at its far bars."""
    area, centroid, inertia = section.properties(compressed_depth(section, moment, force, force_depth))
    turning = moment + force * (centroid - force_depth)
    return turning * (section.far_bars_depth - centroid) / inertia - force / area


def stress_gradient(
    section: Section, moment: Floats, force: Floats, force_depth: Floats, strength: Floats, stiffening: Floats
) -> Floats:
    """Curvature times the modulus, when concrete takes no tension and stays level at `strength`; NaN if unsettled.

    The far bars pull with the force `stiffening` beyond what their strain gives.
    """
    found, level, zone = np.full(len(moment), np.nan), np.zeros_like(moment), section.depth
    going = np.ones(len(moment), dtype=bool)
    with np.errstate(all="ignore"):
        for _ in range(_MOST_STEPS):
            plastic = section.concrete(0, level)
            area, first, second = (whole - part for whole, part in zip(section.working(zone), plastic, strict=True))
            push = force + stiffening - strength * plastic[0]
            turn = force * force_depth - moment + stiffening * section.far_bars_depth - strength * plastic[1]
            gradient = (push * first - turn * area) / (area * second - first**2)
            edge = (push + gradient * first) / area
            before = level, zone
            level, zone = (np.clip((edge - stress) / gradient, 0, section.depth) for stress in (strength, 0))
            change = (np.abs(level - before[0]) + np.abs(zone - before[1])) / section.depth
            # A row keeps the value at which it settled, however long the others take.
            found = np.where(going & (change <= _PRECISION) & (gradient > 0), gradient, found)
            going &= change > _PRECISION
            if not going.any():
                break
    return found


def plastic_modulus(
    section: Section, elastic_ratio: Floats, yield_share: Floats, push: Floats, push_depth: Floats
) -> Floats:
    """The moment at which the stretched face reaches its ultimate strain, over the tensile strength.

    Compressed concrete and bars are elastic: at that strain, their stress is `elastic_ratio` times the strength.
    Stretched concrete gains its strength linearly over `yield_share` of that strain, and then keeps it. `push` is
    the compressive force over the tensile strength, and the moment is taken about its line.
    """

    def resultants(axis: Floats) -> tuple[Floats, Floats]:
        stretched = section.depth - axis
        knee = axis + yield_share * stretched
        force, moment, _ = section.concrete(knee, section.depth)
        for (area, first, second), slope in (
            (section.working(axis), elastic_ratio / stretched),
            (section.concrete(axis, knee), 1 / (yield_share * stretched)),
        ):
            force, moment = force + slope * (first - axis * area), moment + slope * (second - axis * first)
        return force, moment

    above, below = np.zeros_like(section.depth), section.depth
    while np.any(below - above > _PRECISION * section.depth):
        axis = (above + below) / 2
        pulls = resultants(axis)[0] + push > 0
        above, below = np.where(pulls, axis, above), np.where(pulls, below, axis)
    return resultants(above)[1] + push * push_depth
