"""One member of a design file to its rows. The clause base says which fields there are."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from functools import cache
from typing import cast

from svod.base.model import MEMBER, Entity, Field
from svod.design.elements import Span, read_spans
from svod.design.groups import CONTOUR, FACES, GROUPS
from svod.design.model import Member, Row
from svod.design.readings import Readings
from svod.design.schema import ELEMENTS, NAME, InheritedRows, Schema
from svod.design.values import BadValue, LooksLikeMetres, suggest_option
from svod.files.problems import Place, Problem
from svod.files.yaml_tree import Items, Pairs, Scalar, Tree, is_empty
from svod.language.text import Text, shorten, suggestion

# An entity whose order matters declares this field.
_ORDINAL = "ordinal"
_ONE_VALUE = Text("one value is expected here, not a list or a mapping", "здесь нужно одно значение, а не список")


@dataclass
class _Draft:
    """The member being read."""

    id: str
    type: str = ""


class MemberReader:
    def __init__(self, schema: Schema, defaults: Pairs, flip_axial: bool, problems: list[Problem]) -> None:
        self.schema, self.flip_axial, self.problems = schema, flip_axial, problems
        self.defaults = {key: tree for key, tree in defaults.values.items() if not is_empty(tree)}
        self.draft = _Draft("")
        self.faults = 0
        self._from_defaults = False
        self._readings = cache(lambda member_type: Readings(schema, member_type, flip_axial))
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

    def read_alike(self, model: Member, texts: dict[str, str]) -> dict[str, Sequence[Row]] | None:
        """The rows of a member that has the type and the keys of `model`, and other texts; its places are not set.

        None if a text cannot be read: `read` says why.
        """
        own = model.own
        readings, written = self._readings(self.schema.type_of(model)), own.written | texts
        values: dict[str, float] = {}
        try:
            for read in map(readings.own_values, written, written.values()):
                values |= read
        except BadValue:
            return None
        rows = model.rows | {MEMBER: [Row(own.place, values, written, inherited=own.inherited)]}
        rows["bars"], rows["row"] = readings.groups(written)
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
            position = self._readings("").own_values("type", tree.text if isinstance(tree, Scalar) else "")
        except BadValue:
            return ""
        return self.schema.types[int(position["type"])].name

    def _not_for_this_type(self, key: str, place: Place) -> None:
        kind = self.draft.type
        title = next(option.title.ru for option in self.schema.types if option.name == kind)
        hint = Text("Remove it, or change the type.", "Уберите поле или измените тип элемента.")
        if key in GROUPS:
            groups = ", ".join(group for group in GROUPS if self.schema.applies(group, kind))
            hint = Text(f"Its bars go in: {groups}.", f"Его арматура задаётся полями: {groups}.")
        self._fault(
            place,
            key,
            Text(f"a member of type {kind} has no such field", f"у элемента типа «{title}» нет такого поля"),
            hint,
        )

    def _check_required(self, entity: str, row: Row, trees: dict[str, Tree]) -> None:
        for declared in self.schema.required[entity]:
            if is_empty(trees.get(declared.key)):
                hint = suggest_option("", declared.kind.options) or Text("Add it.", "Добавьте это поле.")
                self._fault(row.place, declared.key, Text("is missing", "не задано"), hint)

    def _read_key(self, key: str, tree: Tree, row: Row, rows: dict[str, Sequence[Row]]) -> None:
        if key in self.schema.lists:
            entity = self.schema.lists[key]
            listed = self._read_list(entity, tree)
            rows[entity.name] = InheritedRows(listed) if self._from_defaults else listed
        elif key in self.schema.keys[MEMBER]:
            self._read_field(self.schema.keys[MEMBER][key], tree, row)

    def _read_field(self, declared: Field, tree: Tree, row: Row) -> None:
        try:
            if not isinstance(tree, Scalar):
                raise BadValue(_ONE_VALUE, Text("Remove the brackets.", "Уберите скобки."))
            row.written[declared.key] = tree.text
            cast(dict[str, Place], row.places)[declared.key] = tree.place
            row.values |= self._readings(self.draft.type).values(declared, tree.text)
        except BadValue as error:
            hint = error.hint
            if hint and isinstance(error, LooksLikeMetres) and tree.place.sheet is not None:
                key = declared.key
                hint += Text(f' Or head the column "{key}, m".', " Единицу всего столбца задаёт заголовок.")
            self._fault(tree.place, declared.key, error.message, hint)

    def _add_groups(self, own: Row, rows: dict[str, Sequence[Row]]) -> None:
        if CONTOUR in own.written and (clash := next((face for face in FACES if face in own.written), None)):
            message = Text(f'contradicts "{clash}"', f"противоречит полю «{clash}»")
            hint = Text(
                "Describe the bars round the contour, or by faces.", "Задайте арматуру либо по контуру, либо по граням."
            )
            self._fault(own.places[CONTOUR], CONTOUR, message, hint)
        rows["bars"], rows["row"] = self._readings(self.draft.type).groups(own.written)

    def _read_list(self, entity: Entity, tree: Tree, earlier: Sequence[Row] = ()) -> list[Row]:
        fields, rows, names = self.schema.keys[entity.name], list(earlier), {row.name for row in earlier}
        first = rows[-1].number + 1 if rows else 1
        for number, item in enumerate(tree.items if isinstance(tree, Items) else [tree], first):
            if not isinstance(item, Pairs):
                sample = ", ".join(f"{key}: …" for key in list(fields)[:3])
                message = Text("each item must be a set of fields", "каждая запись должна быть набором полей")
                self._fault(item.place, entity.key, message, Text.same(f"{entity.key}: [{{{sample}}}]"))
                continue
            self._check_keys(item, [NAME, *fields])
            row = Row(item.place, name=self._label(item.values, NAME), number=number)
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
