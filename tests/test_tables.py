"""Workbooks and CSV files as designs."""

import datetime
import json
import zipfile

import jsonschema
import pytest
import yaml

import svod
from helpers import BEAM, MATERIALS, ROOT, run, save
from sheets import FORMATS, DivisionByZero, Formatted, content, read, refusal, warnings, write_book, write_csv
from svod.base.model import MEMBER
from svod.design.reader import read_design
from svod.design.schema import schema_of
from svod.tables import table
from svod.tables.formats import sheet
from svod.tables.headings import Vocabulary, forms

HEAD = ["id", "type", "b", "h", "cover", "bottom", "concrete", "responsibility", "determinate", "M"]
ROWS = [
    ["Б-1", "beam", 300, 600, 35.5, "3d20", "B25", "KS-3", "true", 1180.5],
    ["010", "beam", 300, 500, 30, "2d25", "B30", "KS-2", "false", -98.0665],
    ["Б-3", "beam", 300, 600, 35.5, "3d20", "B25", "KS-3", "true", 1.125],
]
RUSSIAN_HEAD = ["Имя", "ТИП", "Ширина b (мм)", "h, м", "Защитный\nслой,\xa0мм", "низ", "Класс бетона"]
RUSSIAN_HEAD += ["Класс ответственности", "Статически определимая", "М, кН·м"]
RUSSIAN_ROWS = [
    ["Б-1", "балка", " 300 ", "0,6", "35,5", "3Ø20", "В25", "КС-3", "да", "1\xa0180,5"],
    ["010", "Балка", "300", "500 мм", "30", "2ф25", "В30", "КС-2", "нет", "−10 тс·м"],
    ["Б-3", "балка", "300", "0,6", "35,5", "3Ø20", "В25", "КС-3", "ИСТИНА", "1,125"],
]


def expected():
    members = [dict(zip(HEAD[:-1], row, strict=False), loads=[{"M": row[-1]}]) for row in ROWS]
    return content({"members": members})


def one_table(tmp_path, *rows, name="design.csv", merges=()):
    path = tmp_path / name
    return write_csv(path, rows) if path.suffix == ".csv" else write_book(path, {"Балки": rows}, merges)


@pytest.mark.parametrize(
    ("separator", "encoding", "before"),
    [
        (",", "utf-8", ""),
        (";", "utf-8-sig", "sep=;\r\n"),
        ("\t", "utf-16", "Ведомость балок, этаж 3\r\n\r\n"),
        ("\t", "utf-16-le", ""),
        (";", "cp1251", "Ведомость;;;\r\n;;;\r\n"),
    ],
)
def test_csv_as_people_save_it(tmp_path, separator, encoding, before):
    rows = [RUSSIAN_HEAD, RUSSIAN_ROWS[0], [""] * 10, [], RUSSIAN_HEAD, *RUSSIAN_ROWS[1:]]
    if encoding == "cp1251":
        rows = [[cell.replace("Ø", "ф").replace("−", "-") for cell in row] for row in rows]
    assert content(write_csv(tmp_path / "a.csv", rows, separator, encoding, before)) == expected()


@pytest.mark.parametrize("suffix", FORMATS)
def test_workbook_as_people_lay_it_out(tmp_path, suffix):
    rows = [[], ["", "Ведомость"], ["", *HEAD[:2], "Сечение", "", *HEAD[4:]], ["", "", "", "b", "h"]]
    rows += [["", "", "", "мм", "мм", "мм", "", "", "", "", "кН·м"], ["", *range(1, 11)], ["", "Этаж 1"]]
    rows += [["", *row] for row in ROWS]
    rows[-3][9], rows[-2][1], rows[-2][3], rows[-1][3] = True, Formatted(10, "000", "010"), "", ""
    merges = [(2, 2, 3, 4), (6, 6, 1, 10), (7, 9, 3, 3), *((2, 3, c, c) for c in (1, 2, *range(5, 11)))]
    path = one_table(tmp_path, *rows, name=f"a.{suffix}", merges=merges)
    assert content(path) == expected()
    assert warnings(path).endswith('sheet Балки, row 7: "Этаж 1" was taken for a subheading')


@pytest.mark.parametrize("suffix", FORMATS)
def test_doubtful_cells_are_refused_by_sheet_and_cell(tmp_path, suffix):
    rows = [["id", "h", "cover"], [datetime.date(2024, 4, 1), 600], ["B-2", 0.6], ["B-3", "1,200"]]
    message = refusal(one_table(tmp_path, *rows, ["B-4", 600, DivisionByZero], name=f"a.{suffix}"))
    assert "sheet Балки, cell A2: id: the cell holds a date" in message
    assert "cell B3: member B-2: h: 0.6 is too small" in message
    assert 'head the column "h, m"' in message
    assert 'cell B4: member B-3: h: "1,200" may mean' in message
    assert "cell C5: cover: the formula gives the error #DIV/0!" in message


def test_formula_that_was_never_calculated_is_not_zero(tmp_path):
    path = one_table(tmp_path, ["id", "h", "M"], ["B-1", 600, "=90*2"], name="a.xlsx")
    assert "cell C2: M: the formula has never been calculated" in refusal(path)


@pytest.mark.parametrize("suffix", FORMATS)
def test_sheets_of_settings_details_and_loads(tmp_path, suffix):
    sheets = {
        "Проект": [["Проект", "Склад"], ["Знак сжатия", "минус"], ["Класс бетона", "В25"], ["Защитный слой, см", 3.5]],
        "Балки": [["Имя", "Марка", "h"], ["span", "Б-1", 600], ["end", "Б-1", 600], ["other", "", 500]],
        "Нахлёстки": [
            ["Марка", "d", "Длина", "Напряжение", "share"],
            ["Б-1", 20, 900, "сжатие", Formatted(0.5, "0%", "50%")],
        ],
        "Анкеровка": [["member", "d", "length", "stress"], ["*", 20, 800, "tension"], ["end", 12, 500, "tension"]],
        "Усилия": [
            ["Элемент", "Сочетание", "N", "Q", "q", "Q дл", "state"],
            ["span", "1", -5, 100, 20, 80],
            ["span", "2", "", 70, "", "", "sls"],
        ],
    }
    beam = {
        "type": "beam",
        "mark": "Б-1",
        "h": 600,
        "laps": [{"d": 20, "length": 900, "stress": "compression", "share": 50}],
    }
    loads = [{"name": "1", "N": 5, "Q": 100, "q": 20, "Q_long": 80}, {"name": "2", "Q": 70, "state": "sls"}]
    same = {
        "defaults": {"concrete": "B25", "cover": 35, "anchorages": [{"d": 20, "length": 800, "stress": "tension"}]},
        "members": [
            {"id": "span", **beam, "loads": loads},
            {"id": "end", **beam, "anchorages": [{"d": 12, "length": 500, "stress": "tension"}]},
            {"id": "other", "type": "beam", "h": 500},
        ],
    }
    path = write_book(tmp_path / f"a.{suffix}", sheets)
    assert content(path) == content(same)
    assert (read(path).project, warnings(path)) == ("Склад", "")


def test_reordered_settings_a_row_of_totals_and_decomposed_letters(tmp_path):
    settings = [["remark", "Value", "Setting"], ["any", 35, "Защитныи\u0306 слои\u0306"]]
    path = write_book(tmp_path / "a.xlsx", {"Project": settings, "Beams": [["id", "M"], ["B", 5], ["Итого", 5]]})
    same = {"defaults": {"cover": 35}, "members": [{"id": "B", "type": "beam", "loads": [{"M": 5}]}]}
    assert content(path) == content(same)
    assert warnings(path).endswith("row 3: the row describes no member")


def test_design_names_tables_beside_its_own_members(tmp_path):
    write_csv(tmp_path / "beams.csv", [["Марка", "h", "a"], ["B-2", 500, 50], ["B-3", 400, 45]])
    write_csv(tmp_path / "more.csv", [["member", "d", "length", "stress"], ["B-1", 16, 700, "tension"]])
    write_csv(tmp_path / "loads.csv", [["member", "M"], ["B-1", 20], ["B-2", 30]])
    lap, defaults = {"d": 20, "length": 900, "stress": "tension"}, {"cover": 35, "loads": [{"M": 1}]}
    own = {"id": "B-1", "type": "beam", "h": 600, "laps": [lap], "loads": [{"Q": 10}]}
    tables = ["beams.csv", {"file": "more.csv", "holds": "laps"}, "loads.csv"]
    path = save(tmp_path / "d.yaml", {"defaults": defaults, "members": [own], "tables": tables})
    members = [
        own | {"laps": [lap, lap | {"d": 16, "length": 700}], "loads": [{"Q": 10}, {"M": 20}]},
        {"id": "B-2", "mark": "B-2", "type": "beam", "h": 500, "a": 50, "loads": [{"M": 30}]},
        {"id": "B-3", "mark": "B-3", "type": "beam", "h": 400, "a": 45},
    ]
    assert content(path) == content({"defaults": defaults, "members": members})
    before = read(path).digest
    write_csv(tmp_path / "loads.csv", [["member", "M"], ["B-1", 21]])
    assert read(path).digest != before
    assert "may hold any of: anchorages, laps" in refusal({"tables": [tmp_path / "more.csv"]})


def test_repeated_id_adds_a_load_row_unless_the_member_differs(tmp_path):
    rows = [
        ["id", "type", "h", "Сочетание", "M"],
        ["B", "beam", 600, "a", 1],
        ["B", "", "", "b", 2],
        ["B", "beam", 600, "c", 3],
    ]
    assert [row.name for row in read(one_table(tmp_path, *rows)).members[0].rows["load"][::2]] == ["a", "b", "c"]
    assert "cell A5: member B: id: duplicate id" in refusal(one_table(tmp_path, *rows, ["B", "beam", 500, "d", 4]))


def test_dash_is_no_bars_where_bars_belong_and_else_an_empty_cell(tmp_path):
    rows = [["id", "type", "b", "top", "top_x"], ["1", "beam", 300, "2d12", "-"], ["2", "beam", 300, "—", "-"]]
    same = [{"type": "beam", "b": 300, "top": "2d12"}, {"type": "beam", "b": 300, "top": "none"}]
    path = one_table(tmp_path, *rows, ["3", "slab", "-", "-", "d12@200"])
    members = [one | {"id": n} for n, one in enumerate([*same, {"type": "slab", "top_x": "d12@200"}], 1)]
    assert content(path) == content({"members": members})
    assert "no such field" in refusal(one_table(tmp_path, *rows, ["3", "beam", 300, "2d12", "d12@200"]))


@pytest.mark.parametrize(
    ("heading", "cell", "words"),
    [
        ("covre", 35, 'cell D1: unknown column "covre"\n  Did you mean "cover"?'),
        ("Защитный слои, мм", 35, 'Did you mean "Защитный слой"?'),
        ("Mкрут, кН·м", 5, "It holds a force"),
        ("My", 5, "It belongs in a table of"),
        ("cover, кН", 35, '"кН" is not a unit of this column'),
        ("Высота", 600, "column C holds this field already"),
        ("q", 120, "q is a distributed load, and there is no Q"),
        ("mark", "01.фев", "cell D2: mark: the cell holds a date"),
        ("mark", "#Н/Д", "cell D2: mark: the formula gives the error #Н/Д"),
        ("M", "nan", "cell D2: M:"),
        ("M", "1e999", "cell D2: M:"),
        ("M", "1,200", "may mean 1200 or 1.200"),
        ("M", '"12', "row 2: a quotation mark is not closed"),
        ("elements", "4-1", '"4-1" is not a number or a range'),
    ],
)
def test_bad_columns(tmp_path, heading, cell, words):
    assert words in refusal(one_table(tmp_path, ["id", "type", "h", heading], ["B-1", "beam", 600, cell]))


def test_nothing_is_passed_over_in_silence(tmp_path):
    rows = [["id", "h", "Примечание", "", "# mine"], ["B-1", 600, "x", "y", "z", "w"], ["", "", "only a note"]]
    told = warnings(write_book(tmp_path / "a.xlsx", {"Балки": rows, "Смета": [["Итого", 5]], "#draft": [["x"]]}))
    assert [line.split(", ", 1)[1] for line in told.splitlines() if line[0] != " "] == [
        'sheet Балки, cell C1: unknown column "Примечание" was not read',
        "sheet Смета: no known headings, so it was not read",
        "sheet Балки, cell F2: the column has no heading and was not read",
        "sheet Балки, cell D2: the column has no heading and was not read",
        "sheet Балки, row 3: the row describes no member",
    ]
    (tmp_path / "a.csv").write_text("id,type,cover,a\nB-1,beam,35,5,\n")
    assert "row 2: more cells than headings" in refusal(tmp_path / "a.csv")
    sheets = {"Балки": rows[:2], "Loads": [["member", "M"], ["B-11", 1]]}
    assert 'cell A2: no member has the id or mark "B-11"' in refusal(write_book(tmp_path / "b.xlsx", sheets))


@pytest.mark.parametrize("suffix", [*FORMATS, "csv"])
def test_empty_and_damaged_files(tmp_path, suffix):
    path = one_table(tmp_path, HEAD, *ROWS, name=f"a.{suffix}")
    for damaged in (b"", path.read_bytes()[: 20 if suffix == "csv" else 700], b"\0\1\2\3"):
        path.write_bytes(damaged)
        assert refusal(path).startswith(str(path))


def test_limits(tmp_path, monkeypatch):
    stray = one_table(tmp_path, HEAD, *[[]] * 200_000, [*[""] * 600, "x"], name="a.xlsx")
    assert "the sheet is too large" in refusal(stray)
    many = one_table(tmp_path, ["id", "type", "h"], *([n, "beam", "x"] for n in range(1000)))
    assert refusal(many).count("not a usable number") == table.MOST_PROBLEMS
    monkeypatch.setattr(sheet, "MAX_ROWS", 3)
    for suffix in ("csv", "xlsx", "ods"):
        assert "more than 3 rows" in refusal(one_table(tmp_path, HEAD, *ROWS, name=f"b.{suffix}"))
    monkeypatch.setattr(sheet, "MAX_UNPACKED_BYTES", 2**20)
    with zipfile.ZipFile(tmp_path / "b.xlsx", "a", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("padding", bytes(2**20))
    assert "unpacks to more than 1 MB" in refusal(tmp_path / "b.xlsx")


def test_batches_change_nothing_and_report_progress(tmp_path, monkeypatch, base):
    monkeypatch.setattr(table, "BATCH_ROWS", 2)
    path, counts = one_table(tmp_path, RUSSIAN_HEAD, *RUSSIAN_ROWS), []
    assert content(path) == expected()
    read_design(path, base, lambda _, rows: counts.append(rows))
    assert counts == [0, 2, 3]


def test_trace_cites_each_member_s_own_cell(tmp_path):
    member = BEAM | MATERIALS
    path = one_table(tmp_path, ["id", *member], ["B-1", *member.values()], ["B-2", *member.values()], name="a.xlsx")
    assert "(cover: 35, a.xlsx, sheet Балки, cell E3)" in " ".join(run("explain", path, "B-2", "10.3.2").output.split())


@pytest.mark.parametrize("lang", ["en", "ru"])
def test_starter_workbook_is_the_starter_design(tmp_path, lang):
    path = tmp_path / "design.xlsx"
    assert run("init", path, "--lang", lang).exit_code == 0
    assert content(path) == content(ROOT / "examples" / f"starter.{lang}.yaml")
    assert (svod.check(path).verdict, warnings(path)) == ("compliant", "")


def test_every_key_and_listed_form_means_its_field(base):
    from svod.tables.workbook import column_of

    schema = schema_of(base)
    vocabulary = Vocabulary(schema)
    kinds = [(MEMBER, vocabulary.members), *((one.name, vocabulary.lists[key]) for key, one in schema.lists.items())]
    for entity, headings in kinds:
        for key in schema.keys[entity]:
            written = [key, *(column_of(key, headings, lang).heading for lang in ("en", "ru"))]
            assert [headings.read(text).key for text in written] == [key] * 3
    for key, listed in forms()["columns"]["member"].items():
        assert {vocabulary.members.read(form).key for form in listed} == {key}


def test_schemas_accept_what_ships_and_refuse_misspellings():
    design, clause = (
        jsonschema.Draft7Validator(json.loads(run("schema", kind).stdout)) for kind in ("design", "clause")
    )
    for path in (ROOT / "examples").glob("starter.*.yaml"):
        design.validate(yaml.load(path.read_bytes(), yaml.CSafeLoader))
    design.validate({"tables": "a.xlsx", "forces": [{"file": "b.xls", "state": "uls", "leave_out": ["T"]}]})
    for wrong in ({"covr": 35}, {"type": "bean"}, {"h": -1}, {"laps": [{"d": 20, "lenght": 900}]}):
        assert not design.is_valid({"members": [{"id": "B-1", **wrong}]})
    sample = yaml.load((ROOT / "clauses/sp63-2012/10/10.3.6.yaml").read_bytes(), yaml.CSafeLoader)
    clause.validate(sample)
    for wrong in ({"rule": {}}, {"rules": {"one": {"requires": "h > 0"}}}, {"rules": {"one": {"level": "must"}}}):
        assert not clause.is_valid(sample | wrong)
