"""What a report says of how force tables were read, and of what looks wrong in them."""

from collections.abc import Sequence
from pathlib import PurePath

import numpy as np
from numpy.typing import NDArray

from svod.base.model import Field
from svod.design.elements import listing
from svod.design.model import Design
from svod.files.problems import Place, Problem
from svod.language.text import Text
from svod.language.units import NO_UNIT
from svod.tables.force_entry import ForceEntry
from svod.tables.headings import LONG
from svod.tables.load_rows import Indices, LoadRows
from svod.tables.load_store import Origin, Part
from svod.tables.owners import Owners


class ForceNotes:
    def __init__(self, design: Design, owners: Owners) -> None:
        self.design, self.owners = design, owners

    def tell(self, place: Place, message: Text, hint: Text | None = None) -> None:
        """Both as a warning and in the report."""
        self.design.warnings.append(Problem(place, message, hint))
        self.design.notes.append(message)

    def account(self, rows: LoadRows, entry: ForceEntry, compression: str, chosen: Indices, picks: Indices) -> None:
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
        moment = "My" if rows.in_element_axes else "M"
        face, other = ("top", "bottom") if entry.positive_moment == "top" else ("bottom", "top")
        note += Text(
            f". Compression is {sign.en} there. A positive {moment} is taken to stretch the {face}; "
            f'"positive_moment: {other}" turns it.',
            f". Знак сжатия в таблице — {sign.ru}. Принято, что положительный {moment} растягивает "
            f"{'верх' if face == 'top' else 'низ'}; обратное задаёт «positive_moment: {other}».",
        )
        if rows.in_element_axes:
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
            self.tell(Place(), message, Text('List them in a member\'s "elements".', "Укажите их в поле «elements»."))
        groups = rows.labels["rsu_group"].texts[1:] if "rsu_group" in rows.labels else []
        if entry.state == "uls" and groups and all(group.endswith("2") for group in groups):
            message = Text(
                f"{name} is read as ultimate, but groups {listing(groups)} usually hold service forces",
                f"{name} прочитан как первая группа, но в группах {listing(groups)} обычно нормативные усилия",
            )
            self.tell(entry.place("state"), message)

    def check_gaps(self, rows: LoadRows) -> None:
        """A program fills every cell, so an empty one may be a file cut short."""
        for key in sorted(rows.forces) if rows.is_lira or rows.in_element_axes else ():
            if (empty := np.flatnonzero(np.isnan(rows.values[key]))).size:
                place = rows.place(int(empty[0]), key)
                message = Text(
                    f"{_name(place.file)}: empty cells of {key} were taken as not given: {len(empty)}",
                    f"{_name(place.file)}: пустых ячеек {key}, принятых за незаданные: {len(empty)}",
                )
                self.tell(place, message)

    def compare(self, rows: LoadRows, long: LoadRows, entry: ForceEntry, chosen: Indices, partners: Indices) -> None:
        """A long-term force may be the larger in some rows, but hardly in most."""
        larger = smaller = 0
        for key in rows.forces:
            excess = np.abs(long.values[key][partners]) - np.abs(rows.values[key][chosen])
            larger, smaller = larger + int((excess > 0).sum()), smaller + int((excess < 0).sum())
        if larger > smaller:
            message = Text(
                f"{_name(entry.file)}: most long-term forces exceed the full ones; the two may be swapped",
                f"{_name(entry.file)}: длительные усилия в основном больше полных; возможно, они перепутаны",
            )
            self.tell(entry.place("long"), message)

    def left_out(self, entry: ForceEntry, dropped: dict[Field, Origin], members: Indices) -> None:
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

    def check_tension(self, parts: Sequence[Part], usually_compressed: NDArray[np.bool_]) -> None:
        rows, stretched = np.zeros(len(usually_compressed)), np.zeros(len(usually_compressed))
        for part in parts:
            rows += np.bincount(part.members, minlength=len(rows))
            if axial := next((origin for one, origin in part.origins.items() if one.key == "N"), None):
                stretched += np.bincount(part.members, axial.values() < 0, len(rows))
        suspect = np.flatnonzero((rows > 0) & (rows == stretched) & usually_compressed)
        if suspect.size:
            names = listing(self.design.members[position].id for position in suspect.tolist())
            message = Text(
                f"in tension under every row, so check the sign of N: {names}",
                f"растянуты во всех сочетаниях, проверьте знак N: {names}",
            )
            hint = Text(
                '"compression" sets the sign of a compressive force.',
                "Знак сжимающей силы задаёт параметр «Знак сжатия» (compression).",
            )
            self.tell(Place(), message, hint)


def _name(file: str) -> str:
    return PurePath(file.replace("\\", "/")).name
