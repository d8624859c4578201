"""The report in the terminal: the verdict, what fails, what is undecided, and what was not checked."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable
from typing import TypeVar

import numpy as np

from svod.base.labels import citation, clause_label, number_label
from svod.evaluate.column import ASSUMED, GIVEN, Array, distinct
from svod.language.text import Text
from svod.report.baseline import STATES
from svod.report.model import Audit, Finding
from svod.report.page import Page
from svod.report.premises import premises, undecided_causes
from svod.report.results import RuleResults
from svod.report.wording import (
    ACCEPTED,
    COLOURS,
    LEVELS,
    NOT_COMPLIANCE,
    ONE_AT_A_TIME,
    SINCE,
    STATUSES,
    UNMATCHED,
    before_and_now,
    counts_line,
    grounds,
    member_name,
    method_name,
    not_searched,
    placed_title,
    provided_against_required,
    ratio,
    remedy_line,
    verdict_line,
)

_MOST_LINES = 5
_MOST_NAMES = 4
_HASH_DIGITS = 12

Key = TypeVar("Key", bound=Hashable)


def write_text(audit: Audit, page: Page, everything: bool = False) -> str:
    """With `everything`, no list is cut short, and every result follows."""
    _Writer(audit, page, everything).write()
    return page.text()


def _grouped(findings: Iterable[Finding], key: Callable[[Finding], Key]) -> dict[Key, list[Finding]]:
    groups: dict[Key, list[Finding]] = defaultdict(list)
    for finding in findings:
        groups[key(finding)].append(finding)
    return groups


class _Writer:
    def __init__(self, audit: Audit, page: Page, everything: bool) -> None:
        self.audit, self.page, self.lang, self.everything = audit, page, page.lang, everything
        self.shortened = False
        searched = {member for member, *_ in audit.cures.found}
        self.searched = [number for number, member in enumerate(audit.members) if member.id in searched]

    def write(self) -> None:
        mandatory = [rule for rule in self.audit.results if rule.level == "mandatory"]
        optional = [rule for rule in self.audit.results if rule.level != "mandatory"]
        self._verdict()
        self._failures(Text("Failures", "Нарушения"), "red", mandatory)
        self._undecided(Text("Undecided", "Не удалось проверить"), mandatory)
        self._failures(Text("Recommendations not followed", "Отступления от рекомендаций"), "yellow", optional)
        self._undecided(Text("Recommendations undecided", "Не удалось проверить рекомендации"), optional)
        self._about_remedies()
        self._deviations()
        self._resubmission()
        self._unchecked()
        self._manual()
        self._notes()
        self._premises()
        if self.everything:
            self._every_result()
        self._closing()

    def _verdict(self) -> None:
        audit, page = self.audit, self.page
        page.add(verdict_line(audit), colour=COLOURS[audit.verdict], bold=True)
        if audit.project:
            page.add(Text("Project: ", "Проект: ") + Text.same(audit.project))
        page.add(
            Text("Codes: ", "Нормы: ")[self.lang] + "; ".join(document.name[self.lang] for document in audit.documents)
        )
        for document in audit.documents:
            if document.notice:
                page.add(document.notice, 2)
        page.add(counts_line(audit))
        if audit.only:
            page.add(Text("Checked only: ", "Проверено только: ")[self.lang] + ", ".join(audit.only), colour="yellow")

    def _listed(self, items: Iterable[str], most: int = _MOST_NAMES, count: int = 0) -> str:
        """`count` is how many there are, if `items` holds only the first of them."""
        names = list(dict.fromkeys(items))
        count = max(count, len(names))
        if self.everything or count <= most + 1:
            return ", ".join(names)
        self.shortened = True
        return ", ".join(names[:most]) + Text(f" and {count - most} more", f" и ещё {count - most}")[self.lang]

    def _first(self, members: Array) -> Array:
        return members if self.everything else members[: _MOST_NAMES + 1]

    def _names(self, groups: Iterable[Array]) -> str:
        members = distinct(groups)
        return self._listed(
            (member_name(self.audit.members[index]) for index in self._first(members)), count=len(members)
        )

    def _source(self, found: Finding | RuleResults) -> str:
        """The document is named only where there are several."""
        several = len(self.audit.documents) > 1
        return (citation(found.clause, found.document) if several else clause_label(found.clause))[self.lang]

    def _failures(self, heading: Text, colour: str, rules: list[RuleResults]) -> None:
        failing = [failures for rule in rules if len(failures := rule.with_status("fail"))]
        if failing:
            self.page.heading(heading, colour)
        for rule in failing:
            notes = [method_name(rule.method, self.lang)] if rule.method else []
            notes += [LEVELS[rule.level][self.lang]] if rule.level == "advice" else []
            title = rule.title[self.lang] + "".join(f" ({note})" for note in notes)
            self.page.add(f"{self._source(rule)}  {title}", 2, bold=True)
            rank = rule.severity_ranks()
            ranks = int(rank.max()) + 1
            shown = ranks if self.everything or ranks <= _MOST_LINES + 1 else _MOST_LINES
            alike = [rule.take(rank == number) for number in range(shown)]
            self.page.table([[*self._measure(same.finding(0)), self._places(same)] for same in alike], 4)
            self._remedies(rule.take(rank < shown))
            if left := len(distinct([rule.columns.member[rank >= shown]])):
                self.shortened = True
                self.page.add(Text(f"and milder ones in {left} members", f"и менее серьёзные, элементов: {left}"), 4)

    def _remedies(self, rule: RuleResults) -> None:
        cured = rule.take(np.isin(rule.columns.member, self.searched))
        lines: dict[str, list[str]] = defaultdict(list)
        for finding in cured:
            if (remedies := self.audit.cures.found.get(finding.identity)) is not None:
                detail = f" ({finding.position.detail[self.lang]})" if finding.position.detail else ""
                line = remedy_line(remedies, self.lang, titled=rule.names.are_headings(self.lang))
                lines[line].append(member_name(finding.member) + detail)
        for line, names in lines.items():
            self.page.add(f"→ {self._listed(names)}: {line}", 4, colour="cyan")

    def _about_remedies(self) -> None:
        cures = self.audit.cures
        if any(cures.found.values()) or cures.not_searched:
            self.page.gap()
        if any(cures.found.values()):
            self.page.add(ONE_AT_A_TIME)
        if cures.not_searched:
            self.page.add(not_searched(cures.not_searched))

    def _deviations(self) -> None:
        page, lang = self.page, self.lang
        if self.audit.deviations:
            page.heading(ACCEPTED, "yellow")
            page.add(NOT_COMPLIANCE, 2)
        for deviation in self.audit.deviations:
            acceptance = deviation.acceptance
            ratios = self._listed(filter(None, (ratio(one.utilisation, lang) for one in deviation.findings)))
            note = ratios if deviation.findings else UNMATCHED[lang]
            where = ", ".join(filter(None, (acceptance.member, acceptance.clause, acceptance.group, acceptance.detail)))
            page.add(f"{where}{f' ({note})' if note else ''}: {grounds(acceptance, lang)}", 2)

    def _resubmission(self) -> None:
        page, lang, resubmission = self.page, self.lang, self.audit.resubmission
        if resubmission is None:
            return
        page.heading(f"{SINCE[lang]} ({resubmission.baseline.file})")
        for state, heading in STATES.items():
            changes = resubmission.in_state(state)
            if changes or state in ("new", "remaining", "mended"):
                page.add(f"{heading[lang]}: {len(changes)}", 2, bold=True)
            places: dict[str, list[str]] = defaultdict(list)
            for change in changes:
                failure = change.failure
                where = ", ".join(filter(None, (failure.position.write(lang), before_and_now(change, lang))))
                places[f"{failure.source[lang]}  {failure.title[lang]}"].append(f"{failure.identity[0]} ({where})")
            for rule, names in places.items():
                page.add(f"{rule}: {self._listed(names)}", 4)

    def _measure(self, finding: Finding) -> tuple[str, str]:
        return ratio(finding.utilisation, self.lang), provided_against_required(finding, self.lang)

    def _places(self, alike: RuleResults) -> str:
        """Members that fail alike, each with the groups and rows that do."""
        members = distinct([alike.columns.member])
        first = alike.take(alike.columns.member <= self._first(members)[-1])
        places = {
            name: "; ".join(filter(None, (finding.position.write(self.lang) for finding in own)))
            for name, own in _grouped(first, lambda finding: member_name(finding.member)).items()
        }
        where = set(places.values())
        if where == {""}:
            return self._listed(places, count=len(members))
        if len(where) == 1 and len(places) == len(members):
            return f"{', '.join(places)} ({where.pop()})"
        return self._listed((f"{name} ({own})" for name, own in places.items()), 2, len(members))

    def _undecided(self, heading: Text, rules: list[RuleResults]) -> None:
        causes = undecided_causes(rules, self.lang)
        if causes:
            self.page.heading(heading, "yellow")
        for cause, group in causes.items():
            listed = self._listed(self._source(rule) for rule, _ in group if rule.check)
            self.page.add(
                f"{cause}{f' ({listed})' if listed else ''}: {self._names(members for _, members in group)}", 2
            )

    def _unchecked(self) -> None:
        if self.audit.unchecked:
            self.page.heading(Text("Not checked", "Не проверялось"))
        for entry in self.audit.unchecked:
            line, count = entry.family.message[self.lang], len(entry.members)
            if count < len(self.audit.members):
                line += ": " + self._listed(entry.members if self.everything else entry.members[:3], 2, count)
            if entry.family.fields:
                line += Text(". Add ", ". Задайте ")[self.lang] + entry.names.write(entry.family.fields, self.lang)
            self.page.add(line, 2)

    def _manual(self) -> None:
        page, lang = self.page, self.lang
        if self.audit.manual:
            hint = Text("", "") if self.everything else Text(" (--all names them)", " (названия выводит --all)")
            page.heading(Text("To check by hand", "Проверить вручную") + hint)
        for document in dict.fromkeys(item.document for item in self.audit.manual):
            rows = [
                [number_label(item.number)[lang], item.title[lang]]
                for item in self.audit.manual
                if item.document is document
            ]
            if self.everything:
                page.add(document.name, 2)
                page.table(rows, 4)
            else:
                page.add(f"{document.name[lang]}: {', '.join(number for number, _ in rows)}", 2)

    def _notes(self) -> None:
        if self.audit.notes:
            self.page.heading(Text("Force tables", "Таблицы усилий"))
        for note in self.audit.notes:
            self.page.add(note, 2)

    def _premises(self) -> None:
        assumed, given = (premises(self.audit, kind, self.lang) for kind in (ASSUMED, GIVEN))
        if assumed or given:
            self.page.gap()
        for name, members in given.items():
            users = self._names([members])
            self.page.add(
                Text(f"Given, not derived: {name} in {users}", f"Задано вместо расчёта по нормам: {name} — {users}"),
                colour="yellow",
            )
        if assumed:
            self.page.add(Text("Assumed where not told: ", "Принято по умолчанию: ")[self.lang] + ", ".join(assumed))

    def _every_result(self) -> None:
        for name, findings in _grouped(self.audit.findings, lambda finding: member_name(finding.member)).items():
            self.page.heading(name)
            rows = []
            for finding in findings:
                title = placed_title(finding, self.lang)
                rows.append(
                    [self._source(finding), STATUSES[finding.status][self.lang], *self._measure(finding), title]
                )
            self.page.table(rows, 2)

    def _closing(self) -> None:
        self.page.gap()
        made = self.audit.provenance
        line = Text(
            "svod {}; SHA-256 of the input {}, of the clauses {}", "svod {}; SHA-256 проекта {}, базы пунктов {}"
        )
        self.page.add(line[self.lang].format(made.version, made.input[:_HASH_DIGITS], made.base[:_HASH_DIGITS]))
        self.page.add(
            Text(
                "The working of a result: svod explain FILE MEMBER [CLAUSE]",
                "Ход расчёта: svod explain ФАЙЛ ЭЛЕМЕНТ [ПУНКТ] --lang ru",
            )
        )
        if self.shortened:
            self.page.add(
                Text(
                    "Long lists are cut short; --all shows them whole.",
                    "Длинные списки сокращены; полностью их выводит --all.",
                )
            )
