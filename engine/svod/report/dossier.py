"""An audit arranged for reading, in one language. The HTML, Word and Excel writers only set this out."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from svod.language.text import Text, capitalised
from svod.reference.settings import topic_title
from svod.report import wording
from svod.report.chapters import Chapters
from svod.report.model import Audit, Finding
from svod.report.overview import Overview, overview_of, topics_of
from svod.report.sheets import Sheet, sheets_of

MOST_REMARKS = 500
TITLE = Text("Check of reinforced-concrete members", "Проверка железобетонных конструкций")
REMARKS = Text("Remarks", "Замечания")
NO_REMARKS = Text("No check that was made fails.", "По выполненным проверкам нарушений нет.")
OVERVIEW = Text("Members by topic", "Элементы по видам проверок")
SHEETS = Text("Calculations", "Расчёты")
RESULT = Text("Result", "Результат")
LEGEND = Text(
    "The worst mandatory result and its utilisation: ✗ fails, ? undecided, ✓ holds. An empty cell was not checked.",
    "Худший результат по обязательным требованиям и коэффициент использования: ✗ нарушено, ? не решено, "
    "✓ выполнено. Пустая ячейка — проверок не было.",
)
# Colour is never the only sign.
MARKS = {"fail": "✗", "no_data": "?", "out_of_scope": "?", "pass": "✓", "not_applicable": ""}


@dataclass(frozen=True, slots=True)
class Remark:
    """One fault, in a member and in those identical to it."""

    member: int
    finding: Finding
    topics: tuple[str, ...]


@dataclass(frozen=True)
class Dossier:
    audit: Audit
    lang: str

    @cached_property
    def chapters(self) -> Chapters:
        return Chapters(self.audit, self.lang, whole=self.audit.full)

    @cached_property
    def overview(self) -> Overview:
        return overview_of(self.audit)

    @cached_property
    def _sheets(self) -> tuple[list[Sheet], int]:
        return sheets_of(self.audit, list(self.overview.alike), self.lang)

    @property
    def sheets(self) -> list[Sheet]:
        return self._sheets[0]

    @cached_property
    def _remarks(self) -> tuple[list[Remark], int]:
        """Mandatory ones first, and member by member from the worst."""
        rank = np.full(len(self.audit.members), -1)
        rank[list(self.overview.alike)] = np.arange(len(self.overview.alike))
        rules = [rule.take(rule.has_status("fail") & (rank[rule.columns.member] >= 0)) for rule in self.audit.results]
        faults = sorted(
            (rule.level != "mandatory", place, number, index)
            for number, rule in enumerate(rules)
            for index, place in enumerate(rank[rule.columns.member].tolist())
        )
        shown = [(rules[number], index) for _, _, number, index in faults[: None if self.audit.full else MOST_REMARKS]]
        remarks = [
            Remark(int(rule.columns.member[index]), rule.finding(index), topics_of(rule)) for rule, index in shown
        ]
        return remarks, len(faults) - len(remarks)

    @property
    def remarks(self) -> list[Remark]:
        return self._remarks[0]

    def names(self, member: int) -> str:
        """Its own, and those of the members identical to it."""
        return self.chapters.names(self.overview.alike[member])

    def topic(self, name: str) -> str:
        return (Text("Other", "Прочее") if name == "other" else topic_title(name))[self.lang]

    def fault(self, finding: Finding) -> str:
        """As a reviewer writes it."""
        lang, title = self.lang, finding.title[self.lang]
        if finding.level == "mandatory":
            line = Text(f"The requirement “{title}” is not met", f"Не выполнено требование «{title}»")[lang]
        else:
            line = Text(f"The recommendation “{title}” is not followed", f"Не соблюдена рекомендация «{title}»")[lang]
        measure = wording.provided_against_required(finding, lang)
        return f"{line}: {measure}." if measure else f"{line}."

    def sequel(self, finding: Finding) -> str:
        """Why a failure is accepted, or how to mend it."""
        lang = self.lang
        if acceptance := self.audit.accepted.get(finding.identity):
            return Text("Accepted deviation: ", "Согласованное отступление: ")[lang] + wording.grounds(acceptance, lang)
        if (remedies := self.audit.cures.found.get(finding.identity)) is not None:
            line = wording.remedy_line(remedies, lang, titled=lang != "en")
            return Text("Remedy — ", "Исправление — ")[lang] + line if remedies else capitalised(line)
        return ""

    def remark_notes(self) -> list[str]:
        cures, left = self.audit.cures, self._remarks[1]
        notes = [NO_REMARKS] * (not self.remarks) + [wording.ONE_AT_A_TIME] * any(cures.found.values())
        notes += [wording.not_searched(cures.not_searched)] * bool(cures.not_searched)
        cut = Text(
            f"{left} more remarks are left out; the Excel report and --full have them all.",
            f"Не показано замечаний: {left}. Все они есть в отчёте Excel и выводятся с --full.",
        )
        return [note[self.lang] for note in notes + [cut] * bool(left)]

    def sheet_notes(self) -> list[str]:
        """What was left out."""
        total, different, shown = len(self.audit.members), len(self.overview.alike), len(self.sheets)
        notes = {
            Text(
                f"Identical members are shown once: {different} differ among {total}.",
                f"Одинаковые элементы показаны один раз: различных {different} из {total}.",
            ): different < total,
            Text(
                f"The {shown} worst members have a sheet, and {different - shown} have none.",
                f"Расчёты приведены для самых неблагополучных элементов ({shown}); опущено: {different - shown}.",
            ): shown < different,
            Text(
                "Derivations are given for failures and for the governing check of each topic; --full gives them all.",
                "Ход расчёта дан для нарушений и определяющих проверок каждого вида; полностью его выводит --full.",
            ): not self.audit.full,
            Text(
                f"{self._sheets[1]} of these derivations are left out too.",
                f"Из них для краткости опущено: {self._sheets[1]}.",
            ): self._sheets[1] > 0,
        }
        return [note[self.lang] for note, applies in notes.items() if applies]
