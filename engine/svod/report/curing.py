"""Which failures are searched for remedies: those of the worst members, within a fixed amount of work."""

from collections.abc import Container, Sequence
from dataclasses import dataclass

import numpy as np

from svod.design.model import Member
from svod.evaluate.remedy import Remedy
from svod.report.results import Finding, Identity, RuleResults

MOST_MEMBERS = 20
# Rows of loads and details, over all the members that are searched. Each candidate repeats its member's rows.
MOST_ROWS = 1500


@dataclass(frozen=True, slots=True)
class Cures:
    # Every failure that was searched; an empty tuple where nothing was found.
    found: dict[Identity, tuple[Remedy, ...]]
    not_searched: int


def worst_first(count: int, results: Sequence[RuleResults]) -> list[int]:
    """The members that have failures: mandatory ones first, and then by utilisation."""
    mandatory, optional = np.zeros(count), np.zeros(count)
    for rule in results:
        failures = rule.with_status("fail").columns
        ratio = np.nan_to_num(failures.utilisation, nan=np.inf)
        np.maximum.at(mandatory if rule.level == "mandatory" else optional, failures.member, np.maximum(ratio, 1))
    order = np.lexsort((-optional, -mandatory))
    return [int(number) for number in order[(mandatory + optional)[order] > 0]]


def cure(
    members: Sequence[Member],
    results: Sequence[RuleResults],
    first_alike: Sequence[int],
    accepted: Container[Identity],
    unbounded: bool,
) -> Cures:
    from svod.evaluate.remedy_search import Target, find_remedies

    failing = [failures for rule in results if len(failures := rule.with_status("fail"))]
    chosen: list[int] = []
    rows = 0
    for number in dict.fromkeys(first_alike[number] for number in worst_first(len(members), failing)):
        own = sum(map(len, members[number].rows.values()))
        if unbounded or (len(chosen) < MOST_MEMBERS and rows + own <= MOST_ROWS):
            chosen.append(number)
            rows += own
    firsts = np.array(first_alike, np.intp)
    targets: dict[tuple[object, ...], Target] = {}
    sharing: list[tuple[Finding, tuple[object, ...]]] = []
    left = 0
    for rule in failing:
        searched = rule.take(np.isin(firsts[rule.columns.member], chosen))
        left += len(rule) - len(searched)
        for finding, number, offset in zip(searched, searched.columns.member, searched.columns.offset, strict=True):
            if finding.check and finding.identity not in accepted:
                key = (first_alike[number], *finding.identity[1:])
                targets.setdefault(key, Target(finding.member, finding.check, int(offset), finding.position))
                sharing.append((finding, key))
    found = find_remedies(failing[0].evaluator.program, list(targets.values())) if targets else []
    by_key = dict(zip(targets, found, strict=True))
    return Cures({finding.identity: by_key[key] for finding, key in sharing}, left)
