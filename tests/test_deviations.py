"""Accepted deviations, and `--baseline`."""

import json

import pytest

import svod
from helpers import BEAM, MATERIALS, design, run, save
from sheets import write_book

THIN = BEAM | {"cover": 18, "stirrups": "none", "h": 140, "top": "2d20", "b": 300}
GROUNDS = {"reason": "plastered", "reference": "letter 14"}


def accepting(*members, **acceptance):
    return design(*members, accepted=[{"member": "m1", "clause": "10.3.2", **GROUNDS, **acceptance}])


def failures(report):
    return [result for result in report["results"] if result["status"] == "fail"]


def test_a_workbook_accepts_failures_on_a_sheet_of_its_own(tmp_path):
    member = {"id": "m1"} | THIN | MATERIALS
    accepted = [["Имя элемента", "Пункт", "Обоснование", "Согласование"], ["m1", "10.3.2", *GROUNDS.values()]]
    sheets = {"Балки": [list(member), list(member.values())], "Отступления": accepted}
    report = svod.check(write_book(tmp_path / "d.xlsx", sheets), codes="sp63-2012", only="10.3.2").to_dict()
    assert [result["accepted"] for result in failures(report)] == [GROUNDS, GROUNDS]

    accepted[1][2] = ""
    with pytest.raises(svod.InputError, match=r"sheet Отступления, row 2.*reason.*is missing"):
        svod.check(write_book(tmp_path / "d.xlsx", sheets))


def test_an_accepted_failure_still_fails_and_shows_its_grounds(tmp_path):
    path = save(tmp_path / "d.yaml", accepting(THIN))
    shown = run("check", path, "--only", "10.3.2", "-o", tmp_path / "r.json")
    report = json.loads((tmp_path / "r.json").read_text(encoding="utf-8"))
    assert (shown.exit_code, report["verdict"]) == (1, "non_compliant")
    assert [result["accepted"] for result in failures(report)] == [GROUNDS, GROUNDS]
    assert "2 of 2 failures are accepted deviations" in " ".join(shown.stdout.split())
    assert "plastered (approval: letter 14)" in shown.stdout
    assert report["remedies"] == report["warnings"] == []


def test_an_acceptance_reaches_only_its_member_and_group():
    report = svod.check(accepting(THIN, THIN, group="top"), only="10.3.2").to_dict()
    assert [(one["member"], one["group"]) for one in failures(report) if one["accepted"]] == [("m1", "top")]
    assert len(failures(report)) == 4


@pytest.mark.parametrize("acceptance", [{"member": "m2"}, {"member": "nobody"}, {"clause": "10.3"}])
def test_an_acceptance_that_meets_no_failure_is_reported(acceptance):
    report = svod.check(accepting(THIN, BEAM, **acceptance), only="10.3.2").to_dict()
    assert report["accepted"][0]["failures"] == 0
    assert "matches this acceptance" in report["warnings"][0]
    assert not any(result["accepted"] for result in report["results"])


@pytest.mark.parametrize(
    ("acceptance", "message"),
    [
        ({"reference": ""}, "reference: is missing"),
        ({"raeson": "x"}, "unknown field"),
        ({"group": "up"}, "unknown value"),
    ],
)
def test_an_acceptance_needs_its_grounds(acceptance, message):
    with pytest.raises(svod.InputError, match=message):
        svod.check(accepting(THIN, **acceptance))


def test_only_a_failure_that_now_passes_is_mended(tmp_path):
    bad, good = THIN | {"top": "2d12", "exposure": "outdoor", "cover_top": 40}, THIN | {"cover": 40}
    old = tmp_path / "old.json"
    run("check", save(tmp_path / "a.yaml", design(bad, bad, bad, good, bad)), "--only", "10.3.2", "-o", old)
    now = save(tmp_path / "b.yaml", design(good, bad, bad | {"cover": None, "cover_top": None}, bad))
    shown = run("check", now, "--only", "10.3.2", "--baseline", old, "-o", old)
    states = json.loads(old.read_text(encoding="utf-8"))["baseline"]
    expected = {"mended": "m1", "remaining": "m2", "undecided": "m3", "new": "m4", "gone": "m5"}
    for state, member in expected.items():
        assert {entry["member"] for entry in states[state]} == {member}
    assert f"Mended: {len(states['mended'])}" in shown.stdout


@pytest.mark.parametrize("text", ["members: []", "[]", '{"format": 2, "results": []}', '{"format": 1, "results": [1]}'])
def test_a_baseline_that_is_no_report_is_refused(tmp_path, text):
    shown = run("check", save(tmp_path / "d.yaml", design(BEAM)), "--baseline", save(tmp_path / "old.json", text))
    assert shown.exit_code == 2
    assert "old.json: this is not a JSON report" in shown.stderr
