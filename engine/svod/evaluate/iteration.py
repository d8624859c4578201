"""Values that depend on themselves, such as a layer's temperature and its conductivity, by successive approximation."""

from collections.abc import Callable, Sequence
from functools import partial
from itertools import chain, repeat

import numpy as np

from svod.evaluate.arithmetic import add, multiply
from svod.evaluate.column import Array, Column, blank, constant, exact, merge, restrict
from svod.evaluate.logic import choose
from svod.evaluate.lookup import NO_SOLUTION

MAX_ROUNDS = 200
FIRST_SHARES = (0.125, 0.125, 0.25, 0.25)
# Well inside the tolerance of comparisons.
PRECISION = 1e-11


def converge(start: Sequence[Column], improve: Callable[[Sequence[Column]], Sequence[Column]]) -> list[Column]:
    """The columns that `improve` returns unchanged. A row that does not settle is out of scope.

    Each round goes half way, so that a guess does not swing. The first rounds, which rest on poor guesses, go less
    far, so that it does not overshoot the end of a table.
    """
    guesses = list(start)
    for share in chain(FIRST_SHARES, repeat(0.5, MAX_ROUNDS)):
        better = improve(guesses)
        with np.errstate(all="ignore"):
            moving = [_moving(old, new) for old, new in zip(guesses, better, strict=True)]
        if not any(rows.any() for rows in moving):
            return list(better)
        guesses = list(map(partial(_step, share), guesses, better, moving))
    return [
        blank(guess.low, guess.high, rows, merge((guess.marks, restrict({NO_SOLUTION: np.True_}, rows))))
        for guess, rows in zip(guesses, moving, strict=True)
    ]


def _step(share: float, old: Column, new: Column, moving: Array) -> Column:
    """A row that has settled stays put, so that no member's result depends on how long the others take."""
    return choose(
        exact(moving), lambda: add(multiply(constant(1 - share), old), multiply(constant(share), new)), lambda: old
    )


def _moving(old: Column, new: Column) -> Array:
    """An end that has just become unbounded moves too, since other guesses may rest on it."""
    ends = ((old.low, new.low), (old.high, new.high))
    low, high = (np.isfinite(was) & ~(np.abs(now - was) <= PRECISION * (1 + np.abs(was))) for was, now in ends)
    return low | high
