"""Typed access to a mapping in a clause file. A key that nobody asks for is a fault."""

import math
import re
from collections.abc import Collection, Iterator
from dataclasses import replace

from svod.base.model import Formula
from svod.files.problems import Place, Problem
from svod.files.yaml_tree import Items, Pairs, Scalar, Tree, is_empty
from svod.language.text import Text, shorten, suggestion

_NAME = re.compile(r"[^\W\d]\w*")


class Source:
    """One file being read: its lines, and where its faults go."""

    def __init__(self, text: str, problems: list[Problem]) -> None:
        self.lines, self.problems = text.split("\n"), problems

    def fault(self, place: Place, message: Text, hint: Text | None = None) -> None:
        self.problems.append(self.with_excerpt(Problem(place, message, hint)))

    def with_excerpt(self, problem: Problem) -> Problem:
        if problem.excerpt or not 0 < problem.place.line <= len(self.lines):
            return problem
        line = self.lines[problem.place.line - 1]
        word = re.match(r"[^\s:,\]}]*", line[problem.place.column - 1 :])
        return replace(problem, excerpt=line, width=len(word[0]) if word else 1)

    def number(self, scalar: Scalar) -> float:
        try:
            value = float(scalar.text)
        except ValueError:
            value = math.nan
        if not math.isfinite(value):
            shown = shorten(scalar.text)
            self.fault(scalar.place, Text(f'"{shown}" is not a number', f"«{shown}» не число"))
        return value


class Section:
    def __init__(self, tree: Tree | None, source: Source, place: Place) -> None:
        self.source, self.place = source, place
        self.pairs = tree if isinstance(tree, Pairs) else Pairs(place)
        self.asked: list[str] = []
        self.sound = is_empty(tree) or isinstance(tree, Pairs)
        if tree and not self.sound:
            source.fault(tree.place, Text('"key: value" pairs are expected', "ожидаются пары «ключ: значение»"))

    def get(self, key: str, required: bool = False) -> Tree | None:
        self.asked.append(key)
        tree = self.pairs.values.get(key)
        if not is_empty(tree):
            return tree
        if required and self.sound:
            self.source.fault(self.place, Text(f'"{key}" is missing', f"не задано «{key}»"))
        return None

    def scalar(self, key: str, required: bool = False) -> Scalar | None:
        tree = self.get(key, required)
        if tree is None or isinstance(tree, Scalar):
            return tree
        self.source.fault(
            tree.place,
            Text(f'"{key}" must be a single value', f"«{key}» должно быть одним значением"),
            Text("Put it in quotes.", "Возьмите его в кавычки."),
        )
        return None

    def word(self, key: str, required: bool = False, among: Collection[str] | None = None) -> str:
        scalar = self.scalar(key, required)
        return self._among(scalar, key, among) if scalar else ""

    def words(self, key: str, among: Collection[str] | None = None) -> tuple[str, ...]:
        return tuple(filter(None, (self._among(scalar, key, among) for scalar in self.scalars(key))))

    def _among(self, scalar: Scalar, key: str, among: Collection[str] | None) -> str:
        if among is None or scalar.text in among:
            return scalar.text
        shown = shorten(scalar.text)
        message = Text(f'"{key}" cannot be "{shown}"', f"«{key}» не может быть «{shown}»")
        self.source.fault(scalar.place, message, suggestion(scalar.text, among))
        return ""

    def items(self, key: str) -> list[Tree]:
        """A list, or one value standing for a list of one."""
        tree = self.get(key)
        return [] if tree is None else tree.items if isinstance(tree, Items) else [tree]

    def scalars(self, key: str) -> list[Scalar]:
        items = self.items(key)
        for item in items:
            if not isinstance(item, Scalar):
                self.source.fault(item.place, Text("a single value is expected", "ожидается одно значение"))
        return [item for item in items if isinstance(item, Scalar)]

    def flag(self, key: str) -> bool:
        return self.word(key, among=("true", "false")) == "true"

    def number(self, key: str) -> float | None:
        scalar = self.scalar(key)
        return self.source.number(scalar) if scalar else None

    def text(self, key: str, required: bool = False) -> Text | None:
        """`{en: …, ru: …}`; either one alone, or a plain string, serves both languages."""
        tree = self.get(key, required)
        if tree is None or isinstance(tree, Scalar):
            return Text.same(tree.text) if tree else None
        return Section(tree, self.source, tree.place).as_text()

    def as_text(self) -> Text:
        en, ru = self.word("en"), self.word("ru")
        self.close(Text("A text that holds a comma needs quotes.", "Текст с запятой нужно взять в кавычки."))
        return Text(en or ru, ru or en)

    def formula(self, key: str, required: bool = False) -> Formula | None:
        scalar = self.scalar(key, required)
        if scalar is None:
            return None
        lines: list[str] = []
        remaining = len("".join(scalar.text.split())) + scalar.place.column + 8
        for line in self.source.lines[scalar.place.line - 1 :]:
            lines.append(line)
            if (remaining := remaining - len("".join(line.split()))) < 0:
                break
        return Formula(scalar.text, scalar.place, tuple(lines))

    def required_formula(self, key: str) -> Formula:
        return self.formula(key, required=True) or Formula("", self.place, ())

    def section(self, key: str) -> "Section":
        return Section(self.get(key), self.source, self.pairs.keys.get(key, self.place))

    def entries(self, key: str) -> Iterator[tuple[str, "Section"]]:
        """The named sections under a key, each closed after use. A name may hold a list of them."""
        listed = self.section(key).pairs
        for name, tree in listed.values.items():
            if not _NAME.fullmatch(name):
                message = Text(f'"{shorten(name)}" cannot be a name', f"«{shorten(name)}» не может быть именем")
                hint = Text("Use letters, digits and _.", "Используйте буквы, цифры и знак _.")
                self.source.fault(listed.keys[name], message, hint)
                continue
            for item in tree.items if isinstance(tree, Items) else [tree]:
                entry = Section(item, self.source, listed.keys[name] if item is tree else item.place)
                yield name, entry
                entry.close()

    def close(self, hint: Text | None = None) -> None:
        for key, place in self.pairs.keys.items():
            if key not in self.asked:
                message = Text(f'unknown key "{shorten(key)}"', f"неизвестный ключ «{shorten(key)}»")
                self.source.fault(place, message, hint or suggestion(key, dict.fromkeys(self.asked)))
                self.asked.append(key)
