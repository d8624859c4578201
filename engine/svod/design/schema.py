"""The keys of a design file, as the clause base declares them."""

from collections.abc import Sequence
from functools import cache, lru_cache

from svod.base.model import MEMBER, Base, Entity, Field
from svod.design.model import Member, Row
from svod.design.values import names_of
from svod.files.problems import Place
from svod.language.text import Text
from svod.language.units import NO_UNIT

ELEMENTS = "elements"
_IDENTITY = ("id", "mark", ELEMENTS)
NAME = "name"
# The keys that no clause declares.
LABEL_TITLES = {
    "id": Text("the member's own name", "имя элемента; не должно повторяться"),
    "mark": Text("shared by the sections of one beam or column", "марка, общая для сечений одной конструкции"),
    ELEMENTS: Text(
        "its finite elements in the force tables: 1-4, 17; one section of an element is 17/2",
        "его конечные элементы в таблицах усилий: 1-4, 17; одно сечение КЭ — 17/2",
    ),
    NAME: Text("what reports call it", "название для отчёта"),
}


class Schema:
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
        return () if isinstance(rows, InheritedRows) else rows

    def scale(self, name: str) -> float:
        return (self.named[MEMBER, name].kind.unit or NO_UNIT).scale

    def option(self, entity: str, name: str, option: str) -> float:
        return float(names_of(self.named[entity, name].kind.options).index(option))


class InheritedRows(list[Row]):
    """The rows of a list that came from `defaults`."""


@lru_cache(maxsize=8)
def schema_of(base: Base) -> Schema:
    return Schema(base)
