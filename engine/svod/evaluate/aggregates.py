"""From the rows of an entity down to one value for each of their owners."""

import numpy as np

from svod.evaluate.column import OUT_OF_SCOPE, Array, Column, Marks, blank, merge, restrict, settle
from svod.evaluate.logic import every, negate

NOTHING_TO_TAKE = (OUT_OF_SCOPE, "design:nothing_to_take")


class Owners:
    """`of_row[i]` is the owner of row i, among `count` owners."""

    def __init__(self, of_row: Array, count: int) -> None:
        self.of_row, self.count = of_row, count

    def any(self, rows: Array) -> Array:
        found = np.zeros(self.count, dtype=bool)
        found[self.of_row[np.broadcast_to(rows, self.of_row.shape)]] = True
        return found

    def sum(self, values: Array) -> Array:
        weights = np.broadcast_to(values, self.of_row.shape)
        return np.bincount(self.of_row, weights, self.count).astype(np.float64)

    def max(self, values: Array) -> Array:
        best = np.full(self.count, -np.inf)
        np.maximum.at(best, self.of_row, np.broadcast_to(values, self.of_row.shape))
        return best

    def marks(self, marks: Marks) -> Marks:
        return {mark: found for mark, mask in marks.items() if (found := self.any(mask)).any()}


def aggregate(function: str, body: Column, included: Column, owners: Owners) -> Column:
    """Where it is unknown whether a row is included, the result spans both possibilities."""
    if function == "any":
        return _any(body, included, owners)
    if function == "all":
        return negate(_any(negate(body), included, owners))
    marks = owners.marks(merge((included.marks, restrict(body.marks, included.high))))
    if function == "sum":
        low = np.where(included.low, body.low, np.where(included.high, np.minimum(body.low, 0), 0))
        high = np.where(included.low, body.high, np.where(included.high, np.maximum(body.high, 0), 0))
        return settle(owners.sum(low), owners.sum(high), marks)
    low, high = (body.low, body.high) if function == "max" else (-body.high, -body.low)
    low, high = owners.max(np.where(included.low, low, -np.inf)), owners.max(np.where(included.high, high, -np.inf))
    empty = ~owners.any(included.high)
    if empty.any():
        marks = merge((marks, {NOTHING_TO_TAKE: empty}))
    return blank(*((low, high) if function == "max" else (-high, -low)), empty, marks)


def _any(body: Column, included: Column, owners: Owners) -> Column:
    rows = every(lambda: included, lambda: body)
    certainly = owners.any(rows.low)
    relevant = restrict(rows.marks, rows.low | ~certainly[owners.of_row])
    return settle(certainly, owners.any(rows.high), owners.marks(relevant))
