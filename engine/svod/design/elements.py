"""Which finite elements a member stands for: `1-4, 17`, or with a section of each, `1-4/2, 17/1`."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from svod.design.values import BadValue
from svod.language.text import Text, shorten

ANY_SECTION = 0
_SPAN = re.compile(r"([0-9]{1,9})(?:-([0-9]{1,9}))?(?:/([1-9][0-9]{0,2}))?")
_JOINT = re.compile(r"\s*(?:[-−–—‑…]|\.{2,3})\s*")
_SHOWN = 12


class Span(NamedTuple):
    first: int
    last: int
    section: int = ANY_SECTION

    def __str__(self) -> str:
        return f"{self.first}{f'-{self.last}' * (self.last > self.first)}{f'/{self.section}' * bool(self.section)}"


def read_spans(text: str) -> tuple[Span, ...]:
    if text.isdecimal() and len(text) < 10:
        return (Span(int(text), int(text)),)
    spans = []
    for word in filter(None, re.split(r"[\s,;]+", _JOINT.sub("-", text))):
        match = _SPAN.fullmatch(word)
        if not match or int(match[1]) > int(match[2] or match[1]):
            shown = shorten(word)
            raise BadValue(
                Text(f'"{shown}" is not a number or a range', f"«{shown}» не номер и не диапазон номеров"),
                Text("For example: 1-4, 17.", "Например: 1-4, 17."),
            )
        spans.append(Span(int(match[1]), int(match[2] or match[1]), int(match[3] or ANY_SECTION)))
    return tuple(spans)


def spans_of(numbers: Iterable[int]) -> list[Span]:
    """Of numbers in rising order."""
    spans: list[Span] = []
    for number in numbers:
        if spans and spans[-1].last + 1 == number:
            spans[-1] = Span(spans[-1].first, number)
        else:
            spans.append(Span(number, number))
    return spans


def listing(items: Iterable[object]) -> str:
    """The first few, and how many more there are."""
    words = [shorten(str(item)) for item in items]
    return ", ".join(words[:_SHOWN]) + f", … (+{len(words) - _SHOWN})" * (len(words) > _SHOWN)
