"""A workbook's sheets of settings, force tables and accepted deviations, as the header of a design file."""

from svod.design.groups import GROUP_NAMES
from svod.design.values import BadValue
from svod.files.yaml_tree import Items, Pairs, Scalar
from svod.language.text import Text, shorten
from svod.tables.cells import plain_text
from svod.tables.formats.sheet import is_blank
from svod.tables.headings import Headings, fold, forms, is_named
from svod.tables.table import Table

# An accepted deviation may name its bar group as a Russian report does.
_GROUPS = {fold(name): key for key, name in GROUP_NAMES.items()}


def read_settings(table: Table, headings: Headings, header: Pairs) -> None:
    """A row is a name, its value, and any remarks. A member's field is a default."""
    defaults = header.values.setdefault("defaults", Pairs(header.place))
    assert isinstance(defaults, Pairs)
    headed: list[int] = []
    for line, row in table.rows():
        texts = list(map(plain_text, row))
        titles = [at for key in ("setting", "value") for at, text in enumerate(texts) if is_named(text, forms()[key])]
        if len(titles) == 2:
            headed = titles
            continue
        first = next(index for index, cell in enumerate(row) if not is_blank(cell))
        at, value_at = headed or (first, first + 1)
        name, cell = dict(enumerate(texts)).get(at, ""), dict(enumerate(row)).get(value_at, "")
        if name[:1] == "#" or is_blank(cell) or cell == name:
            continue
        heading = headings.read(name)
        if heading is None:
            near = headings.misspelt(name)
            hint = Text(f'Did you mean "{near}"?', f"Возможно, имелось в виду «{near}».") if near else None
            message = Text(f'unknown setting "{shorten(name)}"', f"неизвестный параметр «{shorten(name)}»")
            (table.fault if near else table.warn)(table.sheet.place(line, at + 1), message, hint)
            continue
        key = heading.key
        place = table.sheet.place(line, value_at + 1, (key, name))
        target = header if key in forms()["columns"]["settings"] else defaults
        if key in target.values:
            table.fault(place, Text("it is set twice", "параметр задан дважды"), key=key)
        try:
            text = table.text(cell, table.column(heading, value_at, headings.fields.get(key), place))
        except BadValue as error:
            table.fault(place, error.message, error.hint, key=key)
            continue
        files = Items(place, [Scalar(place, file.strip()) for file in text.split(";") if file.strip()])
        target.values[key], target.keys[key] = files if key == "tables" else Scalar(place, text), place


def read_entries(table: Table, headings: Headings, header: Pairs, name: str) -> None:
    """Each row is an item of the design file's list of that name."""
    entries = header.values.setdefault(name, Items(table.place(0)))
    assert isinstance(entries, Items)
    if not table.take_headings(headings, lambda _: None):
        return
    for batch in table.batches():
        columns = {key: table.texts(batch, key, set()) for key in table.columns}
        if "group" in columns:
            columns["group"] = [_GROUPS.get(fold(text), text) for text in columns["group"]]
        for number, line in enumerate(batch.lines):
            cells = {key: Scalar(table.place(line, key), texts[number]) for key, texts in columns.items()}
            entries.items.append(Pairs(table.place(line), dict(cells), {key: one.place for key, one in cells.items()}))
