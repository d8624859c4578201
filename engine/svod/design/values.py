"""Single values of a design: numbers with units, options and conditions."""

import math
import re
import unicodedata
from collections.abc import Sequence
from functools import cache

from svod.base.model import Field
from svod.language.text import LOOKALIKES, Text, nearest, shorten, suggestion
from svod.language.tree import Option
from svod.language.units import NO_UNIT, Unit, parse_unit

MAX_LENGTH = 200
MAX_MAGNITUDE = 1e12

_NUMBER = re.compile(r"([+-]?(?:[0-9]{1,3}(?: [0-9]{3})+(?![0-9])|[0-9]*)(?:[.,][0-9]*)?(?:[eE][+-]?[0-9]+)?) ?(.*)")
_THOUSANDS_OR_DECIMALS = re.compile(r"[+-]?[1-9][0-9]{0,2},[0-9]{3}")
_SECOND_NUMBER = re.compile(r"[xх×*/] ?[0-9]")
_DIAMETER_SIGNS = "Øø⌀∅фФ"
CONDITIONS = {"true": 1.0, "yes": 1.0, "да": 1.0, "истина": 1.0, "false": 0.0, "no": 0.0, "нет": 0.0, "ложь": 0.0}


class BadValue(Exception):
    def __init__(self, message: Text, hint: Text | None = None) -> None:
        super().__init__(message.en)
        self.message, self.hint = message, hint


class LooksLikeMetres(BadValue):
    """In a table, a unit in the heading mends the whole column."""


def tidy(text: str) -> str:
    """One kind of space and of minus, and no invisible characters."""
    if len(text) > MAX_LENGTH:
        raise BadValue(Text(f"the value is over {MAX_LENGTH} characters long", f"значение длиннее {MAX_LENGTH} знаков"))
    visible = text if text.isascii() else "".join(char for char in text if unicodedata.category(char) != "Cf")
    return " ".join(re.sub("[−–—‑]", "-", visible).split())


def read_value(text: str, field: Field, member_type: str) -> float:
    if field.kind.category == "option":
        return float(read_option(text, field.kind.options))
    if field.kind.category == "number":
        return _read_measure(text, field, member_type)
    if text.casefold() not in CONDITIONS:
        message = Text(f'"{shorten(text)}" is neither true nor false', f"«{shorten(text)}» — не «да» и не «нет»")
        raise BadValue(message, Text("Write true or false.", "Напишите «да» или «нет»."))
    return CONDITIONS[text.casefold()]


def _fold(word: str) -> str:
    return re.sub(r"[\s_-]", "", word.upper().replace("Ё", "Е").translate(LOOKALIKES))


@cache
def _spellings(options: tuple[Option, ...]) -> dict[str, int]:
    return {_fold(option.title.en): index for index, option in enumerate(options)} | {
        _fold(spelling): index
        for index, option in enumerate(options)
        for spelling in (option.name, option.title.ru, *option.spellings)
    }


def read_option(text: str, options: tuple[Option, ...]) -> int:
    index = _spellings(options).get(_fold(text))
    if index is None:
        message = Text(f'unknown value "{shorten(text)}"', f"недопустимое значение «{shorten(text)}»")
        raise BadValue(message, suggest_option(text, options))
    return index


def suggest_option(text: str, options: Sequence[Option]) -> Text | None:
    """In Russian the options go by their titles, which are read too, unless a name was misspelt."""
    names, titles = names_of(options), [option.title.ru for option in options]
    english = suggestion(text, names)
    russian = english if nearest(text, names) else suggestion("", titles) or suggestion(text, titles)
    return Text(english.en, russian.ru) if english and russian else english or russian


def names_of(options: Sequence[Option]) -> list[str]:
    return [option.name for option in options]


def read_number(text: str, usual: Unit) -> tuple[float, bool]:
    """The value in base units, and whether it stated its unit."""
    match = _NUMBER.fullmatch(text)
    digits, spelling = match.groups() if match else ("", "")
    if _THOUSANDS_OR_DECIMALS.fullmatch(digits):
        whole, decimal = digits.replace(",", ""), digits.replace(",", ".")
        message = Text(
            f'"{digits}" may mean {whole} or {decimal}', f"«{digits}» можно прочитать как {whole} и как {decimal}"
        )
        raise BadValue(message, Text("Write the one you mean.", "Запишите нужное число одним из этих способов."))
    try:
        number = float(digits.replace(" ", "").replace(",", "."))
    except ValueError:
        number = math.nan
    unit = parse_unit(spelling) if spelling else usual
    example = Text(
        f"Write a number{f' in {usual.name.en}, or a number and its unit' if usual.name.en else ''}.",
        f"Укажите число{f' в {usual.name.ru} или число с единицей измерения' if usual.name.ru else ''}.",
    )
    if not abs(number) <= MAX_MAGNITUDE:
        message = Text(f'"{shorten(text)}" is not a usable number', f"«{shorten(text)}» не является допустимым числом")
        raise BadValue(message, example)
    if unit is None and _SECOND_NUMBER.match(spelling):
        message = Text(f'"{shorten(text)}" is more than one number', f"в «{shorten(text)}» не одно число")
        raise BadValue(message, example)
    if unit is None or unit.dimension != usual.dimension:
        shown = shorten(spelling)
        raise BadValue(Text(f'"{shown}" is not a unit of this value', f"единица «{shown}» здесь не подходит"), example)
    return number * unit.scale, bool(spelling)


def _read_measure(text: str, field: Field, member_type: str) -> float:
    unit = field.kind.unit or NO_UNIT
    if field.key in ("d", "D") and text[:1] in _DIAMETER_SIGNS:
        text = text[1:].lstrip()
    value, has_unit = read_number(text, unit)
    number = value / unit.scale
    lowest, highest = field.bounds
    if lowest is None and number <= 0:
        raise BadValue(
            Text(f"{text} is not greater than zero", f"{text}: значение должно быть больше нуля"), _CHECK_SIGN
        )
    if lowest is not None and number < lowest:
        raise BadValue(Text(f"{text} is less than {lowest:g}", f"{text} меньше {lowest:g}"), _CHECK_SIGN)
    if highest is not None and number > highest * (1 + 1e-12):
        limit = Text.same(f"{highest:g} ") + unit.name
        message = Text(f"{text} is more than {limit.en.strip()}", f"{text} больше {limit.ru.strip()}")
        raise BadValue(message, Text("Check the value and its unit.", "Проверьте значение и его единицу измерения."))
    if field.whole and not number.is_integer():
        raise BadValue(Text(f"{text} is not a whole number", f"{text} не целое число"), _CHECK_SIGN)
    if not has_unit and 0 < number < field.least.get(member_type, field.least.get("default", 0)):
        raise too_small(text, unit)
    return value


_CHECK_SIGN = Text("Check the value, or leave the field out.", "Проверьте значение или уберите это поле.")


def too_small(text: str, unit: Unit) -> BadValue:
    en, ru = unit.name.en, unit.name.ru
    message = Text(f"{text} is too small for a value in {en}", f"{text} — слишком мало для значения в {ru}")
    if en == "mm":
        return LooksLikeMetres(
            message,
            Text(
                f'If this is metres or centimetres, write "{text} m" or "{text} cm". If it is meant, "{text} mm".',
                f"Если это метры или сантиметры, пишите «{text} м» или «{text} см». Если всё верно — «{text} мм».",
            ),
        )
    return BadValue(message, Text(f'If it is meant, write "{text} {en}".', f"Если всё верно, пишите «{text} {ru}»."))
