"""Calling numerical methods. None says anything until all of its arguments are known.

A column of outlines, bars, diagrams or solutions holds numbers that stand for records in a `Store`, so it is unknown,
chosen between and marked like any other. Records are built only for the rows that a method finally reads.
"""

from bisect import bisect_right
from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from svod.evaluate.aggregates import Owners
from svod.evaluate.arithmetic import all_known
from svod.evaluate.column import Array, Column, blank, merge, restrict
from svod.evaluate.lookup import NO_SOLUTION, found
from svod.language.tree import RECORD_KINDS, Node
from svod.mechanics.records import Records, join, numbered
from svod.mechanics.registry import METHODS, Method

Builder = Callable[[Array], Records]
# The checker types it by its arguments, so it has no entry in the registry.
_JOIN = Method(join, (), "")


class Store:
    def __init__(self) -> None:
        self._starts = [0]
        self._builders: list[Builder] = []

    def keep(self, build: Builder, size: int) -> Array:
        """The numbers that stand for `size` rows, any of which `build` can make."""
        self._builders.append(build)
        self._starts.append(self._starts[-1] + size)
        return np.arange(*self._starts[-2:], dtype=np.float64)

    def fetch(self, numbers: Array) -> Records:
        distinct, which = np.unique(numbers.astype(np.intp), return_inverse=True)
        parts = [Records(np.zeros(0, np.intp), {})]
        while len(distinct):
            batch = bisect_right(self._starts, distinct[0]) - 1
            own, distinct = np.split(distinct, [np.searchsorted(distinct, self._starts[batch + 1])])
            parts.append(self._builders[batch](own - self._starts[batch]))
        return Records.stacked(parts).take(which)


def call_method(node: Node, arguments: Sequence[Column], size: int, store: Store) -> Column:
    """A method whose first argument is a condition runs only where that holds."""
    method = _JOIN if node.name == "join" else METHODS[node.name]
    known = np.broadcast_to(all_known(arguments), size)
    passed = list(zip(node.args, arguments, strict=True))
    guarded = node.args[0].kind.category == "condition"
    if guarded:
        known = known & passed.pop(0)[1].low

    def run_at(rows: Array) -> Any:
        columns = [(part.kind.category, np.broadcast_to(column.low, size)[rows]) for part, column in passed]
        values = [store.fetch(column) if kind in RECORD_KINDS else column for kind, column in columns]
        return method.run(*values, rows) if method.reads_neighbours else method.run(*values)

    values, rows = np.full(size, np.nan), np.flatnonzero(known)
    if node.kind.category in RECORD_KINDS and not guarded:
        values = store.keep(run_at, size)
    elif len(rows):
        result = run_at(rows)
        values[rows] = store.keep(result.take, len(rows)) if isinstance(result, Records) else result
    return found(values, known, arguments, NO_SOLUTION)


def collect(body: Column, included: Column, owners: Owners, store: Store) -> Column:
    """The aggregate `each`: the records of an owner's rows, as one list."""
    chosen = np.flatnonzero(np.broadcast_to(included.low, owners.of_row.shape))
    numbers = np.broadcast_to(body.low, owners.of_row.shape)[chosen]
    counts = np.bincount(owners.of_row[chosen], minlength=owners.count)
    starts = np.cumsum(counts) - counts

    def build(rows: Array) -> Records:
        owner, place = numbered(counts[rows])
        return store.fetch(numbers[starts[rows][owner] + place]).merged(counts[rows])

    values = store.keep(build, owners.count)
    marks = owners.marks(merge((included.marks, restrict(body.marks, included.high))))
    return blank(values, values, owners.any(included.high & ~(included.low & body.known())), marks)
