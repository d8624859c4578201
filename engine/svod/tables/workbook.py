"""The starter workbook: headings, lists and hints from the clause base, and rows from the starter design."""

import io
import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import xlsxwriter
import yaml

from svod.base.model import MEMBER, VOCABULARY, Base, Field
from svod.design import accepted
from svod.design.header import SIGNS
from svod.design.schema import LABEL_TITLES, schema_of
from svod.design.values import read_option
from svod.files.problems import column_letters
from svod.language.text import LANGUAGES, Text, capitalised, shorten
from svod.language.tree import Option
from svod.resources import shipped
from svod.tables import force_entry
from svod.tables.headings import Headings, forms, vocabulary_of

_LAST_ROW = 5000
_SPARE_COLUMNS = 3
_YES_NO = (Option("yes", Text("yes", "да")), Option("no", Text("no", "нет")))
_ABOUT = LABEL_TITLES | {
    "member": Text(
        "the id of a member, or a mark for all of its members", "имя элемента или марка — для всех её сечений"
    ),
    "project": Text("the name that reports carry", "название для отчёта"),
    "codes": Text("the codes to check by, with commas between", "по каким нормам проверять, через запятую"),
    "compression": Text("the sign of a compressive N in this workbook", "знак сжимающей силы N в этой книге"),
    "tables": Text("other files of members or details, with ; between", "другие файлы с элементами, через «;»"),
}
_ADD_FIELD = Text("Choose a field to add its column.", "Выберите поле, чтобы добавить его столбец.")
_GUIDE = Text(
    "How to fill in this workbook\n"
    "1. What is set above holds wherever a member's own cell is empty.\n"
    "2. Replace the sample rows on every sheet. A row is one cross-section: a span and a support take two.\n"
    '3. Where there are no bars, write "none": an empty cell means "not known". '
    "A cell may carry its own unit: 0.6 m, 18 tf·m.\n"
    "4. In Loads, a positive M stretches the bottom. An empty force is zero, and an empty long-term part is the whole "
    "force. Cracks and deflection need rows with the state sls.\n"
    "5. To add a field, choose it in a dotted heading at the right of a table. The sheet Fields explains them all.\n"
    "6. The sheets for shell forces, openings, bends and other details are hidden: right-click a tab to unhide them.\n"
    "7. Save the workbook and run: svod check FILE -o report.docx",
    "Как заполнять книгу\n"
    "1. Заданное выше действует там, где ячейка элемента пуста.\n"
    "2. Замените строки примера на всех листах. Строка — это одно сечение: для пролёта и опоры нужны две.\n"
    "3. Если арматуры нет, пишите «нет»: пустая ячейка означает «неизвестно». Вместо Ø можно писать ф или d. "
    "В ячейке можно указать свою единицу: 0,6 м, 18 тс·м.\n"
    "4. На листе «Усилия» положительный M растягивает низ. Пропущенное усилие равно нулю, а пропущенная длительная "
    "часть — всему усилию. Для трещин и прогибов нужны сочетания второй группы.\n"
    "5. Чтобы добавить поле, выберите его в пунктирном заголовке справа от таблицы. Все они описаны на листе «Поля».\n"
    "6. Листы для усилий в оболочках, отверстий, загибов и других деталей скрыты: "
    "щёлкните правой кнопкой по ярлыку листа и выберите «Показать».\n"
    "7. Сохраните книгу и выполните: svod check ФАЙЛ --lang ru -o отчёт.docx",
)
_MOST_HINTED = 3


@dataclass(frozen=True)
class _Column:
    key: str
    heading: str
    hint: str
    options: tuple[Option, ...] = ()
    # A class may have marks after it, so its list does not bind.
    is_closed: bool = True
    is_number: bool = False


def starter_workbook(base: Base, lang: str) -> bytes:
    example = yaml.load((shipped("examples") / f"starter.{lang}.yaml").read_text(encoding="utf-8"), yaml.BaseLoader)
    return write_workbook(example, base, lang)


def write_workbook(design: Mapping[str, Any], base: Base, lang: str) -> bytes:
    """Of a design whose values are all text, and whose `defaults` hold no lists."""
    stream = io.BytesIO()
    with xlsxwriter.Workbook(stream, {"in_memory": True}) as book:
        _Writer(book, base, lang).write(design)
    return stream.getvalue()


def column_of(
    key: str, headings: Headings, lang: str, about: Text | None = None, options: tuple[Option, ...] = ()
) -> _Column:
    declared = headings.fields.get(key)
    title = declared.title if declared else about or _ABOUT[key]
    name = headings.russian(key, title) if lang == "ru" else key
    hint = capitalised(title[lang]) if title else ""
    if declared is None:
        return _Column(key, name, hint, options)
    kind, unit = declared.kind, _unit(declared, lang)
    options = _YES_NO if kind.category == "condition" and not declared.notation else kind.options
    is_number = kind.category == "number" and not declared.notation
    return _Column(key, f"{name}, {unit}" if unit else name, hint, options, not declared.notation, is_number)


class _Writer:
    def __init__(self, book: Any, base: Base, lang: str) -> None:
        self.book, self.schema, self.lang = book, schema_of(base), lang
        self.vocabulary = vocabulary_of(self.schema)
        self.codes = {code: document for code, document in base.documents.items() if code != VOCABULARY}
        self.heading = book.add_format(
            {
                "bold": True,
                "text_wrap": True,
                "valign": "vcenter",
                "align": "center",
                "bg_color": "#DDE5EC",
                "border": 1,
            }
        )
        self.spare = book.add_format({"bg_color": "#F3F6F8", "border": 4, "text_wrap": True, "bold": True})
        # As text, 1-4 does not become a date, nor 010 a number.
        self.text = book.add_format({"num_format": "@", "align": "left", "indent": 1})
        self.number = book.add_format({"align": "center"})
        self.remark = book.add_format({"font_color": "#666666", "text_wrap": True, "valign": "top"})
        self.choices: dict[tuple[str, ...], int] = {}

    def _name(self, names: Sequence[str]) -> str:
        return names[LANGUAGES.index(self.lang)]

    def write(self, design: Mapping[str, Any]) -> None:
        starter, sheets, members = forms()["starter"], forms()["sheets"], design["members"]
        self._settings(design)
        claimed = {kind for own in starter["members"].values() for kind in own["types"]}
        for number, (kind, own) in enumerate(starter["members"].items(), 1):
            others = [one.name for one in self.schema.types if one.name not in claimed]
            types = [*own["types"], *others * (number == len(starter["members"]))]
            rows = [
                one for one in members if self.schema.types[read_option(one["type"], self.schema.types)].name in types
            ]
            self._members(self._name(sheets["members"][kind]), types, own["columns"], rows)
        for key in dict.fromkeys([*starter["lists"], *self.schema.lists]):
            rows = [{"member": member["id"], **item} for member in members for item in member.get(key, ())]
            self._list(key, rows)
        self._forces(design.get("forces", ()))
        columns = [column_of(key, self.vocabulary.accepted, self.lang, about) for key, about in accepted.KEYS.items()]
        self._table(self._name(sheets[accepted.ACCEPTED]), columns, design.get(accepted.ACCEPTED, ()), [])
        self._fields()
        choices = self.book.add_worksheet(self._name(sheets["choices"]))
        for values, column in self.choices.items():
            for row, value in enumerate(values):
                choices.write_string(row, column, value)
        choices.hide()

    def _spelling(self, option: Option) -> str:
        return option.title.ru if self.lang == "ru" else option.name

    def _source(self, values: Iterable[str]) -> str:
        listed = tuple(values)
        letter = column_letters(self.choices.setdefault(listed, len(self.choices)) + 1)
        return f"='{self._name(forms()['sheets']['choices'])}'!${letter}$1:${letter}${len(listed)}"

    def _validation(self, column: _Column) -> dict[str, Any]:
        rule = {
            "validate": "any",
            "input_title": shorten(column.heading, 32),
            "input_message": shorten(column.hint, 255),
        }
        if not column.options:
            return rule
        source = self._source(map(self._spelling, column.options))
        return rule | {"validate": "list", "source": source, "show_error": column.is_closed}

    def _cell(self, sheet: Any, row: int, index: int, column: _Column, text: str) -> None:
        if column.is_number and re.fullmatch(r"-?\d+(\.\d+)?", text):
            sheet.write_number(row, index, float(text), self.number)
            return
        if text and column.options and column.is_closed:
            text = {"true": "yes", "false": "no"}.get(text, text)
            text = self._spelling(column.options[read_option(text, column.options)])
        sheet.write_string(row, index, text, self.text)

    def _table(self, name: str, columns: list[_Column], rows: Sequence[Mapping[str, Any]], more: list[_Column]) -> Any:
        sheet = self.book.add_worksheet(name)
        sheet.freeze_panes(1, 1)
        sheet.set_row(0, 48)
        for index, column in enumerate(columns):
            texts = [row.get(column.key, "") for row in rows]
            spelt = (shorten(self._spelling(option), 22) for option in column.options)
            width = max(8, len(column.heading) // 3 + 2, *map(len, (*column.heading.split(), *texts, *spelt))) + 4
            sheet.set_column(index, index, width, self.number if column.is_number else self.text)
            sheet.write_string(0, index, column.heading, self.heading)
            sheet.data_validation(1, index, _LAST_ROW, index, self._validation(column))
            for number, text in enumerate(texts, 1):
                if text:
                    self._cell(sheet, number, index, column, text)
        if more:
            first, last = len(columns), len(columns) + _SPARE_COLUMNS - 1
            sheet.set_column(first, last, 20)
            sheet.write_row(0, first, [None] * _SPARE_COLUMNS, self.spare)
            sheet.data_validation(0, first, 0, last, self._adding(more))
        return sheet

    def _adding(self, more: list[_Column]) -> dict[str, Any]:
        source = self._source(sorted((column.heading for column in more), key=str.casefold))
        return {"validate": "list", "source": source, "show_error": False, "input_message": _ADD_FIELD[self.lang]}

    def _sheet(
        self, name: str, headings: Headings, usual: list[str], possible: list[str], rows: Sequence[Mapping[str, Any]]
    ) -> tuple[str, list[_Column], Sequence[Mapping[str, Any]], list[_Column]]:
        used = (key for row in rows for key in row if key in possible)
        shown = dict.fromkeys(key for key in (*usual, *used) if key in headings.keys)
        more = [column_of(key, headings, self.lang) for key in possible if key not in shown]
        return name, [column_of(key, headings, self.lang) for key in shown], rows, more

    def _members(self, name: str, types: list[str], usual: list[str], rows: Sequence[Mapping[str, Any]]) -> None:
        possible = [key for key in self.schema.keys[MEMBER] if any(self.schema.applies(key, kind) for kind in types)]
        usual = ["id", "mark", "type", *usual, *forms()["starter"]["every_member"]]
        self._table(*self._sheet(name, self.vocabulary.members, usual, possible, rows))

    def _list(self, key: str, rows: Sequence[Mapping[str, Any]]) -> None:
        possible = list(self.schema.keys[self.schema.lists[key].name])
        usual = ["member", "name", *forms()["starter"]["lists"].get(key, possible)]
        sheet = self._table(*self._sheet(self._list_name(key), self.vocabulary.lists[key], usual, possible, rows))
        if not rows and key not in forms()["starter"]["shown"]:
            sheet.hide()

    def _list_name(self, key: str) -> str:
        return self.vocabulary.sheet_of(key)[self.lang]

    def _forces(self, entries: Sequence[Mapping[str, Any]]) -> None:
        columns = [
            column_of(key, self.vocabulary.forces, self.lang, about, force_entry.options_of(key, self.schema))
            for key, about in force_entry.KEYS.items()
        ]
        self._table(self._name(forms()["sheets"]["forces"]), columns, entries, [])

    def _settings(self, design: Mapping[str, Any]) -> None:
        sheet, headings = self.book.add_worksheet(self._name(forms()["sheets"]["settings"])), self.vocabulary.settings
        sheet.set_column(0, 0, 30)
        sheet.set_column(1, 1, 40, self.text)
        sheet.set_column(2, 2, 100, self.remark)
        titles = self._name(forms()["setting"]), self._name(forms()["value"]), Text("Note", "Пояснение")[self.lang]
        sheet.write_row(0, 0, titles, self.heading)
        values = {
            "project": design.get("project", ""),
            "codes": ", ".join(self.codes[code].name[self.lang] for code in design.get("codes", ())),
            "compression": design.get("compression", SIGNS[0].name),
            "tables": "; ".join(design.get("tables", ())),
            **dict.fromkeys(forms()["starter"]["defaults"], ""),
            **design.get("defaults", {}),
        }
        for row, (key, text) in enumerate(values.items(), 1):
            column = column_of(key, headings, self.lang, options=SIGNS * (key == "compression"))
            sheet.write_string(row, 0, column.heading)
            self._cell(sheet, row, 1, column, text)
            listed = "; ".join(map(self._spelling, column.options)) * (0 < len(column.options) <= _MOST_HINTED)
            sheet.write_string(row, 2, f"{column.hint}: {listed}" if listed else column.hint)
            if key == "codes":
                names = (one.name for one in self.codes.values() if not one.uses)
                column = replace(column, options=tuple(Option(name.en, name) for name in names), is_closed=False)
            sheet.data_validation(row, 1, row, 1, self._validation(column))
        more = [column_of(key, headings, self.lang) for key in headings.fields if key not in values]
        sheet.write_column(len(values) + 1, 0, [None] * _SPARE_COLUMNS, self.spare)
        sheet.data_validation(len(values) + 1, 0, len(values) + 30, 0, self._adding(more))
        # In cells, it would be read as settings.
        box = {"width": 900, "height": 230, "fill": {"color": "#FFFBE6"}, "line": {"color": "#C9C9C9"}}
        sheet.insert_textbox(len(values) + _SPARE_COLUMNS + 2, 0, _GUIDE[self.lang], box | {"x_offset": 8})

    def _fields(self) -> None:
        sheet = self.book.add_worksheet(self._name(forms()["sheets"]["fields"]))
        titles = Text("Sheet|Heading|Field|Meaning|Values", "Лист|Заголовок|Поле|Смысл|Значения")[self.lang].split("|")
        sheet.write_row(0, 0, titles, self.heading)
        sheet.freeze_panes(1, 0)
        for index, width in enumerate((22, 45, 22, 70, 70)):
            sheet.set_column(index, index, width, self.book.add_format({"text_wrap": True, "valign": "top"}))
        tables = [(Text("any of members", "Листы элементов")[self.lang], MEMBER, self.vocabulary.members)]
        tables += [
            (self._list_name(key), one.name, self.vocabulary.lists[key]) for key, one in self.schema.lists.items()
        ]
        row = 0
        for name, entity, headings in tables:
            for key in self.schema.keys[entity]:
                column, row = column_of(key, headings, self.lang), row + 1
                values = "; ".join(map(self._spelling, column.options))
                for index, text in enumerate((name, column.heading, key, column.hint, values)):
                    sheet.write_string(row, index, text)
        sheet.autofilter(0, 0, row, len(titles) - 1)


def _unit(declared: Field, lang: str) -> str:
    return declared.kind.unit.name[lang] if declared.kind.unit and not declared.notation else ""
