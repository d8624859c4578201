"""Classes and ratings as drawings have them, in either alphabet."""

import re

from svod.design.values import BadValue, names_of
from svod.language.text import LOOKALIKES, Text, shorten
from svod.language.tree import Option

_STANDARD = re.compile(r"\s*,?\s*(ПО )?(ГOCT|GOST|CTO|TУ)[ P]*[\d.]+([ -]+\d+)*\*?$")
_STEEL = re.compile(r"(AC?|BP|VR|B|K)[ -]?([0-9]{3,4}) ?[CПHKУESPNU]{0,4}")
_STEEL_LETTERS = {"AC": "A", "BP": "Vr", "VR": "Vr"}
_CONCRETE_WORDS = re.compile(r"\b(БETOH|CONCRETE|KЛACCA?|KЛ\.?|БCT|[ПЖ][1-5])(?!\w)")
_MARK = re.compile(r"[ ,;]*(BT|B|W|F(?:[12](?= \d)|[₁₂])?|D|SP) ?([0-9]{1,4}(?:[.,][0-9])?)(?![0-9])[ ,;]*")
_MARK_FIELDS = {"B": "B", "BT": "Bt", "W": "watertightness", "F": "frost", "D": "density", "SP": "self_stress"}
_FIRE = re.compile(r"(R|RE|REI|RI|E|EI) ?([1-9][0-9]{1,2})")


def without_standard(text: str) -> str:
    """The text less a closing reference such as `ГОСТ 34028-2016`."""
    found = _STANDARD.search("".join(char.upper()[0] for char in text).translate(LOOKALIKES))
    return text[: found.start()] if found else text


def _latin(text: str) -> str:
    return without_standard(text).upper().translate(LOOKALIKES)


def _position(name: str, written: str, options: tuple[Option, ...], what: Text) -> float:
    names = names_of(options)
    if name not in names:
        shown, listed = shorten(written), ", ".join(names)
        titles = ", ".join(option.title.ru for option in options)
        raise BadValue(
            Text(f'unknown {what.en} "{shown}"', f"неизвестный {what.ru} «{shown}»"),
            Text(f"The classes are {listed}.", f"Допустимые классы: {titles}."),
        )
    return float(names.index(name))


def read_steel(text: str, options: tuple[Option, ...]) -> float:
    match = _STEEL.fullmatch(_latin(text))
    if match:
        name = _STEEL_LETTERS.get(match[1], match[1]) + match[2]
    else:
        # An alloy steel goes by its grade, which is no pattern.
        grades = {_latin(spelling): option.name for option in options for spelling in (option.name, option.title.ru)}
        name = grades.get(_latin(text), "")
    return _position(name, text, options, Text("steel class", "класс арматуры"))


def read_concrete(text: str, options: tuple[Option, ...]) -> dict[str, float]:
    """`B25 W6 F150`: the class, and any of the marks Bt, W, F, D and Sp."""
    rest, values = _CONCRETE_WORDS.sub("", _latin(text)).strip(), dict[str, float]()
    while match := _MARK.match(rest):
        name = _MARK_FIELDS["F" if match[1][0] == "F" else match[1]]
        if name in values:
            break
        values[name], rest = float(match[2].replace(",", ".")), rest[match.end() :]
    if rest and "B" in values:
        raise BadValue(
            Text(f'cannot read "{shorten(text)}"', f"не удаётся разобрать «{shorten(text)}»"),
            Text('Write one class and its marks: "B25 W6 F150".', "Укажите один класс и марки: «B25 W6 F150»."),
        )
    name = f"B{values.get('B', 0):g}"
    return values | {"concrete": _position(name, text, options, Text("concrete class", "класс бетона"))}


def is_microfilled(composition: str) -> bool:
    """`1а` is the one mix whose number has a letter."""
    return _latin(composition).replace(" ", "") == "1A"


def read_fire(text: str) -> dict[str, float]:
    """The rating's minutes, and whether it asks for more than bearing capacity."""
    match = _FIRE.fullmatch(_latin(text))
    if match is None:
        message = Text(f'"{shorten(text)}" is not a fire rating', f"«{shorten(text)}» не предел огнестойкости")
        raise BadValue(message, Text("For example: R90, REI120.", "Например: R90, REI120."))
    return {"fire": float(match[2]), "fire_barrier": float(match[1] != "R")}
