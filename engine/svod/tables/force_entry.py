"""What a design says about one force table: an item of `forces`."""

import re
from dataclasses import dataclass, field

from svod.design.elements import Span, read_spans
from svod.design.header import SIGNS, Header, split_list
from svod.design.schema import Schema
from svod.design.values import BadValue
from svod.files.problems import Place
from svod.files.yaml_tree import Items, Pairs, Scalar, Tree
from svod.language.text import Text
from svod.language.tree import Option

FACES = (Option("bottom", Text("bottom", "низ")), Option("top", Text("top", "верх")))
# Each key, and what it is for.
KEYS = {
    "file": Text("the table of forces, beside this file", "файл с таблицей усилий; путь — от этого файла"),
    "long": Text("the table of the long-term parts of the same rows", "таблица длительных частей тех же сочетаний"),
    "state": Text("the limit state that its combinations are for", "группа предельных состояний этих сочетаний"),
    "combinations": Text("which РСН to read: 1-2, 5; all if not given", "какие РСН читать: 1-2, 5; по умолчанию все"),
    "long_combinations": Text(
        "the РСН that are their long-term parts, in turn", "РСН с их длительными частями, по порядку"
    ),
    "positive_moment": Text(
        "the face that a positive moment stretches; the bottom if not given",
        "грань, которую растягивает положительный момент; по умолчанию низ",
    ),
    "compression": Text(
        "the sign of a compressive force; negative in LIRA-SAPR", "знак сжимающей силы; в ЛИРА-САПР это минус"
    ),
    "turned": Text(
        "types, marks or ids whose depth h lies along the element's local y",
        "типы, марки или имена элементов, у которых высота h идёт вдоль местной оси Y1",
    ),
    "leave_out": Text(
        "forces not to check, for all or by type, mark or id: beam: N, Mz, Qy, T; column: T",
        "какие усилия не проверять, у всех или по типам, маркам и именам: балка: N, Mz, Qy, T; колонна: T",
    ),
}


@dataclass
class ForceEntry:
    # Where each key is written, and under "" the entry itself.
    places: dict[str, Place]
    file: str = ""
    long: str = ""
    state: str = ""
    combinations: tuple[Span, ...] = ()
    long_combinations: tuple[Span, ...] = ()
    positive_moment: str = ""
    compression: str = ""
    turned: tuple[str, ...] = ()
    # By type, mark or id; under "" for every member.
    leave_out: dict[str, tuple[str, ...]] = field(default_factory=dict)

    def place(self, key: str) -> Place:
        return self.places.get(key, self.places[""])


def options_of(key: str, schema: Schema) -> tuple[Option, ...]:
    states = schema.keys[schema.lists["loads"].name]["state"].kind.options
    return {"state": states, "positive_moment": FACES, "compression": SIGNS}.get(key, ())


def read_entry(tree: Tree, header: Header, schema: Schema) -> ForceEntry | None:
    """None if it has faults. A file's name alone is an entry too."""
    pairs = tree if isinstance(tree, Pairs) else Pairs(tree.place, {"file": tree}, {"file": tree.place})
    entry, faults = Header(pairs, header.problems), len(header.problems)
    entry.check_keys(KEYS)
    found = ForceEntry(
        places={"": tree.place, **pairs.keys},
        file=entry.text("file"),
        long=entry.text("long"),
        state=entry.option("state", options_of("state", schema)),
        combinations=_spans(entry, "combinations"),
        long_combinations=_spans(entry, "long_combinations"),
        positive_moment=entry.option("positive_moment", FACES),
        compression=entry.option("compression", SIGNS),
        turned=_words(entry, "turned", pairs.values.get("turned")),
        leave_out=_left_out(entry),
    )
    if not found.file and len(header.problems) == faults:
        entry.fault("file", Text("is missing", "не задано"), Text.same("forces: [{file: rsu.xlsx, state: uls}]"))
    return found if len(header.problems) == faults else None


def _words(entry: Header, key: str, tree: Tree | None) -> tuple[str, ...]:
    items = tree.items if isinstance(tree, Items) else [tree] if tree else []
    if not all(isinstance(item, Scalar) for item in items):
        entry.fault(key, Text("a list of names is expected", "нужен список имён"), KEYS[key])
    return split_list(",".join(item.text for item in items if isinstance(item, Scalar)))


def _spans(entry: Header, key: str) -> tuple[Span, ...]:
    try:
        return read_spans(",".join(_words(entry, key, entry.pairs.values.get(key))))
    except BadValue as error:
        entry.fault(key, error.message, error.hint)
        return ()


def _left_out(entry: Header) -> dict[str, tuple[str, ...]]:
    tree = entry.pairs.values.get("leave_out")
    if isinstance(tree, Pairs):
        return {who: _words(entry, "leave_out", forces) for who, forces in tree.values.items()}
    found: dict[str, tuple[str, ...]] = {}
    for part in filter(None, ",".join(_words(entry, "leave_out", tree)).split(";")):
        whom, _, forces = part.rpartition(":")
        for who in split_list(whom) or ("",):
            found[who] = (*found.get(who, ()), *filter(None, re.split(r"[\s,]+", forces)))
    return found
