"""Cases in which one member's results could lean on another's. `test_properties` tries random members."""

import json

import pytest

from helpers import BEAM, SLAB, design, run, save

RULES = {
    "layers": {"for": "lining", "require": "sum_before(1 mm / (lining_thickness - 100 mm), ordinal) <= 1"},
    "wide": {"when": "min(h / (b - 300 mm), h / 100 mm) > 7", "require": "h >= b"},
}
HEATED = SLAB | {"t_inside": 400, "t_outside": 20}
FINITE, INFINITE = ({"material": 16, "thickness": thickness} for thickness in (115, 100))


@pytest.fixture(scope="module")
def last_results(tmp_path_factory):
    folder = tmp_path_factory.mktemp("company")
    house = save(folder / "house" / "1.yaml", {"clause": "1", "title": "Company", "rules": RULES}).parent

    def check(rule, *members):
        file = save(folder / "design.yaml", design(*members))
        options = ("--codes", "house", "--clauses", house, "--only", f"house/1/{rule}", "--format", "json", "--all")
        found = json.loads(run("check", file, *options).stdout)["results"]
        return [(one["status"], one["reason"]) for one in found if one["member"] == f"m{len(members)}"]

    return check


def test_a_layer_without_a_value_is_not_borrowed_from_the_wall_before(last_results):
    before, wall = HEATED | {"linings": [FINITE, INFINITE]}, HEATED | {"linings": [INFINITE, FINITE]}
    assert "pass" not in dict(last_results("layers", wall))
    assert last_results("layers", before, wall) == last_results("layers", wall)


def test_a_rule_that_is_not_due_gives_no_reason_whoever_else_it_is_due_for(last_results):
    due = BEAM | {"b": 350, "h": 900}
    assert last_results("wide", BEAM) == last_results("wide", due, BEAM) == [("not_applicable", None)]
