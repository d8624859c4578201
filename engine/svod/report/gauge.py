"""The engine's own quantities for one member, as drawings need them."""

from dataclasses import dataclass

import numpy as np

from svod.base.model import Chain
from svod.design.model import Member
from svod.evaluate.column import Array
from svod.evaluate.evaluator import Evaluator


@dataclass(frozen=True)
class Gauge:
    evaluator: Evaluator
    number: int

    @property
    def member(self) -> Member:
        return self.evaluator.frame.members[self.number]

    def column(self, ref: str, chain: Chain) -> Array:
        """At the member's rows, in base units. NaN where it is unknown, or the chosen codes do not define it."""
        evaluator = self.evaluator
        start, end = evaluator.frame.starts(chain)[self.number : self.number + 2]
        value = evaluator.homes.find(ref, chain) if ref in evaluator.program.values and end > start else None
        if value is None:
            return np.full(end - start, np.nan)
        column, size = evaluator.column(value, chain), evaluator.frame.size(chain)
        low, high = (np.broadcast_to(side, size)[start:end].astype(float) for side in (column.low, column.high))
        return np.where(low == high, low, np.nan)

    def value(self, ref: str) -> float:
        return float(self.column(ref, ())[0])
