"""A fault in a clause file is reported with its file, line, column, excerpt and hint."""

import pytest

import svod
from helpers import BEAM, design, run, save

HEAD = 'clause: "1"\ntitle: Test\n'


def fault(tmp_path, body):
    save(tmp_path / "firm" / "1.yaml", HEAD + body)
    with pytest.raises(svod.InputError) as caught:
        svod.check(design(BEAM), clauses=tmp_path / "firm")
    return str(caught.value)


def test_a_fault_in_a_folded_formula_is_underlined_where_it_stands(tmp_path):
    message = fault(tmp_path, "rules:\n  deep:\n    require: >-\n      h >= 2 * b\n      and covre >= 20 mm\n")
    assert message.splitlines() == [
        f'{tmp_path / "firm" / "1.yaml"}, line 7, column 11: unknown name "covre"',
        "          and covre >= 20 mm",
        "              ^^^^^",
        '  Did you mean "cover"?',
    ]


@pytest.mark.parametrize(
    ("body", "words"),
    [
        ("rules: {r: {require: h >= 200}}", "a number without a unit, where a value in mm is needed"),
        ("rules: {r: {require: h + Rb > 0}}", "a value in MPa, where a value in mm"),
        ("rules: {r: {require: h}}", "where a condition is needed"),
        ("rules: {r: {require: h = b}}", 'Equality is written "=="'),
        ("rules: {r: {require: h >= }}", "ends too soon"),
        ("rules: {r: {require: h >= 2 furlongs}}", '"furlongs" is not a unit'),
        ("rules: {r: {require: type == baem}}", 'Did you mean "beam"?'),
        ("rules: {r: {require: As > 0}}", 'Add "for: bars"'),
        ("rules: {r: {require: l0_an > 0}}", "1.yaml, line 3"),
        ("rules: {r: {require: h ^ n > 0, for: bars}}", "constant exponent"),
        ("rules: {r: {require: 'true', level: must}}", '"level" cannot be "must"'),
        ("rules: {r: {require: 'true', covers: [M]}}", 'cannot cover "M"'),
        ("rules: {r: {requires: 'true'}}", 'Did you mean "require"?'),
        ("rules: {r: {replaces: sp63/10.3.9/bar_cont}}", 'Did you mean "sp63/10.3.9/bar_count"?'),
        ("quantities: {p: {formula: r + 1}, r: {formula: 2 * p}}", "circular definition: p → r → p"),
        ("quantities: {p: {unit: mm, formula: b * h}}", "a value in mm², where a value in mm"),
        ("quantities: {p: [{formula: '1'}, {formula: '2'}]}", '"p" is already defined'),
        ("quantities: {Rb: {replaces: true, unit: mm, formula: b}}", "must stay the same"),
        ("tables: {t: {keys: [h], rows: {1: 2}}}", '"h" is missing'),
        ("tables: {t: {keys: [exposure], rows: {indor: 2}}}", 'Did you mean "indoor"?'),
        ("tables: {t: {keys: [exposure], columns: [indoor, soil], rows: [1]}}", "does not match"),
        ("tables: {t: {keys: [exposure], rows: {indoor: .nan}}}", "is not a number"),
        ("title: Again", "duplicate key"),
        ("rules: {r: {require: '" + "-" * 100 + "1 > 0'}}", "levels deep"),
    ],
)
def test_fault(tmp_path, body, words):
    message = fault(tmp_path, body + "\n")
    assert words in message
    assert ", column " in message
    assert "^" in message


def test_a_long_chain_of_quantities_is_refused_and_does_not_overflow(tmp_path):
    chain = "".join(f"  q{n}: {{formula: q{n - 1} + 1}}\n" for n in range(1, 300))
    assert "operations deep" in fault(tmp_path, "quantities:\n  q0: {formula: '1'}\n" + chain)


@pytest.mark.parametrize(
    "body",
    [
        "rules: {{r: {{require: \"__import__('pathlib').Path('{path}').touch()\"}}}}",
        "rules: {{r: {{require: 'h.__class__ > 0'}}}}",
        "rules: {{r: {{require: 'eval(1) > 0'}}}}",
        "summary: !!python/object/apply:os.mkdir ['{path}']",
    ],
)
def test_a_clause_file_runs_no_python(tmp_path, body):
    assert "1.yaml, line 3" in fault(tmp_path, body.format(path=tmp_path / "ran") + "\n")
    assert not (tmp_path / "ran").exists()


def test_verify_reports_an_example_that_does_not_hold(tmp_path):
    body = "rules: {deep: {require: h >= 2 * b}}\nexamples:\n"
    body += "  - {given: {type: beam, b: 300, h: 500}, expect: {deep: pass}}\n"
    save(tmp_path / "1.yaml", HEAD + body)
    done = run("verify", tmp_path)
    assert done.exit_code == 1
    assert "line 5: deep: expected pass, but got fail 1.2" in done.stderr
    assert "warning" in done.stderr
    assert "no example that fails" in done.stderr
