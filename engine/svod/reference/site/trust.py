"""How far to trust the base: its ledger, its errata, and published examples beside our results."""

from collections.abc import Iterator, Sequence

from markupsafe import Markup

from svod.base.labels import number_label
from svod.base.model import VOCABULARY, Value
from svod.base.program import Check
from svod.design.groups import GROUP_NAMES
from svod.design.schema import schema_of
from svod.evaluate.examples import ExampleRun, mismatches
from svod.evaluate.expectations import Expectation
from svod.language.figures import localise
from svod.language.text import Text
from svod.reference.catalogue import CASES, COVERAGE, ERRATA, Catalogue, Section, capitalised, heading_of, slug
from svod.reference.site.formulas import symbol, unit_name
from svod.reference.site.sheet import Content, Sheet
from svod.reference.site.worked import write_member
from svod.report.wording import STATUSES
from svod.traceability.cases import Case, by_program, read_cases
from svod.traceability.coverage import Standing
from svod.traceability.model import Erratum
from svod.traceability.writing import KINDS, STATES, tally

_MEANINGS = {
    "encoded": Text("svod checks or computes it.", "svod проверяет или вычисляет это."),
    "partial": Text(
        "Part of it is encoded; its entry says what is left.", "Реализована часть; что осталось, сказано в записи."
    ),
    "manual": Text("A person must look; reports list it.", "Проверяет инженер; пункт входит в перечень в отчёте."),
    "informative": Text("There is nothing in it to check.", "Проверять в нём нечего."),
    "damaged": Text("Our copy of the source is unreadable there.", "В нашей копии источника это место не читается."),
    "planned": Text("It could be encoded, and is not.", "Мог бы проверяться программой, но не проверяется."),
}

# Each case with its expectations, and what the engine gives for each.
Compared = list[tuple[Case, dict[str, tuple[Expectation, str]]]]


def _tallies(sheet: Sheet, first: Text, rows: Sequence[tuple[Content, Sequence[Standing]]]) -> Markup:
    counts = ([name, *(str(count or "–") for count in tally(standings).values())] for name, standings in rows)
    return sheet.table([first, *STATES.values()], counts, "numbers")


def coverage_page(catalogue: Catalogue, lang: str) -> Sheet:
    sheet = Sheet(*COVERAGE, lang)
    sheet.say(
        Text("Every numbered clause and table has one state.", "У каждого пункта и каждой таблицы норм одно состояние.")
    )
    rows = [
        (sheet.link(catalogue.document_page(code), catalogue.name_of(code)), list(catalogue.standings[code].values()))
        for code in catalogue.codes
    ]
    sheet.add(_tallies(sheet, Text("Document", "Документ"), rows))
    sheet.add(sheet.items(sheet.join([sheet.badge(state, STATES[state]), _MEANINGS[state]], " ") for state in STATES))
    return sheet


def document_page(code: str, catalogue: Catalogue, lang: str) -> Sheet:
    sheet, document = (
        Sheet(catalogue.document_page(code), catalogue.name_of(code), lang),
        catalogue.base.documents.get(code),
    )
    if document and code == VOCABULARY:
        sheet.add(sheet.items(sheet.link(catalogue.pages[clause], clause.title) for clause in document.clauses))
        return sheet
    if document:
        sheet.add(sheet.tag("p", document.title), style="lead")
        if document.notice:
            sheet.add(document.notice, style="caution")
    rows = [(sheet.link(one.address, one.title), one.standings) for one in catalogue.sections[code].values()]
    sheet.add(_tallies(sheet, Text("Section", "Раздел"), rows))
    return sheet


def section_page(code: str, section: Section, catalogue: Catalogue, lang: str) -> Sheet:
    sheet = Sheet(section.address, section.title, lang)
    sheet.add(sheet.note(sheet.link(catalogue.document_page(code), catalogue.name_of(code))))
    for standing in section.standings:
        label = sheet.join([capitalised(number_label(standing.number)), standing.title], ". ")
        if standing.files:
            label = sheet.link(catalogue.pages[standing.files[-1]], label)
        errata = sheet.link(f"{ERRATA[0]}#{slug(standing.errata[0].code)}", ERRATA[1]) if standing.errata else None
        sheet.add(
            sheet.join([sheet.tag("b", label), sheet.badge(standing.state, STATES[standing.state])], " "),
            sheet.note(sheet.join([standing.entry.reason if standing.entry else None, errata], " ")),
            style="entry",
            anchor=slug(standing.number),
        )
    listed = {clause for standing in section.standings for clause in standing.files}
    for clause in section.clauses:
        if clause not in listed:
            sheet.add(sheet.link(catalogue.pages[clause], heading_of(clause)), style="entry")
    return sheet


def write_errata(sheet: Sheet, errata: Sequence[Erratum], catalogue: Catalogue) -> None:
    for erratum in errata:
        address = catalogue.address_of_number(erratum.code, erratum.clauses[0])
        unconfirmed = Text("No printed copy confirms it.", "Печатным изданием не подтверждено.")
        sheet.add(
            sheet.tag("b", sheet.link(address, erratum.where)),
            " ",
            sheet.badge(erratum.kind, KINDS[erratum.kind]),
            sheet.tag("div", Text("In the text: ", "В тексте: "), erratum.printed),
            sheet.tag("div", Text("We read: ", "Принято: "), erratum.read),
            sheet.note(sheet.join([erratum.why, unconfirmed if erratum.inferred else None], " ")),
            style="entry",
        )


def errata_page(catalogue: Catalogue, lang: str) -> Sheet:
    sheet, errata = Sheet(*ERRATA, lang), catalogue.base.evidence.errata
    sheet.say(
        Text(
            "Where we read a source differently from its print.",
            "Места, где мы читаем источник не так, как он напечатан.",
        )
    )
    for code in dict.fromkeys(erratum.code for erratum in errata):
        sheet.heading(catalogue.name_of(code), slug(code))
        write_errata(sheet, [erratum for erratum in errata if erratum.code == code], catalogue)
    return sheet


def compare_cases(catalogue: Catalogue) -> Compared:
    compared: Compared = []
    schema = schema_of(catalogue.base)
    for program, cases in by_program(read_cases(), catalogue.base):
        run = ExampleRun(program, schema, [case.trial() for case in cases])
        found = {(one.place, one.key): value for one, value in mismatches(run.expectations, run.evaluator)}
        for case in cases:
            own = [one for one in run.expectations if one.place == case.place]
            compared.append((case, {one.key: (one, found.get((one.place, one.key), one.expected)) for one in own}))
    return compared


def cases_page(compared: Compared, catalogue: Catalogue, lang: str) -> Sheet:
    sheet = Sheet(*CASES, lang)
    sheet.say(
        Text(
            "Examples that others have published, beside what svod gives for the same member. "
            "Those marked model-computed are no publication.",
            "Примеры из публикаций и результаты svod для тех же элементов. "
            "Примеры с пометкой «расчёт модели» нигде не опубликованы.",
        )
    )
    for case, expectations in compared:
        origin = capitalised(case.origin)
        columns: list[Content] = ["", origin, Text.same("svod"), Text("Why they differ", "Причина расхождения")]
        sheet.heading(case.title, slug(case.name))
        rows = list(_comparisons(sheet, case, expectations, catalogue))
        width = 4 if any(row[3] for row in rows) else 3
        table = sheet.table(columns[:width], (row[:width] for row in rows))
        sheet.add(sheet.note(case.source), write_member(sheet, case.member), table, sheet.note(case.note))
    return sheet


def _label(word: str, catalogue: Catalogue) -> Content:
    """What follows a name in a case: an entity, a bar group, a duration or a number."""
    titles = {name: entity.title for name, entity in catalogue.base.entities.items()}
    titles |= {option.name: option.title for option in catalogue.base.options["duration"]}
    return titles.get(word) or Text(word, GROUP_NAMES.get(word, word))


def _comparisons(
    sheet: Sheet, case: Case, expectations: dict[str, tuple[Expectation, str]], catalogue: Catalogue
) -> Iterator[list[Content]]:
    def shown(words: str) -> str:
        status, _, ratio = words.partition(" ")
        return localise(f"{STATUSES[status][sheet.lang]} {ratio}" if status in STATUSES else words, sheet.lang)

    last_reason = None
    for comparison in case.comparisons:
        expectation, ours = expectations[comparison.subject]
        subject, labels = expectation.subject, comparison.subject.partition(" ")[2]
        name: Content = comparison.subject
        if isinstance(subject, Check):
            name = sheet.link(catalogue.address_of(subject.rule), subject.title)
        elif isinstance(subject, Value):
            link = sheet.link(catalogue.pages[subject.clause], symbol(subject, sheet.lang))
            name = sheet.join([link, unit_name(subject)[sheet.lang]], ", ")
        reason = (
            Text("As above.", "См. выше.")
            if comparison.reason and comparison.reason == last_reason
            else comparison.reason
        )
        last_reason = comparison.reason or last_reason
        where = sheet.join((_label(word, catalogue) for word in labels.split()), " ")
        aside = sheet.tag("span", where, style="aside") if labels else None
        yield [sheet.join([name, aside], " "), shown(comparison.printed), shown(ours), reason]
