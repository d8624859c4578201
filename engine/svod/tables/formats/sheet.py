"""A sheet of cells, whatever file it came from, and the limits on its size."""

import datetime
import re
import unicodedata
import zipfile
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

from svod.design.values import BadValue
from svod.files.problems import InputError, Place, refusal
from svod.language.text import Text, shorten

MAX_FILE_BYTES = 256 * 2**20
MAX_UNPACKED_BYTES = 1024 * 2**20
MAX_ROWS = 2_000_000
MAX_COLUMNS = 700
# The rectangle that a workbook's sheet fills, since it is held whole.
MAX_CELLS = 30_000_000

SPLIT_IT = Text("Split it into several files.", "Разбейте файл на несколько.")
RECALCULATE = Text(
    "Mend the formula, recalculate and save the workbook.", "Исправьте формулу, пересчитайте и сохраните книгу."
)
_ERROR = re.compile(r"#(?:[A-ZА-ЯЁ/0_]{3,12}[!?]|N/A|Н/Д|#{2,})|Err:\d{3}|Ошибка:\d{3}")
# How a CSV file keeps a spreadsheet from reading 010 as a number.
_PROTECTED = re.compile(r'="([^"]*)"')


@dataclass(frozen=True, slots=True)
class Flaw:
    """A cell that holds no value that can be trusted. It is a fault only where the cell is read."""

    message: Text
    hint: Text


# Text, a number, a truth value, a date or a flaw; an empty cell is "".
Cell = object
# The first and last row and the first and last column, counted from 0.
Merge = tuple[int, int, int, int]


@dataclass
class Sheet:
    file: str
    name: str
    # From the first row and column on. They can be read once.
    rows: Iterator[list[Cell]]
    merges: Sequence[Merge] = ()
    # The character between the cells of a text file.
    separator: str = ""

    def place(self, line: int = 0, column: int = 0, heading: tuple[str, str] = ("", "")) -> Place:
        return Place(self.file, line, column, self.name, heading)


UNCALCULATED = Flaw(Text("the formula has never been calculated", "формула ни разу не вычислялась"), RECALCULATE)


def formula_error(shown: str) -> Flaw:
    shown = shorten(shown)
    return Flaw(Text(f"the formula gives the error {shown}", f"формула даёт ошибку {shown}"), RECALCULATE)


def turned_into_date(shown: str) -> Flaw:
    return Flaw(
        Text(f"the cell holds a date or a time, {shown}", f"в ячейке дата или время: {shown}"),
        Text(
            "Spreadsheets turn entries such as 1-4 or 2.5 into dates. Format the cell as text and type it again.",
            "Excel превращает записи вроде 1-4 или 2.5 в даты. Задайте ячейке текстовый формат и введите снова.",
        ),
    )


def number_text(number: float) -> str:
    """To the fifteen digits that spreadsheets keep."""
    return f"{number:.15g}"


def changes_meaning(number_format: str) -> bool:
    """Whether a number shown in this format reads as something else: 0.5 as 50 %, or 10 as the mark 010."""
    return "%" in re.sub(r'"[^"]*"|\\.|_.|\[[^\]]*\]', "", number_format) or bool(re.fullmatch("00+", number_format))


def as_shown(number: float, number_format: str) -> Cell:
    if "%" in number_format:
        return f"{number_text(number * 100)} %"
    return number_text(number).zfill(len(number_format)) if number >= 0 and number.is_integer() else number


def cell_text(cell: Cell) -> str:
    """Raises `BadValue` for an error, a date and the like."""
    if isinstance(cell, str):
        if cell.isascii() and cell.isalnum():
            return cell
        if not cell.isascii() and not cell.isprintable():
            cell = "".join(char for char in cell if unicodedata.category(char) != "Cf")
        text = " ".join(unicodedata.normalize("NFC", cell).split())
        if text[:1] == "=" and (protected := _PROTECTED.fullmatch(text)):
            return protected[1]
        if text[:1] not in "#EО" or not _ERROR.fullmatch(text):
            return text
        cell = formula_error(text)
    elif isinstance(cell, bool):
        return str(cell).lower()
    elif isinstance(cell, int | float):
        return number_text(cell)
    flaw = cell if isinstance(cell, Flaw) else turned_into_date(_moment(cell))
    raise BadValue(flaw.message, flaw.hint)


def _moment(cell: Cell) -> str:
    return cell.strftime("%d.%m.%Y") if isinstance(cell, datetime.date) else str(cell)


def is_blank(cell: Cell) -> bool:
    return isinstance(cell, str) and not cell.strip().strip("\u200b\ufeff")


def check_extent(place: Place, rows: int, columns: int) -> None:
    if rows > MAX_ROWS:
        raise refusal(place, Text(f"more than {MAX_ROWS} rows", f"больше {MAX_ROWS} строк"), SPLIT_IT)
    if columns > MAX_COLUMNS or rows * columns > MAX_CELLS:
        message = Text(
            f"the sheet is too large: the limits are {MAX_COLUMNS} columns and {MAX_CELLS} cells",
            f"лист слишком велик: допускается до {MAX_COLUMNS} столбцов и {MAX_CELLS} ячеек",
        )
        hint = Text("Delete stray cells far from the table.", "Удалите случайные ячейки вдали от таблицы.")
        raise refusal(place, message, hint)


def check_unpacked_size(archive: zipfile.ZipFile, file: str) -> None:
    """By the sizes that the archive declares; reading a part stops at its declared size."""
    if sum(part.file_size for part in archive.infolist()) > MAX_UNPACKED_BYTES:
        limit = MAX_UNPACKED_BYTES >> 20
        message = Text(f"the workbook unpacks to more than {limit} MB", f"в распакованном виде книга больше {limit} МБ")
        raise refusal(Place(file), message, SPLIT_IT)


def damaged(file: str) -> InputError:
    return refusal(
        Place(file),
        Text(
            "this is not a workbook, or it is damaged or has a password",
            "это не книга Excel, либо она повреждена или защищена паролем",
        ),
        Text("Open it and save it again as .xlsx, with no password.", "Откройте её и сохраните как .xlsx без пароля."),
    )


def unmerged(rows: Iterable[list[Cell]], merges: Sequence[Merge]) -> Iterator[list[Cell]]:
    """Every cell of a merged range holds the range's value."""
    waiting = sorted(merges, reverse=True)
    running: list[tuple[Merge, Cell]] = []
    for number, row in enumerate(rows):
        while waiting and waiting[-1][0] <= number:
            merge = waiting.pop()
            if merge[2] < len(row):
                running.append((merge, row[merge[2]]))
        for (_, _, first, last), value in running:
            last = min(last, MAX_COLUMNS)
            row += [""] * (last + 1 - len(row))
            row[first : last + 1] = [value] * (last + 1 - first)
        running = [one for one in running if one[0][1] > number]
        yield row
