"""The report as one HTML file that asks for nothing outside itself."""

from collections.abc import Sequence
from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup, escape

from svod.base.labels import citation
from svod.files.problems import printable
from svod.language.mathml import equation, typeset
from svod.language.text import Text
from svod.report import chapters, derivation, dossier, wording
from svod.report.derivation import Equation, Math, Part
from svod.report.dossier import Dossier
from svod.report.overview import Cell

# A pass above these is shaded darker.
_SHADES = (0.7, 0.9)
# The other members wait behind a button, since a browser is slow to lay out a long table.
_ROWS_AT_FIRST = 200


def write_html(report: Dossier) -> str:
    lang = report.lang

    def finalize(value: object) -> object:
        shown = value[lang] if isinstance(value, Text) else value
        return printable(shown) if type(shown) is str else shown

    pages = Environment(
        loader=FileSystemLoader(Path(__file__).with_name("templates")),
        autoescape=True,
        undefined=StrictUndefined,
        finalize=finalize,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    return pages.get_template("report.html").render(
        report=report,
        audit=report.audit,
        lang=lang,
        T=Text,
        ROWS_AT_FIRST=_ROWS_AT_FIRST,
        chapters=chapters,
        derivation=derivation,
        dossier=dossier,
        wording=wording,
        citation=citation,
        shade=_shade,
        typeset=lambda parts: typeset_parts(parts, lang),
    )


def typeset_parts(parts: Sequence[Part], lang: str) -> Markup:
    def one(part: Part) -> str:
        if isinstance(part, Equation):
            return equation(map(one, part.sides))
        if isinstance(part, Math):
            return typeset(part.node, lang, values=part.values, digits=part.digits)
        return str(escape(part))

    return Markup(printable("".join(map(one, parts))))


def _shade(cell: Cell) -> str:
    depth = sum((cell.utilisation or 0) > limit for limit in _SHADES)
    return f"pass u{depth}" if cell.status == "pass" else cell.status
