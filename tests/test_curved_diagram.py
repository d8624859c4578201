"""The curve of appendix Г: its chords against the formulas, and the solver on a diagram that descends."""

import numpy as np
import pytest

import svod
from helpers import COLUMN, design
from random_sections import rectangles
from svod.base.loading import load_base
from svod.mechanics import outlines
from svod.mechanics.limit_state import limit_state
from svod.mechanics.polylines import concrete_in, diagram_point, polyline_diagram


def curve(levels, strength, peak, modulus, start):
    """Strains by (Г.1), (Г.2), (Г.6) and (Г.7), for stress levels that rise to 1 and then fall."""
    top, falling = strength / peak / modulus, np.arange(len(levels)) > levels.argmax()
    fullness = np.where(falling, 1.95 * top - 0.138, 2 - 2.5 * top)
    root = np.sqrt(np.maximum(1 - fullness * levels - (1 - fullness) * levels**2, 0))
    return levels * strength / modulus / (top + np.where(falling, -1.05 * top, start - top) * root)


def diagram(strains, stresses, count=1, limits=(0.002, 0.0035)):
    points = diagram_point(np.array(strains), np.array(stresses)).merged(np.array([len(strains)]))
    return polyline_diagram(points.take(np.zeros(count, np.intp)), *(np.full(count, limit) for limit in limits))


@pytest.mark.parametrize(
    "concrete",
    [(6.5, 0.00196, 24000, 1), (14.5, 0.00202, 30000, 1), (47.5, 0.00293, 43000, 1), (40, 0.02, 30000, 0.3)],
    ids=["B15", "B25", "B100", "confined"],
)
def test_the_chords_keep_close_under_the_curve(concrete):
    clauses = load_base([]).documents["sp63-2012"].clauses
    (ends,) = (np.r_[0, table.cells] for clause in clauses for table in clause.tables if table.name == "eta_at_point")
    levels = np.r_[np.linspace(0, 1, 1000), np.linspace(1, 0.85, 1000)[1:]]
    excess = np.interp(curve(levels, *concrete), curve(ends, *concrete), ends) - levels
    assert excess.min() > -0.015
    assert excess.max() < 0.0005


def test_the_layers_add_up_to_the_polyline_and_end_with_it():
    strains, stresses = [0.0005, 0.002, 0.003], [10.0, 15.0, 13.0]
    layers, at = diagram(strains, stresses), np.linspace(0, 0.003, 31)
    total = (layers["first"] * np.minimum(at[:, None], layers["knee"])).sum(axis=1)
    assert total == pytest.approx(np.interp(at, [0, *strains], [0, *stresses]))
    assert (set(layers["even"]), set(layers["bent"])) == ({0.002}, {0.003})


def test_points_that_turn_back_give_no_diagram():
    assert np.isnan(diagram([0.002, 0.001], [10.0, 15.0])["first"]).any()


def test_every_section_is_solved_past_the_peak():
    *forces, concrete, steel = rectangles(150, seed=3)
    b, h = (2 * concrete.greatest(concrete[axis], 0) for axis in ("x1", "y1"))
    body = concrete_in(outlines.rectangle(b, h), diagram([0.0005, 0.002, 0.0035], [10.0, 15.0, 12.75], 150))
    found = limit_state(*forces, body, steel)
    assert np.isfinite(found["factor"]).all()
    assert found["N"] == pytest.approx(found["factor"] * forces[0], abs=5)


def test_members_with_different_diagrams_share_a_design():
    column = COLUMN | {"b": 400, "h": 500, "l0": 1000, "Rb": 14.5, "steel": "A400", "method": "deformation_model"}
    column |= {"bars": None, "cover": None, "a": 50, "bottom": "2d25", "top": "2d25", "loads": [{"N": 3000, "M": 60}]}
    curved = column | {"diagram": "curved"}
    report = svod.check(design(column, curved, curved | {"t_b": 200, "t_s": 150, "heating": "long"}))
    found = {one.member: one for one in report.results if one.method == "deformation_model"}
    # A separate sum over 4000 strips gives 0.9546.
    assert found["m2"].utilisation == pytest.approx(0.9546, abs=2e-4)
    assert found["m1"].utilisation < 0.95
    assert found["m3"].status == "out_of_scope"
