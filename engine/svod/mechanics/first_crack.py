"""The zone that a solved state of any section stretches."""

import numpy as np

from svod.mechanics.outlines import extent
from svod.mechanics.records import Floats, Records

# A strain that varies over the section by less than this share of itself is even.
_EVEN = 1e-4


def stretched_side(axis: int, state: Records) -> Floats:
    """The x or y of the unit vector along which elongation grows; downwards if it is even."""
    slope = -np.stack([state["curvature_z"], state["curvature"]])
    spread = state["least"] - state["strain"]
    with np.errstate(all="ignore"):
        # Rounded so that a symmetric section shows a plain zero.
        along = np.round(slope[axis] / np.hypot(*slope), 7) + 0.0
    return np.where(spread <= _EVEN * state["least"], (0, -1)[axis], along)


def stretched_depth(state: Records, edges: Records) -> Floats:
    """From the most stretched fibre to the neutral axis, or to the other side of the outline."""
    ux, uy = stretched_side(0, state), stretched_side(1, state)
    with np.errstate(all="ignore"):
        to_axis = state["least"] / np.hypot(state["curvature"], state["curvature_z"])
    return np.clip(to_axis, 0, extent(edges, ux, uy))
