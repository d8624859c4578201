"""The report as a calculation note in Word, with a list of remarks."""

from collections.abc import Sequence

from svod.base.labels import citation
from svod.language.omml import from_mathml
from svod.language.text import Text
from svod.report import dossier, wording
from svod.report.chapters import CHECK, CLAUSE, MEMBERS, UTILISATION, Chapter, particulars
from svod.report.derivation import authority, conclusion, outcome
from svod.report.dossier import MARKS, Dossier
from svod.report.html_writer import typeset_parts
from svod.report.sheets import Entry, Sheet
from svod.report.word_document import WordDocument, cell, legible, run

MOST_OVERVIEW_ROWS = 300
_GREY, _HEAD = "566170", "E6E9ED"
_INKS = {"red": "9C1A12", "yellow": "6B4A00", "green": "14532D"}
_FILLS = {"red": "FBD5D1", "yellow": "FFF1C2", "green": "E3F3E7"}
_STYLES = {"plain": "Normal", "step": "Step", "under": "Working"}


def write_word(report: Dossier) -> bytes:
    return _Writer(report).write()


class _Writer:
    def __init__(self, report: Dossier) -> None:
        self.report, self.audit, self.lang = report, report.audit, report.lang
        self.word = WordDocument(dossier.TITLE[self.lang], self.lang)

    def write(self) -> bytes:
        report = self.report
        self._front()
        self._remarks()
        for chapter in report.chapters.opening():
            self._chapter(chapter)
        self._overview()
        self.word.heading(dossier.SHEETS[self.lang], 1)
        self._notes([" ".join(report.sheet_notes())])
        for sheet in report.sheets:
            self._sheet(sheet)
        for chapter in report.chapters.closing():
            self._chapter(chapter)
        return self.word.save()

    def _notes(self, notes: Sequence[str]) -> None:
        for note in filter(None, notes):
            self.word.add(run(note))

    def _heads(self, *heads: Text | str) -> list[str]:
        return [cell(run(one if isinstance(one, str) else one[self.lang], bold=True), fill=_HEAD) for one in heads]

    def _ratio(self, status: str, utilisation: float | None) -> str:
        words = f"{MARKS[status]} {wording.ratio(utilisation, self.lang)}"
        return cell(run(words, bold=status == "fail"), fill=_FILLS.get(wording.COLOURS.get(status, ""), ""))

    def _front(self) -> None:
        word, audit, lang = self.word, self.audit, self.lang
        word.add(run(dossier.TITLE[lang]), "Title")
        word.table(
            (1, 3), [[cell(run(title, bold=True)), cell(run(value))] for title, value in particulars(audit, lang)]
        )
        word.add(run(wording.verdict_line(audit)[lang], bold=True, colour=_INKS[wording.COLOURS[audit.verdict]]))
        word.add(run(wording.counts_line(audit)[lang]))
        roles = Text("Prepared by", "Выполнил"), Text("Checked by", "Проверил")
        word.table((1, 1), [[cell(run(" "), run(f"{role[lang]} {'_' * 36}")) for role in roles]], ruled=False)
        word.add(run(Text("Contents", "Содержание")[lang], bold=True), "Step")
        word.contents()

    def _remarks(self) -> None:
        report, lang = self.report, self.lang
        self.word.heading(dossier.REMARKS[lang], 1)
        rows = [self._heads("№", Text("Where", "Где"), Text("Remark", "Замечание"), CLAUSE, UTILISATION)]
        for number, remark in enumerate(report.remarks, 1):
            finding = remark.finding
            where, sequel = finding.position.write(lang), report.sequel(finding)
            row = [cell(run(str(number))), cell(run(report.names(remark.member), bold=True), where and run(where))]
            row.append(cell(run(report.fault(finding)), sequel and run(sequel, colour=_GREY)))
            row.append(cell(run(citation(finding.clause, finding.document)[lang])))
            rows.append([*row, self._ratio("fail", finding.utilisation)])
        if report.remarks:
            self.word.table((8, 28, 89, 32, 18), rows, head=0)
        self._notes(report.remark_notes())

    def _chapter(self, chapter: Chapter) -> None:
        self.word.heading(chapter.title, 1)
        self._notes(chapter.notes)
        if chapter.rows:
            rows = [[cell(run(words)) for words in row] for row in chapter.rows]
            self.word.table(chapter.widths, [self._heads(*chapter.heads), *rows], head=0)

    def _overview(self) -> None:
        report, overview, lang = self.report, self.report.overview, self.lang
        members = list(overview.alike)[: None if self.audit.full else MOST_OVERVIEW_ROWS]
        self.word.heading(dossier.OVERVIEW[lang], 1)
        self.word.add(run(dossier.LEGEND[lang]), "Step")
        topics = [cell(run(report.topic(topic)), fill=_HEAD, upright=True) for topic in overview.topics]
        rows = [[*self._heads(MEMBERS), *topics]]
        for member in members:
            ratios = [self._ratio(one.status, one.utilisation) for one in overview.cells(member)[:-1]]
            rows.append([cell(run(report.names(member))), *ratios])
        self.word.table((2, *[1] * len(topics)), rows, head=36)
        if left := len(overview.alike) - len(members):
            cut = Text(
                f"{left} members with better results are left out; the Excel report and --full have them all.",
                f"Не показано элементов с лучшими результатами: {left}. Они есть в отчёте Excel и выводятся с --full.",
            )
            self._notes([cut[lang]])

    def _sheet(self, sheet: Sheet) -> None:
        word, lang = self.word, self.lang
        word.heading(self.report.names(sheet.number), 2)
        boxes = [cell(word.picture(canvas), run(canvas.caption, colour=_GREY)) for canvas in sheet.drawings]
        boxes.append(
            cell(*(run(f"{title}: ", colour=_GREY) + run(value) for title, value in (*sheet.inputs, *sheet.loads)))
        )
        boxes += [cell()] * (len(boxes) % 2)
        word.table((1, 1), [boxes[start : start + 2] for start in range(0, len(boxes), 2)], ruled=False)
        rows = [self._heads(CHECK, dossier.RESULT, CLAUSE, UTILISATION)]
        for finding in (entry.finding for entry in sheet.entries):
            level = f" — {wording.LEVELS[finding.level][lang]}" * (finding.level != "mandatory")
            result = "; ".join(outcome(finding, lang)) or wording.STATUSES[finding.status][lang]
            texts = (
                wording.placed_title(finding, lang) + level,
                result,
                citation(finding.clause, finding.document)[lang],
            )
            rows.append([*(cell(run(words)) for words in texts), self._ratio(finding.status, finding.utilisation)])
        word.table((64, 53, 41, 17), rows, head=0)
        for entry in sheet.entries:
            if entry.derivation:
                self._derivation(entry)

    def _derivation(self, entry: Entry) -> None:
        word, lang, finding = self.word, self.lang, entry.finding
        word.heading(wording.placed_title(finding, lang), 3)
        word.add(run(authority(finding, lang), colour=_GREY), "Step")
        for passage in entry.derivation:
            word.heading(passage.heading, 4)
            for line in passage.lines:
                # An equation alone in its paragraph would be centred.
                source = run(f" [{line.source}]" if line.source else " ", colour=_GREY)
                word.add(from_mathml(legible(str(typeset_parts(line.parts, lang)))) + source, _STYLES[line.role])
        word.add(
            run(conclusion(finding, lang), bold=True, colour=_INKS.get(wording.COLOURS.get(finding.status, ""), ""))
        )
        self._notes([self.report.sequel(finding)])
