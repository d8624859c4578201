"""Reading tables. A table says nothing until all of its keys are known."""

import itertools
import math
from collections.abc import Sequence

import numpy as np

from svod.base.model import Axis, Table
from svod.evaluate.arithmetic import TOLERANCE, all_known
from svod.evaluate.column import OUT_OF_SCOPE, Array, Column, blank, merge
from svod.evaluate.masks import anywhere, both, everywhere, union

NO_SOLUTION = (OUT_OF_SCOPE, "design:no_solution")
# Followed by the table's full name, this is the reason for a dash or a key beyond the table.
BEYOND_TABLE = "table "


def look_up(table: Table, keys: Sequence[Column]) -> Column:
    known = all_known(keys)
    if everywhere(known) and not any(axis.between for axis in table.axes):
        cells = table.cells[tuple(key.low.astype(np.intp) for key in keys)]
        return found(cells, known, keys, (OUT_OF_SCOPE, BEYOND_TABLE + table.ref))
    neighbours = [_neighbours(axis, np.where(known, key.low, 0)) for axis, key in zip(table.axes, keys, strict=True)]
    values: Array = np.float64(0)
    for corner in itertools.product(*neighbours):
        weight = math.prod(share for _, share in corner)
        values = values + np.where(weight == 0, 0, weight * table.cells[tuple(index for index, _ in corner)])
    return found(values, known, keys, (OUT_OF_SCOPE, BEYOND_TABLE + table.ref))


def found(values: Array, known: Array, arguments: Sequence[Column], reason: tuple[str, str]) -> Column:
    marks = merge(argument.marks for argument in arguments)
    absent = both(known, ~np.isfinite(values))
    return blank(values, values, union(absent, ~known), merge((marks, {reason: absent})) if anywhere(absent) else marks)


def _neighbours(axis: Axis, key: Array) -> list[tuple[Array, Array]]:
    """The positions to read along one axis, each with its weight, which is NaN beyond the table."""
    if not axis.between:
        return [(key.astype(np.intp), np.float64(1))]
    points, slack = np.array(axis.points), TOLERANCE * np.abs(key)
    before = np.searchsorted(points, key + slack, side="right") - 1
    after = np.searchsorted(points, key - slack, side="left")
    inside = (before >= 0) & (after < len(points))
    before, after = np.clip(before, 0, len(points) - 1), np.clip(after, 0, len(points) - 1)
    whole = np.where(inside & ((before == after) | (axis.between != "exact")), 1.0, np.nan)
    if axis.between != "linear":
        return [(after if axis.between == "next" else before, whole)]
    share = np.where(before == after, 0, (key - points[before]) / (points[after] - points[before]))
    return [(before, whole * (1 - share)), (after, whole * share)]
