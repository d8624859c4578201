"""SP 63 of 2018 as an overlay, the details of the appendices, and `svod compare`."""

import json

import numpy as np
import pytest

import svod
from helpers import BEAM, COLUMN, design, run, save
from svod.base.loading import load_base
from svod.base.model import renumbered
from svod.reference.catalogue import Catalogue
from svod.reference.site.editions import editions_page
from svod.traceability.coverage import standings

EDITIONS = "sp63-2012,sp63-2018"
SLENDER = COLUMN | {"b": 300, "h": 300, "l0": 11000}
COUPLED = COLUMN | {"couplers": [{"d": 20, "kind": "swaged", "length": 128, "D": 34, "engagement": 80}]}
JOINED = BEAM | {"interfaces": [{"area": 100000, "Q": 10}]}
LAPPED = COLUMN | {"laps": [{"d": 20, "length": 1000, "stress": "compression", "share": 100}]}
# 3d20 at h0 = 555 with Rb = 13.05 carry 169.2 kN·m at Rs = 350, and 164.7 at Rs = 340.
MARGINAL = BEAM | {"steel": "A400", "top": "none", "method": "limit_forces", "loads": [{"M": 167}]}


def of(report, member, clause):
    return [result for result in report.results if (result.member, result.clause) == (member, clause)]


@pytest.fixture(scope="module")
def by_2018():
    heated = SLENDER | {"t_b": 80, "t_s": 80, "heating": "long"}
    frosty = BEAM | {"exposure": "outdoor", "concrete": "B25 F50", "winter_temperature": -20}
    return svod.check(design(SLENDER, COUPLED, JOINED, heated, frosty), codes="sp63-2018,sp27-2011,guide")


def test_slenderness_is_mandatory_for_heated_members_too(by_2018):
    (cold,) = of(by_2018, "m1", "10.2.2")
    assert (cold.code, cold.level, cold.status) == ("sp63-2018", "mandatory", "fail")
    (hot,) = [result for result in by_2018.results if (result.member, result.rule) == ("m4", "sp27/4.7/slenderness")]
    assert (hot.code, hot.level, hot.status) == ("sp27-2011", "mandatory", "fail")
    assert {result.code for result in by_2018.results} == {"sp63-2018", "sp27-2011", "guide", "design"}


def test_results_and_the_checklist_cite_the_editions_own_letters(by_2018):
    assert max(result.utilisation for result in of(by_2018, "m2", "К.4.2")) == pytest.approx(160 / 128)
    assert not [result for result in by_2018.results if result.clause.startswith("М")]
    assert "К.4.8" in {item["clause"] for item in by_2018.to_dict()["manual"]}


def test_what_is_withdrawn_is_not_checked_and_not_passed(by_2018):
    assert not of(by_2018, "m5", "6.1.8")
    assert not of(by_2018, "m3", "И.5")
    assert [result.status for result in of(by_2018, "m3", "connections")] == ["out_of_scope"]
    assert "6.1.8" in {item["clause"] for item in by_2018.to_dict()["manual"]}


def test_the_reprinted_tables_keep_the_strengths_of_2012():
    documents = load_base([]).documents
    old, new = (
        {table.name: table.cells for clause in documents[code].clauses for table in clause.tables}
        for code in EDITIONS.split(",")
    )
    for name in ("Rsn_table", "Rs_table", "Rsc_table"):
        listed = np.isfinite(old[name])
        assert (new[name][listed] == old[name][listed]).all()


def test_the_ledger_follows_the_letters():
    states = {one.number: one for one in standings(load_base([]), "sp63-2018")}
    assert (states["К.4.2"].state, states["table К.2"].state, states["К.3.1"].state) == ("encoded",) * 3
    assert states["К.4.4"].entry.reason.en == "It points to appendix Л."
    assert not {"6.1.29", "И.5", "М.4.2", "Н.1", "Л.5.1", "11.5.5.1"} & set(states)
    assert [erratum.clauses for erratum in states["И.4"].errata] == [("К.4",)]


@pytest.mark.parametrize(
    ("old", "new"), [("М.2", "К.2.1"), ("table М.2", "table К.2"), ("И.4", ""), ("6.1.8", ""), ("6.1.80", "6.1.80")]
)
def test_renumbering(old, new):
    assert renumbered(old, {"М": "К", "М.2": "К.2.1", "И": "", "6.1.8": ""}) == new


def test_a_second_hand_value_warns_only_where_it_would_change_a_result():
    ample, told = MARGINAL | {"loads": [{"M": 100}]}, [MARGINAL | {"second_hand_values": one} for one in (True, False)]
    report = svod.check(design(MARGINAL, ample, *told), codes="sp63-2018")
    assert [of(report, f"m{number}", "8.1.8")[0].status for number in (1, 2, 3, 4)] == ["pass", "pass", "fail", "pass"]
    (warning,) = report.to_dict()["warnings"]
    assert warning.startswith("m1: SP 63.13330.2018, 8.1.8")
    assert "would fail" in warning
    assert "340" in warning
    assert "amendments 1 and 2" in report.to_json()


def test_explain_takes_and_cites_the_new_letter(tmp_path):
    file = save(tmp_path / "design.yaml", design(COUPLED, codes=["sp63-2018"]))
    shown = run("explain", file, "m1", "К.4.2").stdout
    assert "SP 63.13330.2018, К.4.2" in shown
    assert "М.4" not in shown


def test_a_confined_core_passes_a_column_that_fails_without_it(tmp_path):
    column = COLUMN | {"Rb": 15, "steel": "A400", "l0": 1000, "length": 1000, "cover": None, "a": 50, "bars": None}
    column |= {"bottom": "2d20", "top": "2d20", "loads": [{"N": 2400, "M": 144}]}
    meshes = {"core_b": 360, "core_h": 360, "core_mesh_d": 8, "core_mesh_nb": 5, "core_mesh_nh": 5}
    meshes |= {"core_mesh_step": 100, "core_mesh_steel": "A400"}
    file = save(tmp_path / "design.yaml", design(column, column | meshes, codes=["sp63-2018"]))
    report = svod.check(file)
    assert "fail" in {result.status for result in of(report, "m1", "8.1.14")}
    # A separate sum over 4000 strips gives 2623.3 kN at this eccentricity.
    assert [(one.status, one.utilisation) for one in of(report, "m2", "8.1.24")] == [
        ("pass", pytest.approx(0.9149, abs=1e-3))
    ]
    assert "formula (И.7, И.11)" in " ".join(run("explain", file, "m2", "8.1.24").stdout.split())


def test_compare_names_each_difference_and_its_cause(tmp_path):
    thin = BEAM | {"stirrups": "2d8@200 A500"}
    file = save(tmp_path / "design.yaml", design(SLENDER, LAPPED, JOINED, thin, COUPLED, BEAM))
    data = json.loads(run("compare", file, "--codes", EDITIONS, "--format", "json").stdout)
    found = {
        (one["member"], *(result and result["status"] for result in one["results"])): one for one in data["differences"]
    }
    assert {key: [cause["clause"] for cause in one["causes"]] for key, one in found.items()} == {
        ("m1", "fail", "fail"): ["10.2.2"],
        ("m2", "pass", "fail"): ["10.3.30"],
        ("m3", "pass", None): ["И.5"],
        ("m3", None, "out_of_scope"): [],
        ("m4", "out_of_scope", "pass"): ["6.2.7"],
    }
    lap = found["m2", "pass", "fail"]
    assert lap["results"][1]["utilisation"] / lap["results"][0]["utilisation"] == pytest.approx(1.2 / 0.9, rel=1e-3)
    assert "= 0,9 → 1,2" in run("compare", file, "--codes", EDITIONS, "--lang", "ru").stdout


def test_compare_finds_causes_that_no_trace_shows(tmp_path):
    lopsided = COLUMN | {"bars": None, "bottom": "3d20", "top": "2d20"}
    stranded = BEAM | {"bottom": "6d6.9 K1800", "strand_area": 29, "prestress": 1350}
    file = save(tmp_path / "design.yaml", design(lopsided, stranded))
    data = json.loads(run("compare", file, "--codes", EDITIONS, "--format", "json").stdout)
    found = {
        (one["member"], one["results"][0]["clause"]): (
            one["results"][1] and one["results"][1]["status"],
            [cause["clause"] for cause in one["causes"]],
        )
        for one in data["differences"]
        if one["results"][0] and one["results"][0]["status"] == "fail"
    }
    assert found == {("m1", "10.4.2"): (None, ["10.4.2"]), ("m2", "6.2.4"): ("pass", ["6.2.4"])}


def test_compare_takes_editions_by_their_names_as_check_does(tmp_path):
    file = save(tmp_path / "design.yaml", design(BEAM))
    done = run("compare", file, "--codes", "СП 63.13330.2012, SP 63.13330.2018", "--format", "json")
    assert json.loads(done.stdout)["codes"] == EDITIONS.split(",")


@pytest.mark.parametrize("codes", ["", "sp63-2018", "sp63-2012,guide", "sp63-2018,sp63-2018", "sp63-2012,sp63-2030"])
def test_compare_needs_two_editions_of_one_standard(tmp_path, codes):
    done = run("compare", save(tmp_path / "design.yaml", design(BEAM)), "--codes", codes)
    assert done.exit_code == 2
    assert "sp63-2018" in done.stderr


def test_the_page_of_differences_lists_the_whole_overlay():
    base = load_base([])
    page = editions_page(Catalogue(base), "en").markdown()
    assert all(f">{clause.number}. " in page for clause in base.documents["sp63-2018"].clauses)
    assert "recommended → mandatory" in page
    assert "<td>М</td><td>К</td>" in page
