"""A remedy as reports show it. The search for one is costly to import, and most checks need none."""

from dataclasses import dataclass

from svod.base.model import Field
from svod.language.figures import Figure


@dataclass(frozen=True, slots=True)
class Bound:
    """With all else as it is, the rule was seen to hold at `figure`, and to fail just short of it."""

    symbol: str
    sign: str
    figure: Figure


@dataclass(frozen=True, slots=True)
class Remedy:
    field: Field
    written: str
    instead: str
    bound: Bound | None
