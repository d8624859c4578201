"""The site, built once for all tests, with a firm's rules in it."""

import re
import tempfile
from functools import cache
from pathlib import Path

from helpers import run, save

HOSTILE = '<img src=x onerror="window.hacked=1"> *a* [b](c) {#d} <!--block-->'
FIRM = {
    "document.yaml": {"code": "firm", "name": f"Firm {HOSTILE}", "title": HOSTILE},
    "index.yaml": {"clause": "index", "title": HOSTILE, "summary": f"Quokka\n\n---\n{HOSTILE}", "topics": ["own"]},
    "next/document.yaml": {"code": "next", "name": "Next", "title": "Next", "extends": "sp63-2012"},
    "next/laps.yaml": {
        "clause": "10.3.30",
        "title": "Thinner bars",
        "summary": "Thinner bars.",
        "rules": {"thin": {"replaces": "sp63/10.3.30/diameter", "require": "d <= 36 mm"}},
    },
    "2.1.yaml": {
        "clause": "../2.1",
        "title": "Wombat depth",
        "summary": "Deep beams.",
        "quantities": {"mu_bending": {"replaces": True, "unit": "%", "symbol": "<b>", "formula": "2 * previous"}},
        "rules": {"depth": {"title": HOSTILE, "when": "type == beam", "require": "h >= 333 mm", "level": "advice"}},
    },
}
LAPS, COVER, LEAST_STEEL = ["10.3.30"], ["10.3.2"], ["10.3.6"]
# Each query, and the clauses of SP 63.13330.2012 of which one must be among its first three hits.
QUERIES = {
    "длина анкеровки А500 В25": ["10.3.25"],
    "перехлёст": ["10.3.30"],
    "защитный слой фундамента": ["10.3.2"],
    "10.3.6": LEAST_STEEL,
    "п. 10.3.6": LEAST_STEEL,
    "п.10.3.6": LEAST_STEEL,
    "8.56": ["8.1.33"],
    "защитный слой": COVER,
    "защитного слоя": COVER,
    "least cover": COVER,
    "анкеровка": ["10.3.24", "10.3.25"],
    "нахлёст": LAPS,
    "нахлест": LAPS,
    "длина перепуска": LAPS,
    "шаг хомутов": ["10.3.13"],
    "минимальный процент армирования": LEAST_STEEL,
    "lap length": LAPS,
    "Rbt": ["6.1.11", "6.1.12"],
    "таблица 10.1": COVER,
    "радиус загиба": ["10.3.33"],
    "кси R": ["8.1.6"],
    "НДМ": ["8.1.24"],
    "длина заделки": ["10.3.25"],
    "призменная прочность": ["6.1.10"],
    "расчётная длина колонны": ["8.1.17"],
}

_temporary = tempfile.TemporaryDirectory()
FIRM_FOLDER = Path(_temporary.name, "firm")


@cache
def firm_folder():
    for name, content in FIRM.items():
        save(FIRM_FOLDER / name, content)
    return FIRM_FOLDER


@cache
def built_site():
    """Over an earlier build, as when a user runs the command again."""
    folder = Path(_temporary.name, "сайт 1")
    for name in (".svod-site", "en/stale.html", "notes.txt"):
        save(folder / name, "")
    result = run("site", "--out", folder, "--clauses", firm_folder())
    assert result.exit_code == 0, result.output
    return folder


def html_of(address):
    """The page without its header and navigation."""
    return re.search(r"(?s)<article.*</article>", (built_site() / address).read_text(encoding="utf-8"))[0]


def text_of(address):
    return " ".join(re.sub(r"<[^>]+>", " ", html_of(address)).split())
