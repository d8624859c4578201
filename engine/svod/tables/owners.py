"""Which members each row of a force table belongs to, and what is left over on either side."""

from collections import defaultdict

import numpy as np

from svod.design.elements import ANY_SECTION, Span, listing, spans_of
from svod.design.roster import EVERY_MEMBER, Roster
from svod.files.problems import InputError, Problem, refusal
from svod.language.text import Text
from svod.tables.formats.sheet import MAX_ROWS, SPLIT_IT
from svod.tables.load_rows import Indices, LoadRows
from svod.tables.table import MOST_PROBLEMS


class Owners:
    def __init__(self, roster: Roster) -> None:
        self.roster, self.members = roster, roster.design.members
        spans = [(position, *span) for position, member in enumerate(self.members) for span in member.elements]
        self.member, self.first, self.last, self.section = np.array(spans, np.intp).reshape(-1, 4).T
        # For each span, whether any table has a row of it; and every element that a table has.
        self._met = np.zeros(len(spans), bool)
        self._elements = np.zeros(0, np.intp)

    def owner_key(self, rows: LoadRows) -> str:
        """`element` where rows go by finite element, else the column that names members."""
        if "member" in rows.labels:
            return "member"
        texts = rows.labels["element"].texts[1:]
        named = not any(key in rows.labels for key in ("rsn", "criterion")) and not any(map(self.roster.lacks, texts))
        if named and len(self.member) and all(map(str.isdecimal, texts)):
            message = Text(
                "the column may hold either ids of members or numbers of finite elements",
                "в столбце могут быть и имена элементов проекта, и номера конечных элементов",
            )
            hint = Text(
                'Head it "member" for ids; for elements, give the members ids that are not numbers.',
                "Для имён назовите его «Имя элемента»; для номеров КЭ дайте элементам нечисловые имена.",
            )
            raise refusal(rows.place(0, "element"), message, hint)
        if named or not any(map(str.isdecimal, texts)):
            rows.labels["member"] = rows.labels.pop("element")
            return "member"
        return "element"

    def by_name(self, rows: LoadRows, chosen: Indices, without_rows: Indices) -> tuple[Indices, Indices]:
        """Pairs of a member and a position in `chosen`."""
        labels = rows.labels["member"]
        codes, found = labels.codes[chosen].astype(np.intp), dict[int, list[int]]()
        problems: list[Problem] = []
        for code, first in zip(*(part.tolist() for part in np.unique(codes, return_index=True)), strict=True):
            name = labels.texts[code]
            found[code] = [] if name == EVERY_MEMBER else self.roster.find(name)
            if name != EVERY_MEMBER and self.roster.lacks(name) and len(problems) < MOST_PROBLEMS:
                row = int(chosen[first])
                key = "member" if "member" in rows.table_of(row).columns else "element"
                message, hint = self.roster.why_not_found(name)
                problems.append(Problem(rows.place(row, key), message, hint if len(problems) < 10 else None))
        if problems:
            raise InputError(problems)
        if (every := labels.positions.get(EVERY_MEMBER)) in found:
            found[every] = np.setdiff1d(without_rows, [one for own in found.values() for one in own]).tolist()
        wanted, members = (
            np.array([(code, one) for code, own in found.items() for one in own], np.intp).reshape(-1, 2).T
        )
        which, picks = _within(codes, wanted, wanted, rows)
        return _in_order(members[which], picks)

    def by_element(self, rows: LoadRows, chosen: Indices) -> tuple[Indices, Indices]:
        elements = rows.labels["element"].whole_numbers()[chosen]
        if (elements < 0).any():
            message = Text("the number of an element is expected", "нужен номер конечного элемента")
            raise refusal(rows.place(int(chosen[elements < 0][0]), "element"), message)
        which, picks = _within(elements, self.first, self.last, rows)
        sections = self._sections(rows)[chosen]
        fitting = (self.section[which] == ANY_SECTION) | (self.section[which] == sections[picks])
        self._met[which[fitting]] = True
        self._elements = np.union1d(self._elements, elements)
        return _in_order(self.member[which[fitting]], picks[fitting])

    @staticmethod
    def _sections(rows: LoadRows) -> Indices:
        return rows.labels["section"].whole_numbers() if "section" in rows.labels else np.full(len(rows), -1)

    def left_over(self, rows: LoadRows, taken: Indices, left: Indices) -> str:
        """The elements of the rows that are left, with the section where the element's other rows were taken."""
        elements, sections = rows.labels["element"].whole_numbers(), self._sections(rows)
        partly = np.isin(elements[left], elements[taken])
        parts = np.unique(np.column_stack([elements[left], sections[left].clip(0)])[partly], axis=0).tolist()
        whole = spans_of(np.unique(elements[left][~partly]).tolist())
        return listing(sorted([*whole, *(Span(element, element, section) for element, section in parts)]))

    def served(self) -> set[int]:
        """The members for whose elements some table has rows."""
        return set(self.member[self._met].tolist())

    def absent(self) -> dict[int, list[Span]]:
        """By member, its spans that no table has, wholly or in part."""
        count = np.searchsorted(self._elements, self.last, "right") - np.searchsorted(self._elements, self.first)
        found = defaultdict(list)
        for index in np.flatnonzero(~self._met | (count <= self.last - self.first)).tolist():
            span = Span(int(self.first[index]), int(self.last[index]), int(self.section[index]))
            found[int(self.member[index])].append(span)
        return found


def _within(numbers: Indices, first: Indices, last: Indices, rows: LoadRows) -> tuple[Indices, Indices]:
    """Every pair of a range and the position of a number that lies in it."""
    order = np.argsort(numbers, kind="stable")
    start = np.searchsorted(numbers[order], first)
    counts = np.searchsorted(numbers[order], last, "right") - start
    if counts.sum() > 2 * MAX_ROWS:
        message = Text(
            f"members share its rows so that there are more than {2 * MAX_ROWS}",
            f"с учётом строк, общих для нескольких элементов, получается больше {2 * MAX_ROWS} сочетаний",
        )
        raise refusal(rows.tables[0].place(0), message, SPLIT_IT)
    which = np.repeat(np.arange(len(counts)), counts)
    return which, order[np.arange(len(which)) - (np.cumsum(counts) - counts - start)[which]]


def _in_order(members: Indices, picks: Indices) -> tuple[Indices, Indices]:
    """By member and then as the table has them, each pair once."""
    size = int(picks.max(initial=0)) + 1
    keys = np.sort(members * size + picks)
    return np.divmod(keys[np.diff(keys, prepend=-1) != 0], size)
