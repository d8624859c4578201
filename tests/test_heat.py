"""SP 27 as an overlay: who it concerns, what it lifts of SP 63, and its heat flow."""

import numpy as np
import pytest

import svod
from helpers import BEAM, COLUMN, ROOT, SLAB, design, run, save
from svod.base.program import Program
from svod.evaluate.column import OUT_OF_SCOPE, constant, exact
from svod.evaluate.iteration import converge
from svod.mechanics.heat import sum_before

BOTH = ["sp63-2012", "sp27-2011"]
HOT = {"t_b": 150, "t_s": 150, "heating": "long", "cover": 45}
LOADED = BEAM | {
    "span": 6000,
    "loads": [{"M": 120, "Q": 70}, {"state": "sls", "M": 80}],
    "laps": [{"d": 20, "length": 1900, "share": 50}],
}
FLOW = SLAB | {"t_inside": 400, "t_outside": 20, "linings": [{"material": 16, "thickness": 115}]}


def check(*members, codes=BOTH, **options):
    return svod.check(design(*members, codes=codes), **options)


def rows(report, member):
    return [{**row, "member": ""} for row in report.to_dict()["results"] if row["member"] == member]


def test_an_unheated_member_sees_nothing_of_sp27_even_beside_a_heated_one():
    alone, beside = check(LOADED, codes=["sp63-2012"]), check(LOADED, LOADED | HOT)
    assert rows(beside, "m1") == rows(alone, "m1")
    assert check(LOADED).to_dict()["unchecked"] == alone.to_dict()["unchecked"]


def test_ordinary_heated_members_are_decided_by_sp27_alone():
    report = check(
        LOADED | HOT | {"loads": [{"M": 120, "Q": 70}]},
        LOADED | HOT | {"loads": [{"M": 60, "Q": 30, "T": 2}]},
        LOADED | HOT | {"t_b": 90, "t_s": 90},
        COLUMN | HOT | {"loads": [{"N": 900, "M": 60}]},
        SLAB | HOT | {"loads": [{"M": 20, "Q": 30}]},
        SLAB | HOT | {"shell_loads": [{"Mx": 15, "My": -5, "Mxy": 2, "Nx": 50, "Nxy": 10, "Qx": 20}]},
        SLAB | HOT | {"t_b": 90, "t_s": 90, "shell_loads": [{"state": "sls", "Mx": 15, "Ny": 50}]},
    )
    assert {result.code for result in report.results} == {"sp27-2011"}
    assert [result for result in report.results if result.status not in ("pass", "fail")] == []


@pytest.mark.parametrize(
    "heat",
    [{"t_bottom": 90, "t_top": 20}, {"t_inside": 90}, {"t_s_bottom": 90}, {"t_sw": 90}, {"laps": [{"d": 20, "t": 90}]}],
)
def test_every_way_of_telling_a_temperature_takes_a_member_out_of_sp63(heat):
    assert "pass" not in {result.status for result in check(BEAM | heat, codes=["sp63-2012"]).results}


def test_a_rule_that_sp27_has_not_adopted_never_passes():
    report = check(BEAM | HOT | {"plain": True, "loads": [{"M": 1}]})
    assert {result.status for result in report.results if result.code == "sp63-2012"} == {"out_of_scope"}


def test_heating_does_not_lift_what_the_guide_asks_of_foundations():
    pile = {"type": "pile", "D": 600, "cover": 60, "bars": "8d20", "l0": 4000, "loads": [{"N": 3000, "M": 50}]}
    pile |= {"concrete": "B25", "steel": "A400", "t_b": 60}
    raft = SLAB | {"type": "raft", "h": 800, "exposure": "soil_no_blinding", "t_b": 60}
    report = check(pile, raft | {"cover": 70}, raft | {"cover": 60}, codes=[*BOTH, "guide"])

    def statuses(member, rule):
        return {row["status"] for row in rows(report, member) if row["rule"].endswith(rule)}

    # Cast under slurry, it carries 0.85·0.7·0.9·0.925·14.5·282743 + 355·2513 = 2923 kN at most.
    assert statuses("m1", "round_column") == {"fail"}
    assert (statuses("m2", "/cover"), statuses("m2", "underside")) == ({"pass"}, set())
    assert "fail" in statuses("m3", "/cover")


def test_the_overlay_follows_a_later_edition(tmp_path):
    save(tmp_path / "next" / "document.yaml", {"code": "sp63-next", "extends": "sp63-2012"})
    rules = {"renumbered": {"replaces": "sp63/10.3.9/bar_count", "require": "n >= 4"}, "new": {"require": "h >= b"}}
    save(tmp_path / "next" / "99.yaml", {"clause": "99", "title": "Later", "rules": rules})
    report = check(BEAM | HOT | {"tension": "bottom"}, codes=["sp63-next", "sp27-2011"], clauses=tmp_path / "next")
    found = {result.clause: result.status for result in report.results if result.clause in ("9.11", "99")}
    assert found == {"9.11": "fail", "99": "out_of_scope"}


def test_rules_that_only_the_edition_of_2018_has_are_checked():
    deep, thick = BEAM | HOT | {"h": 1000}, SLAB | HOT | {"h": 900, "inner_mesh_area": 100, "inner_mesh_step": 300}
    report = check(deep, deep | {"side": "2d12"}, thick, codes=["sp63-2018", "sp27-2011"])
    found = {(result.member, result.rule.removeprefix("sp27/4.7/")): result.status for result in report.results}
    assert [found[member, "side_spacing"] for member in ("m1", "m2")] == ["fail", "pass"]
    assert [found["m3", rule] for rule in ("inner_mesh_area", "inner_mesh_step")] == ["fail", "pass"]
    assert {result.code for result in report.results} == {"sp27-2011"}


@pytest.mark.parametrize("edition", ["sp63-2012", "sp63-2018"])
def test_sp27_hides_no_factor_that_another_clause_puts_on_a_quantity(base, edition):
    """A formula without `previous` drops every replacement beneath it, so it may only stand on a plain definition."""
    program = Program(base, [base.documents[code] for code in (edition, "guide", "sp27-2011")])
    hiding = {
        quantity.name
        for clause in base.documents["sp27-2011"].clauses
        for quantity in clause.quantities
        if quantity.replaces and "previous" not in quantity.formula.text
        if any(earlier.replaces for earlier in program.values[quantity.previous_ref].values())
    }
    # Table 5.12 stands in place of any edition's table of strengths, and a heated prestressed tie is out of scope.
    assert hiding <= {"Rs_0", "Rsc_0", "pulled_open"}


def test_a_factor_added_to_a_strength_of_sp63_reaches_a_heated_member_once(tmp_path):
    strengths = ("Rb", "Rbt", "Rb_ser", "Rbt_ser", "Rs", "Rsc", "Rsw", "Rs_ser")
    halved = {name: {"replaces": True, "unit": "MPa", "formula": "previous / 2"} for name in strengths}
    save(tmp_path / "next" / "document.yaml", {"code": "sp63-next", "extends": "sp63-2012"})
    save(tmp_path / "next" / "99.yaml", {"clause": "99", "title": "Halved", "quantities": halved})
    rules = {name: {"require": f"{name} <= 1000 MPa"} for name in strengths}
    save(tmp_path / "firm" / "1.yaml", {"clause": "1", "title": "Strengths", "rules": rules})

    def found(edition):
        report = check(BEAM | HOT, codes=[edition, "sp27-2011"], clauses=[tmp_path / "next", tmp_path / "firm"])
        return np.array([result.utilisation for result in report.results if result.code == "firm"])

    assert found("sp63-next") / found("sp63-2012") == pytest.approx([0.5] * len(strengths))


def test_a_trace_cites_both_codes_and_an_unheated_one_only_sp63(tmp_path):
    path = save(tmp_path / "design.yaml", design(LOADED, LOADED | HOT, codes=BOTH))
    assert "SP 27.13330.2011, 7.8; as in SP 63.13330.2012, 8.1.8" in run("explain", path, "m2", "7.8").output
    assert "SP 27" not in run("explain", path, "m1", "8.1.8").output


def test_heat_flow_does_not_depend_on_the_company():
    slower = FLOW | {"t_inside": 850, "linings": [{"material": 2, "thickness": 230}, *FLOW["linings"]]}
    assert rows(check(FLOW, slower), "m1") == rows(check(FLOW), "m1")


def test_heat_flow_asks_for_what_it_lacks_and_stops_at_the_end_of_a_table():
    report = check(FLOW | {"t_outside": None}, FLOW | {"t_inside": 1100, "linings": None})
    lacking, beyond = (result for result in report.results if result.clause == "4.2")
    assert (lacking.status, list(lacking.missing), beyond.status) == ("no_data", ["t_outside"], "out_of_scope")


@pytest.mark.parametrize(
    ("member", "words"),
    [
        (BEAM | {"t_b": 100, "t_top": 60}, "either one temperature or one at each face"),
        (BEAM | {"composition": 38}, "more than 37"),
        (FLOW | {"t_outside": 500}, "cool side is hotter"),
        (FLOW | {"t_b": 100}, "linings serve the heat flow"),
        (FLOW | {"linings": [{"thickness": 50}]}, "of one kind"),
        (FLOW | {"linings": [{"material": 1, "thickness": 50, "outer": True}, *FLOW["linings"]]}, "from the hot side"),
    ],
)
def test_contradictory_heat_is_refused(member, words):
    with pytest.raises(svod.InputError, match=words):
        check(member)


@pytest.mark.parametrize("name", ["lined-flue", "furnace-beam"])
def test_the_examples_comply(name):
    assert svod.check(ROOT / "examples" / f"{name}.yaml").verdict == "compliant"


def test_layers_are_summed_within_their_own_wall():
    found = sum_before(np.array([1.0, 2, 4, 8, 16, 32]), np.array([1.0, 2, 3, 1, 2, 2]), np.r_[0:5, 6])
    np.testing.assert_array_equal(found, [0, 1, 3, 0, 8, np.nan])


def test_a_guess_that_never_settles_is_out_of_scope():
    def improve(guesses):
        x = np.broadcast_to(guesses[0].low, 2)
        return [exact(np.array([np.cos(x[0]), float(x[1] < 0.5)]))]

    (found,) = converge([constant(0)], improve)
    assert found.low[0] == pytest.approx(0.7390851332)
    assert found.marked(OUT_OF_SCOPE).tolist() == [False, True]


def test_expansion_and_shrinkage_differ_alike_between_the_stages(base):
    """The evidence for the repairs of tables 5.7 and 5.8, on the mixes whose cells were repaired."""
    tables = {table.name: table for clause in base.documents["sp27-2011"].clauses for table in clause.tables}

    def gap(name, mix):
        short, long = tables[name].cells[tables[name].axes[0].points.index(mix)]
        return short - long

    for mix in (22, 26, 28, 33):
        np.testing.assert_allclose(gap("alpha_bt_table", mix), -gap("alpha_cs_table", mix), atol=0.11)
