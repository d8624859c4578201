"""`svod show` and `svod search`: clauses and fields in the terminal."""

from collections.abc import Sequence

from svod.base.labels import citation, clause_label, label_of, labelled, number_label, table_label
from svod.base.model import MEMBER, VOCABULARY, Base, Clause, Formula, Table
from svod.base.program import program_for
from svod.design.schema import schema_of
from svod.language.printing import write
from svod.language.text import Text, capitalised, shorten
from svod.language.units import NO_UNIT
from svod.reference.grids import field_values, table_grid
from svod.reference.search import Entry
from svod.report.page import Page
from svod.report.wording import LEVELS
from svod.traceability.coverage import Standing, standings
from svod.traceability.errata import errata_of
from svod.traceability.writing import document_name, write_errata, write_state

_WIDEST_HEADING = 14
_BEST_MATCHES = 6


def show_matches(found: Sequence[Entry], everything: bool, page: Page) -> None:
    lang, shown = page.lang, found if everything else found[:_BEST_MATCHES]
    for entry in shown:
        page.heading(f"{entry.title[lang]} ({entry.place[lang]})")
        page.add(shorten(entry.about[lang], 2 * page.width - 20), 2, hang=0)
        target = f'"{entry.shown_by}"' if " " in entry.shown_by else entry.shown_by
        page.add(f"svod show {target}" if target else f"svod site: {lang}/{entry.address}", 2, colour="cyan")
    if rest := len(found) - len(shown):
        page.gap()
        page.add(Text(f"--all lists {rest} more.", f"Есть ещё совпадения ({rest}); их выводит --all."))
    if not found:
        page.add(Text("Nothing is found.", "Ничего не найдено."))


def show_contents(base: Base, clauses: Sequence[Clause], page: Page) -> None:
    for document in base.documents.values():
        if own := [clause for clause in clauses if clause.document is document]:
            page.heading(document.name + Text.same(". ") + document.title)
            page.table([[clause_label(clause)[page.lang], clause.title[page.lang]] for clause in own], 2)


def show_fields(base: Base, page: Page) -> None:
    schema, lang = schema_of(base), page.lang
    page.heading(Text("A member: id, mark, and", "Элемент: id, mark и поля"))
    for entity, key in [(MEMBER, ""), *((entity.name, key) for key, entity in schema.lists.items())]:
        if key:
            page.heading(Text(f"Each item of {key}: name, and", f"Запись списка {key}: name и поля"))
        for field in schema.keys[entity].values():
            values = field_values(field, lang)
            given = Text("; given instead of derived", "; задаётся вместо расчёта")[lang] * field.overrides
            page.add(
                f"{field.key:<22}{field.title[lang] if field.title else ''}{f' [{values}]' * bool(values)}{given}",
                2,
                hang=22,
            )


def show_clause(base: Base, clause: Clause, page: Page) -> None:
    program, lang = program_for(base, (clause.document,)), page.lang

    def written(formula: Formula) -> str:
        return write(labelled(formula.tree, program), lang)

    page.heading(
        clause.title if clause.document.code == VOCABULARY else citation(clause) + Text.same(". ") + clause.title
    )
    page.add(clause.summary, hang=0)
    for check in (check for check in program.checks if check.rule.clause is clause):
        page.heading(f"{check.title[lang]} ({LEVELS[check.level][lang]}; {check.rule.id})")
        page.add(written(check.require), 2)
        for formula, wanted in check.due:
            page.add(
                (Text("when ", "когда ") if wanted else Text("unless ", "кроме случая "))[lang] + written(formula), 2
            )
    if clause.quantities:
        page.heading(Text("Quantities", "Величины"))
    for quantity in clause.quantities:
        unit = (quantity.kind.unit or NO_UNIT).name[lang]
        title = quantity.title[lang] if quantity.title else ""
        page.add(
            f"{quantity.name}: {title}{f', {unit}' * bool(unit)}{f' ({quantity.number})' * bool(quantity.number)}", 2
        )
        page.add(f"{label_of(quantity)[lang]} = " * (quantity.kind.category == "number") + written(quantity.formula), 4)
    for table in clause.tables:
        _show_table(table, page)
    for standing in standings(base, clause.document.code):
        if clause in standing.files:
            write_state(standing, page)
    page.gap()
    write_errata(base, errata_of(clause, base.evidence), page)
    if clause.document.notice:
        page.gap()
        page.add(clause.document.notice)


def show_entry(base: Base, standing: Standing, page: Page) -> None:
    """A clause that has no file: all we have of it is in the ledger."""
    cited = document_name(base, standing.code) + Text.same(", ") + number_label(standing.number)
    page.heading(cited + Text.same(". ") + standing.title if standing.title else cited)
    write_state(standing, page)
    page.gap()
    write_errata(base, standing.errata, page)


def _show_table(table: Table, page: Page) -> None:
    lang, unit = page.lang, (table.kind.unit or NO_UNIT).name[page.lang]
    title = f": {table.title[lang]}" if table.title and table.number else ""
    page.heading(f"{capitalised(table_label(table)[lang])}{title}{f', {unit}' * bool(unit)}")
    heading, *rows = table_grid(table, lang)
    notes = []
    if any(len(cell) > _WIDEST_HEADING for cell in heading):
        notes = [f"({number}) {cell}" for number, cell in enumerate(heading) if number]
        heading = ["", *(f"({number})" for number in range(1, len(heading)))]
    page.table([heading, *rows] if len(heading) > 2 else rows, 2, right=True)
    for note in notes:
        page.add(note, 2)
