"""What readers call the things that formulas name."""

from dataclasses import fields

from svod.base.model import VOCABULARY, Clause, Document, Field, Table, Value
from svod.base.program import Program
from svod.language.printing import Labelled
from svod.language.text import Text
from svod.language.tree import FIELD_FUNCTIONS, Node


def label_of(value: Value) -> Text:
    """A number goes by its symbol, and anything else by its title."""
    if value.kind.category == "number" or value.title is None:
        return Text.same(value.symbol)
    return Text(f"“{value.title.en.partition(':')[0]}”", f"«{value.title.ru.partition(':')[0]}»")


def table_label(table: Table) -> Text:
    if table.number:
        return Text(f"table {table.number}", f"табл. {table.number}")
    return table.title or Text.same(table.name)


def clause_label(clause: Clause) -> Text:
    return number_label(clause.number)


def number_label(number: str) -> Text:
    return Text(number, number.replace("table ", "табл. "))


def citation(clause: Clause, document: Document | None = None) -> Text:
    """The design's own geometry is no clause, so it goes by its title."""
    if clause.document.code == VOCABULARY:
        return Text(clause.title.en.lower(), clause.title.ru.lower())
    return (document or clause.document).name + Text.same(", ") + clause_label(clause)


def citation_in(clause: Clause, program: Program) -> Text:
    """By the chosen edition, unless that has withdrawn the clause."""
    edition = program.editions[clause.document] if program.number_of(clause) else None
    return citation(program.as_numbered(clause), edition)


def labelled(node: Node, program: Program) -> Node:
    """A copy of the tree that prints with symbols and titles in place of names."""
    parts = {part.name: getattr(node, part.name) for part in fields(Node)}
    parts["args"] = tuple(labelled(argument, program) for argument in node.args)
    if node.op == "name" or node.op in FIELD_FUNCTIONS:
        value = next(iter(program.values[node.ref].values()))
        key = value.key if isinstance(value, Field) and node.op != "name" and not value.part_of else ""
        return Labelled(**parts, label=Text.same(key) if key else label_of(value))
    if node.op == "lookup":
        return Labelled(**parts, label=table_label(program.tables[node.ref]))
    if node.op == "over":
        return Labelled(**parts, label=program.base.entities[node.ref].title)
    return Node(**parts)
