"""From a rule's columns to its findings: one for each member, bar group and detail, at the governing load row."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import partial

import numpy as np

from svod.base.model import Chain, Condition
from svod.base.program import Check
from svod.evaluate.column import MISSING, OUT_OF_SCOPE, Array, Column, Marks, constant, merge, restrict
from svod.evaluate.evaluator import Evaluator
from svod.evaluate.logic import above, at_least, at_most, below, every, negate
from svod.language.tree import ORDERINGS

# From the least to the most serious.
STATUSES = ("not_applicable", "pass", "no_data", "out_of_scope", "fail")
NOT_APPLICABLE, PASS, NO_DATA, BEYOND_SCOPE, FAIL = range(len(STATUSES))

_COMPARE = {"<=": at_most, ">=": at_least, "<": below, ">": above}


@dataclass(frozen=True)
class Outcome:
    """Columns over the rows of `chain`; `rows` lists those that are reported."""

    chain: Chain
    rows: Array
    status: Array
    # The two sides of the rule's inequality as written, at the end of their ranges that decides; NaN where none does.
    left: Array
    right: Array
    utilisation: Array
    marks: Marks


def is_due(check: Check, evaluator: Evaluator) -> Column:
    def condition(index: int) -> Column:
        formula, wanted = check.due[index]
        column = evaluator.evaluate(formula.tree, check.chain)
        return column if wanted else negate(column)

    return every(lambda: constant(True), *(partial(condition, index) for index in range(len(check.due))))


def judge(check: Check, evaluator: Evaluator) -> Outcome:
    chain, size = check.chain, evaluator.frame.size(check.chain)
    status, nothing = np.full(size, NOT_APPLICABLE), np.full(size, np.nan)
    due = is_due(check, evaluator) if size else constant(False)
    if not due.high.any():
        return Outcome(
            chain, _governing(evaluator, chain, status, nothing), status, nothing, nothing, nothing, due.marks
        )

    tree = check.require.tree
    sides = [evaluator.evaluate(side, chain) for side in tree.args] if tree.op in ORDERINGS else []
    with np.errstate(invalid="ignore"):
        holds = _COMPARE[tree.op](*sides) if sides else evaluator.evaluate(tree, chain)
    met = every(lambda: holds, *(partial(evaluator.evaluate, limit.tree, chain) for limit in check.within))
    marks = merge((due.marks, restrict(met.marks, due.high)))

    # A requirement that holds passes even if it is unknown whether it is due.
    passes = met.low & ~met.marked(OUT_OF_SCOPE) & ~(due.marked(OUT_OF_SCOPE) & ~due.low)
    fails = due.low & ~met.high
    beyond = Column(met.low, met.high, marks).marked(OUT_OF_SCOPE)
    cases = [np.broadcast_to(case, size) for case in (~due.high, fails, passes, beyond)]
    status = np.select(cases, [NOT_APPLICABLE, FAIL, PASS, BEYOND_SCOPE], NO_DATA)
    undecided = (status == NO_DATA) | (status == BEYOND_SCOPE)
    for kind in (MISSING, OUT_OF_SCOPE):
        reasons = {mark: marks.pop(mark) for mark in list(marks) if mark[0] == kind}
        marks |= restrict(reasons, undecided)

    left, right, utilisation = _ratio(tree.op, sides, status) if sides else (nothing, nothing, nothing)
    return Outcome(chain, _governing(evaluator, chain, status, utilisation), status, left, right, utilisation, marks)


def _ratio(operator: str, sides: Sequence[Column], status: Array) -> tuple[Array, Array, Array]:
    """A pass is measured against the stricter of the possible limits, and a failure against the laxer."""
    demand, capacity = sides if operator[0] == "<" else sides[::-1]
    passes, decided = status == PASS, (status == PASS) | (status == FAIL)
    asked = np.where(decided, np.where(passes, demand.high, demand.low), np.nan)
    offered = np.where(decided, np.where(passes, capacity.low, capacity.high), np.nan)
    with np.errstate(all="ignore"):
        ratio = asked / offered
    ratio = np.where((offered > 0) & (asked >= 0) & np.isfinite(ratio), ratio, np.nan)
    utilisation = np.where(passes, np.minimum(ratio, 1), ratio)
    return (asked, offered, utilisation) if operator[0] == "<" else (offered, asked, utilisation)


def _governing(evaluator: Evaluator, chain: Chain, status: Array, utilisation: Array) -> Array:
    """Of the load rows of each member, group and detail: the first with the worst status and highest utilisation."""
    entities = evaluator.program.base.entities
    identity = tuple(entity for entity in chain if entities[entity].role != "load")
    if identity == chain or not len(status):
        return np.arange(len(status))
    owner = evaluator.frame.map(chain, identity)
    # A failure with no ratio has no capacity at all.
    severity = np.where(np.isnan(utilisation), np.where(status == FAIL, np.inf, 0), utilisation)
    order = np.lexsort((-severity, -status, owner))
    return order[np.unique(owner[order], return_index=True)[1]]


def unmet_demands(evaluator: Evaluator) -> Iterator[tuple[Condition, Outcome]]:
    """Forces, details and ratings that no mandatory rule of the chosen codes checks."""
    frame = evaluator.frame
    for demand in evaluator.program.demands:
        size = frame.size(demand.chain)
        unmet = np.full(size, size and evaluator.evaluate(demand.when.tree, demand.chain).high, dtype=bool)
        for check in evaluator.program.checks:
            if demand.name in check.covers and check.level == "mandatory" and unmet.any():
                due = np.broadcast_to(is_due(check, evaluator).low, frame.size(check.chain))
                unmet[frame.map(check.chain, demand.chain)[due]] = False
        if unmet.any():
            status, nothing = np.where(unmet, BEYOND_SCOPE, NOT_APPLICABLE), np.full(size, np.nan)
            rows = _governing(evaluator, demand.chain, status, nothing)
            yield demand, Outcome(demand.chain, rows[unmet[rows]], status, nothing, nothing, nothing, {})


def rows_where(condition: Condition, evaluator: Evaluator) -> Array:
    """The rows at which the condition certainly holds."""
    size = evaluator.frame.size(condition.chain)
    holds = evaluator.evaluate(condition.when.tree, condition.chain).low if size else False
    return np.flatnonzero(np.broadcast_to(holds, size))
