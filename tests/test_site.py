"""`svod site`: what its pages hold."""

import posixpath
import re
import threading
from functools import cache
from html import unescape
from http.client import HTTPConnection
from urllib.parse import unquote

import pytest

from helpers import run, save
from site_helpers import HOSTILE, built_site, html_of, text_of
from svod.design.schema import schema_of
from svod.reference.catalogue import Catalogue
from svod.reference.relevance import Relevance
from svod.reference.site.serving import LOOPBACK, open_server
from svod.traceability.cases import read_cases

SP63 = "codes/sp63-2012"


def cell(address, table, row, column):
    rows = re.findall(r"<tr>(.*?)</tr>", re.findall(r"<table>.*?</table>", html_of(address))[table])
    heading, *body = [re.findall(r">([^<]*)</t[hd]>", line) for line in rows]
    return next(line for line in body if line[0] == row)[heading.index(column)]


def test_every_link_leads_to_a_page_and_an_anchor_of_the_site():
    site = built_site()
    files = {path.relative_to(site).as_posix() for path in site.rglob("*")}
    pages = {name: (site / name).read_text(encoding="utf-8") for name in files if name.endswith(".html")}
    anchors = {name: set(re.findall(r' id="([^"]+)"', page)) | {""} for name, page in pages.items()}
    broken = []
    for name, page in pages.items():
        for link in set(re.findall(r' (?:href|src)="([^"]*)"', page)):
            path, _, anchor = unquote(link).partition("#")
            target = posixpath.normpath(posixpath.join(posixpath.dirname(name), path)) if path else name
            is_citation = "/manual/" in name and f'<a href="{link}"' in page and link.startswith("https://")
            if not is_citation and (target not in files or anchor not in anchors.get(target, {""})):
                broken.append((name, link))
    assert not broken


def test_every_clause_has_its_page_and_every_number_its_entry(base):
    catalogue = Catalogue(base)
    for lang in ("en", "ru"):
        for clause, address in catalogue.pages.items():
            assert " ".join(clause.summary[lang].split()) in " ".join(unescape(html_of(f"{lang}/{address}")).split())
    for code, sections in catalogue.sections.items():
        listed = {
            f"{section.address}#{anchor}"
            for section in sections.values()
            for anchor in re.findall(r' id="([^"]+)"', html_of(f"ru/{section.address}"))
        }
        assert {catalogue.entry_address(code, number) for number in catalogue.standings[code]} <= listed


def test_a_clause_shows_its_formulas_example_and_relations():
    page, text = html_of(f"en/{SP63}/10.3.30.html"), text_of(f"en/{SP63}/10.3.30.html")
    # 1.2 · 435 · 20 / (4 · 2.5 · 1.05) = 994.3
    for words in ("mandatory", "Applies when", "(10.5)", "basic anchorage length", "required ≥ 994.3 mm"):
        assert words in text
    assert "10.3.24.html" in page.partition('id="uses"')[2]
    assert "10.3.30.html" in html_of(f"en/{SP63}/10.3.24.html").partition('id="used-by"')[2]
    assert "994,3 мм" in text_of(f"ru/{SP63}/10.3.30.html")


def test_a_plot_passes_through_the_points_of_its_rule():
    plot = re.search(r"<svg.*?</svg>", html_of(f"en/{SP63}/10.3.6.html"))[0]

    def reader(axis):
        ticks = re.findall(rf' {axis}="([\d.]+)"[^>]*class="{axis}">([\d.]+)<', plot)
        (start, low), (end, high) = (map(float, ticks[n]) for n in (0, -1))
        return lambda at: low + (float(at) - start) / (end - start) * (high - low)

    curve = re.findall(r"([\d.]+) ([\d.]+)", re.search(r'd="([^"]+)" class="curve', plot)[1])
    points = [value for x, y in curve[1:3] for value in (reader("x")(x), reader("y")(y))]
    assert points == pytest.approx([17, 0.1, 87, 0.25], rel=0.01)


@pytest.mark.parametrize(
    ("page", "table", "row", "column", "expected"),
    [
        ("anchorage", 0, "20", "B25", "930"),  # 435·20/(4·2.5·0.9·1.05) = 920.6
        ("anchorage", 1, "36", "B30", "1270"),  # 0.75·435·36/(4·2.5·0.9·0.9·1.15) = 1260.9
        ("laps", 0, "20", "B25", "1110"),  # 1.2·920.6 = 1104.8
        ("laps", 1, "20", "B25", "1850"),  # 2·920.6 = 1841.3
        ("least-steel", 0, "200", "30", "170"),  # 0.1 %·1000·170
        ("least-steel", 1, "200", "3000", "280"),  # l0/i = 51.96: 0.17492 %·1000·160 = 279.9
        ("least-steel", 2, "400", "6000", "560"),  # 2·0.17492 %·400² = 559.7
    ],
)
def test_ready_tables(page, table, row, column, expected):
    assert cell(f"en/tables/{page}.html", table, row, column) == expected
    assert "<td>–</td>" not in html_of(f"en/tables/{page}.html")


def test_a_member_type_lists_its_own_rules():
    wall, beam = (html_of(f"en/members/{name}.html") for name in ("wall", "beam"))
    assert f"{SP63}/10.4.3.html" in wall
    assert f"{SP63}/10.4.3.html" not in beam
    assert f"{SP63}/10.3.2.html" in wall
    assert "Wombat" in beam
    assert "Wombat" not in wall


def test_the_trust_pages_hold_every_erratum_and_case(base):
    errata, cases = (unescape(html_of(f"ru/{name}.html")) for name in ("errata", "cases"))
    assert all(erratum.read.ru.replace("\n", " ") in errata for erratum in base.evidence.errata)
    assert all(case.title.ru in cases for case in read_cases())
    assert "416 416.4" in text_of("en/cases.html")


def test_the_fields_are_listed_with_their_options():
    text = text_of("ru/fields.html")
    assert "soil_no_blinding в грунте без подготовки" in text
    assert "mandrel диаметр оправки" in text


def test_a_firms_words_stay_words_and_its_replacements_show():
    for address in ("en/codes/firm/index.html", "en/codes/firm/index-.html", "en/codes/firm/2.1.html"):
        assert "<img src=x" not in (built_site() / address).read_text(encoding="utf-8")
        assert HOSTILE in unescape(html_of(address))
    assert "codes/firm/2.1.html#quantity-mu_bending" in html_of(f"en/{SP63}/10.3.6.html").partition('id="editions"')[2]


def test_a_rebuild_replaces_only_the_site():
    assert not (built_site() / "en" / "stale.html").exists()
    assert (built_site() / "notes.txt").exists()


def test_a_folder_of_other_files_is_left_alone(tmp_path):
    kept = save(tmp_path / "en" / "thesis.txt", "mine")
    for target in (tmp_path, kept, kept / "below"):
        result = run("site", "--out", target)
        assert result.exit_code == 2
        assert str(target) in result.stderr
    assert [path for path in tmp_path.rglob("*") if path.is_file()] == [kept]
    assert run("site").exit_code == 2


def test_the_server_answers_only_under_its_own_name_and_a_busy_port_is_refused(tmp_path):
    save(tmp_path / "index.html", "front")
    with open_server(tmp_path, 0) as server:
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        statuses = []
        for headers in ({}, {"Host": "elsewhere.invalid"}):
            connection = HTTPConnection(LOOPBACK, server.server_port)
            connection.request("GET", "/", headers=headers)
            statuses.append(connection.getresponse().status)
            connection.close()
        busy = run("site", "--serve", "--port", server.server_port)
        server.shutdown()
    assert server.server_address[0] == "127.0.0.1"
    assert statuses == [200, 403]
    assert busy.exit_code == 2
    assert "--port" in busy.stderr


def test_no_rule_is_left_off_the_page_of_a_type_that_it_decides(base):
    catalogue, schema = Catalogue(base), schema_of(base)
    relevance = cache(lambda code, name: Relevance(catalogue.programs[code], schema, name))
    for clause, checks in catalogue.checks.items():
        for example in clause.examples:
            failing = {key.split()[0] for key, verdict in example.expect.items() if verdict.startswith("fail")}
            for check in (check for check in checks if check.rule.name in failing):
                member_type = example.given.values["type"].text
                assert relevance(clause.document.code, member_type).may_be_due(check), (check.rule.id, member_type)


def test_a_clause_says_how_an_edition_differs():
    def editions(address):
        return html_of(f"en/{address}").partition('id="editions"')[2].replace("\n", " ")

    changed = editions(f"{SP63}/10.3.30.html")
    assert re.search(r"is replaced by.*codes/next/10.3.30.html#rule-thin.*<mn>36</mn>", changed)
    assert "Next: svod applies this clause unchanged" not in changed
    assert "Next: svod applies this clause unchanged" in editions(f"{SP63}/10.3.6.html")
    assert re.search(r"takes the place of.*#rule-diameter.*<mn>40</mn>", editions("codes/next/10.3.30.html"))
