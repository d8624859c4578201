"""The rows of a design as columns, and how the rows of one chain of entities map to those of another."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from svod.base.model import MEMBER, Chain, Field
from svod.design.model import Member, Row
from svod.evaluate.column import Array


@dataclass(frozen=True)
class _Layout:
    """The rows of a chain: for each member in turn, every combination of its rows of those entities."""

    start: Array
    member: Array
    # For each entity, which of the member's own rows of it each row stands for.
    local: dict[str, Array]


class Frame:
    def __init__(self, members: Sequence[Member]) -> None:
        self.members = members
        self._rows: dict[str, list[Row]] = {}
        self._counts: dict[str, Array] = {}
        self._layouts: dict[Chain, _Layout] = {}
        self._maps: dict[tuple[Chain, Chain], Array] = {}

    def rows(self, entity: str) -> list[Row]:
        if entity not in self._rows:
            self._rows[entity] = [row for member in self.members for row in member.rows.get(entity, ())]
        return self._rows[entity]

    def values(self, field: Field) -> Array:
        """NaN where the field is absent."""
        return np.array([row.values.get(field.name, np.nan) for row in self.rows(field.entity)], dtype=np.float64)

    def size(self, chain: Chain) -> int:
        return len(self._layout(chain).member)

    def map(self, chain: Chain, part: Chain) -> Array:
        """For each row of `chain`, its row in a chain of some of the same entities."""
        if (chain, part) not in self._maps:
            layout, offset = self._layout(chain), 0
            for entity in part:
                offset = offset * self._count(entity)[layout.member] + layout.local[entity]
            self._maps[chain, part] = self._layout(part).start[layout.member] + offset
        return self._maps[chain, part]

    def member_at(self, chain: Chain, index: int) -> Member:
        return self.members[int(self._layout(chain).member[index])]

    def row_at(self, chain: Chain, index: int, entity: str) -> Row:
        position = 0 if entity == MEMBER else int(self._layout(chain).local[entity][index])
        return self.member_at(chain, index).rows[entity][position]

    def _count(self, entity: str) -> Array:
        if entity not in self._counts:
            self._counts[entity] = np.array([len(member.rows.get(entity, ())) for member in self.members], np.intp)
        return self._counts[entity]

    def _layout(self, chain: Chain) -> _Layout:
        if chain not in self._layouts:
            counts = np.ones(len(self.members), np.intp)
            for entity in chain:
                counts = counts * self._count(entity)
            start = np.cumsum(counts) - counts
            member = np.repeat(np.arange(len(self.members)), counts)
            rest, local = np.arange(len(member)) - start[member], {}
            for entity in reversed(chain):
                rest, local[entity] = np.divmod(rest, self._count(entity)[member])
            self._layouts[chain] = _Layout(start, member, local)
        return self._layouts[chain]
