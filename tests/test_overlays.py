"""A firm's own rules, editions, and overlays that apply to some members."""

import pytest

import svod
from helpers import BEAM, COLUMN, design, save


def of(report, clause, member="m1"):
    return [result for result in report.results if (result.clause, result.member) == (clause, member)]


def test_a_firms_name_shadows_ours_without_changing_our_rules(tmp_path):
    clause = {
        "clause": "2.1",
        "title": {"en": "House minimum", "ru": "Минимум организации"},
        "quantities": {"mu_min": {"unit": "%", "formula": "0.6 %"}},
        "rules": {"face": {"for": "bars", "when": "face == bottom", "require": "As >= mu_min * b * h0"}},
    }
    save(tmp_path / "house" / "2.1.yaml", clause)
    report = svod.check(design(BEAM), clauses=tmp_path / "house")
    (own,) = of(report, "2.1")
    assert (own.code, own.status, own.utilisation) == ("house", "fail", pytest.approx(999 / 942.478))
    assert {result.status for result in of(report, "10.3.6")} == {"pass"}
    assert report.verdict == "non_compliant"


@pytest.fixture(scope="module")
def edition(tmp_path_factory):
    folder = tmp_path_factory.mktemp("edition")
    save(folder / "document.yaml", {"code": "sp63-next", "extends": "sp63-2012"})
    rule = {"replaces": "sp63/10.2.2/slenderness", "level": "mandatory"}
    save(folder / "10.2.2.yaml", {"clause": "10.2.2", "title": "Slenderness", "rules": {"slenderness": rule}})
    table = {"replaces": True, "unit": "mm", "keys": ["exposure"], "rows": {"indoor": 50}}
    save(folder / "10.3.2.yaml", {"clause": "10.3.2", "title": "Cover", "tables": {"cover_table": table}})
    return folder


def test_an_edition_holds_only_its_differences(edition):
    report = svod.check(design(COLUMN), codes="sp63-next", clauses=edition)
    assert {result.code for result in report.results} == {"sp63-next"}
    assert [result.level for result in of(report, "10.2.2")] == ["mandatory"]
    assert of(report, "10.3.2")[0].utilisation == pytest.approx(50 / 40)
    assert of(report, "10.3.14")


def test_an_edition_is_used_only_when_asked_for_and_never_with_another(edition):
    assert svod.check(design(COLUMN), clauses=edition).verdict == "compliant"
    with pytest.raises(svod.InputError, match="editions of one standard"):
        svod.check(design(COLUMN), codes=["sp63-2012", "sp63-next"], clauses=edition)


def test_an_overlay_replaces_a_quantity_and_a_rule_for_some_members(tmp_path):
    clause = {
        "clause": "5",
        "title": "Outdoors",
        "quantities": {
            "Rb": {"replaces": True, "where": "exposure == outdoor", "unit": "MPa", "formula": "previous / 2"}
        },
        "rules": {"count": {"replaces": "sp63/10.3.9/bar_count", "where": "exposure == outdoor", "require": "n >= 4"}},
    }
    save(tmp_path / "house" / "5.yaml", clause)
    loaded = BEAM | {"tension": "bottom", "loads": [{"Q": 100}]}
    outdoors = loaded | {"exposure": "outdoor"}
    report = svod.check(design(loaded, outdoors, outdoors | {"Rb": 13.05}), clauses=tmp_path / "house")
    strut = 100e3 / (0.3 * 13.05 * 300 * 555)
    assert [of(report, "8.1.32", member)[0].utilisation for member in ("m1", "m2", "m3")] == pytest.approx(
        [strut, 2 * strut, strut]
    )
    assert (len(of(report, "10.3.9")), of(report, "5")) == (1, [])
    assert (of(report, "10.3.9", "m2"), of(report, "5", "m2")[0].status) == ([], "fail")
    assert 'house replaces "Rb" of the standards' in report.to_dict()["warnings"]


def test_a_name_may_have_another_meaning_inside_one_entity(tmp_path):
    clause = {
        "clause": "2.1",
        "title": "Reach",
        "quantities": {"reach": [{"unit": "mm", "formula": "h"}, {"unit": "mm", "in": "load", "formula": "h - a"}]}
        | {"twice": {"unit": "mm", "formula": "2 * reach"}},
        "rules": {
            "alone": {"for": "bars", "when": "face == bottom", "require": "twice <= 2000 mm"},
            "loaded": {"for": ["bars", "load"], "when": "face == bottom", "require": "twice <= 2000 mm"},
        },
    }
    save(tmp_path / "house" / "2.1.yaml", clause)
    report = svod.check(design(BEAM | {"loads": [{"M": 1}]}), clauses=tmp_path / "house")
    assert [result.utilisation for result in of(report, "2.1")] == pytest.approx([0.6, 0.555])
