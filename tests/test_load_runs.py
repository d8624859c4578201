"""A formula can read the other run of its own load row."""

import pytest

import svod
from helpers import BEAM, design, save


@pytest.mark.parametrize("entities", ["load", ["bars", "load"], ["load", "bars"]])
def test_each_load_row_is_paired_with_its_own_long_term_part(entities, tmp_path):
    rule = {"for": entities, "require": "whole_load(M) - long_term(M) <= 100 kN·m"}
    folder = save(tmp_path / "house" / "1.yaml", {"clause": "1", "title": "Brief", "rules": {"brief": rule}}).parent
    members = [
        BEAM | {"loads": [{"M": 300, "M_long": 280}, {"M": 70, "M_long": 10}]},
        BEAM,
        BEAM | {"loads": [{"M": 90, "M_long": 65}]},
    ]
    report = svod.check(design(*members), codes="house", clauses=folder)
    found = {(result.member, round(result.utilisation, 6)) for result in report.results if result.code == "house"}
    assert found == {("m1", 0.6), ("m3", 0.25)}
