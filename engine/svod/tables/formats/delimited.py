"""CSV files, with any of the usual separators."""

import contextlib
import csv
import re
from collections.abc import Callable, Iterator
from itertools import islice
from typing import cast

from svod.files.problems import Place, Problem, refusal
from svod.files.storage import decode
from svod.language.text import Text
from svod.tables.formats.sheet import Cell, Sheet, check_extent

_SEPARATORS = ";\t,|"
_DECLARED = re.compile(r'"?sep=([^\w\n"])"?[;,\t ]*\n', re.IGNORECASE)
_SAMPLE_ROWS = 40
_BLOCK = 2**20


def read_delimited(content: bytes, file: str, is_heading: Callable[[str], bool], warnings: list[Problem]) -> Sheet:
    """The separator is the one under which a row has the most known headings, since commas also occur inside cells."""
    text = decode(content, file, warnings).lstrip("\ufeff").rstrip("\x1a")
    check_extent(Place(file), text.count("\n"), 0)
    if declared := _DECLARED.match(text):
        # A spreadsheet hides this line, so cells are counted without it.
        separator, start = declared[1], declared.end()
    else:
        separator, start = max(_SEPARATORS, key=lambda one: _most_headings(text, one, is_heading)), 0
    return Sheet(file, "", _rows(text, start, separator, file), separator=separator)


def _most_headings(text: str, separator: str, is_heading: Callable[[str], bool]) -> int:
    best = 0
    with contextlib.suppress(csv.Error):
        rows = csv.reader(_lines(text[:_BLOCK], 0), delimiter=separator, skipinitialspace=True)
        for row in islice(filter(any, rows), _SAMPLE_ROWS):
            best = max(best, sum(map(is_heading, row[:100])))
    return best


def _lines(text: str, start: int) -> Iterator[str]:
    """A block at a time: io.StringIO would copy the text at four bytes a character."""
    while start < len(text):
        end = text.find("\n", start + _BLOCK) + 1 or len(text)
        for line in text[start:end].removesuffix("\n").split("\n"):
            yield line + "\n"
        start = end


def _rows(text: str, start: int, separator: str, file: str) -> Iterator[list[Cell]]:
    count = 0
    try:
        for row in csv.reader(_lines(text, start), delimiter=separator, skipinitialspace=True, strict=True):
            count += 1
            yield cast(list[Cell], row)
    except csv.Error:
        message = Text(
            "a quotation mark is not closed, or text follows it", "кавычка не закрыта, или за ней следует текст"
        )
        hint = Text("Double each quotation mark inside a quoted cell.", "Кавычки внутри ячейки нужно удваивать.")
        raise refusal(Place(file, count + 1, sheet=""), message, hint) from None
