"""Which failures a design's acceptances meet. An acceptance never changes a status or the verdict."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from svod.design.accepted import ACCEPTED, Acceptance
from svod.design.model import Member
from svod.files.problems import Problem
from svod.language.text import LANGUAGES, Text, shorten
from svod.report.results import Finding, RuleResults


@dataclass(frozen=True, slots=True)
class Deviation:
    """An acceptance, and the failures that it meets."""

    acceptance: Acceptance
    findings: tuple[Finding, ...]


def match_acceptances(
    accepted: Sequence[Acceptance], members: Sequence[Member], results: Sequence[RuleResults]
) -> Iterator[Deviation]:
    if not accepted:
        return
    ids, marks = {member.id: [number] for number, member in enumerate(members)}, defaultdict(list)
    for number, member in enumerate(members):
        marks[member.mark].append(number)
    failing = [rule.with_status("fail") for rule in results]
    for acceptance in accepted:
        named = ids.get(acceptance.member) or marks[acceptance.member]
        rules = (rule for rule in failing if _names(acceptance.clause, rule))
        findings = (one for rule in rules for one in rule.take(np.isin(rule.columns.member, named)))
        yield Deviation(acceptance, tuple(one for one in findings if _is_at(acceptance, one)))


def _names(word: str, rule: RuleResults) -> bool:
    """A whole section cannot be accepted at once."""
    number = word.removeprefix(f"{rule.document.code}:").removeprefix("п.").strip()
    return word == rule.rule or number.replace("табл. ", "table ") == rule.clause.number


def _is_at(acceptance: Acceptance, finding: Finding) -> bool:
    position = finding.position
    details = [position.detail[lang] for lang in LANGUAGES] if position.detail else []
    return acceptance.group in ("", position.group) and acceptance.detail in ("", *details)


def unmatched(acceptance: Acceptance, is_partial: bool) -> Problem:
    clause = shorten(acceptance.clause)
    message = Text(
        f"no failure of {clause} matches this acceptance", f"отступление согласовано, но {clause} не нарушен"
    )
    hint = Text(
        "Remove it if the fault is mended; otherwise correct its member or clause.",
        "Если нарушение устранено, удалите запись; иначе исправьте в ней элемент или пункт.",
    )
    if is_partial:
        hint = Text("--only may have left it out.", "Возможно, проверка исключена параметром --only.")
    return Problem(acceptance.place, message, hint, acceptance.member, ACCEPTED * (acceptance.place.sheet is None))
