"""What a report concludes, and what it admits that it did not check."""

import pytest

import svod
from helpers import BEAM, COLUMN, COURSE, SLAB, design, results, save, worst


@pytest.mark.parametrize(
    ("member", "verdict"),
    [
        (BEAM, "compliant"),
        (COLUMN, "compliant"),
        (SLAB, "compliant"),
        ({"type": "blinding", "h": 100, "concrete": "B7.5"}, "compliant"),
        (COLUMN | {"l0": 15000}, "compliant"),
        (BEAM | {"cover": 15}, "non_compliant"),
        (BEAM | {"cover": 15, "top": None}, "non_compliant"),
        (BEAM | {"cover": None}, "incomplete"),
    ],
)
def test_verdict(member, verdict):
    assert svod.check(design(member)).verdict == verdict


def test_a_design_with_nothing_to_check_is_incomplete():
    assert svod.check(design()).verdict == "incomplete"
    assert svod.check(design(BEAM), only="laps").verdict == "incomplete"


@pytest.mark.parametrize(
    "member",
    [
        *(BEAM | {"loads": [{force: 5}]} for force in ["N", "M", "Mz", "Q", "Qy", "T", "N_long", "q"]),
        BEAM | {"loads": [{"M": 5, "state": "sls"}]},
        BEAM | {"fire": "R90"},
        BEAM | {"laps": [{"d": 20}]},
        SLAB | {"punching": [{"cx": 400, "cy": 400, "F": 5}]},
        SLAB | {"shell_loads": [{"Mx": 5}]},
    ],
)
def test_what_no_selected_rule_checks_is_a_mandatory_out_of_scope(member, house_rules):
    report = svod.check(design(member), codes="house", clauses=house_rules)
    assert report.verdict == "incomplete"
    found = {(result.code, result.status, result.level) for result in report.results}
    assert found == {
        ("house", "pass", "mandatory"),
        ("design", "out_of_scope", "mandatory"),
    }


@pytest.fixture(scope="module")
def house_rules(tmp_path_factory):
    clause = {"clause": "1", "title": "Depth", "rules": {"depth": {"require": "h >= 100 mm"}}}
    return save(tmp_path_factory.mktemp("rules") / "house" / "1.yaml", clause).parent


def test_a_heated_member_is_never_passed_by_cold_values():
    assert {result.status for result in results(BEAM | {"t_b": 150, "t_s": 150})} == {"out_of_scope"}


def test_a_result_names_its_governing_row_and_what_it_rests_on():
    loads = [{"name": "light", "M": 50}, {"name": "heavy", "M": 180, "M_long": 100}, {"M": -20}]
    bottom, top = results(BEAM | {"loads": loads, "Rs": 400}, "8.1.8")
    assert (bottom.group, bottom.load, bottom.method, bottom.given) == ("bottom", "heavy", "limit_forces", ["Rs"])
    assert (top.group, top.load) == ("top", "load row 3")
    assert "construction" in results(BEAM, "10.3.2")[0].assumed
    assert "construction" not in results(BEAM | {"construction": "cast"}, "10.3.2")[0].assumed


def test_a_moment_on_a_face_whose_bars_are_not_told_asks_for_them():
    (result,) = results(BEAM | {"top": None, "loads": [{"M": -50}]}, "8.1.8")
    assert (result.status, result.missing) == ("no_data", ["top"])


def test_a_plates_load_acts_on_the_layers_of_its_direction():
    (result,) = results(SLAB | {"loads": [{"M": 10, "direction": "y"}]}, "8.1.8")
    assert result.group == "bottom_y"


def test_absent_details_are_quiet_but_listed_once_as_unchecked():
    report = svod.check(design(BEAM, COLUMN | {"laps": [{"d": 20, "length": 2000, "share": 50}]})).to_dict()
    unchecked = {entry["family"]: entry["members"] for entry in report["unchecked"]}
    assert (unchecked["laps"], unchecked["strength"]) == (["m1"], ["m1", "m2"])
    assert {result["member"] for result in report["results"] if result["clause"] == "10.3.30"} == {"m2"}


def test_sections_that_share_a_mark_come_together():
    found = svod.check(design(BEAM | {"mark": "B"}, COLUMN, BEAM | {"mark": "B"})).results
    assert list(dict.fromkeys(result.member for result in found)) == ["m1", "m3", "m2"]


def test_only_narrows_by_topic_clause_and_member():
    data = design(BEAM | {"loads": [{"M": 900, "T": 1}]}, COLUMN)
    assert {result.clause[:2] for result in svod.check(data, only="detailing").results} == {"6.", "10"}
    assert {(result.member, result.clause) for result in svod.check(data, only=["10.3.2", "m2"]).results} == {
        ("m2", "10.3.2")
    }
    assert worst(svod.check(data, only="strength").results) == "fail"
    with pytest.raises(svod.InputError, match='Did you mean "cover"'):
        svod.check(data, only="covr")


def test_the_course_projects_girder_has_19_mm_of_cover():
    report = svod.check(COURSE).to_dict()
    (found,) = [
        r for r in report["results"] if (r["member"], r["clause"], r["group"]) == ("girder-support", "10.3.2", "bottom")
    ]
    assert (found["status"], found["value"], found["limit"]) == ("fail", pytest.approx(19), 22)
    assert {"column", "footing", "flat-slab-span"} <= {result["member"] for result in report["results"]}


def test_plain_bars_with_untold_ends_are_decided_and_their_hooks_listed_as_unchecked():
    details = {"anchorages": [{"d": 20, "length": 900}], "laps": [{"d": 20, "length": 1500, "share": 25}]}
    report = svod.check(design(BEAM | {"steel": "A240"} | details))
    assert report.verdict == "compliant"
    assert str(report.to_dict()["unchecked"]).count("Hooks or loops") == 2
