"""The derivation of one result: the branches taken and the values used, down to the user's fields.

Every value is read from the evaluator's own columns. Conditions that only restate which fields are present, or
that the clause base calls quiet, are left out.
"""

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import reduce
from typing import cast

import numpy as np

from svod.base.homes import inside
from svod.base.labels import label_of, labelled, table_label
from svod.base.model import MEMBER, VOCABULARY, Chain, Clause, Field, Quantity, Value
from svod.base.program import Check
from svod.evaluate.column import Column, pick
from svod.evaluate.evaluator import Evaluator
from svod.evaluate.naming import position_of, reason_for
from svod.evaluate.steps import Fact, Reference, Step, references
from svod.language.figures import Figure
from svod.language.printing import Labelled, write
from svod.language.text import Text
from svod.language.tree import COMPARISONS, RUN_FUNCTIONS, Kind, Node

# An aggregate over more rows than this shows only the row that decides it.
_MOST_ROWS_SHOWN = 8


@dataclass
class Trace:
    # Why the rule is due, and why it can or cannot be decided.
    due: list[Fact]
    # The requirement: one comparison, or the facts that make it up.
    requirement: list[Fact]
    within: list[Fact]

    def steps(self) -> list[Step]:
        """Each step after those that it uses."""
        ordered: dict[Step, None] = {}

        def visit(step: Step) -> None:
            if step not in ordered:
                for used in step.uses():
                    visit(used)
                ordered[step] = None

        for fact in (*self.due, *self.requirement, *self.within):
            for reference in references(fact.node):
                visit(reference.step)
        return list(ordered)


@dataclass(frozen=True)
class _At:
    chain: Chain
    row: int


@dataclass
class Tracer:
    evaluator: Evaluator
    # If set, the numbers that other clauses derive are taken as they are, without their working.
    only: Clause | None = None
    _steps: dict[tuple[Value, Chain, int], Step] = field(default_factory=dict)
    _columns: dict[tuple[Node, Chain], Column] = field(default_factory=dict)
    # The position of the result, then that of each step being worked out.
    _positions: list[list[Text]] = field(default_factory=list)

    def trace(self, check: Check, row: int, applies: bool = True) -> Trace:
        at = _At(check.chain, row)
        self._steps = {}
        self._positions = [position_of(self.evaluator, check.chain, row).parts()]
        conditions = [formula for formula, wanted in check.due if wanted or not applies]
        due = [fact for formula in conditions for fact in self._facts(formula.tree, at, every=not applies)]
        if not applies:
            return Trace(due, [], [])
        within = [fact for formula in check.within for fact in self._facts(formula.tree, at)]
        return Trace(due, self._facts(check.require.tree, at, every=True), within)

    def trace_value(self, value: Value, chain: Chain, row: int) -> Trace:
        """Of a quantity on its own, which stands in the place of a requirement."""
        self._steps, self._positions = {}, [position_of(self.evaluator, chain, row).parts()]
        reference = self._reference(value, _At(chain, row))
        return Trace([], [Fact(reference, reference.figure)], [])

    def _figure(self, node: Node, at: _At) -> Figure:
        if (node, at.chain) not in self._columns:
            self._columns[node, at.chain] = self.evaluator.evaluate(node, at.chain)
        return _element(self._columns[node, at.chain], at.row, node.kind)

    def _facts(self, node: Node, at: _At, every: bool = False) -> list[Fact]:
        """The plain statements that give a condition its value; with `every`, even the trivial ones."""
        found = list(self._all_facts(node, at))
        return [fact for fact in found if fact.is_telling] or (found if every else [])

    def _all_facts(self, node: Node, at: _At) -> Iterator[Fact]:
        if node.op == "not":
            yield from self._all_facts(node.args[0], at)
        elif node.op in ("and", "or"):
            decisive = float(node.op == "or")
            figures = [self._figure(operand, at) for operand in node.args]
            first = next((n for n, figure in enumerate(figures) if figure.low == figure.high == decisive), None)
            for operand in node.args if first is None else [node.args[first]]:
                yield from self._all_facts(operand, at)
        elif node.op == "if":
            yield from self._all_facts(node.args[0], at)
            for branch in self._branches(node, at):
                yield from self._all_facts(branch, at)
        elif node.op == "over":
            yield from self._facts_over(node, at)
        elif node.op != "truth":
            facts: list[Fact] = []
            shown = self._shown(node, at, facts)
            yield from facts
            if isinstance(shown, Reference) and shown.step.only_restates():
                yield from shown.step.facts
            elif shown.op != "truth":
                yield Fact(shown, self._figure(node, at))

    def _branches(self, node: Node, at: _At) -> list[Node]:
        condition = self._figure(node.args[0], at)
        return [
            branch for branch, taken in zip(node.args[1:], (condition.high, not condition.low), strict=True) if taken
        ]

    def _inner_rows(self, node: Node, at: _At) -> list[_At]:
        inner, frame = inside(at.chain, node.ref), self.evaluator.frame
        owner = frame.map(at.chain, inner[:-1])[at.row]
        return [_At(inner, int(row)) for row in np.flatnonzero(frame.map(inner, inner[:-1]) == owner)]

    def _facts_over(self, node: Node, at: _At) -> Iterator[Fact]:
        body, condition = node.args
        rows = [row for row in self._inner_rows(node, at) if self._figure(condition, row).high]
        decisive = Figure(float(node.name == "any"), float(node.name == "any"), body.kind)
        deciding = [row for row in rows if self._figure(condition, row).low and self._figure(body, row) == decisive]
        if not deciding and len(rows) > _MOST_ROWS_SHOWN:
            yield Fact(labelled(node, self.evaluator.program), self._figure(node, at))
            return
        for row in deciding[:1] or rows:
            yield from self._all_facts(condition, row)
            yield from self._all_facts(body, row)

    def _shown(self, node: Node, at: _At, facts: list[Fact]) -> Node:
        """The formula as it ran at this row. The conditions that chose its branches go to `facts`."""
        if node.op == "name":
            return self._reference(self.evaluator.resolve(node, at.chain), at)
        if node.op == "if":
            facts += self._facts(node.args[0], at)
            branches = tuple(self._shown(branch, at, facts) for branch in self._branches(node, at))
            return branches[0] if len(branches) == 1 else Node("either", branches, kind=node.kind)
        if node.op == "over":
            return self._shown_over(node, at, facts)
        if node.op in RUN_FUNCTIONS:
            row = int(self.evaluator.rows_in_run(node.op, at.chain)[at.row])
            return self._shown(node.args[0], _At(at.chain, row), facts)
        if node.op in ("given", "own", "known"):
            return Node("truth") if node.op == "known" else labelled(node, self.evaluator.program)
        if node.op in ("unknown", "assume", "out_of_scope"):
            return self._statement(node, at, facts)
        if node.kind.category == "condition" and node.op not in (*COMPARISONS, "in", "truth"):
            facts += self._facts(node, at)
            return Node("truth", value=self._figure(node, at).low)
        # A method's condition only spares it the rows that do not read its result.
        args = node.args[node.op == "method" and node.args[0].kind.category == "condition" :]
        shown = Node(
            node.op, tuple(self._shown(part, at, facts) for part in args), node.name, node.value, kind=node.kind
        )
        return self._looked_up(node, shown, at) if node.op == "lookup" else shown

    def _statement(self, node: Node, at: _At, facts: list[Fact]) -> Node:
        figure, program = self._figure(node, at), self.evaluator.program
        if node.op == "out_of_scope":
            reason = program.reasons[node.ref]
            step = Step("out_of_scope", Text.same("?"), reason_for(node.ref, program), figure, reason.clause)
            return Reference.to(step)
        value = self.evaluator.resolve(node, at.chain)
        key = self._key(value, at)
        if node.op == "unknown":
            return Reference.to(Step("missing", Text.same(key), value.title, figure, value.clause, key=key))
        shown = self._shown(node.args[0], at, facts)
        assumed = Step("assumed", Text.same(key), value.title, None, value.clause, key=key)
        facts.append(Fact(Reference.to(assumed), None))
        return shown

    def _key(self, value: Value, at: _At) -> str:
        key = value.key if isinstance(value, Field) else value.name
        return key or self.evaluator.frame.row_at(at.chain, at.row, value.entity).group

    def _looked_up(self, node: Node, shown: Node, at: _At) -> Reference:
        table = self.evaluator.program.tables[node.ref]
        label = table_label(table)
        formula = labelled(Node("lookup", ref=node.ref), self.evaluator.program)
        formula.args = shown.args
        figure = self._figure(node, at)
        return Reference.to(Step("table", label, table.title, figure, table.clause, formula, table=table.number))

    def _shown_over(self, node: Node, at: _At, facts: list[Fact]) -> Node:
        body, condition = node.args
        rows = self._inner_rows(node, at)
        included = [row for row in rows if self._figure(condition, row).high]
        if len(included) > _MOST_ROWS_SHOWN and node.name != "each":
            total = self._figure(node, at)
            deciding = [row for row in included if node.name != "sum" and self._figure(body, row) == total]
            if not deciding:
                summary = labelled(node, self.evaluator.program)
                return Labelled(
                    "name", kind=node.kind, label=Text(write(summary, "en"), write(summary, "ru")), figure=total
                )
            included = deciding[:1]
        terms = []
        for row in included:
            facts += self._facts(condition, row)
            term = self._shown(body, row, facts)
            terms.append(term if self._figure(condition, row).low else Node("either", (term, Node("number", name="—"))))
        if len(terms) < 2:
            return terms[0] if terms else Node("number", name="0" if node.name == "sum" else "—")
        if node.name != "sum":
            return Node("call", tuple(terms), "join" if node.name == "each" else node.name, kind=node.kind)
        return reduce(lambda total, term: Node("+", (total, term), kind=node.kind), terms)

    def _reference(self, value: Value, at: _At) -> Reference:
        step = self._step(value, at)
        return Reference.to(step, [part for part in step.position if part not in self._positions[-1]])

    def _step(self, value: Value, at: _At) -> Step:
        evaluator, home = self.evaluator, self.evaluator.homes.home(value, at.chain)
        at = _At(home, int(evaluator.frame.map(at.chain, home)[at.row]))
        if (value, home, at.row) not in self._steps:
            figure = _element(evaluator.column(value, home), at.row, value.kind)
            position = position_of(evaluator, home, at.row).parts()
            where = [part for part in position if part not in self._positions[0]]
            step = Step(
                "quantity",
                label_of(value),
                value.title,
                figure,
                value.clause,
                value=value,
                position=position,
                where=where,
            )
            self._positions.append(position)
            found = (
                self._field(value, step, at)
                if isinstance(value, Field)
                else self._quantity(cast(Quantity, value), step, at)
            )
            self._positions.pop()
            self._steps[value, home, at.row] = found
        return self._steps[value, home, at.row]

    def _quantity(self, quantity: Quantity, step: Step, at: _At) -> Step:
        given = self.evaluator.program.given_by.get(quantity)
        if given and pick(self.evaluator.is_stated(given), self.evaluator.frame.map(at.chain, ())[at.row]):
            return self._step(given, at)
        if quantity.converges_to:
            return step
        tree = quantity.formula.tree
        # A member that a replacement does not concern sees nothing of it.
        if quantity.where and not self._figure(quantity.where.tree, at).high:
            return self._step(self.evaluator.resolve(tree.args[2], at.chain), at)
        if quantity.where and quantity.where is quantity.clause.document.where:
            tree = tree.args[1]
        step.number = self.evaluator.program.formula_number(quantity)
        if self.only not in (None, quantity.clause) and quantity.kind.category == "number":
            return step
        return self._worked(quantity, step, tree, at)

    def _field(self, declared: Field, step: Step, at: _At) -> Step:
        row = self.evaluator.frame.row_at(at.chain, at.row, declared.entity)
        step.key = self._key(declared, at)
        if declared.name in row.values:
            step.role = "assumed" if declared.name in row.assumed else "given" if declared.overrides else "field"
            # Bar groups are shared between members, so their text is on the member's own row.
            stated = self.evaluator.frame.row_at(at.chain, at.row, MEMBER) if row.group else row
            step.written, step.place = stated.written.get(step.key, ""), stated.places.get(step.key, stated.place)
            step.is_trivial = declared.quiet and step.role == "field"
        elif declared.inherits:
            return self._step(cast(Value, self.evaluator.homes.find(declared.ref, ())), at)
        elif declared.derived:
            return self._worked(declared, step, declared.derived.tree, at)
        else:
            step.role = "assumed" if step.figure and step.figure.is_known else "missing"
        return step

    def _worked(self, value: Value, step: Step, tree: Node, at: _At) -> Step:
        if tree.kind.category == "condition":
            step.facts = self._facts(tree, at)
        else:
            step.formula = self._shown(tree, at, step.facts)
        step.facts = [fact for fact in step.facts if not value.quiet or fact.is_doubtful]
        if step.formula is None:
            step.is_trivial = not step.facts
            return step
        is_geometry = value.clause.document.code == VOCABULARY
        if isinstance(step.formula, Reference):
            inner = step.formula.step
            if inner.role == "table":
                step.formula, step.table = inner.formula, inner.table
            elif (is_geometry or inner.label == step.label) and not step.facts:
                return inner
        step.is_trivial = (
            is_geometry
            and step.figure is not None
            and step.figure.low == 0
            and all(used.is_trivial for used in step.uses())
        )
        return step


def _element(column: Column, row: int, kind: Kind) -> Figure:
    return Figure(float(pick(column.low, row)), float(pick(column.high, row)), kind)
