"""Runs the examples of clause files, and finds the rules that lack them."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field
from decimal import Decimal, InvalidOperation

from svod.base.homes import OutOfReach
from svod.base.model import Base, Chain, Clause, Document, Example, Value
from svod.base.program import Check, Program
from svod.design.groups import GROUPS
from svod.design.members import MemberReader, Schema
from svod.design.model import Member
from svod.evaluate.column import OUT_OF_SCOPE, pick
from svod.evaluate.evaluator import Evaluator
from svod.evaluate.naming import position_of
from svod.evaluate.refusals import contradictions
from svod.evaluate.verdicts import NOT_APPLICABLE, STATUSES, Outcome, judge
from svod.files.problems import Problem
from svod.files.yaml_tree import Pairs, Scalar
from svod.language.text import Text, suggestion
from svod.language.tree import ORDERINGS
from svod.language.units import NO_UNIT

_RECHECK = Text(
    "Work it out from the source, then mend the one that is wrong.", "Пересчитайте по источнику и исправьте неверное."
)


@dataclass
class Verification:
    examples: int = 0
    failures: list[Problem] = field(default_factory=list)
    # Rules without a passing, a failing or an at-the-limit example.
    gaps: list[tuple[Document, Problem]] = field(default_factory=list)


def verify(base: Base) -> Verification:
    verification, schema = Verification(), Schema(base)
    for document in base.documents.values():
        run = ExampleRun(Program(base, [document]), schema, document.clauses)
        verification.examples += len(run.cases)
        verification.failures += run.failures()
        verification.gaps += [(document, gap) for gap in run.gaps()]
    return verification


def agrees(found: float, written: str) -> bool:
    """To the last figure written, but never worse than 0.1 % nor stricter than 0.01 %."""
    try:
        expected = Decimal(written)
        last_figure = 0.6 * 10.0 ** int(expected.as_tuple().exponent)
    except (InvalidOperation, ValueError, OverflowError):
        return False
    size = abs(float(expected))
    return math.isclose(found, float(expected), rel_tol=0, abs_tol=max(1e-4 * size, min(last_figure, 1e-3 * size)))


class ExampleRun:
    """The examples of some clauses, as the members of one design."""

    def __init__(self, program: Program, schema: Schema, clauses: list[Clause]) -> None:
        self.program, self.clauses = program, clauses
        self.unreadable: list[Problem] = []
        self.cases: list[tuple[Clause, Example, Member]] = []
        for clause in clauses:
            reader = MemberReader(schema, Pairs(clause.place), False, self.unreadable)
            for number, example in enumerate(clause.examples, 1):
                name = Scalar(example.place, f"{clause.number} #{number}")
                given = Pairs(example.place, {"id": name} | example.given.values, example.given.keys)
                if member := reader.read(given, number):
                    self.cases.append((clause, example, member))
        self.use(program)

    def use(self, program: Program) -> None:
        self.evaluator = Evaluator(program, [member for _, _, member in self.cases])
        self._outcomes: dict[Check, Outcome] = {}

    def failures(self) -> Iterator[Problem]:
        yield from self.unreadable
        for number, (clause, example, _) in enumerate(self.cases):
            for compare, expectations in ((self._verdict, example.expect), (self._value, example.values)):
                for key, expected in expectations.items():
                    name, *labels = key.split() or [""]
                    if fault := compare(clause, number, name, set(labels), expected):
                        yield Problem(example.place, *fault, field=key)
        yield from contradictions(self.evaluator)

    def _checks(self, clause: Clause) -> dict[str, Check]:
        return {check.rule.name: check for check in self.program.checks if check.rule.clause is clause}

    def _rows(self, chain: Chain, number: int, labels: set[str]) -> list[int]:
        """The member's rows that answer to every label: a group, a duration, an entity or a number."""
        frame, rows = self.evaluator.frame, []
        for index in (frame.map(chain, ()) == number).nonzero()[0].tolist():
            position = position_of(self.evaluator, chain, index)
            own = {position.group, position.duration.name if position.duration else "", *chain}
            own |= {str(frame.row_at(chain, index, entity).number) for entity in chain}
            if labels <= own:
                rows.append(index)
        return rows

    def _verdict(
        self, clause: Clause, number: int, name: str, labels: set[str], expected: str
    ) -> tuple[Text, Text | None] | None:
        checks = self._checks(clause)
        if name not in checks:
            return Text("the clause has no such rule", "в пункте нет такого правила"), suggestion(name, checks)
        check = checks[name]
        if check not in self._outcomes:
            self._outcomes[check] = judge(check, self.evaluator)
        outcome, rows = self._outcomes[check], self._rows(check.chain, number, labels)
        if labels and not rows:
            return Text("the member has no such group or row", "у элемента нет такой группы или строки"), None
        worst = max((outcome.status[row] for row in rows), default=NOT_APPLICABLE)
        ratios = [outcome.utilisation[row] for row in rows if outcome.status[row] == worst]
        highest = max((ratio for ratio in ratios if not math.isnan(ratio)), default=math.nan)
        status, _, ratio = expected.partition(" ")
        if status == STATUSES[worst] and (not ratio or agrees(highest, ratio)):
            return None
        return _mismatch(expected, STATUSES[worst] + ("" if math.isnan(highest) else f" {highest:.6g}"))

    def _value(
        self, clause: Clause, number: int, name: str, labels: set[str], expected: str
    ) -> tuple[Text, Text | None] | None:
        seen = {
            value.name: ref
            for ref, values in self.program.values.items()
            for value in values.values()
            if ref == value.ref and not ref.startswith("given:")
        }
        if name not in seen:
            return Text("there is no such quantity", "нет такой величины"), suggestion(name, seen)
        value, chain = self._locate(seen[name], labels)
        rows = self._rows(chain, number, labels)
        if not rows:
            return Text("the member has no such group or row", "у элемента нет такой группы или строки"), None
        column = self.evaluator.column(value, chain)
        low, high = float(pick(column.low, rows[0])), float(pick(column.high, rows[0]))
        if low != high:
            found = "out_of_scope" if pick(column.marked(OUT_OF_SCOPE), rows[0]) else "unknown"
        elif value.kind.category != "number":
            found = value.kind.options[int(low)].name if value.kind.options else str(bool(low)).lower()
        else:
            in_unit = low / (value.kind.unit or NO_UNIT).scale
            found = expected if agrees(in_unit, expected) else f"{in_unit:.6g}"
        return None if found == expected else _mismatch(expected, found)

    def _locate(self, ref: str, labels: set[str]) -> tuple[Value, Chain]:
        """The chain that the labels point to, or else the simplest in which the quantity has a value."""
        homes = self.evaluator.homes
        chain = tuple(entity for entity in self.program.base.entities if entity in labels)
        chain += ("bars",) * bool(labels & set(GROUPS) and not chain) + ("load",) * bool(labels & {"short", "long"})
        try:
            if value := homes.find(ref, chain):
                homes.home(value, chain)
                return value, chain
        except OutOfReach:
            pass
        value = next(iter(self.program.values[ref].values()))
        return value, homes.natural_chain(value)

    def gaps(self) -> Iterator[Problem]:
        for clause in self.clauses:
            for name, check in self._checks(clause).items():
                expected = [
                    verdict
                    for example in clause.examples
                    for key, verdict in example.expect.items()
                    if key.split()[:1] == [name]
                ]
                statuses = {verdict.partition(" ")[0] for verdict in expected}
                has_limit = check.require.tree.op in ORDERINGS
                for lacks, what in (
                    ("pass" not in statuses, Text("that passes", "с выполненным требованием")),
                    (not statuses & {"fail", "out_of_scope"}, Text("that fails", "с нарушенным требованием")),
                    (
                        has_limit and not {"pass 1", "fail 1"} & set(expected),
                        Text('at the limit ("pass 1")', "на границе («pass 1»)"),
                    ),
                ):
                    if lacks:
                        yield Problem(
                            check.rule.place,
                            Text("the rule has no example ", "у правила нет примера ") + what,
                            field=name,
                        )


def _mismatch(expected: str, found: str) -> tuple[Text, Text]:
    return Text(f"expected {expected}, but got {found}", f"ожидалось {expected}, получено {found}"), _RECHECK
