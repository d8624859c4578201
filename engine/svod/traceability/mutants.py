"""The small changes to a clause that its examples ought to notice."""

from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from svod.base.model import Clause, Formula, Table
from svod.files.problems import Place
from svod.language.codegen import generate
from svod.language.text import Text
from svod.language.tree import COMPARISONS, OPPOSITES, ORDERINGS, FormulaError, Node
from svod.language.units import NO_UNIT

STEP = 0.05

_OTHER_BOUNDARY = {"<": "<=", "<=": "<", ">": ">=", ">=": ">"}
# The parts of a formula that are too wide to quote as the surroundings of a constant.
_WIDE = ("if", "and", "or", "interpolate", "over")
_LONGEST_QUOTE = 60

Change = Callable[[], AbstractContextManager[None]]


@dataclass(frozen=True, slots=True)
class Mutant:
    clause: Clause
    place: Place
    # Names it in reports and in the list of equivalent mutants, and outlives edits to the rest of the file.
    name: str
    target: Formula | Table
    # It counts as noticed when any of them is: a constant is moved up, and then down.
    changes: tuple[Change, ...]


def mutants_of(clause: Clause, thorough: bool = False) -> list[Mutant]:
    """With `thorough`, each cell of a table and each option of a list is changed too."""
    found = [
        mutant
        for name, formula, where in _formulas(clause)
        for mutant in _of_formula(clause, name, formula, where, thorough)
    ]
    found += [mutant for table in clause.tables for mutant in _of_table(clause, table, thorough)]
    seen: Counter[str] = Counter()
    for position, mutant in enumerate(found):
        seen[mutant.name] += 1
        if seen[mutant.name] > 1:
            found[position] = replace(mutant, name=f"{mutant.name} ({seen[mutant.name]})")
    return found


def _formulas(clause: Clause) -> Iterator[tuple[str, Formula, Formula | None]]:
    """Each with its owner's name, and the `where` that was compiled into it."""
    for field in clause.fields:
        yield from ((field.name, formula, None) for formula in (field.default, field.derived) if formula)
    for quantity in clause.quantities:
        yield quantity.name, quantity.formula, quantity.where
    for rule in clause.rules:
        yield from ((rule.name, one, None) for one in (rule.where, rule.when, rule.require, rule.within) if one)
    for condition in (*clause.refusals, *clause.demands, *clause.unchecked):
        yield condition.name, condition.when, None


def _of_formula(
    clause: Clause, owner: str, formula: Formula, where: Formula | None, thorough: bool
) -> Iterator[Mutant]:
    for written in filter(None, (where, formula)):
        # The cache keeps a copy of `where` inside the formula, and only that copy runs.
        root = formula.tree.args[written is formula] if where else formula.tree
        for node, parent in _with_parents(root, root):
            place = written.problem(FormulaError(node.span, Text.same(""))).place
            for label, variants in _variants(node, parent, written.text, thorough):
                changes = tuple(partial(_swapped, formula, node, variant) for variant in variants)
                yield Mutant(clause, place, f"{owner}: {label}", formula, changes)


def _with_parents(node: Node, parent: Node) -> Iterator[tuple[Node, Node]]:
    yield node, parent
    for argument in node.args:
        yield from _with_parents(argument, node)


def _variants(node: Node, parent: Node, text: str, thorough: bool) -> Iterator[tuple[str, list[Node]]]:
    def quoted(part: Node) -> str:
        return " ".join(text[slice(*part.span)].split())

    def changed(op: str = node.op, value: float = node.value, args: tuple[Node, ...] = node.args) -> Node:
        return replace(node, op=op, value=value, args=args, code="", slots=())

    quote = quoted(node)
    # The numbers of a list are its options.
    if parent.op == "in" and node in parent.args[1:] and not thorough:
        return
    # An aggregate without a filter is given one that nobody wrote.
    if node.op == "number" or (node.op == "truth" and quote == node.name):
        is_plain = parent is node or parent.op in _WIDE or len(quoted(parent)) > _LONGEST_QUOTE
        label = quote if is_plain else f"{quote} in {quoted(parent)}"
        if node.op == "truth":
            yield f"{label} [flipped]", [changed(value=1 - node.value)]
        else:
            step = node.value * STEP or (node.kind.unit or parent.kind.unit or NO_UNIT).scale
            yield f"{label} [moved]", [changed(value=node.value + step), changed(value=node.value - step)]
    if node.op in COMPARISONS:
        yield f"{quote} [reversed]", [changed(OPPOSITES[node.op])]
    # Only a limit that is written out can be met exactly by an example.
    if node.op in ORDERINGS and any(side.op == "number" for side in node.args):
        yield f"{quote} [as {_OTHER_BOUNDARY[node.op]}]", [changed(_OTHER_BOUNDARY[node.op])]
    if node.op == "in":
        yield f"{quote} [reversed]", [changed("not", args=(node,))]
        for option in node.args[1:] if thorough and len(node.args) > 2 else ():
            yield (
                f"{quote} [without {option.name}]",
                [changed(args=tuple(one for one in node.args if one is not option))],
            )


@contextmanager
def _swapped(formula: Formula, old: Node, new: Node) -> Iterator[None]:
    original = formula.tree
    formula.tree = _with(original, old, new)
    try:
        generate(formula.tree)
        yield
    finally:
        formula.tree = original


def _with(node: Node, old: Node, new: Node) -> Node:
    """Only the nodes above the change are copied, so the rest keep their code."""
    if node is old:
        return new
    args = tuple(_with(argument, old, new) for argument in node.args)
    return node if args == node.args else replace(node, args=args, code="", slots=())


def _of_table(clause: Clause, table: Table, thorough: bool) -> Iterator[Mutant]:
    parts: list[tuple[str, tuple[int, ...]]] = [("all cells", ())]
    for index in np.argwhere(np.isfinite(table.cells) & (table.cells != 0)).tolist() if thorough else ():
        keys = [
            f"{axis.points[at] / (axis.kind.unit or NO_UNIT).scale:g}"
            if axis.points
            else axis.kind.options[at].name
            if axis.kind.options
            else str(bool(at)).lower()
            for axis, at in zip(table.axes, index, strict=True)
        ]
        parts.append((f"cell {', '.join(keys)}", tuple(index)))
    for label, cells in parts:
        changes = tuple(partial(_scaled, table, cells, factor) for factor in (1 + STEP, 1 - STEP))
        yield Mutant(clause, table.place, f"{table.name}: {label} [moved]", table, changes)


@contextmanager
def _scaled(table: Table, cells: tuple[int, ...], factor: float) -> Iterator[None]:
    original = table.cells
    table.cells = original.copy()
    table.cells[cells] *= factor
    try:
        yield
    finally:
        table.cells = original
