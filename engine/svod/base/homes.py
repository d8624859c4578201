"""Which definition a name means where it is used, and which entities its value varies over.

A name is looked for in the innermost entity first, and in the member last. A quantity without `for` is worked out
wherever it is asked for: `Rb` asked for by a load row reads that row's `duration`, and by a lap, the lap's.
"""

import sys
from collections.abc import Callable
from functools import lru_cache, partial, reduce

from svod.base.model import MEMBER, Chain, Field, Formula, Quantity, Value
from svod.base.program import Program
from svod.files.problems import InputError, Problem
from svod.language.text import Text
from svod.language.tree import FIELD_FUNCTIONS, FormulaError, Node

# Keeps evaluation well inside Python's recursion limit, which is raised to suit it.
MAX_NESTING = 400
_RECURSION_LIMIT = 10 * MAX_NESTING
_LONGEST_CHAIN = 3


class OutOfReach(Exception):
    """A formula names something that belongs to an entity it does not run for."""

    def __init__(self, formula: Formula, node: Node, owners: list[str]) -> None:
        self.formula, self.node, self.owners = formula, node, owners

    def problem(self) -> Problem:
        name, owners = self.node.name, self.owners
        message = Text(
            f'"{name}" belongs to {" or ".join(owners)}, which this formula does not run for',
            f"«{name}» относится к {' или '.join(owners)}, а формула вычисляется не для них",
        )
        hint = Text(
            f'Add "for: {owners[0]}", or aggregate: max({name} for {owners[0]}).',
            f"Добавьте «for: {owners[0]}» или агрегируйте: max({name} for {owners[0]}).",
        )
        return self.formula.problem(FormulaError(self.node.span, message, hint))


def own_chain(value: Value) -> Chain:
    return () if value.entity == MEMBER else (value.entity,)


def inside(chain: Chain, entity: str) -> Chain:
    """The chain in which an aggregate over `entity` works out its body."""
    return (*(outer for outer in chain if outer != entity), entity)


class Homes:
    def __init__(self, program: Program) -> None:
        sys.setrecursionlimit(max(sys.getrecursionlimit(), _RECURSION_LIMIT))
        self.program = program
        # Shared by all that evaluate the program: each value's home, and how many operations deep it goes.
        self._found = program.homes
        self._open: dict[tuple[Value, Chain], None] = {}
        # Only the search for faults looks inside the values whose entity is declared.
        self._checking = False

    def find(self, ref: str, chain: Chain) -> Value | None:
        definitions = self.program.values[ref]
        for entity in reversed(chain):
            if entity in definitions:
                return definitions[entity]
        return definitions.get("") or definitions.get(MEMBER)

    def home(self, value: Value, chain: Chain) -> Chain:
        """The part of `chain` that the value varies over."""
        return own_chain(value) if value.entity else self._measure(value, chain)[0]

    def _measure(self, value: Value, chain: Chain) -> tuple[Chain, int]:
        key = (value, own_chain(value) if value.entity else chain)
        if key not in self._found:
            # What reads this value must be worked out where its name finds it.
            used, depth = {value.found_in}, 0
            self._open[key] = None
            try:
                for formula in _formulas(value):
                    depth = max(depth, self._visit(formula, key[1], used))
            finally:
                del self._open[key]
            self._found[key] = key[1] if value.entity else tuple(entity for entity in chain if entity in used), depth
        return self._found[key]

    def _visit(self, formula: Formula, chain: Chain, used: set[str]) -> int:
        """Adds the entities that the formula varies over to `used`, and returns its depth."""
        deepest = 0
        for node, aggregates, depth in _mentions(formula.tree):
            inner = reduce(inside, aggregates, chain)
            value = self.find(node.ref, inner)
            if value is None or (node.op != "name" and not isinstance(value, Field)):
                raise OutOfReach(formula, node, list(self.program.values[node.ref]))
            home, below = self._descend(value, inner, formula, node) if node.op == "name" else (own_chain(value), 0)
            if depth + below > MAX_NESTING:
                raise _too_deep(formula, node)
            used.update(entity for entity in home if entity not in aggregates)
            deepest = max(deepest, depth + below)
        return deepest

    def _descend(self, value: Value, chain: Chain, formula: Formula, node: Node) -> tuple[Chain, int]:
        if value.entity and not self._checking:
            return own_chain(value), 0
        key = (value, own_chain(value) if value.entity else chain)
        if key in self._open:
            cycle = list(self._open)
            names = " → ".join(open_value.name for open_value, _ in (*cycle[cycle.index(key) :], key))
            message = Text(f"circular definition: {names}", f"циклическое определение: {names}")
            hint = Text("One of them must not depend on the rest.", "Одна из величин не должна зависеть от остальных.")
            raise InputError([formula.problem(FormulaError(node.span, message, hint))])
        if len(self._open) > MAX_NESTING:
            raise _too_deep(formula, node)
        return self._measure(value, chain)

    def natural_chain(self, value: Value) -> Chain:
        """The simplest chain in which the value can be worked out: each name out of reach adds its entity."""
        chains: list[Chain] = [()]
        failures = []
        for chain in chains:
            try:
                return self._measure(value, chain)[0]
            except OutOfReach as error:
                failures.append(error)
                if not value.entity and len(chain) < _LONGEST_CHAIN:
                    chains += [(*chain, owner) for owner in error.owners if owner not in (*chain, MEMBER, "")]
        raise failures[0]

    def problems(self) -> list[Problem]:
        """Every cycle, and every name used where it has no meaning."""
        program, found = self.program, list[Problem]()
        self._checking, self._found = True, {}
        for value in (value for definitions in program.values.values() for value in definitions.values()):
            found += _faults(partial(self.natural_chain, value))
        conditions = (*program.refusals, *program.demands, *program.unchecked)
        uses = [(condition.when, condition.chain) for condition in conditions]
        for formula, chain in uses + [(each, check.chain) for check in program.checks for each in check.formulas()]:
            faults = _faults(partial(self._visit, formula, chain, set()))
            found += [_blame(problem, formula) for problem in faults if problem not in found]
        return found


@lru_cache(maxsize=8192)
def _mentions(tree: Node) -> tuple[tuple[Node, Chain, int], ...]:
    """Each name in a formula once, with the aggregates that it stands in and its greatest depth."""
    found: dict[tuple[bool, str, Chain], tuple[Node, Chain, int]] = {}

    def visit(node: Node, aggregates: Chain, depth: int) -> None:
        if node.op == "name" or node.op in FIELD_FUNCTIONS:
            first, _, earlier = found.get(key := (node.op == "name", node.ref, aggregates), (node, (), 0))
            found[key] = first, aggregates, max(depth, earlier)
        for argument in node.args:
            visit(argument, (*aggregates, node.ref) if node.op == "over" else aggregates, depth + 1)

    visit(tree, (), 1)
    return tuple(found.values())


def _faults(attempt: Callable[[], object]) -> tuple[Problem, ...]:
    try:
        attempt()
    except OutOfReach as error:
        return (error.problem(),)
    except InputError as error:
        return error.problems
    return ()


def _too_deep(formula: Formula, node: Node) -> InputError:
    message = Text(
        f"formulas rest on each other more than {MAX_NESTING} operations deep",
        f"цепочка зависимых формул глубже {MAX_NESTING} операций",
    )
    return InputError([formula.problem(FormulaError(node.span, message))])


def _blame(problem: Problem, formula: Formula) -> Problem:
    """A rule that reaches a fault through another file's quantity is the one to mend, so point at the rule."""
    if problem.place.file == formula.place.file:
        return problem
    return formula.problem(FormulaError((0, len(formula.text)), problem.message, problem.hint))


def _formulas(value: Value) -> list[Formula]:
    if isinstance(value, Quantity):
        return [formula for formula in (value.where, value.formula) if formula]
    return [formula for formula in (value.default, value.derived) if formula] if isinstance(value, Field) else []
