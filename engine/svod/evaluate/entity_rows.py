"""The rows that some members have of one entity, as columns."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import chain
from operator import attrgetter
from typing import Literal, TypeVar

import numpy as np

from svod.design.model import Row
from svod.design.row_table import RowTable, TableRows
from svod.evaluate.column import Array

Item = TypeVar("Item")
# The sets of names that a row carries.
Names = Literal["assumed", "inherited"]


class _Listed:
    """Row objects, each read once however many members and chunks share it."""

    def __init__(self, rows: list[Row]) -> None:
        self.rows = rows
        self._columns: dict[str, Array] = {}
        self._sets: dict[Names, tuple[list[frozenset[str]], Array]] = {}
        values = [row.values for row in rows]
        names = list(chain.from_iterable(values))
        self._numbers = {name: number for number, name in enumerate(set(names))}
        self._names = np.fromiter(map(self._numbers.__getitem__, names), np.int16, len(names))
        self._values = np.fromiter(chain.from_iterable(map(dict.values, values)), float, len(names))
        self._owners = np.repeat(np.arange(len(rows), dtype=np.int32), _lengths(values))

    def column(self, name: str) -> Array | None:
        if name in self._numbers and name not in self._columns:
            column, cells = np.full(len(self.rows), np.nan), np.flatnonzero(self._names == self._numbers[name])
            column[self._owners[cells]] = self._values[cells]
            self._columns[name] = column
        return self._columns.get(name)

    def having(self, names: Names, name: str) -> Array:
        if names not in self._sets:
            self._sets[names] = _distinct(list(map(attrgetter(names), self.rows)))
        sets, which = self._sets[names]
        return np.array([name in one for one in sets], bool)[which]

    @cached_property
    def groups(self) -> Array:
        return np.array([row.group for row in self.rows], str)


@dataclass(frozen=True, eq=False)
class EntityRows:
    listed: _Listed
    tables: list[RowTable]
    # How many rows each member has.
    counts: Array
    # For each row: 0 if it is listed, or else the number of its table from 1; and its place there.
    source: Array
    index: Array

    @classmethod
    def of(cls, owned: Sequence[Sequence[Row]]) -> "EntityRows":
        """From each member's rows."""
        parts, part_of = _distinct(owned)
        tabled = [part for part in parts if type(part) is TableRows]
        numbers = {table: number for number, table in enumerate(dict.fromkeys(part.table for part in tabled), 1)}
        rows, which = _distinct([row for part in parts if type(part) is not TableRows for row in part])
        counts = _lengths(parts)
        source = np.repeat([numbers[part.table] if type(part) is TableRows else 0 for part in parts], counts)
        index = np.empty(len(source), np.intp)
        index[source == 0], index[source > 0] = which, np.concatenate([which[:0], *(part.indices for part in tabled)])
        return cls(_Listed(rows), list(numbers), counts, source.astype(np.int32), index).take(part_of)

    def take(self, members: Array) -> "EntityRows":
        counts = self.counts[members]
        shifts = (np.cumsum(self.counts) - self.counts)[members] - (np.cumsum(counts) - counts)
        rows = np.repeat(shifts, counts) + np.arange(counts.sum())
        return EntityRows(self.listed, self.tables, counts, self.source[rows], self.index[rows])

    def values(self, name: str) -> Array:
        """NaN where the field is absent; one NaN for all the rows if no source has it."""
        columns = [self.listed.column(name), *(table.columns.get(name) for table in self.tables)]
        return self._gather(columns, np.float64(np.nan))

    def having(self, names: Names, name: str) -> Array:
        """The rows that have the name in that set. Those of a table have none."""
        listed = self.listed.having(names, name)
        return self._gather([listed if listed.any() else None], np.False_)

    @cached_property
    def groups(self) -> dict[str, Array]:
        """Which rows belong to each bar group."""
        names = self.listed.groups
        masks = {group: self._gather([names == group], np.False_) for group in sorted(set(names.tolist()))}
        return {group: rows for group, rows in masks.items() if rows.any()}

    def _gather(self, columns: Sequence[Array | None], absent: Array) -> Array:
        """From a column, or none, of each source."""
        if all(column is None for column in columns):
            return absent
        if not self.tables and columns[0] is not None:
            return columns[0][self.index]
        gathered = np.full(len(self.index), absent)
        for number, column in enumerate(columns):
            if column is not None:
                rows = self.source == number
                gathered[rows] = column[self.index[rows]]
        return gathered


def _distinct(items: Sequence[Item]) -> tuple[list[Item], Array]:
    """Each object once, and which of them each item is."""
    _, first, which = np.unique(np.fromiter(map(id, items), np.intp, len(items)), True, True)
    return list(map(items.__getitem__, first.tolist())), which


def _lengths(parts: Iterable[Sequence[object] | dict[str, float]]) -> Array:
    return np.fromiter(map(len, parts), np.intp)
