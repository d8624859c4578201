"""The cure for a failure: one field changed to a buildable value, with the whole member checked again.

Candidates are extra members of one evaluator. They are first judged by the failing rules alone, and the nearest that
mend by every mandatory rule. The bound is then closed in on between the last value that fails and the first that holds.
"""

from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from svod.base.model import MEMBER, Condition, Field
from svod.base.program import Check, Program
from svod.design.members import MemberReader
from svod.design.model import Member
from svod.design.schema import schema_of
from svod.design.values import BadValue, read_value
from svod.evaluate.chunks import in_chunks
from svod.evaluate.evaluator import Evaluator
from svod.evaluate.levers import Axis, Choice, Lever, levers_of
from svod.evaluate.naming import Position, position_of
from svod.evaluate.remedy import Bound, Remedy
from svod.evaluate.trace import Tracer
from svod.evaluate.verdicts import FAIL, PASS, judge, reported_rows, rows_where, unmet_demands
from svod.files.problems import Place
from svod.files.yaml_tree import Pairs
from svod.language.text import Text

_MOST_LEVERS = 5
_MOST_RECHECKED = 4
_MOST_OFFERED = 2
# Each round cuts the bracket of a bound into this many parts.
_PARTS, _ROUNDS = 8, 2

# A rule, a demand or a refusal, at a group and a detail.
_Spot = tuple[Check | Condition, str, Text | None]
# What does not pass in a member, with its status.
_Faults = dict[_Spot, int]


@dataclass(frozen=True, slots=True)
class Target:
    """A failure. `offset` is its row among its member's own."""

    member: Member
    check: Check
    offset: int
    position: Position

    @property
    def spot(self) -> _Spot:
        return self.check, self.position.group, self.position.detail


@dataclass(frozen=True, slots=True)
class _Trial:
    member: str
    field: Field
    number: int
    text: str


@dataclass
class _Attempt:
    """One lever on one failure."""

    target: Target
    lever: Lever
    mending: list[Choice] = field(default_factory=list)
    chosen: Choice | None = None
    # The bound lies between these values of the axis.
    axis: Axis | None = None
    fails: float = 0
    holds: float = 0

    def trial(self, text: str) -> _Trial:
        return _Trial(self.target.member.id, self.lever.field, self.lever.number, text)

    def bracket(self) -> None:
        """Along the axis of the chosen value, on its side of the design's."""
        if self.chosen and (axis := self.chosen.axis):
            side = self.chosen.value - axis.start
            along = [one for one in self.lever.choices if one.axis is axis and (one.value - axis.start) * side > 0]
            along.sort(key=lambda one: abs(one.value - axis.start))
            first = along.index(self.chosen)
            while first and along[first - 1] in self.mending:
                first -= 1
            self.axis, self.holds = axis, along[first].value
            self.fails = along[first - 1].value if first else axis.start

    def between(self, finest: float) -> list[float]:
        points = np.round(np.round(np.linspace(self.fails, self.holds, _PARTS + 1) / finest) * finest, 6).tolist()
        low, high = sorted((self.fails, self.holds))
        return [point for point in dict.fromkeys(points) if low < point < high]

    def remedy(self, chosen: Choice) -> Remedy:
        sign = ">=" if self.holds > self.fails else "<="
        bound = Bound(self.axis.symbol, sign, self.axis.figure(self.holds)) if self.axis else None
        return Remedy(self.lever.field, self.lever.written, chosen.text, bound)


def find_remedies(program: Program, targets: Sequence[Target]) -> list[tuple[Remedy, ...]]:
    """For each failure, alternatives that each mend it and leave no mandatory result newly failing or undecided."""
    if not targets:
        return []
    search = _Search(program, targets)
    attempts = list(search.attempts(targets))
    every = [attempt for own in attempts for attempt in own]
    search.sift(every)
    search.recheck(every)
    offered = [[attempt for attempt in own if attempt.chosen][:_MOST_OFFERED] for own in attempts]
    search.close_in([attempt for own in offered for attempt in own])
    return [tuple(attempt.remedy(attempt.chosen) for attempt in own if attempt.chosen) for own in offered]


class _Search:
    def __init__(self, program: Program, targets: Sequence[Target]) -> None:
        self.program, self.schema = program, schema_of(program.base)
        self.reader = MemberReader(self.schema, Pairs(Place()), False, [])
        self.members = {target.member.id: target.member for target in targets}

    def attempts(self, targets: Sequence[Target]) -> Iterator[list[_Attempt]]:
        evaluator = Evaluator(self.program, list(self.members.values()))
        tracer, frame, numbers = Tracer(evaluator), evaluator.frame, {id_: n for n, id_ in enumerate(self.members)}
        for target in targets:
            chain = target.check.chain
            row = int(frame.starts(chain)[numbers[target.member.id]]) + target.offset
            levers = levers_of(tracer.trace(target.check, row), self.schema, frame, chain, row)
            yield [_Attempt(target, lever) for lever in levers[:_MOST_LEVERS]]

    def sift(self, attempts: Sequence[_Attempt]) -> None:
        trials = [one.trial(choice.text) for one in attempts for choice in one.lever.choices]
        faults = self._try(trials, {one.target.check for one in attempts})
        for one in attempts:
            one.mending = [choice for choice in one.lever.choices if _mends(one, choice.text, faults)]

    def recheck(self, attempts: Sequence[_Attempt]) -> None:
        checks = {check for check in self.program.checks if check.level == "mandatory"}
        checks |= {one.target.check for one in attempts}
        shortlists = [one.mending[:_MOST_RECHECKED] for one in attempts]
        trials = [one.trial(choice.text) for one, own in zip(attempts, shortlists, strict=True) for choice in own]
        if not trials:
            return
        # The members as they are go into the same batch.
        kind = self.schema.named[MEMBER, "type"]
        unchanged = {id_: _Trial(id_, kind, 0, "") for id_ in self.members}
        faults = self._try([*unchanged.values(), *trials], checks, whole=True)
        for one, shortlist in zip(attempts, shortlists, strict=True):
            before = faults[unchanged[one.target.member.id]]
            sound = (
                choice
                for choice in shortlist
                if _mends(one, choice.text, faults) and _breaks_nothing(before, faults[one.trial(choice.text)])
            )
            one.chosen = next(sound, None)

    def close_in(self, attempts: Sequence[_Attempt]) -> None:
        for one in attempts:
            one.bracket()
        for _ in range(_ROUNDS):
            open_ = [(one, one.axis, one.between(one.axis.finest)) for one in attempts if one.axis]
            trials = [one.trial(axis.text(point)) for one, axis, points in open_ for point in points]
            faults = self._try(trials, {one.target.check for one, _, points in open_ if points})
            for one, axis, points in open_:
                for point in reversed(points):
                    if not _mends(one, axis.text(point), faults):
                        one.fails = point
                        break
                    one.holds = point

    def _variant(self, trial: _Trial) -> Member | None:
        """None if the design file could not say so."""
        member, field = self.members[trial.member], trial.field
        if not trial.text:
            return member
        if field.entity == MEMBER:
            rows = self.reader.read_alike(member, {field.key: trial.text})
            if rows is None:
                return None
            rows[MEMBER][0].inherited -= {field.key}
            return replace(member, rows=rows)
        try:
            value = {field.name: read_value(trial.text, field, self.schema.type_of(member))}
        except BadValue:
            return None
        details = [
            replace(row, values=row.values | value) if row.number == trial.number else row
            for row in member.rows[field.entity]
        ]
        return replace(member, rows=member.rows | {field.entity: details})

    def _try(self, trials: Iterable[_Trial], checks: Collection[Check], whole: bool = False) -> dict[_Trial, _Faults]:
        """Leaves out the trials that cannot be read or, with `whole`, that contradict themselves."""
        variants = {trial: member for trial in dict.fromkeys(trials) if (member := self._variant(trial))}
        if not variants:
            return {}
        listed = list(variants)
        found: dict[_Trial, _Faults] = {}
        batch = Evaluator(self.program, list(variants.values()))
        for numbers, faults in in_chunks(batch, lambda part: _faults(part, checks, whole)):
            found |= {listed[n]: own for n, own in zip(numbers.tolist(), faults, strict=True) if own is not None}
        return found


def _faults(evaluator: Evaluator, checks: Collection[Check], whole: bool) -> list[_Faults | None]:
    frame = evaluator.frame
    faults: list[_Faults] = [{} for _ in frame.members]
    outcomes = [(check, judge(check, evaluator)) for check in checks]
    for source, outcome in [*outcomes, *(unmet_demands(evaluator) if whole else ())]:
        rows = reported_rows(outcome, evaluator, everything=False)
        for row in rows[outcome.status[rows] > PASS].tolist():
            position = position_of(evaluator, outcome.chain, row)
            owner = frame.map(outcome.chain, ())[row]
            faults[owner][source, position.group, position.detail] = int(outcome.status[row])
    refusals = evaluator.program.refusals if whole else ()
    refused = {n for one in refusals for n in frame.map(one.chain, ())[rows_where(one, evaluator)].tolist()}
    return [None if number in refused else own for number, own in enumerate(faults)]


def _mends(attempt: _Attempt, text: str, faults: dict[_Trial, _Faults]) -> bool:
    found = faults.get(attempt.trial(text))
    return found is not None and attempt.target.spot not in found


def _breaks_nothing(before: _Faults, after: _Faults) -> bool:
    """A result may stay failing or stay undecided, but may become neither."""
    return all(
        spot in before and (before[spot] == FAIL) == (status == FAIL)
        for spot, status in after.items()
        if isinstance(spot[0], Condition) or spot[0].level == "mandatory"
    )
