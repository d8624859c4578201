"""The load rows of one file as arrays, with the signs and the axes that the file has."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import cast

import numpy as np
from numpy.typing import NDArray

from svod.base.model import Entity, Field
from svod.design.values import MAX_MAGNITUDE, read_value, tidy
from svod.files.problems import Place
from svod.language.text import Text
from svod.language.units import NO_UNIT
from svod.tables.cells import Column
from svod.tables.formats.sheet import Cell, number_text
from svod.tables.headings import BAR_FORCES
from svod.tables.table import Batch, Table

Numbers = NDArray[np.float64]
Indices = NDArray[np.intp]

# What says whose a row is and what it is called.
LABELS = (
    "member",
    "element",
    "section",
    "name",
    "rsn",
    "rsu_group",
    "rsu_column",
    "rsu_kind",
    "criterion",
    "load_cases",
)
_NOT_PLAIN = re.compile(r"[^0-9.eE+\n-]")
_GROUPED = re.compile(r"^[+-]?[1-9][0-9]{0,2}[.,][0-9]{3}$", re.MULTILINE)


@dataclass
class Labels:
    """A column of text as the position of each row's text among the distinct ones; 0 is the empty text."""

    positions: dict[str, int] = field(default_factory=lambda: {"": 0})
    texts: list[str] = field(default_factory=list)
    codes: NDArray[np.int32] = field(default_factory=lambda: np.zeros(0, np.int32))

    def encode(self, texts: Sequence[str]) -> NDArray[np.int32]:
        for text in dict.fromkeys(texts):
            self.positions.setdefault(text, len(self.positions))
        return np.fromiter(map(self.positions.__getitem__, texts), np.int32, len(texts))

    def whole_numbers(self) -> Indices:
        """-1 for a row whose text is not one."""
        numbers = [int(text) if text.isdecimal() and len(text) < 10 else -1 for text in self.texts]
        return np.array(numbers, np.intp)[self.codes]

    def __getitem__(self, row: int) -> str:
        return self.texts[int(self.codes[row])]


@dataclass
class _Block:
    table: int
    lines: NDArray[np.int32]
    values: dict[str, Numbers]
    labels: dict[str, NDArray[np.int32]]


class LoadRows:
    """`add` takes the batches of one or more sheets, and `close` joins them."""

    def __init__(self, entity: Entity) -> None:
        self.entity = entity
        self.tables: list[Table] = []
        # By the key of a column, in base units, with NaN for an empty cell.
        self.values: dict[str, Numbers] = {}
        self.fields: dict[str, Field] = {}
        self.labels: dict[str, Labels] = {}
        self._blocks: list[_Block] = []
        self._lines = self._table = np.zeros(0, np.int32)

    @property
    def is_lira(self) -> bool:
        return "rsn" in self.labels or "rsu_group" in self.labels or "load_cases" in self.labels

    @property
    def in_element_axes(self) -> bool:
        return any(key in BAR_FORCES and key != declared.key for key, declared in self.fields.items())

    @property
    def forces(self) -> set[str]:
        return {key for key, declared in self.fields.items() if declared.kind.unit not in (None, NO_UNIT)}

    def __len__(self) -> int:
        return len(self._lines)

    def add(self, table: Table, batch: Batch, members: Sequence[str] | None = None) -> None:
        """`members` is given for a table of members, whose rows need not hold loads."""
        if table not in self.tables[-1:]:
            self.tables.append(table)
        values = {}
        for key, column in table.columns.items():
            if column.declared and column.declared.entity == self.entity.name:
                self.fields[key], values[key] = column.declared, _numbers(table, batch, column, column.declared)
        kept: NDArray[np.bool_] | slice = slice(None)
        if members is None:
            texts: dict[str, Sequence[str]] = {
                key: table.texts(batch, key, set()) for key in LABELS if key in batch.cells
            }
        else:
            texts = {"member": members, "name": table.texts(batch, "load", set())}
            kept = ~np.isnan(list(values.values())).all(axis=0) & np.array(list(map(bool, members)))
        labels = {key: self.labels.setdefault(key, Labels()).encode(own)[kept] for key, own in texts.items()}
        values = {key: own[kept] for key, own in values.items()}
        self._blocks.append(_Block(len(self.tables) - 1, np.array(batch.lines, np.int32)[kept], values, labels))

    def close(self) -> None:
        blocks, self._blocks = self._blocks, []
        if not blocks:
            return
        self._lines = np.concatenate([block.lines for block in blocks])
        self._table = np.repeat([block.table for block in blocks], [len(block.lines) for block in blocks])
        for key in self.fields:
            self.values[key] = np.concatenate([one.values.pop(key, np.full(len(one.lines), np.nan)) for one in blocks])
        for key, labels in self.labels.items():
            labels.codes = np.concatenate([one.labels.pop(key, np.zeros_like(one.lines)) for one in blocks])
            labels.texts = list(labels.positions)

    def table_of(self, row: int) -> Table:
        return self.tables[int(self._table[row])]

    def place(self, row: int, key: str = "") -> Place:
        return self.table_of(row).place(int(self._lines[row]), key)

    def label(self, key: str, row: int) -> str:
        return self.labels[key][row] if key in self.labels else ""

    def written(self, row: int, key: str) -> str:
        """The cell's value, spelt anew."""
        value, kind, column = float(self.values[key][row]), self.fields[key].kind, self.table_of(row).columns[key]
        if kind.category == "number":
            return number_text(float(f"{value / column.unit.scale:.12g}")) + column.suffix
        return kind.options[int(value)].name if kind.options else str(bool(value)).lower()

    def title(self, row: int) -> Text | None:
        """The element, the section and the combination, as far as the table tells them."""
        element, section, name, rsn, group, criterion, cases = (
            self.label(key, row)
            for key in ("element", "section", "name", "rsn", "rsu_group", "criterion", "load_cases")
        )
        parts = [
            (element, Text(f"element {element}", f"КЭ {element}")),
            (section, Text(f"section {section}", f"сечение {section}")),
            (name, Text.same(name)),
            (rsn, Text.same(f"РСН {rsn}")),
            (group, Text.same(f"РСУ {group}")),
            (criterion, Text(f"criterion {criterion}", f"критерий {criterion}")),
            (cases, Text(f"load cases {cases}", f"загружения {cases}")),
        ]
        if (element or section) and not (name or rsn or criterion or cases):
            parts.append(("row", self.place(row).position()))
        told = [words for text, words in parts if text]
        return Text(", ".join(one.en for one in told), ", ".join(one.ru for one in told)) if told else None


def _numbers(table: Table, batch: Batch, column: Column, declared: Field) -> Numbers:
    if declared.kind.category == "number" and not (declared.whole or declared.least):
        numbers = _plain_numbers(batch.cells[column.key], table.decimal_sign)
        if numbers is not None and _within_bounds(numbers * column.unit.scale, declared):
            return numbers * column.unit.scale

    def read(cell: Cell) -> float:
        text = table.text(cell, column)
        return read_value(tidy(text), declared, "") if text else np.nan

    return np.array(table.each(batch, column.key, read, np.nan, set()))


def _plain_numbers(cells: Sequence[Cell], decimal_sign: str) -> Numbers | None:
    """A whole column at once, where each cell is empty or a number about which there can be no doubt."""
    kinds = set(map(type, cells))
    if kinds == {str}:
        joined = "\n".join(cast(Sequence[str], cells))
        if decimal_sign == ",":
            if "." in joined and _GROUPED.search(joined):
                return None
            joined = joined.replace(",", ".")
        texts = joined.split("\n")
        if _NOT_PLAIN.search(joined) or len(texts) != len(cells):
            return None
        try:
            return np.array([float(text or "nan") for text in texts])
        except ValueError:
            return None
    if kinds <= {float, int, str} and (str not in kinds or {cell for cell in cells if type(cell) is str} == {""}):
        return np.array([np.nan if cell == "" else cell for cell in cells] if str in kinds else cells, float)
    return None


def _within_bounds(values: Numbers, declared: Field) -> bool:
    told = values[~np.isnan(values)] / (declared.kind.unit or NO_UNIT).scale
    lowest, highest = declared.bounds
    above = told > 0 if lowest is None else told >= lowest
    return bool(np.all(above & (told <= (MAX_MAGNITUDE if highest is None else highest))))
