"""Output that survives a Windows console, a C locale and a closed pipe."""

import codecs
import contextlib
import io
import os
import shutil
import sys
import time
import unicodedata
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import TextIO

import click

from svod.files.problems import printable
from svod.language.text import Text, shorten
from svod.report.page import Page

# Seconds of reading before progress is shown.
_PATIENCE = 0.5

_PLAIN = {
    "≤": "<=", "≥": ">=", "≠": "!=", "−": "-", "–": "-", "—": "-", "·": "*", "×": "x", "√": "sqrt", "→": "->",
    "…": "...", "“": '"', "”": '"', "«": '"', "»": '"', "²": "2", "³": "3", "⁻": "^-", "Ø": "d", "⌀": "d", "∅": "d",
}  # fmt: skip


def _plain_spelling(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    spelt = ""
    for char in error.object[error.start : error.end]:
        name, folded = unicodedata.name(char, ""), unicodedata.normalize("NFKC", char)
        if char in _PLAIN or folded.isascii():
            spelt += _PLAIN.get(char, folded)
        elif name.startswith("GREEK"):
            spelt += name.split()[-1].capitalize() if char.isupper() else name.split()[-1].lower()
        else:
            spelt += char.encode("ascii", "backslashreplace").decode()
    return spelt, error.end


def prepare_streams() -> None:
    """An encoding with Cyrillic is kept, and the signs it lacks are spelt out; any other gives way to UTF-8."""
    codecs.register_error("svod", _plain_spelling)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            has_cyrillic = "ж".encode(stream.encoding, "ignore")
            stream.reconfigure(encoding=stream.encoding if has_cyrillic else "utf-8", errors="svod")


def restore_argument(argument: str) -> str:
    """Under a C locale, Python leaves the bytes of a UTF-8 argument undecoded."""
    return argument.encode("utf-8", "surrogateescape").decode("utf-8", "replace")


def is_utf8(stream: TextIO) -> bool:
    return codecs.lookup(stream.encoding or "ascii").name == "utf-8"


def terminal_page(lang: str) -> Page:
    if not sys.stdout.isatty():
        return Page(lang)
    return Page(lang, min(max(shutil.get_terminal_size().columns - 1, 40), 120), colour=not os.environ.get("NO_COLOR"))


def show(text: str) -> None:
    """A reader that stops early, such as `head`, does not change the exit code."""
    try:
        click.echo(text, file=sys.stdout, nl=False)
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


@contextlib.contextmanager
def _status_line(lang: str) -> Iterator[Callable[[Text], None]]:
    """A line that appears on a terminal once the work has taken a while, and is wiped at its end."""
    start, width = time.monotonic(), 0

    def update(line: Text) -> None:
        nonlocal width
        if time.monotonic() - start > _PATIENCE and sys.stderr.isatty():
            click.echo("\r" + line[lang].ljust(width), file=sys.stderr, nl=False)
            width = max(width, len(line[lang]))

    try:
        yield update
    finally:
        if width:
            click.echo(f"\r{' ' * width}\r", file=sys.stderr, nl=False)


@contextlib.contextmanager
def reading_progress(lang: str) -> Iterator[Callable[[str, int], None] | None]:
    with _status_line(lang) as update:

        def count(file: str, rows: int) -> None:
            name = shorten(printable(Path(file).name), 40)
            update(Text(f"Reading {name}: {rows} rows", f"Чтение {name}, строк: {rows}"))

        yield count if sys.stderr.isatty() else None


@contextlib.contextmanager
def checking_progress(lang: str) -> Iterator[Callable[[int, int], None]]:
    with _status_line(lang) as update:
        yield lambda done, total: update(
            Text(f"Checked {done} of {total} members", f"Проверено элементов: {done} из {total}")
        )


def tell(text: str) -> None:
    click.echo(text, file=sys.stderr)
