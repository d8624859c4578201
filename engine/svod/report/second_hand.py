"""Warnings for the results that values known only at second hand would change."""

from collections.abc import Iterator, Mapping, Sequence

import numpy as np

from svod.base.labels import citation
from svod.base.model import MEMBER, Document, Field, Quantity
from svod.base.program import Check, Program
from svod.design.model import Member
from svod.evaluate.evaluator import Evaluator
from svod.evaluate.verdicts import FAIL, PASS, judge
from svod.files.problems import Place, Problem
from svod.language.text import Text
from svod.report.results import Columns

_MOST_NAMED = 10
_WOULD = {FAIL: Text("would fail", "было бы нарушено"), PASS: Text("would pass", "было бы выполнено")}

# The condition that brings the values in, the rule, the status that it would get, and the member's id.
Reversal = tuple[Field, Check, int, str]


def reversals(found: Mapping[Check, Columns], evaluator: Evaluator) -> Iterator[Reversal]:
    """The mandatory results of this evaluator that would turn from a pass to a failure, or back."""
    for document in evaluator.program.editions:
        if condition := _condition_of(document, evaluator.program):
            supposed = evaluator.supposing(condition)
            if _matters(condition, evaluator, supposed):
                for check, columns in found.items():
                    if check.level == "mandatory" and len(columns.status):
                        yield from ((condition, check, *one) for one in _reversed(check, columns, supposed))


def _condition_of(document: Document, program: Program) -> Field | None:
    condition = program.values[f"{document.family}:{document.second_hand}"][MEMBER] if document.second_hand else None
    return condition if isinstance(condition, Field) else None


def _matters(condition: Field, evaluator: Evaluator, supposed: Evaluator) -> bool:
    """Most designs use none of the values, and are spared a second evaluation."""
    readers: set[Quantity] = {
        quantity
        for clause in evaluator.program.clauses
        for quantity in clause.quantities
        if clause.document is condition.clause.document
        if any(node.ref == condition.ref for node in quantity.formula.tree.walk())
    }
    return any(
        np.any(column.low != supposed.column(value, home).low)
        for (value, home), column in evaluator.worked_out(readers).items()
    )


def _reversed(check: Check, columns: Columns, supposed: Evaluator) -> Iterator[tuple[int, str]]:
    other = Columns.of(judge(check, supposed), supposed, everything=False)
    for now, then in ((PASS, FAIL), (FAIL, PASS)):
        # By member, since another load row may come to govern.
        members = np.intersect1d(columns.member[columns.status == now], other.member[other.status == then])
        failing = columns if then == FAIL else other
        for index in np.setdiff1d(members, failing.member[failing.status == FAIL]).tolist():
            yield then, supposed.frame.members[index].id


def warnings_of(found: Sequence[Reversal], checks: Sequence[Check], design: Sequence[Member]) -> Iterator[Problem]:
    """In the order of the rules and of the design, whichever chunk finished first."""
    order = {member.id: number for number, member in enumerate(design)} if found else {}
    grouped: dict[tuple[Field, Check, int], list[str]] = {}
    for condition, check, status, member in sorted(found, key=lambda one: (checks.index(one[1]), order[one[3]])):
        grouped.setdefault((condition, check, status), []).append(member)
    for (condition, check, status), members in grouped.items():
        named, more = ", ".join(members[:_MOST_NAMED]), len(members) - _MOST_NAMED
        who = Text(f"{named} and {more} more", f"{named} и ещё {more}") if more > 0 else Text.same(named)
        cited, values = citation(check.clause, check.document), condition.title or Text.same(condition.key)
        message = Text(
            f"{who.en}: {cited.en} ({check.title.en}) {_WOULD[status].en} with the {values.en}",
            f"{who.ru}: {cited.ru} ({check.title.ru}) {_WOULD[status].ru}, если принять {values.ru}",
        )
        hint = Text(
            f"Look them up in the amended text, then set {condition.key} to true or false.",
            f"Сверьте их с текстом изменения и задайте {condition.key}: true или false.",
        )
        yield Problem(Place(), message, hint)
