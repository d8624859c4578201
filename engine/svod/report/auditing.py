"""A design and the clause base to an audit."""

import math
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path

from svod.base.model import Base
from svod.base.program import Check, Program, choose_documents
from svod.design.model import Design
from svod.design.reader import read_design
from svod.evaluate.column import ASSUMED, GIVEN, MISSING, OUT_OF_SCOPE
from svod.evaluate.evaluator import Evaluator
from svod.evaluate.naming import position_of, reason_for
from svod.evaluate.refusals import contradictions
from svod.evaluate.verdicts import NOT_APPLICABLE, STATUSES, Outcome, judge, rows_where, unmet_demands
from svod.files.problems import InputError, Place, Problem
from svod.language.figures import Figure
from svod.language.text import Text
from svod.report.model import Audit, Finding, Unchecked
from svod.report.selection import Selection, select


def prepare(source: Path | Mapping[str, object], base: Base, codes: Sequence[str]) -> tuple[Design, Evaluator]:
    """Reads the design under its codes, or raises every problem that it has."""
    design = read_design(source, base)
    try:
        chosen = choose_documents(base, codes or design.codes, Place() if codes else design.codes_place)
    except InputError as error:
        design.problems += error.problems
        chosen = choose_documents(base, (), Place())
    program = Program(base, chosen)
    evaluator = Evaluator(program, design.members)
    # Each document was checked by itself; two overlays may still form a cycle between them.
    if len(chosen) > 1 and (faults := evaluator.homes.problems()):
        raise InputError(faults)
    if problems := [*design.problems, *contradictions(evaluator)]:
        raise InputError(problems)
    return design, evaluator


def audit(design: Design, evaluator: Evaluator, only: Sequence[str] = (), everything: bool = False) -> Audit:
    """With `everything`, the rules that are not due are listed too."""
    program = evaluator.program
    selection = select(only, program, design)
    if selection.member_names:
        evaluator = Evaluator(program, [member for member in design.members if selection.has_member(member)])
    members = evaluator.frame.members
    findings = [
        finding
        for check in filter(selection.has_check, program.checks)
        for finding in findings_of(check, evaluator, everything)
    ]
    findings += unmet_findings(evaluator, selection)
    # Members stay in the file's order, but those that share a mark come together.
    first = {member.mark or member.id: number for number, member in reversed(list(enumerate(members)))}
    order = {member.id: (first[member.mark or member.id], number) for number, member in enumerate(members)}
    findings.sort(key=lambda finding: order[finding.member.id])
    return Audit(
        project=design.project,
        documents=tuple(program.chosen),
        members=tuple(members),
        findings=tuple(findings),
        unchecked=tuple(_unchecked(evaluator)),
        warnings=(*design.warnings, *_replacements(program)),
        only=selection.words,
    )


def findings_of(check: Check, evaluator: Evaluator, everything: bool) -> Iterator[Finding]:
    outcome = judge(check, evaluator)
    rows = outcome.rows if everything else outcome.rows[outcome.status[outcome.rows] != NOT_APPLICABLE]
    for row in rows.tolist():
        utilisation = float(outcome.utilisation[row])
        yield Finding(
            member=evaluator.frame.member_at(check.chain, row),
            document=check.document,
            clause=check.rule.clause,
            rule=check.rule.id,
            title=check.title,
            level=check.level,
            status=STATUSES[outcome.status[row]],
            position=position_of(evaluator, check.chain, row),
            utilisation=None if math.isnan(utilisation) else utilisation,
            comparison=_comparison(check, outcome, row),
            method=check.method,
            missing=outcome.marks_at(row, MISSING),
            assumed=outcome.marks_at(row, ASSUMED),
            given=outcome.marks_at(row, GIVEN),
            reasons=tuple(reason_for(mark, evaluator.program) for mark in outcome.marks_at(row, OUT_OF_SCOPE)),
            check=check,
            row=row,
        )


def _comparison(check: Check, outcome: Outcome, row: int) -> tuple[Figure, str, Figure] | None:
    left, right, tree = float(outcome.left[row]), float(outcome.right[row]), check.require.tree
    if not (math.isfinite(left) and math.isfinite(right)):
        return None
    kind = next(
        (side.kind for side in tree.args if side.op in ("name", "number") and side.kind.unit), tree.args[0].kind
    )
    return Figure(left, left, kind), tree.op, Figure(right, right, kind)


def unmet_findings(evaluator: Evaluator, selection: Selection | None = None) -> Iterator[Finding]:
    for demand, outcome in unmet_demands(evaluator):
        clause = demand.clause
        for row in outcome.rows.tolist() if not selection or selection.has_demand(demand, evaluator.program) else ():
            yield Finding(
                member=evaluator.frame.member_at(demand.chain, row),
                document=clause.document,
                clause=clause,
                rule=f"{clause.document.family}/{clause.number}/{demand.name}",
                title=clause.title,
                level="mandatory",
                status="out_of_scope",
                position=position_of(evaluator, demand.chain, row),
                reasons=(demand.message,),
            )


def _unchecked(evaluator: Evaluator) -> Iterator[Unchecked]:
    for family in evaluator.program.unchecked:
        rows = rows_where(family, evaluator).tolist()
        if members := dict.fromkeys(evaluator.frame.member_at(family.chain, row).id for row in rows):
            yield Unchecked(family, tuple(members))


def _replacements(program: Program) -> Iterator[Problem]:
    for document, name in program.replaced_by_others():
        message = Text(
            f'{document.name.en} replaces "{name}" of the standards', f"{document.name.ru} заменяет «{name}» из норм"
        )
        yield Problem(Place(), message)
