"""YAML as located text.

No value is guessed at: `10.10`, `010` and `no` stay as written, and a repeated key is a problem.
The tree is built from the parser's events without recursion, so that the limits hold before any harm is done.
"""

import numbers
import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Any

import yaml

from svod.files.problems import InputError, Place, Problem, refusal
from svod.language.text import Text, shorten

MAX_DEPTH = 32
# Aliases may add this many values to those that are written out.
MAX_ALIASED_VALUES = 2_000_000

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
# Indentation and the gap after a key, where text pasted from a page or from Word has no-break spaces.
_LAYOUT = re.compile(r"^[ \xa0-]*(\w+:[ \xa0]*)?", re.MULTILINE)
_NULLS = ("", "~", "null", "Null", "NULL")
_STANDARD_TAGS = {f"tag:yaml.org,2002:{name}" for name in ("str", "int", "float", "bool", "seq", "map")}
_TOO_DEEP = Text(f"nested more than {MAX_DEPTH} levels deep", f"вложенность больше {MAX_DEPTH} уровней")
_TOO_MANY = Text(
    f"aliases expand to more than {MAX_ALIASED_VALUES} values",
    f"ссылки (aliases) разворачиваются более чем в {MAX_ALIASED_VALUES} значений",
)
_SYNTAX_HINT = Text(
    "Check the brackets and the indentation (spaces, no tabs). Quote a value that holds : # { [ or starts with @ * %.",
    "Проверьте скобки и отступы (без табуляции). Значение со знаками : # { [ или с @ * % в начале берите в кавычки.",
)


@dataclass(slots=True)
class Scalar:
    place: Place
    # Empty when no value is written.
    text: str


@dataclass(slots=True)
class Items:
    place: Place
    items: list["Tree"] = field(default_factory=list)


@dataclass(slots=True)
class Pairs:
    place: Place
    values: dict[str, "Tree"] = field(default_factory=dict)
    keys: dict[str, Place] = field(default_factory=dict)


Tree = Scalar | Items | Pairs


def is_empty(tree: Tree | None) -> bool:
    return tree is None or (isinstance(tree, Scalar) and not tree.text)


def parse_yaml(text: str, file: str, problems: list[Problem]) -> Tree:
    """Repeated keys are added to `problems`; what stops the reading is raised."""
    builder = _Builder(file, problems)
    text = _LAYOUT.sub(lambda match: match[0].replace("\xa0", " "), text) if "\xa0" in text else text
    try:
        for event in yaml.parse(text, _LOADER):
            builder.take(event)
    except yaml.YAMLError as error:
        raise InputError([*problems, _syntax_problem(error, text, file)]) from None
    return builder.root or Scalar(Place(file), "")


def _syntax_problem(error: yaml.YAMLError, text: str, file: str) -> Problem:
    if isinstance(error, yaml.MarkedYAMLError) and error.problem_mark:
        mark, cause = error.problem_mark, error.problem or ""
        if error.context_mark and error.context_mark.line != mark.line:
            cause += f" ({error.context}, line {error.context_mark.line + 1})"
        line, column = mark.line, mark.column
    else:
        offset = next((at for at, char in enumerate(text) if not (char.isprintable() or char.isspace())), 0)
        line, column = text.count("\n", 0, offset), offset - text.rfind("\n", 0, offset) - 1
        cause = str(error).splitlines()[0]
    excerpt = (*text.split("\n")[line : line + 1], "")[0]
    message = Text(f"not valid YAML: {cause}", f"нарушен синтаксис YAML: {cause}")
    return Problem(Place(file, line + 1, column + 1), message, _SYNTAX_HINT, excerpt=excerpt)


@dataclass(slots=True)
class _Open:
    """A list or mapping whose end has not come yet."""

    tree: Items | Pairs
    anchor: str | None
    size: int = 1
    key: Scalar | None = None
    merged: list[Tree] = field(default_factory=list)


class _Builder:
    def __init__(self, file: str, problems: list[Problem]) -> None:
        self.file, self.problems = file, problems
        self.root: Tree | None = None
        self.stack: list[_Open] = []
        self.anchors: dict[str, tuple[Tree, int]] = {}
        self.aliased = 0

    def take(self, event: Any) -> None:
        if isinstance(event, yaml.CollectionEndEvent):
            done = self.stack.pop()
            if isinstance(done.tree, Pairs):
                _merge(done.tree, done.merged)
            self._add(done.tree, done.size, done.anchor)
        elif isinstance(event, yaml.NodeEvent) and (mark := event.start_mark):
            self._open(event, Place(self.file, mark.line + 1, mark.column + 1))

    def _open(self, event: Any, place: Place) -> None:
        if isinstance(event, yaml.AliasEvent):
            self._alias(str(event.anchor), place)
        elif event.tag and event.tag not in _STANDARD_TAGS:
            tag = shorten(event.tag)
            raise refusal(place, Text(f"the YAML tag {tag} is not allowed", f"тег YAML {tag} недопустим"))
        elif isinstance(event, yaml.ScalarEvent):
            blank = not event.style and event.value in _NULLS
            self._add(Scalar(place, "" if blank else event.value.strip()), 1, event.anchor)
        elif len(self.stack) >= MAX_DEPTH:
            raise refusal(place, _TOO_DEEP)
        else:
            tree = Items(place) if isinstance(event, yaml.SequenceStartEvent) else Pairs(place)
            self.stack.append(_Open(tree, event.anchor))

    def _alias(self, anchor: str, place: Place) -> None:
        if anchor not in self.anchors:
            name = shorten(anchor)
            raise refusal(
                place, Text(f"no anchor &{name} is complete above this", f"выше нет завершённой метки &{name}")
            )
        tree, size = self.anchors[anchor]
        self.aliased += size
        if self.aliased > MAX_ALIASED_VALUES:
            raise refusal(place, _TOO_MANY)
        self._add(tree, size, None)

    def _add(self, tree: Tree, size: int, anchor: str | None) -> None:
        if anchor:
            self.anchors[anchor] = (tree, size)
        if not self.stack:
            self._finish(tree)
            return
        parent = self.stack[-1]
        parent.size += size
        if isinstance(parent.tree, Items):
            parent.tree.items.append(tree)
        elif parent.key is None:
            if not isinstance(tree, Scalar):
                raise refusal(tree.place, Text("a key must be plain text", "ключ должен быть простым текстом"))
            parent.key = tree
        else:
            key, parent.key = parent.key, None
            if key.text == "<<":
                parent.merged += tree.items if isinstance(tree, Items) else [tree]
            else:
                _set(parent.tree, key, tree, self.problems)

    def _finish(self, tree: Tree) -> None:
        if is_empty(self.root):
            self.root = tree
        elif not is_empty(tree):
            raise refusal(
                tree.place,
                Text("a second YAML document starts here", "здесь начинается второй документ YAML"),
                Text('Remove the "---" above and join the two.', "Уберите «---» выше и объедините части."),
            )


def _set(pairs: Pairs, key: Scalar, value: Tree, problems: list[Problem]) -> None:
    if key.text in pairs.values:
        first, owner = pairs.keys[key.text].line, pairs.values.get("id")
        message = Text(
            f"duplicate key, first given on line {first}", f"ключ повторяется, он уже задан в строке {first}"
        )
        hint = Text("Keep one of the two.", "Оставьте одно из двух значений.")
        problems.append(Problem(key.place, message, hint, owner.text if isinstance(owner, Scalar) else "", key.text))
    else:
        pairs.values[key.text], pairs.keys[key.text] = value, key.place


def _merge(pairs: Pairs, sources: list[Tree]) -> None:
    for source in sources:
        if not isinstance(source, Pairs):
            raise refusal(source.place, Text('"<<" needs a mapping', "после «<<» нужен набор полей"))
        for key, value in source.values.items():
            if key not in pairs.values:
                pairs.values[key], pairs.keys[key] = value, source.keys[key]


def from_python(data: object, problems: list[Problem]) -> Tree:
    """The tree of a design given as Python mappings and lists."""
    place = Place()
    seen: set[int] = set()
    repeated = 0

    def convert(value: object, depth: int) -> Tree:
        nonlocal repeated
        if not isinstance(value, Mapping | list | tuple):
            return Scalar(place, _as_text(value))
        repeated += len(value) + 1 if id(value) in seen else 0
        seen.add(id(value))
        if depth >= MAX_DEPTH or repeated > MAX_ALIASED_VALUES:
            raise refusal(place, _TOO_DEEP if depth >= MAX_DEPTH else _TOO_MANY)
        if not isinstance(value, Mapping):
            return Items(place, [convert(item, depth + 1) for item in value])
        pairs = Pairs(place)
        for key, item in value.items():
            _set(pairs, Scalar(place, str(key).strip()), convert(item, depth + 1), problems)
        return pairs

    return convert(data, 0)


def _as_text(value: object) -> str:
    if value is None:
        return ""
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, int):
        # str() refuses very long integers.
        return str(Decimal(value))
    return (
        repr(float(value))
        if isinstance(value, numbers.Real) and not isinstance(value, numbers.Integral)
        else str(value).strip()
    )
