"""Remedies, each made in the design and checked from the start."""

import pytest

import svod
from helpers import BEAM, COLUMN, SLAB, design
from svod.report import curing

MEMBERS = [
    BEAM | {"stirrups": "2d8@150 A240", "loads": [{"M": 225}]},
    BEAM | {"stirrups": "2d8@350 A240", "top": "2d25", "loads": [{"M": 100, "Q": 150}]},
    BEAM | {"anchorages": [{"d": 20, "length": 1200}, {"d": 20, "length": 600}]},
    SLAB | {"cover": 15},
    COLUMN | {"loads": [{"N": 2600, "M": 100}]},
    BEAM | {"b": 150, "cover": 30, "bottom": "2d20", "stirrups": "2d8@150 A240", "loads": [{"M": 175}]},
    BEAM | {"stirrups": "2d8@150 A240", "loads": [{"M": 9000}]},
    BEAM | {"stirrups": "none"},
]


@pytest.fixture(scope="module")
def report():
    return svod.check(design(*MEMBERS)).to_dict()


def first_change(report, member, clause):
    entries = [one for one in report["remedies"] if one["member"] == member and f"/{clause}/" in one["rule"]]
    return entries[0]["changes"][0]


def test_bars_grow_to_the_next_diameter_and_the_bound_is_an_area(report):
    change = first_change(report, "m1", "8.1.8")
    assert (change["field"], change["from"], change["to"]) == ("bottom", "3d20", "3d22")
    # 3d20 is 942 mm² and 3d22 is 1140.
    assert change["bound"]["symbol"] == "A_s"
    assert 942 < change["bound"]["value"] < 1140


def test_a_spacing_is_bounded_to_the_millimetre(report):
    change = first_change(report, "m2", "10.3.13")
    # Half of h0 = 600 - 35 - 10 is 277.5 mm.
    assert change["to"] == "2d8@250 A240"
    assert change["bound"] == {"symbol": "s_w", "sign": "<=", "value": 277, "unit": "mm"}


def test_where_nothing_mends_the_report_says_so(report):
    hopeless = [one for one in report["remedies"] if one["member"] == "m7" and "/8.1." in one["rule"]]
    assert hopeless
    assert all(not one["changes"] and one["text"].startswith("no change") for one in hopeless)


def test_every_remedy_mends_its_failure_and_spoils_nothing(report):
    offered, changed = [], []
    for entry in report["remedies"]:
        for change in entry["changes"]:
            member = dict(MEMBERS[int(entry["member"][1:]) - 1])
            if change["field"] == "length":
                member["anchorages"] = [member["anchorages"][0], {"d": 20, "length": change["to"]}]
            else:
                member[change["field"]] = change["to"]
            offered.append(entry)
            changed.append(member)

    def faults(results, member):
        own = (one for one in results if one["member"] == member and one["level"] == "mandatory")
        return {(one["rule"], one["group"], one["detail"], one["status"]) for one in own if one["status"] != "pass"}

    after = [vars_of(result) for result in svod.check(design(*changed)).results]
    assert {entry["member"] for entry in offered} >= {"m1", "m2", "m3", "m4", "m5", "m6", "m8"}
    for number, entry in enumerate(offered, 1):
        mended = (entry["rule"], entry["group"], entry["detail"], "fail")
        assert faults(after, f"m{number}") <= faults(report["results"], entry["member"]) - {mended}


def vars_of(result):
    return {name: getattr(result, name) for name in ("member", "level", "rule", "group", "detail", "status")}


def test_the_search_is_bounded_and_identical_members_share_it(monkeypatch):
    monkeypatch.setattr(curing, "MOST_MEMBERS", 1)
    worst, milder = SLAB | {"cover": 12}, SLAB | {"cover": 15}
    found = svod.check(design(milder, worst, worst), only="10.3.2").to_dict()
    assert {entry["member"] for entry in found["remedies"]} == {"m2", "m3"}
    assert found["remedies_not_searched"] == sum(
        result["member"] == "m1" and result["status"] == "fail" for result in found["results"]
    )


def test_less_steel_is_not_offered_where_strength_is_not_checked():
    member = BEAM | {"bottom": "2d36", "cover": 30}
    unloaded, loaded = svod.check(design(member, member | {"loads": [{"M": 50}]}), only="10.3.2").to_dict()["remedies"]
    assert [change["field"] for change in unloaded["changes"]] == ["cover"]
    assert [change["field"] for change in loaded["changes"]] == ["cover", "bottom"]
