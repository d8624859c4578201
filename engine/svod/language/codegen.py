"""A SymPy expression to the code that runs.

The code holds only numbers and the names of operations on NumPy columns (`evaluate.generated` supplies them).
Whatever a clause file named is reached as `slot(index)`, so none of that file's text is ever executed.
"""

from typing import Any

import sympy

from svod.language.lowering import LOWERED, Lowered, lower
from svod.language.tree import ORDERINGS, Node

_CALLS = {
    sympy.Add: "add",
    sympy.Mul: "multiply",
    sympy.Pow: "power",
    sympy.Min: "least",
    sympy.Max: "greatest",
    sympy.Abs: "absolute",
    sympy.floor: "floor",
    sympy.ceiling: "ceil",
    sympy.exp: "exp",
    sympy.log: "ln",
    sympy.sin: "sin",
    sympy.cos: "cos",
    sympy.Not: "negate",
    sympy.Le: "at_most",
    sympy.Ge: "at_least",
    sympy.Lt: "below",
    sympy.Gt: "above",
    sympy.Eq: "equal",
    sympy.Ne: "unequal",
}


def generate(node: Node) -> None:
    """Give code to this node, and to each part of it that runs on its own."""
    if node.code:
        return
    if node.op not in LOWERED:
        for argument in node.args:
            generate(argument)
        return
    lowered = lower(node)
    node.slots = tuple(lowered.slots.values())
    node.code = _emit(lowered.expression, lowered)
    for part in node.slots:
        generate(part)
    # Verdicts need the two sides of a comparison, and traces the truth of each condition within.
    for part in node.args if node.op in ORDERINGS else ():
        generate(part)
    for part in node.walk():
        if part.kind.category == "condition":
            generate(part)


def _emit(expression: Any, lowered: Lowered) -> str:
    def deferred(*parts: Any) -> str:
        return ", ".join(f"lambda: {_emit(part, lowered)}" for part in parts)

    if expression.is_Symbol:
        return f"slot({list(lowered.slots).index(expression)})"
    if expression.is_Number:
        return f"constant({float(expression)!r})"
    if expression is sympy.true or expression is sympy.false:
        return f"constant({bool(expression)!r})"
    args = expression.args
    match type(expression):
        case sympy.Piecewise:
            return f"choose({_emit(args[0].cond, lowered)}, {deferred(args[0].expr, args[1].expr)})"
        case sympy.ITE:
            return f"choose({_emit(args[0], lowered)}, {deferred(*args[1:])})"
        case sympy.And | sympy.Or as junction:
            written = sorted(args, key=lambda operand: lowered.position.get(operand, 0))
            return f"{'every' if junction is sympy.And else 'either'}({deferred(*written)})"
        case sympy.Add if args[1].is_Mul and args[1].args[0] is sympy.S.NegativeOne:
            return f"subtract({_emit(args[0], lowered)}, {_emit(args[1].args[1], lowered)})"
        case sympy.Mul if args[1].is_Pow and args[1].exp is sympy.S.NegativeOne:
            return f"divide({_emit(args[0], lowered)}, {_emit(args[1].base, lowered)})"
    return f"{_CALLS[type(expression)]}({', '.join(_emit(argument, lowered) for argument in args)})"
