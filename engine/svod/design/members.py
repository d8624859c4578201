"""One member of a design file to its rows. The clause base says which fields there are."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cache
from typing import cast

from svod.base.model import MEMBER, Base, Entity, Field
from svod.design.classes import is_microfilled, read_concrete, read_fire, read_steel
from svod.design.elements import Span, read_spans
from svod.design.groups import CONTOUR, FACES, GROUPS, STRIP, groups_of, measure_group, measure_rows
from svod.design.model import Member, Row
from svod.design.notation import Bars, read_bars, read_layer, read_stirrups
from svod.design.values import BadValue, LooksLikeMetres, names_of, read_value, tidy
from svod.files.problems import Place, Problem
from svod.files.yaml_tree import Items, Pairs, Scalar, Tree, is_empty
from svod.language.text import Text, shorten, suggestion
from svod.language.units import NO_UNIT

ELEMENTS = "elements"
_IDENTITY = ("id", "mark", ELEMENTS)
_NAME = "name"
# An entity whose order matters declares this field.
_ORDINAL = "ordinal"
# The keys that no clause declares.
LABEL_TITLES = {
    "id": Text("the member's own name", "имя элемента; не должно повторяться"),
    "mark": Text("shared by the sections of one beam or column", "марка, общая для сечений одной конструкции"),
    ELEMENTS: Text(
        "its finite elements in the force tables: 1-4, 17; one section of an element is 17/2",
        "его конечные элементы в таблицах усилий: 1-4, 17; одно сечение КЭ — 17/2",
    ),
    _NAME: Text("what reports call it", "название для отчёта"),
}
_ONE_VALUE = Text("one value is expected here, not a list or a mapping", "здесь нужно одно значение, а не список")


class Schema:
    """The keys of a design file."""

    def __init__(self, base: Base) -> None:
        self.named: dict[tuple[str, str], Field] = {}
        self.keys: dict[str, dict[str, Field]] = {entity: {} for entity in (MEMBER, *base.entities)}
        for document in base.documents.values():
            for declared in (declared for clause in document.clauses for declared in clause.fields):
                self.named[declared.entity, declared.name] = declared
                if not declared.part_of:
                    self.keys[declared.entity][declared.key] = declared
        self.lists = {entity.key: entity for entity in base.entities.values() if entity.key}
        self.types = self.named[MEMBER, "type"].kind.options
        self.steels = self.named[MEMBER, "steel"].kind.options
        self.required = {entity: [one for one in keys.values() if one.required] for entity, keys in self.keys.items()}
        self.member_keys = dict.fromkeys([*_IDENTITY, *self.keys[MEMBER], *self.lists])
        # Rows that no file lists: every member has one for each option of the entity's field.
        self.cases = {
            entity.name: [
                Row(Place(), {entity.cases: index}, title=entity.title + Text.same(" ") + option.title)
                for index, option in enumerate(self.named[entity.name, entity.cases].kind.options)
            ]
            for entity in base.entities.values()
            if entity.cases
        }
        self.applies, self.inherits = cache(self._applies), cache(self._inherits)

    def _applies(self, key: str, member_type: str) -> bool:
        owner = self.keys[MEMBER].get(key) or self.lists.get(key)
        return owner is None or not owner.types or not member_type or member_type in owner.types

    def _inherits(self, key: str, member_type: str) -> bool:
        declared = self.keys[MEMBER].get(key)
        return (
            member_type in declared.inherited_by
            if declared and declared.inherited_by
            else self.applies(key, member_type)
        )

    def type_of(self, member: Member) -> str:
        return self.types[int(member.own.values["type"])].name

    def own_rows(self, member: Member, entity: Entity) -> Sequence[Row]:
        """Those of a list, unless they came from `defaults`."""
        rows = member.rows.get(entity.name, ())
        return () if isinstance(rows, _Inherited) else rows

    def scale(self, name: str) -> float:
        return (self.named[MEMBER, name].kind.unit or NO_UNIT).scale

    def option(self, entity: str, name: str, option: str) -> float:
        return float(names_of(self.named[entity, name].kind.options).index(option))


class _Inherited(list[Row]):
    """The rows of a list that came from `defaults`."""


@dataclass
class _Draft:
    """The member being read."""

    id: str
    type: str = ""
    groups: dict[str, Bars] = field(default_factory=dict)


class MemberReader:
    def __init__(self, schema: Schema, defaults: Pairs, flip_axial: bool, problems: list[Problem]) -> None:
        self.schema, self.flip_axial, self.problems = schema, flip_axial, problems
        self.defaults = {key: tree for key, tree in defaults.values.items() if not is_empty(tree)}
        self.draft = _Draft("")
        self.faults = 0
        self._from_defaults = False
        # A building repeats itself, so each text is read once for each type of member.
        self._read: dict[tuple[Field, str, str], tuple[dict[str, float], Bars | None]] = {}
        self._group_rows: dict[tuple[str, str | None], tuple[Row, list[Row]]] = {}
        self._groups: dict[tuple[str | bool | None, ...], tuple[list[Row], list[Row]]] = {}
        self._inheritances: dict[tuple[str, tuple[str, ...]], tuple[dict[str, Tree], frozenset[str]]] = {}
        self._check_defaults(defaults)

    def _fault(self, place: Place, key: str, message: Text, hint: Text | None = None) -> None:
        """A fault in `defaults` is reported once, and not for each member that inherits it."""
        self.faults += 1
        inherited = self._from_defaults
        self.problems.append(Problem(place, message, hint, "" if inherited else self.draft.id, key))

    def _check_defaults(self, defaults: Pairs) -> None:
        self._from_defaults = True
        known = [*self.schema.keys[MEMBER], *self.schema.lists, "mark"]
        self._check_keys(defaults, known)
        self.defaults = {key: tree for key, tree in self.defaults.items() if key in known}
        for key, tree in self.defaults.items():
            self._read_key(key, tree, Row(defaults.place), {})
        self._from_defaults = False

    def under(self, own: Pairs) -> Pairs:
        """Other defaults, with these where they say nothing."""
        fields = self.schema.keys[MEMBER]
        displaced = {other for key in own.values if key in fields for other in fields[key].displaces}
        values = {key: tree for key, tree in self.defaults.items() if key not in displaced} | own.values
        return Pairs(own.place, values, {key: tree.place for key, tree in values.items()})

    def _check_keys(self, pairs: Pairs, names: Collection[str]) -> None:
        for key, place in pairs.keys.items():
            if key not in names:
                hint = suggestion(key, names) or Text(
                    '"svod show fields" lists them all.', "Полный список: «svod show fields»."
                )
                if key.isdigit():
                    hint = Text(
                        "Inside { }, write decimals with a point, and put a list of elements in quotes.",
                        "Внутри { } дробную часть отделяйте точкой, а список элементов берите в кавычки.",
                    )
                self._fault(place, key, Text("unknown field", "неизвестное поле"), hint)

    def read(self, pairs: Pairs, number: int) -> Member | None:
        """None if any of its values cannot be read."""
        faults = self.faults
        self.draft = _Draft(f"#{number}")
        own = {key: tree for key, tree in pairs.values.items() if not is_empty(tree)}
        name = self._label(own, "id")
        self.draft.id = name or self.draft.id
        if "id" not in own:
            self._fault(
                pairs.place, "id", Text("is missing", "не задано"), Text("Name it: id: B-1.", "Задайте имя: id: Б-1.")
            )
        self._check_keys(pairs, self.schema.member_keys)
        self.draft.type = self.type_of(own.get("type"))
        inherited, inherited_keys = self._inherited(tuple(own))
        row = Row(pairs.place, inherited=inherited_keys)
        rows: dict[str, Sequence[Row]] = {MEMBER: [row], **self.schema.cases}
        trees = inherited | own
        for key, tree in trees.items():
            self._from_defaults = key in inherited
            if self.schema.applies(key, self.draft.type):
                self._read_key(key, tree, row, rows)
            else:
                self._not_for_this_type(key, pairs.keys[key])
        self._from_defaults = False
        self._check_required(MEMBER, row, trees)
        self._add_groups(row, rows)
        member = Member(name, self._label(trees, "mark"), rows, self._elements(own.get(ELEMENTS)))
        return member if self.faults == faults else None

    def read_alike(self, model: Member, texts: Mapping[str, str]) -> dict[str, Sequence[Row]] | None:
        """The rows of a member that has the type and the keys of `model`, and other texts; its places are not set.

        None if a text cannot be read: `read` says why.
        """
        fields, own = self.schema.keys[MEMBER], model.own
        self.draft = _Draft("", self.schema.type_of(model))
        row = Row(own.place, {}, {**own.written, **texts}, inherited=own.inherited)
        add, remembered = row.values.update, self._remembered
        try:
            for key, text in row.written.items():
                add(remembered(fields[key], text))
        except BadValue:
            return None
        rows = model.rows | {MEMBER: [row]}
        self._add_groups(row, rows)
        return rows

    def extend_list(self, member: Member, entity: Entity, items: Items) -> None:
        """Adds rows that the member's own entry does not hold. They displace those from `defaults`."""
        self.draft = _Draft(member.id, self.schema.type_of(member))
        if self.schema.applies(entity.key, self.draft.type):
            member.rows[entity.name] = self._read_list(entity, items, self.schema.own_rows(member, entity))
        else:
            self._not_for_this_type(entity.key, items.items[0].place)

    def _elements(self, tree: Tree | None) -> tuple[Span, ...]:
        spans: tuple[Span, ...] = ()
        for item in tree.items if isinstance(tree, Items) else [tree] if tree else []:
            try:
                if not isinstance(item, Scalar):
                    raise BadValue(_ONE_VALUE)
                spans += read_spans(item.text)
            except BadValue as error:
                self._fault(item.place, ELEMENTS, error.message, error.hint)
        return spans

    def _inherited(self, own: tuple[str, ...]) -> tuple[dict[str, Tree], frozenset[str]]:
        if (self.draft.type, own) not in self._inheritances:
            fields = self.schema.keys[MEMBER]
            displaced = {*own, *(other for key in own if key in fields for other in fields[key].displaces)}
            inherited = {
                key: tree
                for key, tree in self.defaults.items()
                if key not in displaced and self.schema.inherits(key, self.draft.type)
            }
            self._inheritances[self.draft.type, own] = inherited, frozenset(inherited)
        return self._inheritances[self.draft.type, own]

    def _label(self, trees: dict[str, Tree], key: str) -> str:
        tree = trees.get(key)
        if tree and not isinstance(tree, Scalar):
            self._fault(tree.place, key, _ONE_VALUE)
        return tree.text if isinstance(tree, Scalar) else ""

    def type_of(self, tree: Tree | None) -> str:
        """The type that is written, or else the default one. Its faults are reported when it is read as a field."""
        tree = tree or self.defaults.get("type")
        try:
            position = self._remembered(
                self.schema.named[MEMBER, "type"], tree.text if isinstance(tree, Scalar) else ""
            )
        except BadValue:
            return ""
        return self.schema.types[int(position["type"])].name

    def _not_for_this_type(self, key: str, place: Place) -> None:
        kind = self.draft.type
        hint = Text("Remove it, or change the type.", "Уберите поле или измените тип элемента.")
        if key in GROUPS:
            groups = ", ".join(group for group in GROUPS if self.schema.applies(group, kind))
            hint = Text(f"Its bars go in: {groups}.", f"Его арматура задаётся полями: {groups}.")
        self._fault(
            place,
            key,
            Text(f"a member of type {kind} has no such field", f"у элемента типа {kind} нет такого поля"),
            hint,
        )

    def _check_required(self, entity: str, row: Row, trees: dict[str, Tree]) -> None:
        for declared in self.schema.required[entity]:
            if is_empty(trees.get(declared.key)):
                hint = suggestion("", names_of(declared.kind.options)) or Text("Add it.", "Добавьте это поле.")
                self._fault(row.place, declared.key, Text("is missing", "не задано"), hint)

    def _read_key(self, key: str, tree: Tree, row: Row, rows: dict[str, Sequence[Row]]) -> None:
        if key in self.schema.lists:
            entity = self.schema.lists[key]
            listed = self._read_list(entity, tree)
            rows[entity.name] = _Inherited(listed) if self._from_defaults else listed
        elif key in self.schema.keys[MEMBER]:
            self._read_field(self.schema.keys[MEMBER][key], tree, row)

    def _read_field(self, declared: Field, tree: Tree, row: Row) -> None:
        try:
            if not isinstance(tree, Scalar):
                raise BadValue(_ONE_VALUE, Text("Remove the brackets.", "Уберите скобки."))
            row.written[declared.key] = tree.text
            cast(dict[str, Place], row.places)[declared.key] = tree.place
            row.values |= self._remembered(declared, tree.text)
        except BadValue as error:
            hint = error.hint
            if hint and isinstance(error, LooksLikeMetres) and tree.place.sheet is not None:
                key = declared.key
                hint += Text(f' Or head the column "{key}, m".', f" Или назовите столбец «{key}, м».")
            self._fault(tree.place, declared.key, error.message, hint)

    def _remembered(self, declared: Field, text: str) -> dict[str, float]:
        key = (declared, text, self.draft.type)
        if (known := self._read.get(key)) is None:
            known = self._read[key] = self._values(declared, tidy(text)), self.draft.groups.get(declared.name)
        values, bars = known
        if bars:
            self.draft.groups[declared.name] = bars
        return values

    def _values(self, declared: Field, text: str) -> dict[str, float]:
        name = declared.name
        match declared.notation:
            case "concrete":
                marks = read_concrete(text, declared.kind.options)
                return {mark: value * self.schema.scale(mark) for mark, value in marks.items()}
            case "steel":
                return {name: read_steel(text, self.schema.steels)}
            case "fire":
                return read_fire(text)
            case "composition" if is_microfilled(text):
                return {name: 1.0, "microfilled": 1.0}
            case "stirrups":
                return {name: 1.0} | self._stirrups(read_stirrups(text))
            case "bars" | "layer":
                bars = read_bars(text) if declared.notation == "bars" else read_layer(text)
                self._steel_of(bars, "steel")
                if name in ("side", CONTOUR) and (
                    len(bars.rows) > 1 or any(t.bundle > 1 for r in bars.rows for t in r)
                ):
                    message = Text(
                        "rows and bundles are for bottom and top only", "ряды и пучки задаются только в bottom и top"
                    )
                    raise BadValue(message, Text("Describe the section by its faces.", "Опишите арматуру по граням."))
                self.draft.groups[name] = bars
                return {name: 1.0}
            case "carried":
                linear = self.schema.applies(CONTOUR, self.draft.type) if self.draft.type else "@" not in text
                bars = read_bars(text) if linear else read_layer(text)
                measures = measure_group(bars)
                parts = {f"As_{name}": measures["As"], f"n_{name}": measures["n"]}
                parts |= self._steel_of(bars, f"{name}_steel")
                return {name: 1.0} | {key: parts[key] for key in parts if (declared.entity, key) in self.schema.named}
        value = read_value(text, declared, self.draft.type)
        return {name: -value if declared.axial and self.flip_axial else value}

    def _steel_of(self, bars: Bars, name: str) -> dict[str, float]:
        return {name: read_steel(bars.steel, self.schema.steels)} if bars.steel else {}

    def _stirrups(self, bars: Bars) -> dict[str, float]:
        if not bars.rows:
            return {"has_stirrups": 0, "legs": 0, "dsw": 0}
        term = bars.rows[0][0]
        values = {"has_stirrups": 1, "dsw": term.d, "sw": term.step or 0, "welded": float(bars.welded)}
        if term.across:
            values |= {"legs": STRIP / term.across, "sw_across": term.across}
        elif term.count:
            values["legs"] = term.count
        return values | self._steel_of(bars, "stirrup_steel")

    def _add_groups(self, own: Row, rows: dict[str, Sequence[Row]]) -> None:
        if CONTOUR in own.written and (clash := next((face for face in FACES if face in own.written), None)):
            message = Text(f'contradicts "{clash}"', f"противоречит полю «{clash}»")
            hint = Text(
                "Describe the bars round the contour, or by faces.", "Задайте арматуру либо по контуру, либо по граням."
            )
            self._fault(own.places[CONTOUR], CONTOUR, message, hint)
        layout = (self.draft.type, "D" in own.written, *map(own.written.get, GROUPS))
        if layout not in self._groups:
            self._groups[layout] = self._rows_of_groups(own)
        rows["bars"], rows["row"] = self._groups[layout]

    def _rows_of_groups(self, own: Row) -> tuple[list[Row], list[Row]]:
        possible = [key for key in GROUPS if self.schema.applies(key, self.draft.type)]
        groups, bar_rows = [], []
        for key in groups_of(possible, own.written, self.draft.type):
            written = (key, own.written.get(key))
            if written not in self._group_rows:
                self._group_rows[written] = self._measure(key, told=key in own.written)
            groups.append(self._group_rows[written][0])
            bar_rows += self._group_rows[written][1]
        return groups, bar_rows

    def _measure(self, key: str, told: bool) -> tuple[Row, list[Row]]:
        """A group and its rows of bars, to be shared by every member that writes it alike."""
        face, axis = GROUPS[key]
        position = {"face": self.schema.option("bars", "face", face), "axis": self.schema.option("bars", "axis", axis)}
        blank = Row(Place(), position, group=key)
        bars = self.draft.groups.get(key, Bars() if key == "side" else None)
        if bars is None:
            return blank, [blank]
        measures = measure_group(bars)
        values = position | measures | self._steel_of(bars, "steel")
        return replace(blank, values=values, assumed=frozenset(() if told else measures)), [
            replace(blank, values=position | measured, number=number * (len(bars.rows) > 1))
            for number, measured in enumerate(measure_rows(bars), 1)
        ]

    def _read_list(self, entity: Entity, tree: Tree, earlier: Sequence[Row] = ()) -> list[Row]:
        fields, rows, names = self.schema.keys[entity.name], list(earlier), {row.name for row in earlier}
        first = rows[-1].number + 1 if rows else 1
        for number, item in enumerate(tree.items if isinstance(tree, Items) else [tree], first):
            if not isinstance(item, Pairs):
                sample = ", ".join(f"{key}: …" for key in list(fields)[:3])
                message = Text("each item must be a set of fields", "каждая запись должна быть набором полей")
                self._fault(item.place, entity.key, message, Text.same(f"{entity.key}: [{{{sample}}}]"))
                continue
            self._check_keys(item, [_NAME, *fields])
            row = Row(item.place, name=self._label(item.values, _NAME), number=number)
            if (entity.name, _ORDINAL) in self.schema.named:
                row.values[_ORDINAL] = number
            if row.name and row.name in names and entity.role == "detail":
                message = Text(f'"{shorten(row.name)}" names two of them', f"имя «{shorten(row.name)}» повторяется")
                self._fault(item.place, entity.key, message, Text("Rename one.", "Переименуйте одну из записей."))
            names.add(row.name)
            for key, value in item.values.items():
                if key in fields and not is_empty(value):
                    self._read_field(fields[key], value, row)
            self._check_required(entity.name, row, item.values)
            if entity.repeat:
                options = self.schema.named[entity.name, entity.repeat].kind.options
                rows += [replace(row, values=row.values | {entity.repeat: index}) for index in range(len(options))]
            else:
                rows.append(row)
        return rows
