"""The cracked-section methods against a sum over fibres, and what a service row may claim."""

import numpy as np
import pytest

import svod
from helpers import BEAM, COLUMN, SLAB, design
from svod.mechanics import cracking

COUNT = 400


@pytest.fixture(scope="module")
def sections():
    random = np.random.default_rng(8)
    web, depth = random.uniform(150, 1000, COUNT), random.uniform(150, 1200, COUNT)
    overhangs, place = random.uniform(0, 3, COUNT) * web, random.integers(0, 3, COUNT)
    far, near = (random.uniform(0.01, 0.6, COUNT) * web * depth for _ in range(2))
    flanges = (overhangs * (place == 1), overhangs * (place == 2), 0.2 * depth)
    return cracking.Section(web, depth, *flanges, far, 0.9 * depth, near, 0.1 * depth, near * (place == 0), 0.3 * depth)


def resultants(section, stress_of_concrete, stress_of_bars):
    """The force, and its moment about mid-depth."""
    share = (np.arange(2000)[:, None] + 0.5) / 2000
    width = section.web + section.near_overhangs * (share < 0.2) + section.far_overhangs * (share > 0.7)
    layers = np.array([[0.9], [0.1], [0.5]])
    bars = np.array([section.far_bars, section.near_bars, section.middle_bars])
    forces = np.vstack([stress_of_concrete(share) * width * section.depth / 2000, stress_of_bars(layers) * bars])
    return forces.sum(axis=0), (forces * (0.5 - np.vstack([share, layers]))).sum(axis=0) * section.depth


def test_the_cracked_section_recovers_the_stresses_that_gave_its_forces(sections):
    axis = np.random.default_rng(9).uniform(-1, 1.5, COUNT)
    force, moment = resultants(sections, lambda y: np.maximum(axis - y, 0), lambda y: axis - y)
    loads = moment, force, sections.depth / 2
    assert cracking.compressed_depth(sections, *loads) / sections.depth == pytest.approx(axis.clip(0, 1), abs=1e-4)
    assert cracking.cracked_stress(sections, *loads) == pytest.approx(0.9 - axis, abs=1e-4)


def test_curvature_is_recovered_when_the_concrete_yields(sections):
    random = np.random.default_rng(10)
    axis, strength = random.uniform(0.1, 0.8, COUNT), random.uniform(0.15, 1, COUNT)
    force, moment = resultants(sections, lambda y: np.clip(axis - y, 0, strength), lambda y: axis - y)
    gradient = cracking.stress_gradient(sections, moment, force, sections.depth / 2, strength, np.zeros(COUNT))
    assert gradient * sections.depth == pytest.approx(1, rel=1e-3)


def test_a_service_row_is_decided_or_keeps_the_design_from_passing():
    def served(member, **forces):
        return member | {"loads": [{"state": "sls", **forces}]}

    ring = COLUMN | {"b": None, "h": None, "D": 500}
    expected = [
        (served(BEAM, M=150, M_long=118), "pass"),
        (served(BEAM | {"bf": 900, "hf": 100}, M=150, M_long=118), "pass"),
        (served(BEAM, Q=50), "pass"),
        (served(SLAB, M=-15, direction="y"), "pass"),
        (served(COLUMN, N=900, M=120), "pass"),
        (served(COLUMN, N=900, M=60, Mz=40), "pass"),
        (served(ring, N=300, M=70), "pass"),
        (served(BEAM, M=180), "fail"),
        (served(BEAM, M=180, Mz=0.1), "fail"),
        (SLAB | {"shell_loads": [{"state": "sls", "Mx": 15, "My": -15, "Mxy": 5}]}, "pass"),
        (SLAB | {"shell_loads": [{"state": "sls", "My": 40}]}, "fail"),
        (SLAB | {"shell_loads": [{"Mx": 20}], "loads": [{"M": 1}], "crack_control": "no_cracks"}, "fail"),
        (SLAB | {"shell_loads": [{"state": "sls", "Mx": 1}], "plain": True}, "out_of_scope"),
        (served(ring | {"t_b": 200}, N=300, M=70), "out_of_scope"),
        (served(BEAM | {"span": 16000}, M=150, M_long=118), "fail"),
        (served(BEAM, M=50, T=5), "out_of_scope"),
        (served(ring, M=120), "fail"),
        (served(SLAB, M=15, Mz=15), "out_of_scope"),
        (served(BEAM | {"deflection_limit": 20}, M=-20), "out_of_scope"),
    ]
    report = svod.check(design(*(member for member, _ in expected)), only="serviceability")
    for number, (member, status) in enumerate(expected, 1):
        found = {result.status for result in report.results if result.member == f"m{number}"}
        assert found | {"pass"} == {status, "pass"}, member
        assert status in found, member
