"""Where everything in the base stands in the reference, and how its clauses relate to each other."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property

from svod.base.labels import number_label
from svod.base.model import MEMBER, VOCABULARY, Base, Clause, Field, Formula, Named, Quantity, Rule, Table, clause_order
from svod.base.program import Check, Program, program_for
from svod.language.text import Text
from svod.language.text import capitalised as with_capital
from svod.language.tree import FIELD_FUNCTIONS, Node, Option
from svod.reference.settings import setting
from svod.traceability.coverage import TABLE, Standing, covered_codes, standings
from svod.traceability.writing import document_name

# The pages that are not about one clause: address, and title.
HOME = "index.html", Text("Clause reference", "Справочник по нормам")
FIELDS = "fields.html", Text("Fields of the design file", "Поля файла проекта")
TOPICS = "topics.html", Text("By topic", "По темам")
SYMBOLS = "symbols.html", Text("By symbol", "Обозначения")
COVERAGE = "coverage.html", Text("Coverage", "Охват норм")
ERRATA = "errata.html", Text("Errata", "Опечатки и разночтения")
EDITIONS = "editions.html", Text("What changed between editions", "Различия редакций")
CASES = "cases.html", Text("Published examples", "Опубликованные примеры")

_TABLES = TABLE.strip()


def capitalised(text: Text) -> Text:
    return Text(with_capital(text.en), with_capital(text.ru))


def numbered(number: str, title: Text | None) -> Text:
    label = capitalised(number_label(number))
    return label + Text.same(". ") + title if title else label


def heading_of(clause: Clause) -> Text:
    return clause.title if clause.document.code == VOCABULARY else numbered(clause.number, clause.title)


def slug(words: str) -> str:
    return re.sub(r"[^\w.]+", "-", words.casefold())[:60].strip(".-") or "page"


def member_page(member_type: Option) -> tuple[str, Text]:
    return f"members/{member_type.name}.html", capitalised(member_type.title)


def ready_page(name: str) -> tuple[str, Text]:
    return f"tables/{name}.html", Text(**setting("ready")[name]["title"])


@dataclass
class Section:
    address: str
    title: Text
    standings: list[Standing] = field(default_factory=list)
    clauses: list[Clause] = field(default_factory=list)


class Catalogue:
    def __init__(self, base: Base) -> None:
        self.base, self.codes = base, covered_codes(base)
        self._taken: set[str] = set()
        self.folders = {code: self._free(f"codes/{slug(code)}") for code in (VOCABULARY, *self.codes)}
        # MkDocs would take either for the folder's own page.
        self._taken |= {f"{folder}/{name}" for folder in self.folders.values() for name in ("index", "readme")}
        self.pages = {
            clause: self._free(f"{self.folders[code]}/{slug(clause.number)}") + ".html"
            for code, document in base.documents.items()
            for clause in sorted(document.clauses, key=lambda clause: clause_order(clause.number))
        }
        self.standings = {code: {one.number: one for one in standings(base, code)} for code in self.codes}
        self.sections: dict[str, dict[str, Section]] = {code: {} for code in self.codes}
        for code in self.codes:
            for standing in self.standings[code].values():
                self.section_of(code, standing.number).standings.append(standing)
        for clause in self.pages:
            if clause.document.code != VOCABULARY:
                self.section_of(clause.document.code, clause.number).clauses.append(clause)

    def _free(self, address: str) -> str:
        while address in self._taken:
            address += "-"
        self._taken.add(address)
        return address

    def name_of(self, code: str) -> Text:
        if code == VOCABULARY:
            return Text("Geometry and inputs", "Геометрия и исходные данные")
        return document_name(self.base, code)

    def document_page(self, code: str) -> str:
        return f"{self.folders[code]}/index.html"

    def section_of(self, code: str, number: str) -> Section:
        """The narrowest that has a title, or else that of the number's first part."""
        document = self.base.documents.get(code)
        titles = setting("sections").get(document.family if document else code, {})
        if document and document.extends:
            first = self.base.first_edition(document.family)
            titles = {self.base.number_in(document, first, key): title for key, title in titles.items()}
        parts = [_TABLES] if number.startswith(TABLE) else number.split(".")
        key = ".".join(parts[:2]) if ".".join(parts[:2]) in titles else parts[0]
        if key not in self.sections[code]:
            if key == _TABLES:
                title = Text("Tables", "Таблицы")
            elif key in titles:
                title = Text.same(f"{key}. ") + Text(**titles[key])
            else:
                title = Text(f"Section {key}", f"Раздел {key}")
            address = self._free(f"{self.folders[code]}/sections/s{slug(key)}") + ".html"
            self.sections[code][key] = Section(address, title)
        return self.sections[code][key]

    def entry_address(self, code: str, number: str) -> str:
        return f"{self.section_of(code, number).address}#{slug(number)}"

    def address_of_number(self, code: str, number: str) -> str:
        """The clause's own page, or else its entry in its section's page."""
        standing = self.standings.get(code, {}).get(number)
        if standing is None:
            return COVERAGE[0]
        return self.pages[standing.files[-1]] if standing.files else self.entry_address(code, number)

    def address_of(self, item: Named | Rule) -> str:
        return f"{self.pages[item.clause]}#{anchor_of(item)}"

    @property
    def member_types(self) -> tuple[Option, ...]:
        return self.base.documents[VOCABULARY].declared.values["type"].kind.options

    @cached_property
    def programs(self) -> dict[str, Program]:
        return {code: program_for(self.base, (document,)) for code, document in self.base.documents.items()}

    @cached_property
    def checks(self) -> dict[Clause, list[Check]]:
        """Each as it applies when its own document is chosen."""
        found: dict[Clause, list[Check]] = {clause: [] for clause in self.pages}
        for code, program in self.programs.items():
            for check in program.checks:
                if check.rule.clause.document.code == code:
                    found[check.rule.clause].append(check)
        return found

    def edition_checks(self, clause: Clause) -> Iterator[tuple[Check, Program]]:
        """Those that adopt a rule which only a later edition has."""
        absent = set(clause.rules) - {check.rule for check in self.checks[clause]}
        for edition in self.base.documents.values() if absent else ():
            if edition.extends and edition.family in clause.document.uses:
                program = program_for(self.base, (edition, clause.document))
                yield from ((check, program) for check in program.checks if check.rule in absent)
                absent -= {check.rule for check in program.checks}

    def formulas(self, clause: Clause) -> Iterator[tuple[Formula, tuple[str, ...]]]:
        """Each with the entities that it runs for."""
        for check in self.checks[clause]:
            for formula in (check.require, *(formula for formula, _ in check.due), check.rule.within):
                if formula:
                    yield formula, check.chain
        for quantity in clause.quantities:
            yield from ((formula, (quantity.scope,)) for formula in (quantity.formula, quantity.where) if formula)

    @cached_property
    def mentions(self) -> dict[Clause, list[Named]]:
        """The quantities, fields and tables that a clause's formulas name."""
        return {
            clause: list(
                dict.fromkeys(
                    named
                    for formula, chain in self.formulas(clause)
                    for named in _named_in(formula.tree, chain, self.programs[clause.document.code])
                )
            )
            for clause in self.pages
        }

    @cached_property
    def used_by(self) -> dict[Clause, list[Clause]]:
        found: dict[Clause, list[Clause]] = {clause: [] for clause in self.pages}
        for clause in self.pages:
            for used in self.uses(clause):
                found[used].append(clause)
        return found

    def uses(self, clause: Clause) -> list[Clause]:
        used = {named.clause for named in self.mentions[clause] if not isinstance(named, Field)}
        return [other for other in self.pages if other in used and other is not clause]

    @cached_property
    def replacements(self) -> list[tuple[Quantity | Table | Rule, Quantity | Table | Rule]]:
        """Pairs of what is replaced and what takes its place."""
        pairs: list[tuple[Quantity | Table | Rule, Quantity | Table | Rule]] = []
        for code, program in self.programs.items():
            latest: dict[tuple[str, str], Quantity | Table | Rule] = {}
            for clause in program.clauses:
                items: list[Quantity | Table | Rule] = [*clause.quantities, *clause.tables, *clause.rules]
                for item in items:
                    entity = item.scope if isinstance(item, Quantity) else type(item).__name__
                    own, target = (item.id, item.replaces) if isinstance(item, Rule) else (item.ref, item.ref)
                    if item.replaces and clause.document.code == code and (target, entity) in latest:
                        pairs.append((latest[target, entity], item))
                    latest[own, entity] = item
        return pairs


def anchor_of(item: Named | Rule) -> str:
    entity = item.scope if isinstance(item, Quantity | Field) and item.scope != MEMBER else ""
    return "-".join(filter(None, (type(item).__name__.lower(), entity, item.name)))


def _named_in(node: Node, chain: tuple[str, ...], program: Program) -> Iterator[Named]:
    if node.op == "lookup":
        yield program.tables[node.ref]
    elif node.op == "name" or node.op in FIELD_FUNCTIONS:
        definitions = program.values[node.ref]
        value = next(definitions[key] for key in (*reversed(chain), "", MEMBER, *definitions) if key in definitions)
        yield value
        # A replacement for some members leaves the earlier definition in force for the rest.
        while isinstance(value, Quantity) and value.where and value.where is not value.clause.document.where:
            value = next(iter(program.values[value.previous_ref].values()))
            yield value
    for argument in node.args:
        yield from _named_in(argument, (*chain, node.ref) if node.op == "over" else chain, program)
