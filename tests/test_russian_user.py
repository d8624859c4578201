"""What an engineer meets who works in Russian, and in a workbook."""

import zipfile

import click
import pytest
from python_calamine import CalamineWorkbook, SheetVisibleEnum

import svod
from helpers import BEAM, COLUMN, MATERIALS, SLAB, design, run, save
from sheets import content, write_book, write_csv
from svod.cli.main import cli

BOOK = {
    "Проект": [["Нормы", "СП 63.13330.2018"], ["Бетон", "В25"], ["Сталь", "А500С"], ["Условия", "в помещении"]],
    "Балки": [
        ["Имя", "b", "h", "Защитный слой", "Низ", "Верх", "Хомуты"],
        ["Б-1", 300, 600, 35, "3ф16", "2ф14", "2Ø8 шаг 450"],
    ],
    "Колонны": [["Имя", "b", "h", "Защитный слой", "Стержни", "Хомуты"], ["К-1", 400, 400, 40, "4ф20", "2ф8/200"]],
    "Усилия": [["Имя элемента", "Сочетание", "ПС", "M", "Q"], ["Б-1", "РСУ-1", "I", 160, 40]],
    "Отступления": [
        ["Элемент", "Пункт", "Обоснование", "Согласование", "Группа стержней"],
        ["Б-1", "8.1.8", "усилена", "письмо 1", "низ"],
    ],
}


def russian(*arguments):
    return " ".join(run(*arguments, "--lang", "ru").output.split())


@pytest.fixture
def book(tmp_path):
    return write_book(tmp_path / "дом.xlsx", BOOK)


def test_the_report_calls_fields_as_the_workbook_does(book, tmp_path):
    text = russian("check", book, "-o", tmp_path / "r.docx")
    assert "Нормы: СП 63.13330.2018" in text
    assert "согласовано отступлений: 1" in text
    assert "Задайте «Расчётная длина» (10.2.2): К-1" in text
    assert "Задайте строки на листе «Загибы»" in text
    assert "поперечная арматура: 2Ø8 шаг " in text
    assert "concrete_kind" not in text
    assert "Add l0" in run("check", book).output
    assert "l0" in {name for result in svod.check(book).results for name in result.missing}
    note = zipfile.ZipFile(tmp_path / "r.docx").read("word/document.xml").decode()
    assert "задайте «Расчётная длина»" in note
    assert note.replace("\xa0", " ").count("M = 160 кН·м; Q = 40 кН") == 1
    assert "утрачено в нашей копии" not in note


def test_explain_without_a_clause_shows_what_does_not_pass(book, tmp_path):
    text = russian("explain", book, "Б-1")
    assert ("8.1.8" in text, "10.3.13" in text, "ВЫПОЛНЕНО" in text) == (True, True, False)
    assert "Nothing fails" in run("explain", save(tmp_path / "d.yaml", design(BEAM)), "m1").output


def test_a_failure_that_is_gone_is_still_named_in_russian(tmp_path):
    old, lap = tmp_path / "old.json", {"d": 20, "length": 300, "stress": "tension"}
    column = COLUMN | {"laps": [lap], "bars": "4d20", "loads": [{"N": 2500, "M": 200}]}
    russian("check", save(tmp_path / "a.yaml", design(column)), "-o", old)
    text = russian("check", save(tmp_path / "b.yaml", design(COLUMN)), "--baseline", old)
    assert "m1 (нахлёстка 1, " in text
    assert "m1 (плоскость момента M, " in text


def test_a_topic_is_chosen_by_its_russian_title(book):
    assert svod.check(book, only="Прочность").results == svod.check(book, only="strength").results


def test_a_fault_names_the_heading_and_the_russian_options(tmp_path):
    sheets = BOOK | {
        "Стены": [["Имя", "Вид элемента", "Толщина"], ["Ст-1", "диафрагма", "200х300"]],
        "Нахлёстки": [["Имя элемента", "Диаметр", "Длина", "Напряжение"], ["K-1", "Ø20", 900, "сжатый"]],
    }
    text = russian("check", write_book(tmp_path / "a.xlsx", sheets))
    assert "«Вид элемента»: недопустимое значение «диафрагма» Допустимо: балка, колонна," in text
    assert "«Толщина»: в «200х300» не одно число" in text
    assert "«К-1»: перепутаны похожие русские и латинские буквы" in text


def test_other_ways_to_write_bars_and_options():
    lap = {"d": 20, "length": 900, "stress": "compression"}
    usual = [
        SLAB | {"top_x": "d12@200+d16@200", "loads": [{"state": "sls", "M": 9}]},
        BEAM | {"bottom": "3d25/2d25", "laps": [lap]},
    ]
    other = [
        SLAB | {"top_x": "Ø12/200 + Ø16/200", "loads": [{"state": "II", "M": 9}]},
        BEAM | {"bottom": "3Ø25/2Ø25", "stirrups": "2Ø8/200 А240", "laps": [lap | {"d": "Ø20", "stress": "сжатый"}]},
    ]
    assert content(design(*other)) == content(design(*usual))
    for doubtful in ({"stirrups": "Ø8 шаг 100/200"}, {"bottom": "3d25/200"}):
        with pytest.raises(svod.InputError, match="cannot read"):
            svod.check(design(BEAM | doubtful))


def test_windows_1251_loses_the_diameter_sign(tmp_path):
    member = BEAM | MATERIALS | {"bottom": "3?20", "stirrups": "2?8 шаг 200 А240"}
    path = write_csv(tmp_path / "a.csv", [["id", *member], ["m1", *member.values()]], encoding="cp1251")
    assert content(path) == content(design(BEAM))


def test_a_row_of_units_may_hold_only_dashes(tmp_path):
    member = BEAM | MATERIALS
    rows = [["id", *member], ["", *"-" * len(member)], ["m1", *member.values()]]
    assert content(write_csv(tmp_path / "a.csv", rows)) == content(design(BEAM))


def test_the_starter_workbook_shows_few_sheets_and_names_them_in_russian(tmp_path):
    run("init", tmp_path / "a.xlsx", "--lang", "ru")
    sheets = CalamineWorkbook.from_path(str(tmp_path / "a.xlsx")).sheets_metadata
    shown = [sheet.name for sheet in sheets if sheet.visible == SheetVisibleEnum.Visible]
    assert len(shown) <= 12 < len(sheets)
    assert not any(name.isascii() for name in shown)


@pytest.mark.parametrize("name", cli.commands)
def test_every_command_and_option_has_russian_help(name):
    text = russian(name, "--help")
    assert "Ключи:" in text
    assert all(one.opts[-1] in text for one in cli.commands[name].params if isinstance(one, click.Option))
    assert f" {name} " in russian("--help")


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["chek"], "нет такой команды"),
        (["check"], "не хватает аргумента: svod check ФАЙЛ"),
        (["check", "a", "--ful"], "имелся в виду --full"),
        (["check", "a", "--format", "pdf"], "допустимо: text, json"),
        (["check", "a", "--only"], "у ключа --only пропущено значение"),
        (["explain", "a", "Б-1", "опора", "8.1.8"], "возьмите в кавычки"),
    ],
)
def test_usage_errors_are_in_russian(arguments, words):
    result = run("--lang", "ru", *arguments)
    assert (result.exit_code, words in result.stderr) == (2, True)
