"""A quantity declared `for` another entity cannot see the load row, and takes the member's duration instead."""

from functools import cache

import pytest

from svod.base.homes import Homes, inside
from svod.base.model import MEMBER, Field
from svod.base.program import choose_documents, program_for
from svod.files.problems import Place


@pytest.mark.parametrize("edition", ["sp63-2012", "sp63-2018"])
def test_a_rule_on_a_row_never_reads_the_members_duration(base, edition):
    program = program_for(base, tuple(choose_documents(base, [edition, "sp27-2011", "guide"], Place())))
    homes, durations = Homes(program), program.values["design:duration"]

    def paths(node, chain):
        """Chains of names that end at the member's duration."""
        found = [*through(homes.find(node.ref, chain), chain)] if node.op == "name" else []
        inner = inside(chain, node.ref) if node.op == "over" else chain
        return found + [path for argument in node.args for path in paths(argument, inner)]

    @cache
    def through(value, chain):
        if value is durations[MEMBER]:
            return [(value.name,)]
        formula = value.default or value.derived if isinstance(value, Field) else value.formula
        return [(value.name, *path) for path in (paths(formula.tree, homes.home(value, chain)) if formula else [])[:1]]

    checks = [check for check in program.checks if durations.keys() & set(check.chain)]
    assert len(checks) > 100
    found = {
        check.rule.id: path for check in checks for one in check.formulas() for path in paths(one.tree, check.chain)
    }
    assert found == {}
