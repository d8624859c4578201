"""What a check found. Writers read this, and compute nothing."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from svod.base.model import Condition, Document
from svod.design.accepted import Acceptance
from svod.design.model import Member
from svod.evaluate.verdicts import STATUSES
from svod.files.problems import Problem
from svod.language.text import Text
from svod.report.baseline import Resubmission
from svod.report.curing import Cures, cure
from svod.report.deviations import Deviation
from svod.report.field_names import FieldNames
from svod.report.likeness import first_alike
from svod.report.results import Finding, Identity, RuleResults
from svod.traceability.checklist import ManualCheck

__all__ = ["UNDECIDED", "Audit", "Finding", "Provenance", "Unchecked"]

UNDECIDED = ("no_data", "out_of_scope")


@dataclass(frozen=True, slots=True)
class Unchecked:
    """A family of checks that was not made for some members."""

    family: Condition
    members: tuple[str, ...]
    names: FieldNames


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
    deviations: tuple[Deviation, ...] = ()
    resubmission: Resubmission | None = None
    # No bound is set on the search for remedies, or on the sheets and derivations of a document.
    full: bool = False

    @cached_property
    def accepted(self) -> dict[Identity, Acceptance]:
        return {one.identity: each.acceptance for each in reversed(self.deviations) for one in each.findings}

    @cached_property
    def accepted_count(self) -> int:
        """How many of the mandatory failures are accepted."""
        return len({one.identity for each in self.deviations for one in each.findings if one.level == "mandatory"})

    @cached_property
    def first_alike(self) -> list[int]:
        """For each member, the number of the first that is identical to it, in its acceptances too."""
        apart: dict[str, tuple[object, ...]] = {}
        for (member, *where), acceptance in self.accepted.items():
            apart[member] = (*apart.get(member, ()), *where, acceptance.reason, acceptance.reference)
        return first_alike(self.members, apart)

    @cached_property
    def cures(self) -> Cures:
        """Searched for when first asked for, since a program that wants only the verdict should not wait."""
        if not any(rule.has_status("fail").any() for rule in self.results):
            return Cures({}, 0)
        return cure(self.members, self.results, self.first_alike, self.accepted, self.full)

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
    def failing_members(self) -> int:
        """How many break a mandatory rule."""
        failing = np.zeros(len(self.members), bool)
        for rule in self.results:
            failing[rule.columns.member[rule.has_status("fail")]] |= rule.level == "mandatory"
        return int(failing.sum())

    @cached_property
    def verdict(self) -> str:
        statuses = {status for status, count in self.mandatory_counts.items() if count}
        if "fail" in statuses:
            return "non_compliant"
        return "compliant" if "pass" in statuses and statuses.isdisjoint(UNDECIDED) else "incomplete"
