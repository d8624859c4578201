"""The report as a workbook: a summary, members by topic, and every result."""

import io
import textwrap
from collections.abc import Iterable, Iterator, Sequence
from datetime import datetime
from typing import Any

import xlsxwriter

from svod.base.labels import number_label
from svod.evaluate.naming import Position
from svod.files.problems import printable
from svod.language.figures import digits_to_tell_apart
from svod.language.printing import SIGNS
from svod.language.text import Text, capitalised, shorten
from svod.language.units import NO_UNIT
from svod.report import wording
from svod.report.chapters import CHECK, CLAUSE, MEMBERS, UTILISATION, Chapter, Chapters, particulars
from svod.report.dossier import LEGEND, MARKS, RESULT, TITLE, Dossier
from svod.report.overview import topics_of
from svod.report.results import Finding

# Excel's own limits: rows of a sheet less its head, characters of a cell, and of a sheet's name.
MOST_ROWS = 1_048_575
_LONGEST_CELL, _LONGEST_NAME = 32_767, 31
# In points, and in characters.
_LINE_HEIGHT, _TALLEST_ROW = 15, 409
_FILTER_BUTTON, _LONGEST_WRAPPED = 2, 4000
# A fixed date keeps the file the same for the same input.
_CREATED = datetime(2000, 1, 1)
_FILLS = {"red": "#FBD5D1", "yellow": "#FFF1C2", "green": "#E3F3E7"}
_COLUMNS = {
    Text("Member", "Элемент"): 16,
    Text("Mark", "Марка"): 10,
    RESULT: 23,
    UTILISATION: 12,
    Text("Code", "Документ"): 20,
    CLAUSE: 10,
    CHECK: 56,
    Text("Where", "Где"): 16,
    Text("Load", "Сочетание"): 28,
    Text("Value", "Значение"): 11,
    Text("Sign", "Знак"): 7,
    Text("Limit", "Предел"): 11,
    Text("Unit", "Ед. изм."): 9,
    Text("Level", "Требование"): 15,
    Text("Topic", "Вид проверки"): 20,
    Text("Remedy or acceptance", "Исправление или согласование"): 60,
    Text("Method", "Метод"): 22,
    Text("Why out of scope", "Причина"): 30,
    Text("Missing", "Не задано"): 16,
    Text("Assumed", "Принято по умолчанию"): 30,
    Text("Given", "Задано вместо расчёта"): 16,
    Text("Rule", "Правило"): 30,
}

# A value, alone or with XlsxWriter's format for it.
_Cell = str | float | None | tuple[str | float | None, Any]


def write_excel(report: Dossier) -> bytes:
    stream = io.BytesIO()
    with xlsxwriter.Workbook(stream, {"constant_memory": True}) as book:
        book.set_properties({"title": TITLE[report.lang], "created": _CREATED})
        _Writer(report, book).write()
    return stream.getvalue()


class _Writer:
    def __init__(self, report: Dossier, book: Any) -> None:
        self.report, self.audit, self.lang, self.book = report, report.audit, report.lang, book
        self._formats: dict[tuple[tuple[str, object], ...], Any] = {}
        # Of the sheet being written.
        self._widths: list[int] = []
        self.wrapped = self._format(text_wrap=True)
        self.head = self._format(bold=True, text_wrap=True, bottom=1, bg_color="#E6E9ED")

    def write(self) -> None:
        chapters = Chapters(self.audit, self.lang, whole=True)
        self._summary()
        self._overview()
        self._results()
        for chapter in (*chapters.opening(), *chapters.closing()):
            self._chapter(chapter)

    def _format(self, **properties: object) -> Any:
        key = tuple(properties.items())
        if key not in self._formats:
            self._formats[key] = self.book.add_format({"valign": "top", **properties})
        return self._formats[key]

    def _coloured(self, status: str, **properties: object) -> Any:
        fill = {"bg_color": _FILLS[wording.COLOURS[status]]} if status in wording.COLOURS else {}
        return self._format(**fill, **properties)

    def _ratio(self, status: str, utilisation: float | None, mark: str = "") -> _Cell:
        """A number, shown to as many decimals as it takes to see that it is over 1."""
        if utilisation is None:
            return mark or None, self._coloured(status, align="center")
        decimals = len(wording.ratio(utilisation, "en").partition(".")[2])
        shown = f'"{mark} "' * bool(mark) + "0." + "0" * decimals
        return utilisation, self._coloured(status, num_format=shown, align="center")

    def _sheet(self, name: str, widths: Iterable[int]) -> Any:
        sheet, self._widths = self.book.add_worksheet(shorten(name, _LONGEST_NAME)), list(widths)
        for column, width in enumerate(self._widths):
            sheet.set_column(column, column, width)
        sheet.set_landscape()
        sheet.set_paper(9)
        sheet.fit_to_pages(1, 0)
        return sheet

    def _row(self, sheet: Any, row: int, cells: Iterable[_Cell], usual: Any = None) -> None:
        """Text is always written as text, so that `=1+1` is no formula."""
        for column, cell in enumerate(cells):
            value, style = cell if isinstance(cell, tuple) else (cell, usual)
            if isinstance(value, str) and value:
                words = shorten(printable(value), _LONGEST_CELL)
                if words.startswith("<r>"):
                    # XlsxWriter takes such a string for its own rich-text markup.
                    words += " "
                sheet.write_string(row, column, words, style)
            elif isinstance(value, int | float):
                sheet.write_number(row, column, value, style)

    def _wrapped_row(self, sheet: Any, row: int, cells: Sequence[_Cell], usual: Any, margin: int = 0) -> None:
        """LibreOffice does not fit a row to its text when it opens a workbook."""
        values = (cell[0] if isinstance(cell, tuple) else cell for cell in cells)
        lines = (
            len(textwrap.wrap(str(value)[:_LONGEST_WRAPPED], max(width * 9 // 10 - margin, 1), break_long_words=False))
            for value, width in zip(values, self._widths, strict=False)
        )
        sheet.set_row(row, min(max(lines, default=1) * _LINE_HEIGHT + 3, _TALLEST_ROW))
        self._row(sheet, row, cells, usual)

    def _heads(self, sheet: Any, row: int, heads: Sequence[str], count: int) -> None:
        self._wrapped_row(sheet, row, heads, self.head, _FILTER_BUTTON)
        sheet.autofilter(row, 0, row + count, len(heads) - 1)
        sheet.freeze_panes(row + 1, 1)
        sheet.repeat_rows(row)

    def _summary(self) -> None:
        audit, lang, bold = self.audit, self.lang, self._format(bold=True)
        sheet = self._sheet(Text("Summary", "Сводка")[lang], (34, 110))
        verdict = self._coloured(audit.verdict, bold=True, text_wrap=True)
        rows: list[Sequence[_Cell]] = [
            [(TITLE[lang], self._format(bold=True, font_size=14))],
            [(Text("Verdict", "Заключение")[lang], verdict), (wording.verdict_line(audit)[lang], verdict)],
            *particulars(audit, lang),
            [],
            [(Text("Mandatory results", "Обязательные проверки")[lang], bold)],
        ]
        counts = {wording.STATUSES[status]: count for status, count in reversed(audit.mandatory_counts.items())}
        del counts[wording.STATUSES["not_applicable"]]
        counts |= {
            wording.ACCEPTED: audit.accepted_count,
            MEMBERS: len(audit.members),
            Text("Members that fail", "Элементы с нарушениями"): audit.failing_members,
        }
        left = self._format(align="left")
        rows += [[capitalised(title[lang]), (count, left)] for title, count in counts.items()]
        notes = [wording.NOT_COMPLIANCE] * bool(audit.deviations) + [wording.ONE_AT_A_TIME] * bool(audit.cures.found)
        notes += [wording.not_searched(audit.cures.not_searched)] * bool(audit.cures.not_searched)
        rows += [[], *([None, note[lang]] for note in notes)]
        for number, cells in enumerate(rows):
            self._wrapped_row(sheet, number, cells, self.wrapped)

    def _overview(self) -> None:
        overview, lang = self.report.overview, self.lang
        heads = [MEMBERS[lang], RESULT[lang], *map(self.report.topic, overview.topics)]
        sheet = self._sheet(MEMBERS[lang], [20, *[18] * len(heads)])
        self._row(sheet, 0, [LEGEND[lang]])
        self._heads(sheet, 1, heads, len(self.audit.members))
        for row, member in enumerate((number for alike in overview.alike.values() for number in alike), 2):
            *cells, whole = overview.cells(member)
            status = wording.STATUSES[whole.status][lang], self._coloured(whole.status)
            ratios = [self._ratio(cell.status, cell.utilisation, MARKS[cell.status]) for cell in cells]
            self._row(sheet, row, [wording.member_name(self.audit.members[member]), status, *ratios])

    def _results(self) -> None:
        """More than a sheet holds go on to the next."""
        findings, lang = self.audit.findings, self.lang
        topics = {rule.rule: self.report.topic(topics_of(rule)[-1]) for rule in self.audit.results}
        for page, start in enumerate(range(0, len(findings) or 1, MOST_ROWS), 1):
            own = findings[start : start + MOST_ROWS]
            sheet = self._sheet(Text("Results", "Результаты")[lang] + f" {page}" * (page > 1), _COLUMNS.values())
            self._heads(sheet, 0, [head[lang] for head in _COLUMNS], len(own))
            for row, finding in enumerate(own, 1):
                self._row(sheet, row, self._result(finding, topics[finding.rule]))

    def _result(self, finding: Finding, topic: str) -> Iterator[_Cell]:
        lang, position = self.lang, finding.position
        yield from (finding.member.id, finding.member.mark)
        yield wording.STATUSES[finding.status][lang], self._coloured(finding.status)
        yield self._ratio(finding.status, finding.utilisation)
        yield from (finding.document.name[lang], number_label(finding.clause.number)[lang], finding.title[lang])
        yield Position(position.group, position.detail).write(lang)
        yield Position(load=position.load, duration=position.duration).write(lang)
        if finding.comparison:
            value, sign, limit = finding.comparison
            unit = value.kind.unit or NO_UNIT
            sides = value.low / unit.scale, limit.low / unit.scale
            left, right = (float(f"{side:.{max(6, digits_to_tell_apart(*sides))}g}") for side in sides)
            yield from (left, SIGNS[sign], right, unit.name[lang])
        else:
            yield from [None] * 4
        yield from (wording.LEVELS[finding.level][lang], topic)
        yield self.report.sequel(finding) if finding.status == "fail" else None
        yield wording.method_name(finding.method, lang)
        yield "; ".join(reason[lang] for reason in finding.reasons)
        yield from (finding.names.write(keys, lang) for keys in (finding.missing, finding.assumed, finding.given))
        yield finding.rule

    def _chapter(self, chapter: Chapter) -> None:
        sheet = self._sheet(chapter.title, [width * 8 for width in chapter.widths] or [140])
        for row, note in enumerate(chapter.notes):
            if chapter.rows:
                self._row(sheet, row, [note])
            else:
                self._wrapped_row(sheet, row, [note], self.wrapped)
        if chapter.rows:
            self._heads(sheet, len(chapter.notes), chapter.heads, len(chapter.rows))
        for row, cells in enumerate(chapter.rows, len(chapter.notes) + 1):
            self._wrapped_row(sheet, row, cells, self.wrapped)
