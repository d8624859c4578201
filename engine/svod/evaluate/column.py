"""A value for every row at once, including what is not known about it.

Each element is a range. A known number has equal ends; a missing one is unbounded; one that is either of two
limits lies between them. A condition is a range of truths: `low` says "certainly", and `high` "possibly".
Marks say which elements rest on a missing field, an assumption or a given value, or lie out of scope.
"""

from collections.abc import Container, Iterable
from dataclasses import dataclass, field

import numpy as np

from svod.evaluate.masks import Array as Array
from svod.evaluate.masks import anywhere, both, everywhere, union

Marks = dict[tuple[str, str], Array]

MISSING = "missing"
ASSUMED = "assumed"
GIVEN = "given"
OUT_OF_SCOPE = "out_of_scope"


@dataclass(slots=True)
class Column:
    low: Array
    # The same object as `low` when every element is known, and so finite, which saves half the work.
    high: Array
    marks: Marks = field(default_factory=dict)

    @property
    def is_exact(self) -> bool:
        return self.low is self.high

    @property
    def is_uniform(self) -> bool:
        """One value serves every row."""
        return not (self.low.ndim or self.high.ndim or any(mask.ndim for mask in self.marks.values()))

    def known(self) -> Array:
        return np.True_ if self.is_exact else self.low == self.high

    def marked(self, kind: str) -> Array:
        total = np.False_
        for (mark_kind, _), mask in self.marks.items():
            if mark_kind == kind:
                total = union(total, mask)
        return total

    def take(self, rows: Array) -> "Column":
        low = pick(self.low, rows)
        marks = {mark: pick(mask, rows) for mark, mask in self.marks.items()}
        return Column(low, low if self.is_exact else pick(self.high, rows), marks)

    def with_marks(self, marks: Marks) -> "Column":
        return Column(self.low, self.high, merge((self.marks, marks))) if marks else self


def pick(values: Array, rows: Array) -> Array:
    return values[rows] if values.ndim else values


def condensed(column: Column) -> Column:
    """Whatever is the same in every row, as a scalar: all that is worked out from it then costs next to nothing."""
    low = _condensed(column.low)
    marks = {mark: _condensed(mask) for mark, mask in column.marks.items()}
    return Column(low, low if column.is_exact else _condensed(column.high), marks)


def _condensed(values: Array) -> Array:
    if not values.ndim:
        return values[()]
    return values[0] if len(values) and values[0] == values[-1] and (values == values[0]).all() else values


def distinct(indices: Iterable[Array]) -> Array:
    """The indices that occur, in order. `np.unique` would sort them, and import a large module to do it."""
    return np.flatnonzero(np.bincount(np.concatenate([np.zeros(0, np.intp), *indices])))


def exact(values: Array, marks: Marks | None = None) -> Column:
    return Column(values, values, marks or {})


def constant(value: float | bool) -> Column:
    return exact(np.bool_(value) if isinstance(value, bool) else np.float64(value))


def unknown(marks: Marks, condition: bool = False) -> Column:
    return Column(np.False_, np.True_, marks) if condition else Column(np.float64(-np.inf), np.float64(np.inf), marks)


def merge(sets: Iterable[Marks]) -> Marks:
    """Sets of marks are shared, and never changed in place."""
    merged: Marks = {}
    for marks in sets:
        if not merged:
            merged = marks
        elif marks and marks is not merged:
            merged = merged | {
                mark: union(merged[mark], mask) if mark in merged else mask for mark, mask in marks.items()
            }
    return merged


def restrict(marks: Marks, rows: Array) -> Marks:
    """The marks of the chosen rows alone."""
    if not marks or everywhere(rows):
        return marks
    if not anywhere(rows):
        return {}
    return {mark: kept for mark, mask in marks.items() if anywhere(kept := both(mask, rows))}


def restrict_kinds(marks: Marks, kinds: Container[str], rows: Array) -> Marks:
    """Marks of the other kinds stay whole."""
    if chosen := {mark: mask for mark, mask in marks.items() if mark[0] in kinds}:
        return {mark: mask for mark, mask in marks.items() if mark not in chosen} | restrict(chosen, rows)
    return marks


def settle(low: Array, high: Array, marks: Marks) -> Column:
    """A value that came out known no longer misses anything."""
    uncertain = np.False_ if low is high else low != high
    return Column(low, high if anywhere(uncertain) else low, marks and restrict_kinds(marks, (MISSING,), uncertain))


def blank(low: Array, high: Array, rows: Array, marks: Marks) -> Column:
    """The range with nothing known at the given rows."""
    if not anywhere(rows):
        return settle(low, high, marks)
    return settle(np.where(rows, -np.inf, low), np.where(rows, np.inf, high), marks)
