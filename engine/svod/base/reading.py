"""One clause file or document file to the model. Names and formulas are resolved later."""

import re
from collections.abc import Mapping

from svod.base.model import (
    LEVELS,
    MEMBER,
    Base,
    Chain,
    Clause,
    Condition,
    Document,
    Entity,
    Example,
    Field,
    Quantity,
    Reason,
    Rule,
    Table,
)
from svod.base.schema import Section
from svod.files.yaml_tree import Pairs, Scalar
from svod.language.text import Text, shorten
from svod.language.tree import CONDITION, RECORD_KINDS, Kind, Option
from svod.language.units import NO_UNIT, parse_unit

_NO_TEXT = Text.same("")


def read_document(section: Section, folder: str, builtin: bool) -> Document:
    code = section.word("code") or re.sub(r"[^\w.-]+", "-", folder)
    if not re.fullmatch(r"[\w.-]+", code):
        hint = Text("Use letters, digits, dots and hyphens.", "Используйте буквы, цифры, точки и дефисы.")
        section.source.fault(section.place, Text("the code is not valid", "недопустимый код документа"), hint)
    name = section.text("name") or Text.same(code)
    document = Document(
        code=code,
        family=section.word("family") or code,
        name=name,
        title=section.text("title") or name,
        place=section.place,
        notice=section.text("notice"),
        extends=section.word("extends"),
        uses=section.words("uses"),
        default=builtin and section.flag("default"),
        builtin=builtin,
        within=section.formula("within"),
        where=section.formula("where") if builtin else None,
        numbers=_plain_pairs(section.section("renumbers")) | dict.fromkeys(section.words("withdraws"), ""),
        second_hand=section.word("second_hand") if builtin else "",
    )
    section.close()
    return document


def read_lists(section: Section, base: Base) -> None:
    """The options and entities that a shipped file declares, for every clause to name."""
    for name, entry in section.entries("options"):
        _refuse_twin(name, base.options, entry)
        base.options[name] = _options(entry)
    for name, entry in section.entries("entities"):
        _refuse_twin(name, base.entities, entry)
        title = entry.text("title", required=True) or _NO_TEXT
        role = entry.word("role", required=True, among=("group", "detail", "load"))
        base.entities[name] = Entity(
            name, title, entry.word("key"), entry.words("types"), role, entry.word("repeat"), entry.word("cases")
        )


def _refuse_twin(name: str, known: Mapping[str, object], entry: Section) -> None:
    if name in known:
        entry.source.fault(entry.place, Text(f'"{name}" is already defined', f"«{name}» уже определено"))


def _options(section: Section) -> tuple[Option, ...]:
    options = []
    for name in section.pairs.values:
        entry = section.section(name)
        options.append(Option(name, Text(entry.word("en") or name, entry.word("ru") or name), entry.words("also")))
        entry.close()
    return tuple(options)


def read_clause(section: Section, document: Document, base: Base) -> Clause:
    title = section.text("title", required=True) or _NO_TEXT
    clause = Clause(
        number=section.word("clause", required=True),
        document=document,
        place=section.place,
        title=title,
        summary=section.text("summary", required=document.builtin) or title,
        topics=section.words("topics"),
        includes=section.words("includes"),
    )
    reader = _ClauseReader(clause, base)
    if document.builtin:
        functions = section.section("functions")
        clause.functions = {head: functions.required_formula(head) for head in functions.pairs.values}
        clause.fields = [reader.field(*entry) for entry in section.entries("fields")]
        clause.demands = [reader.condition(*entry) for entry in section.entries("demands")]
        clause.refusals = [reader.condition(*entry) for entry in section.entries("refusals")]
    clause.tables = [reader.table(*entry) for entry in section.entries("tables")]
    clause.quantities = [reader.quantity(*entry) for entry in section.entries("quantities")]
    clause.reasons = [Reason(name, clause, entry.place, entry.as_text()) for name, entry in section.entries("reasons")]
    clause.rules = [reader.rule(*entry) for entry in section.entries("rules")]
    clause.unchecked = [reader.condition(*entry) for entry in section.entries("unchecked")]
    common = section.section("example_member").pairs
    for item in section.items("examples"):
        clause.examples.append(_example(Section(item, section.source, item.place), common))
    section.close()
    return clause


def _example(section: Section, common: Pairs) -> Example:
    own = section.section("given").pairs
    given = Pairs(section.place, common.values | own.values, common.keys | own.keys)
    expect, values = (_plain_pairs(section.section(key)) for key in ("expect", "values"))
    if not expect and not values:
        message = Text('an example needs "expect" or "values"', "в примере нужен раздел «expect» или «values»")
        section.source.fault(section.place, message)
    example = Example(section.place, given, expect, values, section.text("working") or _NO_TEXT)
    section.close()
    return example


def _plain_pairs(section: Section) -> dict[str, str]:
    return {key: section.word(key, required=True) for key in section.pairs.values}


class _ClauseReader:
    def __init__(self, clause: Clause, base: Base) -> None:
        self.clause = clause
        self.options: Mapping[str, tuple[Option, ...]] = base.options
        self.entities = (MEMBER, *base.entities)

    def _kind(self, entry: Section) -> Kind:
        named = entry.word("type", among=("number", "condition", *self.options, *RECORD_KINDS))
        if named in RECORD_KINDS:
            return Kind(named)
        if named == "condition":
            return CONDITION
        if named in self.options:
            return Kind("option", options=self.options[named])
        spelling = entry.scalar("unit") or Scalar(entry.place, "")
        unit = parse_unit(spelling.text)
        if unit is None:
            shown = shorten(spelling.text)
            hint = Text("For example: mm, mm2, MPa, kN, kN·m, %.", "Например: mm, mm2, MPa, kN, kN·m, %.")
            entry.source.fault(
                spelling.place, Text(f'"{shown}" is not a unit', f"«{shown}» не единица измерения"), hint
            )
        return Kind("number", unit or NO_UNIT)

    def _chain(self, entry: Section) -> Chain:
        return tuple(dict.fromkeys(entity for entity in entry.words("for", self.entities) if entity != MEMBER))

    def field(self, name: str, entry: Section) -> Field:
        least = entry.section("least")
        part_of = entry.word("part_of")
        return Field(
            name=name,
            clause=self.clause,
            place=entry.place,
            title=entry.text("title", required=True),
            symbol=entry.word("symbol") or name,
            kind=self._kind(entry),
            entity=entry.word("for", among=self.entities) or MEMBER,
            key=entry.word("key") or ("" if part_of == "bars" else part_of or name),
            notation=entry.word("notation"),
            part_of=part_of,
            types=entry.words("types"),
            inherited_by=entry.words("inherited_by"),
            required=entry.flag("required"),
            bounds=(entry.number("min"), entry.number("max")),
            whole=entry.flag("whole"),
            least={kind: least.number(kind) or 0.0 for kind in least.pairs.values},
            displaces=entry.words("displaces"),
            quiet=entry.flag("quiet"),
            axial=entry.flag("axial"),
            inherits=entry.flag("inherits"),
            overrides=entry.flag("overrides"),
            default=entry.formula("default"),
            derived=entry.formula("derived"),
        )

    def quantity(self, name: str, entry: Section) -> Quantity:
        return Quantity(
            name=name,
            clause=self.clause,
            place=entry.place,
            title=entry.text("title", required=self.clause.document.builtin),
            symbol=entry.word("symbol") or name,
            kind=self._kind(entry),
            entity=entry.word("for", among=self.entities),
            found_in=entry.word("in", among=self.entities),
            formula=entry.required_formula("formula"),
            number=entry.word("number"),
            quiet=entry.flag("quiet"),
            givable=entry.flag("givable"),
            bounds=(entry.number("min"), entry.number("max")),
            replaces=entry.flag("replaces"),
            where=entry.formula("where") or (self.clause.document.where if entry.flag("replaces") else None),
            converges_to=entry.word("converges_to") if self.clause.document.builtin else "",
        )

    def table(self, name: str, entry: Section) -> Table:
        title = entry.text("title", required=self.clause.document.builtin)
        table = Table(
            name, self.clause, entry.place, title, entry.word("number"), self._kind(entry), entry.pairs,
            replaces=entry.flag("replaces"),
        )  # fmt: skip
        # The cells are read once the keys' types are known.
        entry.get("keys", required=True)
        entry.get("rows", required=True)
        entry.asked += ["columns", "between"]
        return table

    def rule(self, name: str, entry: Section) -> Rule:
        confined = self.clause.document.where
        adopts = entry.word("adopts") if confined else ""
        replaces = adopts or entry.word("replaces")
        return Rule(
            name=name,
            clause=self.clause,
            place=entry.place,
            title=entry.text("title", required=self.clause.document.builtin and not replaces),
            chain=self._chain(entry),
            level=entry.word("level", among=LEVELS) or ("" if replaces else LEVELS[0]),
            when=entry.formula("when"),
            require=entry.formula("require", required=not replaces),
            within=entry.formula("within"),
            covers=entry.words("covers"),
            method=entry.word("method"),
            replaces=replaces,
            where=confined or entry.formula("where"),
            adopts=bool(adopts),
            instead_of=entry.words("instead_of") if self.clause.document.builtin else (),
        )

    def condition(self, name: str, entry: Section) -> Condition:
        return Condition(
            name=name,
            clause=self.clause,
            place=entry.place,
            chain=self._chain(entry),
            when=entry.required_formula("when"),
            message=entry.text("message", required=True) or _NO_TEXT,
            hint=entry.text("hint"),
            fields=entry.words("fields"),
            topics=entry.words("topics") or self.clause.topics,
        )
