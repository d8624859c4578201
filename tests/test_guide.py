"""The guide: its printed tables, its voices, and what it does to a whole design."""

import csv

import numpy as np
import pytest

import svod
from helpers import BEAM, COLUMN, ROOT, SLAB, design, worst
from svod.report.auditing import prepare

BOTH = ["sp63-2012", "guide"]
WALL = {"type": "wall", "h": 200, "l0": 3000, "cover": 25, "vertical": "d12@200", "horizontal": "d10@200"}
FOOTING = SLAB | {"type": "footing", "h": 400, "exposure": "soil_no_blinding"}
IN_SERVICE = {"loads": [{"state": "sls", "M": 60}]}


def check(*members, codes=BOTH):
    """The results of each member."""
    found = svod.check(design(*members, codes=codes)).results
    return [[one for one in found if one.member == f"m{number}"] for number in range(1, len(members) + 1)]


def mandatory(found):
    return [one for one in found if one.level == "mandatory"]


def member_of(row):
    h = float(row["h_mm"])
    # Table 5 turns from centimetres to millimetres at 600 mm.
    h0 = float(row["h0_printed"]) * (1 if row["table"] == "5" and h >= 600 else 10)
    return {"h": h, "a": h - h0} | {
        "2": {"type": "wall", "l0": row["l0_mm"], "vertical": "d12@200", "horizontal": "d8@200"},
        "3": {"type": "column", "l0": row["l0_mm"], "b": h, "bottom": "2d16", "top": "2d16"},
        "4": {"type": "slab", "bottom_x": "d12@200"},
        "5": {"type": "raft", "bottom_x": "d12@200"},
    }[row["table"]]


@pytest.mark.parametrize(
    ("table", "group", "count"),
    [("2", "vertical", 99), ("3", "bottom", 76), ("4", "bottom_x", 17), ("5", "bottom_x", 19)],
)
def test_every_printed_row_of_tables_2_to_5_is_reproduced(base, table, group, count):
    with (ROOT / "tests" / "data" / "guide-tables-2-5.csv").open(encoding="utf-8") as file:
        rows = [row for row in csv.DictReader(file) if row["table"] == table]
    assert len(rows) == count
    _, evaluator = prepare(design(*map(member_of, rows), codes=BOTH), base, ())

    def computed(name):
        (value,) = evaluator.program.values[f"guide:{name}"].values()
        chosen = evaluator.frame.rows("bars").groups[group]
        return np.broadcast_to(evaluator.column(value, ("bars",)).low, chosen.shape)[chosen].tolist()

    # Table 3 prints each column's area as if it were a metre wide.
    widths = [float(row["h_mm"]) / 1000 if table == "3" else 1 for row in rows]
    printed = [100 * float(row["As_cm2"]) * width for row, width in zip(rows, widths, strict=True)]
    assert computed("As_listed") == pytest.approx(printed)
    assert computed("mu_listed") == pytest.approx([float(row["mu_percent"]) / 100 for row in rows])
    if table == "5":
        assert computed("As_raft_clarified") == pytest.approx([100 * float(row["As_clarified_cm2"]) for row in rows])


def test_every_rule_says_whose_voice_it_is(base):
    for rule in (rule for clause in base.documents["guide"].clauses for rule in clause.rules):
        en, ru = (
            ("the author's advice", "рекомендация автора")
            if rule.level == "advice"
            else ("second hand", "по справочнику")
        )
        assert rule.title.en.endswith(f"{en})"), rule.id
        assert rule.title.ru.endswith(f"{ru})"), rule.id


def test_ordinary_members_stay_compliant():
    pile = {"type": "pile", "D": 600, "cover": 60, "bars": "8d20", "stirrups": "2d10@200"}
    one_way = {"type": "slab", "h": 200, "cover": 25, "tension": "bottom"} | dict.fromkeys(["top_x", "top_y"], "none")
    members = [BEAM, BEAM | {"fire": "R90"}, COLUMN, COLUMN | {"fire": "R120"}, WALL, WALL | {"fire": "REI120"}, SLAB]
    members += [
        SLAB | {"fire": "REI60"},
        SLAB | one_way,
        pile,
        COLUMN | {"laps": [{"d": 20, "length": 900, "stress": "compression"}]},
    ]
    assert [worst(mandatory(found)) for found in check(*members)] == ["pass"] * len(members)


def test_a_rating_that_the_tables_do_not_reach_never_passes():
    members = [
        BEAM | {"fire": "REI60"},
        COLUMN | {"fire": "R240"},
        COLUMN | {"fire_degree": "special"},
        COLUMN | {"type": "pile", "cover": 50, "fire": "R60"},
        COLUMN | {"concrete_kind": "fine_a", "fire": "R60"},
        COLUMN | {"concrete_kind": "fine_a", "fire_degree": "II"},
        SLAB | {"flat": True, "fire": "REI60"},
        WALL | {"plain": True, "fire": "REI60"},
    ]
    assert [worst(mandatory(found)) for found in check(*members)] == ["out_of_scope"] * len(members)


def test_what_only_the_guide_checks_is_out_of_scope_without_it():
    members = [
        BEAM | {"aggressive_gas": "weak"},
        BEAM | {"aggressive_liquid": "weak"} | IN_SERVICE,
        BEAM | {"raise_aggressiveness": True},
        BEAM | {"fire_degree": "II"},
        FOOTING | {"cover": 70},
        COLUMN | {"eccentricity_factor": 1.5, "loads": [{"N": 1000}]},
    ]
    for codes, status in ((["sp63-2012"], "out_of_scope"), (BOTH, "pass")):
        assert [worst(mandatory(found)) for found in check(*members, codes=codes)] == [status] * len(members)


def test_a_thin_underside_is_reported_once():
    (found,) = check(FOOTING | {"cover": 45, "bottom_y": "none"})
    failed = [one for one in found if one.status == "fail" and one.group == "bottom_x"]
    assert [(one.code, one.clause, one.utilisation) for one in failed] == [
        ("guide", "table 8", pytest.approx(70 / 45, rel=1e-3))
    ]


def test_the_rise_in_aggressiveness_shows_in_the_results():
    raised, plain = check(BEAM | {"raise_aggressiveness": True}, BEAM | {"aggressive_gas": "weak"})
    assert all("raise_aggressiveness" in one.given for one in raised if one.clause == "table 10")
    assert all("raise_aggressiveness" in one.assumed for one in plain if one.clause == "table 10")
    assert {"table 10"} <= {one.clause for one in raised} & {one.clause for one in plain}


def test_the_example_building_fails_by_its_seven_mistakes():
    found = mandatory(svod.check(ROOT / "examples" / "cast-in-place-building.yaml").results)
    faults = {}
    for one in found:
        if one.status != "pass":
            faults.setdefault(one.member, set()).add((one.clause, one.status))
    mistakes = {
        "R-2 car park": "table 1",
        "F-2 ramp": "table 8",
        "C-2 floors 1-9": "table 7",
        "W-4 ramp": "10.3.2",
        "B-2 support": "10.3.25",
        "B-3 car park": "table 14",
        "S-2 support": "8.1.8",
    }
    assert faults.keys() == mistakes.keys()
    assert all((clause, "fail") in faults[member] for member, clause in mistakes.items())
