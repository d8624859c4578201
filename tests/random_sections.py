"""Seeded random sections and loads for the section solver."""

import numpy as np

from svod.mechanics import diagrams, layout, outlines
from svod.mechanics.records import Records, join, with_material


def rectangles(count, seed, three_line=False, prestrain=0.0):
    """The arguments of `limit_state`: lightly to heavily reinforced rectangles under forces in any direction."""
    random = np.random.default_rng(seed)
    b, h, strength = random.uniform(200, 800, count), random.uniform(200, 1200, count), random.uniform(7, 35, count)
    one = np.ones(count)
    knee = (
        (0.6 * strength / 30000, 0.6 * strength, 0.002 * one) if three_line else (0.0015 * one, strength, 0.0015 * one)
    )
    concrete = with_material(
        outlines.rectangle(b, h), diagrams.concrete_diagram(*knee, strength, 0.002 * one, 0.0035 * one)
    )
    rows = []
    for level, fewest in ((40 - h / 2, 1), (h / 2 - 40, 0)):
        bars, area = random.integers(fewest, 6, count) * one, random.choice([50.0, 113, 314, 804], count)
        rows.append(layout.bars_across(bars, bars * area, area, level, b - 80))
    shape = (695, 400, 0.9, 1.1, 0.002, 0.015) if three_line else (435, 400, 1, 1, 0, 0.025)
    diagram = diagrams.steel_diagram(*(value * one for value in (200000, *shape)))
    steel = diagrams.steel_bars(join(*rows), diagram, prestrain * one)
    forces = random.normal(size=(3, count)) * 10 ** random.uniform(-2, 0, (3, count))
    forces[random.integers(0, 6, count) == np.arange(3)[:, None]] = 0
    n, m, mz = forces * strength * b * h * [one, h / 4, b / 4]
    return n, m, mz, 0 * one, 0 * one, concrete, steel


def one_section(points, holes, bars, concrete, steel):
    """The concrete and steel of one section. Bars are (x, y, area), and the materials the diagrams' arguments."""
    loops = [(x, y, number) for number, loop in enumerate([points, *holes]) for x, y in loop]
    outline = outlines.polygon(outlines.vertex(*np.array(loops, float).T).merged(np.array([len(loops)])))
    placed = layout.bar_at(*np.array(bars, float).T).merged(np.array([len(bars)]))
    body = with_material(outline, diagrams.concrete_diagram(*np.array(concrete, float)[:, None]))
    return body, diagrams.steel_bars(placed, diagrams.steel_diagram(*np.array(steel, float)[:, None]), np.zeros(1))


def repeated(records: Records, count):
    return records.take(np.zeros(count, np.intp))
