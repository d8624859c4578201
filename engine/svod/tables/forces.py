"""Force tables to members' loads: their signs, axes and long-term parts, and the forces left out."""

from collections import defaultdict
from collections.abc import Iterator

import numpy as np

from svod.base.model import Field
from svod.design.elements import listing
from svod.design.roster import Roster
from svod.design.schema import Schema
from svod.design.values import BadValue, names_of, read_option
from svod.files.problems import InputError, Place, Problem
from svod.language.text import Text, shorten, suggestion
from svod.language.units import NO_UNIT
from svod.tables.force_entry import ForceEntry
from svod.tables.force_notes import ForceNotes
from svod.tables.headings import BAR_FORCES, LONG, forms
from svod.tables.load_rows import Indices, LoadRows
from svod.tables.load_store import Origin, Part, give_rows
from svod.tables.owners import Owners
from svod.tables.pairing import choose, pair

# What a force becomes where the depth h lies along the element's local y.
_TURNED = {"M": "Mz", "Mz": "M", "Q": "Qy", "Qy": "Q"}
# The forces whose sign tells the bottom from the top.
_BENDING = ("M", "Mx", "My", "Mxy")


def _refusal(entry: ForceEntry, key: str, message: Text, hint: Text | None = None) -> InputError:
    return InputError([Problem(entry.place(key), message, hint, field=key)])


class Forces:
    def __init__(self, roster: Roster, schema: Schema) -> None:
        self.roster, self.design, self.schema, self.owners = roster, roster.design, schema, Owners(roster)
        self.types = np.array([member.own.values["type"] for member in self.design.members], np.intp)
        self.parts: dict[str, list[Part]] = defaultdict(list)
        self.notes = ForceNotes(self.design, self.owners)
        self._by_element = False

    def take(self, rows: LoadRows, long: LoadRows | None, entry: ForceEntry, flips_axial: bool) -> None:
        """`flips_axial` is the design's own convention, which a plain table shares. Raises `InputError`."""
        compression = self._check(rows, long, entry) or ("negative" if flips_axial else "positive")
        if long:
            chosen, partners = pair(rows, long, entry)
        else:
            chosen = partners = choose(rows, entry.combinations, entry.place("combinations"))[0]
        if self.owners.owner_key(rows) == "element":
            self._by_element = True
            members, picks = self.owners.by_element(rows, chosen)
        else:
            members, picks = self.owners.by_name(rows, chosen, self._without_rows(rows))
        self._check_types(rows, members, chosen[picks])
        if entry.file:
            self.notes.account(rows, entry, compression, chosen, picks)
        for source in (rows, long) if long and long is not rows else (rows,):
            self.notes.check_gaps(source)
        if long:
            self.notes.compare(rows, long, entry, chosen, partners)
        stated = {}
        if entry.state:
            state = self.schema.keys[rows.entity.name]["state"]
            stated[state] = names_of(state.kind.options).index(entry.state), entry.place("state")
        for own, turned, left_out in self._treatments(rows, entry, members):
            sources = [(rows, chosen[picks[own]], "")] + ([(long, partners[picks[own]], LONG)] if long else [])
            origins = {}
            for source, indices, ending in sources:
                for key, declared in source.fields.items():
                    if target := self._target(declared, ending, turned):
                        flipped = target.axial and compression == "negative"
                        flipped |= entry.positive_moment == "top" and target.key.removesuffix(LONG) in _BENDING
                        origins[target] = Origin(source, key, indices, -1.0 if flipped else 1.0)
            dropped = {one: origins.pop(one) for one in list(origins) if one.key.removesuffix(LONG) in left_out}
            self.notes.left_out(entry, dropped, members[own])
            self.parts[rows.entity.key].append(Part(rows, sources[0][1], members[own], origins, stated))

    def _target(self, declared: Field, ending: str, turned: bool) -> Field | None:
        """None for a column of a long-term table that is no force."""
        whole = declared.key.removesuffix(LONG)
        key = (_TURNED.get(whole, whole) if turned else whole) + (ending or declared.key[len(whole) :])
        return self.schema.keys[declared.entity].get(key)

    def _check(self, rows: LoadRows, long: LoadRows | None, entry: ForceEntry) -> str:
        """The sign of compression, if the table or the entry tells it. Nothing is guessed of a program's table."""
        if long and (long.entity is not rows.entity or long.forces != rows.forces or any(
            key.endswith(LONG) for key in (*rows.fields, *long.fields)
        )):  # fmt: skip
            message = Text(
                "the two tables must have the same columns of forces, and no long-term ones",
                "в обеих таблицах должны быть одни и те же столбцы усилий, без длительных частей",
            )
            raise _refusal(entry, "long", message)
        if entry.state and "state" in rows.fields:
            raise _refusal(
                entry, "state", Text("the table has this column itself", "этот столбец есть в самой таблице")
            )
        if entry.turned and rows.entity.key != "loads":
            raise _refusal(entry, "turned", Text("is for bar elements only", "задаётся только для стержней"))
        if not (rows.is_lira or rows.in_element_axes):
            return entry.compression
        if not entry.file:
            raise InputError([Problem(rows.place(0), *PROGRAM_TABLE)])
        for table in (*rows.tables, *(long.tables if long else ())):
            for key, column in table.columns.items():
                if column.unit is not NO_UNIT and not column.has_unit:
                    message = Text("the heading gives no unit", "в заголовке нет единицы измерения")
                    hint = Text('For example: "N, tf", "My, kN·m".', "Например: «N, т», «My, кН·м».")
                    raise InputError([Problem(table.place(table.line, key), message, hint, field=key)])
        if not entry.state and "state" not in rows.fields:
            hint = Text(
                "Tables of design and of service forces look alike: say which this is, uls or sls.",
                "Таблицы расчётных и нормативных усилий выглядят одинаково: укажите uls (I группа) или sls (II).",
            )
            raise _refusal(entry, "state", Text("is missing", "не задано"), hint)
        if not (entry.compression or rows.is_lira) and "N" in rows.fields:
            hint = Text(
                "Give the sign of a compressive N in this table; in SCAD it is negative.",
                "Укажите знак сжимающей силы N в этой таблице; в SCAD это минус (negative).",
            )
            raise _refusal(entry, "compression", Text("is missing", "не задано"), hint)
        return entry.compression or "negative"

    def _of_types(self, names: list[str] | tuple[str, ...]) -> np.ndarray:
        return np.isin(names_of(self.schema.types), names)[self.types]

    def _without_rows(self, rows: LoadRows) -> Indices:
        entity = rows.entity
        free = np.array([not self.schema.own_rows(member, entity) for member in self.design.members], bool)
        for part in self.parts[entity.key]:
            free[part.members] = False
        return np.flatnonzero(free & self._of_types(entity.types) if entity.types else free)

    def _check_types(self, rows: LoadRows, members: Indices, picks: Indices) -> None:
        plates = self._of_types(self.schema.lists["shell_loads"].types)[members]
        if rows.entity.types:
            wrong = ~self._of_types(rows.entity.types)[members]
            message = Text(
                "shell forces are for slabs and walls only", "усилия оболочки задаются только плитам и стенам"
            )
        else:
            wrong = plates & rows.in_element_axes
            message = Text(
                "the forces of a bar element do not fit a plate, whose forces are per metre",
                "усилия стержня не подходят плите или стене: их усилия задаются на метр",
            )
        if wrong.any():
            member = self.design.members[members[wrong][0]]
            raise InputError([Problem(rows.place(int(picks[wrong][0])), message, member=member.id)])

    def _selected(self, entry: ForceEntry, key: str, who: str) -> np.ndarray:
        """The members of an id, a mark or a type; all for no name."""
        selected = np.full(len(self.types), not who)
        if who and not self.roster.lacks(who):
            selected[self.roster.find(who)] = True
        elif who:
            try:
                return np.asarray(self.types == read_option(who, self.schema.types))
            except BadValue:
                shown = shorten(who)
                message = Text(f'"{shown}" is no type, mark or id', f"«{shown}» не тип, не марка и не имя элемента")
                raise _refusal(entry, key, message, suggestion(who, names_of(self.schema.types))) from None
        return selected

    def _treatments(
        self, rows: LoadRows, entry: ForceEntry, members: Indices
    ) -> Iterator[tuple[Indices, bool, set[str]]]:
        """The rows that are read alike: whether their sections are turned, and which forces are left out."""
        fields = self.schema.keys[rows.entity.name]
        forces = [key for key in fields if key + LONG in fields]
        kinds = np.zeros(len(self.types), np.intp)
        for who in entry.turned:
            kinds |= self._selected(entry, "turned", who)
        for who, names in entry.leave_out.items():
            selected = self._selected(entry, "leave_out", who)
            for name in names:
                force = BAR_FORCES[name] if name == "Mk" else name
                if force not in forces:
                    message = Text(f'"{shorten(name)}" is not a force', f"«{shorten(name)}» не усилие")
                    raise _refusal(entry, "leave_out", message, suggestion("", forces))
                kinds |= selected * (2 << forces.index(force))
        for kind in np.unique(kinds[members]).tolist():
            left_out = {force for number, force in enumerate(forces) if kind & (2 << number)}
            yield np.flatnonzero(kinds[members] == kind), bool(kind & 1), left_out

    def finish(self) -> None:
        members = self.design.members
        for key, parts in self.parts.items():
            if parts:
                give_rows(members, self.schema.lists[key], parts, self.schema)
        loads = [entity.name for entity in self.schema.lists.values() if entity.role == "load"]
        absent = self.owners.absent()
        bare, served = [], self.owners.served()
        for position, member in enumerate(members):
            if member.elements and position not in served:
                member.own.values = member.own.values | {"lacks_forces": 1.0}
                bare.append(member.id)
            elif self._by_element and not any(member.rows.get(name) for name in loads):
                bare.append(member.id)
        if bare:
            message = Text("no force table has rows for: ", "в таблицах усилий нет строк для: ")
            self.notes.tell(Place(), message + Text.same(listing(bare)))
        named = set(bare)
        if partly := [
            f"{members[at].id} ({listing(own)})" for at, own in absent.items() if members[at].id not in named
        ]:
            message = Text("the force tables lack some elements of: ", "в таблицах усилий есть не все КЭ элементов: ")
            self.notes.tell(Place(), message + Text.same(listing(partly)))
        self.notes.check_tension(self.parts["loads"], self._of_types(forms()["usually_compressed"]))


PROGRAM_TABLE = (
    Text("this is an analysis program's table of forces", "это таблица усилий из расчётной программы"),
    Text(
        'Name its file under "forces" in a design, or on the sheet "Force tables" of a workbook.',
        "Укажите её файл в разделе «forces» проекта или на листе «Таблицы усилий» книги.",
    ),
)
