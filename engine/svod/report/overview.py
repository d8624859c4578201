"""Distinct members by topic: the worst mandatory result of each."""

from dataclasses import dataclass

import numpy as np

from svod.evaluate.column import Array
from svod.evaluate.verdicts import FAIL, PASS, STATUSES
from svod.report.curing import worst_first
from svod.report.model import Audit
from svod.report.results import RuleResults

_OTHER = "other"


@dataclass(frozen=True, slots=True)
class Cell:
    status: str
    utilisation: float | None


@dataclass(frozen=True)
class Overview:
    topics: tuple[str, ...]
    # The first of each set of identical members, from the worst; and the numbers of all in its set.
    alike: dict[int, list[int]]
    # A row for each member of the design, and a column for each topic and then for all of them.
    status: Array
    utilisation: Array

    def cells(self, member: int) -> list[Cell]:
        """The last is of the whole member."""
        pairs = zip(self.status[member].tolist(), self.utilisation[member].tolist(), strict=True)
        return [Cell(STATUSES[status], None if ratio < 0 else ratio) for status, ratio in pairs]


def topics_of(rule: RuleResults) -> tuple[str, ...]:
    """From the broad to the narrow."""
    return rule.source.topics[:2] or (_OTHER,)


def overview_of(audit: Audit) -> Overview:
    mandatory = [rule for rule in audit.results if rule.level == "mandatory"]
    paths = sorted({topics_of(rule) for rule in mandatory}, key=lambda path: (path[0] != "strength", path))
    topics = tuple(dict.fromkeys(path[-1] for path in paths))
    shape = (len(audit.members), len(topics) + 1)
    status, utilisation = np.zeros(shape, np.int8), np.full(shape, -1.0)
    places = [(rule.columns, column) for rule in mandatory for column in (topics.index(topics_of(rule)[-1]), -1)]
    for columns, column in places:
        np.maximum.at(status[:, column], columns.member, columns.status)
    for columns, column in places:
        # The ratio of a pass must not stand beside a failure or a doubt.
        shown = (columns.status == status[columns.member, column]) & np.isin(columns.status, (PASS, FAIL))
        np.fmax.at(utilisation[:, column], columns.member[shown], columns.utilisation[shown])
    failing = worst_first(len(audit.members), mandatory)
    order = [*failing, *np.lexsort((-utilisation[:, -1], -status[:, -1])).tolist()]
    alike: dict[int, list[int]] = {audit.first_alike[number]: [] for number in order}
    for number, first in enumerate(audit.first_alike):
        alike[first].append(number)
    return Overview(topics, alike, status, utilisation)
