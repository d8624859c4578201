"""Runs the examples of clause files, and finds the rules that lack them."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from functools import cache, cached_property, partial

from svod.base.homes import Homes, OutOfReach
from svod.base.model import Base, Chain, Clause, Condition, Document, Example, Value
from svod.base.program import Check, Program, program_for
from svod.design.groups import GROUPS
from svod.design.members import MemberReader
from svod.design.model import Member
from svod.design.schema import Schema, schema_of
from svod.evaluate.evaluator import Evaluator
from svod.evaluate.expectations import RAISED, Expectation
from svod.evaluate.naming import position_of
from svod.evaluate.refusals import contradictions
from svod.evaluate.verdicts import judge
from svod.files.problems import Problem
from svod.files.yaml_tree import Pairs, Scalar
from svod.language.text import Text, suggestion
from svod.language.tree import ORDERINGS

_RECHECK = Text(
    "Work it out from the source, then mend the one that is wrong.", "Пересчитайте по источнику и исправьте неверное."
)
_NO_RULE = Text("there is no such rule", "нет такого правила")
_NO_OWN_RULE = Text("the clause has no such rule", "в пункте нет такого правила")
_NO_QUANTITY = Text("there is no such quantity", "нет такой величины")
_NO_ROW = Text("the member has no such group or row", "у элемента нет такой группы или строки")


@dataclass(frozen=True, slots=True)
class Trial:
    """An example of a clause, or a published case, which belongs to none."""

    name: str
    example: Example
    clause: Clause | None = None


@dataclass
class Verification:
    examples: int = 0
    failures: list[Problem] = field(default_factory=list)
    # Rules without a passing, a failing or an at-the-limit example.
    gaps: list[tuple[Document, Problem]] = field(default_factory=list)


def verify(base: Base, documents: Iterable[Document]) -> Verification:
    verification, schema = Verification(), schema_of(base)
    for document in documents:
        program = program_for(base, (document,))
        run = ExampleRun(program, schema, trials_of(document.clauses))
        verification.examples += len(run.trials)
        verification.failures += run.failures()
        own = [check for check in program.checks if check.rule.clause.document is document]
        verification.gaps += [(document, gap) for check in own for gap in _gaps(check)]
    return verification


def trials_of(clauses: Iterable[Clause]) -> list[Trial]:
    return [
        Trial(f"{clause.number} #{number}", example, clause)
        for clause in clauses
        for number, example in enumerate(clause.examples, 1)
    ]


class ExampleRun:
    """Some examples, as the members of one design."""

    def __init__(self, program: Program, schema: Schema, trials: Iterable[Trial], homes: Homes | None = None) -> None:
        self.program = program
        self.faults: list[Problem] = []
        self.trials: list[Trial] = []
        members: list[Member] = []
        for trial in trials:
            place, given = trial.example.place, trial.example.given
            named = Pairs(place, given.values | {"id": Scalar(place, trial.name)}, given.keys)
            if member := MemberReader(schema, Pairs(place), False, self.faults).read(named, len(members) + 1):
                self.trials.append(trial)
                members.append(member)
        self.evaluator = Evaluator(program, members)
        self.evaluator.homes = homes or self.evaluator.homes
        # The contradictions that examples are there to show, by member and message.
        self._meant: set[tuple[str, Text]] = set()
        self.expectations = [
            expectation
            for number, trial in enumerate(self.trials)
            for is_value, written in enumerate((trial.example.expect, trial.example.values))
            for key, expected in written.items()
            if (expectation := self._bind(number, key, expected, bool(is_value)))
        ]

    def failures(self) -> Iterator[Problem]:
        yield from self.faults
        for expectation, found in mismatches(self.expectations, self.evaluator):
            expected = expectation.expected
            message = Text(f"expected {expected}, but got {found}", f"ожидалось {expected}, получено {found}")
            yield Problem(expectation.place, message, _RECHECK, field=expectation.key)
        yield from (one for one in contradictions(self.evaluator) if (one.member, one.message) not in self._meant)

    def _bind(self, number: int, key: str, expected: str, is_value: bool) -> Expectation | None:
        trial, (name, *words) = self.trials[number], key.split() or [""]
        place, labels = trial.example.place, set(words)
        subject: Check | Condition | Value
        if is_value:
            if name not in self._refs:
                self.faults.append(Problem(place, _NO_QUANTITY, suggestion(name, self._refs), field=key))
                return None
            subject, chain = self._locate(self._refs[name], labels)
        else:
            named = self._rules if trial.clause is None else self._rules_of.get(trial.clause, {})
            if name not in named:
                message = _NO_OWN_RULE if trial.clause else _NO_RULE
                self.faults.append(Problem(place, message, suggestion(name, named), field=key))
                return None
            subject, chain = named[name], named[name].chain
        if isinstance(subject, Condition) and expected == RAISED:
            self._meant.add((trial.name, subject.message))
        rows = self._rows(chain, number, labels)
        if not rows and (labels or is_value):
            self.faults.append(Problem(place, _NO_ROW, field=key))
            return None
        return Expectation(place, key, subject, chain, rows, expected)

    @cached_property
    def _refs(self) -> dict[str, str]:
        return {
            value.name: ref
            for ref, values in self.program.values.items()
            for value in values.values()
            if ref == value.ref and not ref.startswith("given:")
        }

    @cached_property
    def _rules(self) -> dict[str, Check | Condition]:
        """By their ids, with the standard in front or without. A table's number has its blank left out."""
        ids = {check.rule.id.replace(" ", ""): check for check in self.program.checks}
        return {**{name.partition("/")[2]: check for name, check in ids.items()}, **ids}

    @cached_property
    def _rules_of(self) -> dict[Clause, dict[str, Check | Condition]]:
        named: dict[Clause, dict[str, Check | Condition]] = {
            clause: {one.name: one for one in (*clause.unchecked, *clause.demands, *clause.refusals)}
            for clause in self.program.clauses
        }
        for check in self.program.checks:
            named[check.rule.clause][check.rule.name] = check
        return named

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


def mismatches(expectations: Iterable[Expectation], evaluator: Evaluator) -> Iterator[tuple[Expectation, str]]:
    """Each expectation that is not met, with what was found instead."""
    outcome_of = cache(partial(judge, evaluator=evaluator))
    for expectation in expectations:
        if (found := expectation.found(evaluator, outcome_of)) != expectation.expected:
            yield expectation, found


def _gaps(check: Check) -> Iterator[Problem]:
    rule = check.rule
    # An adopted requirement has its examples where it is written.
    if check.adopted and not rule.require:
        return
    expected = [
        verdict
        for example in rule.clause.examples
        for key, verdict in example.expect.items()
        if key.split()[:1] == [rule.name]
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
                rule.place, Text("the rule has no example ", "у правила нет примера ") + what, field=rule.name
            )
