"""What the heading of a column, or the name of a sheet, means."""

import re
from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from difflib import get_close_matches
from functools import cache, lru_cache
from pathlib import Path
from typing import Any

import yaml

from svod.base.model import MEMBER, Entity, Field
from svod.design.schema import Schema
from svod.language.text import LANGUAGES, LOOKALIKES, Text, capitalised, short_title
from svod.language.units import parse_unit

LONG = "_long"
_SEPARATED = re.compile(r"(.+?)\s*(?:,\s*([^,]+)|\(([^()]*)\)|\[([^\[\]]*)\])")
_LAST_WORD = re.compile(r"(.+)[ _](\S+)")
_KEY_IN_BRACKETS = re.compile(r".*\[(\w+)\]")
_ASIDE = re.compile(r",| \(")
_LONGEST = 200


@cache
def forms() -> dict[str, Any]:
    text = Path(__file__).with_name("forms.yaml").read_text(encoding="utf-8")
    return dict(yaml.load(text, getattr(yaml, "CBaseLoader", yaml.BaseLoader)))


def fold(words: str) -> str:
    return re.sub(r"[\s_.,:*()-]", "", words.upper().replace("Ё", "Е").replace("У", "Y").translate(LOOKALIKES))


@dataclass(frozen=True, slots=True)
class Heading:
    key: str
    # As written; it may be no unit at all.
    unit: str = ""


class Headings:
    """The columns that one kind of table may have."""

    def __init__(self, fields: Mapping[str, Field], *listed: Mapping[str, list[str]], also: Iterable[str] = ()) -> None:
        self.fields = fields
        self.keys = dict.fromkeys([*also, *fields])
        self.forms = {key: [form for part in reversed(listed) for form in part.get(key, ())] for key in self.keys}
        for key in fields:
            if (whole := key.removesuffix(LONG)) != key and whole in fields:
                self.forms[key] += [f"{one} {end}" for one in (whole, *self.forms[whole]) for end in forms()["long"]]
        titles = [(key, short_title(one.title, lang)) for key, one in fields.items() for lang in LANGUAGES]
        self._meanings: dict[str, dict[str, str]] = {}
        # Later ones win: a key over a listed form, and that over a title.
        for spellings in (
            [(key, title.partition(",")[0]) for key, title in titles],
            titles,
            [(key, form) for key, own in self.forms.items() for form in own],
            [(key, key) for key in self.keys],
        ):
            level: dict[str, dict[str, str]] = defaultdict(dict)
            for key, spelling in spellings:
                level[fold(spelling)][key] = spelling
            self._meanings |= level
        self.read = cache(self._read)

    def _key(self, name: str) -> str:
        meanings = self._meanings.get(fold(name), {})
        if len(meanings) > 1:
            # Only letter case tells Q from q.
            meanings = {key: one for key, one in meanings.items() if one[0].isupper() == name.lstrip()[:1].isupper()}
        if len(meanings) == 1:
            return next(iter(meanings))
        if (marked := _KEY_IN_BRACKETS.fullmatch(name)) and marked[1] in self.keys:
            return marked[1]
        # "Ширина b" names its field twice.
        parts = _LAST_WORD.fullmatch(name) or _SEPARATED.fullmatch(name)
        if parts and (both := [self._meanings.get(fold(part), {}) for part in parts.groups() if part]):
            return next((key for key in both[0] if len(both) == 2 and key in both[1]), "")
        return ""

    def _read(self, text: str) -> Heading | None:
        if not text or len(text) > _LONGEST:
            return None
        if key := self._key(text):
            return Heading(key)
        if (parts := _SEPARATED.fullmatch(text)) and (key := self._key(parts[1])):
            unit = (parts[2] or parts[3] or parts[4] or "").strip()
            return self._with_unit(key, "" if unit.lower() in forms()["counted_in"] else unit)
        parts = _LAST_WORD.fullmatch(text)
        if parts and parts[2] != "1" and parse_unit(parts[2]) and (key := self._key(parts[1])):
            return self._with_unit(key, parts[2])
        return None

    def _with_unit(self, key: str, spelling: str) -> Heading:
        """A unit tells a force from a distributed load even where every heading is in small letters."""
        unit = parse_unit(spelling)
        twins = [self.fields[one] for one in self._meanings[fold(key)] if one in self.fields]
        fitting = [one.key for one in twins if unit and one.kind.unit and one.kind.unit.dimension == unit.dimension]
        return Heading(fitting[0] if fitting and key[0].islower() else key, spelling)

    def russian(self, key: str, title: Text | None = None) -> str:
        """A listed form, or else one that holds the key, so that it is still read when a title is reworded."""
        if listed := next((form for form in self.forms[key] if (read := self.read(form)) and read.key == key), ""):
            return listed
        words = short_title(self.fields[key].title if key in self.fields else title, "ru")
        return f"{capitalised(_ASIDE.split(words)[0])} [{key}]"

    def misspelt(self, text: str) -> str:
        """The heading that this one is very near to, if there is one."""
        parts = _SEPARATED.fullmatch(text[:_LONGEST])
        name = fold(parts[1] if parts else text[:_LONGEST])
        if not name or name in map(fold, forms()["harmless"]):
            return ""
        swapped = [known for known in self._meanings if sorted(known) == sorted(name) or known * 2 == name]
        near = swapped or get_close_matches(name, self._meanings, n=1, cutoff=0.8)
        return next(iter(self._meanings[near[0]].values())) if near else ""


class Vocabulary:
    """The headings of every kind of table."""

    def __init__(self, schema: Schema) -> None:
        self.schema = schema
        listed = forms()["columns"]
        self.loads = schema.lists["loads"]
        own = schema.keys[MEMBER]
        # A member's row may hold one load row.
        self.inline = {key: one for key, one in schema.keys[self.loads.name].items() if key not in own}
        self.members = Headings(
            own | self.inline,
            {key: listed["load"][key] for key in self.inline if key in listed["load"]},
            listed["member"] | {"load": [*listed["load"]["name"], "Нагрузка"]},
            also=("id", "mark", "elements", "load"),
        )
        self.lists = {key: self._of_list(entity) for key, entity in schema.lists.items()}
        self.settings = Headings(own, listed["member"], listed["settings"], also=(*listed["settings"], "mark"))
        self.forces = Headings({}, listed["forces"], also=listed["forces"])
        self.accepted = Headings({}, listed["accepted"], also=listed["accepted"])

    def _of_list(self, entity: Entity) -> Headings:
        listed, fields = forms()["columns"], self.schema.keys[entity.name]
        roles = ["member", "element", "name"]
        if entity.role != "load":
            return Headings(fields, listed["list"], also=roles)
        if entity is self.loads:
            fields = fields | {key: fields[own] for key, own in BAR_FORCES.items() if key not in fields}
            fields |= {key + LONG: fields[own + LONG] for key, own in BAR_FORCES.items()}
            roles += listed["lira"]
        parts = (listed[name] for name in ("list", "load", "bar_forces", "lira"))
        return Headings(fields, *parts, also=[*roles, "section"])

    def knows(self, text: str) -> bool:
        kinds = (self.members, self.settings, self.forces, self.accepted, *self.lists.values())
        return any(headings.read(" ".join(text.split())) for headings in kinds)

    def list_names(self, key: str) -> list[str]:
        title = self.schema.lists[key].title
        return [*forms()["sheets"]["lists"].get(key, ()), key, title.ru.capitalize(), title.en]

    def sheet_of(self, key: str) -> Text:
        """A title may be reworded, so a list with no listed name is named by its key."""
        return Text(*forms()["sheets"]["lists"].get(key, [key, key])[:2])

    def list_named(self, name: str) -> str:
        return next((key for key in self.lists if is_named(name, self.list_names(key))), "")

    def type_named(self, name: str) -> str:
        return next((kind for kind, names in forms()["sheets"]["members"].items() if is_named(name, names)), "")


vocabulary_of = lru_cache(maxsize=8)(Vocabulary)

# The forces of a bar element whose local z lies along h, and our names for them.
BAR_FORCES = {"My": "M", "Qz": "Q", "Mk": "T"}


def is_named(name: str, names: Iterable[str]) -> bool:
    return fold(name) in map(fold, names)
