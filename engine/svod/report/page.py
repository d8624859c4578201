"""Lines of terminal text: wrapped, optionally coloured, and safe whatever users wrote."""

import textwrap

import click

from svod.files.problems import printable
from svod.language.text import Text


def _wrap(words: str, width: int, first: str, later: str) -> list[str]:
    return textwrap.wrap(
        words, width, initial_indent=first, subsequent_indent=later, break_on_hyphens=False, break_long_words=False
    )


class Page:
    def __init__(self, lang: str, width: int = 100, colour: bool = False) -> None:
        self.lang, self.width, self.colour = lang, width, colour
        self.lines: list[str] = []

    def add(
        self, words: str | Text, indent: int = 0, *, hang: int = 2, colour: str | None = None, bold: bool = False
    ) -> None:
        plain = printable(words if isinstance(words, str) else words[self.lang])
        first, later = " " * indent, " " * (indent + hang)
        for line in _wrap(plain, self.width, first, later):
            self.lines.append(click.style(line, fg=colour, bold=bold) if self.colour and (colour or bold) else line)

    def heading(self, words: str | Text, colour: str | None = None) -> None:
        self.gap()
        self.add(words, colour=colour, bold=True)

    def gap(self) -> None:
        if self.lines and self.lines[-1]:
            self.lines.append("")

    def table(self, rows: list[list[str]], indent: int = 0, right: bool = False) -> None:
        """Aligned columns; with `right`, all but the first are flush right."""
        cells = [[printable(cell) for cell in row] for row in rows]
        widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
        for row in cells:
            padded = [
                cell.rjust(width) if right and n else cell.ljust(width)
                for n, (cell, width) in enumerate(zip(row, widths, strict=True))
                if width
            ] or [""]
            start = " " * indent + "".join(f"{cell}  " for cell in padded[:-1])
            if right or not padded[-1].strip():
                self.lines.append((start + padded[-1]).rstrip())
            else:
                self.lines += _wrap(padded[-1], max(self.width, len(start) + 30), start, " " * len(start))

    def text(self) -> str:
        return "\n".join(self.lines) + "\n"
