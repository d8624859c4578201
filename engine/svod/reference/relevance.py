"""Which rules can ever be due for a type of member, whatever its other fields say."""

from svod.base.model import Field, Quantity, Value
from svod.base.program import Check, Program
from svod.design.groups import GROUPS
from svod.design.schema import Schema
from svod.language.tree import Node

# The values that a condition or an option may take. None stands for any.
Possible = frozenset[float] | None

_FALSE, _TRUE = frozenset({0.0}), frozenset({1.0})


class Relevance:
    """Errs towards listing a rule: only the type, and the faces, fields and details that it can have, are known."""

    def __init__(self, program: Program, schema: Schema, member_type: str) -> None:
        self.program, self.member_type = program, member_type
        faces = [face for key, (face, _) in GROUPS.items() if schema.applies(key, member_type)]
        known = {"type": [member_type], "face": faces}
        self._values: dict[Value, Possible] = {
            field: frozenset(schema.option(entity, name, option) for option in known[name])
            for (entity, name), field in schema.named.items()
            if name in known
        }

    def may_be_due(self, check: Check) -> bool:
        return all(map(self._has, check.chain)) and all(
            self._possible(formula.tree) != (_FALSE if wanted else _TRUE) for formula, wanted in check.due
        )

    def _has(self, entity: str) -> bool:
        types = self.program.base.entities[entity].types
        return not types or self.member_type in types

    def _possible(self, node: Node) -> Possible:
        if node.op in ("truth", "option"):
            return frozenset({float(node.value)})
        if node.op == "name":
            return _union([self._value(value) for value in self.program.values[node.ref].values()])
        if node.op in ("given", "own"):
            fields = [value for value in self.program.values[node.ref].values() if isinstance(value, Field)]
            return _FALSE if fields and all(one.types and self.member_type not in one.types for one in fields) else None
        if node.op == "over" and node.name == "any":
            never = not self._has(node.ref) or _FALSE in map(self._possible, node.args)
            return _FALSE if never else None
        if node.op not in ("not", "and", "or", "if", "==", "!=", "in"):
            return None
        first, *rest = args = [None if part.kind.category == "number" else self._possible(part) for part in node.args]
        if node.op in ("and", "or"):
            decisive, other = (_FALSE, _TRUE) if node.op == "and" else (_TRUE, _FALSE)
            return decisive if decisive in args else other if all(one == other for one in args) else None
        if node.op == "if":
            return rest[0] if first == _TRUE else rest[1] if first == _FALSE else _union(rest)
        if first is None or node.op == "not":
            return None if first is None else frozenset(1 - value for value in first)
        if not all(one and len(one) == 1 for one in rest):
            return None
        return frozenset(float((frozenset({value}) in rest) != (node.op == "!=")) for value in first)

    def _value(self, value: Value) -> Possible:
        if value not in self._values:
            # Definitions for different entities may name each other.
            self._values[value] = None
            if isinstance(value, Quantity) and value.kind.category != "number" and value not in self.program.given_by:
                self._values[value] = self._possible(value.formula.tree)
        return self._values[value]


def _union(sets: list[Possible]) -> Possible:
    return None if None in sets else frozenset(value for one in sets for value in one or ())
