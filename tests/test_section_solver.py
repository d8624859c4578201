"""The solver of the deformation model: against structuralcodes, and on loads that are hard to solve."""

import numpy as np
import pytest
import shapely
from structuralcodes.geometry import SurfaceGeometry, add_reinforcement
from structuralcodes.materials.basic import GenericMaterial
from structuralcodes.materials.constitutive_laws import BilinearCompression, ElasticPlastic
from structuralcodes.sections import BeamSection

import svod
from helpers import COLUMN, design
from random_sections import one_section, rectangles, repeated
from svod.mechanics import limit_state as solver
from svod.mechanics.limit_state import limit_state


def random_shape(random, kind):
    b, h = random.uniform(300, 700, 2)
    box = shapely.box(0, 0, b, h)
    shape = [
        box,
        box.union(shapely.box(-b / 2, h - 120, 1.5 * b, h)),
        box.difference(shapely.box(b / 2, h / 2, b, h)),
        box.difference(shapely.box(110, 110, b - 110, h - 110)),
        shapely.MultiPoint(random.uniform(0, 900, (9, 2))).convex_hull,
    ][kind]
    return shapely.affinity.translate(shape, -shape.centroid.x, -shape.centroid.y)


@pytest.mark.parametrize("seed", range(10))
def test_it_agrees_with_structuralcodes_at_and_near_failure(seed):
    random = np.random.default_rng(seed)
    shape, strength, steel = random_shape(random, seed % 5), random.uniform(8, 30), random.choice([210, 350, 435])
    path, count = shape.buffer(-40).exterior, random.integers(4, 10)
    places = [path.interpolate(share, normalized=True).coords[0] for share in (np.arange(count) + 0.3) / count]
    diameters = random.choice([10, 16, 25], count)

    geometry = SurfaceGeometry(
        shape, GenericMaterial(2400, BilinearCompression(strength, 0.0015, 0.0035)), concrete=True
    )
    for place, d in zip(places, diameters, strict=True):
        geometry = add_reinforcement(
            geometry, place, d, GenericMaterial(7850, ElasticPlastic(2e5, steel, eps_su=0.025))
        )
    calculator = BeamSection(geometry, integrator="marin").section_calculator
    # Part of the section stays stretched: the two programs limit even compression differently.
    tie = steel * np.pi * (diameters**2).sum() / 4
    forces = [0, -random.uniform(0.1, 0.8) * tie, random.uniform(0.1, 0.6) * strength * shape.area]
    theirs = [calculator.calculate_bending_strength(theta=random.uniform(0, 2 * np.pi), n=-n) for n in forces]
    at_failure = np.array([[-state.n, -state.m_y, state.m_z] for state in theirs])

    shares = np.repeat([0.3, 0.99, 1, 1.01, 3], len(forces))
    n, m, mz = np.tile(at_failure, (5, 1)).T * shares
    parts = one_section(
        shape.exterior.coords[:-1],
        [hole.coords[:-1] for hole in shape.interiors],
        [(*place, np.pi * d**2 / 4) for place, d in zip(places, diameters, strict=True)],
        (0.0015, strength, 0.0015, strength, 0.002, 0.0035),
        (2e5, steel, steel, 1, 1, 0, 0.025),
    )
    ours = limit_state(n, m, mz, 0 * n, 0 * n, *(repeated(part, len(n)) for part in parts))
    assert 1 / ours["factor"] == pytest.approx(shares, rel=1e-3)


@pytest.mark.parametrize("options", [{}, {"three_line": True}, {"three_line": True, "prestrain": 0.002}])
def test_forces_in_any_direction_end_in_equilibrium_at_a_limit(options):
    n, m, mz, *section = rectangles(1500, seed=2, **options)
    state = limit_state(n, m, mz, *section)
    for name, load, slack in (("N", n, 1), ("M", m, 1e3), ("Mz", mz, 1e3)):
        assert state[name] == pytest.approx(state["factor"] * load, abs=slack)
    crushed = state["strain"] - state["curvature"] * state["fibre_y"] - state["curvature_z"] * state["fibre_x"]
    limit = 0.0035 - 0.0015 * np.where(state["least"] < 0, state["least"] / crushed, 0)
    assert np.maximum(-crushed / limit, state["bar"] / state["bar_limit"]) == pytest.approx(1, abs=1e-3)


def test_initial_strain_counts_towards_the_stress_of_a_bar():
    """A bar on the axis that stays elastic: at an even 0.002 it is left with 0.003 - 0.002 of stretch."""
    square = [(-100, -100), (100, -100), (100, 100), (-100, 100)]
    concrete, steel = one_section(
        square, [], [(0, 0, 500)], (0.0015, 20, 0.0015, 20, 0.002, 0.0035), (2e5, 1e3, 400, 1, 1, 0, 0.015)
    )
    steel.columns["prestrain"][:] = 0.003
    state = limit_state(np.array([1e3]), *np.zeros((4, 1)), concrete, steel)
    assert state["factor"] == pytest.approx(20 * 40 - 200 * 0.5, rel=1e-4)


def model_statuses(*loads):
    members = [COLUMN | {"loads": [load]} for load in loads]
    return [result.status for result in svod.check(design(*members)).results if result.clause == "8.1.24"]


def test_an_overload_fails_and_an_unfinished_search_does_not(monkeypatch):
    loads = {"M": 20, "Mz": 20}, {"M": 2000, "Mz": 2000}, {"N": -9000, "M": 1}
    assert model_statuses(*loads) == ["pass", "fail", "fail"]
    monkeypatch.setattr(solver, "MOST_STEPS", 1)
    assert model_statuses(*loads) == ["out_of_scope"] * 3


def test_rows_that_limit_forces_decide_are_not_solved(monkeypatch):
    solved, solve = [], solver._solve
    monkeypatch.setattr(solver, "_solve", lambda sections, load: solved.append(load.shape[1]) or solve(sections, load))
    loads = [{"N": 500}, {"N": 500, "M": 60}, {"N": -100}, {"N": 500, "M": 60, "Mz": 20}]
    svod.check(design(COLUMN | {"bars": "4d25", "loads": loads}))
    assert solved == [2]
