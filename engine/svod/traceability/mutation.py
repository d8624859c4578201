"""Runs each mutant against the examples and cases that can notice it.

A clause's examples are one small design. What they gave before the change is kept, and only what rests on the
changed formula is worked out again.
"""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from functools import cached_property

import numpy as np

from svod.base.homes import Homes
from svod.base.model import Base, Clause, Condition, Field, Formula, Quantity, Table, Value
from svod.base.program import Check, Program
from svod.design.schema import Schema, schema_of
from svod.evaluate.column import Column
from svod.evaluate.examples import ExampleRun, Trial, mismatches, trials_of
from svod.evaluate.expectations import Expectation
from svod.traceability.cases import Case, by_program
from svod.traceability.mutants import Mutant

Target = Formula | Table
Reader = Value | Check | Condition


def _formulas_of(reader: Reader) -> list[Formula]:
    if isinstance(reader, Check):
        return reader.formulas()
    if isinstance(reader, Condition):
        return [reader.when]
    if isinstance(reader, Quantity):
        return [reader.formula]
    return [one for one in (reader.default, reader.derived) if one] if isinstance(reader, Field) else []


class _Dependencies:
    """What rests on each formula and table under one choice of codes."""

    def __init__(self, program: Program) -> None:
        self.program, self.homes = program, Homes(program)
        self.readers: dict[Target | Reader, set[Reader]] = defaultdict(set)
        self._resting: dict[Target, set[Reader]] = {}
        values = [value for definitions in program.values.values() for value in definitions.values()]
        readers: list[Reader] = [*values, *program.checks, *program.refusals, *program.demands, *program.unchecked]
        for reader in readers:
            for source in self._sources(reader):
                self.readers[source].add(reader)

    def _sources(self, reader: Reader) -> Iterable[Target | Reader]:
        program = self.program
        if isinstance(reader, Field) and reader.inherits:
            yield from program.values[reader.ref].values()
        if isinstance(reader, Quantity) and reader.converges_to:
            yield from program.values[f"{reader.clause.document.family}:{reader.converges_to}"].values()
        if isinstance(reader, Value) and reader in program.given_by:
            yield program.given_by[reader]
        for formula in _formulas_of(reader):
            yield formula
            for node in formula.tree.walk():
                if node.op == "lookup":
                    yield program.tables[node.ref]
                elif node.op == "name":
                    yield from program.values[node.ref].values()

    def resting_on(self, target: Target) -> set[Reader]:
        if target not in self._resting:
            found, pending = set(self.readers[target]), list(self.readers[target])
            while pending:
                new = self.readers[pending.pop()] - found
                found |= new
                pending += new
            self._resting[target] = found
        return self._resting[target]


class _Witness:
    """The examples of one clause, or some cases."""

    def __init__(self, dependencies: _Dependencies, schema: Schema, trials: list[Trial]) -> None:
        self.dependencies, self.schema, self.trials = dependencies, schema, trials
        keys = (key for trial in trials for key in (*trial.example.expect, *trial.example.values))
        self._names = {word.rpartition("/")[2] for key in keys for word in key.split()[:1]}
        self._sound: set[Reader] = set()
        self._chosen: tuple[Target, list[Expectation]] | None = None

    @cached_property
    def run(self) -> ExampleRun:
        return ExampleRun(self.dependencies.program, self.schema, self.trials, self.dependencies.homes)

    def prepare(self, target: Target) -> list[Expectation]:
        """The expectations that rest on the target and hold before it is changed."""
        if not (self._chosen and self._chosen[0] is target):
            resting = self.dependencies.resting_on(target)
            # Names alone rule out most clauses, whose examples then need not even be read.
            may_rest = any((one.rule if isinstance(one, Check) else one).name in self._names for one in resting)
            concerned = [one for one in self.run.expectations if one.subject in resting] if may_rest else []
            if new := [one for one in concerned if one.subject not in self._sound]:
                broken = {one.subject for one, _ in mismatches(new, self.run.evaluator)}
                self._sound |= {one.subject for one in new} - broken
            self._chosen = target, [one for one in concerned if one.subject in self._sound]
        return self._chosen[1]

    def notices(self, target: Target, expectations: list[Expectation]) -> bool:
        before, owners = self.run.evaluator, self.dependencies.readers[target]
        after = before.forgetting(self.dependencies.resting_on(target))
        # Most examples never reach the changed branch, and the formula's own column shows that soonest.
        if all(isinstance(owner, Value) for owner in owners) and all(
            _same(column, after.column(value, home)) for (value, home), column in before.worked_out(owners).items()
        ):
            return False
        return any(mismatches(expectations, after))


def _same(one: Column, other: Column) -> bool:
    return (
        np.array_equal(one.low, other.low)
        and np.array_equal(one.high, other.high)
        and one.marks.keys() == other.marks.keys()
        and all(np.array_equal(mask, other.marks[mark]) for mark, mask in one.marks.items())
    )


class Jury:
    """Every example and case of a base."""

    def __init__(self, base: Base, cases: Sequence[Case]) -> None:
        schema = schema_of(base)
        self._own: dict[Clause, _Witness] = {}
        for document in base.documents.values():
            dependencies = _Dependencies(Program(base, [document]))
            self._own |= {one: _Witness(dependencies, schema, trials_of([one])) for one in document.clauses}
        self._witnesses = list(self._own.values())
        for program, own in by_program(cases, base):
            self._witnesses.append(_Witness(_Dependencies(program), schema, [case.trial() for case in own]))

    def notices(self, mutant: Mutant) -> bool:
        """The clause's own examples are asked first, and then those that noticed something last."""
        own = self._own[mutant.clause]
        if self._first_to_notice(mutant, [own]):
            return True
        if witness := self._first_to_notice(mutant, [one for one in self._witnesses if one is not own]):
            self._witnesses.remove(witness)
            self._witnesses.insert(0, witness)
        return witness is not None

    def _first_to_notice(self, mutant: Mutant, witnesses: list[_Witness]) -> _Witness | None:
        target = mutant.target
        asked = [(witness, expectations) for witness in witnesses if (expectations := witness.prepare(target))]
        for change in mutant.changes if asked else ():
            with change():
                for witness, expectations in asked:
                    if witness.notices(target, expectations):
                        return witness
        return None
