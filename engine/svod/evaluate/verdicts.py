"""From a rule's columns to its findings: one for each member, bar group and detail, at the governing load row."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache, partial

import numpy as np

from svod.base.model import Chain, Condition
from svod.base.program import Check
from svod.evaluate.aggregates import Owners
from svod.evaluate.column import MISSING, OUT_OF_SCOPE, Array, Column, Marks, constant, merge, restrict, restrict_kinds
from svod.evaluate.evaluator import Evaluator
from svod.evaluate.logic import above, at_least, at_most, below, every, negate
from svod.evaluate.masks import anywhere, both, everywhere, union
from svod.language.tree import ORDERINGS

# From the least to the most serious.
STATUSES = ("not_applicable", "pass", "no_data", "out_of_scope", "fail")
NOT_APPLICABLE, PASS, NO_DATA, BEYOND_SCOPE, FAIL = range(len(STATUSES))

# The marks that only an undecided result keeps.
_CAUSES = (MISSING, OUT_OF_SCOPE)
_NO_NUMBER = np.float64(np.nan)
_COMPARE = {"<=": at_most, ">=": at_least, "<": below, ">": above}


@dataclass(frozen=True)
class Outcome:
    """Columns over the rows of `chain`."""

    chain: Chain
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
    due = is_due(check, evaluator) if size else constant(False)
    if not anywhere(due.high):
        marks = due.marks and restrict_kinds(due.marks, _CAUSES, np.False_)
        return _without_numbers(chain, _repeated(np.int8(NOT_APPLICABLE), size), marks)

    tree = check.require.tree
    sides = [evaluator.evaluate(side, chain) for side in tree.args] if tree.op in ORDERINGS else []
    with np.errstate(invalid="ignore"):
        holds = _COMPARE[tree.op](*sides) if sides else evaluator.evaluate(tree, chain)
    met = every(lambda: holds, *(partial(evaluator.evaluate, limit.tree, chain) for limit in check.within))
    marks = merge((due.marks, restrict(met.marks, due.high)))

    # A requirement that holds passes even if it is unknown whether it is due.
    doubted = union(met.marked(OUT_OF_SCOPE), both(due.marked(OUT_OF_SCOPE), ~due.low))
    passes, fails = both(met.low, ~doubted), both(due.low, ~met.high)
    beyond = Column(met.low, met.high, marks).marked(OUT_OF_SCOPE)
    decided = both(union(passes, fails), due.high)
    undecided = both(due.high, ~decided)
    # At most one term is not zero.
    terms = (
        (both(passes, due.high), PASS),
        (fails, FAIL),
        (both(undecided, beyond), BEYOND_SCOPE),
        (both(undecided, ~beyond), NO_DATA),
    )
    status = np.broadcast_to(sum((rows * np.int8(code) for rows, code in terms if anywhere(rows)), np.int8(0)), size)
    marks = restrict_kinds(marks, _CAUSES, undecided)
    if not sides:
        return _without_numbers(chain, status, marks)
    left, right, utilisation = (np.broadcast_to(column, size) for column in _ratio(tree.op, sides, passes, decided))
    return Outcome(chain, status, left, right, utilisation, marks)


def _without_numbers(chain: Chain, status: Array, marks: Marks) -> Outcome:
    nothing = _repeated(_NO_NUMBER, len(status))
    return Outcome(chain, status, nothing, nothing, nothing, marks)


@lru_cache(maxsize=256)
def _repeated(value: np.generic, size: int) -> Array:
    """Most rules are due nowhere, and NumPy is slow to broadcast."""
    return np.broadcast_to(value, size)


def _only(values: Array, rows: Array) -> Array:
    return values if everywhere(rows) else np.where(rows, values, np.nan)


def _ratio(operator: str, sides: Sequence[Column], passes: Array, decided: Array) -> tuple[Array, Array, Array]:
    """A pass is measured against the stricter of the possible limits, and a failure against the laxer."""
    demand, capacity = sides if operator[0] == "<" else sides[::-1]
    asked = _only(demand.low if demand.is_exact else np.where(passes, demand.high, demand.low), decided)
    offered = _only(capacity.low if capacity.is_exact else np.where(passes, capacity.low, capacity.high), decided)
    with np.errstate(all="ignore"):
        ratio = asked / offered
    ratio = _only(ratio, both(offered > 0, both(ratio >= 0, ratio < np.inf)))
    if anywhere(a_hair_over := both(passes, ratio > 1)):
        ratio = np.where(a_hair_over, 1.0, ratio)
    return (asked, offered, ratio) if operator[0] == "<" else (offered, asked, ratio)


def reported_rows(outcome: Outcome, evaluator: Evaluator, everything: bool) -> Array:
    """Of the load rows of each member, group and detail: the first with the worst status and highest utilisation.

    Rows where no check is due are left out, unless `everything` is asked for.
    """
    rows = np.arange(len(outcome.status)) if everything else np.flatnonzero(outcome.status)
    entities = evaluator.program.base.entities
    identity = tuple(entity for entity in outcome.chain if entities[entity].role != "load")
    if identity == outcome.chain or not len(rows):
        return rows
    count, owner_of = evaluator.frame.size(identity), evaluator.frame.map(outcome.chain, identity)
    # A failure with no ratio has no capacity at all.
    no_ratio = np.where(outcome.status[rows] == FAIL, np.inf, 0)
    severity = np.where(np.isnan(outcome.utilisation[rows]), no_ratio, outcome.utilisation[rows])
    chosen = np.arange(len(rows))
    for key in (outcome.status[rows].astype(float), severity, -rows.astype(float)):
        owners = Owners(owner_of[rows[chosen]], count)
        chosen = chosen[key[chosen] == owners.max(key[chosen])[owners.of_row]]
    return rows[chosen][np.argsort(owner_of[rows[chosen]], kind="stable")]


def unmet_demands(evaluator: Evaluator) -> Iterator[tuple[Condition, Outcome]]:
    """Forces, details and ratings that no mandatory rule of the chosen codes checks."""
    frame = evaluator.frame
    for demand in evaluator.program.demands:
        size = frame.size(demand.chain)
        if not size or not anywhere(raised := evaluator.evaluate(demand.when.tree, demand.chain).high):
            continue
        unmet = np.full(size, raised)
        for check in evaluator.program.checks:
            if demand.name in check.covers and check.level == "mandatory" and unmet.any():
                due = np.broadcast_to(is_due(check, evaluator).low, frame.size(check.chain))
                unmet[frame.map(check.chain, demand.chain)[due]] = False
        if unmet.any():
            yield demand, _without_numbers(demand.chain, unmet * np.int8(BEYOND_SCOPE), {})


def rows_where(condition: Condition, evaluator: Evaluator) -> Array:
    """The rows at which the condition certainly holds."""
    size = evaluator.frame.size(condition.chain)
    holds = evaluator.evaluate(condition.when.tree, condition.chain).low if size else np.False_
    return np.flatnonzero(np.broadcast_to(holds, size)) if anywhere(holds) else np.zeros(0, np.intp)
