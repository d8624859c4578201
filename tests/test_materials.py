"""The material tables against the formulas that the standard derives them from, to catch a mistyped cell."""

import numpy as np
import pytest

import svod
from helpers import BEAM
from helpers import design as design_of


@pytest.fixture(scope="module")
def tables(base):
    return {table.name: table for clause in base.documents["sp63-2012"].clauses for table in clause.tables}


def row(table, kind):
    return table.cells[table.axes[0].kind.option_index(kind)]


@pytest.mark.parametrize(
    ("design", "characteristic", "kind", "factor"),
    [
        ("Rb_table", "Rbn_table", "heavy", 1.3),
        ("Rb_table", "Rbn_table", "light", 1.3),
        ("Rb_table", "Rbn_table", "cellular", 1.5),
        ("Rbt_table", "Rbtn_table", "heavy", 1.5),
        ("Rbt_table", "Rbtn_table", "light", 1.5),
        ("Rbt_table", "Rbtn_table", "cellular", 2.3),
    ],
)
def test_design_strength_of_concrete_is_near_the_characteristic_over_its_factor(
    tables, design, characteristic, kind, factor
):
    classes = np.array([float(option.name[1:]) for option in tables[design].axes[1].kind.options])
    brittleness = np.minimum((360 - classes) / 300, 1)
    expected = row(tables[characteristic], kind) / factor * brittleness
    # The standard rounds the weakest classes by over 6 %.
    np.testing.assert_allclose(row(tables[design], kind), expected, rtol=0.065)


def test_design_strength_of_steel_is_the_characteristic_over_its_factor(tables):
    # Table 6.14 gives Вр500 415 rather than 435, which sets the tolerance.
    np.testing.assert_allclose(tables["Rs_table"].cells, tables["Rsn_table"].cells / 1.15, rtol=0.05)


@pytest.mark.parametrize(
    "name", ["Rb_table", "Rbt_table", "Rbn_table", "Rbtn_table", "Eb_dense", "Eb_light", "Eb_cellular"]
)
def test_a_higher_class_is_stronger_and_stiffer(tables, name):
    for values in tables[name].cells:
        assert (np.diff(values[~np.isnan(values)]) > 0).all()


def test_every_mark_of_tables_6_2_6_3_and_6_6_is_accepted():
    listed = {
        "heavy": "Bt0.8 Bt1.2 Bt1.6 Bt2 Bt2.4 Bt2.8 Bt3.2 Bt3.6 Bt4 "
        "F50 F75 F100 F150 F200 F300 F400 F500 F600 F700 F800 F1000",
        "light": "F25 F35 F50 F75 F100 F150 F200 F300 F400 F500",
        "cellular": "F15 F25 F35 F50 F75 F100",
        "self_stressing": "Sp0.6 Sp0.8 Sp1 Sp1.2 Sp1.5 Sp2 Sp3 Sp4",
    }
    members = [
        BEAM | {"id": f"{kind} {mark}", "concrete": f"B20 {mark}", "concrete_kind": kind}
        for kind, marks in listed.items()
        for mark in marks.split()
    ]
    found = svod.check(design_of(*members)).results
    statuses = [r.status for r in found if r.clause == "6.1.4" and not r.rule.endswith("strength_class")]
    assert statuses == ["pass"] * len(members)
