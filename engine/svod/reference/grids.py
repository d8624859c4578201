"""Tables and fields as rows of text, for any writer."""

import itertools
import math

from svod.base.model import Axis, Field, Table
from svod.language.figures import Figure, write_number
from svod.language.text import Text
from svod.language.units import NO_UNIT


def table_grid(table: Table, lang: str) -> list[list[str]]:
    """A heading and then the rows, without those that are all dashes. The longest key runs down the page."""
    scale = (table.kind.unit or NO_UNIT).scale
    down = max(range(len(table.axes)), key=lambda axis: table.cells.shape[axis])
    others = [axis for axis in range(len(table.axes)) if axis != down]
    columns: dict[tuple[str, ...], list[str]] = {}
    for rest in itertools.product(*(range(table.cells.shape[axis]) for axis in others)):
        values = [table.cells[(*rest[:down], row, *rest[down:])] for row in range(table.cells.shape[down])]
        cells = tuple("–" if math.isnan(value) else write_number(value / scale, lang, 6) for value in values)
        if set(cells) != {"–"}:
            heading = " ".join(
                axis_label(table.axes[axis], index, lang) for axis, index in zip(others, rest, strict=True)
            )
            columns.setdefault(cells, []).append(heading or (table.kind.unit or NO_UNIT).name[lang])
    rows = [[axis_label(table.axes[down], row, lang), *cells] for row, cells in enumerate(zip(*columns, strict=True))]
    return [
        ["", *("; ".join(headings) for headings in columns.values())],
        *(row for row in rows if set(row[1:]) != {"–"}),
    ]


def axis_label(axis: Axis, index: int, lang: str) -> str:
    value = axis.points[index] if axis.points else float(index)
    return Figure(value, value, axis.kind).write(lang)


def field_values(field: Field, lang: str) -> str:
    """What may be written: a unit, the options, or yes and no."""
    if field.notation:
        return ""
    if field.kind.category == "condition":
        return Text("true, false", "да, нет")[lang]
    return ", ".join(option.name for option in field.kind.options) or (field.kind.unit or NO_UNIT).name[lang]
