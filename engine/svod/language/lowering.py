"""A checked tree to a SymPy expression.

Nothing is simplified on the way: `x / x` must still see a missing or zero `x`.
"""

from dataclasses import dataclass
from functools import cache, partial
from typing import Any

import sympy

from svod.language.tree import Node

_RELATIONS = {"<": sympy.Lt, "<=": sympy.Le, ">": sympy.Gt, ">=": sympy.Ge, "==": sympy.Eq, "!=": sympy.Ne}
_OPERATORS = {"+": sympy.Add, "*": sympy.Mul, "^": sympy.Pow, "and": sympy.And, "or": sympy.Or, "not": sympy.Not}
_FUNCTIONS = {
    "min": sympy.Min,
    "max": sympy.Max,
    "abs": sympy.Abs,
    "sqrt": sympy.sqrt,
    "floor": sympy.floor,
    "ceil": sympy.ceiling,
    "exp": sympy.exp,
    "ln": sympy.log,
    "sin": sympy.sin,
    "cos": sympy.cos,
}
# The operations that SymPy sees. Any other is a symbol to it.
LOWERED = frozenset(("number", "option", "truth", "if", "-", "/", "neg", "in", "call", *_RELATIONS, *_OPERATORS))


@dataclass(frozen=True)
class Lowered:
    """`slots` holds what SymPy sees only as symbols: names, tables, aggregates, methods and the conditions of `if`."""

    expression: Any
    slots: dict[Any, Node]
    # SymPy sorts the operands of And and Or; this restores the order in which they were written.
    position: dict[Any, int]


def lower(node: Node) -> Lowered:
    slots: dict[Any, Node] = {}
    position: dict[Any, int] = {}

    def slot(part: Node) -> Any:
        symbol = _symbol(part.ref if part.op == "name" else f"#{len(slots)}")
        slots.setdefault(symbol, part)
        return symbol

    def convert(part: Node) -> Any:
        expression = build(part)
        position.setdefault(expression, part.span[0])
        return expression

    def build(part: Node) -> Any:
        if part.op in ("number", "option"):
            return _number(part.value)
        if part.op == "truth":
            return sympy.true if part.value else sympy.false
        if part.op == "if":
            condition, then, otherwise = slot(part.args[0]), convert(part.args[1]), convert(part.args[2])
            if part.kind.category == "condition":
                return sympy.ITE(condition, then, otherwise, evaluate=False)
            return sympy.Piecewise((then, condition), (otherwise, True), evaluate=False)
        if part.op in LOWERED:
            return _operation(part, [convert(argument) for argument in part.args])
        return slot(part)

    return Lowered(convert(node), slots, position)


_symbol = cache(sympy.Symbol)
_number = cache(partial(sympy.Float, precision=53))


def _operation(node: Node, args: list[Any]) -> Any:
    match node.op:
        case "neg":
            return sympy.Mul(-1, args[0], evaluate=False)
        case "-":
            return sympy.Add(args[0], sympy.Mul(-1, args[1], evaluate=False), evaluate=False)
        case "/":
            return sympy.Mul(args[0], sympy.Pow(args[1], -1, evaluate=False), evaluate=False)
        case "in":
            return sympy.Or(*(sympy.Eq(args[0], option, evaluate=False) for option in args[1:]), evaluate=False)
        case "call":
            return _FUNCTIONS[node.name](*args, evaluate=False)
    return (_RELATIONS | _OPERATORS)[node.op](*args, evaluate=False)
