"""A page for each member type, with all that it must satisfy."""

from collections.abc import Iterator
from itertools import groupby

from markupsafe import Markup

from svod.base.labels import labelled
from svod.base.model import Clause
from svod.base.program import Check, Program
from svod.design.schema import schema_of
from svod.language.mathml import typeset
from svod.language.printing import write
from svod.language.text import Text
from svod.language.tree import ORDERINGS, Option
from svod.reference.catalogue import Catalogue, heading_of, member_page, numbered, slug
from svod.reference.relevance import Relevance
from svod.reference.site.sheet import Sheet
from svod.report.wording import LEVELS
from svod.traceability.model import ALL_TYPES

# A longer requirement, in characters, is left to its clause's page.
_LONGEST_FORMULA = 50
_ABOUT = Text(
    "Every rule that can apply to a member of this type. Its own page says when it does, and what the symbols mean.",
    "Все правила, которые могут относиться к элементу этого типа. Условия и обозначения — на странице пункта.",
)


def member_pages(catalogue: Catalogue, lang: str) -> Iterator[Sheet]:
    schema, lines = schema_of(catalogue.base), dict[Check, Markup]()
    for member_type in catalogue.member_types:
        sheet = Sheet(*member_page(member_type), lang)
        sheet.say(_ABOUT)
        for code, program in catalogue.programs.items():
            relevance = Relevance(program, schema, member_type.name)
            due: dict[Clause, list[Markup]] = {}
            for clause in (clause for clause in catalogue.pages if clause.document.code == code):
                for check in filter(relevance.may_be_due, catalogue.checks[clause]):
                    if check not in lines:
                        lines[check] = _line(sheet, check, program)
                    due.setdefault(clause, []).append(lines[check])
            _document(sheet, code, due, _by_hand(sheet, member_type, code, catalogue), catalogue)
        yield sheet


def _line(sheet: Sheet, check: Check, program: Program) -> Markup:
    tree = labelled(check.require.tree, program)
    is_short = tree.op in ORDERINGS and len(write(tree, sheet.lang)) <= _LONGEST_FORMULA
    level = None if check.level == "mandatory" else sheet.badge(check.level, LEVELS[check.level])
    formula = sheet.tag("div", Markup(typeset(tree, sheet.lang))) if is_short else None
    return sheet.tag("div", sheet.tag("div", check.title, " ", level), formula, style="rule-line")


def _by_hand(sheet: Sheet, member_type: Option, code: str, catalogue: Catalogue) -> list[Markup]:
    ledger = catalogue.base.evidence.ledgers.get(code)
    return [
        sheet.link(catalogue.entry_address(code, number), numbered(number, standing.title))
        for number, standing in catalogue.standings.get(code, {}).items()
        if ledger and number in ledger.entries and standing.entry
        if {member_type.name, ALL_TYPES} & set(standing.entry.types)
    ]


def _document(
    sheet: Sheet, code: str, due: dict[Clause, list[Markup]], by_hand: list[Markup], catalogue: Catalogue
) -> None:
    if not due and not by_hand:
        return
    sheet.heading(catalogue.name_of(code), slug(code))
    if earlier := catalogue.base.documents[code].extends:
        words = Text("Only what differs from ", "Здесь только отличия от ")
        sheet.add(sheet.note(words, catalogue.name_of(earlier), "."))
    for section, clauses in groupby(due, lambda clause: catalogue.section_of(code, clause.number)):
        sheet.heading(section.title, slug(section.address.removesuffix(".html")), 3)
        for clause in clauses:
            title = sheet.tag("b", sheet.link(catalogue.pages[clause], heading_of(clause)))
            sheet.add(title, sheet.note(clause.summary), *due[clause], style="entry")
    if by_hand:
        sheet.heading(Text("To check by hand", "Проверить вручную"), f"{slug(code)}-by-hand", 3)
        sheet.add(sheet.items(by_hand), style="links")
