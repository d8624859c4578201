"""Each construct of the formula language, through a firm's own rules."""

import pytest

import svod
from helpers import BEAM, design, save
from svod.language.method_titles import METHOD_TITLES
from svod.mechanics.registry import METHODS

# Each is run on BEAM, which has b = 300 and h = 600 and tells no span.
RULES = {
    "h == 0.6 m and b == 30 cm": "pass",
    "1.1 * 350 <= 385": "pass",
    "385.001 <= 385": "fail",
    "b < 300 mm": "fail",
    "2 + 3 * 4 ^ 2 / 8 - -1 == 9": "pass",
    "-2 ^ 2 == -4 and 2 ^ 3 ^ 2 == 512 and 8 / 4 / 2 == 1 and 8 - 4 - 2 == 2": "pass",
    "sqrt(b * b) == b and abs(b - h) == b and floor(0.3 / 0.1) == 3 and ceil(1.1 * 10 / 11) == 1": "pass",
    "exp(ln(2)) == 2 and sin(pi / 2) == cos(0)": "pass",
    "1 tf == 9.80665 kN and 1 MPa * 1 m2 == 1000 kN and 5 % == 0.05": "pass",
    "type in (slab, beam) and not exposure == outdoor": "pass",
    "sum(n for bars) == 5 and max(d for bars if face == top) == 14 mm and all(n < 4 for bars)": "pass",
    "any(true for load)": "fail",
    "interpolate(h, 400 mm -> 1, 800 mm -> 3, 900 mm -> 0) == 2 and interpolate(h, 1 mm -> 1, 2 mm -> 7) == 7": "pass",
    "spans_along_side(10, 300 mm, 700 mm) == 2": "pass",
    # Unknown spreads through arithmetic, even where algebra would cancel it.
    "span >= 0": "no_data",
    "span - span == 0": "no_data",
    "0 * span <= 1 mm": "no_data",
    "span / span == 1": "no_data",
    "not span > 1 m": "no_data",
    "(if span > 1 m then 1 else 3) <= 2": "no_data",
    "sum(As for bars if span > d) >= 1000 mm2": "no_data",
    # It spreads through logic only where it matters.
    "h < b and span > 1 m": "fail",
    "span > 1 m and h < b": "fail",
    "span > 1 m or h > b": "pass",
    "(if span > 1 m then 1 else 2) <= 2": "pass",
    "(if span > 1 m then 3 else 4) <= 2": "fail",
    "b >= max(span, h)": "fail",
    "if h > b then true else span > 1 m": "pass",
    # What has no value never passes.
    "h / (b - b) >= 0": "out_of_scope",
    "not h / (b - b) < 0": "out_of_scope",
    "max(h / (b - b), 5) >= 1": "out_of_scope",
    "span / (b - b) >= 0": "out_of_scope",
    "sqrt(b - h) * sqrt(b) <= h": "out_of_scope",
    "ln(0) <= 1": "out_of_scope",
    "1e300 * 1e300 >= 1": "out_of_scope",
    "if 0 / 0 > 1 then true else true": "out_of_scope",
    "max(d for lap) <= 40 mm": "out_of_scope",
    "spans_along_side(5, b, h) >= 0": "out_of_scope",
    "h < b or out_of_scope(too_deep)": "out_of_scope",
    "(if h > b then 1 else 1 / 0) == 1": "pass",
    # Tables.
    "linear[h] == 15 and linear[400 mm] == 10 and linear[800 mm] == 20": "pass",
    "next[h] == 20 and previous_one[h] == 10 and next[400 mm] == 10 and exact[800 mm] == 20": "pass",
    "grid[indoor, h] == 2.5 and grid[soil, 400 mm] == 7": "pass",
    "linear[399 mm] >= 0": "out_of_scope",
    "next[801 mm] >= 0": "out_of_scope",
    "exact[h] >= 0": "out_of_scope",
    "grid[soil, h] >= 0": "out_of_scope",
    "grid[outdoor, h] >= 0": "out_of_scope",
    "linear[span] >= 0": "no_data",
}
DUE = {
    ("h < b", "false"): None,
    ("span > 1 m", "true"): "pass",
    ("span > 1 m", "false"): "no_data",
    ("h < b and span > 1 m", "false"): None,
    ("1 / 0 > 1", "true"): "out_of_scope",
}


@pytest.fixture(scope="module")
def outcomes(tmp_path_factory):
    folder = tmp_path_factory.mktemp("language") / "firm"
    rules = {f"r{n}": {"require": formula} for n, formula in enumerate(RULES)}
    rules |= {f"d{n}": {"when": when, "require": require} for n, (when, require) in enumerate(DUE)}
    rules["branch"] = {"require": "(if h > b then span else length) > 1 m"}
    tables = {
        name: {"keys": ["h"], "between": {"h": name.removesuffix("_one")}, "rows": {400: 10, 800: 20}}
        for name in ("linear", "next", "previous_one", "exact")
    }
    tables["grid"] = {
        "keys": ["exposure", "h"],
        "between": {"h": "linear"},
        "columns": [400, 800],
        "rows": {"indoor": [2, 3], "soil": [7, "-"]},
    }
    clause = {"clause": "1", "title": "Test", "reasons": {"too_deep": {"en": "too deep"}}}
    save(folder / "1.yaml", clause | {"tables": tables, "rules": rules})
    found = svod.check(design(BEAM), clauses=folder).results
    return {result.rule.rpartition("/")[2]: result for result in found if result.code == "firm"}


@pytest.mark.parametrize(("number", "formula"), list(enumerate(RULES)))
def test_requirement(outcomes, number, formula):
    result = outcomes[f"r{number}"]
    assert result.status == RULES[formula]
    if result.status == "no_data":
        assert result.missing == ["span"]


@pytest.mark.parametrize(("number", "case"), list(enumerate(DUE)))
def test_whether_a_rule_is_due(outcomes, number, case):
    result = outcomes.get(f"d{number}")
    assert (result and result.status) == DUE[case]


def test_missing_comes_from_the_branch_taken(outcomes):
    assert outcomes["branch"].missing == ["span"]


def test_every_numerical_method_has_a_title():
    assert METHOD_TITLES.keys() == {"join", *METHODS}
