"""Faults in what users wrote, each with its place, cause and likely fix."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import PurePath

from svod.language.text import Text, shorten

_CONTROL = re.compile("[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff]")


def printable(words: str) -> str:
    """Users' text with its control characters spelt out, so that it cannot steer a terminal or forge a line."""
    return _CONTROL.sub(lambda match: match[0].encode("unicode_escape").decode("ascii"), words)


@dataclass(frozen=True)
class Place:
    """Lines and columns count from 1; 0 means that there is none."""

    file: str = ""
    line: int = 0
    column: int = 0
    # None outside tables. A CSV file is one sheet with no name.
    sheet: str | None = None
    # The field that the cell's column holds, and the heading that the user gave it.
    heading: tuple[str, str] = field(default=("", ""), compare=False)

    def name_of(self, key: str) -> Text:
        """Keys are English, so Russian text calls a field what its column does."""
        return Text(key, f"«{shorten(self.heading[1], 40)}»" if key and key == self.heading[0] else key)

    def position(self) -> Text:
        """Where in its file it is: a line, or a sheet and a cell."""
        parts = [Text("sheet ", "лист ") + Text.same(shorten(self.sheet))] if self.sheet and self.sheet.strip() else []
        if self.sheet is not None and self.line and self.column:
            parts.append(Text("cell ", "ячейка ") + Text.same(f"{column_letters(self.column)}{self.line}"))
        elif self.line:
            parts.append(Text("line " if self.sheet is None else "row ", "строка ") + Text.same(str(self.line)))
        return Text(", ".join(part.en for part in parts), ", ".join(part.ru for part in parts))

    def citation(self) -> Text:
        """The position, and for a table its file too, since a design may have several."""
        return self.position() if self.sheet is None else Text.same(f"{PurePath(self.file).name}, ") + self.position()


def column_letters(column: int) -> str:
    """1 is A, and 27 is AA."""
    rest, letter = divmod(column - 1, 26)
    return (column_letters(rest) if rest else "") + chr(ord("A") + letter)


@dataclass(frozen=True, slots=True)
class Problem:
    place: Place
    message: Text
    hint: Text | None = None
    member: str = ""
    field: str = ""
    # The line of the file, and how many of its characters to underline from `place.column`.
    excerpt: str = ""
    width: int = 1

    def render(self, lang: str = "en") -> str:
        place = self.place
        position = list(filter(None, (place.file, place.position()[lang])))
        if self.excerpt:
            position.append(Text("column ", "столбец ")[lang] + str(place.column))
        member = Text("member ", "элемент ")[lang] + shorten(self.member) if self.member else ""
        parts = (", ".join(position), member, place.name_of(shorten(self.field))[lang], self.message[lang])
        lines = [": ".join(filter(None, parts))]
        if self.excerpt:
            start = max(0, place.column - 80)
            shown = self.excerpt[start : start + 140].replace("\t", " ")
            indent = place.column - 1 - start
            lines += [f"    {shown}", f"    {' ' * indent}{'^' * max(1, min(self.width, len(shown) - indent))}"]
        if self.hint:
            lines.append(f"  {self.hint[lang]}")
        return "\n".join(map(printable, lines))


class InputError(ValueError):
    """A design, a clause file or an option cannot be read. The message lists every problem found."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        unique = dict.fromkeys(problems)
        self.problems = tuple(sorted(unique, key=lambda one: (one.place.file, one.place.sheet or "", one.place.line)))
        super().__init__(self.problems)

    def __str__(self) -> str:
        return self.render()

    def render(self, lang: str = "en") -> str:
        return "\n".join(problem.render(lang) for problem in self.problems)


def refusal(place: Place, message: Text, hint: Text | None = None) -> InputError:
    return InputError([Problem(place, message, hint)])
