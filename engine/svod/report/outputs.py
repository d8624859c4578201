"""The files that `-o` writes. A format's libraries are imported only when it is asked for."""

from collections.abc import Iterator, Sequence
from pathlib import Path

from svod.report.json_writer import write_json
from svod.report.model import Audit
from svod.report.page import Page
from svod.report.text_writer import write_text

SUFFIXES = (".html", ".docx", ".xlsx", ".json", ".txt")


def contents(audit: Audit, paths: Sequence[Path], lang: str, everything: bool) -> Iterator[str | bytes]:
    """The documents share one dossier, so that traces and drawings are made once."""
    dossier = None
    for suffix in (path.suffix.lower() for path in paths):
        if suffix in (".json", ".txt"):
            yield write_json(audit, lang) if suffix == ".json" else write_text(audit, Page(lang), everything)
            continue
        from svod.report.dossier import Dossier

        dossier = dossier or Dossier(audit, lang)
        if suffix == ".html":
            from svod.report.html_writer import write_html

            yield write_html(dossier)
        elif suffix == ".xlsx":
            from svod.report.excel_writer import write_excel

            yield write_excel(dossier)
        else:
            from svod.report.word_writer import write_word

            yield write_word(dossier)
