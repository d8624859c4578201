"""JSON Schemas for editors. The design's comes from the clause base, and a clause file's from its reader."""

from collections.abc import Collection, Iterable, Iterator
from typing import Any

from svod.base.model import MEMBER, Base, Document, Field, Formula
from svod.base.reading import read_clause, read_lists
from svod.base.schema import Section, Source
from svod.design import accepted
from svod.design.header import FORMAT, SIGNS
from svod.design.schema import ELEMENTS, LABEL_TITLES, Schema, schema_of
from svod.design.values import CONDITIONS
from svod.files.problems import Place
from svod.files.yaml_tree import Scalar, Tree
from svod.language.text import Text
from svod.language.tree import Option
from svod.tables import force_entry

Json = dict[str, Any]

_DRAFT = {"$schema": "http://json-schema.org/draft-07/schema#"}
_SCALAR: Json = {"type": ["string", "number", "boolean", "null"]}
_TEXT: Json = {"anyOf": [_SCALAR, {"type": "object", "properties": {"en": _SCALAR, "ru": _SCALAR}}]}


def _object(properties: Json, required: Iterable[str] = ()) -> Json:
    needed = list(required)
    return {"type": "object", "properties": properties, "additionalProperties": False} | (
        {"required": needed} if needed else {}
    )


def _several(item: Json) -> Json:
    """A list, or one value standing for a list of one."""
    return {
        "if": {"type": "array"},
        "then": {"type": "array", "items": item},
        "else": {"anyOf": [item, {"type": "null"}]},
    }


def _choice(options: Iterable[Option]) -> Json:
    spellings = (word for one in options for word in (one.name, one.title.en, one.title.ru, *one.spellings))
    words = list(dict.fromkeys(spellings))
    return {"enum": [*words, *(int(word) for word in words if word.isdecimal()), None]}


def _field(declared: Field, lang: str) -> Json:
    kind = declared.kind
    unit = f", {kind.unit.name[lang]}" if kind.unit and kind.unit.name[lang] and not declared.notation else ""
    about = {"description": (declared.title[lang] if declared.title else declared.key) + unit}
    if declared.notation:
        return about | _SCALAR | ({"examples": [one.name for one in kind.options]} if kind.options else {})
    if kind.category == "option":
        return about | _choice(kind.options)
    if kind.category == "condition":
        return about | {"enum": [True, False, *CONDITIONS, None]}
    lowest, highest = declared.bounds
    bounds = {"exclusiveMinimum": 0} if lowest is None else {"minimum": lowest}
    # A string is a number with its unit.
    return about | {"type": ["number", "string", "null"]} | bounds | ({} if highest is None else {"maximum": highest})


def _member(schema: Schema, lang: str, labels: Iterable[str]) -> Json:
    def own(entity: str, names: Iterable[str]) -> Json:
        named = {
            key: {"description": LABEL_TITLES[key][lang]} | (_several(_SCALAR) if key == ELEMENTS else _SCALAR)
            for key in names
        }
        return named | {key: _field(declared, lang) for key, declared in schema.keys[entity].items()}

    return own(MEMBER, labels) | {
        key: {"description": entity.title[lang]}
        | _several(_object(own(entity.name, ["name"]), (one.key for one in schema.required[entity.name])))
        for key, entity in schema.lists.items()
    }


def design_schema(base: Base, lang: str) -> Json:
    schema = schema_of(base)
    entry = {
        key: {"description": about[lang]}
        | (_choice(options) if (options := force_entry.options_of(key, schema)) else {})
        for key, about in force_entry.KEYS.items()
    }
    table = _object({"file": {"type": "string"}, "holds": {"enum": ["members", *schema.lists]}}, ["file"])
    properties = {
        "format": {"enum": [FORMAT]},
        "project": _SCALAR,
        "codes": _several({"type": "string", "examples": list(base.documents)}),
        "compression": _choice(SIGNS),
        "defaults": _object(_member(schema, lang, ["mark"])) | {"type": ["object", "null"]},
        "members": {"type": "array", "items": _object(_member(schema, lang, ["id", "mark", ELEMENTS]), ["id"])},
        "tables": _several({"anyOf": [{"type": "string"}, table]}),
        "forces": _several({"anyOf": [{"type": "string"}, _object(entry, ["file"])]}),
        accepted.ACCEPTED: _several(_object(dict.fromkeys(accepted.KEYS, _SCALAR), accepted.REQUIRED)),
    }
    title = Text("svod design file", "Файл проекта svod")[lang]
    return (
        _DRAFT
        | {"title": title}
        | _object(properties)
        | {"anyOf": [{"required": ["members"]}, {"required": ["tables"]}]}
    )


def clause_schema(base: Base, lang: str) -> Json:
    """What a firm's file must hold, and what a shipped one may hold besides."""
    recorder = _Recorder()
    for builtin in (True, False):
        recorder.required.clear()
        read_clause(recorder, Document("", "", Text.same(""), Text.same(""), Place(), builtin=builtin), base)
    read_lists(recorder, Base())
    member = {"$ref": "#/definitions/member"}
    results = {"type": "object", "additionalProperties": _SCALAR}
    properties = recorder.schema()["properties"] | {
        "options": {"type": "object"},
        "example_member": member,
        "examples": _several(_object({"given": member, "expect": results, "values": results, "working": _TEXT})),
    }
    definitions = {"member": _object(_member(schema_of(base), lang, ["id", "mark"]))}
    title = Text("svod clause file", "Файл пункта svod")[lang]
    return _DRAFT | {"title": title} | _object(properties, recorder.required) | {"definitions": definitions}


class _Recorder(Section):
    """An empty mapping that notes each key that is asked of it, and as what."""

    def __init__(self) -> None:
        super().__init__(None, Source("", []), Place())
        self.kinds, self.required = Json(), dict[str, None]()
        self.parts: dict[str, _Recorder] = {}

    def schema(self) -> Json:
        named = {
            key: {"type": ["object", "null"], "additionalProperties": _several(part.schema())}
            for key, part in self.parts.items()
        }
        # What is required of an entry may depend on its other keys, so `svod verify` is left to tell.
        return _object({key: {} for key in self.asked} | self.kinds | named)

    def get(self, key: str, required: bool = False) -> Tree | None:
        self.asked.append(key)
        if required:
            self.required[key] = None
        return None

    def scalar(self, key: str, required: bool = False) -> Scalar | None:
        self.kinds[key] = _SCALAR
        return super().scalar(key, required)

    def word(self, key: str, required: bool = False, among: Collection[str] | None = None) -> str:
        self.scalar(key, required)
        if among is not None:
            self.kinds[key] = {"enum": list(among)}
        return ""

    def words(self, key: str, among: Collection[str] | None = None) -> tuple[str, ...]:
        self.kinds[key] = _several(_SCALAR if among is None else {"enum": list(among)})
        return ()

    def flag(self, key: str) -> bool:
        self.kinds[key] = {"type": "boolean"}
        return False

    def text(self, key: str, required: bool = False) -> Text | None:
        self.kinds[key] = _TEXT
        return super().text(key, required)

    def formula(self, key: str, required: bool = False) -> Formula | None:
        self.scalar(key, required)
        return None

    def entries(self, key: str) -> Iterator[tuple[str, Section]]:
        yield key, self.parts.setdefault(key, _Recorder())
