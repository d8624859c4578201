"""Bar notation: `3d20`, `2Ø25+1Ø18`, `3d25/2d25`, `2(2d25)`, `d12@200+d16@200`, `2⌀8 шаг 200 А240`."""

import math
import re
from collections.abc import Callable
from dataclasses import dataclass

from svod.design.classes import without_standard
from svod.design.values import BadValue, read_number, too_small
from svod.language.text import LOOKALIKES, Text, shorten
from svod.language.units import MILLIMETRE

# What notation can plausibly mean; the codes' own limits are rules.
DIAMETERS = (3, 80)
LEAST_BARE_SPACING = 35
LARGEST_BUNDLE = 4

_NONE = ("none", "no", "false", "нет", "-", "0")
# Windows-1251 has no Ø, so a spreadsheet saves it to CSV as a question mark.
_SIGN = r"[dØø⌀∅фφϕд?]"
_DECIMAL = r"[0-9]{1,5}(?:[.,][0-9]{1,3})?"
_LENGTH = rf"{_DECIMAL}(?: ?(?:mm|cm|m|мм|см|м))?"
_TERM = re.compile(
    rf"(?P<count>[0-9]{{1,4}})? ?(?P<bracket>\( ?(?P<bundle>[0-9]) ?)?{_SIGN} ?(?P<d>{_DECIMAL})(?: ?(?:mm|мм))?"
    rf"(?(bracket) ?\))[ ,]*(?:(?:@|(?:с )?шаг(?:ом)?|ш\.?|s ?=) ?=? ?(?P<step>{_LENGTH})"
    rf"(?: ?[xх×*] ?(?P<across>{_LENGTH}))?)?[ ,]*",
    re.IGNORECASE,
)
_CLASS = re.compile(
    r"-?(?<![^\W\d])((?:[AАBВKК][cсpр]?|Vr)[ -]?[0-9]{3,4}(?:[CСПНКУЕHKEPN]{1,4}(?!\w))?"
    r"|(?<= )[0-9]{2}(?:[XХ]|Kh)(?:[MМ]|13|[0-9]{2}[TТHНN]\w*)(?!\w))",
    re.IGNORECASE,
)
# In `d12/200` the stroke brings the spacing, and no second row.
_STROKE = re.compile(r"/(?= ?[0-9]{2,4} ?(?:$|[+xх×]|[AАBВ]))", re.IGNORECASE)
_WELDED = re.compile(r"\b(welded|сварн\w*)\b", re.IGNORECASE)
_TIED = re.compile(r"\b(tied|вязан\w*)\b", re.IGNORECASE)

BARS_HINT = Text(
    'Write "3d20", "2d25+1d18", rows as "3d25/2d25", bundles as "2(2d25)", or "none".',
    "Пишите «3Ø20» или «3ф20», «2Ø25+1Ø18», ряды — «3Ø25/2Ø25», пучки — «2(2Ø25)»; или «нет».",
)
LAYER_HINT = Text(
    'Write "d12@200", with bars added between as "d12@200+d16@200", or "none".',
    "Одно направление — одна запись: «Ø12 шаг 200», с дополнительными стержнями — «Ø12 шаг 200 + Ø16 шаг 200»; "
    "или «нет».",
)
STIRRUPS_HINT = Text(
    'Write legs, diameter, spacing and class: "2d8@200 A240"; in a plate, "d8@400x400"; or "none".',
    "Укажите число ветвей, диаметр, один шаг и класс: «2Ø8 шаг 200 А240»; в плите или стене — «Ø8 шаг 400x400»; "
    "или «нет».",
)


@dataclass(frozen=True, slots=True)
class Term:
    """Bars of one diameter: `count` bars or bundles, or one every `step`."""

    count: int | None
    bundle: int
    d: float
    step: float | None
    across: float | None

    @property
    def bar_area(self) -> float:
        return math.pi * self.d**2 / 4


@dataclass(frozen=True, slots=True)
class Bars:
    """Rows from the outside in; no rows for `none`."""

    rows: tuple[tuple[Term, ...], ...] = ()
    steel: str = ""
    welded: bool = False


def read_bars(text: str) -> Bars:
    return _read(text, BARS_HINT, lambda term: bool(term.count) and term.step is None)


def read_layer(text: str) -> Bars:
    return _read(text, LAYER_HINT, lambda term: term.count is None and bool(term.step) and term.across is None)


def read_stirrups(text: str) -> Bars:
    def sound(term: Term) -> bool:
        return term.count != 0 and term.bundle == 1 and bool(term.step) and not (term.count and term.across)

    welded = bool(_WELDED.search(text))
    bars = _read((_WELDED if welded else _TIED).sub("", text).strip() or text, STIRRUPS_HINT, sound)
    if sum(map(len, bars.rows)) > 1:
        raise _unreadable(text, STIRRUPS_HINT)
    return Bars(bars.rows, bars.steel, welded)


def _unreadable(text: str, hint: Text) -> BadValue:
    return BadValue(Text(f'cannot read "{shorten(text)}"', f"не удаётся разобрать «{shorten(text)}»"), hint)


def _read(text: str, hint: Text, sound: Callable[[Term], bool]) -> Bars:
    if text.casefold() in _NONE:
        return Bars()
    rows, classes = [], []
    for row in _STROKE.sub("@", without_standard(text)).split("/"):
        terms = []
        for part in row.split("+"):
            classes.append(_CLASS.findall(part))
            term = _term(" ".join(_CLASS.sub(" ", part).split()))
            if term is None or not sound(term):
                raise _unreadable(text, hint)
            terms.append(term)
        rows.append(tuple(terms))
    named = [name for found in classes for name in found]
    if named and not (classes[-1] and len({re.sub(r"\D", "", name) + _letter(name) for name in named}) == 1):
        raise BadValue(
            Text(f'"{shorten(text)}" mixes steel classes', f"в «{shorten(text)}» смешаны классы арматуры"),
            Text(
                "Give one class, at the end: the weaker one is safe.",
                "Укажите один класс в конце записи; в запас — меньший.",
            ),
        )
    return Bars(tuple(rows), named[-1] if named else "")


def _letter(steel: str) -> str:
    return steel.upper().translate(LOOKALIKES)[:2].rstrip("0123456789 -C")


def _term(text: str) -> Term | None:
    match = _TERM.fullmatch(text)
    if match is None:
        return None
    d, bundle = float(match["d"].replace(",", ".")), int(match["bundle"] or 1)
    if not DIAMETERS[0] <= d <= DIAMETERS[1]:
        raise BadValue(
            Text(f"{d:g} mm is not a bar diameter", f"{d:g} мм не может быть диаметром стержня"),
            Text(
                "The count comes before the d, and millimetres after it.",
                "До знака диаметра — число стержней, после — диаметр в мм.",
            ),
        )
    if not 1 <= bundle <= LARGEST_BUNDLE:
        return None
    count = int(match["count"]) if match["count"] else None
    return Term(count, bundle, d, _spacing(match["step"]), _spacing(match["across"]))


def _spacing(text: str | None) -> float | None:
    if text is None:
        return None
    value, has_unit = read_number(text, MILLIMETRE)
    if value < (1 if has_unit else LEAST_BARE_SPACING):
        raise too_small(text, MILLIMETRE)
    return value
