"""Members that differ in nothing but their names."""

from collections.abc import Hashable, Mapping, Sequence

from svod.design.model import Member, Row
from svod.design.row_table import TableRows
from svod.memory import collector_paused


def first_alike(members: Sequence[Member], apart: Mapping[str, Hashable]) -> list[int]:
    """For each member, the number of the first that is identical to it. `apart` adds, by id, what else must match."""
    # Few members have a twin, so the texts of their own fields sort them first, and only the rest are compared whole.
    rough: dict[int, int] = {}
    exact: dict[Hashable, int] = {}

    def whole(number: int) -> int:
        member = members[number]
        return exact.setdefault((apart.get(member.id), *map(_content, member.rows.items())), number)

    with collector_paused():
        texts = (hash(frozenset(member.own.written.items())) for member in members)
        firsts = list(map(rough.setdefault, texts, range(len(members))))
        twinned = {first for number, first in enumerate(firsts) if first != number}
        return [whole(number) if first in twinned else number for number, first in enumerate(firsts)]


def _content(listed: tuple[str, Sequence[Row]]) -> Hashable:
    """Rows of a force table name their own elements, so they are never alike. The cases to try are one list."""
    entity, rows = listed
    if isinstance(rows, TableRows) or (rows and rows[0].title):
        return id(rows)
    # Bar groups follow from the member's own text.
    if not rows or rows[0].group:
        return None
    # The order of the fields is the file's, and does not matter.
    return entity, *(
        (row.name, row.inherited, frozenset(row.values.items()), frozenset(row.written.items())) for row in rows
    )
