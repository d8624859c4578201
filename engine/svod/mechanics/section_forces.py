"""The forces, stiffness and energy of many sections, each under a plane of strain.

Shortening is positive. A plane is (ε₀, κx, κy) and strains the point (x, y) by ε₀ + κx·x + κy·y; its forces are the
integrals of σ·(1, x, y). Concrete is integrated exactly along its edges. Arrays have the sections on their last axis.
"""

from dataclasses import dataclass
from itertools import product

import numpy as np

from svod.mechanics.records import Floats, Indices, Records

_GAUSS = (0.5 - 0.5 / np.sqrt(3), 0.5 + 0.5 / np.sqrt(3))
# A section that opens this far carries nothing, whatever its limits.
_TORN = 1.0


@dataclass(frozen=True)
class Response:
    forces: Floats
    stiffness: Floats
    energy: Floats

    def __add__(self, other: "Response") -> "Response":
        return Response(self.forces + other.forces, self.stiffness + other.stiffness, self.energy + other.energy)


def _at_vertices(edges: dict[str, Floats], plane: Floats) -> Floats:
    strains: Floats = plane[0] + plane[1] * edges["x1"] + plane[2] * edges["y1"]
    return strains


def _concrete_share(edges: dict[str, Floats], strains: Floats) -> Floats:
    least, most = strains.min(axis=0), strains.max(axis=0)
    limits = edges["bent"] - (edges["bent"] - edges["even"]) * np.where(least > 0, least / most, 0)
    share: Floats = (strains / limits).max(axis=0)
    return share


@dataclass(frozen=True)
class Sections:
    """Coordinates are measured from the point that the forces act at, in units of `size`; areas are real."""

    edges: dict[str, Floats]
    bars: dict[str, Floats]
    size: Floats
    # The edges again, with the diagram in tension; empty if concrete takes none.
    stretched: dict[str, Floats]
    # A compressive force that is there all along. Responses are what is left beyond it.
    held: Floats

    @classmethod
    def of(cls, concrete: Records, steel: Records, x: Floats, y: Floats, tension: Records, held: Floats) -> "Sections":
        """Every section must have as many edges as the others."""
        edges = {name: concrete.padded(name) for name in concrete.columns}
        bars, stretched = (
            {name: part.padded(name) for name in part.columns if part.counts.any()} for part in (steel, tension)
        )
        size = np.stack([np.ptp(edges["x1"], axis=0), np.ptp(edges["y1"], axis=0)]) / 2
        for axis, origin, unit in zip("xy", (x, y), size, strict=True):
            for part, name in (*product((edges, stretched), (f"{axis}1", f"{axis}2")), (bars, axis)):
                if part:
                    part[name] = (part[name] - origin) / unit
        if bars:
            bars["limit"] = np.where(bars["area"] > 0, bars["limit"], np.inf)
        return cls(edges, bars, size, stretched, held)

    def take(self, rows: Indices) -> "Sections":
        parts = self.edges, self.bars, self.stretched
        edges, bars, stretched = ({name: grid[:, rows] for name, grid in part.items()} for part in parts)
        return Sections(edges, bars, self.size[:, rows], stretched, self.held[rows])

    def first_limit(self) -> Floats:
        """The smaller of the concrete's limit strains: the scale of a strain."""
        limits: Floats = (self.stretched or self.edges)["bent"][0]
        return limits

    def squash_load(self) -> Floats:
        """Of the concrete alone: the scale against which a force is small."""
        edges = self.edges
        swept = edges["x1"] * edges["y2"] - edges["x2"] * edges["y1"]
        load: Floats = (swept * edges["strength"]).sum(axis=0) / 2 * self.size.prod(axis=0)
        return load

    def respond(self, plane: Floats) -> Response:
        response = self._concrete(self.edges, plane)
        if self.bars:
            response += self._steel(plane)
        if self.stretched:
            mirrored = self._concrete(self.stretched, -plane)
            forces = -mirrored.forces - np.outer([1, 0, 0], self.held)
            response += Response(forces, mirrored.stiffness, mirrored.energy - self.held * plane[0])
        return response

    def concrete_strains(self, plane: Floats) -> Floats:
        return _at_vertices(self.edges, plane)

    def bar_strains(self, plane: Floats) -> Floats:
        bars = self.bars
        strains: Floats = plane[0] + plane[1] * bars["x"] + plane[2] * bars["y"] - bars["prestrain"]
        return strains

    def share_of_limit(self, plane: Floats) -> Floats:
        """The greatest ratio of a strain to its limit."""
        strains = self.concrete_strains(plane)
        share: Floats = np.maximum(_concrete_share(self.edges, strains), -strains.min(axis=0) / _TORN)
        if self.stretched:
            share = np.maximum(share, _concrete_share(self.stretched, _at_vertices(self.stretched, -plane)))
        if self.bars:
            share = np.maximum(share, (-self.bar_strains(plane) / self.bars["limit"]).max(axis=0))
        return share

    def _concrete(self, edges: dict[str, Floats], plane: Floats) -> Response:
        """The diagram is a sum of ramps. Each needs the area moments of the part strained beyond its foot."""
        slope = np.hypot(plane[1], plane[2])
        cos, sin = np.where(slope > 0, plane[1] / slope, 1), np.where(slope > 0, plane[2] / slope, 0)
        # Along u the strain grows; along v it is constant, so the line that cuts a part off adds nothing.
        u, v = cos * edges["x1"] + sin * edges["y1"], cos * edges["y1"] - sin * edges["x1"]
        du, dv = cos * edges["x2"] + sin * edges["y2"] - u, cos * edges["y2"] - sin * edges["x2"] - v
        strain, growth = plane[0] + slope * u, slope * du
        growth[np.abs(growth) < 1e-30] = 1e-30
        rising = growth > 0
        ramps = [(np.zeros(1), edges["first"]), (edges["knee"], edges["second"] - edges["first"])]
        if edges["second"].any():
            ramps.append((edges["peak"], -edges["second"]))
        sums = np.zeros((10, *u.shape))
        for foot, modulus in ramps:
            cut = np.clip((foot - strain) / growth, 0, 1)
            start, length = np.where(rising, cut, 0), np.where(rising, 1 - cut, cut)
            for point in _GAUSS:
                place = start + point * length
                pu, pv = u + place * du, v + place * dv
                beyond = strain + place * growth - foot
                whole = modulus * length * pv
                by_u, by_v = whole * pu, whole * pv
                force = whole * beyond
                terms = (whole, by_u, by_v, by_u * pu, by_v * pu, by_v * pv, force, force * pu, force * pv)
                for total, term in zip(sums, (*terms, force * beyond), strict=True):
                    total += term
        # Green's theorem: v^n over the area is −v^(n+1)/(n+1) round its edge.
        divisors = np.array([1, 1, 2, 1, 2, 3, 1, 1, 2, 2])[:, None]
        k, ku, kv, kuu, kuv, kvv, n, nu, nv, energy = (sums * du).sum(axis=1) / divisors * -self.size.prod(axis=0) / 2
        kx, ky = cos * ku - sin * kv, sin * ku + cos * kv
        kxx = cos * cos * kuu - 2 * cos * sin * kuv + sin * sin * kvv
        kxy, kyy = cos * sin * (kuu - kvv) + (cos * cos - sin * sin) * kuv, kuu + kvv - kxx
        forces = np.array([n, cos * nu - sin * nv, sin * nu + cos * nv])
        return Response(forces, np.array([[k, kx, ky], [kx, kxx, kxy], [ky, kxy, kyy]]), energy)

    def _steel(self, plane: Floats) -> Response:
        bars, strain = self.bars, self.bar_strains(plane)
        elastic = np.clip(strain, -bars["tension_knee"], bars["compression_knee"])
        stress, tangent = bars["modulus"] * elastic, bars["modulus"] * (elastic == strain)
        energy = stress * (strain - elastic / 2)
        for side, sign in (("tension", -1), ("compression", 1)):
            if bars[f"{side}_slope"].any():
                beyond = sign * strain - bars[f"{side}_knee"]
                hardening = np.clip(beyond, 0, bars[f"{side}_run"])
                gain = bars[f"{side}_slope"] * hardening
                stress, energy = stress + sign * gain, energy + gain * (beyond - hardening / 2)
                tangent = tangent + bars[f"{side}_slope"] * (hardening == beyond)
        x, y, force, k = bars["x"], bars["y"], stress * bars["area"], tangent * bars["area"]
        by_x, by_y = k * x, k * y
        k, kx, ky, kxx, kxy, kyy = (term.sum(axis=0) for term in (k, by_x, by_y, by_x * x, by_x * y, by_y * y))
        return Response(
            np.array([term.sum(axis=0) for term in (force, force * x, force * y)]),
            np.array([[k, kx, ky], [kx, kxx, kxy], [ky, kxy, kyy]]),
            (energy * bars["area"]).sum(axis=0),
        )
