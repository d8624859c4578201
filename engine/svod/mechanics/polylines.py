"""A diagram of concrete through any points, as layers of two-line diagrams whose stresses add up."""

import numpy as np

from svod.mechanics.diagrams import concrete_diagram
from svod.mechanics.records import Floats, Records, numbered, with_material


def diagram_point(strain: Floats, stress: Floats) -> Records:
    return Records.single(strain=strain, stress=stress)


def polyline_diagram(points: Records, even_limit: Floats, bent_limit: Floats) -> Records:
    """From the origin through the points, which may descend. No limit strain lies beyond the last of them.

    Each point has a layer that turns level there, with the slope that the line loses at it.
    """
    strain, stress, owner = points["strain"], points["stress"], points.owner
    place = numbered(points.counts)[1]
    run, rise = (column - np.where(place > 0, np.roll(column, 1), 0) for column in (strain, stress))
    slope = np.divide(rise, run, out=np.full_like(run, np.nan), where=run > 0)
    strength = (slope - np.where(place < points.counts[owner] - 1, np.roll(slope, -1), 0)) * strain
    end = points.greatest(strain, np.nan)
    even, bent = (np.minimum(limit, end)[owner] for limit in (even_limit, bent_limit))
    return Records(points.counts, concrete_diagram(strain, strength, strain, strength, even, bent).columns)


def concrete_in(outline: Records, diagram: Records) -> Records:
    """The outline's edges, once for each layer of the diagram."""
    layers = outline.take(diagram.owner) if (diagram.counts != 1).any() else outline
    each_layer = Records(np.ones(len(layers.counts), np.intp), diagram.columns)
    return with_material(layers, each_layer).merged(diagram.counts)
