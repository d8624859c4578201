"""Worked examples: a member, what its source prints, and what we get."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal, InvalidOperation
from pathlib import Path

from svod.base.model import Base, Example
from svod.base.program import Program, choose_documents
from svod.base.schema import Section
from svod.design.schema import schema_of
from svod.evaluate.examples import ExampleRun, Trial
from svod.files.problems import Place, Problem
from svod.files.yaml_tree import Pairs
from svod.language.text import Text
from svod.report.page import Page
from svod.traceability.folders import files_of
from svod.traceability.reading import NO_TEXT, listed, opened

# Authors round as they go, so a smaller difference needs no reason.
_ROUNDING = Decimal("0.005")


@dataclass(frozen=True, slots=True)
class Comparison:
    """Of a quantity's value, or of a rule's status and utilisation."""

    subject: str
    is_rule: bool
    printed: str
    ours: str
    reason: Text | None


@dataclass(frozen=True, slots=True)
class Case:
    name: str
    place: Place
    title: Text
    source: Text
    codes: tuple[str, ...]
    member: Pairs
    comparisons: tuple[Comparison, ...]
    # What the source does not tell and we supplied, and how our values were worked out.
    note: Text | None
    # Nobody has published it: a model worked its expected values out from the standard.
    model_computed: bool

    @property
    def origin(self) -> Text:
        """What to call the values that ours are compared with."""
        return Text("model-computed", "расчёт модели") if self.model_computed else Text("published", "в источнике")

    def trial(self) -> Trial:
        expect = {one.subject: one.ours for one in self.comparisons if one.is_rule}
        values = {one.subject: one.ours for one in self.comparisons if not one.is_rule}
        return Trial(self.name, Example(self.place, self.member, expect, values, NO_TEXT))


def read_cases(files: Mapping[Path, bytes] | None = None) -> list[Case]:
    """Those of the given files, or else the shipped ones."""
    with opened(files_of("cases") if files is None else files) as sections:
        return [case for section in sections.values() for case in _cases(section)]


def by_program(cases: Sequence[Case], base: Base) -> Iterator[tuple[Program, list[Case]]]:
    """The cases that share their codes, and so can be the members of one design."""
    for codes in dict.fromkeys(case.codes for case in cases):
        own = [case for case in cases if case.codes == codes]
        yield Program(base, [one for one in choose_documents(base, codes, own[0].place) if one.builtin]), own


def differs(printed: str, ours: str) -> bool:
    """By more than the last printed figure and the rounding on the way explain. A status may come before the number."""
    for theirs, mine in zip(printed.split(), ours.split(), strict=False):
        try:
            number = Decimal(theirs)
            slack = max(Decimal(10) ** int(number.as_tuple().exponent) / 2, abs(number) * _ROUNDING)
            if abs(number - Decimal(mine)) > slack:
                return True
        except (InvalidOperation, ValueError):
            if theirs != mine:
                return True
    return False


def _cases(file: Section) -> Iterator[Case]:
    source, codes, common = file.text("source"), file.words("codes"), file.section("member").pairs
    cases, model_computed = file.section("cases"), file.flag("model_computed")
    for name in cases.pairs.values:
        entry = cases.section(name)
        own, reason = entry.section("member").pairs, entry.text("reason")
        entry.get("compare", required=True)
        entry.get("codes", required=not codes)
        comparisons: dict[str, Comparison] = {}
        for item in listed(entry, "compare"):
            comparison = _comparison(item, reason)
            if comparisons.setdefault(comparison.subject, comparison) is not comparison:
                item.source.fault(item.place, Text("this is already compared", "это уже сравнивается выше"))
        yield Case(
            name=name,
            place=entry.place,
            title=entry.text("title", required=True) or NO_TEXT,
            source=entry.text("source", required=source is None) or source or NO_TEXT,
            codes=entry.words("codes") or codes,
            member=Pairs(entry.place, common.values | own.values, common.keys | own.keys),
            comparisons=tuple(comparisons.values()),
            note=entry.text("note"),
            model_computed=entry.flag("model_computed") or model_computed,
        )
        entry.close()


def _comparison(item: Section, common_reason: Text | None) -> Comparison:
    rule = item.word("rule")
    subject = rule or item.word("quantity", required=True)
    printed, ours = item.word("printed", required=True), item.word("ours", required=True)
    reason = item.text("reason") or (common_reason if differs(printed, ours) else None)
    if not reason and differs(printed, ours):
        message = Text(
            f'{printed} differs from {ours}: give the "reason"', f"{printed} и {ours} расходятся: нужен «reason»"
        )
        item.source.fault(item.place, message)
    return Comparison(subject, bool(rule), printed, ours, reason)


def failures_of(cases: Sequence[Case], base: Base) -> list[Problem]:
    """Where the engine does not give the value that a case calls ours."""
    schema = schema_of(base)
    runs = (ExampleRun(program, schema, [case.trial() for case in own]) for program, own in by_program(cases, base))
    return [failure for run in runs for failure in run.failures()]


def write_cases(cases: Sequence[Case], page: Page) -> None:
    lang = page.lang
    for case in cases:
        page.heading(f"{case.title[lang]} ({case.name})")
        page.add(case.source, 2)
        reasons = list(dict.fromkeys(one.reason for one in case.comparisons if one.reason))
        rows = [["", case.origin[lang], Text("ours", "у нас")[lang], ""]]
        for one in case.comparisons:
            rows.append(
                [one.subject, one.printed, one.ours, f"({reasons.index(one.reason) + 1})" if one.reason else ""]
            )
        page.table(rows, 2, right=True)
        for number, reason in enumerate(reasons, 1):
            page.add(f"({number}) {reason[lang]}", 2, hang=4)
        if case.note:
            page.add(case.note, 2, hang=0)
