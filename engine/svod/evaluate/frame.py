"""The rows of a design as columns, and how the rows of one chain of entities map to those of another."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from svod.base.model import MEMBER, Chain
from svod.design.model import Member, Row
from svod.evaluate.column import Array
from svod.evaluate.entity_rows import EntityRows


@dataclass(frozen=True)
class _Layout:
    """The rows of a chain: for each member in turn, every combination of its rows of those entities."""

    member: Array
    # For each entity, which of the member's own rows of it each row stands for.
    local: dict[str, Array]


class Frame:
    def __init__(self, members: Sequence[Member], within: "tuple[Frame, Array] | None" = None) -> None:
        self.members, self._within = members, within
        self._entities: dict[str, EntityRows] = {}
        self._starts: dict[Chain, Array] = {}
        self._layouts: dict[Chain, _Layout] = {}
        self._maps: dict[tuple[Chain, Chain], Array] = {}

    def take(self, members: Array) -> "Frame":
        """Some of the members. What has been read of their rows is not read again."""
        return Frame([self.members[index] for index in members.tolist()], (self, members))

    @cached_property
    def present(self) -> set[str]:
        """The entities that any member may have."""
        return self._within[0].present if self._within else set().union(*(member.rows for member in self.members))

    def rows(self, entity: str) -> EntityRows:
        if entity not in self._entities:
            if self._within:
                rows = self._within[0].rows(entity).take(self._within[1])
            elif entity in self.present:
                rows = EntityRows.of([member.rows.get(entity, ()) for member in self.members])
            else:
                rows = EntityRows.of([()]).take(np.zeros(len(self.members), np.intp))
            self._entities[entity] = rows
        return self._entities[entity]

    def size(self, chain: Chain) -> int:
        return int(self.starts(chain)[-1])

    def starts(self, chain: Chain) -> Array:
        """The first row of each member, and then the number of rows."""
        if chain not in self._starts:
            counts = np.ones(len(self.members), np.intp)
            for entity in chain:
                counts = counts * self.rows(entity).counts
            self._starts[chain] = np.concatenate(([0], np.cumsum(counts)))
        return self._starts[chain]

    def map(self, chain: Chain, part: Chain) -> Array:
        """For each row of `chain`, its row in a chain of some of the same entities."""
        if (chain, part) not in self._maps:
            layout, offset = self._layout(chain), 0
            for entity in part:
                offset = offset * self.rows(entity).counts[layout.member] + layout.local[entity]
            self._maps[chain, part] = self.starts(part)[layout.member] + offset
        return self._maps[chain, part]

    def member_at(self, chain: Chain, index: int) -> Member:
        return self.members[self.owner(chain, index)]

    def row_at(self, chain: Chain, index: int, entity: str) -> Row:
        owner = self.owner(chain, index)
        member, rest = self.members[owner], int(index - self.starts(chain)[owner])
        if entity == MEMBER:
            return member.own
        for inner in chain[: chain.index(entity) : -1]:
            rest //= len(member.rows[inner])
        return member.rows[entity][rest % len(member.rows[entity])]

    def owner(self, chain: Chain, index: int) -> int:
        return int(self.starts(chain).searchsorted(index, "right")) - 1

    def _layout(self, chain: Chain) -> _Layout:
        if chain not in self._layouts:
            starts = self.starts(chain)
            member = np.repeat(np.arange(len(self.members)), np.diff(starts))
            rest, local = np.arange(len(member)) - starts[member], {}
            for entity in reversed(chain):
                rest, local[entity] = np.divmod(rest, self.rows(entity).counts[member])
            self._layouts[chain] = _Layout(member, local)
        return self._layouts[chain]
