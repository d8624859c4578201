"""The methods that a formula may call."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from operator import itemgetter

from svod.mechanics import contours, cracking, diagrams, first_crack, heat, inclined, layout, outlines, polylines
from svod.mechanics.limit_state import limit_state
from svod.mechanics.records import Floats, Records


@dataclass(frozen=True)
class Method:
    """`run` takes and returns columns in newtons and millimetres, with NaN where it finds no solution.

    In place of a unit may stand a kind of records. A first parameter "condition" is not passed on: it picks the rows
    to run. Records are otherwise built each time that they are read, so a costly method should have one.
    """

    run: Callable[..., Floats | Records]
    parameter_units: tuple[str, ...]
    unit: str
    # How many of the last parameters a formula may leave out.
    optional: int = 0
    # Rows with an unknown argument are left out of a call, so such a method gets the numbers of the rest too.
    reads_neighbours: bool = False


def _output(name: str, unit: str) -> Method:
    return Method(itemgetter(name), ("solution",), unit)


_INCLINED = ("kN/m", "kN·m", "kN", "kN", "kN/m", "mm", "mm")

METHODS = {
    "worst_projection": Method(inclined.worst_projection, ("kN", *_INCLINED), "mm"),
    "shear_at_support": Method(inclined.shear_at_support, _INCLINED, "kN"),
    "contour_length": Method(partial(contours.whole, 0), ("mm",) * 7, "mm", 2),
    "contour_moment": Method(partial(contours.whole, 1), ("mm",) * 7, "mm2", 2),
    "contour_inertia": Method(partial(contours.whole, 2), ("mm",) * 7, "mm3", 2),
    "shaded_length": Method(partial(contours.shaded, 0), ("mm",) * 11, "mm", 2),
    "shaded_moment": Method(partial(contours.shaded, 1), ("mm",) * 11, "mm2", 2),
    "shaded_inertia": Method(partial(contours.shaded, 2), ("mm",) * 11, "mm3", 2),
    "steel_length": Method(partial(contours.steel, 0), ("mm",) * 7, "mm"),
    "steel_moment": Method(partial(contours.steel, 1), ("mm",) * 7, "mm2"),
    "steel_inertia": Method(partial(contours.steel, 2), ("mm",) * 7, "mm3"),
    "shaded_steel_length": Method(partial(contours.shaded_steel, 0), ("mm",) * 11, "mm"),
    "shaded_steel_moment": Method(partial(contours.shaded_steel, 1), ("mm",) * 11, "mm2"),
    "shaded_steel_inertia": Method(partial(contours.shaded_steel, 2), ("mm",) * 11, "mm3"),
    "spans_along_side": Method(layout.spans_along_side, ("", "mm", "mm"), ""),
    "sum_before": Method(heat.sum_before, ("", ""), "", reads_neighbours=True),
    "rectangle": Method(outlines.rectangle, ("mm", "mm"), "outline"),
    "tee": Method(outlines.tee, ("mm", "mm", "mm", "mm"), "outline"),
    "circle": Method(outlines.circle, ("mm",), "outline"),
    "ring": Method(outlines.ring, ("mm", "mm"), "outline"),
    "vertex": Method(outlines.vertex, ("mm", "mm", ""), "vertices"),
    "polygon": Method(outlines.polygon, ("vertices",), "outline"),
    "outline_area": Method(outlines.area, ("outline",), "mm2"),
    "outline_centroid": Method(outlines.centroid, ("outline", "", ""), "mm"),
    "outline_inertia": Method(outlines.second_moment, ("outline", "", ""), "mm4"),
    "outline_extent": Method(outlines.extent, ("outline", "", ""), "mm"),
    "outline_reach": Method(outlines.reach, ("outline", "", ""), "mm"),
    "outline_area_beyond": Method(outlines.area_beyond, ("outline", "", "", "mm"), "mm2"),
    "outline_faults": Method(outlines.faults, ("outline",), ""),
    "depth_inside": Method(outlines.depth_inside, ("outline", "mm", "mm"), "mm"),
    "segment_share": Method(outlines.segment_share, ("condition", "", ""), ""),
    "bar_at": Method(layout.bar_at, ("mm", "mm", "mm2"), "bar_layout"),
    "bars_across": Method(layout.bars_across, ("", "mm2", "mm2", "mm", "mm"), "bar_layout"),
    "bars_at_sides": Method(layout.bars_at_sides, ("", "mm2", "mm", "mm", "mm"), "bar_layout"),
    "bars_on_circle": Method(layout.bars_on_circle, ("", "mm2", "mm"), "bar_layout"),
    "bars_inertia": Method(layout.second_moment, ("bar_layout", "", "", "mm"), "mm4"),
    "farthest_bar": Method(layout.farthest, ("bar_layout", "", "", "mm"), "mm"),
    "bars_area_beyond": Method(layout.area_beyond, ("bar_layout", "", "", "mm"), "mm2"),
    "thinned_bars": Method(layout.thinned, ("bar_set", ""), "bar_set"),
    "bar_overlaps": Method(layout.overlaps, ("bar_layout",), ""),
    "concrete_diagram": Method(diagrams.concrete_diagram, ("", "MPa", "", "MPa", "", ""), "concrete_law"),
    "diagram_point": Method(polylines.diagram_point, ("", "MPa"), "diagram_points"),
    "polyline_diagram": Method(polylines.polyline_diagram, ("diagram_points", "", ""), "concrete_law"),
    "steel_diagram": Method(diagrams.steel_diagram, ("MPa", "MPa", "MPa", "", "", "", ""), "steel_law"),
    "prandtl_diagram": Method(diagrams.prandtl_diagram, ("MPa", "MPa", "MPa", ""), "steel_law"),
    "concrete_in": Method(polylines.concrete_in, ("outline", "concrete_law"), "concrete_body"),
    "steel_bars": Method(diagrams.steel_bars, ("bar_layout", "steel_law", ""), "bar_set"),
    "limit_state": Method(
        limit_state, ("condition", "kN", "kN·m", "kN·m", "mm", "mm", "concrete_body", "bar_set"), "solution"
    ),
    "cracking_state": Method(
        limit_state,
        ("condition", "kN", "kN·m", "kN·m", "mm", "mm", "concrete_body", "bar_set", "concrete_body", "kN"),
        "solution",
        optional=1,
    ),
    "stretched_side_x": Method(partial(first_crack.stretched_side, 0), ("solution",), ""),
    "stretched_side_y": Method(partial(first_crack.stretched_side, 1), ("solution",), ""),
    "stretched_depth": Method(first_crack.stretched_depth, ("solution", "outline"), "mm"),
    "load_factor": _output("factor", ""),
    "axial_strain": _output("strain", ""),
    "curvature_in_plane": _output("curvature", "1/mm"),
    "curvature_across": _output("curvature_z", "1/mm"),
    "inner_N": _output("N", "kN"),
    "inner_M": _output("M", "kN·m"),
    "inner_Mz": _output("Mz", "kN·m"),
    "crushed_fibre_x": _output("fibre_x", "mm"),
    "crushed_fibre_y": _output("fibre_y", "mm"),
    "least_compressed_strain": _output("least", ""),
    "critical_bar_strain": _output("bar", ""),
    "critical_bar_limit": _output("bar_limit", ""),
}
METHODS |= {
    method.__name__: Method(
        cracking.of_columns(method, len(parameter_units)), (*cracking.SECTION_UNITS, *parameter_units, "mm"), unit, 1
    )
    for method, parameter_units, unit in (
        (cracking.compressed_depth, ("N·mm", "N", "mm"), "mm"),
        (cracking.cracked_stress, ("N·mm", "N", "mm"), "MPa"),
        (cracking.plastic_modulus, ("", "", "mm2", "mm"), "mm3"),
        (cracking.stress_gradient, ("N·mm", "N", "mm", "MPa", "N"), "MPa/mm"),
        (cracking.transformed_centroid, ("mm",), "mm"),
        (cracking.transformed_inertia, ("mm",), "mm4"),
    )
}
