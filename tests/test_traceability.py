"""The ledger, the errata and the published cases, and what the commands and reports make of them."""

import copy
import hashlib
import json
import re
from dataclasses import replace
from pathlib import Path

import pytest

import svod
from helpers import BEAM, COLUMN, ROOT, SLAB, STARTER, design, run, save
from svod.files.problems import InputError
from svod.traceability import folders
from svod.traceability.cases import differs, failures_of, read_cases
from svod.traceability.consistency import by_file, loose_ends
from svod.traceability.coverage import standings
from svod.traceability.model import Evidence
from svod.traceability.reading import read_evidence

CODE = "sp63-2012"
WHY = "title: T, reason: R"


def with_ledger(base, text, errata=""):
    other = copy.copy(base)
    other.evidence = read_evidence({Path(CODE, "l.yaml"): text.encode()}, {Path(CODE, "e.yaml"): errata.encode()})
    return other


def flat(text):
    return " ".join(text.split())


def test_the_ledger_and_errata_are_in_step_with_the_clause_files(base):
    assert [problem.render() for problem in by_file(loose_ends(base))] == []


@pytest.mark.parametrize(("code", "count"), [(CODE, 477), ("sp27-2011", 240)])
def test_no_clause_has_dropped_out_of_the_ledger(base, code, count):
    assert len(base.evidence.ledgers[code].contents) >= count


def test_the_ledger_and_errata_are_in_both_languages(base):
    entries = [entry for ledger in base.evidence.ledgers.values() for entry in ledger.entries.values()]
    texts = [text for entry in entries for text in (entry.title, entry.reason) if text]
    texts += [erratum.why for erratum in base.evidence.errata]
    assert [text for text in texts if not (re.search("[a-z]{2}", text.en) and re.search("[а-я]{2}", text.ru))] == []


@pytest.mark.parametrize(
    ("number", "entry", "state", "complaint"),
    [
        ("10.3.6", "", "encoded", None),
        ("table 10.1", "", "encoded", None),
        ("table 6.3", "", "encoded", None),
        ("10.3.6", "planned", "encoded", "remove the entry"),
        ("10.3.6", f"{{state: partial, {WHY}}}", "partial", None),
        ("10.3.6", f"{{state: informative, {WHY}}}", "informative", "it has rules"),
        ("99.1", "", "planned", "neither a clause file nor an entry"),
        ("99.1", "planned", "planned", "needs a title and a reason"),
        ("99.1", f"{{state: partial, {WHY}}}", "partial", "no clause file"),
        ("99.1", f"{{state: manual, types: [bean], {WHY}}}", "manual", '"bean" is unknown'),
        ("99.1", f"{{state: manual, types: all, when: cover, {WHY}}}", "manual", '"cover" is unknown'),
    ],
)
def test_a_state_comes_from_the_files_and_the_entry(base, number, entry, state, complaint):
    other = with_ledger(base, f"contents: [{number}]\n" + f"entries:\n  {number}: {entry}\n" * bool(entry))
    assert {one.number: one.state for one in standings(other, CODE)}[number] == state
    found = [end.message.en for end in loose_ends(other) if end.place.file.endswith("l.yaml") and end.place.line]
    found = [message for message in found if "no ledger file" not in message]
    assert [complaint in message for message in found] == [True] * bool(complaint)


def test_an_unlisted_clause_a_borrowed_reason_and_a_stray_erratum_are_loose_ends(base):
    ledger = f"contents: [98, 99]\nentries:\n  98: {{state: planned, {WHY}}}\n  99: {{state: planned, {WHY}}}"
    errata = "errata: [{clauses: [97], affects: [mu_mim], kind: misprint, printed: a, read: b, why: c}]"
    found = "\n".join(end.render() for end in loose_ends(with_ledger(base, ledger, errata)))
    for words in ["10.3.6: it is in no ledger", "99: its reason is that", '"97" is unknown', '"mu_mim" is unknown']:
        assert words in found


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (f"contents: [1]\nentries: {{1: {{state: encoded, {WHY}}}}}", '"state" cannot be "encoded"'),
        ("contents: [1]\nentries: {1: informative}", 'cannot be "informative"'),
        (f"contents: [1]\nentries: {{1: {{state: manual, {WHY}}}}}", '"types" is missing'),
        ("contents: [1]\nentries: {1: {state: damaged, title: T}}", '"reason" is missing'),
        ("contents: [1]\nentries: {2: planned}", "2 is not in this file"),
        ("contents: [1, 1]", "1 is also in"),
    ],
)
def test_a_faulty_ledger_is_refused(base, text, words):
    with pytest.raises(InputError, match=words):
        with_ledger(base, text)


def test_the_ledger_is_read_again_only_when_it_changes(tmp_path, monkeypatch):
    monkeypatch.setattr(folders, "shipped", lambda name: tmp_path)
    file = save(tmp_path / "ledger" / "a" / "1.yaml", "contents: [1]")
    first = folders.current_evidence(Evidence())
    assert folders.current_evidence(first) is first
    save(file, "contents: [2]")
    assert list(folders.current_evidence(first).ledgers["a"].contents) == ["2"]


def test_coverage_lists_every_clause_with_its_state():
    codes = {code["code"]: code for code in json.loads(run("coverage", "--format", "json").stdout)["codes"]}
    clauses = {clause["clause"]: clause for clause in codes[CODE]["clauses"]}
    assert (clauses["10.3.9"]["state"], clauses["10.3.9"]["rules"]) == ("encoded", ["sp63/10.3.9/bar_count"])
    assert (clauses["10.4.4"]["state"], clauses["10.4.4"]["types"]) == ("manual", ["wall"])
    assert clauses["12.3.5"]["errata"][0]["printed"] == "table 6.8"
    assert sum(codes[CODE]["totals"].values()) == len(clauses)
    text = run("coverage", CODE, "--state", "damaged").stdout
    assert ("Н.1" in text, "10.3.9" in text) == (True, False)
    assert 'Did you mean "sp63-2012"' in run("coverage", "sp63-212").stderr


def test_show_gives_the_entry_of_a_clause_that_is_not_encoded():
    assert "planned" in flat(run("show", f"{CODE}:Л.3.3").stdout)
    assert "we read: tables 6.14 and 6.15" in flat(run("show", f"{CODE}:12.3.5").stdout)
    assert "partial Welded cages are left" in flat(run("show", "10.3.12").stdout)
    assert "момент затяжки" in run("show", "табл. 11.1", "--lang", "ru").stdout


def test_a_trace_shows_the_errata_that_it_rests_on_and_no_others(tmp_path):
    path = save(tmp_path / "d.yaml", design(COLUMN | {"laps": [{"d": 20, "length": 1500, "share": 50}]}))
    assert "we read: l0/i for every section" in flat(run("explain", path, "m1", "10.3.6").stdout)
    lap = flat(run("explain", path, "m1", "10.3.30").stdout)
    assert (lap.count("we read:"), "we read: Rbt with γb1" in lap) == (1, True)


def test_the_checklist_is_for_the_members_in_the_design():
    def manual(*members):
        return {item["clause"]: item["types"] for item in svod.check(design(*members)).to_dict()["manual"]}

    cast = manual(BEAM, SLAB)
    assert (cast["10.4.9"], cast["10.4.11"], cast["10.3.31"]) == (["slab"], ["beam"], ["beam", "slab"])
    assert not {"10.4.4", "6.2.6", "В.25"} & cast.keys()
    assert manual(BEAM | {"construction": "precast"}, SLAB)["6.2.6"] == ["beam"]


def test_a_report_names_what_made_it(base):
    report = json.loads(run("check", STARTER, "--format", "json").stdout)
    digest = hashlib.sha256(STARTER.read_bytes()).hexdigest()
    assert (report["input_sha256"], report["base_sha256"]) == (digest, base.digest)
    assert run("--version").stdout == f"svod {report['version']}\n"
    text = flat(run("check", STARTER).stdout)
    assert f"svod {report['version']}; SHA-256 of the input {digest[:12]}, of the clauses {base.digest[:12]}" in text
    assert "10.4.4, 10.4.5" in text
    assert "10.4.4 U-bars or hoops at wall ends" in flat(run("check", STARTER, "--all").stdout)


def test_a_mapping_has_a_hash_of_its_own():
    one, same, other = (svod.check(design(BEAM | {"h": h})).to_dict()["input_sha256"] for h in (600, 600, 601))
    assert one == same != other


def test_every_published_case_holds(base):
    cases = read_cases()
    assert len({case.name for case in cases}) == len(cases) > 0
    assert [problem.render() for problem in failures_of(cases, base)] == []


@pytest.mark.parametrize("lang", ["en", "ru"])
def test_the_manuals_case_holds_and_a_wrong_value_does_not(base, lang):
    page = (ROOT / "site" / "docs" / lang / "traceability.md").read_text(encoding="utf-8")
    text = re.search(r"```yaml\n(codes:.*?)```", page, re.DOTALL)[1]
    (case,) = read_cases({Path("c.yaml"): text.encode()})
    wrong = replace(case, comparisons=(replace(case.comparisons[0], ours="390"),))
    assert [problem.message.en for problem in failures_of([case, wrong], base)] == ["expected 390, but got 388.571"]
    with pytest.raises(InputError, match=r'400 differs from 388\.57: give the "reason"'):
        read_cases({Path("c.yaml"): re.sub(r", reason: \{.*?\}", "", text).encode()})


@pytest.mark.parametrize(
    ("printed", "ours", "expected"),
    [
        ("0.2", "0.24", False),
        ("0.20", "0.24", True),
        ("1000", "1004", False),
        ("1000", "1006", True),
        ("pass", "pass 0.9", False),
        ("pass 0.8", "pass 0.9", True),
        ("pass 1.00", "fail 1.001", True),
    ],
)
def test_what_counts_as_a_difference(printed, ours, expected):
    assert differs(printed, ours) is expected
