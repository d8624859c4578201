"""A cell under a heading, as the text that a design file would hold."""

import re
from collections.abc import Iterable
from dataclasses import dataclass

from svod.base.model import Field
from svod.design.values import BadValue
from svod.language.text import Text
from svod.language.units import Unit
from svod.tables.formats.sheet import Cell, cell_text, number_text, turned_into_date

DASHES = ("-", "–", "—", "−")

_BARE_NUMBER = re.compile(r"[+\-−–—]?[\d ]*[.,]?\d+[.,]?(?:[eE][+-]?\d+)?")
_GROUPED = re.compile(r"[+\-−]?[1-9]\d{0,2}([.,])\d{3}")
# A cell in which the sign cannot be separating thousands.
_FRACTIONS = {
    sign: re.compile(rf"(?m)^(?!{_GROUPED.pattern}$)[+\-−]?[\d \xa0\u202f]+[{sign}]\d+(?:[eE][+-]?\d+)?$")
    for sign in ".,"
}
_MONTHS = "янв|фев|мар|апр|май|июн|июл|авг|сен|окт|ноя|дек|jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec"
# What a spreadsheet writes to a CSV file for a mark that it took for a date.
_DATE = re.compile(
    rf"\d\d?[.-]({_MONTHS})|({_MONTHS})[.-]\d\d|\d\d?[./]\d\d?[./](19|20)\d\d|(19|20)\d\d-\d\d-\d\d", re.IGNORECASE
)
# Programs write the numbers of elements and the like as 17.0 too.
_NUMBERED = ("element", "section", "rsn", "rsu_column", "criterion")
_WHOLE_AS_REAL = re.compile(r"[0-9]+[.,]0+|[0-9](?:[.,][0-9]+)?[eE]\+[0-9]+")


@dataclass(frozen=True, slots=True)
class Column:
    key: str
    # From 0.
    index: int
    declared: Field | None
    # That of its bare numbers, and its spelling where it is not the field's usual one.
    unit: Unit
    suffix: str
    has_unit: bool


def plain_text(cell: Cell) -> str:
    try:
        return cell_text(cell)
    except BadValue:
        return "#"


def decimal_signs(cells: Iterable[Cell]) -> set[str]:
    """Those that the cells show beyond doubt."""
    joined = "\n".join([cell.strip() for cell in cells if isinstance(cell, str)])
    return {sign for sign in ".," if sign in joined and _FRACTIONS[sign].search(joined)}


def field_text(cell: Cell, column: Column, decimal_sign: str) -> str:
    """Raises `BadValue`. A dash is an empty cell, except that in bar notation it says that there are no bars."""
    text, declared = cell_text(cell), column.declared
    if text in DASHES:
        return text if declared and declared.notation and declared.kind.category == "condition" else ""
    if column.key in _NUMBERED and _WHOLE_AS_REAL.fullmatch(text):
        return number_text(float(text.replace(",", ".")))
    if declared is None and _DATE.fullmatch(text):
        flaw = turned_into_date(text)
        raise BadValue(flaw.message, flaw.hint)
    if declared is None or declared.kind.category != "number":
        return text
    if isinstance(cell, str) and decimal_sign == "," and (grouped := _GROUPED.fullmatch(text)):
        if grouped[1] == ".":
            whole = text.replace(".", "")
            message = Text(
                f'"{text}" may mean {whole} in a table with decimal commas',
                f"в таблице с десятичными запятыми «{text}» может означать {whole}",
            )
            raise BadValue(message, Text("Write it without the point.", "Запишите число без точки."))
        text = text.replace(",", ".")
    return text + column.suffix if column.suffix and _BARE_NUMBER.fullmatch(text) else text
