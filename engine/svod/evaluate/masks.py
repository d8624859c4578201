"""Sets of rows as NumPy truths: an array, or one scalar for every row.

NumPy is slow on scalars, and on an array paired with one, so those cases never reach it.
"""

from typing import Any

# A NumPy array with an element for each row, or a NumPy scalar that serves them all.
Array = Any


def anywhere(rows: Array) -> bool:
    return bool(rows.any() if rows.ndim else rows)


def everywhere(rows: Array) -> bool:
    return bool(rows.all() if rows.ndim else rows)


def both(a: Array, b: Array) -> Array:
    if not a.ndim:
        return b if a else a
    if not b.ndim:
        return a if b else b
    return a if a is b else a & b


def union(a: Array, b: Array) -> Array:
    if not a.ndim:
        return a if a else b
    if not b.ndim:
        return b if b else a
    return a if a is b else a | b
