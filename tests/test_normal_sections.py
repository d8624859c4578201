"""Whatever the section and its forces, one method decides them."""

import itertools

import pytest

import svod
from helpers import BEAM, COLUMN, SLAB, design

CHECKS = ("8.1.8", "8.1.14", "8.1.16", "8.1.18", "8.1.19", "8.1.24", "Д.1", "Д.2")
ROUND = COLUMN | {"b": None, "h": None, "D": 500}
OUTLINE = [{"x": x, "y": y} for x, y in [(0, 0), (600, 0), (600, 200), (200, 200), (200, 600), (0, 600)]]
PLACED = [{"x": x, "y": y, "d": 20} for x, y in [(40, 40), (560, 40), (560, 160), (40, 560), (160, 560)]]
ANGLE = {"type": "pylon", "l0": 3000, "outline": OUTLINE, "placed_bars": PLACED, "stirrups": "2d8@200"}
SECTIONS = [
    BEAM | {"l0": 3000},
    BEAM | {"l0": 3000, "bf": 800, "hf": 100, "span": 6000, "side": "1d12"},
    COLUMN,
    COLUMN | {"bars": "4d25", "determinate": True},
    COLUMN | {"bars": "4d25", "method": "deformation_model"},
    ROUND,
    ROUND | {"steel": "A400"},
    ROUND | {"D_inner": 280},
    ANGLE,
    SLAB | {"l0": 3000},
    {"type": "wall", "h": 200, "l0": 3000, "cover": 25, "vertical": "d12@200", "horizontal": "d10@200"},
]


@pytest.fixture(scope="module")
def checked():
    members = [
        section | {"loads": [{"N": n, "M": m, "Mz": mz}]}
        for section in SECTIONS
        for n, m, mz in itertools.product((-40, 0, 300), (-8, 0, 8), (0, 4) if "stirrups" in section else (0,))
        if (n or m or mz) and not (mz and section["type"] == "slab")
    ]
    found = {f"m{number}": [] for number in range(1, len(members) + 1)}
    for result in svod.check(design(*members)).results:
        found[result.member].append(result)
    return list(zip(members, found.values(), strict=True))


def test_every_row_is_decided_by_one_method_in_each_plane(checked):
    for member, results in checked:
        checks = [result for result in results if result.clause in CHECKS]
        two_planes = member["loads"][0]["N"] > 0 and "b" in member and member["b"]
        assert 1 <= len(checks) <= (2 if two_planes else 1), member
        assert {result.status for result in checks} == {"pass"}, member
        assert not [result for result in results if result.rule.endswith(("/N", "/M", "/Mz"))], member
        if "method" in member:
            assert {result.method for result in checks} == {member["method"]}


def test_placed_bars_never_comply_unseen():
    report = svod.check(design(ANGLE | {"loads": [{"N": 300}]}))
    assert report.verdict == "incomplete"
    about_bars = [result for result in report.results if result.clause in ("10.3.5", "10.3.6", "10.3.8")]
    assert about_bars
    assert "pass" not in {result.status for result in about_bars}
