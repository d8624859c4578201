"""Gives each name its meaning, and each formula its checked tree and its code.

A document sees its own names first, then those of the documents it builds on, then the design's. So a firm's
quantity keeps its meaning when a later release defines one of the same name.
"""

from collections import ChainMap
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from typing import cast

from svod.base.model import MEMBER, VOCABULARY, Base, Clause, Declared, Document, Field, Formula, Named, Quantity, Value
from svod.base.schema import Source
from svod.base.tables import fill_table
from svod.files.problems import Place
from svod.language.checker import Names, Signature, check, describe, fits
from svod.language.codegen import generate
from svod.language.functions import Function, define, written_out
from svod.language.parser import parse
from svod.language.text import Text, suggestion
from svod.language.tree import CONDITION, NUMBER, RECORD_KINDS, FormulaError, Kind, Node
from svod.language.units import parse_unit
from svod.mechanics.registry import METHODS

PREVIOUS = "previous"

_RESERVED = ("if", "then", "else", "and", "or", "not", "in", "for", "true", "false", "pi", PREVIOUS)


def _kind_named(name: str) -> Kind:
    return Kind(name) if name == "condition" or name in RECORD_KINDS else Kind("number", parse_unit(name))


_METHODS = {
    name: Signature(name, _kind_named(method.unit), tuple(map(_kind_named, method.parameter_units)), method.optional)
    for name, method in METHODS.items()
}


def compile_documents(documents: Iterable[Document], base: Base, sources: Mapping[str, Source]) -> None:
    """Faults go to the sources' list of problems."""
    functions: dict[Document, dict[str, Function]] = {}
    for document in documents:
        seen = _seen_from(document, base)
        if document.builtin:
            functions[document] = _functions_of(document, sources)
        # A firm's names never collide with ours, since its documents see no functions.
        callable_here = ChainMap(*(functions[one] for one in seen if document.builtin))
        _Compiler(document, base, [one.declared for one in seen], callable_here, sources).run()


def _functions_of(document: Document, sources: Mapping[str, Source]) -> dict[str, Function]:
    functions: dict[str, Function] = {}
    for head, body in (one for clause in document.clauses for one in clause.functions.items()):
        try:
            function = define(head, body.text)
            if functions.setdefault(function.name, function) is not function:
                name = function.name
                raise FormulaError((0, 0), Text(f'"{name}" is already defined', f"«{name}» уже определено"))
        except FormulaError as error:
            sources[body.place.file].fault(body.place, error.message, error.hint)
    return functions


def _seen_from(document: Document, base: Base) -> list[Document]:
    own = base.lineage(document)[::-1]
    used = [seen for edition in own for family in edition.uses for seen in _seen_from(base.first_edition(family), base)]
    vocabulary = base.documents[VOCABULARY]
    return [*dict.fromkeys(seen for seen in (*own, *used) if seen is not vocabulary), vocabulary]


def _confine(quantity: Quantity) -> None:
    """A replacement with `where` leaves the previous definition in force elsewhere."""
    if quantity.where and hasattr(quantity.where, "tree") and hasattr(quantity.formula, "tree"):
        previous = Node("name", name=PREVIOUS, ref=quantity.previous_ref, kind=quantity.kind)
        quantity.formula.tree = Node("if", (quantity.where.tree, quantity.formula.tree, previous), kind=quantity.kind)
        generate(quantity.formula.tree)


def _narrow(condition: Formula, where: Formula | None) -> None:
    if where and hasattr(where, "tree") and hasattr(condition, "tree"):
        condition.tree = Node(
            "if", (where.tree, condition.tree, Node("truth", name="false", kind=CONDITION)), kind=CONDITION
        )
        generate(condition.tree)


class _Compiler:
    def __init__(
        self,
        document: Document,
        base: Base,
        visible: list[Declared],
        functions: Mapping[str, Function],
        sources: Mapping[str, Source],
    ) -> None:
        self.document, self.base, self.sources = document, base, sources
        self.own, self.functions = visible[0], functions
        self.names = Names(
            values=ChainMap(*(declared.values for declared in visible)),
            fields=ChainMap(*(declared.fields for declared in visible)),
            tables=ChainMap(*(declared.tables for declared in visible)),
            reasons=ChainMap(*(declared.reasons for declared in visible)),
            methods=_METHODS,
            entities=base.entities,
        )

    def fault(self, place: Place, message: Text, hint: Text | None = None) -> None:
        self.sources[place.file].fault(place, message, hint)

    def run(self) -> None:
        clauses = self.document.clauses
        for clause in clauses:
            for reason in clause.reasons:
                self._declare(reason, Signature("", NUMBER), self.own.reasons, self.names.reasons)
            for declared in clause.fields:
                self._declare_value(declared)
                self.own.fields[declared.name] = self.own.values[declared.name]
        for quantity in (quantity for clause in clauses for quantity in clause.quantities):
            self._declare_value(quantity)
            if quantity.givable:
                self._make_givable(quantity)
        for table in (table for clause in clauses for table in clause.tables):
            fill_table(table, self.names.values, self.sources[table.place.file])
            signature = Signature("", table.kind, tuple(axis.kind for axis in table.axes))
            self._declare(table, signature, self.own.tables, self.names.tables)
        self._compile(self.document.within, CONDITION, self.names)
        self._compile(self.document.where, CONDITION, self.names)
        for clause in clauses:
            for formula, kind, names in self._formulas(clause):
                if formula is not self.document.where:
                    self._compile(formula, kind, names)
            for quantity in clause.quantities:
                _confine(quantity)
                self._check_target(quantity)
            for family in clause.unchecked:
                _narrow(family.when, self.document.where)

    def _check_target(self, quantity: Quantity) -> None:
        name, target = quantity.converges_to, self.own.values.get(quantity.converges_to)
        if name and not (quantity.entity and target and fits(target.kind, quantity.kind)):
            message = Text(
                f'a guess needs "for", and a quantity "{name}" of its own kind in this document',
                f"для приближения нужны «for» и величина «{name}» того же вида в этом документе",
            )
            self.fault(quantity.place, message, suggestion(name, self.own.values))

    def _declare_value(self, value: Value) -> None:
        self._declare(value, Signature("", value.kind), self.own.values, self.names.values)
        if isinstance(value, Quantity) and value.where and not value.replaces:
            self.fault(value.place, Text('"where" needs "replaces: true"', "для «where» нужно «replaces: true»"))

    def _declare(
        self, item: Named, signature: Signature, own: dict[str, Signature], seen: Mapping[str, Signature]
    ) -> None:
        if item.name in _RESERVED:
            self.fault(item.place, Text(f'"{item.name}" is a reserved word', f"«{item.name}» — служебное слово"))
        earlier = (seen if item.replaces else own).get(item.name)
        item.ref = earlier.ref if earlier else f"{self.document.family}:{item.name}"
        if earlier is None:
            own[item.name] = replace(signature, ref=item.ref)
            if item.replaces:
                message = Text(f'there is no "{item.name}" to replace', f"нечего заменять: «{item.name}» не определено")
                self.fault(item.place, message, suggestion(item.name, (name for name in seen if name != item.name)))
            return
        kinds, earlier_kinds = (signature.kind, *signature.parameters), (earlier.kind, *earlier.parameters)
        if len(kinds) != len(earlier_kinds) or not all(map(fits, kinds, earlier_kinds)):
            due = describe(earlier.kind)
            message = Text(
                f'"{item.name}" is elsewhere {due.en}; its type and keys must stay the same',
                f"«{item.name}» в другом месте — {due.ru}; тип и ключи должны совпадать",
            )
            self.fault(item.place, message)

    def _make_givable(self, quantity: Quantity) -> None:
        """The design's field of the same name stands in for the quantity; where there is none, one is made."""
        members = [
            declared
            for document in self.base.documents.values()
            for clause in document.clauses
            for declared in clause.fields
            if declared.entity == MEMBER and quantity.name in (declared.name, declared.key)
        ]
        if members:
            quantity.given_by = members[0]
            if members[0].name != quantity.name or not fits(members[0].kind, quantity.kind):
                message = Text(
                    f'"{quantity.name}" is already a field of another kind', f"поле «{quantity.name}» уже занято"
                )
                self.fault(quantity.place, message)
            return
        given = Field(
            quantity.name, quantity.clause, quantity.place, quantity.title, quantity.symbol, quantity.kind,
            entity=MEMBER, key=quantity.name, bounds=quantity.bounds, overrides=True,
        )  # fmt: skip
        given.ref = f"given:{quantity.name}"
        quantity.given_by = given
        quantity.clause.fields.append(given)
        self.own.fields[quantity.name] = Signature(given.ref, given.kind)

    def _formulas(self, clause: Clause) -> Iterator[tuple[Formula | None, Kind, Names]]:
        for declared in clause.fields:
            yield declared.default or declared.derived, declared.kind, self.names
        for quantity in clause.quantities:
            names = self.names
            if quantity.replaces:
                previous = {PREVIOUS: Signature(quantity.previous_ref, quantity.kind)}
                names = replace(names, values=ChainMap(previous, cast(dict[str, Signature], names.values)))
            yield quantity.formula, quantity.kind, names
            yield quantity.where, CONDITION, names
        for rule in clause.rules:
            for formula in (rule.when, rule.require, rule.within, rule.where):
                yield formula, CONDITION, self.names
        for condition in (*clause.refusals, *clause.demands, *clause.unchecked):
            yield condition.when, CONDITION, self.names

    def _compile(self, formula: Formula | None, kind: Kind, names: Names) -> None:
        if formula is None or not formula.text:
            return
        try:
            if (text := written_out(formula.text, self.functions)) != formula.text:
                # Places within it no longer match the file's lines.
                formula.text, formula.lines = text, ()
            tree = parse(formula.text)
            check(tree, kind, names)
        except FormulaError as error:
            self.sources[formula.place.file].problems.append(formula.problem(error))
        else:
            generate(tree)
            formula.tree = tree
