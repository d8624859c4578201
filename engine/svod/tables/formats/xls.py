"""Excel 97-2003 workbooks. Calamine reads the numbers of LIRA-SAPR's files as dates, so xlrd reads this format."""

import io
import re
from collections.abc import Iterator
from typing import Any

import xlrd

from svod.tables.formats.sheet import Cell, Sheet, as_shown, changes_meaning, formula_error, turned_into_date

# LIRA-SAPR stores Windows-1251 bytes where Latin-1 belongs, so that "элем" reads as "ýëåì".
_MISREAD_WORD = re.compile("[\xc0-\xff]{4}")


def read_xls(content: bytes, file: str) -> Iterator[Sheet]:
    book = xlrd.open_workbook(file_contents=content, formatting_info=True, ragged_rows=True, logfile=io.StringIO())
    codes = [book.format_map[style.format_key].format_str or "" for style in book.xf_list]
    formats = {number: code for number, code in enumerate(codes) if changes_meaning(code)}
    for sheet in book.sheets():
        top = (value for row in range(min(sheet.nrows, 10)) for value in sheet.row_values(row))
        misread = any(isinstance(value, str) and _MISREAD_WORD.search(value) for value in top)
        merges = [(first, after - 1, left, beyond - 1) for first, after, left, beyond in sheet.merged_cells]
        name = _recoded(sheet.name) if misread else sheet.name
        yield Sheet(file, name, _rows(sheet, formats, misread), merges)


def _recoded(text: str) -> str:
    try:
        return text.encode("latin-1").decode("cp1251")
    except UnicodeError:
        return text


def _rows(sheet: Any, formats: dict[int, str], misread: bool) -> Iterator[list[Cell]]:
    def value(cell: Any) -> Cell:
        match cell.ctype:
            case xlrd.XL_CELL_TEXT if misread:
                return _recoded(cell.value)
            case xlrd.XL_CELL_NUMBER if cell.xf_index in formats:
                return as_shown(float(cell.value), formats[cell.xf_index])
            case xlrd.XL_CELL_DATE:
                try:
                    return xlrd.xldate_as_datetime(cell.value, sheet.book.datemode)
                except OverflowError:
                    return turned_into_date(str(cell.value))
            case xlrd.XL_CELL_BOOLEAN:
                return bool(cell.value)
            case xlrd.XL_CELL_ERROR:
                return formula_error(xlrd.error_text_from_code.get(cell.value, ""))
        return cell.value

    for number in range(sheet.nrows):
        yield [value(cell) for cell in sheet.row(number)]
