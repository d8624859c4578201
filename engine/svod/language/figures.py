"""Values as people read them: in their usual unit, to four figures, with a decimal comma in Russian."""

import math
from dataclasses import dataclass
from decimal import Decimal

from svod.language.text import Text
from svod.language.tree import RECORD_KINDS, Kind
from svod.language.units import NO_UNIT

DIGITS = 4
YES, NO, UNKNOWN = Text("yes", "да"), Text("no", "нет"), Text("unknown", "неизвестно")


def write_number(value: float, lang: str, digits: int = DIGITS) -> str:
    """Whole digits are kept up to seven, and trailing zeros are dropped."""
    if value and not 1e-5 <= abs(value) < 1e7:
        mantissa, exponent = f"{value:.{digits - 1}e}".split("e")
        written = f"{Decimal(mantissa).normalize():f}·10^{int(exponent)}"
    else:
        decimals = max(0, digits - 1 - math.floor(math.log10(abs(value)))) if value else 0
        written = f"{Decimal(f'{value + 0.0:.{decimals}f}').normalize():f}"
    return localise(written.replace("-", "−"), lang)


def localise(digits: str, lang: str) -> str:
    return digits.replace(".", ",") if lang == "ru" else digits


def digits_to_tell_apart(a: float, b: float) -> int:
    """Enough figures that a failure never reads as a tie."""
    if math.isclose(a, b, rel_tol=1e-9):
        return DIGITS
    return next((n for n in range(DIGITS, 12) if write_number(a, "en", n) != write_number(b, "en", n)), 12)


def write_utilisation(value: float, lang: str) -> str:
    """Two decimals, or as many as it takes to show that it is over 1."""
    decimals = next((n for n in range(2, 10) if value <= 1 or round(value, n) > 1), 10)
    return localise(f"{value:.{decimals}f}", lang)


@dataclass(frozen=True, slots=True)
class Figure:
    """One element of a column: a value, or the range that it is known to lie in."""

    low: float
    high: float
    kind: Kind

    @property
    def is_known(self) -> bool:
        return self.low == self.high

    def write(self, lang: str, digits: int = DIGITS) -> str:
        if self.kind.category == "condition":
            return (UNKNOWN if not self.is_known else YES if self.low else NO)[lang]
        if self.kind.category == "option":
            return self.kind.options[int(self.low)].title[lang] if self.is_known else UNKNOWN[lang]
        if self.kind.category in RECORD_KINDS:
            return (RECORD_KINDS[self.kind.category] if self.is_known else UNKNOWN)[lang]
        unit = self.kind.unit or NO_UNIT
        low, high = (
            write_number(end / unit.scale, lang, digits) if math.isfinite(end) else "" for end in (self.low, self.high)
        )
        if not low and not high:
            return "?"
        number = low if low == high else f"{low}…{high}" if low and high else f"≥{low}" if low else f"≤{high}"
        return f"{number} {unit.name[lang]}".rstrip()
