"""Members that differ in nothing but their names."""

from collections.abc import Hashable, Mapping, Sequence

from svod.design.model import Member, Row
from svod.design.row_table import TableRows
from svod.memory import collector_paused


def first_alike(members: Sequence[Member], apart: Mapping[str, Hashable]) -> list[int]:
    """For each member, the number of the first that is identical to it. `apart` adds, by id, what else must match."""
    firsts: dict[Hashable, int] = {}
    with collector_paused():
        return [
            firsts.setdefault((apart.get(member.id), *map(_content, member.rows.items())), number)
            for number, member in enumerate(members)
        ]


def _content(listed: tuple[str, Sequence[Row]]) -> Hashable:
    """Rows of a force table name their own elements, so they are never alike."""
    entity, rows = listed
    if isinstance(rows, TableRows):
        return id(rows)
    # Bar groups follow from the member's own text.
    if not rows or rows[0].group:
        return None
    # The order of the fields is the file's, and does not matter.
    return entity, *(
        (row.name, row.title, row.inherited, frozenset(row.values.items()), frozenset(row.written.items()))
        for row in rows
    )
