"""The page of differences between editions, from what their overlays and ledgers hold."""

from collections.abc import Iterator

from svod.base.labels import label_of, number_label
from svod.base.model import Clause, Document, Quantity, Rule, Table, clause_order
from svod.language.text import Text
from svod.reference.catalogue import EDITIONS, Catalogue, numbered, slug
from svod.reference.site.sheet import Content, Sheet
from svod.report.wording import LEVELS


def editions_page(catalogue: Catalogue, lang: str) -> Sheet:
    sheet = Sheet(*EDITIONS, lang)
    lead = Text("To see what they change in a design, run ", "Как они сказываются на проекте, покажет команда ")
    sheet.say(lead, sheet.tag("code", "svod compare DESIGN --codes A,B"), ".")
    for edition in catalogue.base.documents.values():
        if edition.extends:
            earlier = catalogue.base.documents[edition.extends]
            sheet.heading(earlier.name + Text.same(" → ") + edition.name, slug(edition.code))
            sheet.add(sheet.note(edition.notice))
            columns = [Text("Clause", "Пункт"), Text("Difference", "Отличие"), Text("In svod", "В svod")]
            sheet.add(sheet.table(columns, _rows(sheet, edition, catalogue)))
            if edition.numbers:
                sheet.heading(Text("Numbering", "Нумерация"), f"{slug(edition.code)}-numbering", 3)
                sheet.add(sheet.table([earlier.name, edition.name], _numbering(edition)))
    return sheet


def _rows(sheet: Sheet, edition: Document, catalogue: Catalogue) -> Iterator[list[Content]]:
    rows: dict[str, list[Content]] = {}
    ledger = catalogue.base.evidence.ledgers.get(edition.code)
    for number, entry in ledger.entries.items() if ledger else ():
        link = sheet.link(catalogue.entry_address(edition.code, number), numbered(number, entry.title))
        rows[number] = [link, entry.reason, Text("checked by hand", "проверяется вручную") if entry.types else None]
    for clause in edition.clauses:
        link = sheet.link(catalogue.pages[clause], numbered(clause.number, clause.title))
        changes = [sheet.tag("div", change) for change in _changes(sheet, clause, catalogue)]
        by_hand = rows.get(clause.number, [None])[-1]
        rows[clause.number] = [link, clause.summary, sheet.join([*changes, by_hand])]
    return (rows[number] for number in sorted(rows, key=clause_order))


def _changes(sheet: Sheet, clause: Clause, catalogue: Catalogue) -> Iterator[Content]:
    replaced = {new: old for old, new in catalogue.replacements}
    named: list[Quantity | Table] = [*clause.quantities, *clause.tables]
    for item in (one for one in named if one.replaces):
        label = label_of(item) if isinstance(item, Quantity) else item.title or Text.same(item.name)
        yield sheet.join([Text("changes ", "меняется "), sheet.link(catalogue.address_of(item), label)])
    for check in catalogue.checks[clause]:
        old = replaced.get(check.rule)
        if not isinstance(old, Rule):
            change = Text("new rule", "новое правило")
        elif old.level and old.level != check.level:
            change = LEVELS[old.level] + Text.same(" → ") + LEVELS[check.level]
        else:
            change = Text("changed", "изменено")
        yield sheet.join([sheet.link(catalogue.address_of(check.rule), check.title), ": ", change])


def _numbering(edition: Document) -> Iterator[list[Content]]:
    for old in sorted(edition.numbers, key=clause_order):
        new = number_label(edition.numbers[old]) if edition.numbers[old] else Text("withdrawn", "исключено")
        yield [number_label(old), new]
