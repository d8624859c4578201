"""Units and dimensions. Values are held in newtons, millimetres, °C, minutes and kilograms."""

import re
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache

from svod.language.text import Text

_BASES = ("N", "mm", "°C", "min", "kg")
_GRAVITY = 9.80665


@dataclass(frozen=True)
class Dimension:
    powers: tuple[Fraction, ...] = (Fraction(0),) * len(_BASES)

    def __mul__(self, other: "Dimension") -> "Dimension":
        return Dimension(tuple(a + b for a, b in zip(self.powers, other.powers, strict=True)))

    def __pow__(self, power: Fraction | int) -> "Dimension":
        return Dimension(tuple(a * power for a in self.powers))

    def __str__(self) -> str:
        parts = [base if p == 1 else f"{base}^{p}" for base, p in zip(_BASES, self.powers, strict=True) if p]
        return "·".join(parts) or "1"


@dataclass(frozen=True)
class Unit:
    name: Text
    scale: float
    dimension: Dimension


PURE = Dimension()
NO_UNIT = Unit(Text.same(""), 1.0, PURE)

_FORCE, _LENGTH, _TEMPERATURE, _TIME, _MASS = (
    Dimension(tuple(Fraction(base == other) for other in _BASES)) for base in _BASES
)
_STRESS = _FORCE * _LENGTH**-2
MILLIMETRE = Unit(Text("mm", "мм"), 1.0, _LENGTH)

# English name, Russian name, scale, dimension, other spellings.
_ATOMS = (
    ("mm", "мм", 1.0, _LENGTH, ""),
    ("cm", "см", 10.0, _LENGTH, ""),
    ("m", "м", 1e3, _LENGTH, ""),
    ("N", "Н", 1.0, _FORCE, ""),
    ("kN", "кН", 1e3, _FORCE, ""),
    ("MN", "МН", 1e6, _FORCE, ""),
    ("kgf", "кгс", _GRAVITY, _FORCE, ""),
    ("tf", "тс", 1e3 * _GRAVITY, _FORCE, "t т"),
    ("Pa", "Па", 1e-6, _STRESS, ""),
    ("kPa", "кПа", 1e-3, _STRESS, ""),
    ("MPa", "МПа", 1.0, _STRESS, ""),
    ("GPa", "ГПа", 1e3, _STRESS, ""),
    ("°C", "°C", 1.0, _TEMPERATURE, "°С C С degC ℃"),
    ("min", "мин", 1.0, _TIME, ""),
    ("kg", "кг", 1.0, _MASS, ""),
    ("W", "Вт", 6e4, _FORCE * _LENGTH * _TIME**-1, ""),
    ("%", "%", 0.01, PURE, ""),
    ("1", "1", 1.0, PURE, ""),
)
_BY_SPELLING = {
    spelling.casefold(): Unit(Text(en, ru), scale, dimension)
    for en, ru, scale, dimension, others in _ATOMS
    for spelling in (en, ru, *others.split())
}
_JOINED_MOMENT = re.compile(r"^(k?n|tf?|к?н|тс?)([mм])(?=$|/)")
_FACTOR = re.compile(r"(1|[^\d^]+)\^?([2-6])?")
_SUPERSCRIPTS = "²³⁴⁵⁶"


@lru_cache(maxsize=512)
def parse_unit(spelling: str) -> Unit | None:
    """Read a unit such as `kN·m`, `тс*м` or `кгс/см2`; None when it is not one."""
    plain = spelling.strip().casefold().translate(str.maketrans(_SUPERSCRIPTS, "23456"))
    if not plain:
        return NO_UNIT
    if len(plain) > 30:
        return None
    above, slash, below = _JOINED_MOMENT.sub(r"\1·\2", plain).partition("/")
    numerator, denominator = _product(above), _product(below) if slash else NO_UNIT
    if numerator is None or denominator is None:
        return None
    name = numerator.name + Text.same(slash) + denominator.name
    return Unit(name, numerator.scale / denominator.scale, numerator.dimension * denominator.dimension**-1)


def _product(spelling: str) -> Unit | None:
    product = NO_UNIT
    for factor in re.split(r"[\s·⋅∙*×.-]+", spelling.strip()):
        match = _FACTOR.fullmatch(factor)
        atom = _BY_SPELLING.get(match[1]) if match else None
        if match is None or atom is None:
            return None
        power = int(match[2] or 1)
        name = atom.name + Text.same(_SUPERSCRIPTS[power - 2] if power > 1 else "")
        product = Unit(
            name if product is NO_UNIT else product.name + Text.same("·") + name,
            product.scale * atom.scale**power,
            product.dimension * atom.dimension**power,
        )
    return product


def usual_unit(dimension: Dimension) -> Unit:
    """The unit in which engineers expect to see a value of this dimension."""
    for spelling in ("", "mm", "mm2", "mm3", "mm4", "MPa", "kN", "kN·m", "kN/m", "°C", "min", "kg/m3"):
        unit = parse_unit(spelling)
        if unit and unit.dimension == dimension:
            return unit
    return Unit(Text.same(str(dimension)), 1.0, dimension)
