"""The base to a folder of pages: Markdown is generated for each language, and MkDocs builds both at once."""

import json
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any

import yaml

from svod.base.model import VOCABULARY, Base
from svod.files.problems import Place, refusal
from svod.files.storage import unwritable
from svod.language.text import LANGUAGES, Text
from svod.reference import catalogue as pages
from svod.reference.catalogue import Catalogue, heading_of, member_page, ready_page
from svod.reference.manual import manual_pages
from svod.reference.search import Index
from svod.reference.settings import setting
from svod.reference.site import indexes, trust
from svod.reference.site.clause_page import clause_page
from svod.reference.site.editions import editions_page
from svod.reference.site.members import member_pages
from svod.reference.site.ready_tables import compute_tables, ready_tables_page
from svod.reference.site.sheet import Sheet, entities
from svod.reference.site.worked import work_examples
from svod.resources import shipped

# Marks a folder as ours to replace.
_MARK = ".svod-site"


def build_site(base: Base, folder: Path, first_lang: str | None = None) -> None:
    """Its front page leads to `first_lang`, or else to the browser's language. A failed build changes nothing."""
    try:
        _claim(folder)
        with tempfile.TemporaryDirectory(prefix="svod-site-") as temporary, ThreadPoolExecutor() as pool:
            sources = Sources(base)
            builds = [pool.submit(_run_mkdocs, sources.write(Path(temporary, lang), lang)) for lang in LANGUAGES]
            for lang, built in zip(LANGUAGES, [build.result() for build in builds], strict=True):
                shutil.rmtree(folder / lang, ignore_errors=True)
                shutil.copytree(
                    built,
                    folder / lang,
                    dirs_exist_ok=True,
                    ignore=shutil.ignore_patterns("*.map", "lunr", "workers", "404.html", "sitemap.*"),
                )
        front = (shipped("site") / "front.html").read_text(encoding="utf-8")
        (folder / "index.html").write_text(front.replace("FIRST_LANGUAGE", first_lang or ""), encoding="utf-8")
    except OSError as error:
        raise unwritable(folder, error) from None


def _claim(folder: Path) -> None:
    if folder.exists() and not (folder / _MARK).exists() and (not folder.is_dir() or any(folder.iterdir())):
        raise refusal(
            Place(str(folder)),
            Text("it holds something other than a site that svod built", "здесь уже есть что-то, кроме сайта svod"),
            Text("Name a new or empty folder.", "Укажите новую или пустую папку."),
        )
    folder.mkdir(parents=True, exist_ok=True)
    (folder / _MARK).touch()


def _run_mkdocs(config: Path) -> Path:
    command = [sys.executable, "-P", "-X", "utf8", "-m", "mkdocs", "build", "--strict", "--config-file", str(config)]
    done = subprocess.run(command, capture_output=True, encoding="utf-8", errors="replace", check=False)
    if done.returncode:
        raise RuntimeError(f"MkDocs failed:\n{done.stderr}")
    return config.parent / "built"


class Sources:
    """What the engine computes is worked out once, for both languages."""

    def __init__(self, base: Base) -> None:
        self.catalogue = catalogue = Catalogue(base)
        self.worked, self.tables = work_examples(catalogue), compute_tables(catalogue)
        self.compared, self.index = trust.compare_cases(catalogue), Index(catalogue)

    def sheets(self, lang: str) -> Iterator[Sheet]:
        catalogue = self.catalogue
        for page in (indexes.home_page, indexes.topics_page, indexes.symbols_page, indexes.fields_page):
            yield page(catalogue, lang)
        yield editions_page(catalogue, lang)
        yield trust.coverage_page(catalogue, lang)
        yield trust.errata_page(catalogue, lang)
        yield trust.cases_page(self.compared, catalogue, lang)
        yield from member_pages(catalogue, lang)
        yield from (ready_tables_page(name, tables, catalogue, lang) for name, tables in self.tables.items())
        yield from (trust.document_page(code, catalogue, lang) for code in catalogue.folders)
        for code, sections in catalogue.sections.items():
            yield from (trust.section_page(code, section, catalogue, lang) for section in sections.values())
        yield from (clause_page(clause, catalogue, self.worked.get(clause), lang) for clause in catalogue.pages)

    def write(self, folder: Path, lang: str) -> Path:
        """Returns the configuration file."""
        site, docs = shipped("site"), folder / "docs"
        files = {sheet.address: sheet.markdown() for sheet in self.sheets(lang)}
        files |= {page.address: page.markdown[lang] for page in manual_pages()}
        files["assets/search-index.js"] = (
            f"var svodIndex = {json.dumps(self.index.for_browser(lang), ensure_ascii=False, separators=(',', ':'))};"
        )
        for address, text in files.items():
            path = docs / _source_of(address)
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_text(text, encoding="utf-8")
        for asset in (site / "docs" / "assets").iterdir():
            shutil.copyfile(asset, docs / "assets" / asset.name)
        config = {
            "INHERIT": str(site / "mkdocs.yml"),
            "site_name": f"svod · {pages.HOME[1][lang]}",
            "docs_dir": "docs",
            "site_dir": "built",
            "theme": {"language": lang, "custom_dir": str(site / "theme")},
            "nav": _navigation(self.catalogue, lang),
        }
        (folder / "mkdocs.yml").write_text(yaml.safe_dump(config, allow_unicode=True), encoding="utf-8")
        return folder / "mkdocs.yml"


def _source_of(address: str) -> str:
    return address.removesuffix(".html") + ".md" if address.endswith(".html") else address


def _navigation(catalogue: Catalogue, lang: str) -> list[Any]:
    def page(address: str, title: Text) -> dict[str, Any]:
        return {entities(title[lang]): _source_of(address)}

    def group(title: Text, children: list[dict[str, Any]]) -> dict[str, Any]:
        return {entities(title[lang]): children}

    def document(code: str) -> dict[str, Any]:
        children = [page(catalogue.document_page(code), catalogue.name_of(code))]
        if code == VOCABULARY:
            children += [page(catalogue.pages[one], one.title) for one in catalogue.base.documents[code].clauses]
        for section in catalogue.sections.get(code, {}).values():
            clauses = [page(catalogue.pages[clause], heading_of(clause)) for clause in section.clauses]
            contents = page(section.address, Text("All clauses", "Все пункты"))
            children.append(
                group(section.title, [contents, *clauses]) if clauses else page(section.address, section.title)
            )
        return group(catalogue.name_of(code), children)

    return [
        page(pages.HOME[0], Text("Home", "Главная")),
        *(document(code) for code in (*catalogue.codes, VOCABULARY)),
        group(indexes.MEMBERS, [page(*member_page(option)) for option in catalogue.member_types]),
        page(*pages.EDITIONS),
        page(*pages.TOPICS),
        page(*pages.SYMBOLS),
        group(indexes.READY, [page(*ready_page(name)) for name in setting("ready")]),
        group(indexes.MANUAL, [*(page(one.address, one.title) for one in manual_pages()), page(*pages.FIELDS)]),
        group(indexes.TRUST, [page(*one) for one in (pages.COVERAGE, pages.ERRATA, pages.CASES)]),
    ]
