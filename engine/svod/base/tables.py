"""The cells of a table, read against the types of its keys."""

import itertools
import math
from collections.abc import Iterator, Mapping

import numpy as np

from svod.base.model import Axis, Table
from svod.base.schema import Section, Source
from svod.files.problems import Place
from svod.files.yaml_tree import Items, Pairs, Scalar, Tree
from svod.language.checker import Signature
from svod.language.text import Text, shorten, suggestion
from svod.language.units import NO_UNIT

# How a numeric key is read between its points.
BETWEEN = ("linear", "exact", "next", "previous")
MAX_CELLS = 1_000_000

_DASHES = ("-", "—", "")


def fill_table(table: Table, names: Mapping[str, Signature], source: Source) -> None:
    section = Section(table.source, source, table.place)
    table.source = None
    keys = section.words("keys", among=names)
    between = section.section("between")
    faults = len(source.problems)
    rows = section.get("rows")
    cells = list(_cells(rows, (), len(keys), section.scalars("columns"), source)) if keys and rows else []
    axes = []
    for position, key in enumerate(keys):
        kind = names[key].kind
        if kind.category == "number":
            scale = (kind.unit or NO_UNIT).scale
            points = {point * scale for labels, _ in cells for point in _numbers(labels[position], source)}
            axes.append(Axis(key, kind, between.word(key, required=True, among=BETWEEN), tuple(sorted(points))))
        else:
            axes.append(Axis(key, kind))
    between.close()
    table.axes = tuple(axes)
    shape = [len(axis.points or axis.kind.options) or 2 for axis in axes]
    if not cells or math.prod(shape) > MAX_CELLS:
        source.fault(table.place, Text("the table is empty or too large", "таблица пуста или слишком велика"))
    if len(source.problems) > faults:
        return
    table.cells = np.full(shape, np.nan)
    taken: set[tuple[int, ...]] = set()
    for labels, cell in cells:
        for index in itertools.product(*(_indices(*pair, source) for pair in zip(axes, labels, strict=True))):
            if index in taken:
                source.fault(cell.place, Text("this cell is given twice", "эта ячейка задана дважды"))
            taken.add(index)
            if cell.text not in _DASHES:
                table.cells[index] = source.number(cell) * (table.kind.unit or NO_UNIT).scale


def _cells(
    tree: Tree, labels: tuple[Scalar, ...], depth: int, columns: list[Scalar], source: Source
) -> Iterator[tuple[tuple[Scalar, ...], Scalar]]:
    """Each cell with its label on every axis. Rows nest by key; the last key may run along `columns`."""
    if isinstance(tree, Scalar) and len(labels) == depth:
        yield labels, tree
    elif isinstance(tree, Pairs) and len(labels) < depth:
        for label, inner in tree.values.items():
            yield from _cells(inner, (*labels, Scalar(tree.keys[label], label)), depth, columns, source)
    elif isinstance(tree, Items) and len(labels) == depth - 1 and len(tree.items) == len(columns):
        for column, cell in zip(columns, tree.items, strict=True):
            yield from _cells(cell, (*labels, column), depth, columns, source)
    else:
        message = Text(
            f"this does not match the table's {depth} key(s) and {len(columns)} column(s)",
            f"не соответствует числу ключей ({depth}) и столбцов ({len(columns)}) таблицы",
        )
        source.fault(tree.place, message, Text('Write "-" for an empty cell.', "В пустой ячейке ставьте «-»."))


def _numbers(label: Scalar, source: Source) -> list[float]:
    """Only spaces part numbers, since a comma may be a decimal one."""
    return [source.number(Scalar(label.place, word)) for word in label.text.split() or [""]]


def _indices(axis: Axis, label: Scalar, source: Source) -> list[int]:
    """A label may list several options or numbers that share a row."""
    if axis.between:
        return [axis.points.index(point * (axis.kind.unit or NO_UNIT).scale) for point in _numbers(label, source)]
    options = [option.name for option in axis.kind.options] or ["false", "true"]
    names = label.text.replace(",", " ").split()
    for name in names:
        if name not in options:
            _unknown_option(name, axis, options, label.place, source)
    return [options.index(name) for name in names if name in options]


def _unknown_option(name: str, axis: Axis, options: list[str], place: Place, source: Source) -> None:
    message = Text(f'"{axis.key}" cannot be "{shorten(name)}"', f"«{axis.key}» не может быть «{shorten(name)}»")
    source.fault(place, message, suggestion(name, options))
