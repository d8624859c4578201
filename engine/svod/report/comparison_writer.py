"""A comparison of editions as terminal text and as JSON."""

import json
from dataclasses import replace
from itertools import groupby

from svod.base.labels import citation
from svod.language.text import Text
from svod.report.comparison import Cause, Comparison, Difference
from svod.report.json_writer import finding_data
from svod.report.model import Finding
from svod.report.page import Page
from svod.report.wording import COLOURS, LEVELS, STATUSES, VERDICTS, member_name

_HEADINGS = {
    True: Text("Results that change", "Изменившиеся результаты"),
    False: Text("Only the utilisation changes", "Изменился только коэффициент использования"),
}


def write_comparison(comparison: Comparison, page: Page) -> str:
    lang = page.lang
    for edition, found in zip(comparison.editions, comparison.audits, strict=True):
        page.add(f"{edition.name[lang]}: {VERDICTS[found.verdict][lang]}", colour=COLOURS[found.verdict], bold=True)
    for changes_status, heading in _HEADINGS.items():
        listed = [one for one in comparison.differences if one.changes_status == changes_status]
        if listed:
            page.heading(f"{heading[lang]} ({len(listed)})")
        for name, differences in groupby(listed, lambda one: member_name(one.subject.member)):
            page.add(name, 2, bold=True)
            for difference in differences:
                _write_difference(difference, page)
    page.gap()
    page.add(Text(f"Results that are the same: {comparison.same}.", f"Совпавших результатов: {comparison.same}."))
    page.add(
        Text(
            "The lists of what is not checked, or is left to a person, may differ too; svod check prints them.",
            "Перечни непроверенного и ручных проверок тоже могут различаться; их выводит svod check.",
        )
    )
    for edition in comparison.editions:
        if edition.notice:
            page.gap()
            page.add(edition.notice, hang=0)
    return page.text()


def _write_difference(difference: Difference, page: Page) -> None:
    lang, subject = page.lang, difference.subject
    place = [part[lang] for part in replace(subject.position, load=None, duration=None).parts()]
    page.add(", ".join([f"{citation(subject.clause, subject.document)[lang]}. {subject.title[lang]}", *place]), 4)
    levels = {finding.level for finding in difference.findings if finding} != {"mandatory"}
    page.add(" → ".join(_outcome(finding, levels, lang) for finding in difference.findings), 6)
    for cause in difference.causes:
        page.add(Text("because of ", "причина: ")[lang] + _cause(cause, lang), 6)


def _outcome(finding: Finding | None, with_level: bool, lang: str) -> str:
    if finding is None:
        return STATUSES["not_applicable"][lang]
    words = STATUSES[finding.status][lang]
    if finding.utilisation is not None:
        words += Text(f" {finding.utilisation:.3f}", f" {finding.utilisation:.3f}".replace(".", ","))[lang]
    return f"{words} ({LEVELS[finding.level][lang]})" if with_level else words


def _cause(cause: Cause, lang: str) -> str:
    detail = (cause.label or cause.clause.summary)[lang]
    if figures := [figure.write(lang) for figure in cause.figures if figure]:
        detail += " = " + " → ".join(figures)
    return f"{citation(cause.clause)[lang]}: {detail}"


def write_comparison_json(comparison: Comparison, lang: str) -> str:
    """Every pair is in the order of `codes`."""
    data = {
        "format": 1,
        "codes": [edition.code for edition in comparison.editions],
        "verdicts": [found.verdict for found in comparison.audits],
        "notices": [edition.notice[lang] for edition in comparison.editions if edition.notice],
        "same": comparison.same,
        "differences": [
            {
                "member": difference.subject.member.id,
                "results": [finding and finding_data(finding, lang) for finding in difference.findings],
                "causes": [
                    {"code": cause.clause.document.code, "clause": cause.clause.number, "text": _cause(cause, lang)}
                    for cause in difference.causes
                ],
            }
            for difference in comparison.differences
        ],
    }
    return json.dumps(data, indent=1) + "\n"
