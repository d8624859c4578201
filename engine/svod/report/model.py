"""What a check found. Writers read this, and compute nothing."""

from dataclasses import dataclass
from functools import cached_property

from svod.base.model import Clause, Condition, Document
from svod.base.program import Check
from svod.design.model import Member
from svod.evaluate.naming import Position
from svod.files.problems import Problem
from svod.language.figures import Figure
from svod.language.text import Text

UNDECIDED = ("no_data", "out_of_scope")


@dataclass(frozen=True, slots=True)
class Finding:
    """One rule on one member, group and detail, at its governing load row."""

    member: Member
    document: Document
    clause: Clause
    rule: str
    title: Text
    level: str
    status: str
    position: Position
    utilisation: float | None = None
    # The two sides of the rule's inequality, and its sign.
    comparison: tuple[Figure, str, Figure] | None = None
    method: str = ""
    missing: tuple[str, ...] = ()
    assumed: tuple[str, ...] = ()
    given: tuple[str, ...] = ()
    reasons: tuple[Text, ...] = ()
    # For its trace: the rule and its row. There is no rule behind a force that nothing checks.
    check: Check | None = None
    row: int = 0


@dataclass(frozen=True, slots=True)
class Unchecked:
    """A family of checks that was not made for some members."""

    family: Condition
    members: tuple[str, ...]


@dataclass(frozen=True)
class Audit:
    project: str
    documents: tuple[Document, ...]
    members: tuple[Member, ...]
    findings: tuple[Finding, ...]
    unchecked: tuple[Unchecked, ...]
    warnings: tuple[Problem, ...]
    only: tuple[str, ...]

    @cached_property
    def verdict(self) -> str:
        statuses = {finding.status for finding in self.findings if finding.level == "mandatory"}
        if "fail" in statuses:
            return "non_compliant"
        return "compliant" if "pass" in statuses and statuses.isdisjoint(UNDECIDED) else "incomplete"
