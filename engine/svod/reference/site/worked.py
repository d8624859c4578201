"""A clause's worked example: one of its own examples, as the engine derives it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from markupsafe import Markup

from svod.base.labels import citation
from svod.base.model import Clause, Example, Value
from svod.base.program import Check
from svod.design.schema import schema_of
from svod.evaluate.examples import ExampleRun, Trial
from svod.evaluate.expectations import Expectation
from svod.evaluate.steps import Fact, Reference, Step, references
from svod.evaluate.trace import Trace, Tracer
from svod.files.yaml_tree import Items, Pairs, Scalar, Tree, is_empty
from svod.language.figures import write_utilisation
from svod.language.mathml import equation, typeset, typeset_figure, typeset_symbol
from svod.language.text import Text
from svod.language.tree import COMPARISONS, Node
from svod.reference.catalogue import Catalogue, capitalised
from svod.reference.site.sheet import Content, Sheet
from svod.report.auditing import findings_of
from svod.report.results import Finding
from svod.report.wording import STATUSES, provided_against_required

# Every rule of a batch is judged for all of its members, and every batch works out the shared quantities anew.
_BATCH = 25
_MOST_RESULTS = 3
_UNDECIDED = ("not_applicable", "no_data", "out_of_scope", "unknown", "raised", "quiet")


@dataclass(frozen=True)
class Worked:
    example: Example
    # A clause without rules shows its quantities, which have no finding.
    results: list[tuple[Trace, Finding | None]]


def work_examples(catalogue: Catalogue) -> dict[Clause, Worked]:
    schema, worked = schema_of(catalogue.base), {}
    for code, program in catalogue.programs.items():
        clauses = [clause for clause in catalogue.base.documents[code].clauses if clause.examples]
        for start in range(0, len(clauses), _BATCH):
            trials = [Trial(clause.number, _best_example(clause), clause) for clause in clauses[start : start + _BATCH]]
            run = ExampleRun(program, schema, trials)
            tracer = Tracer(run.evaluator)
            for trial in run.trials:
                tracer.only = trial.clause
                decided = [
                    one for one in run.expectations if one.place == trial.example.place and _is_decided(one.expected)
                ]
                results = [result for one in _chosen(decided) for result in _traced(one, tracer)]
                if trial.clause and results:
                    worked[trial.clause] = Worked(trial.example, results)
    return worked


def _is_decided(expected: str) -> bool:
    return expected.partition(" ")[0] not in _UNDECIDED


def _best_example(clause: Clause) -> Example:
    """The first that decides a rule, or else a value: files open with the ordinary case."""
    return min(
        clause.examples,
        key=lambda one: (
            not any(map(_is_decided, one.expect.values())),
            not any(map(_is_decided, one.values.values())),
        ),
    )


def _chosen(expectations: Sequence[Expectation]) -> list[Expectation]:
    distinct = {one.subject: one for one in reversed(expectations)}
    ordered = [one for one in expectations if distinct[one.subject] is one]
    return ([one for one in ordered if isinstance(one.subject, Check)] or ordered)[:_MOST_RESULTS]


def _traced(expectation: Expectation, tracer: Tracer) -> Iterator[tuple[Trace, Finding | None]]:
    subject = expectation.subject
    if isinstance(subject, Check):
        findings = [one for one in findings_of(subject, tracer.evaluator, False) if one.row in expectation.rows]
        if findings:
            finding = max(findings, key=lambda one: (one.status == "fail", one.status == "pass", one.utilisation or 0))
            yield tracer.trace(subject, finding.row), finding
    elif isinstance(subject, Value):
        yield tracer.trace_value(subject, expectation.chain, expectation.rows[0]), None


def write_member(sheet: Sheet, member: Pairs) -> Markup:
    return sheet.tag("p", sheet.tag("code", _flow(member)[1:-1], style="member"))


def _flow(tree: Tree) -> str:
    if isinstance(tree, Pairs):
        return f"{{{', '.join(f'{key}: {_flow(value)}' for key, value in tree.values.items() if not is_empty(value))}}}"
    if isinstance(tree, Items):
        return f"[{', '.join(map(_flow, tree.items))}]"
    return tree.text if isinstance(tree, Scalar) else ""


def write_worked(sheet: Sheet, clause: Clause, worked: Worked, catalogue: Catalogue) -> None:
    """This clause's steps are worked in full. Those of other clauses give their value and a link."""
    sheet.heading(Text("Worked example", "Пример расчёта"), "example")
    sheet.add(write_member(sheet, worked.example.given))
    seen: set[str] = set()
    for trace, finding in worked.results:
        steps = [step for step in trace.steps() if not step.is_trivial and step.figure]
        own = [step for step in steps if step.clause is clause and step.role in ("quantity", "table")]
        wanted = {one.step for fact in trace.requirement for one in references(fact.node)}
        wanted |= {used for step in own for used in step.uses()}
        lines = [
            _borrowed(sheet, step, catalogue) for step in steps if step in wanted and step not in own and _adds(step)
        ]
        lines = [line for line in dict.fromkeys([*lines, *(_step(sheet, one) for one in own)]) if line not in seen]
        seen |= set(lines)
        sheet.add(
            _caption(sheet, finding) if finding else None,
            sheet.items(lines) if lines else None,
            _conclusion(sheet, trace, finding) if finding else None,
            style="worked",
        )


def _adds(step: Step) -> bool:
    """An option that the member states is already said where a step rests on it."""
    return step.role != "field" or bool(step.figure and step.figure.kind.category == "number")


def _caption(sheet: Sheet, finding: Finding) -> Markup:
    where = finding.position.write(sheet.lang)
    return sheet.tag("p", sheet.tag("b", finding.title), f" ({where})" if where else None)


def _sides(step: Step, lang: str, formula: Node | None) -> Markup:
    assert step.figure
    value = typeset_figure(step.figure, lang)
    if step.figure.kind.category != "number":
        return Markup(f"{typeset_symbol(step.label_at(step.where)[lang])}: {value}")
    sides = [typeset_symbol(step.label_at(step.where)[lang])] * (step.role != "table" or formula is None)
    if formula and formula.op != "number":
        sides += [typeset(formula, lang)] * (formula.op != "lookup") + [typeset(formula, lang, values=True)]
    return Markup(equation([*sides, value]))


def _title(step: Step) -> Text | None:
    is_number = step.figure and step.figure.kind.category == "number"
    return (
        Text(*(words.partition(":")[0] for words in (step.title.en, step.title.ru)))
        if step.title and is_number
        else None
    )


def _borrowed(sheet: Sheet, step: Step, catalogue: Catalogue) -> Markup:
    source: Content = sheet.link(catalogue.pages[step.clause], citation(step.clause))
    if step.role in ("field", "given", "assumed", "missing"):
        source = {"assumed": Text("assumed", "принято по умолчанию"), "missing": Text("not told", "не задано")}.get(
            step.role
        )
    notes = sheet.join([_title(step), source], "; ")
    return sheet.join([_sides(step, sheet.lang, None), notes and sheet.tag("span", notes, style="aside")], " ")


def _step(sheet: Sheet, step: Step) -> Markup:
    title = _title(step)
    caption = sheet.join([title and capitalised(title), step.number and f"({step.number})"], " ")
    return sheet.join([sheet.note(caption), _sides(step, sheet.lang, step.formula), _since(sheet, step.facts)])


def _since(sheet: Sheet, facts: Sequence[Fact]) -> Markup:
    lines = dict.fromkeys(_fact(fact, sheet.lang) for fact in facts)
    return sheet.note(Text("Here ", "Здесь "), sheet.join(lines, "; ")) if facts else Markup()


def _fact(fact: Fact, lang: str) -> Markup:
    node = fact.node
    if fact.truth is None:
        return Markup(typeset(node, lang) + Text(" is not told", " не задано")[lang])
    if node.args and node.args[0].kind.category == "option" and isinstance(node.args[0], Reference):
        return Markup(f"{typeset(node.args[0], lang)}: {typeset(node.args[0], lang, values=True)}")
    return Markup(f"{typeset(node, lang)}: {typeset_figure(fact.truth, lang)}")


def _conclusion(sheet: Sheet, trace: Trace, finding: Finding) -> Markup:
    lang, facts = sheet.lang, trace.requirement
    if finding.check and finding.check.require.tree.op in COMPARISONS and facts:
        shown = [sheet.tag("p", Markup(typeset(facts[-1].node, lang, values=values))) for values in (False, True)]
        shown.append(_since(sheet, facts[:-1]))
    else:
        shown = [_since(sheet, facts)]
    outcome = [provided_against_required(finding, lang)]
    if finding.utilisation is not None:
        outcome.append(
            Text("utilisation ", "коэффициент использования ")[lang] + write_utilisation(finding.utilisation, lang)
        )
    verdict = sheet.tag("p", sheet.badge(finding.status, STATUSES[finding.status]), " ", sheet.join(outcome, "; "))
    return sheet.join([*shown, verdict])
