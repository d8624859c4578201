"""A design and the clause base to an audit."""

from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path

import numpy as np

from svod.base.model import Base, Condition, Document
from svod.base.program import Check, Program, choose_documents, program_for
from svod.design.model import Design, ReadProgress
from svod.design.reader import read_design
from svod.evaluate.chunks import Progress, in_chunks
from svod.evaluate.column import Array, distinct
from svod.evaluate.evaluator import Evaluator
from svod.evaluate.refusals import contradictions
from svod.evaluate.verdicts import judge, rows_where, unmet_demands
from svod.files.problems import InputError, Place, Problem
from svod.language.text import Text
from svod.memory import collector_paused
from svod.report.deviations import match_acceptances, unmatched
from svod.report.field_names import FieldNames
from svod.report.model import Audit, Finding, Provenance, Unchecked
from svod.report.results import Columns, RuleResults
from svod.report.second_hand import Reversal, reversals, warnings_of
from svod.report.selection import select
from svod.traceability.checklist import manual_checks
from svod.version import VERSION


def prepare(
    source: Path | Mapping[str, object],
    base: Base,
    codes: Sequence[str],
    progress: ReadProgress | None = None,
    edition: Document | None = None,
) -> tuple[Design, Evaluator]:
    """Reads the design under its codes, or raises every problem that it has. `edition` replaces its standard's."""
    with collector_paused():
        design = read_design(source, base, progress)
    try:
        chosen = choose_documents(base, codes or design.codes, Place() if codes else design.codes_place)
    except InputError as error:
        design.problems += error.problems
        chosen = choose_documents(base, (), Place())
    if edition:
        chosen = list(({document.family: document for document in chosen} | {edition.family: edition}).values())
    program = program_for(base, tuple(chosen))
    evaluator = Evaluator(program, design.members)
    # Each document was checked with the default ones; a firm's may still form a cycle with another of them.
    if sum(not (one.builtin and one.default) for one in chosen) > 1 and (faults := evaluator.homes.problems()):
        raise InputError(faults)
    if problems := [*design.problems, *contradictions(evaluator)]:
        raise InputError(problems)
    return design, evaluator


def audit(
    design: Design,
    evaluator: Evaluator,
    only: Sequence[str] = (),
    everything: bool = False,
    progress: Progress | None = None,
) -> Audit:
    """With `everything`, the rules that are not due are listed too."""
    program = evaluator.program
    selection = select(only, program, design)
    if selection.member_names:
        evaluator = Evaluator(program, [member for member in design.members if selection.has_member(member)])
    members = evaluator.frame.members
    checks = list(filter(selection.has_check, program.checks))

    doubtful: list[Reversal] = []

    def examine(part: Evaluator) -> tuple[dict[Check | Condition, Columns], list[Array]]:
        judged = {check: Columns.of(judge(check, part), part, everything) for check in checks}
        doubtful.extend([*reversals(judged, part)])
        found: dict[Check | Condition, Columns] = dict(judged.items())
        found |= {demand: Columns.of(outcome, part, everything=False) for demand, outcome in unmet_demands(part)}
        return found, [part.frame.map(family.chain, ())[rows_where(family, part)] for family in program.unchecked]

    chunks = list(in_chunks(evaluator, examine, progress))
    results = []
    sources: list[Check | Condition] = [
        *checks,
        *(one for one in program.demands if selection.has_demand(one, program)),
    ]
    for source in sources:
        parts = [(its, found.pop(source)) for its, (found, _) in chunks if source in found]
        if parts := [(its, part) for its, part in parts if len(part.status)]:
            results.append(RuleResults(source, evaluator, Columns.joined(parts)))
    unchecked, ids = [], np.array([member.id for member in members], object)
    for number, family in enumerate(program.unchecked):
        concerned = distinct(its[rows[number]] for its, (_, rows) in chunks)
        if len(concerned):
            unchecked.append(Unchecked(family, tuple(ids[concerned]), FieldNames.of(evaluator, family.chain)))
    deviations = tuple(match_acceptances(design.accepted, members, results))
    stale = [unmatched(one.acceptance, bool(only)) for one in deviations if not one.findings]
    return Audit(
        project=design.project,
        documents=tuple(program.chosen),
        members=tuple(members),
        results=tuple(results),
        unchecked=tuple(unchecked),
        warnings=(*design.warnings, *_replacements(program), *stale, *warnings_of(doubtful, checks, members)),
        only=selection.words,
        manual=tuple(manual_checks(evaluator)),
        provenance=Provenance(VERSION, design.digest, program.base.digest),
        notes=tuple(design.notes),
        deviations=deviations,
    )


def findings_of(check: Check, evaluator: Evaluator, everything: bool) -> Iterator[Finding]:
    return iter(RuleResults(check, evaluator, Columns.of(judge(check, evaluator), evaluator, everything)))


def unmet_findings(evaluator: Evaluator) -> Iterator[Finding]:
    for demand, outcome in unmet_demands(evaluator):
        yield from RuleResults(demand, evaluator, Columns.of(outcome, evaluator, everything=False))


def _replacements(program: Program) -> Iterator[Problem]:
    for document, name in program.replaced_by_others():
        message = Text(
            f'{document.name.en} replaces "{name}" of the standards', f"{document.name.ru} заменяет «{name}» из норм"
        )
        yield Problem(Place(), message)
