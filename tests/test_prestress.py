"""Prestressed members as whole designs: nothing passes them by a rule that ignores the prestress."""

import pytest

import svod
from helpers import BEAM, COURSE, design

PRESTRESSED = BEAM | {
    "bottom": "3d16 A800",
    "cover": 50,
    "span": 9000,
    "prestress": 450,
    "tensioning": "mechanical",
    "curing_difference": 0,
    "Rbp": 20,
    "end_steel_spacing": 100,
    "end_steel_length": 600,
    "loads": [{"M": 150, "Q": 50}, {"state": "sls", "M": 120}],
}
CODES = ["sp63-2012", "sp27-2011", "guide"]


def statuses(report, member):
    return {one.status for one in report.results if one.member == member and one.level == "mandatory"}


def test_the_course_projects_slabs_are_released_too_early_and_have_stirrups_too_far_apart():
    failed = {
        (one["member"], one["clause"]): (one["value"], one["limit"])
        for one in svod.check(COURSE).to_dict()["results"]
        if one["status"] == "fail"
    }
    assert failed["slab-1", "6.1.6"] == failed["slab-2-span", "6.1.6"] == (10, 15)
    assert failed["slab-2-support", "10.3.13"] == (100, 95)


def test_a_sound_member_passes_and_what_is_not_built_is_out_of_scope():
    beyond = [
        {"loads": [{"M": 100, "N": 50}]},
        {"loads": [{"M": 100, "T": 2}]},
        {"loads": [{"M": 100, "Mz": 2}]},
        {"bf": 600, "hf": 100, "loads": [{"M": 100, "N": -50}]},
        {"prestress": None, "tensioning": None, "Rbp": None, "bf_bottom": 400, "hf_bottom": 100},
    ]
    members = [PRESTRESSED, PRESTRESSED | {"fire": "R60"}, *(PRESTRESSED | change for change in beyond)]
    report = svod.check(design(*members, codes=CODES))
    assert statuses(report, "m1") == {"pass"}
    assert statuses(report, "m2") == {"pass", "out_of_scope"}
    for number in range(3, len(members) + 1):
        found = {one.status for one in report.results if one.member == f"m{number}" and one.code != "guide"}
        assert "out_of_scope" in found
        assert "pass" not in found


@pytest.mark.parametrize("edition", ["sp63-2012", "sp63-2018"])
def test_a_heated_member_loses_more_prestress_and_never_passes_on_cold_values(edition):
    loaded = PRESTRESSED | {"loads": [{"M": 150}, {"state": "sls", "M": 140}]}
    report = svod.check(design(loaded, loaded | {"t_b": 140}, codes=[edition, "sp27-2011"]))
    cold, hot = (
        {one.rule.split("/")[-1]: one for one in report.results if one.member == name} for name in ("m1", "m2")
    )
    assert {one.code for one in report.results if one.member == "m2" and one.status == "pass"} == {"sp27-2011"}
    assert hot["compression"].status == "out_of_scope"
    assert hot["greatest"].utilisation == cold["greatest"].utilisation
    assert hot["bending"].utilisation > cold["bending"].utilisation


def test_ordinary_bars_ties_and_slabs_are_decided_and_fail_when_overloaded():
    caged = PRESTRESSED | {"ordinary_bars": [{"count": 2, "d": 12, "steel": "A500", "a": 41}]}
    tie = PRESTRESSED | {"h": 300, "top": "3d16 A800", "prestress_top": 450, "stirrups": "2d8@150 A240"}
    layers = {"bottom_x": "d12@200 A800", "bottom_y": "d10@200", "top_x": "d10@200", "top_y": "d10@200"}
    slab = PRESTRESSED | dict.fromkeys(("b", "bottom", "top")) | layers | {"type": "slab", "h": 250, "stirrups": "none"}
    kinds = [(caged, "M", 260), (tie, "N", -800), (slab, "M", 70)]
    members = [
        member | {"span": 6000, "loads": [{force: factor * value}, {"state": "sls", force: value / 2}]}
        for member, force, value in kinds
        for factor in (1, 1.3)
    ]
    report = svod.check(design(*members))
    assert [statuses(report, f"m{number}") for number in range(1, 7)] == [{"pass"}, {"pass", "fail"}] * 3


def test_a_slab_takes_no_prestress_from_the_defaults():
    slab = {"id": "S", "type": "slab", "h": 200, "bottom_x": "d12@200"}
    report = svod.check({"format": 1, "defaults": {"prestress": 600, "concrete": "B25"}, "members": [slab]})
    assert report.results
    assert not any(one.clause.startswith("9.") for one in report.results)


def test_the_deformation_model_agrees_with_limit_forces_and_feels_the_prestress():
    heavy = PRESTRESSED | {"bottom": "4d25 A800", "method": "deformation_model"}
    members = [PRESTRESSED, PRESTRESSED | {"method": "deformation_model"}, heavy, heavy | {"prestress": 700}]
    used = [one.utilisation for one in svod.check(design(*members)).results if one.clause in ("8.1.8", "8.1.24")]
    closed, model, less_prestressed, more_prestressed = used
    assert model == pytest.approx(closed, rel=0.05)
    assert more_prestressed < less_prestressed


@pytest.mark.parametrize("code", ["guide", "snip-2.03.01-84"])
def test_codes_that_check_no_prestressed_strength_leave_the_design_incomplete(code):
    assert svod.check(design(PRESTRESSED | {"loads": None}, codes=[code])).verdict == "incomplete"


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"prestress": None}, "no prestress is given"),
        ({"bottom": "none"}, "no bars at the prestressed face"),
        ({"bottom": "3d15 K1500", "strand_area": 425}, "area of one strand"),
        ({"Rbp": 26}, "exceeds the class"),
        ({"voids": 2, "void_d": 100}, "Give its width as bf"),
        ({"b": None, "bf": 600, "voids": 4, "void_d": 159}, "do not fit"),
    ],
)
def test_contradictory_input_is_refused(change, message):
    with pytest.raises(svod.InputError, match=message):
        svod.check(design(PRESTRESSED | change))
