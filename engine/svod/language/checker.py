"""Resolves a formula's names and checks its types and dimensions, annotating the tree in place."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from itertools import pairwise

from svod.language.text import Text, suggestion
from svod.language.tree import (
    ANY_NUMBER,
    CONDITION,
    FIELD_FUNCTIONS,
    NUMBER,
    ORDERINGS,
    RECORD_KINDS,
    RUN_FUNCTIONS,
    FormulaError,
    Kind,
    Node,
)
from svod.language.units import PURE, Dimension, usual_unit

_PURE_FUNCTIONS = ("floor", "ceil", "exp", "ln", "sin", "cos")
_FUNCTIONS = ("min", "max", "abs", "sqrt", *_PURE_FUNCTIONS, *FIELD_FUNCTIONS, *RUN_FUNCTIONS, "known", "out_of_scope")
_AGGREGATES = ("min", "max", "sum", "any", "all", "each")
_LISTS = ("vertices", "bar_layout", "diagram_points", "concrete_body", "bar_set")


@dataclass(frozen=True)
class Signature:
    """What a name stands for. Tables and numerical methods have parameters."""

    ref: str
    kind: Kind
    parameters: tuple[Kind, ...] = ()
    optional: int = 0


@dataclass(frozen=True, slots=True)
class Names:
    """Everything that a formula may mention."""

    values: Mapping[str, Signature]
    fields: Mapping[str, Signature]
    tables: Mapping[str, Signature]
    methods: Mapping[str, Signature]
    reasons: Mapping[str, Signature]
    entities: Collection[str]


def check(node: Node, expected: Kind, names: Names) -> None:
    _Checker(names).expect(node, expected)


def fits(found: Kind, expected: Kind) -> bool:
    if found.category != expected.category or found.options != expected.options:
        return False
    return found.unit is None or expected.unit is None or found.unit.dimension == expected.unit.dimension


def describe(kind: Kind) -> Text:
    if kind.category == "condition":
        return Text("a condition", "условие")
    if kind.category == "option":
        listed = ", ".join(option.name for option in kind.options)
        return Text(f"one of {listed}", f"вариант из списка {listed}")
    if kind.category in RECORD_KINDS:
        return Text(f"a value of type {kind.category}", f"величина типа {kind.category}")
    if kind.unit is None:
        return Text("a number", "число")
    if kind.unit.dimension == PURE:
        return Text("a number without a unit", "безразмерное число")
    return Text(f"a value in {kind.unit.name.en}", f"величина в {kind.unit.name.ru}")


def _of_dimension(dimension: Dimension) -> Kind:
    return Kind("number", usual_unit(dimension))


def _constant(node: Node) -> float | None:
    values = [_constant(argument) for argument in node.args]
    match node.op, values:
        case "number", _:
            return node.value
        case "neg", [float(value)]:
            return -value
        case "/", [float(above), float(below)] if below:
            return above / below
    return None


class _Checker:
    def __init__(self, names: Names) -> None:
        self.names = names

    def expect(self, node: Node, expected: Kind) -> Kind:
        found = self.infer(node, expected)
        if not fits(found, expected):
            was, due = describe(found), describe(expected)
            hint = Text(
                'Give every constant its unit ("200 mm"), and check the "unit" or "type" that the quantity declares.',
                "Укажите единицу у каждой константы («200 mm») и проверьте «unit» или «type» величины.",
            )
            message = Text(f"this is {was.en}, where {due.en} is needed", f"здесь {was.ru}, а требуется {due.ru}")
            raise FormulaError(node.span, message, hint)
        return found

    def infer(self, node: Node, context: Kind) -> Kind:
        """`context` only settles what a node cannot tell by itself: an option's list, an unknown's type."""
        node.kind = self._kind(node, context)
        return node.kind

    def _alike(self, nodes: Sequence[Node], context: Kind) -> Kind:
        for node in nodes:
            found = self.expect(node, context)
            if context.unit is None:
                context = found
        return context

    def _kind(self, node: Node, context: Kind) -> Kind:
        match node.op:
            case "number" | "truth" | "option":
                return node.kind
            case "name":
                return self._name(node, context)
            case "+" | "-" | "neg":
                return self._alike(node.args, ANY_NUMBER)
            case "*" | "/":
                left, right = (self.expect(argument, ANY_NUMBER).unit for argument in node.args)
                if left is None or right is None:
                    return ANY_NUMBER
                return _of_dimension(left.dimension * right.dimension ** (1 if node.op == "*" else -1))
            case "^":
                self.expect(node.args[1], NUMBER)
                return self._power(node, _constant(node.args[1]))
            case "and" | "or" | "not":
                return self._alike(node.args, CONDITION)
            case op if op in ORDERINGS:
                self._alike(node.args, ANY_NUMBER)
                return CONDITION
            case "==" | "!=" | "in":
                left_kind = self.infer(node.args[0], ANY_NUMBER)
                if left_kind.category == "condition":
                    message = Text("conditions cannot be compared", "условия нельзя сравнивать")
                    raise FormulaError(node.span, message, Text("Use and, or, not.", "Используйте and, or, not."))
                self._alike(node.args[1:], left_kind)
                return CONDITION
            case "if":
                self.expect(node.args[0], CONDITION)
                return self._alike(node.args[1:], context)
            case "interpolate":
                return self._interpolation(node)
            case "lookup":
                return self._apply(node, self._find(node, self.names.tables, Text("table", "таблица")))
            case "over":
                return self._aggregate(node)
        return self._call(node, context)

    def _find(self, node: Node, known: Mapping[str, Signature], what: Text, others: Sequence[str] = ()) -> Signature:
        if node.name not in known:
            raise _not_defined(node.span[0], node.name, what, [*others, *known])
        node.ref = known[node.name].ref
        return known[node.name]

    def _name(self, node: Node, context: Kind) -> Kind:
        index = context.option_index(node.name)
        if index is not None:
            node.op, node.value = "option", float(index)
            return context
        if context.options and node.name not in self.names.values:
            options = [option.name for option in context.options]
            raise _not_defined(node.span[0], node.name, Text("option", "вариант"), options)
        return self._find(node, self.names.values, Text("name", "имя")).kind

    def _power(self, node: Node, exponent: float | None) -> Kind:
        unit = self.expect(node.args[0], ANY_NUMBER).unit
        if unit is None or unit.dimension == PURE:
            return NUMBER if unit else ANY_NUMBER
        if exponent is None or abs(exponent) > 100:
            message = Text(
                "a value with a unit needs a small constant exponent",
                "у размерной величины показатель степени должен быть небольшой константой",
            )
            raise FormulaError(node.span, message)
        return _of_dimension(unit.dimension ** Fraction(exponent).limit_denominator(1000))

    def _interpolation(self, node: Node) -> Kind:
        if node.name != "interpolate":
            raise _not_defined(node.span[0], node.name, Text("function", "функция"), ["interpolate"])
        self._alike([node.args[0], *node.args[1::2]], ANY_NUMBER)
        knots = [_constant(knot) for knot in node.args[1::2]]
        if len(knots) < 2 or any(a is None or b is None or a >= b for a, b in pairwise(knots)):
            message = Text(
                "interpolate needs two or more points, at rising constants",
                "для interpolate нужны хотя бы две точки с возрастающими постоянными абсциссами",
            )
            raise FormulaError(node.span, message, Text.same("interpolate(x, 10 -> 1, 20 -> 1.5)"))
        return self._alike(node.args[2::2], ANY_NUMBER)

    def _aggregate(self, node: Node) -> Kind:
        if node.name not in _AGGREGATES:
            raise _not_defined(node.span[0], node.name, Text("aggregate", "агрегатная функция"), _AGGREGATES)
        if node.ref not in self.names.entities:
            message = Text(f'there is no entity "{node.ref}"', f"нет сущности «{node.ref}»")
            raise FormulaError(node.span, message, suggestion(node.ref, self.names.entities))
        self.expect(node.args[1], CONDITION)
        if node.name == "each":
            return self._lists(node.args[:1])
        return self.expect(node.args[0], CONDITION if node.name in ("any", "all") else ANY_NUMBER)

    def _lists(self, nodes: Sequence[Node]) -> Kind:
        """What `each` and `join` put together."""
        kind = self.infer(nodes[0], ANY_NUMBER)
        if kind.category not in _LISTS:
            listed = ", ".join(_LISTS)
            raise FormulaError(nodes[0].span, Text(f"one of {listed} is needed here", f"здесь нужен тип {listed}"))
        return self._alike(nodes[1:], kind)

    def _apply(self, node: Node, signature: Signature) -> Kind:
        parameters = signature.parameters[: max(len(node.args), len(signature.parameters) - signature.optional)]
        _count_arguments(node, len(parameters))
        for argument, parameter in zip(node.args, parameters, strict=True):
            self.expect(argument, parameter)
        return signature.kind

    def _call(self, node: Node, context: Kind) -> Kind:
        if node.name in ("min", "max"):
            _count_arguments(node, max(2, len(node.args)))
            return self._alike(node.args, ANY_NUMBER)
        if node.name == "join":
            node.op = "method"
            return self._lists(node.args)
        if node.name not in _FUNCTIONS:
            node.op = "method"
            return self._apply(node, self._find(node, self.names.methods, Text("function", "функция"), _FUNCTIONS))
        _count_arguments(node, 2 if node.name == "assume" else 1)
        if node.name in _PURE_FUNCTIONS:
            return self._alike(node.args, NUMBER)
        if node.name == "abs":
            return self._alike(node.args, ANY_NUMBER)
        if node.name == "sqrt":
            return self._power(node, 0.5)
        node.op = node.name
        if node.op in RUN_FUNCTIONS:
            return self.infer(node.args[0], context)
        if node.op == "known":
            self.infer(node.args[0], ANY_NUMBER)
            return CONDITION
        return self._statement(node, context)

    def _statement(self, node: Node, context: Kind) -> Kind:
        """A function whose first argument names a field or a reason, and is not evaluated."""
        target, node.args = node.args[0], node.args[1:]
        if target.op != "name":
            raise FormulaError(target.span, Text("a plain name is needed here", "здесь нужно только имя"))
        if node.op == "out_of_scope":
            self._find(target, self.names.reasons, Text("reason", "причина"))
        else:
            self._find(target, self.names.fields, Text("field", "поле"))
        node.name, node.ref = target.name, target.ref
        if node.op == "assume":
            return self.infer(node.args[0], context)
        return CONDITION if node.op in ("given", "own") else context


def _not_defined(start: int, name: str, what: Text, known: Sequence[str]) -> FormulaError:
    message = Text(f'unknown {what.en} "{name}"', f"не найдено: {what.ru} «{name}»")
    hint = suggestion(name, known) or Text("Define it in a clause file.", "Определите это в файле пункта.")
    return FormulaError((start, start + len(name)), message, hint)


def _count_arguments(node: Node, count: int) -> None:
    if len(node.args) != count:
        message = Text(
            f"{node.name} takes {count} argument(s), not {len(node.args)}",
            f"{node.name}: нужно аргументов: {count}, указано: {len(node.args)}",
        )
        raise FormulaError(node.span, message)
