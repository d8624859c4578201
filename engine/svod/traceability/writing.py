"""The evidence in the terminal and as JSON."""

import json
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from svod.base.labels import number_label
from svod.base.model import Base
from svod.language.text import Text
from svod.report.page import Page
from svod.traceability.coverage import Standing
from svod.traceability.model import Erratum

STATES = {
    "encoded": Text("encoded", "реализован"),
    "partial": Text("partial", "частично"),
    "manual": Text("manual", "вручную"),
    "informative": Text("informative", "справочный"),
    "damaged": Text("damaged", "текст повреждён"),
    "planned": Text("planned", "не реализован"),
}
KINDS = {
    "misprint": Text("error in the source", "ошибка в источнике"),
    "extraction": Text("lost in our copy", "утрачено в нашей копии"),
    "reading": Text("our reading", "наше толкование"),
}
ERRATA = Text("Where we read the source differently", "Где мы читаем источник иначе")
_INFERRED = Text("; no printed copy confirms it", "; печатным изданием не подтверждено")
_FORMAT = 1


def document_name(base: Base, code: str) -> Text:
    return base.documents[code].name if code in base.documents else Text.same(code)


def tally(standings: Iterable[Standing]) -> dict[str, int]:
    counts = Counter(standing.state for standing in standings)
    return {state: counts[state] for state in STATES}


def write_coverage(base: Base, by_code: Mapping[str, Sequence[Standing]], states: Sequence[str], page: Page) -> None:
    """The clauses in the given states, or all; the totals come last, where a terminal leaves them in view."""
    lang = page.lang
    for code, standings in by_code.items():
        if shown := [standing for standing in standings if not states or standing.state in states]:
            page.heading(document_name(base, code))
            page.table(
                [[number_label(one.number)[lang], STATES[one.state][lang], _account(one, lang)] for one in shown], 2
            )
    page.heading(Text("Clauses and tables", "Пункты и таблицы"))
    for code, standings in by_code.items():
        counts = ", ".join(f"{STATES[state][lang]} {count}" for state, count in tally(standings).items() if count)
        page.add(f"{document_name(base, code)[lang]}: {len(standings)} ({counts})", 2)


def _account(standing: Standing, lang: str) -> str:
    reason = standing.entry.reason if standing.entry else None
    return ". ".join(text[lang] for text in (standing.title, reason) if text)


def coverage_json(
    base: Base, by_code: Mapping[str, Sequence[Standing]], states: Sequence[str], lang: str, ascii_only: bool
) -> str:
    codes = [
        {
            "code": code,
            "name": document_name(base, code)[lang],
            "totals": tally(standings),
            "clauses": [_standing_data(one, lang) for one in standings if not states or one.state in states],
        }
        for code, standings in by_code.items()
    ]
    return json.dumps({"format": _FORMAT, "codes": codes}, ensure_ascii=ascii_only, indent=1) + "\n"


def _standing_data(standing: Standing, lang: str) -> dict[str, Any]:
    entry = standing.entry
    return {
        "clause": standing.number,
        "state": standing.state,
        "rules": standing.rules,
        "title": standing.title[lang] if standing.title else None,
        "reason": entry.reason[lang] if entry and entry.reason else None,
        "types": list(entry.types) if entry else [],
        "errata": [
            {
                "where": erratum.where[lang],
                "kind": erratum.kind,
                "printed": erratum.printed[lang],
                "read": erratum.read[lang],
                "why": erratum.why[lang],
                "inferred": erratum.inferred,
            }
            for erratum in standing.errata
        ],
    }


def write_state(standing: Standing, page: Page) -> None:
    """Nothing for a clause that is wholly encoded."""
    if entry := standing.entry:
        lang = page.lang
        page.gap()
        label = number_label(standing.number)[lang]
        page.add(Text(f"State of {label}: ", f"Состояние ({label}): ") + STATES[entry.state], bold=True)
        if entry.reason:
            page.add(entry.reason, 2, hang=0)
        if entry.types:
            page.add(Text("To check by hand for: ", "Проверять вручную для: ")[lang] + ", ".join(entry.types), 2)


def write_errata(base: Base, errata: Sequence[Erratum], page: Page, indent: int = 0) -> None:
    if errata:
        page.add(ERRATA, indent, bold=True)
    for erratum in errata:
        where, printed, read, why = erratum_lines(base, erratum, page.lang)
        page.add(where, indent + 2)
        page.add(printed, indent + 4)
        page.add(read, indent + 4)
        page.add(why, indent + 4, hang=0)


def erratum_lines(base: Base, erratum: Erratum, lang: str) -> tuple[str, str, str, str]:
    kind = KINDS[erratum.kind][lang] + _INFERRED[lang] * erratum.inferred
    return (
        f"{document_name(base, erratum.code)[lang]}, {erratum.where[lang]} ({kind})",
        (Text("in the text: ", "в тексте: ") + erratum.printed)[lang],
        (Text("we read: ", "принято: ") + erratum.read)[lang],
        erratum.why[lang],
    )
