"""Formulas with parameters."""

import pytest

from svod.language.functions import define, written_out
from svod.language.tree import FormulaError

FUNCTIONS = {
    one.name: one
    for one in (
        define("area(d)", "pi * d^2 / 4"),
        define("ring(D, d)", "area(D) - area(d)"),
        define("least(x)", "min(x, h)"),
    )
}


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("2 / area(a + b)", "2 / (pi * (a + b)^2 / 4)"),
        ("ring(d, D)", "((pi * d^2 / 4) - (pi * D^2 / 4))"),
        ("least(least(5 mm)) + d", "min(min((5 mm), h), h) + d"),
        ("max(area, 1)", "max(area, 1)"),
    ],
)
def test_a_call_is_written_out(formula, expected):
    assert written_out(formula, FUNCTIONS) == expected


def test_a_call_needs_every_argument():
    with pytest.raises(FormulaError, match=r"the function is ring\(D, d\)"):
        written_out("ring(D)", FUNCTIONS)


@pytest.mark.parametrize("head", ["area", "area(d, d)", "area(2)"])
def test_a_head_is_a_name_and_distinct_parameters(head):
    with pytest.raises(FormulaError, match="a name and its parameters"):
        define(head, "1")
