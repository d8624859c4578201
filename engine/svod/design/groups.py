"""A member's bar groups and their rows: what can be counted and measured from the notation alone."""

import math
from collections.abc import Collection, Sequence

from svod.design.notation import Bars, Term

# Plates are described, and checked, per metre of width.
STRIP = 1000

# The key of each group, its face, and the direction of its bars.
GROUPS = {
    "bottom": ("bottom", "x"),
    "top": ("top", "x"),
    "side": ("side", "x"),
    "bars": ("contour", "x"),
    "bottom_x": ("bottom", "x"),
    "bottom_y": ("bottom", "y"),
    "top_x": ("top", "x"),
    "top_y": ("top", "y"),
    "vertical": ("each", "x"),
    "horizontal": ("each", "y"),
}
# What Russian reports and workbooks call them.
GROUP_NAMES = {
    "bottom": "низ",
    "top": "верх",
    "side": "боковые",
    "bars": "по контуру",
    "bottom_x": "низ x",
    "bottom_y": "низ y",
    "top_x": "верх x",
    "top_y": "верх y",
    "vertical": "вертикальные",
    "horizontal": "горизонтальные",
}
FACES = ("bottom", "top", "side")
CONTOUR = "bars"


def groups_of(possible: Collection[str], written: Collection[str], member_type: str) -> list[str]:
    """The groups that a member has, told or not: a linear member has either faces or a contour."""
    by_faces = any(face in written for face in FACES)
    round_contour = CONTOUR in written or (not by_faces and ("D" in written or member_type != "beam"))
    return [key for key in GROUPS if key in possible and key not in (FACES if round_contour else (CONTOUR,))]


def _places(term: Term) -> float:
    return STRIP / term.step if term.step else float(term.count or 0)


def _area(terms: Sequence[Term]) -> float:
    return sum(_places(term) * term.bundle * term.bar_area for term in terms)


def _width(term: Term) -> float:
    """Bundled bars lie side by side in pairs."""
    return term.d * min(term.bundle, 2)


def _height(term: Term) -> float:
    return term.d * math.ceil(term.bundle / 2)


def measure_group(bars: Bars) -> dict[str, float]:
    """Distances run inwards from the outer surface of the group, as if its rows touched."""
    terms = [term for row in bars.rows for term in row]
    area = _area(terms)
    depth = centroid = gaps = 0.0
    for number, row in enumerate(bars.rows):
        centroid += sum(_area([term]) * (depth + _height(term) / 2) for term in row) / area
        gaps += number * _area(row) / area
        depth += max(map(_height, row))
    outer = bars.rows[0] if bars.rows else ()
    return {
        "As": area,
        "n": sum(_places(term) * term.bundle for term in terms),
        "d": max((term.d for term in terms), default=0),
        "d_min": min((term.d for term in terms), default=0),
        "bundle": max((term.bundle for term in terms), default=1),
        "rows": len(bars.rows),
        "n_outer": sum(map(_places, outer)),
        "d_outer": max((term.d for term in outer), default=0),
        "depth_of_bars": depth,
        "centroid_of_bars": centroid,
        "gaps_to_centroid": gaps,
        "layer_spacing": _widest_spacing(outer),
    }


def measure_rows(bars: Bars) -> tuple[dict[str, float], ...]:
    return tuple(
        {
            "row_number": number,
            "n": sum(map(_places, row)),
            "d": max(term.d for term in row),
            "bundle": max(term.bundle for term in row),
            "width_of_bars": sum(_places(term) * _width(term) for term in row),
            "layer_gap": _narrowest_gap(row),
            "As_row": _area(row),
            "As_row_end": _end_area(row),
            "centroid_of_row": sum(max(map(_height, outer)) for outer in bars.rows[: number - 1])
            + sum(_area([term]) * _height(term) / 2 for term in row) / _area(row),
        }
        for number, row in enumerate(bars.rows, 1)
    )


def _end_area(row: Sequence[Term]) -> float:
    """What both ends of a row can have: the second largest of its bars or bundles."""
    areas = sorted(term.bundle * term.bar_area for term in row for _ in range(min(term.count or 2, 2)))
    return areas[-2:][0]


def _widest_spacing(row: Sequence[Term]) -> float:
    """Sets at the closest step share it evenly; sparser ones leave some of its spans empty."""
    steps = [term.step for term in row if term.step]
    return min(steps) / steps.count(min(steps)) if steps else 0


def _narrowest_gap(row: Sequence[Term]) -> float:
    """Added bars stand midway, or as near to it as the two steps allow."""
    steps = [round(term.step * 10) for term in row if term.step]
    widths = sorted(map(_width, row))[-2:]
    return math.gcd(*steps) / 10 / len(steps) - sum(widths) / len(widths) if steps else 0
