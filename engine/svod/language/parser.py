"""Formula text to a tree."""

import math
from functools import cache
from pathlib import Path
from typing import Any

from lark import Lark, Token, Tree, UnexpectedInput, UnexpectedToken

from svod.language.text import Text, shorten
from svod.language.tree import CONDITION, FormulaError, Kind, Node
from svod.language.units import parse_unit

MAX_LENGTH = 4000
MAX_DEPTH = 40

_PLAIN_RULES = {"choice": "if", "disjunction": "or", "conjunction": "and", "inversion": "not", "among": "in"}
_WORDS = frozenset(("NAME", "NUMBER", "UNIT", "COMPARE", "PLUS", "MINUS", "TIMES", "DIVIDE", "POWER"))
_HINTS = {
    "=": Text('Equality is written "==".', "Равенство записывается как «==»."),
    "*": Text('A power is written "^".', "Степень записывается как «^»."),
    ",": Text("Decimals take a point: 0.5.", "Дробная часть отделяется точкой: 0.5."),
    **dict.fromkeys(
        ("<", "<=", ">", ">="),
        Text('Join two comparisons with "and".', "Два сравнения соединяются словом «and»."),
    ),
}
_GENERAL_HINT = Text(
    'Check the brackets and operators; "if" needs both "then" and "else".',
    "Проверьте скобки и знаки операций; после «if» нужны и «then», и «else».",
)


@cache
def _lark() -> Lark:
    grammar = Path(__file__).with_name("grammar.lark").read_text(encoding="utf-8")
    # Places come from the tokens, since `propagate_positions` would double the time.
    return Lark(grammar, parser="lalr", keep_all_tokens=True)


def parse(formula: str) -> Node:
    if len(formula) > MAX_LENGTH:
        raise _too_large((0, 1))
    try:
        return _build(_lark().parse(formula), 0)
    except UnexpectedInput as error:
        raise _syntax_error(formula, error) from None


def _too_large(span: tuple[int, int]) -> FormulaError:
    return FormulaError(
        span,
        Text(
            f"the formula is over {MAX_LENGTH} characters or {MAX_DEPTH} levels deep",
            f"формула длиннее {MAX_LENGTH} знаков или глубже {MAX_DEPTH} уровней",
        ),
        Text("Split it into named quantities.", "Разбейте её на именованные величины."),
    )


def _syntax_error(formula: str, error: UnexpectedInput) -> FormulaError:
    start = error.pos_in_stream or 0
    found = formula[start : start + 1]
    if isinstance(error, UnexpectedToken):
        if error.token.type == "$END":
            end = len(formula.rstrip())
            message = Text("the formula ends too soon", "формула обрывается")
            return FormulaError((max(end - 1, 0), end), message, _GENERAL_HINT)
        found = str(error.token)
    message = Text(f'unexpected "{shorten(found)}"', f"неожиданное «{shorten(found)}»")
    return FormulaError((start, start + len(found)), message, _HINTS.get(found, _GENERAL_HINT))


def _end_token(tree: Tree[Any] | Token, end: int) -> Token:
    while isinstance(tree, Tree):
        tree = tree.children[end]
    return tree


def _build(tree: Tree[Any], depth: int) -> Node:
    while tree.data == "brackets":
        tree = tree.children[1]
    span = (_end_token(tree, 0).start_pos or 0, _end_token(tree, -1).end_pos or 0)
    if depth > MAX_DEPTH:
        raise _too_large(span)
    words = [str(child) for child in tree.children if isinstance(child, Token) and child.type in _WORDS]
    args = tuple(_build(child, depth + 1) for child in tree.children if isinstance(child, Tree))
    match str(tree.data):
        case "number":
            return _number(words, span)
        case "name" if words[0] in ("true", "false"):
            return Node("truth", name=words[0], value=float(words[0] == "true"), span=span, kind=CONDITION)
        case "name" if words[0] == "pi":
            return Node("number", name="π", value=math.pi, span=span)
        case "binary":
            return Node(words[0], args, span=span)
        case "negative":
            return Node("neg", args, span=span)
        case "interpolation":
            flat = (args[0], *(value for point in args[1:] for value in point.args))
            return Node("interpolate", flat, words[0], span=span)
        case "aggregate":
            condition = args[1] if args[1:] else Node("truth", name="true", value=1.0, span=span, kind=CONDITION)
            return Node("over", (args[0], condition), words[0], span=span, ref=words[1])
        case rule:
            return Node(_PLAIN_RULES.get(rule, rule), args, words[0] if words else "", span=span)


def _number(words: list[str], span: tuple[int, int]) -> Node:
    digits, spelling = (*words, "")[:2]
    unit = parse_unit(spelling)
    if unit is None:
        raise FormulaError(
            (span[1] - len(spelling), span[1]),
            Text(f'"{shorten(spelling)}" is not a unit', f"«{shorten(spelling)}» не единица измерения"),
            Text(
                'Units are mm, m, MPa, kN, kN·m, %…; a product needs "*".',
                "Единицы: mm, m, MPa, kN, kN·m, %…; для умножения нужен знак «*».",
            ),
        )
    value = float(digits) * unit.scale
    if not math.isfinite(value):
        raise FormulaError(span, Text("the number is too large", "число слишком велико"))
    return Node("number", name=digits, value=value, span=span, kind=Kind("number", unit if value or spelling else None))
