"""The solver with concrete in tension, against a sum over fibres."""

import numpy as np
import pytest

from random_sections import one_section, rectangles, repeated
from svod.mechanics import diagrams, first_crack, outlines
from svod.mechanics.limit_state import limit_state
from svod.mechanics.records import Records, with_material

ANGLE = [(0, 0), (600, 0), (600, 200), (200, 200), (200, 400), (0, 400)]
BARS = [(40, 40, 314), (560, 40, 314), (560, 160, 201), (40, 360, 491)]
CENTRE = 250, 150
COUNT = 12


def in_tension(concrete):
    law = np.outer([8e-5, 1.5, 8e-5, 1.5, 1e-4, 1.5e-4], np.ones(len(concrete.counts)))
    return with_material(concrete, diagrams.concrete_diagram(*law))


@pytest.fixture(scope="module")
def cracked():
    random = np.random.default_rng(3)
    parts = one_section(ANGLE, [], BARS, (0.0015, 20, 0.0015, 20, 0.002, 0.0035), (2e5, 435, 435, 1, 1, 0, 0.025))
    concrete, steel = (repeated(part, COUNT) for part in parts)
    pull, held = random.uniform(0, 3e5, (2, COUNT)) * [np.arange(COUNT) % 3 == case for case in (0, 1)]
    load = np.vstack([-pull, random.normal(size=(2, COUNT)) * np.geomspace(1e5, 3e7, COUNT)])
    centre = np.outer(CENTRE, np.ones(COUNT))
    return limit_state(*load, *centre, concrete, steel, in_tension(concrete), held), load, held, concrete


def strains(state, x, y):
    return state["strain"] - np.outer(y, state["curvature"]) - np.outer(x, state["curvature_z"])


def fibres():
    x, y = (grid.ravel() for grid in np.meshgrid(np.arange(2, 600, 4), np.arange(2, 400, 4)))
    inside = (x < 200) | (y < 200)
    return x[inside] - CENTRE[0], y[inside] - CENTRE[1]


def test_the_stresses_balance_the_forces_as_the_concrete_tears(cracked):
    state, load, held, _ = cracked
    (x, y), (bar_x, bar_y, areas) = fibres(), (np.array(BARS) - [*CENTRE, 0]).T
    concrete = 16 * np.interp(strains(state, x, y), [-0.0015, 0, 8e-5], [-20, 0, 1.5])
    steel = 2e5 * areas[:, None] * strains(state, bar_x, bar_y)
    inner = -np.array([x**0, y, x]) @ concrete - np.array([bar_x**0, bar_y, bar_x]) @ steel
    outer = load * state["factor"] + np.outer([1, 0, 0], held)
    assert np.abs((inner - outer) / [[1], [200], [300]]).max() < 100

    corners = strains(state, *(np.array(ANGLE) - CENTRE).T)
    evenness = np.maximum(corners.min(axis=0) / corners.max(axis=0), 0)
    assert evenness.any()
    assert corners.max(axis=0) == pytest.approx(1.5e-4 - 0.5e-4 * evenness, rel=1e-4)


def test_the_stretched_zone_holds_the_fibres_that_are_stretched(cracked):
    state, _, _, outline = cracked
    ux, uy = (first_crack.stretched_side(axis, state) for axis in (0, 1))
    level = outlines.reach(outline, ux, uy) - first_crack.stretched_depth(state, outline)
    stretched = 16 * (strains(state, *fibres()) > 0).sum(axis=0)
    assert outlines.area_beyond(outline, ux, uy, level) == pytest.approx(stretched, rel=5e-3)


@pytest.mark.parametrize("plain", [False, True])
def test_any_forces_find_their_cracking_state(plain):
    n, m, mz, x, y, concrete, steel = rectangles(400, seed=5)
    steel = Records(0 * steel.counts, {}) if plain else steel
    held = np.where((n > 0) & (m != 0), np.minimum(n, 2e5), 0)
    state = limit_state(np.where(held > 0, 0, n), m, mz, x, y, concrete, steel, in_tension(concrete), held)
    assert (state["factor"] > 1e-4).all()
