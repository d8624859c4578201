"""A value for every row at once, including what is not known about it.

Each element is a range. A known number has equal ends; a missing one is unbounded; one that is either of two
limits lies between them. A condition is a range of truths: `low` says "certainly", and `high` "possibly".
Marks say which elements rest on a missing field, an assumption or a given value, or lie out of scope.
"""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any

import numpy as np

# A NumPy array with an element for each row, or a NumPy scalar that serves them all.
Array = Any
Marks = dict[tuple[str, str], Array]

MISSING = "missing"
ASSUMED = "assumed"
GIVEN = "given"
OUT_OF_SCOPE = "out_of_scope"


@dataclass(slots=True)
class Column:
    low: Array
    # The same object as `low` when every element is known, which saves half the work.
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
                total = total | mask
        return total

    def take(self, rows: Array) -> "Column":
        low = pick(self.low, rows)
        marks = {mark: pick(mask, rows) for mark, mask in self.marks.items()}
        return Column(low, low if self.is_exact else pick(self.high, rows), marks)

    def with_marks(self, marks: Marks) -> "Column":
        return Column(self.low, self.high, merge((self.marks, marks)))


def pick(values: Array, rows: Array) -> Array:
    return values[rows] if values.ndim else values


def condensed(column: Column) -> Column:
    """Whatever is the same in every row, as a scalar: all that is worked out from it then costs next to nothing."""
    low = _condensed(column.low)
    marks = {mark: _condensed(mask) for mark, mask in column.marks.items()}
    return Column(low, low if column.is_exact else _condensed(column.high), marks)


def _condensed(values: Array) -> Array:
    return (
        values[0] if values.ndim and len(values) and values[0] == values[-1] and (values == values[0]).all() else values
    )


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
    merged: Marks = {}
    for marks in sets:
        for mark, mask in marks.items():
            earlier = merged.get(mark)
            merged[mark] = mask if earlier is None or earlier is mask else earlier | mask
    return merged


def restrict(marks: Marks, rows: Array) -> Marks:
    """The marks of the chosen rows alone."""
    if not marks or rows.all():
        return marks
    return {mark: kept for mark, mask in marks.items() if (kept := mask & rows).any()}


def settle(low: Array, high: Array, marks: Marks) -> Column:
    """A value that came out known no longer misses anything."""
    uncertain = np.False_ if low is high else low != high
    missing = {mark: mask for mark, mask in marks.items() if mark[0] == MISSING}
    if missing:
        marks = {mark: mask for mark, mask in marks.items() if mark[0] != MISSING} | restrict(missing, uncertain)
    return Column(low, high if uncertain.any() else low, marks)


def blank(low: Array, high: Array, rows: Array, marks: Marks) -> Column:
    """The range with nothing known at the given rows."""
    if not rows.any():
        return settle(low, high, marks)
    return settle(np.where(rows, -np.inf, low), np.where(rows, np.inf, high), marks)
