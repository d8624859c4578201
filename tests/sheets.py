"""Tables that the tests make for themselves, in each format."""

import datetime
import zipfile
from xml.sax.saxutils import escape

import pytest
import xlsxwriter
import xlwt

from svod.base.loading import load_base
from svod.design.reader import read_design
from svod.files.problems import InputError

FORMATS = ("xlsx", "xls", "ods")


class Formatted:
    def __init__(self, number, code, shown):
        self.number, self.code, self.shown = number, code, shown


class DivisionByZero:
    pass


def write_csv(path, rows, separator=";", encoding="utf-8", before=""):
    def cell(value):
        return f'"{value}"' if separator in str(value) or "\n" in str(value) else str(value)

    path.write_bytes((before + "".join(separator.join(map(cell, row)) + "\r\n" for row in rows)).encode(encoding))
    return path


def write_book(path, sheets, merges=()):
    """`merges` are of the first sheet: first and last row, first and last column."""
    {".xlsx": _xlsx, ".xls": _xls, ".ods": _ods}[path.suffix](path, sheets, merges)
    return path


def _cells(rows):
    return ((r, c, value) for r, row in enumerate(rows) for c, value in enumerate(row) if value != "")


def _xlsx(path, sheets, merges):
    with xlsxwriter.Workbook(path, {"default_date_format": "dd.mm.yyyy"}) as book:
        for name, rows in sheets.items():
            sheet = book.add_worksheet(name)
            for top, bottom, left, right in merges:
                sheet.merge_range(top, left, bottom, right, "")
            merges = ()
            for r, c, value in _cells(rows):
                if isinstance(value, Formatted):
                    sheet.write_number(r, c, value.number, book.add_format({"num_format": value.code}))
                elif value is DivisionByZero:
                    sheet.write_formula(r, c, "=1/0", None, "#DIV/0!")
                else:
                    sheet.write(r, c, value)


def _xls(path, sheets, merges):
    book = xlwt.Workbook()
    for name, rows in sheets.items():
        sheet = book.add_sheet(name, cell_overwrite_ok=True)
        for merge in merges:
            sheet.merge(*merge)
        merges = ()
        for r, c, value in _cells(rows):
            if isinstance(value, Formatted):
                sheet.write(r, c, value.number, xlwt.easyxf(num_format_str=value.code))
            elif value is DivisionByZero:
                sheet.row(r).set_cell_error(c, "#DIV/0!")
            elif isinstance(value, datetime.date):
                sheet.write(r, c, value, xlwt.easyxf(num_format_str="dd.mm.yyyy"))
            else:
                sheet.write(r, c, value)
    book.save(path)


def _ods_cell(value, spans):
    shown = value
    if isinstance(value, Formatted):
        kind = "percentage" if "%" in value.code else "float"
        typed, shown = f'office:value-type="{kind}" office:value="{value.number}"', value.shown
    elif value is DivisionByZero:
        typed, shown = 'table:formula="of:=1/0" office:value-type="string"', "#DIV/0!"
    elif isinstance(value, datetime.date):
        typed = f'office:value-type="date" office:date-value="{value}"'
    elif isinstance(value, bool):
        typed = f'office:value-type="boolean" office:boolean-value="{str(value).lower()}"'
    elif isinstance(value, int | float):
        typed = f'office:value-type="float" office:value="{value}"'
    else:
        typed = 'office:value-type="string"' if value else ""
    return f"<table:table-cell {typed} {spans}><text:p>{escape(str(shown))}</text:p></table:table-cell>"


def _ods(path, sheets, merges):
    spans = {
        (top, left): f'table:number-rows-spanned="{bottom - top + 1}" table:number-columns-spanned="{right - left + 1}"'
        for top, bottom, left, right in merges
    }
    padding = '<table:table-cell table:number-columns-repeated="16000"/>'
    body = ""
    for name, rows in sheets.items():
        body += f'<table:table table:name="{name}">'
        for r, row in enumerate(rows):
            cells = "".join(_ods_cell(value, spans.get((r, c), "")) for c, value in enumerate(row))
            body += f"<table:table-row>{cells}{padding}</table:table-row>"
        body += f'<table:table-row table:number-rows-repeated="1048000">{padding}</table:table-row></table:table>'
        spans = {}
    names = " ".join(f'xmlns:{n}="urn:oasis:names:tc:opendocument:xmlns:{n}:1.0"' for n in ("office", "table", "text"))
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr("content.xml", f"<office:document-content {names}>{body}</office:document-content>")


def read(source):
    design = read_design(source, load_base())
    if design.problems:
        raise InputError(design.problems)
    return design


def content(source):
    """Everything that evaluation can see of each member."""
    return {
        member.id: (
            member.mark,
            {
                entity: [(row.name, {name: round(value, 6) for name, value in row.values.items()}) for row in rows]
                for entity, rows in member.rows.items()
            },
        )
        for member in read(source).members
    }


def refusal(source):
    with pytest.raises(InputError) as caught:
        read(source)
    return str(caught.value)


def warnings(source):
    return "\n".join(warning.render() for warning in read(source).warnings)
