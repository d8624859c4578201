"""The shipped clauses: their examples hold, and they are complete in both languages."""

import re
from collections import defaultdict

import yaml

from helpers import ROOT
from svod.base.model import VOCABULARY
from svod.evaluate.examples import verify
from svod.language.parser import parse


def all_clauses(base):
    return [clause for document in base.documents.values() for clause in document.clauses]


def test_every_example_holds_and_every_rule_has_its_examples(base):
    found = verify(base, base.documents.values())
    assert [problem.render() for problem in found.failures] == []
    assert [problem.render() for _, problem in found.gaps] == []
    assert found.examples == sum(len(clause.examples) for clause in all_clauses(base)) > 0


def test_every_example_shows_its_working(base):
    assert [
        example.place for clause in all_clauses(base) for example in clause.examples if not example.working.en
    ] == []


def test_every_title_and_summary_is_in_both_languages(base):
    for clause in all_clauses(base):
        named = [*clause.fields, *clause.quantities, *clause.tables, *clause.reasons, *clause.rules]
        texts = [clause.title, clause.summary, *(item.title for item in named if item.title)]
        texts += [item.message for item in (*clause.refusals, *clause.demands, *clause.unchecked)]
        for text in texts:
            assert re.search("[a-z]{2}", text.en), (clause.number, text)
            assert re.search("[а-я]{2}", text.ru), (clause.number, text)


def test_every_clause_with_rules_has_a_topic(base):
    assert [c.number for c in all_clauses(base) if c.rules and not c.topics and c.document.code != VOCABULARY] == []


def written_formulas(node):
    for key, value in node.items() if isinstance(node, dict) else enumerate(node) if isinstance(node, list) else ():
        if key in ("formula", "require") and isinstance(value, str):
            yield value
        elif key == "functions":
            yield from value.values()
        elif key != "examples":
            yield from written_formulas(value)


def shape(node, names):
    """Alike for formulas that differ only in their names."""
    if node.op == "name":
        return names.setdefault(node.name, len(names))
    return node.op, node.name, *(shape(argument, names) for argument in node.args)


def test_no_formula_is_written_twice():
    """Shorter ones coincide by chance: a sum of two shares, a hypotenuse."""
    found = defaultdict(list)
    for path in (ROOT / "clauses").rglob("*.yaml"):
        for text in set(written_formulas(yaml.load(path.read_bytes(), yaml.CBaseLoader))):
            for node in parse(text).walk():
                if sum(part.op in ("+", "-", "*", "/", "^") for part in node.walk()) >= 6:
                    found[shape(node, {})].append(f"{path.name}: {text[slice(*node.span)]}")
    assert [twins for twins in found.values() if len(twins) > 1] == []
