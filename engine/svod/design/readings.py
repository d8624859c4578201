"""What the texts of fields mean for one type of member. A building repeats itself, so each is read once."""

from collections.abc import Mapping
from dataclasses import replace
from functools import cache

from svod.base.model import MEMBER, Field
from svod.design.classes import is_microfilled, read_concrete, read_fire, read_steel
from svod.design.groups import CONTOUR, GROUPS, STRIP, groups_of, measure_group, measure_rows
from svod.design.model import Row
from svod.design.notation import Bars, read_bars, read_layer, read_stirrups
from svod.design.schema import Schema
from svod.design.values import BadValue, read_value, tidy
from svod.files.problems import Place
from svod.language.text import Text

# The rows of the entities `bars` and `row`.
GroupRows = tuple[list[Row], list[Row]]


class Readings:
    """`values` raises `BadValue`. What it returns is shared, and so are the rows of bar groups."""

    def __init__(self, schema: Schema, member_type: str, flip_axial: bool) -> None:
        self.schema, self.member_type, self.flip_axial = schema, member_type, flip_axial
        self._bars: dict[tuple[str, str | None], Bars] = {("side", None): Bars()}
        self.values = cache(self._read)
        self.own_values = cache(lambda key, text: self.values(schema.keys[MEMBER][key], text))
        self._group = cache(self._measure)
        self._layouts: dict[tuple[str | bool | None, ...], GroupRows] = {}

    def groups(self, written: Mapping[str, str]) -> GroupRows:
        """Of a member whose fields have been read."""
        layout = ("D" in written, *map(written.get, GROUPS))
        if layout not in self._layouts:
            possible = [key for key in GROUPS if self.schema.applies(key, self.member_type)]
            groups = [self._group(key, written.get(key)) for key in groups_of(possible, written, self.member_type)]
            self._layouts[layout] = [group for group, _ in groups], [row for _, rows in groups for row in rows]
        return self._layouts[layout]

    def _measure(self, key: str, text: str | None) -> tuple[Row, list[Row]]:
        """A group and its rows of bars."""
        face, axis = GROUPS[key]
        position = {"face": self.schema.option("bars", "face", face), "axis": self.schema.option("bars", "axis", axis)}
        blank = Row(Place(), position, group=key)
        if (bars := self._bars.get((key, text))) is None:
            return blank, [blank]
        measures = measure_group(bars)
        values = position | measures | self._steel_of(bars, "steel")
        return replace(blank, values=values, assumed=frozenset(measures if text is None else ())), [
            replace(blank, values=position | measured, number=number * (len(bars.rows) > 1))
            for number, measured in enumerate(measure_rows(bars), 1)
        ]

    def _read(self, declared: Field, text: str) -> dict[str, float]:
        name, written, text = declared.name, text, tidy(text)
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
                self._bars[name, written] = bars
                return {name: 1.0}
            case "carried":
                linear = self.schema.applies(CONTOUR, self.member_type) if self.member_type else "@" not in text
                bars = read_bars(text) if linear else read_layer(text)
                measures = measure_group(bars)
                parts = {f"As_{name}": measures["As"], f"n_{name}": measures["n"]}
                parts |= self._steel_of(bars, f"{name}_steel")
                return {name: 1.0} | {key: parts[key] for key in parts if (declared.entity, key) in self.schema.named}
        value = read_value(text, declared, self.member_type)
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
