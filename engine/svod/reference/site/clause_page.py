"""The page of one clause."""

from markupsafe import Markup

from svod.base.labels import citation, clause_label, label_of, table_label
from svod.base.model import VOCABULARY, Clause, Field, Named, Quantity, Rule, Table, Value
from svod.language.text import Text
from svod.reference.catalogue import FIELDS, TOPICS, Catalogue, anchor_of, capitalised, heading_of, slug
from svod.reference.grids import table_grid
from svod.reference.settings import topic_title
from svod.reference.site.formulas import definition, inline, requirement, symbol, unit_name
from svod.reference.site.plots import formula_plots, table_plot
from svod.reference.site.sheet import Content, Sheet
from svod.reference.site.trust import write_errata
from svod.reference.site.worked import Worked, write_worked
from svod.report.wording import LEVELS, method_name
from svod.traceability.errata import errata_of
from svod.traceability.writing import STATES

SYMBOL_COLUMNS = (Text("Symbol", "Символ"), Text("Meaning", "Величина"), Text("Unit", "Ед."), Text("From", "Откуда"))


def clause_link(sheet: Sheet, clause: Clause, catalogue: Catalogue) -> Markup:
    title = clause.title if clause.document.code == VOCABULARY else citation(clause) + Text.same(". ") + clause.title
    return sheet.link(catalogue.pages[clause], title)


def symbol_row(sheet: Sheet, value: Value, catalogue: Catalogue, within: str = "") -> list[Content]:
    """A clause of the document `within` goes by its number alone."""
    if not isinstance(value, Field):
        is_near = value.clause.document.code == within != VOCABULARY
        source = sheet.link(catalogue.address_of(value), (clause_label if is_near else citation)(value.clause))
    elif value.key and not value.part_of:
        source = sheet.link(f"{FIELDS[0]}#{anchor_of(value)}", Text("field ", "поле "), sheet.tag("code", value.key))
    else:
        source = sheet.link(catalogue.pages[value.clause], Text("the design file", "файл проекта"))
    is_number = value.kind.category == "number"
    return [symbol(value, sheet.lang) if is_number else None, value.title or value.name, unit_name(value), source]


def clause_page(clause: Clause, catalogue: Catalogue, worked: Worked | None, lang: str) -> Sheet:
    page = _ClausePage(clause, catalogue, lang)
    page.opening()
    page.tables()
    page.rules()
    page.quantities()
    page.symbols()
    if worked:
        write_worked(page.sheet, clause, worked, catalogue)
    if errata := errata_of(clause, catalogue.base.evidence):
        page.sheet.heading(Text("Where we read the source differently", "Где мы читаем источник иначе"), "errata")
        write_errata(page.sheet, errata, catalogue)
    page.editions()
    page.relations()
    return page.sheet


class _ClausePage:
    def __init__(self, clause: Clause, catalogue: Catalogue, lang: str) -> None:
        self.clause, self.catalogue, self.code = clause, catalogue, clause.document.code
        self.program = catalogue.programs[self.code]
        self.sheet = Sheet(catalogue.pages[clause], heading_of(clause), lang)

    def opening(self) -> None:
        sheet, clause, catalogue = self.sheet, self.clause, self.catalogue
        links = [sheet.link(catalogue.document_page(self.code), catalogue.name_of(self.code))]
        links += [sheet.link(f"{TOPICS[0]}#{slug(topic)}", topic_title(topic)) for topic in clause.topics]
        sheet.add(sheet.note(sheet.join(links, " · ")))
        sheet.add(sheet.tag("p", clause.summary), style="lead")
        for standing in catalogue.standings.get(self.code, {}).values():
            if standing.entry and clause in standing.files[-1:]:
                state = sheet.badge(standing.state, STATES[standing.state])
                sheet.add(state, " ", standing.entry.reason, style="caution")

    def rules(self) -> None:
        sheet = self.sheet
        own = [(check, self.program) for check in self.catalogue.checks[self.clause]]
        if checks := [*own, *self.catalogue.edition_checks(self.clause)]:
            sheet.heading(Text("Requirements", "Требования"), "requirements")
        for check, program in checks:
            entities = [self.catalogue.base.entities[name].title for name in check.chain]
            notes = [
                sheet.badge(check.level, LEVELS[check.level]),
                Text("for each ", "объект проверки: ")[sheet.lang] + sheet.join(entities, ", ") if entities else None,
                check.method and method_name(check.method, sheet.lang),
                None if program is self.program else Text("only with ", "только с ") + program.chosen[0].name,
                sheet.tag("code", check.rule.id),
            ]
            sheet.heading(check.title, anchor_of(check.rule), 3)
            sheet.add(
                sheet.note(sheet.join(notes, " · ")),
                requirement(sheet, check, program),
                formula_plots(sheet, check.require.tree, program),
            )

    def quantities(self) -> None:
        sheet = self.sheet
        if self.clause.quantities:
            sheet.heading(Text("Formulas", "Формулы"), "formulas")
        for quantity in self.clause.quantities:
            title = sheet.join([capitalised(quantity.title or label_of(quantity)), unit_name(quantity)], ", ")
            entity = self.catalogue.base.entities.get(quantity.scope)
            notes = [
                sheet.tag("code", quantity.name),
                entity.title if entity else None,
                Text("may be given in the design", "можно задать в проекте") if quantity.givable else None,
            ]
            sheet.add(
                sheet.tag("p", title, " ", sheet.tag("span", sheet.join(notes, " · "), style="aside")),
                definition(sheet, quantity, self.program),
                formula_plots(sheet, quantity.formula.tree, self.program, quantity),
                style="quantity",
                anchor=anchor_of(quantity),
            )

    def tables(self) -> None:
        sheet = self.sheet
        for table in self.clause.tables:
            title = table_label(table)
            title += Text.same(". ") + capitalised(table.title) if table.title and table.number else Text.same("")
            unit = table.kind.unit.name if table.kind.unit else Text.same("")
            sheet.heading(capitalised(title + Text.same(", " * bool(unit.en)) + unit), anchor_of(table))
            keys = [self._key(axis.key) for axis in table.axes]
            named = [key.title or key.name if key else axis.key for key, axis in zip(keys, table.axes, strict=True)]
            heading, *rows = table_grid(table, sheet.lang)
            sheet.add(
                sheet.note(Text("Read by: ", "Входы таблицы: "), sheet.join(named, "; ")),
                sheet.table(heading, rows, "numbers"),
                table_plot(sheet, table, keys),
            )

    def _key(self, name: str) -> Value | None:
        values = (value for named in reversed(self.program.values.values()) for value in named.values())
        return next((value for value in values if value.name == name and value.ref.endswith(f":{name}")), None)

    def symbols(self) -> None:
        sheet = self.sheet
        named = dict.fromkeys([*self.clause.fields, *self.clause.quantities, *self.catalogue.mentions[self.clause]])
        # Conditions are printed in words, so only those defined elsewhere need a row, for its link.
        values = [
            value
            for value in named
            if isinstance(value, Value) and (value.kind.category == "number" or value.clause is not self.clause)
        ]
        values = [value for value in values if not (isinstance(value, Field) and value.overrides)]
        values.sort(key=lambda value: (value.kind.category != "number", value.symbol.casefold()))
        if values:
            sheet.heading(Text("Symbols", "Обозначения"), "symbols")
            sheet.add(
                sheet.table(SYMBOL_COLUMNS, (symbol_row(sheet, value, self.catalogue, self.code) for value in values))
            )

    def editions(self) -> None:
        sheet, clause, catalogue = self.sheet, self.clause, self.catalogue
        lines, changed_in = [], set()
        for old, new in catalogue.replacements:
            if old.clause is clause:
                changed_in.add(new.clause.document)
                lines.append(self._change(old, Text("is replaced by", "заменяется в"), new))
            elif new.clause is clause:
                lines.append(self._change(new, Text("takes the place of", "действует вместо"), old))
        base = catalogue.base
        for edition in base.documents.values():
            if edition is not clause.document and edition.family == clause.document.family:
                twins = [other for other in edition.clauses if other.number == clause.number]
                lines += [sheet.join([clause_link(sheet, twin, catalogue), sheet.note(twin.summary)]) for twin in twins]
                if not twins and edition not in changed_in and clause.document in base.lineage(edition):
                    words = Text(": svod applies this clause unchanged.", ": svod применяет этот пункт без изменений.")
                    if not (number := base.number_in(edition, clause.document, clause.number)):
                        words = Text(": these rules are withdrawn.", ": эти требования исключены.")
                    elif number != clause.number:
                        words = Text(f": this is clause {number}.", f": это пункт {number}.")
                    lines.append(sheet.join([edition.name, words]))
        if lines or clause.document.notice:
            sheet.heading(Text("Editions and other documents", "Редакции и другие документы"), "editions")
            sheet.add(sheet.items(lines) if lines else None, sheet.note(clause.document.notice), style="changes")

    def _change(self, own: Named | Rule, words: Text, other: Quantity | Table | Rule) -> Markup:
        sheet, program = self.sheet, self.catalogue.programs[other.clause.document.code]
        link = sheet.link(self.catalogue.address_of(other), citation(other.clause))
        shown = None
        if isinstance(other, Quantity):
            shown = definition(sheet, other, program)
        elif isinstance(other, Rule) and other.require:
            shown = sheet.tag("p", inline(sheet, other.require, program))
        return sheet.join([capitalised(own.title) if own.title else own.name, words, link, shown], " ")

    def relations(self) -> None:
        sheet, catalogue = self.sheet, self.catalogue
        for anchor, title, clauses in (
            ("uses", Text("It uses", "Опирается на"), catalogue.uses(self.clause)),
            ("used-by", Text("It is used by", "Используется в"), catalogue.used_by[self.clause]),
        ):
            if clauses:
                sheet.heading(title, anchor)
                sheet.add(sheet.items(clause_link(sheet, other, catalogue) for other in clauses), style="links")
