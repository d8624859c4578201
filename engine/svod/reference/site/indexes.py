"""The ways into the reference: the home page, member types, topics, symbols and fields."""

from svod.base.labels import labelled
from svod.base.model import MEMBER, VOCABULARY, Field
from svod.design.schema import schema_of
from svod.language.printing import write
from svod.language.text import Text
from svod.reference import catalogue as pages
from svod.reference.catalogue import Catalogue, anchor_of, capitalised, member_page, slug
from svod.reference.grids import field_values
from svod.reference.manual import manual_pages
from svod.reference.settings import setting, topic_title
from svod.reference.site.clause_page import SYMBOL_COLUMNS, clause_link, symbol_row
from svod.reference.site.sheet import Content, Sheet

MEMBERS = Text("By member type", "По типу элемента")
READY = Text("Ready tables", "Готовые таблицы")
MANUAL = Text("Manual", "Руководство")
TRUST = Text("How far to trust it", "Достоверность")
CODES = Text("Codes", "Нормы")


def home_page(catalogue: Catalogue, lang: str) -> Sheet:
    sheet = Sheet(*pages.HOME, lang)
    lead = Text(
        "What the Russian codes ask of reinforced concrete, as svod checks it. Search by clause (10.3.6), "
        "formula (8.56), symbol (Rbt) or words (lap length).",
        "Требования норм к железобетону в том виде, в каком их проверяет svod. Ищите по номеру пункта (10.3.6) или "
        "формулы (8.56), по обозначению (Rbt) или словами (защитный слой).",
    )
    sheet.add(sheet.tag("p", lead), style="lead")
    cards = {
        CODES: [
            *((catalogue.document_page(code), catalogue.name_of(code)) for code in catalogue.codes),
            pages.EDITIONS,
        ],
        MEMBERS: [member_page(option) for option in catalogue.member_types],
        READY: [pages.ready_page(name) for name in setting("ready")],
        Text("Indexes", "Указатели"): [pages.TOPICS, pages.SYMBOLS, pages.FIELDS],
        MANUAL: [(page.address, page.title) for page in manual_pages()],
        TRUST: [pages.COVERAGE, pages.ERRATA, pages.CASES],
    }
    sheet.add(
        *(
            sheet.tag("div", sheet.tag("b", title), sheet.items(sheet.link(*page) for page in listed))
            for title, listed in cards.items()
        ),
        style="tiles",
    )
    caution = Text(
        "The clauses are retold and encoded by a language model, and no engineer has reviewed them. This is not the "
        "official text, and does not replace an engineer's judgement.",
        "Пункты пересказаны и переведены в формулы языковой моделью; инженер их не проверял. Справочник не является "
        "официальным текстом норм и не заменяет решения инженера.",
    )
    sheet.add(caution, style="caution")
    return sheet


def topics_page(catalogue: Catalogue, lang: str) -> Sheet:
    sheet = Sheet(*pages.TOPICS, lang)
    topics = {topic for clause in catalogue.pages for topic in clause.topics}
    for topic in sorted(topics, key=lambda topic: topic_title(topic)[lang]):
        sheet.heading(topic_title(topic), slug(topic))
        links = (clause_link(sheet, clause, catalogue) for clause in catalogue.pages if topic in clause.topics)
        sheet.add(sheet.note(sheet.tag("code", f"--only {topic}")), sheet.items(links), style="links")
    return sheet


def symbols_page(catalogue: Catalogue, lang: str) -> Sheet:
    sheet = Sheet(*pages.SYMBOLS, lang)
    values = [value for clause in catalogue.pages for value in (*clause.fields, *clause.quantities)]
    rows: dict[str, dict[tuple[Content, ...], None]] = {}
    for value in sorted(values, key=lambda value: (value.symbol.casefold(), value.symbol)):
        if value.kind.category == "number" and value.title and not (isinstance(value, Field) and value.overrides):
            rows.setdefault(value.symbol[:1].lower(), {})[tuple(symbol_row(sheet, value, catalogue))] = None
    for letter, listed in rows.items():
        sheet.heading(Text.same(letter), f"letter-{ord(letter)}")
        sheet.add(sheet.table(SYMBOL_COLUMNS, listed))
    return sheet


def fields_page(catalogue: Catalogue, lang: str) -> Sheet:
    sheet, schema = Sheet(*pages.FIELDS, lang), schema_of(catalogue.base)
    guide = sheet.link("manual/design-file.html", Text("The design file", "Файл проекта"))
    sheet.say(
        Text(
            "A member also has an id, and may have a mark. An item of a list may have a name. See ",
            "Кроме этих полей, у элемента есть id и может быть марка mark, у записи списка — имя name. См. раздел ",
        ),
        guide,
        ".",
    )
    drawing = Text("Cover, axes and positive forces", "Защитный слой, оси и положительные усилия")
    sheet.embed("assets/section.svg", drawing)
    groups: dict[tuple[str, Text], list[Field]] = {}
    opening = schema.keys[MEMBER]["type"].clause
    for field in sorted(schema.keys[MEMBER].values(), key=lambda field: (field.overrides, field.clause is not opening)):
        given = "given", Text("Given instead of derived", "Задаётся вместо расчёта")
        own = slug(f"{field.clause.document.code}-{field.clause.number}"), field.clause.title
        groups.setdefault(given if field.overrides else own, []).append(field)
    for key, entity in schema.lists.items():
        groups[f"list-{key}", capitalised(entity.title) + Text.same(f": {key}")] = [*schema.keys[entity.name].values()]
    columns = [Text("Field", "Поле"), Text("Meaning", "Значение"), Text("Unit or options", "Единица или варианты")]
    for (anchor, title), fields in groups.items():
        sheet.heading(title, anchor)
        sheet.add(sheet.table(columns, (_field_row(sheet, field, catalogue) for field in fields)))
    return sheet


def _field_row(sheet: Sheet, field: Field, catalogue: Catalogue) -> list[Content]:
    lang, notes = sheet.lang, list[Content]()
    if field.required:
        notes.append(Text("required", "обязательное"))
    if field.default:
        program = catalogue.programs[field.clause.document.code]
        notes.append(Text("if absent: ", "если не задано: ")[lang] + write(labelled(field.default.tree, program), lang))
    if field.types:
        notes.append(Text("only for ", "только для ")[lang] + ", ".join(field.types))
    if field.clause.document.code != VOCABULARY:
        notes.append(clause_link(sheet, field.clause, catalogue))
    values: Content = field_values(field, lang)
    if not field.notation and any(option.title[lang] != option.name for option in field.kind.options):
        values = sheet.join(
            sheet.tag(
                "div", sheet.tag("code", option.name), " ", option.title[lang] * (option.title[lang] != option.name)
            )
            for option in field.kind.options
        )
    meaning = sheet.join([field.title, sheet.note(sheet.join(notes, "; "))])
    return [sheet.tag("code", field.key, id=anchor_of(field)), meaning, values]
