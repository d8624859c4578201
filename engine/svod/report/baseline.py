"""`--baseline`: what became of the failures of an earlier JSON report, and which are new."""

import json
import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from svod.base.labels import citation, number_label
from svod.base.model import Base
from svod.design.groups import GROUPS
from svod.design.model import Member
from svod.design.schema import schema_of
from svod.evaluate.naming import Position
from svod.files.problems import Place, refusal
from svod.files.storage import decode, read_bytes
from svod.language.text import Text
from svod.report.results import Finding, Identity, RuleResults

# A failure is mended only if its result now passes: one that is undecided or gone is never counted so.
STATES = {
    "new": Text("New", "Новые"),
    "remaining": Text("Remaining", "Не устранены"),
    "undecided": Text("Now undecided", "Теперь не удаётся проверить"),
    "gone": Text("No longer checked or due", "Больше не проверяются или не требуются"),
    "mended": Text("Mended", "Устранены"),
}
_STATE_OF = {"fail": "remaining", "pass": "mended", "no_data": "undecided", "out_of_scope": "undecided"}
_MOST_BYTES = 2**30


@dataclass(frozen=True, slots=True)
class Failure:
    """What is told of a failure, earlier or present."""

    identity: Identity
    code: str
    clause: str
    level: str
    source: Text
    title: Text
    position: Position
    utilisation: float | None


@dataclass(frozen=True, slots=True)
class Baseline:
    file: str
    input: str
    failures: dict[Identity, Failure]


@dataclass(frozen=True, slots=True)
class Change:
    state: str
    failure: Failure
    before: float | None
    now: float | None


@dataclass(frozen=True, slots=True)
class Resubmission:
    baseline: Baseline
    changes: tuple[Change, ...]

    def in_state(self, state: str) -> list[Change]:
        return [change for change in self.changes if change.state == state]


def read_baseline(path: Path, base: Base) -> Baseline:
    text = decode(read_bytes(path, _MOST_BYTES), str(path), [])
    try:
        data = json.loads(text)
        if data["format"] != 1 or not isinstance(data["results"], list):
            raise ValueError
        failures = [_earlier(result, base) for result in data["results"] if result["status"] == "fail"]
    except (ValueError, KeyError, TypeError, RecursionError, OverflowError):
        raise refusal(
            Place(str(path)),
            Text("this is not a JSON report that this svod reads", "это не отчёт JSON, который читает эта версия svod"),
            Text("svod check DESIGN -o old.json writes one.", "Его создаёт команда svod check ПРОЕКТ -o old.json."),
        ) from None
    return Baseline(path.name, str(data.get("input_sha256") or ""), {one.identity: one for one in failures})


def _earlier(result: dict[str, Any], base: Base) -> Failure:
    member, rule, code, clause, level = (str(result[key]) for key in ("member", "rule", "code", "clause", "level"))
    group, detail, title = (str(result.get(key) or "") for key in ("group", "detail", "title"))
    ratio = None if result.get("utilisation") is None else float(result["utilisation"])
    if (group and group not in GROUPS) or not math.isfinite(ratio or 0):
        raise ValueError
    document = base.documents[code].name if code in base.documents else Text.same(code)
    source = document + Text.same(", ") + number_label(clause)
    position = Position(group, _in_both_languages(detail, base) if detail else None)
    return Failure((member, rule, group, detail), code, clause, level, source, Text.same(title), position, ratio)


def _in_both_languages(detail: str, base: Base) -> Text:
    """A JSON report names a detail in English whatever its language: `lap 1`, `plane of M`."""
    cases = (row.title for rows in schema_of(base).cases.values() for row in rows if row.title)
    titles = {title.en: title.ru for title in (*cases, *(entity.title for entity in base.entities.values()))}

    def russian(part: str) -> str:
        name, _, number = part.rpartition(" ")
        return f"{titles[name]} {number}" if number.isdigit() and name in titles else titles.get(part, part)

    return Text(detail, ", ".join(map(russian, detail.split(", "))))


def _present(finding: Finding) -> Failure:
    code, number, source = finding.document.code, finding.clause.number, citation(finding.clause, finding.document)
    position = Position(finding.position.group, finding.position.detail)
    return Failure(finding.identity, code, number, finding.level, source, finding.title, position, finding.utilisation)


def compare(baseline: Baseline, members: Sequence[Member], results: Sequence[RuleResults]) -> Resubmission:
    order = list(STATES)
    changes = sorted(_changes(baseline, members, results), key=lambda change: order.index(change.state))
    return Resubmission(baseline, tuple(changes))


def _changes(baseline: Baseline, members: Sequence[Member], results: Sequence[RuleResults]) -> Iterator[Change]:
    numbers, earlier = {member.id: number for number, member in enumerate(members)}, dict(baseline.failures)
    failed = defaultdict(list)
    for member, rule_id, _, _ in earlier:
        failed[rule_id].append(numbers.get(member, -1))
    for rule in results:
        for finding in rule.take(rule.has_status("fail") | np.isin(rule.columns.member, failed[rule.rule])):
            if before := earlier.pop(finding.identity, None):
                state = _STATE_OF.get(finding.status, "gone")
                yield Change(state, _present(finding), before.utilisation, finding.utilisation)
            elif finding.status == "fail":
                yield Change("new", _present(finding), None, finding.utilisation)
    for before in earlier.values():
        yield Change("gone", before, before.utilisation, None)
