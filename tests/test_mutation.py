"""The mutation check, on a small document of its own. The shipped clauses get it from `svod verify --mutate`."""

from pathlib import Path

import pytest

from helpers import run, save
from svod.base.loading import load_base
from svod.traceability import survivors
from svod.traceability.cases import read_cases

CLAUSE = """
clause: "1"
title: Least width
tables:
  widths: {keys: [type], unit: mm, rows: {beam: 200, column: 300, pylon: 250}}
quantities:
  b_least: {unit: mm, formula: "if h > 500 mm then 2 * widths[type] else widths[type]"}
  b_most: {unit: mm, formula: 900 mm}
  b_idle: {unit: mm, formula: 0.7 * b}
rules:
  width: {when: "type in (beam, column)", require: b >= b_least}
unchecked:
  deep: {when: h >= 2 m, message: Deep beams}
examples:
  - {given: {type: beam, b: 400, h: 600}, expect: {width: pass 1}}
  - {given: {type: beam, b: 100, h: 2000}, expect: {width: fail 4, deep: raised}}
"""
USER = """
clause: "2"
title: Greatest width
rules:
  width: {require: b <= b_most}
examples:
  - {given: {type: beam, b: 900}, expect: {width: pass 1}}
"""
CASE = b"""
cases:
  one:
    title: T
    source: S
    codes: [sp63-2012]
    member: {type: beam, steel: A500}
    compare: [{quantity: nu_b, printed: 0.2, ours: 0.2}]
"""
UNNOTICED = ["b_least: h > 500 mm [as >=]", "b_least: 500 mm in h > 500 mm [moved]", "b_idle: 0.7 in 0.7 * b [moved]"]


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("mutation") / "firm"
    save(folder / "2.yaml", USER)
    return save(folder / "1.yaml", CLAUSE).parent


def mutate(folder, **options):
    base = load_base([folder])
    return survivors.mutate(base, survivors.choose_clauses(base, ["firm:1"], own=True), [], **options)


def test_it_lists_what_no_example_of_any_clause_notices_and_leaves_the_base_as_it_was(folder):
    first, second = (run("verify", folder, "--mutate") for _ in range(2))
    assert (first.exit_code, first.stdout) == (1, second.stdout)
    assert [line.split(maxsplit=1) for line in first.stdout.splitlines()[1:-1]] == [
        [line, name] for line, name in zip("779", UNNOTICED, strict=True)
    ]
    assert run("verify", folder, "--mutate", "--only", "firm:2").exit_code == 0


def test_a_thorough_run_changes_each_cell_and_option(folder):
    assert {mutant.name for mutant in mutate(folder, thorough=True).survivors} - set(UNNOTICED) == {
        "width: type in (beam, column) [without column]",
        "widths: cell column [moved]",
        "widths: cell pylon [moved]",
    }


def test_an_explanation_excuses_a_survivor_and_is_stale_without_one(folder, monkeypatch):
    text = f'1:\n  "{UNNOTICED[0]}": Because.\n  "b_most: 900 mm [moved]": Because.'
    monkeypatch.setattr(survivors, "files_of", lambda part: {Path("firm", "e.yaml"): text.encode()})
    found = mutate(folder)
    assert [mutant.name for mutant in found.survivors] == UNNOTICED[1:]
    assert (found.explained, [problem.place.line for problem in found.stale]) == (1, [3])


def test_a_published_case_notices_too(base, monkeypatch):
    (clause,) = survivors.choose_clauses(base, ["sp63-2012:6.1.17"], own=False)
    monkeypatch.setattr(clause, "examples", [])
    assert [mutant.name for mutant in survivors.mutate(base, [clause], []).survivors] == ["nu_b: 0.2 [moved]"]
    assert survivors.mutate(base, [clause], read_cases({Path("c.yaml"): CASE})).survivors == []


def test_a_clause_that_is_not_there_is_refused():
    assert '"99.9" is not in the clause base' in run("verify", "--mutate", "--only", "99.9").stderr
    assert "need --mutate" in run("verify", "--only", "10.3").stderr
