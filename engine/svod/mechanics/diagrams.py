"""Piecewise linear stress-strain diagrams. Shortening and compression are positive."""

import numpy as np

from svod.mechanics.records import Floats, Records, with_material


def concrete_diagram(
    knee: Floats, knee_stress: Floats, peak: Floats, strength: Floats, even_limit: Floats, bent_limit: Floats
) -> Records:
    """No tension; straight to the knee, on to the peak, then level. A two-line diagram has its knee at the peak.

    The limit strain runs from `even_limit` under even shortening to `bent_limit` once the far edge has none.
    """
    first = knee_stress / knee
    second = np.divide(strength - knee_stress, peak - knee, out=np.zeros_like(knee), where=peak > knee)
    first = np.where((knee <= peak) & (second >= 0), first, np.nan)
    return Records.single(
        first=first, second=second, knee=knee, peak=peak, strength=strength, even=even_limit, bent=bent_limit
    )


def steel_diagram(
    modulus: Floats, tension: Floats, compression: Floats, knee: Floats, top: Floats, offset: Floats, limit: Floats
) -> Records:
    """Elastic to the share `knee` of a strength, then straight to the share `top` of it, then level.

    The second line reaches the strength itself at a plastic strain of `offset`. `limit` bounds the elongation.
    """
    columns = {"modulus": modulus, "limit": limit}
    for side, strength in (("tension", tension), ("compression", compression)):
        rise = (1 - knee) * strength
        slope = np.divide(rise, rise / modulus + offset, out=np.zeros_like(rise), where=rise > 0)
        columns[f"{side}_knee"] = knee * strength / modulus
        columns[f"{side}_slope"] = slope
        columns[f"{side}_run"] = np.divide((top - knee) * strength, slope, out=np.zeros_like(rise), where=slope > 0)
    return Records.single(**columns)


def prandtl_diagram(modulus: Floats, tension: Floats, compression: Floats, limit: Floats) -> Records:
    """Elastic, then level."""
    whole = np.ones_like(modulus)
    return steel_diagram(modulus, tension, compression, whole, whole, 0 * whole, limit)


def steel_bars(layout: Records, diagram: Records, prestrain: Floats) -> Records:
    """`prestrain` is the bars' elongation while the concrete round them has none."""
    return with_material(with_material(layout, diagram), Records.single(prestrain=prestrain))
