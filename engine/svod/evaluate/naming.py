"""What a row of a chain is called in results and traces."""

from dataclasses import dataclass

from svod.base.labels import table_label
from svod.base.model import Chain, Entity
from svod.base.program import Program
from svod.design.groups import GROUP_NAMES
from svod.design.model import Row
from svod.evaluate.evaluator import Evaluator
from svod.evaluate.lookup import BEYOND_TABLE
from svod.language.text import Text
from svod.language.tree import Option

_DURATIONS = (
    Option("short", Text("whole load", "полная нагрузка")),
    Option("long", Text("long-term part", "длительная часть")),
)


@dataclass(frozen=True, slots=True)
class Position:
    """Where in its member a result or a value belongs."""

    group: str = ""
    detail: Text | None = None
    load: Text | None = None
    duration: Option | None = None

    def parts(self) -> list[Text]:
        group = Text(self.group, GROUP_NAMES[self.group]) if self.group else None
        return [
            part for part in (group, self.detail, self.load, self.duration.title if self.duration else None) if part
        ]

    def write(self, lang: str) -> str:
        return ", ".join(part[lang] for part in self.parts())


def position_of(evaluator: Evaluator, chain: Chain, index: int) -> Position:
    group, details, load, duration = "", [], None, None
    for name in chain:
        entity, row = evaluator.program.base.entities[name], evaluator.frame.row_at(chain, index, name)
        group = row.group or group
        if entity.role == "load":
            load, duration = _row_name(entity, row), _DURATIONS[int(row.values[entity.repeat])]
        elif row.title:
            details.append(row.title)
        elif row.number:
            details.append(_row_name(entity, row))
    detail = Text(", ".join(part.en for part in details), ", ".join(part.ru for part in details)) if details else None
    return Position(group, detail, load, duration)


def _row_name(entity: Entity, row: Row) -> Text:
    return row.title or (Text.same(row.name) if row.name else entity.title + Text.same(f" {row.number}"))


def reason_for(mark: str, program: Program) -> Text:
    """Why something is out of scope."""
    if mark.startswith(BEYOND_TABLE):
        table = program.tables[mark.removeprefix(BEYOND_TABLE)]
        label = table_label(table)
        if table.number and table.title:
            label += Text(f" ({table.title.en})", f" ({table.title.ru})")
        return label + Text(" has no value for this case", ": для этого случая значения нет")
    return program.reasons[mark].title or Text.same(mark)
