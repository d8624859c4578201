"""One design under two editions: the results that differ, and what makes them differ."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from svod.base.labels import label_of, table_label
from svod.base.model import Base, Clause, Document, Quantity
from svod.base.program import as_codes, choose_documents
from svod.design.model import Design
from svod.evaluate.evaluator import Evaluator
from svod.evaluate.steps import Step
from svod.evaluate.trace import Tracer
from svod.files.problems import InputError, Place, Problem
from svod.language.figures import Figure
from svod.language.text import Text
from svod.report.auditing import audit, prepare
from svod.report.model import Audit, Finding

# Utilisations closer than this differ only by the solvers' tolerance.
_SAME = 1e-6


@dataclass(frozen=True, slots=True)
class Cause:
    """A clause of one edition alone: its rule, or with a label, one of its values."""

    clause: Clause
    label: Text | None = None
    figures: tuple[Figure | None, Figure | None] = (None, None)


@dataclass(frozen=True, slots=True)
class Difference:
    # None under the edition by which no such check is due.
    findings: tuple[Finding | None, Finding | None]
    # The later of those that exist.
    subject: Finding
    causes: tuple[Cause, ...]

    @property
    def changes_status(self) -> bool:
        return _standing(self.findings[0]) != _standing(self.findings[1])


@dataclass(frozen=True)
class Comparison:
    editions: tuple[Document, Document]
    audits: tuple[Audit, Audit]
    differences: tuple[Difference, ...]
    same: int


class _Side:
    def __init__(self, design: Design, evaluator: Evaluator) -> None:
        self.program, self.audit, self._tracer = evaluator.program, audit(design, evaluator), Tracer(evaluator)

    def steps(self, finding: Finding | None) -> list[Step]:
        return self._tracer.trace(finding.check, finding.row).steps() if finding and finding.check else []


_Sides = tuple[_Side, _Side]
_Findings = tuple[Finding | None, Finding | None]


def compare(source: Path | Mapping[str, object], base: Base, codes: Sequence[str]) -> Comparison:
    """The design's other codes stay selected on both sides."""
    editions = _editions(base, codes)
    first, second = (_Side(*prepare(source, base, (), edition=edition)) for edition in editions)
    paired: dict[tuple[object, ...], list[Finding | None]] = {}
    for number, side in enumerate((first, second)):
        for finding in side.audit.findings:
            rule = second.program.successor(first.program.successor(finding.rule))
            identity = (finding.member.id, rule, finding.position.group, finding.position.detail)
            paired.setdefault(identity, [None, None])[number] = finding
    order = {member.id: number for number, member in enumerate(first.audit.members)}
    differences = [
        Difference((one, other), subject, _all_causes((first, second), (one, other)))
        for one, other in paired.values()
        if _differ(one, other) and (subject := other or one)
    ]
    differences.sort(key=lambda difference: order[difference.subject.member.id])
    return Comparison(editions, (first.audit, second.audit), tuple(differences), len(paired) - len(differences))


def _editions(base: Base, codes: Sequence[str]) -> tuple[Document, Document]:
    for code in codes:
        choose_documents(base, [code], Place())
    named = [base.documents[code] for code in as_codes(base, codes)]
    if len(named) != 2 or named[0] is named[1] or named[0].family != named[1].family:
        later = next(document for document in base.documents.values() if document.extends)
        example = f"--codes {later.extends},{later.code}"
        message = Text("name two editions of one standard", "укажите две редакции одного документа")
        hint = Text(f"For example: {example}.", f"Например: {example}.")
        raise InputError([Problem(Place(), message, hint, field="--codes")])
    return named[0], named[1]


def _standing(finding: Finding | None) -> tuple[str, ...]:
    """The level of a rule that is met is no news."""
    if finding is None:
        return ()
    return (finding.status,) if finding.status == "pass" else (finding.status, finding.level)


def _differ(one: Finding | None, other: Finding | None) -> bool:
    if not (one and other) or _standing(one) != _standing(other):
        return True
    if one.utilisation is None or other.utilisation is None:
        return one.utilisation != other.utilisation
    return not math.isclose(one.utilisation, other.utilisation, rel_tol=_SAME)


def _identity(step: Step) -> tuple[object, ...]:
    return step.value.ref if step.value else step.label, *step.where


def _all_causes(sides: _Sides, findings: _Findings) -> tuple[Cause, ...]:
    steps = [side.steps(finding) for side, finding in zip(sides, findings, strict=True)]
    return tuple(dict.fromkeys(list(_causes(sides, findings, steps)) or _untraced_causes(sides, findings, steps)))


def _untraced_causes(sides: _Sides, findings: _Findings, steps: Sequence[list[Step]]) -> Iterator[Cause]:
    """What a trace does not show: a rule that the other edition displaces, or a replaced condition that it inlines."""
    for side, other, finding, used in zip(sides, sides[::-1], findings, steps, strict=True):
        if not (finding and finding.check):
            continue
        rule = finding.check.rule.id
        for check in other.program.checks:
            if rule in check.rule.instead_of and check.rule.clause.document not in side.program.editions:
                yield Cause(check.rule.clause)
        formulas = [finding.check.require, *(step.value.formula for step in used if isinstance(step.value, Quantity))]
        names = (node.ref for formula in formulas for node in formula.tree.walk() if node.kind.category == "condition")
        for value in (value for name in names for value in side.program.values.get(name, {}).values()):
            if isinstance(value, Quantity) and value.replaces and value.clause.document not in other.program.editions:
                yield Cause(value.clause, label_of(value))


def _causes(sides: _Sides, findings: _Findings, steps: Sequence[list[Step]]) -> Iterator[Cause]:
    for number, (side, finding) in enumerate(zip(sides, findings, strict=True)):
        other = sides[1 - number]
        own = {document for document in side.program.editions if document not in other.program.editions}
        check = finding.check if finding else None
        while check:
            if check.rule.clause.document in own:
                yield Cause(check.rule.clause)
            elif check.rule.clause.document in other.program.editions and not other.program.number_of(
                check.rule.clause
            ):
                yield Cause(check.rule.clause, Text("withdrawn", "исключён"))
            check = check.adopted
        # A replaced value comes after the one that it replaces, and so is the one kept.
        theirs = {_identity(step): step.figure for step in steps[1 - number]}
        for step in steps[number]:
            if step.clause.document in own and step.role == "quantity":
                figures = (step.figure, theirs.get(_identity(step)))
                if figures[0] != figures[1] and (figures[1] or step.formula):
                    yield Cause(step.clause, step.label, (figures[number], figures[1 - number]))
            # An edition reprints a whole table, and most of its cells are as they were.
            unchanged = step.figure is not None and step.figure == theirs.get(_identity(step))
            for node in step.formula.walk() if step.formula and not unchanged else ():
                if node.op == "lookup" and (table := side.program.tables[node.ref]).clause.document in own:
                    yield Cause(table.clause, table_label(table))
