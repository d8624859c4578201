"""Runs the code that `language.codegen` wrote."""

from collections.abc import Callable
from functools import cache
from typing import cast

from svod.evaluate import arithmetic, logic
from svod.evaluate.column import Column, constant

Generated = Callable[[Callable[[int], Column]], Column]

_ARITHMETIC = "add subtract multiply divide power least greatest absolute floor ceil exp ln sin cos"
_LOGIC = "at_most at_least below above equal unequal negate every either choose"
_OPERATIONS = (
    {"__builtins__": {}, "constant": constant}
    | {name: getattr(arithmetic, name) for name in _ARITHMETIC.split()}
    | {name: getattr(logic, name) for name in _LOGIC.split()}
)


@cache
def function_of(code: str) -> Generated:
    return cast(Generated, eval(f"lambda slot: {code}", _OPERATIONS))
