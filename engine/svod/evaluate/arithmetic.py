"""Arithmetic on ranges. A result that is not a finite number is out of scope, and can never pass."""

from collections.abc import Callable, Sequence
from functools import reduce

import numpy as np

from svod.evaluate.column import OUT_OF_SCOPE, Array, Column, blank, exact, merge

# Relative: a value exactly at its limit passes, although floating point may put it a hair over.
TOLERANCE = 1e-9
NOT_A_NUMBER = (OUT_OF_SCOPE, "design:not_a_number")


def all_known(operands: Sequence[Column]) -> Array:
    return reduce(np.logical_and, (operand.known() for operand in operands))


def _result(low: Array, high: Array, operands: Sequence[Column], unbounded: Array = np.False_) -> Column:
    marks = merge(operand.marks for operand in operands)
    if low is high and np.isfinite(low).all() and not unbounded.any() and all(each.is_exact for each in operands):
        return exact(low, marks)
    lost = unbounded | ~(low < np.inf) | ~(high > -np.inf)
    if (undefined := lost & all_known(operands)).any():
        marks = merge((marks, {NOT_A_NUMBER: undefined}))
    return blank(low, high, lost, marks)


def _rising(function: Callable[..., Array]) -> Callable[..., Column]:
    """An operation whose result rises with each operand."""

    def apply(*operands: Column) -> Column:
        low = function(*(operand.low for operand in operands))
        if all(operand.is_exact for operand in operands):
            return _result(low, low, operands)
        return _result(low, function(*(operand.high for operand in operands)), operands)

    return apply


def _pointwise(function: Callable[..., Array]) -> Callable[..., Column]:
    """An operation that tells nothing unless its operands are known."""

    def apply(*operands: Column) -> Column:
        values = function(*(operand.low for operand in operands))
        return _result(values, values, operands, ~all_known(operands))

    return apply


def _corners(function: Callable[[Array, Array], Array], a: Column, b: Column) -> tuple[Array, Array]:
    if a.is_exact and b.is_exact:
        values = function(a.low, b.low)
        return values, values
    corners = [function(x, y) for x in _ends(a) for y in _ends(b)]
    return reduce(np.fmin, corners), reduce(np.fmax, corners)


def _ends(column: Column) -> tuple[Array, ...]:
    return (column.low,) if column.is_exact else (column.low, column.high)


def multiply(a: Column, b: Column) -> Column:
    return _result(*_corners(np.multiply, a, b), (a, b))


def divide(a: Column, b: Column) -> Column:
    result = _result(*_corners(np.divide, a, b), (a, b), (b.low <= 0) & (b.high >= 0))
    by_zero = np.False_ if a.is_exact else (b.low == 0) & (b.high == 0)
    return result.with_marks({NOT_A_NUMBER: by_zero}) if by_zero.any() else result


def power(base: Column, exponent: Column) -> Column:
    operands = (base, exponent)
    monotonic = (base.low > 0) | ((base.low == 0) & (exponent.low > 0))
    return _result(*_corners(np.power, base, exponent), operands, ~(monotonic | all_known(operands)))


def absolute(column: Column) -> Column:
    if column.is_exact:
        return exact(np.abs(column.low), column.marks)
    low = np.maximum(np.maximum(column.low, -column.high), 0)
    return _result(low, np.maximum(-column.low, column.high), (column,))


def _slack(values: Array) -> Array:
    return np.where(np.isfinite(values), np.abs(values) * TOLERANCE, 0)


def interpolate(x: Column, knots: Sequence[float], values: Sequence[Column]) -> Column:
    """Linear between the knots and level beyond them. Over a range of `x`, everything that it can reach."""

    def at(position: Array, ends: Sequence[Array]) -> Array:
        total: Array = np.float64(0)
        for shape, end in zip(np.eye(len(knots)), ends, strict=True):
            weight = np.interp(position, knots, shape)
            total = total + np.where(weight > 0, weight * end, 0)
        return total

    def extreme(better: Callable[[Array, Array], Array], ends: Sequence[Array]) -> Array:
        best = better(at(x.low, ends), at(x.high, ends))
        for knot, end in zip(knots, ends, strict=True):
            best = np.where((x.low < knot) & (knot < x.high), better(best, end), best)
        return best

    operands, lows = (x, *values), [value.low for value in values]
    if all(operand.is_exact for operand in operands):
        result = at(x.low, lows)
        return _result(result, result, operands)
    return _result(extreme(np.minimum, lows), extreme(np.maximum, [value.high for value in values]), operands)


add = _rising(np.add)
least = _rising(lambda *operands: reduce(np.minimum, operands))
greatest = _rising(lambda *operands: reduce(np.maximum, operands))
floor = _rising(lambda values: np.floor(values + _slack(values)))
ceil = _rising(lambda values: np.ceil(values - _slack(values)))
exp = _pointwise(np.exp)
ln = _pointwise(np.log)
sin = _pointwise(np.sin)
cos = _pointwise(np.cos)
