"""The search over the projection of an inclined crack.

At projection c, the concrete resists `moment / c` held between two forces, and the stirrups resist `intensity * c` with
c held between two lengths. The shear force falls by `load * c`. Between the points where a bound starts to act, every
function searched here has one stationary point at most, so trying those points and the bounds is exact.
"""

import numpy as np

from svod.mechanics.records import Floats


def _resistance(
    c: Floats, moment: Floats, least: Floats, most: Floats, intensity: Floats, shortest: Floats, longest: Floats
) -> Floats:
    concrete = np.where(c > 0, np.minimum(np.maximum(moment / c, least), most), most)
    return concrete + intensity * np.clip(c, shortest, longest)


def _candidates(
    stationary: list[Floats], moment: Floats, least: Floats, most: Floats, shortest: Floats, longest: Floats
) -> Floats:
    """One row for each; beyond the longest of them the resistance no longer changes."""
    end = np.maximum(np.nan_to_num(moment / least), longest)
    points = np.stack([moment / least, *stationary, longest, shortest, moment / most, np.zeros_like(moment)])
    within: Floats = np.clip(np.nan_to_num(points), 0, end)
    return within


def worst_projection(
    force: Floats,
    load: Floats,
    moment: Floats,
    least: Floats,
    most: Floats,
    intensity: Floats,
    shortest: Floats,
    longest: Floats,
) -> Floats:
    """The projection at which the shear force is the greatest share of the resistance."""
    growth = (intensity * force, load * intensity * shortest, load * intensity * longest)
    stationary = [force / (load + np.sqrt(load**2 + term * force / moment)) for term in growth]
    points = _candidates(stationary, moment, least, most, shortest, longest)
    share = (force - load * points) / _resistance(points, moment, least, most, intensity, shortest, longest)
    worst: Floats = np.take_along_axis(points, share.argmax(axis=0)[np.newaxis], axis=0)[0]
    return worst


def shear_at_support(
    load: Floats, moment: Floats, least: Floats, most: Floats, intensity: Floats, shortest: Floats, longest: Floats
) -> Floats:
    """The greatest force at the support that leaves every inclined section within its resistance."""
    stationary = [np.sqrt(moment / (load + intensity)), np.sqrt(moment / load)]
    points = _candidates(stationary, moment, least, most, shortest, longest)
    forces = _resistance(points, moment, least, most, intensity, shortest, longest) + load * points
    least_force: Floats = forces.min(axis=0)
    return least_force
