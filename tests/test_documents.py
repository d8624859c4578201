"""The HTML, Word and Excel reports."""

import io
import math
import re
import zipfile
from xml.etree import ElementTree

import docx
import numpy as np
import pytest
from python_calamine import CalamineWorkbook

from helpers import BEAM, design, run, save
from report_helpers import HOSTILE, MARKUP, dossier, found, fresh
from svod.base.labels import labelled
from svod.base.program import Program
from svod.language.omml import from_mathml
from svod.report import diagrams, sheets
from svod.report.canvas import RED
from svod.report.derivation import Math
from svod.report.excel_writer import write_excel
from svod.report.html_writer import typeset_parts, write_html
from svod.report.word_document import WordDocument
from svod.report.word_writer import write_word

MATH = "{http://schemas.openxmlformats.org/officeDocument/2006/math}"


def part(content, name):
    return zipfile.ZipFile(io.BytesIO(content)).read(name)


def sheet_of(name, lang="en"):
    return next(sheet for sheet in dossier(lang).sheets if found().members[sheet.number].id == name)


def test_every_formula_of_the_base_is_the_same_in_html_and_word(base):
    word, expected = WordDocument("", "ru"), []
    for document in base.documents.values():
        program = Program(base, [document])
        trees = [quantity.formula.tree for clause in document.clauses for quantity in clause.quantities]
        for tree in trees + [formula.tree for check in program.checks for formula in check.formulas()]:
            html = str(typeset_parts([Math(labelled(tree, program))], "ru"))
            expected.append(ElementTree.fromstring(f"<p>{html.replace('<wbr>', '')}</p>"))
            word.add(from_mathml(html))
    paragraphs = ElementTree.fromstring(part(word.save(), "word/document.xml"))[0][1:-1]

    def letters(element):
        """Brackets that grow are attributes in Word."""
        return re.sub(r"[\s(){}|]", "", "".join(element.itertext()))

    for html, paragraph in zip(expected, paragraphs, strict=True):
        assert letters(paragraph) == letters(html) != ""
        for ours, theirs in {"mfrac": "f", "msub": "sSub", "msup": "sSup", "msqrt": "rad"}.items():
            assert len(list(html.iter(ours))) == len(list(paragraph.iter(MATH + theirs)))


def test_html_keeps_users_text_and_never_rounds_a_failure_away():
    page = write_html(dossier("ru"))
    assert page.count("<script>") == 1
    assert "\x07" not in page
    assert "&lt;script&gt;alert(1)" in page
    assert "✗ 1,004" in page
    assert "Согласованное отступление: plastered" in page
    assert not re.search(r"(src|href)=\"[^#]", page)


def test_word_has_remarks_equations_drawings_and_contents():
    content = write_word(dossier())
    document = docx.Document(io.BytesIO(content))
    remarks = [[cell.text for cell in row.cells] for row in document.tables[2].rows[1:]]
    bending = next(row for row in remarks if "8.1.8" in row[3])
    assert bending[1].startswith("B-1, B-2")
    assert "225 kN·m, required ≤" in bending[2]
    assert "3d22 instead of 3d20" in bending[2]
    assert any(HOSTILE in row[1] and "letter 14" in row[2] and row[4] == "✗ 1.004" for row in remarks)
    assert len(document.inline_shapes) == sum(len(sheet.drawings) for sheet in dossier().sheets)
    body = part(content, "word/document.xml").decode()
    assert "<m:f>" in body
    assert re.findall(r'w:anchor="(\w+)"', body) == re.findall(r'w:name="(_Toc\d+)"', body) != []


def test_excel_has_every_result_as_text_and_numbers():
    content = write_excel(dossier())
    book = CalamineWorkbook.from_filelike(io.BytesIO(content))
    heads, *rows = book.get_sheet_by_name("Results").to_python()
    rows = [dict(zip(heads, row, strict=True)) for row in rows]
    assert [row["Member"].strip() for row in rows] == [finding.member.id for finding in found().findings]
    assert {HOSTILE, MARKUP} <= {row["Member"].strip() for row in rows}
    cover = next(row for row in rows if row["Member"] == HOSTILE and row["Result"] == "fail")
    assert (cover["Clause"], cover["Value"], cover["Limit"]) == ("10.3.2", 19.92, 20)
    assert cover["Utilisation"] == pytest.approx(20 / 19.92)
    assert "letter 14" in cover["Remedy or acceptance"]
    assert b'formatCode="0.000"' in part(content, "xl/styles.xml")
    results = part(content, "xl/worksheets/sheet3.xml")
    assert b"<autoFilter" in results
    assert b"<f>" not in results
    assert book.get_sheet_by_name("Summary").to_python()[1][1].startswith("NON-COMPLIANT")


def test_a_section_is_to_scale_and_marks_what_fails():
    svg = ElementTree.fromstring(sheet_of("B-1").drawings[0].svg())
    corners = np.array([point.split(",") for point in svg.find("polygon").get("points").split()], float)
    width, depth = np.ptp(corners, axis=0)
    assert depth / width == pytest.approx(600 / 300, rel=0.01)
    red = [bar for bar in svg.iter("circle") if bar.get("fill") == RED]
    assert (len(red), len(list(svg.iter("circle")))) == (3, 5)
    # Cover 35 and half of d20.
    assert (corners[:, 1].max() - float(red[0].get("cy"))) / depth * 600 == pytest.approx(45, abs=0.5)
    assert "c = 19.92 !" in sheet_of(HOSTILE).drawings[0].svg()


def test_the_interaction_curve_ends_at_the_axial_strengths(monkeypatch):
    curves = []
    monkeypatch.setattr(diagrams, "_interaction", lambda parts, lang: curves.extend(parts))
    sheets.sheets_of(found(), [3], "en")
    (whole, curve), _ = curves
    steel = 8 * math.pi * 20**2 / 4
    assert curve[:, 1].min() == pytest.approx(-435 * steel / 1000, rel=0.01)
    assert 0.85 * 14.5 * 160 + 0.4 * steel <= curve[:, 1].max() + 1 <= 14.5 * 160 + 0.435 * steel
    (moment, force), *_ = whole.forces
    assert force == 900
    assert 60 <= moment < 90


def test_a_heated_wall_cools_through_its_layers():
    svg = ElementTree.fromstring(sheet_of("W-1").drawings[1].svg())
    hot, between, cold = (float(label.text) for label in list(svg.iter("text"))[-3:])
    assert 600 > hot > between > cold > 20


def test_a_document_says_what_it_leaves_out(monkeypatch):
    monkeypatch.setattr(sheets, "MOST_SHEETS", 2)
    monkeypatch.setattr(sheets, "MOST_DERIVATIONS", 1)
    short = fresh()
    derived = [entry.finding for sheet in short.sheets for entry in sheet.entries if entry.derivation]
    assert [(one.member.id, one.status) for one in derived] == [("B-1", "fail")]
    notes = " ".join(short.sheet_notes())
    assert "5 differ among 6" in notes
    assert "The 2 worst members have a sheet, and 3 have none" in notes
    assert "derivations are left out" in notes


def test_full_derives_every_result_and_the_same_input_gives_the_same_files(tmp_path):
    path, files = save(tmp_path / "d.yaml", design(BEAM)), []
    for name in "ab":
        outputs = [tmp_path / f"{name}.{suffix}" for suffix in ("html", "xlsx", "docx")]
        assert run("check", path, "--full", "--only", "cover", *(f"-o{one}" for one in outputs)).exit_code == 0
        html, xlsx, word = (one.read_bytes() for one in outputs)
        files.append((html, part(xlsx, "xl/worksheets/sheet3.xml"), part(word, "word/document.xml")))
    assert files[0] == files[1]
    assert b"<details" in html
    assert b'class="item result"' not in html


def test_a_design_with_no_results_still_has_its_documents(tmp_path):
    outputs = [tmp_path / f"r.{suffix}" for suffix in ("html", "xlsx", "docx")]
    assert run("check", save(tmp_path / "d.yaml", design()), *(f"-o{one}" for one in outputs)).exit_code == 3
    assert "nothing was checked" in outputs[0].read_text(encoding="utf-8")


def test_a_report_does_not_overwrite_a_workbook_of_the_design(tmp_path):
    book = tmp_path / "members.xlsx"
    run("init", book)
    before = book.read_bytes()
    shown = run("check", save(tmp_path / "d.yaml", {"tables": ["members.xlsx"]}), "-o", book)
    assert (shown.exit_code, book.read_bytes()) == (2, before)
    assert "would overwrite" in shown.stderr
