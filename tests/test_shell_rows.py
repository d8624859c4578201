"""A shell row that acts in one direction is a strip a metre wide, so it must be judged as a load row is."""

from itertools import product

import pytest

import svod
from helpers import SLAB, design

WALL = {"type": "wall", "h": 200, "cover": 25, "vertical": "d12@200", "horizontal": "d10@200"}
LIGHT_SLAB = SLAB | dict.fromkeys(["bottom_x", "bottom_y", "top_x", "top_y"], "d8@280")
SLENDER = [
    (WALL | {"l0": l0, "determinate": determinate, "eccentricity_factor": factor}, N, M)
    for l0, determinate, factor, N, M in product([2400, 4500], [False, True], [None, 1.5], [300, 1400], [0, 25])
]
BENT = list(product([SLAB, LIGHT_SLAB], [0, -40], [-9, 7, 11, 12.5, 30, 45]))


@pytest.fixture(scope="module")
def twins():
    """The strength results of each case by its load row, and by its shell row."""
    members = []
    for member, N, M in SLENDER + BENT:
        pinned = member | {"method": "limit_forces"}
        members += [pinned | {"loads": [{"N": N, "M": M}]}, pinned | {"shell_loads": [{"Nx": N, "Mx": M}]}]
    found = [[] for _ in members]
    for result in svod.check(design(*members, codes=["sp63-2012", "guide"])).results:
        if result.clause.startswith("8.1.") and result.level == "mandatory":
            found[int(result.member[1:]) - 1].append(result)
    return list(zip(found[::2], found[1::2], strict=True))


def test_both_kinds_of_row_get_the_same_verdict(twins):
    verdicts = [[all(result.status == "pass" for result in found) for found in pair] for pair in twins]
    assert all(by_load and by_shell for by_load, by_shell in twins)
    assert {by_load for by_load, _ in verdicts} == {True, False}
    assert [case for case, pair in zip(SLENDER + BENT, verdicts, strict=True) if pair[0] != pair[1]] == []


def test_both_kinds_of_row_get_the_same_critical_force(twins):
    for pair in twins[: len(SLENDER)]:
        by_load, by_shell = (max(one.utilisation for one in found if one.rule.endswith("stability")) for found in pair)
        assert by_shell == pytest.approx(by_load, rel=1e-4)


def test_both_kinds_of_row_get_the_same_cracks():
    members = []
    for member, N, M, axis in product([SLAB, WALL], [0, 150, -60, -400], [0, -18, 30], "xy"):
        members.append(member | {"loads": [{"state": "sls", "N": N, "M": M, "M_long": M / 2, "direction": axis}]})
        members.append(
            member | {"shell_loads": [{"state": "sls", f"N{axis}": N, f"M{axis}": M, f"M{axis}_long": M / 2}]}
        )
    found = [{} for _ in members]
    for result in svod.check(design(*members), only="serviceability").results:
        if result.utilisation:
            found[int(result.member[1:]) - 1][result.rule.rpartition("/")[2], result.group] = result.utilisation
    assert sum(map(bool, found)) > len(members) / 2
    for by_load, by_shell in zip(found[::2], found[1::2], strict=True):
        assert by_shell == pytest.approx(by_load)
