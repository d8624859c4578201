"""`svod explain`: the traces of a member's results, written as a calculation note."""

from collections.abc import Iterator, Sequence

from svod.base.labels import citation, citation_in
from svod.base.program import Program
from svod.design.model import Design
from svod.evaluate.evaluator import Evaluator
from svod.evaluate.steps import Fact, Reference, Step, references
from svod.evaluate.trace import Trace, Tracer
from svod.files.problems import InputError, Place, Problem
from svod.language.figures import DIGITS, digits_to_tell_apart, write_utilisation
from svod.language.printing import write
from svod.language.text import Text, shorten, suggestion
from svod.language.tree import COMPARISONS, Node
from svod.language.units import NO_UNIT
from svod.report.auditing import findings_of, unmet_findings
from svod.report.model import Finding
from svod.report.page import Page
from svod.report.selection import names_check, names_clause
from svod.report.wording import COLOURS, LEVELS, STATUSES, member_name, method_name, provided_against_required
from svod.traceability.errata import errata_behind
from svod.traceability.writing import write_errata

_OPPOSITES = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}
_SECTIONS = {
    "field": Text("From the design", "Исходные данные"),
    "given": Text("Given, not derived", "Задано вместо расчёта по нормам"),
    "assumed": Text("Assumed", "Принято по умолчанию"),
    "missing": Text("Not told", "Не задано"),
}


def explain(design: Design, evaluator: Evaluator, member: str, clause: str, page: Page) -> str:
    """The results that are due; where none is, why not."""
    program = evaluator.program
    members = [one for one in design.members if one.id == member] or [
        one for one in design.members if one.mark == member
    ]
    evaluator = Evaluator(program, members)
    checks = [check for check in program.checks if names_check(clause, check)]
    unmet = [
        one
        for one in unmet_findings(evaluator)
        if clause == one.rule or names_clause(clause, one.clause, one.document.code)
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
    tracer = Tracer(evaluator)
    for finding in due or findings:
        applies = finding.status != "not_applicable"
        trace = tracer.trace(finding.check, finding.row, applies) if finding.check else None
        _Note(page, finding, program).write(trace)
        if trace and finding.check:
            errata = errata_behind(finding.check.rule, trace.steps(), program.base.evidence)
            write_errata(program.base, errata, page, 2)
    if not due and not findings:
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


class _Note:
    def __init__(self, page: Page, finding: Finding, program: Program) -> None:
        self.page, self.finding, self.lang, self.program = page, finding, page.lang, program

    def write(self, trace: Trace | None) -> None:
        page, finding, lang = self.page, self.finding, self.lang
        where = finding.position.write(lang)
        page.heading(f"{member_name(finding.member)}{f' ({where})' if where else ''}: {finding.title[lang]}")
        notes = [citation(finding.clause, finding.document)[lang], LEVELS[finding.level][lang]]
        if finding.check and (adopted := finding.check.adopted):
            notes.insert(1, Text("as in ", "по ")[lang] + citation(adopted.rule.clause, adopted.document)[lang])
        page.add("; ".join(notes + [method_name(finding.method, lang)] * bool(finding.method)))
        if trace:
            steps = [step for step in trace.steps() if not step.is_trivial]
            self._inputs(steps)
            self._working([step for step in steps if step.role in ("quantity", "table")])
            applies = finding.status != "not_applicable"
            self._facts(
                Text("Applies because", "Правило применяется")
                if applies
                else Text("Not due because", "Правило не применяется"),
                trace.due,
            )
            self._facts(Text("Limits of the rule", "Границы применения"), trace.within)
            self._requirement(trace.requirement)
        self._conclusion()

    def _section(self, heading: Text) -> None:
        self.page.add(heading, 2, bold=True)

    def _inputs(self, steps: Sequence[Step]) -> None:
        for role, heading in _SECTIONS.items():
            own = [step for step in steps if step.role == role and (step.written or role != "field")]
            own.sort(key=lambda step: (step.place.line, step.place.column) if step.place else (0, 0))
            if lines := list(dict.fromkeys(map(self._input, own))):
                self._section(heading)
                for line in lines:
                    self.page.add(line, 4)

    def _input(self, step: Step) -> str:
        lang, title = self.lang, step.title[self.lang].partition(":")[0].partition(";")[0] if step.title else ""
        if step.role == "missing" or step.figure is None:
            return f"{step.key}: {title}"
        source = f"{step.key}: {step.written}" if step.written else step.key
        if step.written and step.place and step.place.line:
            source += ", " + step.place.citation()[lang]
        if step.figure.kind.category == "number":
            return f"{step.label_at(step.where)[lang]} = {step.figure.write(lang)}, {title} ({source})"
        return f"{title}: {step.figure.write(lang)} ({source})"

    def _working(self, steps: Sequence[Step]) -> None:
        if steps:
            self._section(Text("Working", "Расчёт"))
        for number, step in enumerate(steps, 1):
            lang, label = self.lang, step.label_at(step.where)[self.lang]
            title = (step.title or step.label)[lang]
            value = step.figure.write(lang) if step.figure else ""
            heading = f"{number}. {title[:1].upper()}{title[1:]}"
            if step.formula is None:
                heading += f"{label.removeprefix(step.label[lang])}: {value}"
            self.page.add(f"{heading} [{self._source(step)}]", 4, hang=3)
            if step.formula:
                sides = [label] * (step.role != "table")
                sides += [write(step.formula, lang)] * (step.formula.op not in ("lookup", "number"))
                sides += [write(step.formula, lang, values=True)] * (step.formula.op != "number")
                self.page.add(" = ".join(dict.fromkeys([*sides, value])), 7)
            self._since(step.facts, 7)

    def _since(self, facts: Sequence[Fact], indent: int) -> None:
        if facts:
            self.page.add(Text("as ", "так как ")[self.lang] + "; ".join(self._lines(facts)), indent)

    def _source(self, step: Step) -> str:
        parts = [citation_in(step.clause, self.program)[self.lang]]
        parts += [Text("formula", "формула")[self.lang] + f" ({step.number})"] * bool(step.number)
        parts += [Text("table ", "табл. ")[self.lang] + step.table] * bool(step.table)
        return ", ".join(parts)

    def _facts(self, heading: Text, facts: Sequence[Fact]) -> None:
        if facts:
            self._section(heading)
            self.page.add("; ".join(self._lines(facts)), 4)

    def _lines(self, facts: Sequence[Fact]) -> Iterator[str]:
        return iter(dict.fromkeys(map(self._fact, facts)))

    def _fact(self, fact: Fact) -> str:
        """A statement that is true: a comparison that does not hold is turned round."""
        node, truth, lang = fact.node, fact.truth, self.lang
        if isinstance(node, Reference) and node.step.role == "out_of_scope" and node.step.title:
            return node.step.title[lang]
        if truth is None:
            return write(node, lang) + Text(" is not told", " не задано")[lang]
        if node.args and node.args[0].kind.category == "option" and node.op in ("==", "!=", "in"):
            return f"{write(node.args[0], lang)}: {write(node.args[0], lang, values=True)}"
        if node.op not in COMPARISONS:
            return f"{write(node, lang)}: {truth.write(lang)}"
        if truth.is_known and not truth.low:
            node = Node(_OPPOSITES[node.op], node.args)
        return self._comparison(node) + ("" if truth.is_known else f": {truth.write(lang)}")

    def _comparison(self, node: Node) -> str:
        figures = [reference.figure for reference in references(node) if reference.figure and reference.figure.is_known]
        digits = DIGITS
        if len(figures) == 2:
            digits = digits_to_tell_apart(*(figure.low / (figure.kind.unit or NO_UNIT).scale for figure in figures))
        return f"{write(node, self.lang)} ({write(node, self.lang, values=True, digits=digits)})"

    def _requirement(self, facts: Sequence[Fact]) -> None:
        if self.finding.check is None or self.finding.check.require.tree.op not in COMPARISONS or not facts:
            self._facts(Text("Requirement", "Требование"), facts)
            return
        self._section(Text("Requirement", "Требование"))
        self.page.add(write(facts[-1].node, self.lang), 4)
        self.page.add(write(facts[-1].node, self.lang, values=True), 4)
        self._since(facts[:-1], 4)

    def _conclusion(self) -> None:
        finding, lang = self.finding, self.lang
        parts = [provided_against_required(finding, lang), *(reason[lang] for reason in finding.reasons)]
        if finding.utilisation is not None:
            parts.append(
                Text("utilisation ", "коэффициент использования ")[lang] + write_utilisation(finding.utilisation, lang)
            )
        if finding.missing:
            parts.append(Text("add ", "задайте ")[lang] + ", ".join(finding.missing))
        detail = "; ".join(filter(None, parts))
        status = STATUSES[finding.status][lang].upper()
        self.page.add(f"{status}: {detail}" if detail else status, 2, colour=COLOURS.get(finding.status), bold=True)
