"""A sheet for each of the worst members: what the design says, drawings, results, and the derivations that matter."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from svod.base.model import MEMBER, Base, Field
from svod.design.model import Member, Row
from svod.design.schema import Schema, schema_of
from svod.evaluate.evaluator import Evaluator
from svod.evaluate.levers import levers_of
from svod.evaluate.trace import Trace, Tracer
from svod.evaluate.verdicts import STATUSES
from svod.language.figures import Figure
from svod.language.text import Text, capitalised
from svod.report.canvas import Canvas
from svod.report.derivation import Line, Passage, derive
from svod.report.diagrams import draw_interactions, draw_temperatures
from svod.report.field_names import brief_title
from svod.report.gauge import Gauge
from svod.report.model import Audit, Finding
from svod.report.overview import topics_of
from svod.report.section_drawing import draw_section
from svod.tables.headings import LONG
from svod.traceability.errata import errata_behind
from svod.traceability.writing import ERRATA, erratum_lines

MOST_SHEETS = 60
MOST_DERIVATIONS = 200
_MOST_LOADS = 6


@dataclass
class Entry:
    finding: Finding
    topics: tuple[str, ...]
    derivation: list[Passage] = field(default_factory=list)


@dataclass
class Sheet:
    # Its member's place in the design.
    number: int
    # The title and the value of each field that the file gives it.
    inputs: list[tuple[str, str]]
    # The same for its first load rows.
    loads: list[tuple[str, str]]
    # Failures first.
    entries: list[Entry] = field(default_factory=list)
    drawings: list[Canvas] = field(default_factory=list)
    offending: set[str] = field(default_factory=set)


def sheets_of(audit: Audit, worst_first: Sequence[int], lang: str) -> tuple[list[Sheet], int]:
    """Also how many derivations of failures and governing checks there was no room for."""
    numbers = list(worst_first if audit.full else worst_first[:MOST_SHEETS])
    if not audit.results:
        return [], 0
    program = audit.results[0].evaluator.program
    evaluator, schema = Evaluator(program, [audit.members[number] for number in numbers]), schema_of(program.base)
    sheets = [
        Sheet(number, list(_inputs(member, schema, lang)), list(_loads(member, schema, lang)))
        for number, member in zip(numbers, evaluator.frame.members, strict=True)
    ]
    _add_entries(audit, sheets, evaluator)
    wanted = [(sheet, entry) for sheet in sheets for entry in _worth_deriving(sheet.entries, audit.full)]
    wanted.sort(key=lambda pair: pair[1].finding.status != "fail")
    derived, tracer = wanted if audit.full else wanted[:MOST_DERIVATIONS], Tracer(evaluator)
    for sheet, entry in derived:
        if check := (finding := entry.finding).check:
            trace = tracer.trace(check, finding.row, finding.status != "not_applicable")
            entry.derivation = [*derive(finding, trace, program, lang), *_errata(finding, trace, program.base, lang)]
            if finding.status == "fail":
                remedies = audit.cures.found.get(finding.identity)
                likely = remedies or levers_of(trace, schema, evaluator.frame, check.chain, finding.row)
                sheet.offending.update(one.field.key for one in likely[:1])
    gauges = [Gauge(evaluator, number) for number in range(len(sheets))]
    interactions = draw_interactions(gauges, lang)
    for sheet, gauge in zip(sheets, gauges, strict=True):
        drawn = (
            draw_section(gauge, sheet.offending, lang),
            interactions.get(gauge.number),
            draw_temperatures(gauge, lang),
        )
        sheet.drawings = [canvas for canvas in drawn if canvas]
    return sheets, len(wanted) - len(derived)


def _inputs(member: Member, schema: Schema, lang: str) -> Iterator[tuple[str, str]]:
    own = member.own
    for key in sorted(own.written, key=lambda key: key in own.inherited):
        if declared := schema.keys[MEMBER].get(key):
            is_symbol = len(key) <= 2 or not key.islower()
            suffix = f" ({key})" * (lang == "en" or is_symbol)
            yield capitalised(brief_title(declared, lang)) + suffix, _shown(own, declared, lang)


def _loads(member: Member, schema: Schema, lang: str) -> Iterator[tuple[str, str]]:
    for entity in (one for one in schema.lists.values() if one.role == "load"):
        # Each row is there once for each duration.
        copies = len(schema.named[entity.name, entity.repeat].kind.options)
        rows, title = member.rows.get(entity.name, ())[::copies], capitalised(entity.title[lang])
        for row in rows[:_MOST_LOADS]:
            yield f"{title} {row.name or row.number}", "; ".join(_forces(row, schema.keys[entity.name], lang))
        if len(rows) > _MOST_LOADS:
            yield Text("Load rows in all", "Всего сочетаний")[lang], str(len(rows))


def _shown(row: Row, declared: Field, lang: str) -> str:
    value = None if declared.notation else row.values.get(declared.name)
    return row.written[declared.key] if value is None else Figure(value, value, declared.kind).write(lang)


def _forces(row: Row, fields: Mapping[str, Field], lang: str) -> Iterator[str]:
    """As they were checked: in our units, axes and signs."""
    for key, declared in fields.items():
        if declared.name in row.values:
            name = key.replace(LONG, " дл") if lang == "ru" else key
            yield f"{name} = " * (declared.kind.category != "option") + _shown(row, declared, lang)


def _add_entries(audit: Audit, sheets: Sequence[Sheet], evaluator: Evaluator) -> None:
    """Each finding's row becomes that of the evaluator of just these members."""
    local = {sheet.number: place for place, sheet in enumerate(sheets)}
    for rule in audit.results:
        own, starts = rule.take(np.isin(rule.columns.member, list(local))), evaluator.frame.starts(rule.chain)
        for finding, number, offset in zip(own, own.columns.member.tolist(), own.columns.offset.tolist(), strict=True):
            moved = replace(finding, row=int(starts[local[number]]) + offset)
            sheets[local[number]].entries.append(Entry(moved, topics_of(rule)))
    for sheet in sheets:
        sheet.entries.sort(key=lambda entry: _severity(entry.finding), reverse=True)


def _severity(finding: Finding) -> tuple[int, bool, float]:
    return STATUSES.index(finding.status), finding.level == "mandatory", finding.utilisation or 0


def _worth_deriving(entries: Sequence[Entry], full: bool) -> Iterator[Entry]:
    """Failures, and in each broad topic the mandatory pass that is nearest to its limit."""
    governed = set()
    for entry in entries:
        finding = entry.finding
        governs = finding.status == "pass" and finding.level == "mandatory" and finding.utilisation is not None
        if full or finding.status == "fail" or (governs and entry.topics[0] not in governed):
            yield entry
        if governs or (finding.status == "fail" and finding.level == "mandatory"):
            governed.add(entry.topics[0])


def _errata(finding: Finding, trace: Trace, base: Base, lang: str) -> list[Passage]:
    """A sign that only our copy lost is nothing to a reviewer, who has the printed text."""
    behind = errata_behind(finding.check.rule, trace.steps(), base.evidence) if finding.check else []
    errata = [one for one in behind if one.kind != "extraction" or one.inferred]
    lines = [
        Line((words,), "under" if number else "plain")
        for erratum in errata
        for number, words in enumerate(erratum_lines(base, erratum, lang))
    ]
    return [Passage(ERRATA[lang], tuple(lines))] if lines else []
