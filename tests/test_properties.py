"""Seeded properties of the whole engine."""

import math
import operator
import random

import numpy as np
import pytest
import sympy
from hypothesis import given
from hypothesis import strategies as st

import svod
from helpers import worst
from members import random_members
from svod.evaluate.chunks import in_chunks
from svod.evaluate.column import Column, exact
from svod.evaluate.generated import function_of
from svod.evaluate.steps import Reference
from svod.evaluate.trace import Tracer
from svod.language.checker import Names, Signature, check
from svod.language.codegen import generate
from svod.language.lowering import lower
from svod.language.parser import parse
from svod.language.tree import NUMBER
from svod.report.auditing import audit, prepare

REMOVABLE = "b h bf hf span l0 concrete steel exposure cover a row_gap "
REMOVABLE += "bottom top bars stirrups bottom_x bottom_y top_x top_y vertical horizontal"


def checked(members):
    return svod.check({"codes": ["sp63-2012"], "members": members}).results


def by_rule(results):
    rules = {}
    for result in results:
        rules.setdefault((result.member, result.rule), []).append(result)
    return rules


@pytest.fixture(scope="module")
def members():
    return random_members(150, seed=1)


@pytest.fixture(scope="module")
def complete(members):
    return checked(members)


@pytest.mark.parametrize("field", REMOVABLE.split())
def test_removing_a_field_never_turns_a_fail_into_a_pass(members, complete, field):
    reduced = [{key: value for key, value in member.items() if key != field} for member in members if field in member]
    after, names = by_rule(checked(reduced)), {member["id"] for member in reduced}
    failures = [key for key, results in by_rule(complete).items() if key[0] in names and worst(results) == "fail"]
    assert failures
    assert [key for key in failures if worst(after.get(key, [])) == "pass"] == []


def test_a_members_results_do_not_depend_on_its_order_or_company(members, complete):
    shuffled = random.Random(2).sample(members, len(members))
    assert by_rule(checked(shuffled)) == by_rule(complete)
    for member in members[:20]:
        assert list(checked([member])) == [result for result in complete if result.member == member["id"]]


def test_a_status_agrees_with_its_utilisation_and_its_missing_fields(members):
    generator = random.Random(3)
    patchy = [
        {key: value for key, value in member.items() if key in ("id", "type") or generator.random() < 0.85}
        for member in members
    ]
    found = checked(patchy)
    assert {result.status for result in found} == {"pass", "fail", "no_data", "out_of_scope"}
    for result in found:
        assert result.utilisation is None or (result.utilisation > 1) == (result.status == "fail"), result
        assert bool(result.missing) == (result.status == "no_data") or result.status == "out_of_scope", result


OPERATIONS = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "^": operator.pow,
    "neg": operator.neg,
}
FUNCTIONS = {
    "min": min,
    "max": max,
    "abs": abs,
    "sqrt": math.sqrt,
    "ln": math.log,
    "exp": math.exp,
    "sin": math.sin,
    "cos": math.cos,
}
FUNCTIONS |= {"floor": lambda x: math.floor(x + 1e-9), "ceil": lambda x: math.ceil(x - 1e-9)}


def by_hand(node):
    """A trace's formula worked from the numbers that it shows; NaN at an unknown, a table or a method."""
    if isinstance(node, Reference):
        return node.figure.low if node.figure.is_known else math.nan
    args = [by_hand(argument) for argument in node.args]
    if node.op == "number":
        return node.value if node.name != "—" else math.nan
    if any(map(math.isnan, args)) or (node.op == "/" and not args[1]):
        return math.nan
    if node.op == "interpolate":
        return np.interp(args[0], args[1::2], args[2::2])
    function = FUNCTIONS.get(node.name) if node.op == "call" else OPERATIONS.get(node.op)
    return function(*args) if function else math.nan


def test_the_numbers_of_a_trace_are_the_evaluators(base, members):
    design, evaluator = prepare({"members": members[:40]}, base, ["sp63-2012"])
    tracer, compared = Tracer(evaluator), 0
    for finding in audit(design, evaluator).findings:
        if finding.check is None:
            continue
        trace = tracer.trace(finding.check, finding.row)
        worked = [step for step in trace.steps() if step.formula and step.figure.kind.category == "number"]
        pairs = [(step.formula, step.figure) for step in worked if step.figure.is_known]
        if finding.comparison:
            pairs += zip(trace.requirement[-1].node.args, finding.comparison[::2], strict=True)
        for formula, figure in pairs:
            if not math.isnan(value := by_hand(formula)):
                assert value == pytest.approx(figure.low, rel=1e-9, abs=1e-9), finding.rule
                compared += 1
    assert compared > 3000


def formulas():
    """Text whose every operation has a value for any positive x, y and z."""
    leaves = st.sampled_from(["x", "y", "z", "2", "0.37", "pi"])
    shapes = [
        "({} + {})",
        "({} - {})",
        "({} * {})",
        "({} / (1 + abs({})))",
        "min({}, {})",
        "max({}, {})",
        "-{}",
        "sqrt(abs({}))",
    ]
    shapes += ["({})^2", "ln(1 + abs({}))", "sin({})", "(if x > y and not y >= z or z < 1 then {} else {})"]
    return st.recursive(
        leaves, lambda inner: st.builds(str.format, st.sampled_from(shapes), inner, inner), max_leaves=8
    )


def compiled(text):
    tree = parse(text)
    check(tree, NUMBER, Names({name: Signature(name, NUMBER) for name in "xyz"}, {}, {}, {}, {}, ()))
    generate(tree)
    return tree


def run(node, columns):
    with np.errstate(all="ignore"):
        return function_of(node.code)(lambda index: run(node.slots[index], columns)) if node.code else columns[node.ref]


def by_sympy(node, values):
    if node.op == "name":
        return sympy.Float(values[node.ref])
    lowered = lower(node)
    return lowered.expression.xreplace(
        {symbol: by_sympy(part, values) for symbol, part in lowered.slots.items()}
    ).doit()


NUMBERS = st.integers(1, 60).map(lambda eighths: eighths / 8)


@given(formulas(), st.lists(st.tuples(NUMBERS, NUMBERS, NUMBERS), min_size=1, max_size=3))
def test_generated_code_agrees_with_sympy(text, rows):
    tree = compiled(text)
    found = run(tree, dict(zip("xyz", map(exact, np.array(rows).T), strict=True)))
    expected = [float(by_sympy(tree, dict(zip("xyz", row, strict=True)))) for row in rows]
    assert np.broadcast_to(found.low, len(rows)) == pytest.approx(expected, rel=1e-9, abs=1e-9)


@given(formulas(), st.lists(NUMBERS, min_size=9, max_size=9))
def test_a_range_holds_every_value_that_its_inputs_could_give(text, numbers):
    tree, triples = compiled(text), np.sort(np.reshape(numbers, (3, 3)))
    value = run(tree, {name: exact(middle) for name, (_, middle, _) in zip("xyz", triples, strict=True)}).low
    bounds = run(tree, {name: Column(low, high) for name, (low, _, high) in zip("xyz", triples, strict=True)})
    assert bounds.low - 1e-9 <= value <= bounds.high + 1e-9


def test_results_do_not_depend_on_the_chunks_or_the_cores(base, members, monkeypatch):
    design = {"codes": ["sp63-2012"], "members": members[:40]}
    whole = svod.check(design).results
    for threads, rows, least in ((1, 150, 2), (3, 60, 4)):
        monkeypatch.setattr("svod.evaluate.chunks.CHUNK_ROWS", rows)
        monkeypatch.setattr("os.cpu_count", lambda count=threads: count)
        assert len(list(in_chunks(prepare(design, base, ())[1], id))) >= least
        assert svod.check(design).results == whole
