"""The clauses in force for one choice of codes, with every overlay applied."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache

from svod.base.model import (
    VOCABULARY,
    Base,
    Chain,
    Clause,
    Condition,
    Document,
    Field,
    Formula,
    Named,
    Quantity,
    Reason,
    Rule,
    Table,
    Value,
)
from svod.files.problems import InputError, Place, Problem
from svod.language.text import LANGUAGES, LOOKALIKES, Text, shorten, suggestion


@dataclass(frozen=True, eq=False)
class Check:
    """A rule as it applies under the chosen codes."""

    rule: Rule
    # The rule's clause, under the number that the edition gives it.
    clause: Clause
    # The edition that results report: an inherited rule reports the edition that inherits it.
    document: Document
    title: Text
    chain: Chain
    level: str
    # It is due where each formula has the stated truth.
    due: tuple[tuple[Formula, bool], ...]
    require: Formula
    # It passes only where these hold as well.
    within: tuple[Formula, ...]
    covers: tuple[str, ...]
    method: str
    topics: tuple[str, ...]
    # The check of another document that it takes into its own document's scope.
    adopted: "Check | None" = None

    def formulas(self) -> list[Formula]:
        return [*(formula for formula, _ in self.due), self.require, *self.within]


def _squeezed(name: str) -> str:
    return "".join(name.upper().translate(LOOKALIKES).split())


def _offered(base: Base) -> dict[str, Document]:
    return {code: document for code, document in base.documents.items() if code != VOCABULARY}


def as_codes(base: Base, words: Sequence[str]) -> list[str]:
    """A document may go by its name in either language. An unknown word stays as it is."""
    offered = _offered(base)
    named = {_squeezed(document.name[lang]): code for code, document in offered.items() for lang in LANGUAGES}
    return [word if word in offered else named.get(_squeezed(word), word) for word in words]


def choose_documents(base: Base, codes: Sequence[str], place: Place) -> list[Document]:
    """The named codes, or the default ones; and a firm's own rules, unless they are an edition to be asked for."""
    offered, codes = _offered(base), as_codes(base, codes)
    problems = []
    for code in codes:
        if code not in offered:
            message = Text(f'unknown code "{shorten(code)}"', f"неизвестный документ «{shorten(code)}»")
            hint = Text(f"This release has: {', '.join(offered)}.", f"В этой версии есть: {', '.join(offered)}.")
            problems.append(Problem(place, message, hint, field="codes"))
    chosen: dict[str, Document] = {}
    for document in offered.values():
        asked = document.code in codes if codes else document.default
        if asked or not (document.builtin or document.extends):
            if other := chosen.get(document.family):
                message = Text(
                    f"{other.code} and {document.code} are editions of one standard",
                    f"{other.code} и {document.code} — редакции одного документа",
                )
                problems.append(Problem(place, message, Text("Keep one.", "Оставьте одну."), field="codes"))
            chosen[document.family] = document
    if problems:
        raise InputError(problems)
    return list(chosen.values())


@lru_cache(maxsize=16)
def program_for(base: Base, chosen: tuple[Document, ...]) -> "Program":
    """Linked once for a program that checks many designs."""
    return Program(base, chosen)


class Program:
    def __init__(self, base: Base, chosen: Sequence[Document]) -> None:
        self.base, self.chosen = base, list(chosen)
        # By full name, then by entity.
        self.values: dict[str, dict[str, Value]] = {}
        self.given_by: dict[Value, Field] = {}
        self.tables: dict[str, Table] = {}
        self.reasons: dict[str, Reason] = {}
        self.problems: list[Problem] = []
        # Filled in by `Homes`.
        self.homes: dict[tuple[Value, Chain], tuple[Chain, int]] = {}
        self._checks: dict[str, Check] = {}
        # For a rule that was replaced outright, the rule that took its place.
        self._successors: dict[str, str] = {}
        # The rules of clauses that a chosen edition has dropped.
        self._withdrawn: set[str] = set()

        self.editions = editions = self._editions_needed()
        self.clauses = [clause for document in editions for clause in document.clauses]
        for clause in self.clauses:
            self._add_names(clause)
        for document, edition in editions.items():
            for rule in (rule for clause in document.clauses for rule in clause.rules):
                self._add_rule(rule, edition)
        if self.problems:
            raise InputError(self.problems)
        self.checks = [check for check in self._checks.values() if check.document in self.chosen]
        self.refusals = [refusal for clause in self.clauses for refusal in clause.refusals]
        self.demands = [demand for clause in self.clauses for demand in clause.demands]
        self.unchecked: list[Condition] = [
            family
            for clause in self.clauses
            if clause.document.code == VOCABULARY or editions[clause.document] in self.chosen
            if self.number_of(clause)
            for family in clause.unchecked
        ]

    def number_of(self, clause: Clause) -> str:
        """In the chosen edition; empty if that has withdrawn the clause."""
        return self.base.number_in(self.editions[clause.document], clause.document, clause.number)

    def formula_number(self, quantity: Quantity) -> str:
        """It changes with the letter of its appendix."""
        origin = quantity.clause.document
        numbers = quantity.number.split(", ")
        return ", ".join(self.base.number_in(self.editions[origin], origin, one) or one for one in numbers)

    def as_numbered(self, clause: Clause) -> Clause:
        number = self.number_of(clause)
        return replace(clause, number=number) if number and number != clause.number else clause

    def _editions_needed(self) -> dict[Document, Document]:
        """Each document whose names are needed, in the base's order, with the edition that it serves."""
        by_family = {document.family: document for document in self.chosen}
        needed = {self.base.documents[VOCABULARY]: self.base.documents[VOCABULARY]}
        pending = list(self.chosen)
        while pending:
            edition = pending.pop()
            for document in self.base.lineage(edition):
                if document not in needed:
                    needed[document] = edition
                    pending += [by_family.get(family) or self.base.first_edition(family) for family in document.uses]
        families = list(dict.fromkeys(document.family for document in self.base.documents.values()))
        ordered = sorted(
            filter(needed.get, self.base.documents.values()), key=lambda found: families.index(found.family)
        )
        return {document: needed[document] for document in ordered}

    def replaced_by_others(self) -> Iterable[tuple[Document, str]]:
        """What a firm's own files change in the standards, for the report to say."""
        for clause in self.clauses:
            if not clause.document.builtin:
                named: list[Named] = [*clause.quantities, *clause.tables]
                yield from ((clause.document, item.name) for item in named if item.replaces)
                yield from ((clause.document, rule.replaces) for rule in clause.rules if rule.replaces)

    def _add_names(self, clause: Clause) -> None:
        self.reasons |= {reason.ref: reason for reason in clause.reasons}
        for table in clause.tables:
            if (earlier := self.tables.get(table.ref)) and not table.replaces:
                self._defined_twice(table.name, table.place, earlier.place)
            self.tables[table.ref] = table
        for value in (*clause.fields, *clause.quantities):
            self._add_value(value)

    def _add_value(self, value: Value) -> None:
        definitions = self.values.setdefault(value.ref, {})
        earlier = definitions.get(value.scope)
        definitions[value.scope] = value
        if not isinstance(value, Quantity):
            return
        if value.given_by:
            self.given_by[value] = value.given_by
        if not value.replaces:
            if earlier:
                self._defined_twice(value.name, value.place, earlier.place)
        elif isinstance(earlier, Quantity):
            self.values[value.previous_ref] = {earlier.scope: earlier}
            if earlier in self.given_by:
                self.given_by[value] = self.given_by[earlier]
        else:
            message = Text(
                f'there is no quantity "{value.name}" with the same "for" to replace',
                f"нет заменяемой величины «{value.name}» с тем же «for»",
            )
            self.problems.append(Problem(value.place, message))

    def _defined_twice(self, name: str, place: Place, first: Place) -> None:
        message = Text(
            f'"{name}" is already defined in {first.file}, line {first.line}',
            f"«{name}» уже определено: {first.file}, строка {first.line}",
        )
        hint = Text('Rename it, or mark it with "replaces".', "Переименуйте или добавьте «replaces».")
        self.problems.append(Problem(place, message, hint))

    def successor(self, name: str) -> str:
        """The id of the rule that stands where this one stood."""
        while name not in self._checks and self._successors.get(name, name) != name:
            name = self._successors[name]
        return name

    def _in_force(self, name: str, rule: Rule) -> Check | None:
        """An edition may have renumbered the rule that an overlay names."""
        name = self.successor(name)
        if name not in self._checks and name not in self._withdrawn and not (rule.adopts and self._elsewhere(name)):
            message = Text(f'there is no rule "{name}" to replace', f"нет заменяемого правила «{name}»")
            self.problems.append(Problem(rule.place, message, suggestion(name, self._checks)))
        return self._checks.get(name)

    def _elsewhere(self, name: str) -> bool:
        """The rule belongs to an edition that is not chosen."""
        others = (document for document in self.base.documents.values() if document not in self.editions)
        return any(rule.id == name for document in others for clause in document.clauses for rule in clause.rules)

    def _withdraw(self, old: Check, rule: Rule) -> None:
        if rule.where:
            self._checks[old.rule.id] = replace(old, due=((rule.where, False), *old.due))
        else:
            del self._checks[old.rule.id]
            self._successors[old.rule.id] = rule.id

    def _add_rule(self, rule: Rule, edition: Document) -> None:
        if not self.number_of(rule.clause):
            self._withdrawn.add(rule.id)
            return
        old = self._in_force(rule.replaces, rule) if rule.replaces else None
        require = rule.require or (old.require if old else None)
        if require is None or (rule.replaces and old is None):
            return
        lineage = self.base.lineage(edition)
        due: tuple[tuple[Formula, bool], ...] = ((rule.when, True),) if rule.when else ()
        within = [rule.within, *(document.within for document in lineage)]
        if old:
            due = (*due, *old.due) if rule.adopts or not due else due
            lifted = [document.within for document in self.base.lineage(old.document)] if rule.adopts else []
            within += [limit for limit in old.within if limit not in lifted]
        check = Check(
            rule=rule,
            clause=self.as_numbered(rule.clause),
            document=edition,
            title=rule.title or (old.title if old else rule.clause.title),
            chain=rule.chain or (old.chain if old else ()),
            level=rule.level or (old.level if old else ""),
            due=((rule.where, True), *due) if rule.where else due,
            require=require,
            within=tuple(dict.fromkeys(filter(None, within))),
            covers=rule.covers or (old.covers if old else ()),
            method=rule.method or (old.method if old else ""),
            topics=(old.topics if old and rule.adopts else rule.clause.topics) or (old.topics if old else ()),
            adopted=old if rule.adopts else None,
        )
        for displaced in filter(None, (old, *(self._in_force(name, rule) for name in rule.instead_of))):
            self._withdraw(displaced, rule)
        if twin := self._checks.get(rule.id):
            self._defined_twice(rule.name, rule.place, twin.rule.place)
        self._checks[rule.id] = check
