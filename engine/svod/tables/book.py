"""One file of tables: what each of its sheets holds."""

from dataclasses import dataclass, field
from pathlib import PurePath

from svod.base.model import Entity
from svod.design.accepted import ACCEPTED
from svod.design.schema import ELEMENTS
from svod.files.problems import Place
from svod.files.yaml_tree import Pairs
from svod.language.text import Text
from svod.tables.headings import Vocabulary, forms, is_named
from svod.tables.settings import read_entries, read_settings
from svod.tables.table import Table

MEMBERS, FORCES = "members", "forces"
_OWNERS = {"member", "element"}


@dataclass
class Book:
    header: Pairs
    # Each with the type that its name gives.
    members: list[tuple[Table, str]] = field(default_factory=list)
    lists: list[tuple[Table, Entity]] = field(default_factory=list)


class Sorter:
    def __init__(self, vocabulary: Vocabulary, file: str, holds: str = "") -> None:
        """`holds` is what the design says that the file's tables are."""
        self.vocabulary, self.schema, self.holds = vocabulary, vocabulary.schema, holds
        self.book = Book(Pairs(Place(file)))

    def take(self, table: Table) -> None:
        name, sheets = table.sheet.name, forms()["sheets"]
        if not table.top or name.startswith("#") or is_named(name, [*sheets["fields"], *sheets["choices"]]):
            return
        if is_named(name, sheets["settings"]) and not self._are_members(table, at_least=4):
            read_settings(table, self.vocabulary.settings, self.book.header)
        elif is_named(name, sheets["forces"]) and "file" in table.best_row(self.vocabulary.forces)[1]:
            read_entries(table, self.vocabulary.forces, self.book.header, FORCES)
        elif is_named(name, sheets[ACCEPTED]) and "clause" in table.best_row(self.vocabulary.accepted)[1]:
            read_entries(table, self.vocabulary.accepted, self.book.header, ACCEPTED)
        elif kind := self._kind_of_forces(table) if self.holds == FORCES else self.holds or self._kind(table):
            self._add(table, kind)

    def _are_members(self, table: Table, at_least: int = 2) -> bool:
        keys = table.best_row(self.vocabulary.members)[1]
        return len(keys) >= at_least and not keys.isdisjoint({"id", "mark"})

    def _kind(self, table: Table) -> str:
        """By its name, or else by which kind of table knows the most of its headings."""
        vocabulary, name = self.vocabulary, table.sheet.name or PurePath(table.sheet.file).stem
        own = table.best_row(vocabulary.members)[1]
        if "type" in own and len(own) > 1:
            return MEMBERS
        listed = {key: table.best_row(headings)[1] for key, headings in vocabulary.lists.items()}
        # A force table may have a column that a table of members also knows.
        known = {key: len(keys) for key, keys in listed.items() if keys & _OWNERS and keys - _OWNERS - {"name"}}
        named = vocabulary.list_named(name)
        if named and (self.schema.lists[named].role != "load" or not known):
            return named
        most = max(known.values(), default=0)
        # Names with nothing but forces beside them are a table of loads, unless the sheet is named after a type.
        describes = vocabulary.type_named(name) or own - vocabulary.inline.keys() - {"id", "mark", "load", ELEMENTS}
        if (
            not named
            and (self._are_members(table) or vocabulary.type_named(name))
            and len(own) + bool(describes) > most
        ):
            return MEMBERS
        best = [key for key, count in known.items() if count == most]
        if loads := [key for key in (named, *best) if key in best and self.schema.lists[key].role == "load"]:
            return loads[0]
        if len(best) == 1:
            return best[0]
        if best or len(own) > 2:
            self._cannot_tell(table, best)
        else:
            self._pass_over(table)
        return ""

    def _kind_of_forces(self, table: Table) -> str:
        lists = {key: one for key, one in self.vocabulary.lists.items() if self.schema.lists[key].role == "load"}
        forces = {key: len(table.best_row(one)[1] & one.fields.keys()) for key, one in lists.items()}
        if not any(forces.values()):
            self._pass_over(table)
            return ""
        return max(forces, key=forces.__getitem__)

    @staticmethod
    def _pass_over(table: Table) -> None:
        message = Text("no known headings, so it was not read", "нет знакомых заголовков, таблица не прочитана")
        hint = Text('A sheet whose name starts with "#" is passed over.', "Лист с именем на «#» пропускается молча.")
        table.warn(table.place(0), message, hint if table.sheet.name else None)

    def _cannot_tell(self, table: Table, candidates: list[str]) -> None:
        if not candidates:
            self._add(table, MEMBERS)
            return
        names, sheets = ", ".join(candidates), ", ".join(self.vocabulary.sheet_of(key).ru for key in candidates)
        table.fault(
            table.place(0),
            Text(f"the table may hold any of: {names}", f"неясно, что в таблице: {sheets}"),
            Text(
                'Name the sheet or the file after what it holds, or give "holds" where the design names it.',
                "Назовите лист или файл по содержимому («Нахлёстки», «Анкеровка») или задайте в проекте «holds».",
            ),
        )

    def _add(self, table: Table, kind: str) -> None:
        headings = self.vocabulary.members if kind == MEMBERS else self.vocabulary.lists[kind]
        keys = table.best_row(headings)[1]
        if keys.isdisjoint({"id", "mark"} if kind == MEMBERS else _OWNERS):
            message = Text("no column names the members", "нет столбца с именами элементов")
            hint = Text('Head one "id".', "Назовите такой столбец «Марка» или «Имя элемента».")
            table.fault(table.place(0), message, hint)
        elif table.take_headings(headings, lambda title: self._elsewhere(title, kind)):
            if kind == MEMBERS:
                name = table.sheet.name or PurePath(table.sheet.file).stem
                self.book.members.append((table, self.vocabulary.type_named(name)))
            else:
                self.book.lists.append((table, self.schema.lists[kind]))

    def _elsewhere(self, title: str, kind: str) -> Text | None:
        """A field on the wrong sheet would go unchecked."""
        for key, headings in self.vocabulary.lists.items():
            heading = headings.read(title)
            if key != kind and heading and heading.key in headings.fields:
                return Text(f"It belongs in a table of {key}.", f"Это поле листа «{self.vocabulary.sheet_of(key).ru}».")
        if kind == MEMBERS and (key := self.vocabulary.list_named(title)):
            return Text(
                f"Give {key} a sheet of their own.",
                f"Для этого нужен отдельный лист «{self.vocabulary.sheet_of(key).ru}».",
            )
        return None
