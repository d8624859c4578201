"""The results of one rule over a whole design, as columns. A `Finding` is made only for what is shown."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from svod.base.model import Chain, Clause, Condition, Document
from svod.base.program import Check
from svod.design.model import Member
from svod.evaluate.column import ASSUMED, GIVEN, MISSING, OUT_OF_SCOPE, Array
from svod.evaluate.evaluator import Evaluator
from svod.evaluate.naming import Position, position_of, reason_for
from svod.evaluate.verdicts import STATUSES, Outcome, reported_rows
from svod.language.figures import Figure
from svod.language.text import Text
from svod.report.field_names import FieldNames

_COLUMNS = ("member", "offset", "status", "left", "right", "utilisation")

# Member, rule, group and detail.
Identity = tuple[str, str, str, str]


@dataclass(frozen=True, slots=True)
class Finding:
    """One rule on one member, group and detail, at its governing load row."""

    member: Member
    document: Document
    clause: Clause
    rule: str
    title: Text
    level: str
    status: str
    position: Position
    utilisation: float | None = None
    # The two sides of the rule's inequality, and its sign.
    comparison: tuple[Figure, str, Figure] | None = None
    method: str = ""
    missing: tuple[str, ...] = ()
    assumed: tuple[str, ...] = ()
    given: tuple[str, ...] = ()
    reasons: tuple[Text, ...] = ()
    # For its trace: the rule, and its row in the evaluator. There is no rule behind a force that nothing checks.
    check: Check | None = None
    row: int = 0
    names: FieldNames = field(default_factory=FieldNames)

    @property
    def identity(self) -> Identity:
        position = self.position
        return self.member.id, self.rule, position.group, position.detail.en if position.detail else ""


@dataclass(frozen=True)
class Columns:
    """An element for each reported result: its member, and its row among that member's own."""

    member: Array
    offset: Array
    status: Array
    left: Array
    right: Array
    utilisation: Array
    marks: dict[tuple[str, str], Array]

    @classmethod
    def of(cls, outcome: Outcome, evaluator: Evaluator, everything: bool) -> "Columns":
        rows = reported_rows(outcome, evaluator, everything)
        if not len(rows):
            return _NO_RESULTS
        starts, member = evaluator.frame.starts(outcome.chain), evaluator.frame.map(outcome.chain, ())[rows]
        marks = {mark: mask[rows] if mask.ndim else np.full(len(rows), mask) for mark, mask in outcome.marks.items()}
        return cls(
            member=member.astype(np.int32),
            offset=(rows - starts[member]).astype(np.int32),
            status=outcome.status[rows].astype(np.int8),
            left=outcome.left[rows],
            right=outcome.right[rows],
            utilisation=outcome.utilisation[rows],
            marks={mark: mask for mark, mask in marks.items() if mask.any()},
        )

    @classmethod
    def joined(cls, chunks: Sequence[tuple[Array, "Columns"]]) -> "Columns":
        """The chunks' results in the order of the design's members."""
        parts = [replace(part, member=members[part.member].astype(np.int32)) for members, part in chunks]
        if len(parts) == 1:
            return parts[0]
        columns = {name: np.concatenate([getattr(part, name) for part in parts]) for name in _COLUMNS}
        marks = {
            mark: np.concatenate([part.marks.get(mark, np.zeros(len(part.status), bool)) for part in parts])
            for mark in {mark for part in parts for mark in part.marks}
        }
        return cls(**columns, marks=marks).take(np.argsort(columns["member"], kind="stable"))

    def take(self, chosen: Array) -> "Columns":
        marks = {mark: kept for mark, mask in self.marks.items() if (kept := mask[chosen]).any()}
        return Columns(**{name: getattr(self, name)[chosen] for name in _COLUMNS}, marks=marks)


_NO_RESULTS = Columns(**{name: np.zeros(0, np.intp) for name in _COLUMNS}, marks={})


class RuleResults:
    """What a rule found; or, for a demand, where no rule met it."""

    def __init__(self, source: Check | Condition, evaluator: Evaluator, columns: Columns) -> None:
        self.source, self.evaluator, self.columns = source, evaluator, columns
        self.chain: Chain = source.chain
        self.names = FieldNames.of(evaluator, self.chain)
        self.check = source if isinstance(source, Check) else None
        if isinstance(source, Check):
            self.clause, self.document, self.rule = source.clause, source.document, source.rule.id
            self.title, self.level, self.method = source.title, source.level, source.method
        else:
            self.clause, self.document = source.clause, source.clause.document
            self.rule = f"{self.document.family}/{self.clause.number}/{source.name}"
            self.title, self.level, self.method = self.clause.title, "mandatory", ""

    def __len__(self) -> int:
        return len(self.columns.status)

    def __iter__(self) -> Iterator[Finding]:
        return map(self.finding, range(len(self)))

    def take(self, chosen: Array) -> "RuleResults":
        return RuleResults(self.source, self.evaluator, self.columns.take(chosen))

    def has_status(self, status: str) -> Array:
        chosen: Array = self.columns.status == STATUSES.index(status)
        return chosen

    def with_status(self, status: str) -> "RuleResults":
        return self.take(self.has_status(status))

    def severity_ranks(self) -> Array:
        """0 for the worst results, and the same rank for those whose numbers are the same."""
        columns = self.columns
        keys = np.nan_to_num(np.array([-columns.utilisation, columns.left, columns.right], np.float32), nan=-np.inf)
        order = np.lexsort(keys[::-1])
        ranks = np.empty(len(self), np.intp)
        ranks[order] = np.concatenate(([0], np.cumsum((keys[:, order[1:]] != keys[:, order[:-1]]).any(axis=0))))
        return ranks

    def by_mark(self, kind: str) -> dict[str, Array]:
        """The members of the results that carry each mark of a kind."""
        marks = sorted(mark for mark in self.columns.marks if mark[0] == kind)
        return {mark[1]: self.columns.member[self.columns.marks[mark]] for mark in marks}

    def by_reason(self) -> dict[Text, Array]:
        if isinstance(self.source, Condition):
            return {self.source.message: self.columns.member} if len(self) else {}
        return {reason_for(name, self.evaluator.program): rows for name, rows in self.by_mark(OUT_OF_SCOPE).items()}

    def finding(self, index: int) -> Finding:
        columns, evaluator = self.columns, self.evaluator
        member, utilisation = int(columns.member[index]), float(columns.utilisation[index])
        row = int(evaluator.frame.starts(self.chain)[member] + columns.offset[index])
        marks = sorted(mark for mark, mask in columns.marks.items() if mask[index])
        missing, assumed, given, beyond = (
            tuple(name for its, name in marks if its == kind) for kind in (MISSING, ASSUMED, GIVEN, OUT_OF_SCOPE)
        )
        unmet = (self.source.message,) if isinstance(self.source, Condition) else ()
        return Finding(
            member=evaluator.frame.members[member],
            document=self.document,
            clause=self.clause,
            rule=self.rule,
            title=self.title,
            level=self.level,
            status=STATUSES[columns.status[index]],
            position=position_of(evaluator, self.chain, row),
            utilisation=None if math.isnan(utilisation) else utilisation,
            comparison=self._comparison(float(columns.left[index]), float(columns.right[index])),
            method=self.method,
            missing=missing,
            assumed=assumed,
            given=given,
            reasons=unmet or tuple(reason_for(mark, evaluator.program) for mark in beyond),
            check=self.check,
            names=self.names,
            row=row,
        )

    def _comparison(self, left: float, right: float) -> tuple[Figure, str, Figure] | None:
        if self.check is None or not (math.isfinite(left) and math.isfinite(right)):
            return None
        tree = self.check.require.tree
        named = (side.kind for side in tree.args if side.op in ("name", "number") and side.kind.unit)
        kind = next(named, tree.args[0].kind)
        return Figure(left, left, kind), tree.op, Figure(right, right, kind)
