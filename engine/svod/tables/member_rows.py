"""Tables of members, and of their details, to the design."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from itertools import compress

from svod.base.model import MEMBER, Entity
from svod.design.elements import read_spans
from svod.design.members import MemberReader
from svod.design.model import Member, Row
from svod.design.roster import EVERY_MEMBER, Roster
from svod.design.schema import ELEMENTS
from svod.design.values import BadValue
from svod.files.problems import Place
from svod.files.yaml_tree import Items, Pairs, Scalar
from svod.language.text import Text
from svod.tables.cells import DASHES
from svod.tables.headings import forms
from svod.tables.load_rows import LoadRows
from svod.tables.table import Table

_BLANKS = {"": "empty", **dict.fromkeys(DASHES, "dash")}


class _CellPlaces(Mapping[str, Place]):
    """The cells of one row, by key; a place is made only when it is asked for."""

    __slots__ = ("line", "others", "table", "written")

    def __init__(self, table: Table, line: int, written: Mapping[str, str], others: Mapping[str, Place]) -> None:
        self.table, self.line, self.written, self.others = table, line, written, others

    def __getitem__(self, key: str) -> Place:
        if key not in self.written:
            raise KeyError(key)
        return self.others.get(key) or self.table.place(self.line, key)

    def __iter__(self) -> Iterator[str]:
        return iter(self.written)

    def __len__(self) -> int:
        return len(self.written)


class MemberRows:
    """The first row with a given type and filled columns is read in full, and serves as a model for the rest."""

    def __init__(self, table: Table, reader: MemberReader, roster: Roster, sheet_type: str, loads: LoadRows) -> None:
        self.table, self.reader, self.roster, self.sheet_type, self.loads = table, reader, roster, sheet_type, loads
        self.keys = ["type", *(key for key in table.columns if key in reader.schema.keys[MEMBER] and key != "type")]
        self.id_key = "id" if "id" in table.columns else "mark"
        self.has_loads = any(column.declared and column.declared.entity != MEMBER for column in table.columns.values())
        mark = reader.defaults.get("mark")
        self.default_mark = mark.text if isinstance(mark, Scalar) else ""
        self.totals = frozenset(forms()["totals"])
        self._models: dict[tuple[object, ...], tuple[Member, dict[str, Place], list[bool]]] = {}
        self._alike: dict[tuple[str, ...], tuple[dict[str, Sequence[Row]], dict[str, Place]]] = {}
        self._first_rows: dict[str, tuple[str, ...]] = {}

    def read(self) -> None:
        table = self.table
        for batch in table.batches():
            unreadable: set[int] = set()
            columns = {key: table.texts(batch, key, unreadable) for key in ("id", "mark", ELEMENTS, *self.keys)}
            rows = zip(*(columns[key] for key in self.keys), strict=True)
            labels = zip(columns[self.id_key], columns["mark"], columns[ELEMENTS], strict=True)
            for line, label, texts in zip(batch.lines, labels, rows, strict=True):
                if line in unreadable:
                    self.roster.places.setdefault(label[0], table.place(line))
                elif not (self.has_loads and self._is_more_loads(label, texts)):
                    self._add(line, label, texts)
            if self.has_loads:
                self.loads.add(
                    table, batch, members=["" if name.lower() in self.totals else name for name in columns[self.id_key]]
                )

    def _is_more_loads(self, label: tuple[str, str, str], texts: tuple[str, ...]) -> bool:
        """A member's further load rows repeat its id, and repeat its other cells or leave them empty."""
        own = (*label, *texts)
        first = self._first_rows.setdefault(label[0], own)
        return bool(label[0]) and first is not own and all(a in ("", b) for a, b in zip(own, first, strict=True))

    def _add(self, line: int, label: tuple[str, str, str], texts: tuple[str, ...]) -> None:
        if not (any(label) or any(texts) or self.has_loads) or label[0].lower() in self.totals:
            self.table.warn(self.table.place(line), Text("the row describes no member", "в строке нет элемента"))
            return
        member = self._like_another(line, label, texts) if label[0] else None
        place = member.own.place if member else self.table.place(line, self.id_key)
        self.roster.add(label[0], place, member or self._in_full(line, label, texts))
        self.table.stop_if_hopeless()

    def _like_another(self, line: int, label: tuple[str, str, str], texts: tuple[str, ...]) -> Member | None:
        if (known := self._alike.get(texts)) is None:
            if (found := self._models.get(self._shape(texts))) is None:
                return None
            model, inherited, read = found
            own = dict(compress(zip(self.keys, texts, strict=True), read))
            if (rows := self.reader.read_alike(model, own)) is None:
                return None
            known = self._alike[texts] = rows, inherited
        try:
            spans = read_spans(label[2]) if label[2] else ()
        except BadValue:
            return None
        shared = known[0][MEMBER][0]
        places = _CellPlaces(self.table, line, shared.written, known[1])
        row = Row(
            self.table.place(line, self.id_key), shared.values, shared.written, places, inherited=shared.inherited
        )
        return Member(label[0], label[1] or self.default_mark, known[0] | {MEMBER: [row]}, spans)

    @staticmethod
    def _shape(texts: tuple[str, ...]) -> tuple[object, ...]:
        return texts[0], *map(_BLANKS.get, texts)

    def _in_full(self, line: int, label: tuple[str, str, str], texts: tuple[str, ...]) -> Member | None:
        pairs = Pairs(self.table.place(line))
        written = dict(zip(("id", "mark", ELEMENTS, *self.keys), (*label, *texts), strict=True))
        written["type"] = written["type"] or self.sheet_type
        kind = self.reader.type_of(Scalar(pairs.place, written["type"]) if written["type"] else None)
        for key, text in compress(written.items(), written.values()):
            # On a sheet of several types, a dash stands under the bars of the others.
            if text not in DASHES or self.reader.schema.applies(key, kind):
                place = pairs.keys[key] = self.table.place(line, self.id_key if key == "id" else key)
                pairs.values[key] = Scalar(place, text)
        member = self.reader.read(pairs, line)
        if member:
            places = {key: place for key, place in member.own.places.items() if key in member.own.inherited}
            read = [bool(text) and key in pairs.values for key, text in zip(self.keys, texts, strict=True)]
            self._models[self._shape(texts)] = Member("", "", member.rows.copy()), places, read
        return member


def read_details(table: Table, entity: Entity, reader: MemberReader, roster: Roster) -> None:
    """Each row names its member by id, or all the members of a mark."""
    owner = "member" if "member" in table.columns else "element"
    keys = [key for key in table.columns if key not in ("member", "element")]
    named: dict[str, list[Pairs]] = defaultdict(list)
    for batch in table.batches():
        unreadable: set[int] = set()
        columns = [table.texts(batch, key, unreadable) for key in (owner, *keys)]
        for line, name, *texts in zip(batch.lines, *columns, strict=True):
            cells = {key: Scalar(table.place(line, key), text) for key, text in zip(keys, texts, strict=True) if text}
            if line not in unreadable:
                places = {key: cell.place for key, cell in cells.items()}
                named[name].append(Pairs(table.place(line), dict(cells), places))
    members, schema = roster.design.members, reader.schema
    common = named.pop(EVERY_MEMBER, [])
    for name, items in named.items():
        found = roster.find(name)
        if not found and roster.lacks(name):
            table.fault(table.place(items[0].place.line, owner), *roster.why_not_found(name))
        for position in found:
            reader.extend_list(members[position], entity, Items(items[0].place, list(items)))
            table.stop_if_hopeless()
    for member in members if common else ():
        if schema.applies(entity.key, schema.type_of(member)) and not schema.own_rows(member, entity):
            reader.extend_list(member, entity, Items(common[0].place, list(common)))
            table.stop_if_hopeless()
