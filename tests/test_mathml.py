"""Formulas as MathML."""

import re
from xml.etree import ElementTree

import pytest

from svod.base.labels import labelled
from svod.base.program import Program
from svod.language.figures import Figure
from svod.language.mathml import typeset, typeset_symbol
from svod.language.printing import Labelled
from svod.language.text import LANGUAGES, Text
from svod.language.tree import Kind, Node
from svod.language.units import parse_unit


def parsed(markup):
    return ElementTree.fromstring(f"<p>{markup.replace('<wbr>', '')}</p>")


def text(element):
    return "".join(element.itertext())


def name(symbol, value=1.0, unit=""):
    kind = Kind("number", parse_unit(unit))
    return Labelled("name", kind=kind, label=Text.same(symbol), figure=Figure(value, value, kind))


@pytest.mark.parametrize(
    ("symbol", "parts"), [("R_bt,0", ["R", "bt,0"]), ("A'_s", ["Aʹ", "s"]), ("μ_s,min", ["μ", "s,min"])]
)
def test_a_symbol_has_its_index_below(symbol, parts):
    assert list(map(text, parsed(typeset_symbol(symbol)).find("math/msub"))) == parts


def test_a_label_that_is_no_symbol_stays_text():
    assert typeset_symbol("<b>x</b> y") == "&lt;b&gt;x&lt;/b&gt; y"


def test_brackets_stay_where_they_change_the_meaning():
    a, b, c = map(name, "abc")
    difference = Node("-", (b, c))
    assert text(parsed(typeset(Node("-", (a, difference)), "en"))) == "a−(b−c)"
    assert text(parsed(typeset(Node("*", (difference, a)), "en"))) == "(b−c)·a"
    assert list(map(text, parsed(typeset(Node("/", (a, difference)), "en")).find("math/mfrac"))) == ["a", "b−c"]
    power = parsed(typeset(Node("^", (Node("/", (a, b)), c)), "en")).find("math/msup")
    assert list(map(text, power)) == ["(ab)", "c"]


def test_values_take_the_place_of_symbols():
    square = Node("^", (name("d", 12.5, "mm"), Node("number", name="2")))
    tree = Node("*", (name("k", -2), square))
    assert text(parsed(typeset(tree, "ru", values=True))) == "(−2)·(12,5мм)2"
    assert text(parsed(typeset(tree, "ru"))) == "k·d2"


def test_every_formula_of_the_base_is_well_formed_and_keeps_its_numbers(base):
    for document in base.documents.values():
        program = Program(base, [document])
        trees = [quantity.formula.tree for clause in document.clauses for quantity in clause.quantities]
        for tree in trees + [formula.tree for check in program.checks for formula in check.formulas()]:
            numbers = {node.name for node in tree.walk() if node.op == "number"}
            en, ru = (parsed(typeset(labelled(tree, program), lang)) for lang in LANGUAGES)
            assert numbers <= {number.text for number in en.iter("mn")}
            assert not any(re.search(r"\d\.\d", number.text) for number in ru.iter("mn"))
            for tag in ("mfrac", "msup", "msub"):
                assert all(len(element) == 2 for element in en.iter(tag))
