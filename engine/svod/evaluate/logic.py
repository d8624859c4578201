"""Comparisons and three-valued logic. Marks come only from the operands and branches that matter."""

from collections.abc import Callable

import numpy as np

from svod.evaluate.arithmetic import TOLERANCE
from svod.evaluate.column import Array, Column, merge, restrict, settle
from svod.evaluate.masks import anywhere, both, everywhere, union

Deferred = Callable[[], Column]


def _holds(smaller: Array, larger: Array) -> Array:
    return smaller <= abs(larger) * TOLERANCE + larger


def at_most(a: Column, b: Column) -> Column:
    certainly = _holds(a.high, b.low)
    possibly = certainly if a.is_exact and b.is_exact else _holds(a.low, b.high)
    return settle(certainly, possibly, merge((a.marks, b.marks)))


def at_least(a: Column, b: Column) -> Column:
    return at_most(b, a)


def above(a: Column, b: Column) -> Column:
    return negate(at_most(a, b))


def below(a: Column, b: Column) -> Column:
    return negate(at_most(b, a))


def equal(a: Column, b: Column) -> Column:
    if a.is_exact and b.is_exact:
        same = both(_holds(a.low, b.low), _holds(b.low, a.low))
        return settle(same, same, merge((a.marks, b.marks)))
    return every(lambda: at_most(a, b), lambda: at_most(b, a))


def unequal(a: Column, b: Column) -> Column:
    return negate(equal(a, b))


def negate(condition: Column) -> Column:
    certainly = ~condition.high
    return Column(certainly, certainly if condition.is_exact else ~condition.low, condition.marks)


def every(first: Deferred, *others: Deferred) -> Column:
    """`false and unknown` is false, and rests only on its first false operand."""
    result = first()
    for deferred in others:
        if not anywhere(result.high):
            break
        operand = deferred()
        kept = result.marks and restrict(result.marks, union(~result.high, operand.high))
        certainly = both(result.low, operand.low)
        possibly = certainly if result.is_exact and operand.is_exact else both(result.high, operand.high)
        result = settle(certainly, possibly, merge((kept, restrict(operand.marks, result.high))))
    return result


def either(*operands: Deferred) -> Column:
    def negated(deferred: Deferred) -> Deferred:
        return lambda: negate(deferred())

    return negate(every(*map(negated, operands)))


def choose(condition: Column, then: Deferred, otherwise: Deferred) -> Column:
    """Where the condition is unknown, the result spans both branches. A branch that no row takes is not run."""
    if everywhere(condition.low):
        return then().with_marks(condition.marks)
    if not anywhere(condition.high):
        return otherwise().with_marks(condition.marks)
    a, b = then(), otherwise()
    marks = merge((condition.marks, restrict(a.marks, condition.high), b.marks and restrict(b.marks, ~condition.low)))
    low = _where(condition.low, a.low, b.low)
    high = low if a.is_exact and b.is_exact else _where(condition.low, a.high, b.high)
    if not condition.is_exact:
        low = _where(condition.high, np.minimum(low, a.low), low)
        high = _where(condition.high, np.maximum(high, a.high), high)
    return settle(low, high, marks)


def _where(rows: Array, then: Array, otherwise: Array) -> Array:
    if not rows.ndim:
        return then if rows else otherwise
    if then.dtype == otherwise.dtype == bool:
        return union(both(rows, then), both(~rows, otherwise))
    return np.where(rows, then, otherwise)
