"""OpenDocument spreadsheets, read directly: calamine gives neither their merged cells nor their errors."""

import re
import zipfile
from collections.abc import Iterator
from xml.etree.ElementTree import Element, iterparse

from svod.files.problems import Place
from svod.tables.formats.sheet import (
    UNCALCULATED,
    Cell,
    Merge,
    Sheet,
    check_extent,
    formula_error,
    number_text,
    turned_into_date,
)

_TABLE, _OFFICE, _TEXT = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}" for name in ("table", "office", "text")
)
_CALC_TYPE = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}value-type"
_PADDED_MARK = re.compile(r"0\d+")


def read_ods(archive: zipfile.ZipFile, file: str) -> Iterator[Sheet]:
    grid = _Grid(file)
    with archive.open("content.xml") as stream:
        for _, element in iterparse(stream):
            if element.tag == f"{_TABLE}table-row":
                grid.add(element)
                element.clear()
            elif element.tag == f"{_TABLE}table":
                yield Sheet(file, element.get(f"{_TABLE}name", ""), iter(grid.rows), grid.merges)
                grid = _Grid(file)
                element.clear()


class _Grid:
    """Empty rows and cells are repeated to the edge of the sheet, so they count only when a value follows."""

    def __init__(self, file: str) -> None:
        self.place = Place(file)
        self.rows: list[list[Cell]] = []
        self.merges: list[Merge] = []
        self.height = self.width = 0

    def add(self, element: Element) -> None:
        row: list[Cell] = []
        column = 0
        for cell in element:
            count = _count(cell, "columns-repeated")
            if (value := _value(cell)) != "":
                self.width = max(self.width, column + count)
                check_extent(self.place, self.height, self.width)
                row += [""] * (column - len(row)) + [value] * count
                down, across = _count(cell, "rows-spanned"), _count(cell, "columns-spanned")
                if down * across > 1:
                    self.merges.append((self.height, self.height + down - 1, column, column + across - 1))
            column += count
        count = _count(element, "rows-repeated")
        if row or (self.merges and self.merges[-1][1] >= self.height + count - 1):
            check_extent(self.place, self.height + count, self.width)
            self.rows += [[] for _ in range(self.height - len(self.rows))] + [row.copy() for _ in range(count)]
        self.height += count


def _count(element: Element, what: str) -> int:
    return int(element.get(f"{_TABLE}number-{what}", "1"))


def _words(element: Element) -> str:
    gap = " " if element.tag in (f"{_TEXT}s", f"{_TEXT}tab", f"{_TEXT}line-break") else ""
    return gap + (element.text or "") + "".join(_words(child) + (child.tail or "") for child in element)


def _value(cell: Element) -> Cell:
    kind, shown = cell.get(f"{_OFFICE}value-type"), " ".join(map(_words, cell.iterfind(f"{_TEXT}p")))
    if cell.get(_CALC_TYPE) == "error":
        return formula_error(shown)
    match kind:
        case "float" | "currency":
            return shown if _PADDED_MARK.fullmatch(shown) else float(cell.get(f"{_OFFICE}value", ""))
        case "percentage":
            return f"{number_text(float(cell.get(f'{_OFFICE}value', '')) * 100)} %"
        case "date" | "time":
            return turned_into_date(shown)
        case "boolean":
            return cell.get(f"{_OFFICE}boolean-value") == "true"
        case None if cell.get(f"{_TABLE}formula") and cell.find(f"{_TEXT}p") is None:
            return UNCALCULATED
    return shown or cell.get(f"{_OFFICE}string-value", "")
