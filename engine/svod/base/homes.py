"""Which definition a name means where it is used, and which entities its value varies over.

A name is looked for in the innermost entity first, and in the member last. A quantity without `for` is worked out
wherever it is asked for: `Rb` asked for by a load row reads that row's `duration`, and by a lap, the lap's.
"""

from svod.base.model import MEMBER, Chain, Field, Formula, Quantity, Value
from svod.base.program import Program
from svod.files.problems import InputError, Problem
from svod.language.text import Text
from svod.language.tree import FIELD_FUNCTIONS, FormulaError, Node

# Keeps evaluation well inside Python's recursion limit.
MAX_NESTING = 200


class OutOfReach(InputError):
    """A formula names something that belongs to an entity it does not run for."""


def own_chain(value: Value) -> Chain:
    return () if value.entity == MEMBER else (value.entity,)


def inside(chain: Chain, entity: str) -> Chain:
    """The chain in which an aggregate over `entity` works out its body."""
    return (*(outer for outer in chain if outer != entity), entity)


class Homes:
    def __init__(self, program: Program) -> None:
        self.program = program
        self._homes: dict[tuple[Value, Chain], Chain] = {}
        self._open: list[tuple[Value, Chain]] = []
        self._depth = 0
        self._heights: dict[tuple[Value, Chain], int] = {}
        self._deepest = 0

    def find(self, ref: str, chain: Chain) -> Value | None:
        definitions = self.program.values[ref]
        return next((definitions[entity] for entity in (*reversed(chain), "", MEMBER) if entity in definitions), None)

    def home(self, value: Value, chain: Chain) -> Chain:
        """The part of `chain` that the value varies over."""
        chain = own_chain(value) if value.entity else chain
        key = (value, chain)
        if key not in self._homes:
            outer_deepest, self._deepest = self._deepest, self._depth
            self._open.append(key)
            try:
                used = set().union(*(self.used_by(formula, chain) for formula in _formulas(value)))
            finally:
                self._open.pop()
            self._homes[key] = chain if value.entity else tuple(entity for entity in chain if entity in used)
            self._heights[key], self._deepest = self._deepest - self._depth, outer_deepest
        self._deepest = max(self._deepest, self._depth + self._heights[key])
        return self._homes[key]

    def used_by(self, formula: Formula, chain: Chain) -> set[str]:
        if not self._open:
            self._deepest = 0
        return self._used(formula.tree, chain, formula)

    def _used(self, node: Node, chain: Chain, formula: Formula) -> set[str]:
        self._depth += 1
        self._deepest = max(self._deepest, self._depth)
        try:
            inner = inside(chain, node.ref) if node.op == "over" else chain
            used = set().union(*(self._used(argument, inner, formula) for argument in node.args))
            if node.op == "name" or node.op in FIELD_FUNCTIONS:
                used |= set(self._home_of_name(node, chain, formula))
            return used - {node.ref} if node.op == "over" else used
        finally:
            self._depth -= 1

    def _home_of_name(self, node: Node, chain: Chain, formula: Formula) -> Chain:
        value = self.find(node.ref, chain)
        if value is None or (node.op != "name" and not isinstance(value, Field)):
            raise OutOfReach([formula.problem(self._out_of_reach(node))])
        if node.op != "name":
            return own_chain(value)
        key = (value, own_chain(value) if value.entity else chain)
        if key in self._open:
            names = " → ".join(open_value.name for open_value, _ in (*self._open[self._open.index(key) :], key))
            message = Text(f"circular definition: {names}", f"циклическое определение: {names}")
            hint = Text("One of them must not depend on the rest.", "Одна из величин не должна зависеть от остальных.")
            raise InputError([formula.problem(FormulaError(node.span, message, hint))])
        home = self.home(value, chain) if self._deepest <= MAX_NESTING else ()
        if self._deepest > MAX_NESTING:
            message = Text(
                f"formulas rest on each other more than {MAX_NESTING} operations deep",
                f"цепочка зависимых формул глубже {MAX_NESTING} операций",
            )
            raise InputError([formula.problem(FormulaError(node.span, message))])
        return home

    def _out_of_reach(self, node: Node) -> FormulaError:
        owners = list(self.program.values[node.ref])
        message = Text(
            f'"{node.name}" belongs to {" or ".join(owners)}, which this formula does not run for',
            f"«{node.name}» относится к {' или '.join(owners)}, а формула вычисляется не для них",
        )
        hint = Text(
            f'Add "for: {owners[0]}", or aggregate: max({node.name} for {owners[0]}).',
            f"Добавьте «for: {owners[0]}» или агрегируйте: max({node.name} for {owners[0]}).",
        )
        return FormulaError(node.span, message, hint)

    def natural_chain(self, value: Value) -> Chain:
        """The simplest chain in which the value can be worked out."""
        entities = list(self.program.base.entities)
        failures = []
        for chain in [(), *((one,) for one in entities), *((a, b) for a in entities for b in entities if a != b)]:
            try:
                return self.home(value, chain)
            except OutOfReach as error:
                failures.append(error)
        raise failures[0]

    def problems(self) -> list[Problem]:
        """Every cycle, and every name used where it has no meaning."""
        program, found = self.program, list[Problem]()
        for value in (value for definitions in program.values.values() for value in definitions.values()):
            try:
                self._deepest = 0
                self.natural_chain(value)
            except InputError as error:
                found += error.problems
        conditions = (*program.refusals, *program.demands, *program.unchecked)
        uses = [(condition.when, condition.chain) for condition in conditions]
        for formula, chain in uses + [(each, check.chain) for check in program.checks for each in check.formulas()]:
            try:
                self.used_by(formula, chain)
            except InputError as error:
                found += [_blame(problem, formula) for problem in error.problems if problem not in found]
        return found


def _blame(problem: Problem, formula: Formula) -> Problem:
    """A rule that reaches a fault through another file's quantity is the one to mend, so point at the rule."""
    if problem.place.file == formula.place.file:
        return problem
    return formula.problem(FormulaError((0, len(formula.text)), problem.message, problem.hint))


def _formulas(value: Value) -> list[Formula]:
    if isinstance(value, Quantity):
        return [formula for formula in (value.where, value.formula) if formula]
    return [formula for formula in (value.default, value.derived) if formula] if isinstance(value, Field) else []
