"""The report in the terminal: the verdict, what fails, what is undecided, and what was not checked."""

from collections import Counter, defaultdict
from collections.abc import Callable, Hashable, Iterable
from typing import TypeVar

from svod.base.labels import citation, clause_label
from svod.base.model import VOCABULARY
from svod.language.figures import write_utilisation
from svod.language.text import Text
from svod.report.model import UNDECIDED, Audit, Finding
from svod.report.page import Page
from svod.report.wording import COLOURS, LEVELS, STATUSES, VERDICTS, member_name, method_name, provided_against_required

_MOST_LINES = 5
_MOST_NAMES = 4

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
        self.due = [finding for finding in audit.findings if finding.status != "not_applicable"]
        self.shortened = False

    def write(self) -> None:
        mandatory = [finding for finding in self.due if finding.level == "mandatory"]
        optional = [finding for finding in self.due if finding.level != "mandatory"]
        self._verdict(mandatory)
        self._failures(Text("Failures", "Нарушения"), "red", mandatory)
        self._undecided(Text("Undecided", "Не удалось проверить"), mandatory)
        self._failures(Text("Recommendations not followed", "Отступления от рекомендаций"), "yellow", optional)
        self._undecided(Text("Recommendations undecided", "Не удалось проверить рекомендации"), optional)
        self._unchecked()
        self._premises()
        if self.everything:
            self._every_result()
        self._closing()

    def _verdict(self, mandatory: list[Finding]) -> None:
        audit, page = self.audit, self.page
        counts, total = Counter(finding.status for finding in mandatory), len(audit.members)
        failing = len({finding.member.id for finding in mandatory if finding.status == "fail"})
        undecided = sum(counts[status] for status in UNDECIDED)
        if not mandatory:
            why = Text("nothing was checked", "ничего не проверено")
        elif failing:
            why = Text(
                f"mandatory rules fail in {failing} of {total} members",
                f"элементов с нарушениями: {failing} из {total}",
            )
        elif undecided:
            why = Text("no mandatory rule fails, but some are undecided", "нарушений не найдено, но проверено не всё")
        else:
            why = Text(
                "every mandatory rule that was checked holds", "все проверенные обязательные требования выполнены"
            )
        page.add(VERDICTS[audit.verdict] + Text.same(": ") + why, colour=COLOURS[audit.verdict], bold=True)
        if audit.project:
            page.add(Text("Project: ", "Проект: ") + Text.same(audit.project))
        page.add(
            Text("Codes: ", "Нормы: ")[self.lang] + "; ".join(document.name[self.lang] for document in audit.documents)
        )
        for document in audit.documents:
            if document.notice:
                page.add(document.notice, 2)
        page.add(
            Text(
                f"Members: {total}. Mandatory results: {counts['pass']} pass, {counts['fail']} fail, "
                f"{undecided} undecided.",
                f"Элементов: {total}. Обязательных проверок: выполнено {counts['pass']}, нарушено {counts['fail']}, "
                f"не решено {undecided}.",
            )
        )
        if audit.only:
            page.add(Text("Checked only: ", "Проверено только: ")[self.lang] + ", ".join(audit.only), colour="yellow")

    def _listed(self, items: Iterable[str], most: int = _MOST_NAMES) -> str:
        names = list(dict.fromkeys(items))
        if self.everything or len(names) <= most + 1:
            return ", ".join(names)
        self.shortened = True
        return (
            ", ".join(names[:most]) + Text(f" and {len(names) - most} more", f" и ещё {len(names) - most}")[self.lang]
        )

    def _names(self, findings: Iterable[Finding]) -> str:
        return self._listed(member_name(finding.member) for finding in findings)

    def _source(self, finding: Finding) -> str:
        """The document is named only where there are several."""
        several = len(self.audit.documents) > 1
        return (citation(finding.clause, finding.document) if several else clause_label(finding.clause))[self.lang]

    def _failures(self, heading: Text, colour: str, findings: list[Finding]) -> None:
        failures = [finding for finding in findings if finding.status == "fail"]
        if failures:
            self.page.heading(heading, colour)
        for group in self._by_rule(failures):
            first = group[0]
            notes = [method_name(first.method, self.lang)] if first.method else []
            notes += [LEVELS[first.level][self.lang]] if first.level == "advice" else []
            self.page.add(
                f"{self._source(first)}  {first.title[self.lang]}" + "".join(f" ({note})" for note in notes),
                2,
                bold=True,
            )
            worst_first = sorted(group, key=lambda finding: -(finding.utilisation or float("inf")))
            alike = _grouped(worst_first, self._measure)
            lines = [[*measure, self._places(same)] for measure, same in alike.items()]
            shown = lines if self.everything or len(lines) <= _MOST_LINES + 1 else lines[:_MOST_LINES]
            self.page.table(shown, 4)
            if left := {finding.member.id for same in list(alike.values())[len(shown) :] for finding in same}:
                self.shortened = True
                self.page.add(
                    Text(f"and milder ones in {len(left)} members", f"и менее серьёзные, элементов: {len(left)}"), 4
                )

    def _by_rule(self, findings: list[Finding]) -> list[list[Finding]]:
        documents = list(self.audit.documents)

        def order(group: list[Finding]) -> tuple[int, int]:
            clause = group[0].clause
            return documents.index(group[0].document), clause.document.clauses.index(clause)

        return sorted(_grouped(findings, lambda finding: finding.rule).values(), key=order)

    def _measure(self, finding: Finding) -> tuple[str, str]:
        ratio = "" if finding.utilisation is None else write_utilisation(finding.utilisation, self.lang)
        return ratio, provided_against_required(finding, self.lang)

    def _places(self, findings: list[Finding]) -> str:
        """Members that fail alike, each with the groups and rows that do."""
        members = _grouped(findings, lambda finding: member_name(finding.member))
        places = {
            name: "; ".join(filter(None, (f.position.write(self.lang) for f in own))) for name, own in members.items()
        }
        if len(set(places.values())) == 1:
            where = next(iter(places.values()))
            return self._names(findings) + (f" ({where})" if where else "")
        return self._listed((f"{name} ({where})" for name, where in places.items()), 2)

    def _undecided(self, heading: Text, findings: list[Finding]) -> None:
        causes: dict[str, list[Finding]] = defaultdict(list)
        for finding in findings:
            if finding.status == "no_data":
                for name in finding.missing or ("?",):
                    causes[Text(f"Add {name}", f"Задайте {name}")[self.lang]].append(finding)
        for finding in findings:
            for reason in finding.reasons if finding.status == "out_of_scope" else ():
                causes[reason[self.lang][:1].upper() + reason[self.lang][1:]].append(finding)
        if causes:
            self.page.heading(heading, "yellow")
        for cause, group in causes.items():
            clauses = [
                self._source(same[0]) for same in self._by_rule([f for f in group if f.document.code != VOCABULARY])
            ]
            listed = self._listed(clauses)
            self.page.add(f"{cause}{f' ({listed})' if listed else ''}: {self._names(group)}", 2)

    def _unchecked(self) -> None:
        if self.audit.unchecked:
            self.page.heading(Text("Not checked", "Не проверялось"))
        for entry in self.audit.unchecked:
            line, count = entry.family.message[self.lang], len(entry.members)
            if count < len(self.audit.members):
                line += ": " + self._listed(entry.members, 2)
            if entry.family.fields:
                line += Text(". Add ", ". Задайте ")[self.lang] + ", ".join(entry.family.fields)
            self.page.add(line, 2)

    def _premises(self) -> None:
        assumed = sorted({name for finding in self.due for name in finding.assumed})
        given = sorted({name for finding in self.due for name in finding.given})
        if assumed or given:
            self.page.gap()
        for name in given:
            users = self._names(finding for finding in self.due if name in finding.given)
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
                where = finding.position.write(self.lang)
                title = finding.title[self.lang] + (f" ({where})" if where else "")
                rows.append(
                    [self._source(finding), STATUSES[finding.status][self.lang], *self._measure(finding), title]
                )
            self.page.table(rows, 2)

    def _closing(self) -> None:
        self.page.gap()
        self.page.add(
            Text(
                "The working of a result: svod explain FILE MEMBER CLAUSE",
                "Ход расчёта: svod explain ФАЙЛ ЭЛЕМЕНТ ПУНКТ --lang ru",
            )
        )
        if self.shortened:
            self.page.add(
                Text(
                    "Long lists are cut short; --all shows them whole.",
                    "Длинные списки сокращены; полностью их выводит --all.",
                )
            )
