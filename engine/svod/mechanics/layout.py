"""Where bars stand in a section."""

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]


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
