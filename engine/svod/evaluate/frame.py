"""The rows of a design as columns, and how the rows of one chain of entities map to those of another."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from svod.base.model import MEMBER, Chain, Field
from svod.design.model import Member, Row
from svod.design.row_table import TableRows
from svod.evaluate.column import Array


@dataclass(frozen=True)
class _Layout:
    """The rows of a chain: for each member in turn, every combination of its rows of those entities."""

    member: Array
    # For each entity, which of the member's own rows of it each row stands for.
    local: dict[str, Array]


class _Rows:
    """All the rows of one entity. Members that are written alike share row objects, and each is read once."""

    def __init__(self, parts: Sequence[Sequence[Row]]) -> None:
        self.counts = np.fromiter(map(len, parts), np.intp, len(parts))
        self.size = int(self.counts.sum())
        self.tables = [part for part in parts if type(part) is TableRows]
        listed = [row for part in parts if type(part) is not TableRows for row in part]
        _, first, self.which = np.unique(np.fromiter(map(id, listed), np.intp, len(listed)), True, True)
        self.distinct = [listed[index] for index in first.tolist()]
        tables = {part.table for part in self.tables}
        self.names = set().union(*(row.values for row in self.distinct), *(table.columns for table in tables))
        self.in_table = np.repeat([type(part) is TableRows for part in parts], self.counts) if self.tables else None

    def column(self, of_row: Callable[[Row], object], of_table: Callable[[TableRows], Array], dtype: type) -> Array:
        listed: Array = np.array([of_row(row) for row in self.distinct], dtype)[self.which]
        if self.in_table is None:
            return listed
        column: Array = np.empty(self.size, dtype)
        column[~self.in_table], column[self.in_table] = listed, np.concatenate([of_table(part) for part in self.tables])
        return column


class Frame:
    def __init__(self, members: Sequence[Member]) -> None:
        self.members = members
        self._entities: dict[str, _Rows] = {}
        self._starts: dict[Chain, Array] = {}
        self._layouts: dict[Chain, _Layout] = {}
        self._maps: dict[tuple[Chain, Chain], Array] = {}
        self._groups: dict[str, dict[str, Array]] = {}

    def values(self, field: Field) -> Array:
        """NaN where the field is absent; one NaN for all the rows if every one lacks it."""
        rows, name = self._rows(field.entity), field.name
        if name not in rows.names:
            return np.float64(np.nan)
        return rows.column(lambda row: row.values.get(name, np.nan), lambda part: part.values(name), float)

    def flags(self, entity: str, test: Callable[[Row], bool]) -> Array:
        """The test's result for each row; false for the rows of a force table."""
        return self._rows(entity).column(test, lambda part: np.zeros(len(part), bool), bool)

    def groups(self, entity: str) -> dict[str, Array]:
        """Which rows belong to each bar group."""
        if entity not in self._groups:
            rows = self._rows(entity)
            groups = np.array([row.group for row in rows.distinct])
            self._groups[entity] = {group: (groups == group)[rows.which] for group in sorted(set(groups.tolist()))}
        return self._groups[entity]

    def size(self, chain: Chain) -> int:
        return int(self.starts(chain)[-1])

    def starts(self, chain: Chain) -> Array:
        """The first row of each member, and then the number of rows."""
        if chain not in self._starts:
            counts = np.ones(len(self.members), np.intp)
            for entity in chain:
                counts = counts * self._rows(entity).counts
            self._starts[chain] = np.concatenate(([0], np.cumsum(counts)))
        return self._starts[chain]

    def map(self, chain: Chain, part: Chain) -> Array:
        """For each row of `chain`, its row in a chain of some of the same entities."""
        if (chain, part) not in self._maps:
            layout, offset = self._layout(chain), 0
            for entity in part:
                offset = offset * self._rows(entity).counts[layout.member] + layout.local[entity]
            self._maps[chain, part] = self.starts(part)[layout.member] + offset
        return self._maps[chain, part]

    def member_at(self, chain: Chain, index: int) -> Member:
        return self.members[self._owner(chain, index)]

    def row_at(self, chain: Chain, index: int, entity: str) -> Row:
        owner = self._owner(chain, index)
        member, rest = self.members[owner], int(index - self.starts(chain)[owner])
        if entity == MEMBER:
            return member.own
        for inner in chain[: chain.index(entity) : -1]:
            rest //= len(member.rows[inner])
        return member.rows[entity][rest % len(member.rows[entity])]

    def _owner(self, chain: Chain, index: int) -> int:
        return int(self.starts(chain).searchsorted(index, "right")) - 1

    def _rows(self, entity: str) -> _Rows:
        if entity not in self._entities:
            self._entities[entity] = _Rows([member.rows.get(entity, ()) for member in self.members])
        return self._entities[entity]

    def _layout(self, chain: Chain) -> _Layout:
        if chain not in self._layouts:
            starts = self.starts(chain)
            member = np.repeat(np.arange(len(self.members)), np.diff(starts))
            rest, local = np.arange(len(member)) - starts[member], {}
            for entity in reversed(chain):
                rest, local[entity] = np.divmod(rest, self._rows(entity).counts[member])
            self._layouts[chain] = _Layout(member, local)
        return self._layouts[chain]
