"""Arithmetic on ranges. A result that is not a finite number is out of scope, and can never pass."""

import operator
from collections.abc import Callable, Sequence
from functools import reduce

import numpy as np

from svod.evaluate.column import OUT_OF_SCOPE, Array, Column, blank, exact, merge
from svod.evaluate.masks import anywhere, both, everywhere, union

# Relative: a value exactly at its limit passes, although floating point may put it a hair over.
TOLERANCE = 1e-9
NOT_A_NUMBER = (OUT_OF_SCOPE, "design:not_a_number")

Operation = Callable[..., Column]


def all_known(operands: Sequence[Column]) -> Array:
    return reduce(both, [operand.known() for operand in operands])


def _result(low: Array, high: Array, operands: Sequence[Column], unbounded: Array = np.False_) -> Column:
    marks = merge([operand.marks for operand in operands])
    lost = union(unbounded, ~both(low < np.inf, high > -np.inf))
    if anywhere(lost) and anywhere(undefined := both(lost, all_known(operands))):
        marks = merge((marks, {NOT_A_NUMBER: undefined}))
    return blank(low, high, lost, marks)


def _operation(function: Callable[..., Array], on_ranges: Operation) -> Operation:
    """Known operands are finite, so their result needs no second look unless the processor reports a fault."""
    strictly = np.errstate(all="raise", under="ignore")(function)

    def apply(*operands: Column) -> Column:
        if len(known := [operand.low for operand in operands if operand.low is operand.high]) == len(operands):
            try:
                values = strictly(*known)
            except FloatingPointError:
                return on_ranges(*operands)
            return Column(values, values, merge([operand.marks for operand in operands]))
        return on_ranges(*operands)

    return apply


def _checked(function: Callable[..., Array]) -> Callable[..., Array]:
    """Not every mathematical library reports its faults as the processor does."""

    def apply(*operands: Array) -> Array:
        if not everywhere(np.isfinite(values := function(*operands))):
            raise FloatingPointError
        return values

    return apply


def _rising(function: Callable[..., Array]) -> Operation:
    """An operation whose result rises with each operand."""

    def on_ranges(*operands: Column) -> Column:
        return _result(function(*(one.low for one in operands)), function(*(one.high for one in operands)), operands)

    return _operation(function, on_ranges)


def _pointwise(function: Callable[..., Array]) -> Operation:
    """An operation that tells nothing unless its operands are known."""

    def on_ranges(*operands: Column) -> Column:
        values = function(*(operand.low for operand in operands))
        return _result(values, values, operands, ~all_known(operands))

    return _operation(_checked(function), on_ranges)


def _corners(function: Callable[[Array, Array], Array], a: Column, b: Column) -> tuple[Array, Array]:
    corners = [function(x, y) for x in _ends(a) for y in _ends(b)]
    return reduce(np.fmin, corners), reduce(np.fmax, corners)


def _ends(column: Column) -> tuple[Array, ...]:
    return (column.low,) if column.is_exact else (column.low, column.high)


def _difference(a: Column, b: Column) -> Column:
    return _result(a.low - b.high, a.high - b.low, (a, b))


def _product(a: Column, b: Column) -> Column:
    return _result(*_corners(operator.mul, a, b), (a, b))


def _quotient(a: Column, b: Column) -> Column:
    result = _result(*_corners(operator.truediv, a, b), (a, b), both(b.low <= 0, b.high >= 0))
    by_zero = np.False_ if a.is_exact else both(b.low == 0, b.high == 0)
    return result.with_marks({NOT_A_NUMBER: by_zero}) if anywhere(by_zero) else result


def _power(base: Column, exponent: Column) -> Column:
    operands = (base, exponent)
    monotonic = union(base.low > 0, both(base.low == 0, exponent.low > 0))
    return _result(*_corners(np.power, base, exponent), operands, ~union(monotonic, all_known(operands)))


def absolute(column: Column) -> Column:
    if column.is_exact:
        return exact(np.abs(column.low), column.marks)
    low = np.maximum(np.maximum(column.low, -column.high), 0)
    return _result(low, np.maximum(-column.low, column.high), (column,))


def _slack(values: Array) -> Array:
    return np.where(np.isfinite(values), np.abs(values) * TOLERANCE, 0)


def interpolate(x: Column, knots: Sequence[float], values: Sequence[Column], literal: bool) -> Column:
    """Linear between the knots and level beyond them. Over a range of `x`, everything that it can reach.

    `literal` values take a quicker way. It rounds otherwise, so the formula must choose it, and never the data.
    """

    def at(position: Array, ends: Sequence[Array]) -> Array:
        if literal:
            return np.interp(position, knots, ends)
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


add = _rising(operator.add)
subtract = _operation(operator.sub, _difference)
multiply = _operation(operator.mul, _product)
divide = _operation(operator.truediv, _quotient)
power = _operation(_checked(np.power), _power)
least = _rising(lambda *operands: reduce(np.minimum, operands))
greatest = _rising(lambda *operands: reduce(np.maximum, operands))
floor = _rising(lambda values: np.floor(values + _slack(values)))
ceil = _rising(lambda values: np.ceil(values - _slack(values)))
exp = _pointwise(np.exp)
ln = _pointwise(np.log)
sin = _pointwise(np.sin)
cos = _pointwise(np.cos)
