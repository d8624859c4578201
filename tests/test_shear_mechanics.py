"""The projection search and the contour integrals against brute force."""

import numpy as np
import pytest

from svod.mechanics import contours, inclined


def test_the_search_finds_the_worst_of_all_projections():
    random, count = np.random.default_rng(1), 300
    depth, concrete = random.uniform(100, 1000, count), random.uniform(100, 1500, count)
    stirrups, load = (random.uniform(0, top, count) * (random.random(count) < 0.7) for top in (2000, 400))
    force = random.uniform(0.2, 4, count) * concrete * depth
    moment, least, most = 1.5 * concrete * depth**2, 0.5 * concrete * depth, 2.5 * concrete * depth

    def resistance(c):
        return np.clip(moment / np.maximum(c, 1e-9), least, most) + stirrups * np.clip(c, depth, 2 * depth)

    grid = np.linspace(0, 5, 2001)[:, None] * depth
    section = (load, moment, least, most, stirrups, depth, 2 * depth)
    with np.errstate(all="ignore"):
        worst, allowed = inclined.worst_projection(force, *section), inclined.shear_at_support(*section)
    assert (force - load * worst) / resistance(worst) == pytest.approx(
        ((force - load * grid) / resistance(grid)).max(axis=0), rel=1e-5
    )
    assert allowed == pytest.approx((resistance(grid) + load * grid).min(axis=0), rel=1e-5)


@pytest.mark.parametrize("edge_x", [0, 260])
@pytest.mark.parametrize("edge_y", [0, 450])
def test_a_shade_is_the_points_whose_rays_meet_the_opening(edge_x, edge_y):
    random, count = np.random.default_rng(2), 25
    centre = random.uniform(600, 1500, count) * np.exp(2j * np.pi * random.random(count))
    size_x, size_y = random.uniform(100, 800, (2, count))
    left, below = -(edge_x or 300), -(edge_y or 400) * 1j
    sides = [(300 + below, 300 + 400j), (300 + 400j, left + 400j)]
    sides += [(left + 400j, left + below)] * (not edge_x) + [(left + below, 300 + below)] * (not edge_y)
    steps = (np.arange(3001) + 0.4) / 3001
    points = np.concatenate([start + (end - start) * steps for start, end in sides])[:, None]
    lengths = np.repeat([abs(end - start) / len(steps) for start, end in sides], len(steps))[:, None]
    along_x = np.sort([(centre.real + sign * size_x / 2) / points.real for sign in (-1, 1)], axis=0)
    along_y = np.sort([(centre.imag + sign * size_y / 2) / points.imag for sign in (-1, 1)], axis=0)
    hit = np.maximum(np.maximum(along_x[0], along_y[0]), 0) < np.minimum(along_x[1], along_y[1])
    assert hit.any()
    contour = [np.full(count, float(value)) for value in (300, 400, 0, edge_x, edge_y)]
    for power in range(3):
        weights, close = lengths * points.real**power, 0.6 * 300**power
        assert contours.whole(power, *contour) == pytest.approx(weights.sum(), abs=close)
        found = contours.shaded(power, *contour, centre.real, centre.imag, size_x, size_y)
        assert found == pytest.approx((weights * hit).sum(axis=0), abs=close)


def test_a_round_contour_and_its_shade():
    circle = [np.array([value]) for value in (300.0, 300.0, 300.0, 0.0, 0.0)]
    assert contours.whole(0, *circle) == pytest.approx(2 * np.pi * 300, rel=1e-4)
    assert contours.whole(2, *circle) == pytest.approx(np.pi * 300**3, rel=2e-4)
    opening = [np.array([value]) for value in (-600.0, 0.0, 200.0, 1000.0)]
    assert contours.shaded(0, *circle, *opening) == pytest.approx(np.pi * 300 / 2, rel=1e-4)


def test_the_diagonal_contour_of_a_cross_is_the_polygon_through_the_ends_of_its_arms():
    half_x, half_y, arm_x, arm_y = (np.array([value, value]) for value in (500.0, 600.0, 400.0, 300.0))
    contour = (half_x, half_y, np.zeros(2), np.array([0.0, 250.0]), np.zeros(2), arm_x, arm_y)
    diagonal = np.hypot(500 - 150, 600 - 200)
    assert contours.whole(0, *contour) == pytest.approx([1400 + 4 * diagonal, 400 + 2 * (diagonal + 150 + 250)])
    assert contours.whole(1, *contour) == pytest.approx([0, 400 * 500 + 2 * (diagonal * 325 - 400 * 50)])


def test_the_arms_of_a_cross_never_cover_more_than_the_contour():
    half, radius = np.full(4, 300.0), np.array([0.0, 0.0, 300.0, 300.0])
    arms = np.array([200.0, 900.0, 200.0, 900.0])
    found = contours.steel(0, half, half, radius, np.zeros(4), np.zeros(4), arms, arms)
    assert found == pytest.approx([800, 2400, 8 * 300 * np.arcsin(1 / 3), 2 * np.pi * 300], rel=1e-4)
