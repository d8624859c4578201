"""What must hold between the strength results of related members, whatever their values."""

import random

import pytest

import svod
from helpers import BEAM, COLUMN, design

FORCES = ("N", "M", "Mz", "Q", "Qy", "T")
SECTIONS = [
    BEAM | {"l0": 6000},
    BEAM | {"l0": 4000, "type": "pylon", "bottom": "3d25/2d20", "top": "3d20", "row_gap": 30, "side": "1d12"},
    COLUMN | {"l0": 7000},
    COLUMN | {"determinate": True, "t_b": 150, "heating": "long"},
]
SIZES = {"N": 2000, "M": 250, "Mz": 80, "Q": 250, "Qy": 80, "T": 20}


def with_row(member, **forces):
    return member | {"loads": [member["loads"][0] | forces]}


def mirrored(member):
    row = member["loads"][0]
    faces = {"bottom": member["top"], "top": member["bottom"]} if "top" in member else {}
    return with_row(member | faces, **{force: -row[force] for force in row if force != "N"})


def with_traces(member):
    return with_row(member, **{force: 1e-6 for force in FORCES if force not in member["loads"][0]})


def with_another_row(member):
    return member | {"loads": [{"M": -1, "Q": 1}, *member["loads"]]}


def strength_results(members):
    found = {f"m{number}": [] for number in range(1, len(members) + 1)}
    for result in svod.check(design(*members, codes=["sp63-2012", "sp27-2011"])).results:
        if result.level == "mandatory" and result.load is not None:
            found[result.member].append(result)
    return list(found.values())


def passes(results):
    return all(result.status == "pass" for result in results)


def highest(results):
    return max(result.utilisation or 0 for result in results)


@pytest.fixture(scope="module")
def members():
    generator = random.Random(1)
    return [
        section | {"loads": [{force: SIZES[force] * generator.uniform(-0.3, 1.5) for force in forces.split()}]}
        for section in SECTIONS
        for forces in ["M", "N M", "N M Mz", "M Q", "N Q Qy", "M Q T"] * 2
    ]


@pytest.fixture(scope="module")
def original(members):
    return strength_results(members)


def test_a_mirror_image_is_as_strong(members, original):
    for before, after in zip(original, strength_results([mirrored(member) for member in members]), strict=True):
        assert passes(after) == passes(before)
        assert highest(after) == pytest.approx(highest(before), rel=1e-3)


@pytest.mark.parametrize("change", [with_traces, with_another_row])
def test_a_small_addition_does_not_rescue_a_clear_failure(members, original, change):
    # Limit forces and the deformation model differ a little, and an addition may switch between them.
    failing = [member for member, results in zip(members, original, strict=True) if highest(results) > 1.2]
    assert len(failing) > 10
    assert not any(map(passes, strength_results([change(member) for member in failing])))
