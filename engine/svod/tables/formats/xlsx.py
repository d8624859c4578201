"""Excel workbooks.

Calamine reads the values. It gives an error or an uncalculated formula as an empty cell and knows no number formats,
so the sheet's XML is searched for those first, and for a size that calamine could not hold.
"""

import io
import posixpath
import re
import zipfile
from collections import defaultdict
from collections.abc import Iterator
from xml.etree import ElementTree

from python_calamine import CalamineSheet, CalamineWorkbook, SheetTypeEnum

from svod.files.problems import Place
from svod.tables.formats.sheet import (
    UNCALCULATED,
    Cell,
    Sheet,
    as_shown,
    changes_meaning,
    check_extent,
    formula_error,
)

_BLOCK = 4 * 2**20
_BUILT_IN_FORMATS = {"9": "0%", "10": "0.00%"}
_CELL = re.compile(rb"<(?:\w+:)?c( [^>]*)?(?<!/)>(.*?)</(?:\w+:)?c>", re.DOTALL)
_ATTRIBUTE = re.compile(rb"""(\w+)=["']([^"']*)""")
_VALUE = re.compile(rb"<(?:\w+:)?v(?: [^>]*)?>([^<]+)")
_FORMULA = re.compile(rb"<(?:\w+:)?f[ >/]")
_ADDRESS = re.compile(rb"([A-Z]+)(\d+)")
_FAR_CELL = re.compile(rb' r="([A-Z]{2,})\d+"[^>/]*>')
_FILLED_CELL = re.compile(rb' r="[A-Z]+(\d+)"[^>/]*>')


def read_xlsx(content: bytes, archive: zipfile.ZipFile, file: str) -> Iterator[Sheet]:
    book = ElementTree.fromstring(archive.read("xl/workbook.xml"))
    links = ElementTree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))
    targets = {link.get("Id"): posixpath.join("/xl", link.get("Target", "")).lstrip("/") for link in links}
    parts = {
        sheet.get("name"): targets[next(value for key, value in sheet.items() if key.endswith("}id"))]
        for sheet in book.iterfind(".//{*}sheet")
    }
    # Programs that write formulas without calculating them store 0, and ask the spreadsheet to calculate on opening.
    stale = any(one.get("fullCalcOnLoad") in ("1", "true") for one in book.iterfind("{*}calcPr"))
    formats = _telling_formats(archive)
    _check_shared_text(archive)
    workbook = CalamineWorkbook.from_filelike(io.BytesIO(content))
    for about in workbook.sheets_metadata:
        if about.typ == SheetTypeEnum.WorkSheet:
            survey = _Survey(Place(file, sheet=about.name), formats, stale)
            for block in _blocks(archive, parts[about.name]):
                survey.take(block)
            sheet = workbook.get_sheet_by_name(about.name)
            merges = [(top, bottom, left, right) for (top, left), (bottom, right) in sheet.merged_cell_ranges or ()]
            yield Sheet(file, about.name, _rows(sheet, survey.mended), merges)


def _telling_formats(archive: zipfile.ZipFile) -> dict[bytes, str]:
    """By the number of a cell style."""
    if "xl/styles.xml" not in archive.namelist():
        return {}
    styles = ElementTree.fromstring(archive.read("xl/styles.xml"))
    codes = _BUILT_IN_FORMATS | {
        one.get("numFmtId", ""): one.get("formatCode", "") for one in styles.iterfind("{*}numFmts/{*}numFmt")
    }
    used = (codes.get(style.get("numFmtId", ""), "") for style in styles.iterfind("{*}cellXfs/{*}xf"))
    return {b"%d" % number: code for number, code in enumerate(used) if changes_meaning(code)}


def _check_shared_text(archive: zipfile.ZipFile) -> None:
    """Reading it fails if it is larger than the archive declares."""
    for name in archive.namelist():
        if name.lower().endswith("sharedstrings.xml"):
            with archive.open(name) as stream:
                while stream.read(_BLOCK):
                    pass


def _blocks(archive: zipfile.ZipFile, part: str) -> Iterator[bytes]:
    """Each ends with a whole row."""
    rest = b""
    with archive.open(part) as stream:
        while more := stream.read(_BLOCK):
            block, end, rest = (rest + more).rpartition(b"row>")
            yield block + end
            if len(rest) > 16 * _BLOCK:
                raise ValueError("a row without an end")


def _column(letters: bytes) -> int:
    return sum((letter - ord("A") + 1) * 26**power for power, letter in enumerate(reversed(letters)))


class _Survey:
    def __init__(self, place: Place, formats: dict[bytes, str], stale: bool) -> None:
        self.place, self.formats, self.stale = place, formats, stale
        self.signs = [b't="e"', b"<f", b":f", *(b' s="%s"' % style for style in formats)]
        self.width = _column(b"Z")
        # By row and then by column, from 0: what stands in for the value that calamine gives.
        self.mended: dict[int, dict[int, Cell]] = defaultdict(dict)

    def take(self, block: bytes) -> None:
        self.width = max([self.width, *map(_column, set(_FAR_CELL.findall(block)))])
        last = max(block.rfind(b"</c>"), block.rfind(b":c>"))
        filled = _FILLED_CELL.match(block, max(0, block.rfind(b' r="', 0, max(0, last))))
        check_extent(self.place, int(filled[1]) if filled else 0, self.width)
        if any(sign in block for sign in self.signs):
            for tag, inside in _CELL.findall(block):
                attributes = dict(_ATTRIBUTE.findall(tag))
                if (cell := self._mend(attributes, inside)) is not None:
                    letters, row = _ADDRESS.findall(attributes[b"r"])[0]
                    self.mended[int(row) - 1][_column(letters) - 1] = cell

    def _mend(self, attributes: dict[bytes, bytes], inside: bytes) -> Cell | None:
        kind, found = attributes.get(b"t", b"n"), _VALUE.search(inside)
        value = found[1].decode(errors="replace") if found else ""
        if kind == b"e":
            return formula_error(value)
        if kind == b"n" and (not value or (self.stale and value == "0")) and _FORMULA.search(inside):
            return UNCALCULATED
        if kind == b"n" and value and (shown := self.formats.get(attributes.get(b"s", b"0"))):
            return as_shown(float(value), shown)
        return None


def _rows(sheet: CalamineSheet, mended: dict[int, dict[int, Cell]]) -> Iterator[list[Cell]]:
    if sheet.end is None:
        return
    width, number = sheet.end[1] + 1, -1
    for number, cells in enumerate(sheet.iter_rows()):
        # Calamine keeps the empty rows above a table, but not the empty columns to its left.
        row: list[Cell] = [*[""] * (width - len(cells)), *cells]
        yield _with(row, mended[number]) if number in mended else row
    for beyond in range(number + 1, max(mended, default=-1) + 1):
        yield _with([], mended.get(beyond, {}))


def _with(row: list[Cell], cells: dict[int, Cell]) -> list[Cell]:
    for column, cell in cells.items():
        row += [""] * (column + 1 - len(row))
        row[column] = cell
    return row
