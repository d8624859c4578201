"""A sheet as a table: its row of headings, and the rows below it in batches of columns."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import chain, islice
from typing import TypeVar

from svod.base.model import Field
from svod.design.model import Design, ReadProgress
from svod.design.values import BadValue
from svod.files.problems import InputError, Place, Problem, column_letters
from svod.language.text import Text, shorten
from svod.language.units import NO_UNIT, Unit, parse_unit
from svod.tables.cells import DASHES, Column, decimal_signs, field_text, plain_text
from svod.tables.formats.sheet import Cell, Sheet, cell_text, is_blank, unmerged
from svod.tables.headings import Heading, Headings

BATCH_ROWS = 20_000
# How many filled rows may stand above the headings.
MOST_TITLE_ROWS = 30
MOST_PROBLEMS = 200

Read = TypeVar("Read")

_PER_METRE = re.compile(r"\s*/\s*(?:пог\.? ?)?[mм]$")
_SKIP_IT = Text(
    ' If the column is not meant for svod, start its heading with "#".',
    " Если столбец не для svod, начните его заголовок со знака «#».",
)


@dataclass(frozen=True, slots=True)
class Batch:
    lines: Sequence[int]
    cells: dict[str, Sequence[Cell]]


class Table:
    def __init__(self, sheet: Sheet, design: Design, progress: ReadProgress | None) -> None:
        self.sheet, self.design, self.progress = sheet, design, progress
        rows = unmerged(sheet.rows, sheet.merges) if sheet.merges else sheet.rows
        self._rest = ((line, row) for line, row in enumerate(rows, 1) if not all(map(is_blank, row)))
        self.top = list(islice(self._rest, MOST_TITLE_ROWS + 2))
        self._texts = [[plain_text(cell) for cell in row] for _, row in self.top]
        self.columns: dict[str, Column] = {}
        self.line = 0
        self._first = 0
        self._titles: list[str] = []
        self._unnamed: set[int] = set()
        # The decimal signs that the table's text shows beyond doubt.
        self._signs: set[str] = set()

    def place(self, line: int, key: str = "") -> Place:
        if key not in self.columns:
            return self.sheet.place(line)
        index = self.columns[key].index
        return self.sheet.place(line, index + 1, (key, self._titles[index]))

    def fault(self, place: Place, message: Text, hint: Text | None = None, member: str = "", key: str = "") -> None:
        self.design.problems.append(Problem(place, message, hint, member, key))
        self.stop_if_hopeless()

    def stop_if_hopeless(self) -> None:
        if len(self.design.problems) >= MOST_PROBLEMS:
            message = Text(
                f"reading stopped after {MOST_PROBLEMS} faults", f"чтение остановлено после {MOST_PROBLEMS} ошибок"
            )
            raise InputError([*self.design.problems, Problem(Place(self.sheet.file), message)])

    def warn(self, place: Place, message: Text, hint: Text | None = None) -> None:
        self.design.warnings.append(Problem(place, message, hint))

    def rows(self) -> Iterator[tuple[int, list[Cell]]]:
        """The filled rows below the headings."""
        return chain(self.top[self._first :], self._rest)

    def _titles_at(self, number: int, headings: Headings) -> list[str]:
        """Where headings take two rows, an empty cell has the heading above it."""
        own, above = self._texts[number], self._texts[number - 1] if number else []
        inherited = [text if headings.read(text) else "" for text in above]
        if sum(map(bool, inherited)) < 2 and len(set(filter(None, above))) < 2:
            return own
        return [text or upper for text, upper in zip(own + [""] * len(above), inherited + [""] * len(own), strict=True)]

    def best_row(self, headings: Headings) -> tuple[int, set[str]]:
        """Among the top rows, the one with the most known headings, and their keys."""
        keys = [
            {heading.key for text in self._titles_at(number, headings) if (heading := headings.read(text))}
            for number in range(min(len(self.top), MOST_TITLE_ROWS + 1))
        ]
        return max(enumerate(keys), key=lambda pair: len(pair[1]), default=(0, set()))

    def take_headings(self, headings: Headings, elsewhere: Callable[[str], Text | None]) -> bool:
        """False if they have faults. `elsewhere` says where a column belongs that another kind of table has."""
        faults, (number, _) = len(self.design.problems), self.best_row(headings)
        self.line, self._first, self._titles = self.top[number][0], number + 1, self._titles_at(number, headings)
        while self._titles and not self._titles[-1]:
            self._titles = self._titles[:-1]
        units = self._take_units()
        for (line, _), texts in zip(self.top[: max(number - 1, 0)], self._texts, strict=False):
            self._check_title(line, texts)
        if number and not any(map(headings.read, self._texts[number - 1])):
            self._check_title(self.top[number - 1][0], self._texts[number - 1])
        for index, title in enumerate(self._titles):
            if heading := headings.read(title):
                unit = heading.unit or (units[index] if index < len(units) else "")
                self._add(Heading(heading.key, unit), index, headings.fields.get(heading.key))
            elif not title:
                self._unnamed.add(index)
            elif title[0] != "#":
                self._unknown(title, index, headings, elsewhere)
        if "q" in self.columns and "Q" not in self.columns and not self.columns["q"].has_unit:
            self.fault(
                self.place(self.line, "q"),
                Text("q is a distributed load, and there is no Q", "q — распределённая нагрузка, а столбца Q нет"),
                Text(
                    'Head a shear force "Q", or a distributed load "q, kN/m".',
                    "Назовите столбец «Q», если это поперечная сила, или «q, кН/м», если нагрузка.",
                ),
            )
        return len(self.design.problems) == faults

    def _check_title(self, line: int, texts: list[str]) -> None:
        if len(set(filter(None, texts))) > max(2, len(self._titles) // 2):
            message = Text("the row is above the headings and was not read", "строка выше заголовков и не прочитана")
            self.warn(self.place(line), message)

    def _take_units(self) -> list[str]:
        """Passes over a row of units, and one that numbers the columns, and returns the units."""
        units: list[str] = []
        for texts in self._texts[self._first : self._first + 2]:
            # A heading that is merged down fills the row of units too.
            own = [
                "" if text in DASHES or text in self._titles else text.strip("()[]") for text in texts
            ]  # fmt: skip
            filled = list(filter(None, own))
            if len(filled) > 2 and filled == [str(number) for number in range(1, len(filled) + 1)]:
                self._first += 1
            elif not units and all(text != "1" and _unit(text) for text in filled):
                self._first, units = self._first + 1, own
            else:
                break
        return units

    def _add(self, heading: Heading, index: int, declared: Field | None) -> None:
        place, key = self.sheet.place(self.line, index + 1), heading.key
        if twin := next(
            (one for one in self.columns.values() if one.key == key or (declared and one.declared is declared)), None
        ):
            first = column_letters(twin.index + 1)
            message = Text(f"column {first} holds this field already", f"это поле уже задано в столбце {first}")
            self.fault(place, message, Text("Keep one.", "Оставьте один столбец.") + _SKIP_IT, key=key)
            return
        self.columns[key] = self.column(heading, index, declared, place)

    def column(self, heading: Heading, index: int, declared: Field | None, place: Place) -> Column:
        key, usual = heading.key, (declared.kind.unit if declared else None) or NO_UNIT
        # A plate's forces are per metre as it is.
        per_metre = declared and declared.entity != "member" and "N" in usual.name.en and "/" not in usual.name.en
        spelling = _PER_METRE.sub("", heading.unit) if per_metre else heading.unit
        unit = parse_unit(spelling) if spelling else usual
        if declared and (unit is None or unit.dimension != usual.dimension):
            shown = shorten(heading.unit)
            message = Text(f'"{shown}" is not a unit of this column', f"единица «{shown}» не подходит этому столбцу")
            sample = Text(f"{key}, {usual.name.en}", f"{key}, {usual.name.ru}") if usual.name.en else Text.same(key)
            self.fault(
                place, message, Text(f'Head it "{sample.en}".', f"Назовите его «{sample.ru}».") + _SKIP_IT, key=key
            )
        unit = unit or usual
        suffix = f" {spelling}" if unit.scale != usual.scale else ""
        return Column(key, index, declared, unit, suffix, bool(spelling))

    def _unknown(self, title: str, index: int, headings: Headings, elsewhere: Callable[[str], Text | None]) -> None:
        place, shown = self.sheet.place(self.line, index + 1), shorten(title)
        message = Text(f'unknown column "{shown}"', f"неизвестный столбец «{shown}»")
        hint = elsewhere(title)
        if not hint and (near := headings.misspelt(title)):
            hint = Text(f'Did you mean "{near}"?', f"Возможно, имелось в виду «{near}».")
        unit = _unit(re.split(r"[,(\[]", title)[-1].strip(" )]")) if re.search(r"[,(\[]", title) else None
        if not hint and unit and re.search("N|gf|tf", unit.name.en):
            hint = Text(
                "It holds a force, which would go unchecked.", "В нём усилие, которое осталось бы без проверки."
            )
        if hint:
            self.fault(place, message, hint + _SKIP_IT)
        else:
            self.warn(place, message + Text(" was not read", " не прочитан"))

    def batches(self) -> Iterator[Batch]:
        rows, width, count = self.rows(), len(self._titles), 0
        headings = self.top[self._first - 1][1], self.top[[line for line, _ in self.top].index(self.line)][1]
        bands = {top + 1 for top, _, left, right in self.sheet.merges if right - left >= max(2, width // 2)}
        while block := list(islice(rows, BATCH_ROWS)):
            kept = [
                (line, row if len(row) == width else self._fitted(line, row, width))
                for line, row in block
                if row not in headings and not (line in bands and self._is_band(line, row))
            ]
            count += len(block)
            if kept:
                lines, cells = zip(*kept, strict=True)
                yield self._batch(lines, list(zip(*cells, strict=True)), first=count == len(block))
            if self.progress:
                self.progress(self.sheet.file, count)

    def _is_band(self, line: int, row: list[Cell]) -> bool:
        texts = set(filter(None, map(plain_text, row)))
        if len(texts) == 1:
            shown = shorten(texts.pop())
            message = Text(f'"{shown}" was taken for a subheading', f"строка «{shown}» принята за подзаголовок")
            self.warn(self.place(line), message)
            return True
        return False

    def _fitted(self, line: int, row: list[Cell], width: int) -> list[Cell]:
        beyond = next((index for index in range(width, len(row)) if not is_blank(row[index])), None)
        # With commas between cells, a decimal comma shifts the row even where its last cells are empty.
        shifted = self.sheet.separator == "," and len(row) > len(self.top[self._first - 1][1])
        if self.sheet.separator and (beyond is not None or (shifted and any(map(_is_digits, row[1:])))):
            hint = Text(
                f'Put quotation marks round a cell that holds "{self.sheet.separator}".',
                f"Ячейку со знаком «{self.sheet.separator}» нужно взять в кавычки.",
            )
            self.fault(self.place(line), Text("more cells than headings", "ячеек больше, чем заголовков"), hint)
        elif beyond is not None and -beyond not in self._unnamed:
            self._unnamed.add(-beyond)
            self._warn_of_unnamed(line, beyond)
        return row[:width] + [""] * (width - len(row))

    def _warn_of_unnamed(self, line: int, index: int) -> None:
        message = Text("the column has no heading and was not read", "столбец без заголовка не прочитан")
        self.warn(self.sheet.place(line, index + 1), message)

    def _batch(self, lines: Sequence[int], columns: list[tuple[Cell, ...]], first: bool) -> Batch:
        for index in [index for index in sorted(self._unnamed) if index >= 0]:
            if line := next((line for line, cell in zip(lines, columns[index], strict=True) if not is_blank(cell)), 0):
                self._unnamed.remove(index)
                self._warn_of_unnamed(line, index)
        cells: dict[str, Sequence[Cell]] = {key: columns[column.index] for key, column in self.columns.items()}
        for key, own in cells.items():
            # True equals 1, and would be taken for it wherever cells are looked up.
            if not self.sheet.separator and bool in set(map(type, own)):
                cells[key] = [cell_text(cell) if isinstance(cell, bool) else cell for cell in own]
            if first and (declared := self.columns[key].declared) and declared.kind.category == "number":
                self._signs |= decimal_signs(own)
        return Batch(lines, cells)

    @property
    def decimal_sign(self) -> str:
        """Empty where the table shows neither sign, or both."""
        return next(iter(self._signs)) if len(self._signs) == 1 else ""

    def texts(self, batch: Batch, key: str, unreadable: set[int]) -> list[str]:
        """A column as a design file would write it. The lines of cells that cannot be are added to `unreadable`."""
        if key not in self.columns:
            return [""] * len(batch.lines)
        column = self.columns[key]
        return self.each(batch, key, lambda cell: self.text(cell, column), "", unreadable)

    def each(
        self, batch: Batch, key: str, read: Callable[[Cell], Read], blank: Read, unreadable: set[int]
    ) -> list[Read]:
        """Reads each distinct cell of a column once, and reports every cell that `read` refuses."""
        cells = batch.cells[key]
        values: dict[Cell, Read] = {}
        errors: dict[Cell, BadValue] = {}
        for cell in set(cells):
            try:
                values[cell] = read(cell)
            except BadValue as error:
                values[cell], errors[cell] = blank, error
        for line, cell in zip(batch.lines, cells, strict=True) if errors else ():
            if cell in errors:
                unreadable.add(line)
                self.fault(self.place(line, key), errors[cell].message, errors[cell].hint, key=key)
        return list(map(values.__getitem__, cells))

    def text(self, cell: Cell, column: Column) -> str:
        return field_text(cell, column, self.decimal_sign)


def _unit(spelling: str) -> Unit | None:
    return parse_unit(spelling) or parse_unit(_PER_METRE.sub("", spelling))


def _is_digits(cell: Cell) -> bool:
    return isinstance(cell, str) and cell.isdigit()
