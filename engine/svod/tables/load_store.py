"""Load rows from all of a design's tables, joined into one table of columns for each list."""

from bisect import bisect_right
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from svod.base.model import Entity, Field
from svod.design.model import Member, Row
from svod.design.row_table import RowTable, TableRows
from svod.design.schema import Schema
from svod.files.problems import Place
from svod.tables.load_rows import Indices, LoadRows, Numbers


@dataclass(frozen=True)
class Origin:
    """The cells that give a field its values."""

    rows: LoadRows
    key: str
    picks: Indices
    sign: float = 1.0

    def values(self) -> Numbers:
        # Adding zero turns -0 into 0.
        return self.rows.values[self.key][self.picks] * self.sign + 0.0


@dataclass(frozen=True)
class Part:
    """Rows of one file that are read alike, and the member of each."""

    rows: LoadRows
    picks: Indices
    members: Indices
    origins: dict[Field, Origin]
    # An option that the design gives for all of them, and where.
    stated: dict[Field, tuple[int, Place]]

    def columns(self) -> dict[str, Numbers]:
        stated = {one.name: np.full(len(self.picks), float(value)) for one, (value, _) in self.stated.items()}
        return stated | {one.name: origin.values() for one, origin in self.origins.items()}

    def row(self, index: int) -> Row:
        source = int(self.picks[index])
        written = {one.key: one.kind.options[value].name for one, (value, _) in self.stated.items()}
        places = {one.key: place for one, (_, place) in self.stated.items()}
        for declared, origin in self.origins.items():
            if not np.isnan(origin.rows.values[origin.key][at := int(origin.picks[index])]):
                written[declared.key] = origin.rows.written(at, origin.key)
                places[declared.key] = origin.rows.place(at, origin.key)
        name, title = self.rows.label("name", source), self.rows.title(source)
        return Row(self.rows.place(source), {}, written, places, name, title=title)


@dataclass(frozen=True)
class _Listed:
    """Rows that members list themselves, beside those that tables give them."""

    rows: list[Row]
    members: Indices

    def columns(self) -> dict[str, Numbers]:
        names = {name for row in self.rows for name in row.values}
        return {name: np.array([row.values.get(name, np.nan) for row in self.rows], float) for name in names}

    def row(self, index: int) -> Row:
        own = self.rows[index]
        return Row(own.place, {}, own.written, own.places, own.name)


def give_rows(members: Sequence[Member], entity: Entity, tabled: Sequence[Part], schema: Schema) -> None:
    """Each row stands once for each option of the entity's `repeat`."""
    times = len(schema.named[entity.name, entity.repeat].kind.options)
    served = np.unique(np.concatenate([part.members for part in tabled])).tolist()
    own = [(position, row) for position in served for row in schema.own_rows(members[position], entity)[::times]]
    listed = _Listed([row for _, row in own], np.array([position for position, _ in own], np.intp))
    parts: list[Part | _Listed] = [listed, *tabled]
    starts = np.cumsum([0, *(len(part.members) for part in parts)]).tolist()
    columns: dict[str, Numbers] = {}
    for part, start in zip(parts, starts, strict=False):
        for name, values in part.columns().items():
            if name not in columns:
                columns[name] = np.full(starts[-1] * times, np.nan)
            columns[name].reshape(-1, times)[start : start + len(values)] = values[:, None]
    columns[entity.repeat] = np.tile(np.arange(times, dtype=float), starts[-1])
    owners = np.concatenate([part.members for part in parts])
    order = np.argsort(owners, kind="stable")
    bounds = np.searchsorted(owners[order], [*served, len(members)])
    numbers = np.empty(len(order), np.int32)
    numbers[order] = np.arange(len(order)) - np.repeat(bounds[:-1], np.diff(bounds)) + 1

    def make_row(index: int) -> Row:
        at = index // times
        which = bisect_right(starts, at) - 1
        row = parts[which].row(at - starts[which])
        row.values = {name: value for name, column in columns.items() if (value := column.item(index)) == value}
        row.number = int(numbers[at])
        return row

    table, indices = RowTable(columns, make_row), (order[:, None] * times + np.arange(times)).ravel()
    ends = (bounds * times).tolist()
    for position, start, end in zip(served, ends, ends[1:], strict=False):
        members[position].rows[entity.name] = TableRows(table, indices[start:end])
