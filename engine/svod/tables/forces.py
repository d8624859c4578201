"""Force tables to members' loads: signs, axes, long-term parts and forces left out, each stated in the report."""

from collections import defaultdict
from collections.abc import Iterator
from pathlib import PurePath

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


def is_lira(rows: LoadRows) -> bool:
    return "rsn" in rows.labels or "rsu_group" in rows.labels or "load_cases" in rows.labels


def in_element_axes(rows: LoadRows) -> bool:
    return any(key in BAR_FORCES and key != declared.key for key, declared in rows.fields.items())


class Forces:
    def __init__(self, roster: Roster, schema: Schema) -> None:
        self.roster, self.design, self.schema, self.owners = roster, roster.design, schema, Owners(roster)
        self.types = np.array([member.own.values["type"] for member in self.design.members], np.intp)
        self.parts: dict[str, list[Part]] = defaultdict(list)
        self._by_element = False

    def _tell(self, place: Place, message: Text, hint: Text | None = None) -> None:
        """Both as a warning and in the report."""
        self.design.warnings.append(Problem(place, message, hint))
        self.design.notes.append(message)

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
            self._account(rows, entry, compression, chosen, picks)
        for source in (rows, long) if long and long is not rows else (rows,):
            self._check_gaps(source)
        if long:
            self._compare(rows, long, entry, chosen, partners)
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
            self._note_left_out(entry, dropped, members[own])
            self.parts[rows.entity.key].append(Part(rows, sources[0][1], members[own], origins, stated))

    def _target(self, declared: Field, ending: str, turned: bool) -> Field | None:
        """None for a column of a long-term table that is no force."""
        whole = declared.key.removesuffix(LONG)
        key = (_TURNED.get(whole, whole) if turned else whole) + (ending or declared.key[len(whole) :])
        return self.schema.keys[declared.entity].get(key)

    def _check(self, rows: LoadRows, long: LoadRows | None, entry: ForceEntry) -> str:
        """The sign of compression, if the table or the entry tells it. Nothing is guessed of a program's table."""
        if long and (long.entity is not rows.entity or _forces(long) != _forces(rows) or any(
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
        if not (is_lira(rows) or in_element_axes(rows)):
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
        if not (entry.compression or is_lira(rows)) and "N" in rows.fields:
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
            wrong = plates & in_element_axes(rows)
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

    def _account(self, rows: LoadRows, entry: ForceEntry, compression: str, chosen: Indices, picks: Indices) -> None:
        used = np.zeros(len(chosen), bool)
        used[picks] = True
        name, taken, others = _name(entry.file), int(used.sum()), len(rows) - len(np.unique(chosen))
        note = Text.same(name)
        if entry.state:
            note += (
                Text(", ultimate", ", первая группа") if entry.state == "uls" else Text(", service", ", вторая группа")
            )
        note += Text(f": {taken} of {len(rows)} rows read", f": принято строк: {taken} из {len(rows)}")
        if others:
            note += Text(f", {others} are of other combinations", f", в других РСН: {others}")
        if entry.long or entry.long_combinations:
            source = _name(entry.long) or f"РСН {listing(entry.long_combinations)}"
            note += Text(f"; long-term parts from {source}", f"; длительные части — из {source}")
        elif not any(key.endswith(LONG) for key in rows.fields):
            note += Text("; the whole of each force is taken as long-term", "; усилия целиком приняты длительными")
        sign = Text(compression, "минус" if compression == "negative" else "плюс")
        moment = "My" if in_element_axes(rows) else "M"
        face, other = ("top", "bottom") if entry.positive_moment == "top" else ("bottom", "top")
        note += Text(
            f". Compression is {sign.en} there. A positive {moment} is taken to stretch the {face}; "
            f'"positive_moment: {other}" turns it.',
            f". Знак сжатия в таблице — {sign.ru}. Принято, что положительный {moment} растягивает "
            f"{'верх' if face == 'top' else 'низ'}; обратное задаёт «positive_moment: {other}».",
        )
        if in_element_axes(rows):
            note += Text(" M = My, Q = Qz, T = Mk", " M = My, Q = Qz, T = Mk")
            turned = listing(entry.turned)
            note += (
                Text(f"; M = Mz and Q = Qy in {turned}.", f"; M = Mz и Q = Qy у {turned}.")
                if turned
                else Text(".", ".")
            )
        elif entry.turned:
            note += Text(" The axes are swapped in ", " Оси переставлены у ") + Text.same(f"{listing(entry.turned)}.")
        self.design.notes.append(note)
        if not used.all() and "element" in rows.labels and "member" not in rows.labels:
            elements, left = self.owners.left_over(rows, chosen[used], chosen[~used]), len(chosen) - taken
            message = Text(
                f"{name}: {left} rows were not checked, since no member has their elements: {elements}",
                f"{name}: не проверено строк: {left}; их КЭ не отнесены ни к одному элементу проекта: {elements}",
            )
            self._tell(Place(), message, Text('List them in a member\'s "elements".', "Укажите их в поле «elements»."))
        groups = rows.labels["rsu_group"].texts[1:] if "rsu_group" in rows.labels else []
        if entry.state == "uls" and groups and all(group.endswith("2") for group in groups):
            message = Text(
                f"{name} is read as ultimate, but groups {listing(groups)} usually hold service forces",
                f"{name} прочитан как первая группа, но в группах {listing(groups)} обычно нормативные усилия",
            )
            self._tell(entry.place("state"), message)

    def _check_gaps(self, rows: LoadRows) -> None:
        """A program fills every cell, so an empty one may be a file cut short."""
        for key in sorted(_forces(rows)) if is_lira(rows) or in_element_axes(rows) else ():
            if (empty := np.flatnonzero(np.isnan(rows.values[key]))).size:
                place = rows.place(int(empty[0]), key)
                message = Text(
                    f"{_name(place.file)}: empty cells of {key} were taken as not given: {len(empty)}",
                    f"{_name(place.file)}: пустых ячеек {key}, принятых за незаданные: {len(empty)}",
                )
                self._tell(place, message)

    def _compare(self, rows: LoadRows, long: LoadRows, entry: ForceEntry, chosen: Indices, partners: Indices) -> None:
        """A long-term force may be the larger in some rows, but hardly in most."""
        larger = smaller = 0
        for key in _forces(rows):
            excess = np.abs(long.values[key][partners]) - np.abs(rows.values[key][chosen])
            larger, smaller = larger + int((excess > 0).sum()), smaller + int((excess < 0).sum())
        if larger > smaller:
            message = Text(
                f"{_name(entry.file)}: most long-term forces exceed the full ones; the two may be swapped",
                f"{_name(entry.file)}: длительные усилия в основном больше полных; возможно, они перепутаны",
            )
            self._tell(entry.place("long"), message)

    def _note_left_out(self, entry: ForceEntry, dropped: dict[Field, Origin], members: Indices) -> None:
        largest: dict[str, tuple[float, Text]] = {}
        for declared, origin in dropped.items():
            unit, key = declared.kind.unit or NO_UNIT, declared.key.removesuffix(LONG)
            size = float(np.abs(np.nan_to_num(origin.values())).max()) / unit.scale
            if size >= largest.get(key, (0.0,))[0]:
                figure = f"{float(f'{size:.3g}'):g}"
                words = Text(f"{key} up to {figure} ", f"{key} до {figure.replace('.', ',')} ") + unit.name
                largest[key] = size, words
        if largest:
            names = listing(self.design.members[position].id for position in np.unique(members).tolist())
            en, ru = ("; ".join(words[lang] for _, words in largest.values()) for lang in ("en", "ru"))
            self.design.notes.append(
                Text(
                    f"{_name(entry.file)}: left out at the design's request, and so not checked, in {names}: {en}.",
                    f"{_name(entry.file)}: по указанию в проекте не учтены и не проверены у {names}: {ru}.",
                )
            )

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
            self._tell(Place(), message + Text.same(listing(bare)))
        named = set(bare)
        if partly := [
            f"{members[at].id} ({listing(own)})" for at, own in absent.items() if members[at].id not in named
        ]:
            message = Text("the force tables lack some elements of: ", "в таблицах усилий есть не все КЭ элементов: ")
            self._tell(Place(), message + Text.same(listing(partly)))
        self._check_tension()

    def _check_tension(self) -> None:
        rows, stretched = np.zeros(len(self.types)), np.zeros(len(self.types))
        for part in self.parts["loads"]:
            rows += np.bincount(part.members, minlength=len(rows))
            if axial := next((origin for one, origin in part.origins.items() if one.key == "N"), None):
                stretched += np.bincount(part.members, axial.values() < 0, len(rows))
        suspect = np.flatnonzero((rows > 0) & (rows == stretched) & self._of_types(forms()["usually_compressed"]))
        if suspect.size:
            names = listing(self.design.members[position].id for position in suspect.tolist())
            message = Text(
                f"in tension under every row, so check the sign of N: {names}",
                f"растянуты во всех сочетаниях, проверьте знак N: {names}",
            )
            hint = Text(
                '"compression" sets the sign of a compressive force.', "Знак сжимающей силы задаёт «compression»."
            )
            self._tell(Place(), message, hint)


PROGRAM_TABLE = (
    Text("this is an analysis program's table of forces", "это таблица усилий из расчётной программы"),
    Text(
        'Name its file under "forces" in a design, or on the sheet "Force tables" of a workbook.',
        "Укажите её файл в разделе «forces» проекта или на листе «Таблицы усилий» книги.",
    ),
)


def _forces(rows: LoadRows) -> set[str]:
    return {key for key, declared in rows.fields.items() if declared.kind.unit not in (None, NO_UNIT)}


def _name(file: str) -> str:
    return PurePath(file.replace("\\", "/")).name
