"""A design file, or the same as Python data, to a design."""

import hashlib
import json
from collections.abc import Mapping
from pathlib import Path

from svod.base.model import Base
from svod.design.members import MemberReader, Schema
from svod.design.model import Design
from svod.files.problems import InputError, Place, Problem
from svod.files.storage import decode, read_bytes
from svod.files.yaml_tree import Items, Pairs, Scalar, Tree, from_python, is_empty, parse_yaml
from svod.language.text import Text, shorten, suggestion

FORMAT = 1

_KEYS = ("format", "project", "codes", "compression", "defaults", "members")
_START = Text(
    '"svod init design.yaml" writes a file to start from.', "Образец файла создаёт команда «svod init design.yaml»."
)
_FIELDS_EXPECTED = Text('"field: value" pairs are expected', "ожидаются пары «поле: значение»")


def read_design(source: Path | Mapping[str, object], base: Base) -> Design:
    """Raises when nothing can be read; otherwise the faults are in the design's `problems`."""
    design = Design(str(source) if isinstance(source, Path) else "")
    if isinstance(source, Path):
        content = read_bytes(source)
        design.digest = hashlib.sha256(content).hexdigest()
        tree = parse_yaml(decode(content, design.file, design.warnings), design.file, design.problems)
    else:
        tree = from_python(source, design.problems)
        design.digest = _digest_of(source)
    return fill_design(design, tree, Schema(base))


def _digest_of(data: Mapping[str, object]) -> str:
    """Of the data as JSON. Where JSON cannot hold a key or a number, of its tree."""
    try:
        content = json.dumps(data, default=lambda one: dict(one) if isinstance(one, Mapping) else str(one)).encode()
    except (TypeError, ValueError):
        content = repr(from_python(data, [])).encode(errors="backslashreplace")
    return hashlib.sha256(content).hexdigest()


def fill_design(design: Design, tree: Tree, schema: Schema) -> Design:
    if not isinstance(tree, Pairs):
        message = Text(
            'this is not a design: it needs a list of "members"', "это не файл проекта: нужен список «members»"
        )
        raise InputError([Problem(Place(design.file), message, _START)])
    header = _Header(tree, design.problems)
    header.check_format()
    header.check_keys()
    design.project = header.text("project")
    design.codes, design.codes_place = header.codes(), tree.keys.get("codes", Place(design.file))
    reader = MemberReader(schema, header.defaults(), header.flips_axial(), design.problems)
    seen: dict[str, Place] = {}
    for number, item in enumerate(header.members(), 1):
        if not isinstance(item, Pairs):
            design.problems.append(Problem(item.place, _FIELDS_EXPECTED, _START, member=f"#{number}"))
            continue
        member, name = reader.read(item, number), item.values.get("id")
        if isinstance(name, Scalar) and name.text:
            if name.text in seen:
                design.problems.append(_duplicate(name, seen[name.text]))
            seen.setdefault(name.text, name.place)
        if member:
            design.members.append(member)
    return design


def _duplicate(name: Scalar, first: Place) -> Problem:
    where = Text(f", first used on line {first.line}", f", оно уже есть в строке {first.line}")
    hint = Text(
        'Give each section its own id; sections of one beam can share a "mark".',
        "Дайте каждому сечению своё имя; сечения одной балки можно объединить полем «mark».",
    )
    message = Text("duplicate id", "имя повторяется")
    return Problem(name.place, message + where if first.line else message, hint, name.text, "id")


class _Header:
    def __init__(self, pairs: Pairs, problems: list[Problem]) -> None:
        self.pairs, self.problems = pairs, problems

    def _fault(self, key: str, message: Text, hint: Text | None) -> None:
        self.problems.append(Problem(self.pairs.keys.get(key, self.pairs.place), message, hint, field=key))

    def text(self, key: str) -> str:
        tree = self.pairs.values.get(key)
        if tree is None or isinstance(tree, Scalar):
            return tree.text if tree else ""
        self._fault(
            key,
            Text("one value is expected", "нужно одно значение"),
            Text("Put it in quotes.", "Возьмите его в кавычки."),
        )
        return ""

    def check_format(self) -> None:
        """Nothing else is reported of a newer format, since its fields may be right."""
        written = shorten(self.text("format"))
        if written in ("", str(FORMAT), f"{FORMAT}.0"):
            return
        message = Text(f'"{written}" is not a format number', f"«{written}» не номер формата")
        hint = Text(f"Write format: {FORMAT}.", f"Укажите format: {FORMAT}.")
        if written.isdecimal() and int(written) > FORMAT:
            message = Text(
                f"format {written} is newer than this svod reads ({FORMAT})",
                f"формат {written} новее того, который читает эта версия svod ({FORMAT})",
            )
            hint = Text("Upgrade svod.", "Обновите svod.")
            raise InputError([Problem(self.pairs.keys["format"], message, hint, field="format")])
        self._fault("format", message, hint)

    def check_keys(self) -> None:
        for key in self.pairs.keys:
            if key not in _KEYS:
                self._fault(key, Text("unknown field", "неизвестное поле"), suggestion(key, _KEYS))

    def codes(self) -> tuple[str, ...]:
        tree = self.pairs.values.get("codes")
        items = tree.items if isinstance(tree, Items) else [] if tree is None or is_empty(tree) else [tree]
        if (isinstance(tree, Items) and not items) or any(
            not isinstance(item, Scalar) or not item.text for item in items
        ):
            self._fault(
                "codes", Text("a list of codes is expected", "нужен список документов"), Text.same("codes: [sp63-2012]")
            )
        written = ",".join(item.text for item in items if isinstance(item, Scalar))
        return split_list(written)

    def flips_axial(self) -> bool:
        sign = self.text("compression")
        if sign not in ("", "positive", "negative"):
            message = Text(f'unknown value "{shorten(sign)}"', f"недопустимое значение «{shorten(sign)}»")
            self._fault("compression", message, suggestion(sign, ("positive", "negative")))
        return sign == "negative"

    def defaults(self) -> Pairs:
        tree = self.pairs.values.get("defaults")
        if not (isinstance(tree, Pairs) or is_empty(tree)):
            self._fault("defaults", _FIELDS_EXPECTED, Text.same("defaults: {concrete: B25, steel: A500}"))
        return tree if isinstance(tree, Pairs) else Pairs(self.pairs.place)

    def members(self) -> list[Tree]:
        tree = self.pairs.values.get("members")
        if isinstance(tree, Items):
            return tree.items
        self._fault("members", Text("a list of members is expected", "нужен список элементов"), _START)
        return []


def split_list(written: str) -> tuple[str, ...]:
    return tuple(filter(None, (word.strip() for word in written.split(","))))
