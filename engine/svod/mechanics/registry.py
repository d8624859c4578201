"""The methods that a formula may call."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from svod.mechanics import layout


@dataclass(frozen=True)
class Method:
    """`run` takes and returns columns in newtons and millimetres, with NaN where it finds no solution."""

    run: Callable[..., NDArray[np.float64]]
    parameter_units: tuple[str, ...]
    unit: str


METHODS = {
    "spans_along_side": Method(layout.spans_along_side, ("", "mm", "mm"), ""),
}
