"""Our own parsers give a result or a located error for any text. Set SVOD_FUZZ to try more than the few quick cases."""

import os
import random

import pytest

from svod.design.members import MemberReader
from svod.design.schema import schema_of
from svod.files.problems import InputError
from svod.files.yaml_tree import from_python, parse_yaml
from svod.language.checker import Names, Signature, check
from svod.language.codegen import generate
from svod.language.parser import parse
from svod.language.tree import CONDITION, NUMBER, FormulaError
from svod.tables.headings import Vocabulary

ROUNDS = int(os.environ.get("SVOD_FUZZ", "400"))
ODD = [
    *"0123456789+-*/^()[]{},.:@%'\"\\#&!<>= \t\n",
    "²",
    "٣",
    "İ",
    "ß",
    "\x00",
    "\u200b",
    "\xa0",
    "1e999",
    "0" * 40,
    "e5",
    "x0",
]
FORMULAS = [
    "if x > 2 and not y in (1, 2) then max(x, y ^ 2) >= 1 else sqrt(x * 1 mm2) <= 3.5 mm",
    "interpolate(x, 1 -> 2 %, 3 -> 4 %) < -y / (x - 1) or any(x > 0 for bars if y == 1)",
]
VALUES = {
    "bottom": ["2d25+1d18/2(2Ø25) А500С", "3ф20 ГОСТ 34028-2016"],
    "stirrups": ["2⌀8 шаг 200 А240 сварные", "d6@400x400 mm"],
    "to_support": ["2d20"],
    "concrete": ["В25 Bt2,4 W6 F₁150 D2400"],
    "steel": ["Вр500", "Ас500С"],
    "fire": ["REI 120"],
    "h": ["1 200,5 мм", "6e-1 m"],
    "Rb": ["148 кгс/см2"],
    "elements": ["1-4, 17/2"],
    "exposure": ["в грунте"],
}
LAYERS = ["d12@200+d16@400/d10 ш.150 A400", "d10@0.1 m"]
HEADINGS = ["Защитный слой, мм", "M (тс·м)", "h, m", "My\n(т*м)", "Класс бетона"]
FILES = ["a: &a {b: [1, 'x'], <<: {c: !!str 2}}\nd: *a\ne: >-\n  f\n"]


def mutations(samples, rounds=ROUNDS):
    draw = random.Random(" ".join(samples))
    for _ in range(rounds):
        text = draw.choice(samples)
        for _ in range(draw.randint(1, 3)):
            start, end = sorted(draw.randint(0, len(text)) for _ in range(2))
            end = draw.choice([start, start + 1, end])
            text = text[:start] + draw.choice(["", draw.choice(ODD), text[start:end] * 3, text[end:]]) + text[end:]
        yield text


def test_formulas():
    names = Names({name: Signature(name, NUMBER) for name in "xy"}, {}, {}, {}, {}, ("bars",))
    for text in mutations(FORMULAS):
        try:
            tree = parse(text)
            check(tree, CONDITION, names)
        except FormulaError as error:
            assert 0 <= error.span[0] <= len(text), text  # noqa: PT017
        else:
            generate(tree)


@pytest.mark.parametrize("key", [*VALUES, "bottom_x"])
def test_values_and_notation(base, key):
    problems = []
    reader = MemberReader(schema_of(base), from_python({}, problems), False, problems)
    for text in mutations(VALUES.get(key, LAYERS)):
        before, kind = len(problems), "beam" if key in VALUES else "slab"
        member = reader.read(from_python({"id": "m", "type": kind, key: text}, problems), 1)
        assert {(problem.member, problem.field) for problem in problems[before:]} == (set() if member else {("m", key)})


def test_table_headings(base):
    headings = Vocabulary(schema_of(base)).members
    for text in mutations(HEADINGS):
        heading = headings.read(" ".join(text.split()))
        assert heading is None or heading.key in headings.keys


def test_yaml():
    for text in mutations(FILES):
        try:
            assert parse_yaml(text, "file", []).place.file == "file"
        except InputError as error:
            assert all(problem.place.line for problem in error.problems), text  # noqa: PT017
