"""What a check found. Writers read this, and compute nothing."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from svod.base.model import Condition, Document
from svod.design.model import Member
from svod.evaluate.verdicts import STATUSES
from svod.files.problems import Problem
from svod.language.text import Text
from svod.report.results import Finding, RuleResults
from svod.traceability.checklist import ManualCheck

__all__ = ["UNDECIDED", "Audit", "Finding", "Provenance", "Unchecked"]

UNDECIDED = ("no_data", "out_of_scope")


@dataclass(frozen=True, slots=True)
class Unchecked:
    """A family of checks that was not made for some members."""

    family: Condition
    members: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class Provenance:
    """What made a report: the program's version, and the SHA-256 of the input and of the clause files."""

    version: str
    input: str
    base: str


@dataclass(frozen=True)
class Audit:
    project: str
    documents: tuple[Document, ...]
    members: tuple[Member, ...]
    # Only the rules that have results.
    results: tuple[RuleResults, ...]
    unchecked: tuple[Unchecked, ...]
    warnings: tuple[Problem, ...]
    only: tuple[str, ...]
    manual: tuple[ManualCheck, ...]
    provenance: Provenance
    # How force tables were read.
    notes: tuple[Text, ...] = ()

    @cached_property
    def findings(self) -> tuple[Finding, ...]:
        """Every result, by member. Members stay in the file's order, but those that share a mark come together."""
        first = {member.mark or member.id: number for number, member in reversed(list(enumerate(self.members)))}
        order = {member.id: (first[member.mark or member.id], number) for number, member in enumerate(self.members)}
        return tuple(sorted((one for rule in self.results for one in rule), key=lambda one: order[one.member.id]))

    @cached_property
    def mandatory_counts(self) -> dict[str, int]:
        """How many mandatory results have each status."""
        counts = np.zeros(len(STATUSES), np.intp)
        for rule in self.results:
            if rule.level == "mandatory":
                counts += np.bincount(rule.columns.status, minlength=len(STATUSES))
        return dict(zip(STATUSES, counts.tolist(), strict=True))

    @cached_property
    def verdict(self) -> str:
        statuses = {status for status, count in self.mandatory_counts.items() if count}
        if "fail" in statuses:
            return "non_compliant"
        return "compliant" if "pass" in statuses and statuses.isdisjoint(UNDECIDED) else "incomplete"
