"""`svod explain`: the traces of a member's results, written as a calculation note."""

from svod.base.program import Program
from svod.design.model import Design
from svod.evaluate.evaluator import Evaluator
from svod.evaluate.trace import Trace, Tracer
from svod.files.problems import InputError, Place, Problem
from svod.language.text import Text, shorten, suggestion
from svod.report.auditing import findings_of, unmet_findings
from svod.report.derivation import authority, conclusion, derive, plain
from svod.report.model import Finding
from svod.report.page import Page
from svod.report.selection import names_check, names_clause
from svod.report.wording import COLOURS, member_name
from svod.traceability.errata import errata_behind
from svod.traceability.writing import write_errata


def explain(design: Design, evaluator: Evaluator, member: str, clause: str, page: Page) -> str:
    """The results that are due; where none is, why not. Without a clause, those that do not pass."""
    program = evaluator.program
    members = [one for one in design.members if one.id == member] or [
        one for one in design.members if one.mark == member
    ]
    evaluator = Evaluator(program, members)
    checks = [check for check in program.checks if not clause or names_check(clause, check)]
    unmet = [
        one
        for one in unmet_findings(evaluator)
        if clause in ("", one.rule) or names_clause(clause, one.clause, one.document.code)
    ]
    problems = []
    if not members:
        message = Text(f'there is no member "{shorten(member)}"', f"нет элемента «{shorten(member)}»")
        problems.append(Problem(Place(design.file), message, suggestion(member, [one.id for one in design.members])))
    if not checks and not unmet:
        message = Text(f'no rule is stated in "{shorten(clause)}"', f"в «{shorten(clause)}» нет правил")
        numbers = dict.fromkeys(check.clause.number for check in program.checks)
        problems.append(
            Problem(
                Place(),
                message,
                Text(f"Rules are in: {', '.join(numbers)}.", f"Правила есть в пунктах: {', '.join(numbers)}."),
            )
        )
    if problems:
        raise InputError(problems)

    findings = [finding for check in checks for finding in findings_of(check, evaluator, everything=True)]
    due = [finding for finding in findings if finding.status != "not_applicable"] + unmet
    if not clause:
        findings = due = [finding for finding in due if finding.status != "pass"]
        checks = [finding.check for finding in due if finding.check]
    tracer = Tracer(evaluator)
    for finding in due or findings:
        applies = finding.status != "not_applicable"
        trace = tracer.trace(finding.check, finding.row, applies) if finding.check else None
        _write(finding, trace, program, page)
        if trace and finding.check:
            errata = errata_behind(finding.check.rule, trace.steps(), program.base.evidence)
            write_errata(program.base, errata, page, 2)
    if not due and not clause:
        page.add(
            Text(
                "Nothing fails or is undecided. Name a clause to see its working.",
                "Нарушенных и нерешённых проверок нет. Чтобы увидеть расчёт, укажите пункт.",
            )
        )
    elif not due and not findings:
        page.add(
            Text(
                "Nothing to check: the member lists no such load or detail.",
                "Проверять нечего: у элемента нет таких усилий или деталей.",
            )
        )
    for document in dict.fromkeys(check.document for check in checks):
        if document.notice:
            page.gap()
            page.add(document.notice)
    return page.text()


def _write(finding: Finding, trace: Trace | None, program: Program, page: Page) -> None:
    lang, where = page.lang, finding.position.write(page.lang)
    page.heading(f"{member_name(finding.member)}{f' ({where})' if where else ''}: {finding.title[lang]}")
    page.add(authority(finding, lang))
    for passage in derive(finding, trace, program, lang) if trace else ():
        page.add(passage.heading, 2, bold=True)
        for line in passage.lines:
            words = plain(line.parts, lang) + f" [{line.source}]" * bool(line.source)
            page.add(words, 7 if line.role == "under" else 4, hang=3 if line.role == "step" else 2)
    page.add(conclusion(finding, lang), 2, colour=COLOURS.get(finding.status), bold=True)
