"""The tree of a formula: what is checked, lowered and printed."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from svod.language.text import Text
from svod.language.units import NO_UNIT, Unit

ORDERINGS = ("<", "<=", ">", ">=")
COMPARISONS = (*ORDERINGS, "==", "!=")
OPPOSITES = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}
# The first argument of these is the name of a design field.
FIELD_FUNCTIONS = ("given", "own", "unknown", "assume")
# What numerical methods build and take besides numbers, and how a trace calls such a value.
RECORD_KINDS = {
    "vertices": Text("vertices", "вершины"),
    "outline": Text("outline", "контур"),
    "bar_layout": Text("places of bars", "расстановка стержней"),
    "diagram_points": Text("points of a diagram", "точки диаграммы"),
    "concrete_law": Text("diagram of concrete", "диаграмма бетона"),
    "steel_law": Text("diagram of steel", "диаграмма арматуры"),
    "concrete_body": Text("concrete of the section", "бетон сечения"),
    "bar_set": Text("bars of the section", "арматура сечения"),
    "solution": Text("solution", "решение"),
}
# These read their argument in one of the two runs of the load row, given in the order of the option `duration`.
RUN_FUNCTIONS = ("whole_load", "long_term")


@dataclass(frozen=True)
class Option:
    name: str
    title: Text
    spellings: tuple[str, ...] = ()


@dataclass(frozen=True)
class Kind:
    """The type of a value: a number in some unit, a condition, one of a list of options, or records."""

    category: str
    # None fits any dimension: that of a bare 0, or of a value that is not known.
    unit: Unit | None = NO_UNIT
    options: tuple[Option, ...] = ()

    def option_index(self, name: str) -> int | None:
        return next((index for index, option in enumerate(self.options) if option.name == name), None)


NUMBER = Kind("number")
ANY_NUMBER = Kind("number", None)
CONDITION = Kind("condition")


@dataclass(slots=True, eq=False)
class Node:
    """One operation. `op` is an operator as written, or one of:

    number, truth, option   a constant `value`, written as `name`
    name                    a quantity or field; `ref` is its full name
    neg, not, and, or, in   operators
    if                      condition, then, else
    call, method            a built-in function or a numerical method, by `name`
    interpolate             x, then x1, y1, x2, y2…
    lookup                  the table `ref` at the given keys
    over                    the aggregate `name` over the entity `ref`: body, filter
    given, own, unknown, assume   a question or statement about the field `ref`
    whole_load, long_term   the argument in that run of the same load row
    known, out_of_scope     whether a value is known; no value, for the reason `ref`
    """

    op: str
    args: tuple["Node", ...] = ()
    name: str = ""
    value: float = 0.0
    span: tuple[int, int] = (0, 0)
    # Set by the checker.
    ref: str = ""
    kind: Kind = NUMBER
    # Set by the code generator, on the nodes that are run on their own.
    code: str = ""
    slots: tuple["Node", ...] = field(default=(), repr=False)

    def walk(self) -> Iterator["Node"]:
        yield self
        for argument in self.args:
            yield from argument.walk()


class FormulaError(Exception):
    """A fault at `span`, counted in characters of the formula."""

    def __init__(self, span: tuple[int, int], message: Text, hint: Text | None = None) -> None:
        super().__init__(message.en)
        self.span, self.message, self.hint = span, message, hint
