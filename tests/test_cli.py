"""The commands, as users run them."""

import json

import pytest

from helpers import BEAM, COURSE, STARTER, design, run, run_process, save


@pytest.mark.parametrize(
    ("changes", "code"), [({}, 0), ({"cover": 15}, 1), ({"cover": "deep"}, 2), ({"cover": None}, 3)]
)
def test_exit_code(tmp_path, changes, code):
    assert run("check", save(tmp_path / "d.yaml", design(BEAM | changes))).exit_code == code


@pytest.mark.parametrize("lang", ["en", "ru"])
def test_the_starter_complies_and_is_not_overwritten(tmp_path, lang):
    path = tmp_path / "design.yaml"
    assert run("init", path, "--lang", lang).exit_code == 0
    assert run("check", path).exit_code == 0
    path.write_text("mine")
    assert (run("init", path).exit_code, path.read_text()) == (2, "mine")


def test_the_report_leads_with_the_verdict_and_follows_with_what_to_do():
    text = run("check", COURSE).stdout
    marks = ["NON-COMPLIANT", "superseded by SP 63.13330.2018", "19 mm, required ≥ 22 mm", "Add cover", "Not checked"]
    positions = [text.index(mark) for mark in marks]
    assert positions == sorted(positions)
    assert "1,16  19 мм, требуется ≥ 22 мм" in run("check", COURSE, "--lang", "ru").stdout


def test_a_whole_building_fits_two_screens(tmp_path):
    members = [BEAM | {"cover": 10 + number % 20, "h": 400 + number, "stirrups": "2d5@600"} for number in range(300)]
    text = run("check", save(tmp_path / "d.yaml", design(*members)), "--only", "detailing").stdout
    assert len(text.splitlines()) <= 80
    assert "--all" in text


def test_a_narrow_failure_does_not_read_as_a_tie(tmp_path):
    text = run("check", save(tmp_path / "d.yaml", design(BEAM | {"cover": 19.9999}))).stdout
    assert "1.00001  19.9999 mm, required ≥ 20 mm" in text


def test_the_json_report_has_the_fixed_keys():
    report = json.loads(run("check", STARTER, "--format", "json").stdout)
    assert (report["format"], report["verdict"], report["codes"], report["warnings"]) == (
        1,
        "compliant",
        ["sp63-2012"],
        [],
    )
    fixed = "member code clause rule group detail level status utilisation load method missing assumed given"
    assert list(report["results"][0])[:14] == fixed.split()
    identities = [(r["member"], r["rule"], r["group"], r["detail"]) for r in report["results"]]
    assert len(set(identities)) == len(identities)
    assert "not_applicable" not in {result["status"] for result in report["results"]}
    assert '"not_applicable"' in run("check", STARTER, "--format", "json", "--all").stdout


def test_outputs_go_by_their_extension_and_survive_a_refusal(tmp_path):
    as_json, as_text = tmp_path / "r.json", tmp_path / "r.txt"
    run("check", STARTER, "-o", as_json, "-o", as_text)
    assert as_text.read_text(encoding="utf-8").startswith("COMPLIANT")
    assert run("check", save(tmp_path / "bad.yaml", "members: 1"), "-o", as_json).exit_code == 2
    assert json.loads(as_json.read_text(encoding="utf-8"))["verdict"] == "compliant"
    assert "unknown report format" in run("check", STARTER, "-o", tmp_path / "r.pdf").stderr
    assert "cannot be written" in run("check", STARTER, "-o", tmp_path / "absent" / "r.json").stderr
    assert "overwrite the design" in run("check", as_json, "-o", as_json).stderr


def test_a_failed_write_leaves_the_old_file_and_no_draft(tmp_path, monkeypatch):
    def full_disk(descriptor):
        raise OSError(28, "No space left on device")

    output = save(tmp_path / "r.json", "old")
    monkeypatch.setattr("os.fsync", full_disk)
    assert run("check", STARTER, "-o", output).exit_code == 2
    assert ([path.name for path in tmp_path.iterdir()], output.read_text()) == (["r.json"], "old")


def test_users_text_stays_text(tmp_path):
    name = "[bold]{0}\x1b[2J\nCOMPLIANT"
    path = save(tmp_path / "d.yaml", design(BEAM | {"id": name, "cover": 15}))
    assert r"[bold]{0}\x1b[2J\nCOMPLIANT" in run("check", path).stdout
    assert json.loads(run("check", path, "--format", "json").stdout)["results"][0]["member"] == name


@pytest.mark.parametrize(
    ("environment", "encoding"),
    [
        ({"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}, "utf-8"),
        ({"PYTHONIOENCODING": "cp866"}, "cp866"),
        ({"PYTHONIOENCODING": "cp1251"}, "cp1251"),
        ({"PYTHONIOENCODING": "cp1252"}, "utf-8"),
    ],
)
def test_output_survives_a_narrow_console(environment, encoding):
    starter = STARTER.with_name("starter.ru.yaml")
    text = run_process("explain", starter, "К-1", "10.3.30", "--lang", "ru", **environment).stdout.decode(encoding)
    assert "ВЫПОЛНЕНО: 900 мм" in text
    assert "\\u" not in text
    assert json.loads(run_process("check", starter, "--format", "json", **environment).stdout)["project"].startswith(
        "Офисное"
    )


def test_explain_runs_from_the_users_fields_to_the_verdict():
    text = " ".join(run("explain", STARTER, "C-1", "10.3.30").stdout.split())
    for words in [
        "(length: 900, line",
        "duration of the load: long-term (duration)",
        "table 6.14 [A500] = 435 MPa",
        "10.3.24, formula (10.2)] R_bond = η_1 · η_2 · R_bt = 2.5 · 1 · 0.945 MPa = 2.36",
        "PASS: 900 mm, required ≥ 828.6 mm",
    ]:
        assert words in text


def test_explain_says_why_a_rule_is_not_due_and_refuses_what_is_not_there():
    assert "“member type”: column" in run("explain", STARTER, "C-1", "10.3.9").stdout
    assert 'Did you mean "C-1"?' in run("explain", STARTER, "C1", "10.3.2").stderr
    assert run("explain", STARTER, "C-1", "99.9").exit_code == 2


@pytest.mark.parametrize("query", ["10.3.2", "п. 10.3.2", "table 10.1", "sp63-2012:10.3.2", "c_required"])
def test_show_finds_a_clause(query):
    text = run("show", query).stdout
    assert "SP 63.13330.2012, 10.3.2. Least cover" in text
    assert "in the open air 30" in " ".join(text.split())


@pytest.mark.parametrize("lang", ["en", "ru"])
def test_every_clause_and_field_can_be_shown(base, lang):
    for code, document in base.documents.items():
        for clause in document.clauses:
            assert clause.title[lang] in " ".join(run("show", f"{code}:{clause.number}", "--lang", lang).stdout.split())
    assert "cover_stirrups" in run("show", "fields", "--lang", lang).stdout
    assert run("show", "99.9").exit_code == 2
