"""A trace as the lines of a calculation note. The terminal, HTML and Word each set the same lines in their own way."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from svod.base.labels import citation, citation_in
from svod.base.program import Program
from svod.evaluate.steps import Fact, Reference, Step, references
from svod.evaluate.trace import Trace
from svod.language.figures import DIGITS, digits_to_tell_apart
from svod.language.printing import write
from svod.language.text import Text, capitalised, short_title
from svod.language.tree import COMPARISONS, OPPOSITES, Node
from svod.language.units import NO_UNIT
from svod.report.model import Finding
from svod.report.wording import LEVELS, STATUSES, method_name, provided_against_required, ratio

_INPUTS = {
    "field": Text("From the design", "Исходные данные"),
    "given": Text("Given, not derived", "Задано вместо расчёта по нормам"),
    "assumed": Text("Assumed", "Принято по умолчанию"),
    "missing": Text("Not told", "Не задано"),
}
_REQUIREMENT = Text("Requirement", "Требование")


@dataclass(frozen=True, slots=True)
class Math:
    """A tree with its symbols, or with their values."""

    node: Node
    values: bool = False
    digits: int = DIGITS

    def write(self, lang: str) -> str:
        return write(self.node, lang, values=self.values, digits=self.digits)


@dataclass(frozen=True, slots=True)
class Equation:
    sides: tuple[Math, ...]

    def write(self, lang: str) -> str:
        return " = ".join(side.write(lang) for side in self.sides)


Part = str | Math | Equation


@dataclass(frozen=True, slots=True)
class Line:
    parts: tuple[Part, ...]
    # `plain`; `step`, which heads a step of the working; or `under`, which belongs to that step.
    role: str = "plain"
    # Of a step: the clause, formula and table.
    source: str = ""


@dataclass(frozen=True, slots=True)
class Passage:
    heading: str
    lines: tuple[Line, ...]


def plain(parts: Sequence[Part], lang: str) -> str:
    return "".join(part if isinstance(part, str) else part.write(lang) for part in parts)


def authority(finding: Finding, lang: str) -> str:
    """Where the rule is stated, how binding it is, and its method."""
    notes = [citation(finding.clause, finding.document)[lang], LEVELS[finding.level][lang]]
    if finding.check and (adopted := finding.check.adopted):
        notes.insert(1, Text("as in ", "по ")[lang] + citation(adopted.rule.clause, adopted.document)[lang])
    return "; ".join(notes + [method_name(finding.method, lang)] * bool(finding.method))


def outcome(finding: Finding, lang: str) -> list[str]:
    """The two sides, or why it is undecided."""
    parts = [provided_against_required(finding, lang), *(reason[lang] for reason in finding.reasons)]
    if finding.missing:
        parts.append(Text("add ", "задайте ")[lang] + finding.names.write(finding.missing, lang))
    return list(filter(None, parts))


def conclusion(finding: Finding, lang: str) -> str:
    parts = outcome(finding, lang)
    if finding.utilisation is not None:
        parts.append(Text("utilisation ", "коэффициент использования ")[lang] + ratio(finding.utilisation, lang))
    status = STATUSES[finding.status][lang].upper()
    return f"{status}: {'; '.join(parts)}" if parts else status


def derive(finding: Finding, trace: Trace, program: Program, lang: str) -> list[Passage]:
    passages = _Deriver(program, lang).passages(finding, trace)
    return [Passage(heading[lang], tuple(lines)) for heading, lines in passages if lines]


@dataclass(frozen=True)
class _Deriver:
    program: Program
    lang: str

    def passages(self, finding: Finding, trace: Trace) -> Iterator[tuple[Text, list[Line]]]:
        steps = [step for step in trace.steps() if not step.is_trivial]
        for role, heading in _INPUTS.items():
            own = [step for step in steps if step.role == role and (step.written or role != "field")]
            own.sort(key=lambda step: (step.place.line, step.place.column) if step.place else (0, 0))
            yield heading, [Line(parts) for parts in self._distinct(list(map(self._input, own)))]
        worked = [step for step in steps if step.role in ("quantity", "table")]
        yield Text("Working", "Расчёт"), [line for pair in enumerate(worked, 1) for line in self._working(*pair)]
        if finding.status == "not_applicable":
            yield Text("Not due because", "Правило не применяется"), self._facts(trace.due)
        else:
            yield Text("Applies because", "Правило применяется"), self._facts(trace.due)
        yield Text("Limits of the rule", "Границы применения"), self._facts(trace.within)
        facts = trace.requirement
        if finding.check and finding.check.require.tree.op in COMPARISONS and facts:
            last = facts[-1].node
            numbers = Math(last, values=True, digits=_digits(last))
            yield _REQUIREMENT, [Line((Math(last),)), Line((numbers,)), *self._since(facts[:-1], "plain")]
        else:
            yield _REQUIREMENT, self._facts(facts)

    def _distinct(self, phrases: Sequence[tuple[Part, ...]]) -> list[tuple[Part, ...]]:
        return list({plain(parts, self.lang): parts for parts in phrases}.values())

    def _input(self, step: Step) -> tuple[Part, ...]:
        lang, title = self.lang, short_title(step.title, self.lang)
        if step.role == "missing" or step.figure is None:
            return (f"{step.key}: {title}",)
        source = f"{step.key}: {step.written}" if step.written else step.key
        if step.written and step.place and step.place.sheet is not None and lang == "ru":
            source = f"«{step.written}»"
        if step.written and step.place and step.place.line:
            source += ", " + step.place.citation()[lang]
        if step.figure.kind.category == "number":
            itself = Reference.to(step, step.where)
            return Equation((Math(itself), Math(itself, values=True))), f", {title} ({source})"
        return (f"{title}: {step.figure.write(lang)} ({source})",)

    def _working(self, number: int, step: Step) -> Iterator[Line]:
        lang, itself = self.lang, Reference.to(step, step.where)
        heading = f"{number}. {capitalised((step.title or step.label)[lang])}"
        if step.formula is None:
            value = step.figure.write(lang) if step.figure else ""
            heading += f"{itself.label[lang].removeprefix(step.label[lang])}: {value}"
        yield Line((heading,), "step", self._source(step))
        if step.formula:
            sides = [Math(itself)] * (step.role != "table")
            sides += [Math(step.formula)] * (step.formula.op not in ("lookup", "number"))
            sides += [Math(step.formula, values=True)] * (step.formula.op != "number")
            sides.append(Math(itself, values=True))
            yield Line((Equation(tuple({side.write(lang): side for side in sides}.values())),), "under")
        yield from self._since(step.facts, "under")

    def _source(self, step: Step) -> str:
        parts = [citation_in(step.clause, self.program)[self.lang]]
        parts += [Text("formula", "формула")[self.lang] + f" ({step.number})"] * bool(step.number)
        parts += [Text("table ", "табл. ")[self.lang] + step.table] * bool(step.table)
        return ", ".join(parts)

    def _since(self, facts: Sequence[Fact], role: str) -> list[Line]:
        return [Line((Text("as ", "так как ")[self.lang], *line.parts), role) for line in self._facts(facts)]

    def _facts(self, facts: Sequence[Fact]) -> list[Line]:
        phrases = self._distinct(list(map(self._fact, facts)))
        return [Line(tuple(part for phrase in phrases for part in ("; ", *phrase))[1:])] if facts else []

    def _fact(self, fact: Fact) -> tuple[Part, ...]:
        """A statement that is true: a comparison that does not hold is turned round."""
        node, truth, lang = fact.node, fact.truth, self.lang
        if isinstance(node, Reference) and node.step.role == "out_of_scope" and node.step.title:
            return (node.step.title[lang],)
        if truth is None:
            return (write(node, lang) + Text(" is not told", " не задано")[lang],)
        if node.args and node.args[0].kind.category == "option" and node.op in ("==", "!=", "in"):
            return Math(node.args[0]), ": ", Math(node.args[0], values=True)
        if node.op not in COMPARISONS:
            return Math(node), f": {truth.write(lang)}"
        if truth.is_known and not truth.low:
            node = Node(OPPOSITES[node.op], node.args)
        doubt = "" if truth.is_known else f": {truth.write(lang)}"
        return Math(node), " (", Math(node, values=True, digits=_digits(node)), f"){doubt}"


def _digits(comparison: Node) -> int:
    """Enough that two values which differ never read as equal."""
    figures = [one.figure for one in references(comparison) if one.figure and one.figure.is_known]
    values = [figure.low / (figure.kind.unit or NO_UNIT).scale for figure in figures]
    values += [side.value / (side.kind.unit or NO_UNIT).scale for side in comparison.args if side.op == "number"]
    return digits_to_tell_apart(*values) if len(values) == 2 else DIGITS
