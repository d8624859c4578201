"""The layers of a wall, in the order that heat passes them."""

import numpy as np

from svod.mechanics.records import Floats, Indices


def sum_before(values: Floats, ordinal: Floats, rows: Indices) -> Floats:
    """For each layer, the sum over the earlier layers of its wall; NaN if one of them is not among the rows.

    `rows` numbers them among the layers of one wall after another, and `ordinal` counts each wall's from 1.
    """
    total, complete = np.zeros(len(values)), np.ones(len(values), dtype=bool)
    for back in range(1, int(ordinal.max())):
        wanted = ordinal > back
        total += np.where(wanted, np.roll(values, back), 0)
        complete &= ~wanted | ((np.roll(rows, back) == rows - back) & (np.roll(ordinal, back) == ordinal - back))
    return np.where(complete, total, np.nan)
