"""What an example expects, bound to its rows, so that it can be compared with any evaluation of the same members."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from decimal import Decimal, InvalidOperation

from svod.base.model import Chain, Condition, Value
from svod.base.program import Check
from svod.evaluate.column import OUT_OF_SCOPE, pick
from svod.evaluate.evaluator import Evaluator
from svod.evaluate.verdicts import NOT_APPLICABLE, STATUSES, Outcome
from svod.files.problems import Place
from svod.language.units import NO_UNIT

# What an example may expect of a refusal, a demand or a family left unchecked.
RAISED, QUIET = "raised", "quiet"


def agrees(found: float, written: str) -> bool:
    """To the last figure written, but never worse than 0.1 % nor stricter than 0.01 %."""
    try:
        expected = Decimal(written)
        last_figure = 0.6 * 10.0 ** int(expected.as_tuple().exponent)
    except (InvalidOperation, ValueError, OverflowError):
        return False
    size = abs(float(expected))
    return math.isclose(found, float(expected), rel_tol=0, abs_tol=max(1e-4 * size, min(last_figure, 1e-3 * size)))


@dataclass(frozen=True, slots=True)
class Expectation:
    place: Place
    key: str
    subject: Check | Condition | Value
    chain: Chain
    rows: list[int]
    expected: str

    def found(self, evaluator: Evaluator, outcome_of: Callable[[Check], Outcome]) -> str:
        """Exactly `expected` when the evaluation agrees with it."""
        if isinstance(self.subject, Check):
            return self._verdict(outcome_of(self.subject))
        if isinstance(self.subject, Value):
            return self._value(self.subject, evaluator)
        holds = evaluator.evaluate(self.subject.when.tree, self.chain).low if self.rows else False
        return RAISED if any(pick(holds, row) for row in self.rows) else QUIET

    def _verdict(self, outcome: Outcome) -> str:
        worst = max((outcome.status[row] for row in self.rows), default=NOT_APPLICABLE)
        ratios = [outcome.utilisation[row] for row in self.rows if outcome.status[row] == worst]
        highest = max((ratio for ratio in ratios if not math.isnan(ratio)), default=math.nan)
        status, _, ratio = self.expected.partition(" ")
        if status == STATUSES[worst] and (not ratio or agrees(highest, ratio)):
            return self.expected
        return STATUSES[worst] + ("" if math.isnan(highest) else f" {highest:.6g}")

    def _value(self, value: Value, evaluator: Evaluator) -> str:
        column, row = evaluator.column(value, self.chain), self.rows[0]
        low, high = float(pick(column.low, row)), float(pick(column.high, row))
        if low != high:
            return "out_of_scope" if pick(column.marked(OUT_OF_SCOPE), row) else "unknown"
        if value.kind.category != "number":
            return value.kind.options[int(low)].name if value.kind.options else str(bool(low)).lower()
        in_unit = low / (value.kind.unit or NO_UNIT).scale
        return self.expected if agrees(in_unit, self.expected) else f"{in_unit:.6g}"
