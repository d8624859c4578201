"""A formula with parameters is written out at each call, so checks, traces and pages see an ordinary formula."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from svod.language.parser import parse
from svod.language.text import Text
from svod.language.tree import FormulaError, Node

# How deep functions may call each other. A call that is left is reported as unknown.
_MOST_ROUNDS = 5
_CALLED = re.compile(r"(\w+)\s*\(")
_NEED_NO_BRACKETS = ("name", "truth", "call", "lookup", "over", "interpolate")

Span = tuple[int, int]


@dataclass(frozen=True)
class Function:
    name: str
    parameters: tuple[str, ...]
    body: str


def define(head: str, body: str) -> Function:
    """`head` is written as a call: `area(d)`."""
    call = parse(head)
    names = [argument.name for argument in call.args if argument.op == "name"]
    if call.op != "call" or len(set(names)) != len(call.args):
        message = Text("a name and its parameters are expected: area(d)", "нужны имя и параметры: area(d)")
        raise FormulaError(call.span, message)
    parse(body)
    return Function(call.name, tuple(names), body)


def written_out(formula: str, functions: Mapping[str, Function]) -> str:
    for _ in range(_MOST_ROUNDS):
        if not any(name in functions for name in _CALLED.findall(formula)):
            break
        formula = _replaced(formula, _calls(parse(formula), formula, functions))
    return formula


def _calls(node: Node, text: str, functions: Mapping[str, Function]) -> list[tuple[Span, str]]:
    """The outermost calls, each with what stands for it."""
    if node.op != "call" or node.name not in functions:
        return [call for argument in node.args for call in _calls(argument, text, functions)]
    function = functions[node.name]
    if len(node.args) != len(function.parameters):
        listed = f"{function.name}({', '.join(function.parameters)})"
        raise FormulaError(node.span, Text(f"the function is {listed}", f"функция определена как {listed}"))
    passed = dict(zip(function.parameters, (_operand(one, text[slice(*one.span)]) for one in node.args), strict=True))
    body = parse(function.body)
    uses = [(one.span, passed[one.name]) for one in body.walk() if one.op == "name" and one.name in passed]
    return [(node.span, _operand(body, _replaced(function.body, uses)))]


def _operand(node: Node, text: str) -> str:
    return text if node.op in _NEED_NO_BRACKETS else f"({text})"


def _replaced(text: str, parts: Iterable[tuple[Span, str]]) -> str:
    for (start, end), new in sorted(parts, reverse=True):
        text = text[:start] + new + text[end:]
    return text
