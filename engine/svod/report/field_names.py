"""What a report calls a field: its key, or for a workbook checked in Russian the heading of its column."""

from collections.abc import Iterable
from dataclasses import dataclass

from svod.base.model import MEMBER, Chain, Field
from svod.design.schema import Schema, schema_of
from svod.evaluate.evaluator import Evaluator
from svod.language.text import short_title
from svod.tables.headings import forms, vocabulary_of


@dataclass(frozen=True, slots=True)
class FieldNames:
    # None where the members come from a design file, whose author writes the keys.
    schema: Schema | None = None
    # Of the rule that asks, since a lap and a member both have a `length`.
    chain: Chain = ()

    @classmethod
    def of(cls, evaluator: Evaluator, chain: Chain) -> "FieldNames":
        members = evaluator.frame.members
        is_tabular = members and members[0].own.place.sheet is not None
        return cls(schema_of(evaluator.program.base) if is_tabular else None, chain)

    def are_headings(self, lang: str) -> bool:
        return self.schema is not None and lang == "ru"

    def write(self, keys: Iterable[str], lang: str) -> str:
        return ", ".join(self._heading(key, self.schema) if self.schema and lang == "ru" else key for key in keys)

    def _heading(self, key: str, schema: Schema) -> str:
        vocabulary = vocabulary_of(schema)
        if key in schema.lists:
            return f"строки на листе «{vocabulary.sheet_of(key).ru}»"
        tables = {MEMBER: vocabulary.members} | {one.name: vocabulary.lists[name] for name, one in schema.lists.items()}
        owners = (entity for entity in (*reversed(self.chain), *tables) if entity in tables)
        owner = next((entity for entity in owners if key in schema.keys[entity]), None)
        if owner is None:
            return key
        heading = tables[owner].russian(key)
        # The key in brackets is needed only where the words alone are not read as this field.
        read = tables[owner].read(words := heading.removesuffix(f" [{key}]"))
        return f"«{words if read and read.key == key else heading}»"


def brief_title(field: Field, lang: str) -> str:
    """Without the hints on how to write it. In Russian, a member's field goes as its column is usually headed."""
    listed = forms()["columns"]["member"].get(field.key, []) if lang == "ru" and field.entity == MEMBER else []
    if words := next((one for one in listed if not one.isascii()), ""):
        return words[:1].lower() + words[1:]
    return short_title(field.title, lang) or field.key
