"""The factor by which a section's forces can grow until a strain reaches its limit, for many sections at once.

The search follows the displacement along the load, not the load, so it never asks for a state that does not exist:
an overloaded section simply gets a factor under 1. At a given displacement, equilibrium is the least of a convex
energy, which damped Newton steps find. The displacement is then moved until the limit is met. The answer is always a
state in equilibrium and within the limits; where none is found in time, it is NaN.
"""

from dataclasses import dataclass, fields

import numpy as np
from numpy.typing import NDArray

from svod.mechanics.records import Floats, Indices, Records
from svod.mechanics.section_forces import Response, Sections

Flags = NDArray[np.bool_]

MOST_STEPS = 400
OUTPUTS = (
    "factor", "strain", "curvature", "curvature_z", "N", "M", "Mz", "fibre_x", "fibre_y", "least", "bar", "bar_limit",
)  # fmt: skip

# Edges and bars in a batch: few enough to stay in the processor's cache.
_BATCH_ITEMS = 24_000
_BALANCE = 1e-8
_NEAR_LIMIT = 2e-6
# Reported for a section that carries nothing, so that its utilisation is a number.
_LEAST_FACTOR = 1e-6


def limit_state(
    n: Floats, m: Floats, mz: Floats, x: Floats, y: Floats, concrete: Records, steel: Records,
    tension: Records | None = None, held: Floats | None = None,
) -> Records:  # fmt: skip
    """The forces act at (x, y). Positive ones compress the section, and its sides of greater y and greater x.

    `tension` is the concrete with its diagram in tension. With it may come `held`, an axial force that does not grow.
    """
    tension = tension or Records(np.zeros(len(n), np.intp), {})
    held = np.zeros_like(n) if held is None else held
    found = np.full((len(OUTPUTS), len(n)), np.nan)
    load = np.stack([n, mz, m])
    # Sections of a batch are padded to the most bars among them.
    kinds = ((tension.counts << 24) + concrete.counts) * 64 + np.ceil(2 * np.log2(steel.counts + 1)).astype(np.intp)
    for kind in np.unique(kinds):
        alike = np.flatnonzero(kinds == kind)
        items = int((concrete.counts + steel.counts)[alike].sum())
        for rows in np.array_split(alike, min(len(alike), items // _BATCH_ITEMS + 1)):
            sections = Sections.of(
                concrete.take(rows), steel.take(rows), x[rows], y[rows], tension.take(rows), held[rows]
            )
            with np.errstate(all="ignore"):
                found[:, rows] = _solve(sections, load[:, rows])
    return Records.single(**dict(zip(OUTPUTS, found, strict=True)))


def _solve(sections: Sections, load: Floats) -> Floats:
    """Strains come out with elongation positive."""
    levers = np.vstack([np.ones(load.shape[1]), sections.size])
    magnitude = np.linalg.norm(load / levers, axis=0)
    direction = load / levers / magnitude
    plane = _search(sections, direction)
    forces, strains = sections.respond(plane).forces, sections.concrete_strains(plane)
    factor = np.maximum((forces * direction).sum(axis=0) / magnitude, _LEAST_FACTOR)
    (n, mz, m), (strain, across, curvature) = forces * levers, plane / levers
    bar, limit = np.zeros_like(n), np.ones_like(n)
    if sections.bars:
        stretch, limits = -sections.bar_strains(plane), sections.bars["limit"]
        worst = np.where(np.isfinite(limits), stretch / limits, -np.inf).argmax(axis=0), np.arange(len(n))
        bar, limit = stretch[worst], limits[worst]
    crushed = strains.argmax(axis=0), np.arange(len(n))
    fibre = sections.size * [sections.edges["x1"][crushed], sections.edges["y1"][crushed]]
    outputs = [factor, -strain, curvature, across, n + sections.held, m, mz, *fibre, -strains.min(axis=0), bar, limit]
    return np.where(np.isfinite(plane).all(axis=0), outputs, np.nan)


@dataclass
class _Search:
    """Where the search stands for each section that is still in it."""

    rows: Indices
    # The load's direction, then two at right angles to it.
    axes: Floats
    squash_load: Floats
    # The next plane to try is base + step. The base's energy is infinite at a new displacement.
    base: Floats
    step: Floats
    energy: Floats
    descent: Floats
    # The latest equilibrium; the latest one within the limits; the least displacement beyond them.
    last: Floats
    last_share: Floats
    safe: Floats
    beyond: Floats
    rounds: Floats

    def take(self, kept: Indices) -> "_Search":
        return _Search(*(getattr(self, field.name)[..., kept] for field in fields(self)))

    def along(self, vector: Floats) -> Floats:
        return _dot(self.axes[0], vector)


def _dot(a: Floats, b: Floats) -> Floats:
    product: Floats = a[0] * b[0] + a[1] * b[1] + a[2] * b[2]
    return product


def _start(sections: Sections, direction: Floats) -> _Search:
    count = direction.shape[1]
    second = np.cross(direction, np.eye(3)[np.abs(direction).argmin(axis=0)].T, axis=0)
    second /= np.linalg.norm(second, axis=0)
    axes = np.stack([direction, second, np.cross(direction, second, axis=0)])
    base = direction * sections.first_limit() / 2
    vector, number = np.zeros((3, count)), np.zeros(count)
    return _Search(
        np.arange(count), axes, sections.squash_load(), base, step=vector, energy=number + np.inf, descent=number,
        last=vector, last_share=number, safe=vector, beyond=number + np.inf, rounds=number,
    )  # fmt: skip


def _search(sections: Sections, direction: Floats) -> Floats:
    search, found = _start(sections, direction), np.full(direction.shape, np.nan)
    going = np.ones(direction.shape[1], dtype=bool)
    for _ in range(MOST_STEPS):
        plane = search.base + search.step
        response = sections.respond(plane)
        balanced = _descend(search, plane, response)
        done = going & _move_on(search, plane, balanced, sections.share_of_limit(plane))
        found[:, search.rows[done]] = search.safe[:, done]
        going &= ~done & np.isfinite(response.energy)
        if not going.any():
            break
        if going.mean() < 0.7:
            kept = np.flatnonzero(going)
            search, sections, going = search.take(kept), sections.take(kept), going[kept]
    return found


def _descend(search: _Search, plane: Floats, response: Response) -> Flags:
    """Takes the next step towards equilibrium, or a shorter one if the last overshot. Says where it is reached."""
    _, one, other = search.axes
    forces, reach = response.forces, np.abs(plane).sum(axis=0)
    r1, r2 = _dot(one, forces), _dot(other, forces)
    balanced: Flags = np.hypot(r1, r2) <= _BALANCE * (np.abs(search.along(forces)) + search.squash_load / 100)

    # Cracked concrete and yielded bars have no stiffness, so a little is added.
    by_one, by_other = _dot(response.stiffness, one), _dot(response.stiffness, other)
    k11, k12, k22 = _dot(one, by_one), _dot(other, by_one), _dot(other, by_other)
    damping = np.hypot(r1, r2) / reach / 4 + 1e-12 * (k11 + k22) + 1e-30
    # A descending diagram may leave a negative stiffness, and a step would then climb.
    damping += np.maximum(np.hypot(k11 - k22, 2 * k12) - k11 - k22, 0)
    k11, k22 = k11 + damping, k22 + damping
    newton = (one * (k12 * r2 - k22 * r1) + other * (k12 * r1 - k11 * r2)) / (k11 * k22 - k12**2)

    slope = _dot(forces, search.step)
    accepted = (slope <= 0) | (response.energy <= search.energy + 1e-13 * np.abs(search.energy) + search.descent / 100)
    shorter = np.clip(search.descent / (search.descent - slope), 0.1, 0.6)
    search.base = np.where(accepted, plane, search.base)
    search.step = np.where(accepted, newton, shorter * search.step)
    search.energy = np.where(accepted, response.energy, search.energy)
    search.descent = np.where(accepted, _dot(forces, newton), shorter * search.descent)
    return balanced


def _move_on(search: _Search, plane: Floats, balanced: Flags, share: Floats) -> Flags:
    """From each equilibrium, picks the next displacement by the secant rule or by halving. Says where it has ended."""
    within = share <= 1
    here, before = search.along(plane), search.along(search.last)
    search.safe = np.where(balanced & within, plane, search.safe)
    search.beyond = np.where(balanced & ~within, here, search.beyond)
    low, high = search.along(search.safe), search.beyond
    done: Flags = balanced & ((within & (share >= 1 - _NEAR_LIMIT)) | (low >= high * (1 - _NEAR_LIMIT)))

    aim = here + (1 - _NEAR_LIMIT / 2 - share) * (here - before) / (share - search.last_share)
    trusted = (low < aim) & (aim < high) & ((search.rounds < 8) | (search.rounds % 2 == 0))
    aim = np.minimum(np.where(trusted, aim, (low + high) / 2), 4 * here)
    guess = plane + (plane - search.last) * (aim - here) / (here - before)
    # Two equilibria close together say little about one far from both.
    guess = np.where(np.abs(aim - here) < 10 * np.abs(here - before), guess, plane * aim / here)

    search.base = np.where(balanced, guess, search.base)
    search.step = np.where(balanced, 0, search.step)
    search.energy = np.where(balanced, np.inf, search.energy)
    search.last = np.where(balanced, plane, search.last)
    search.last_share = np.where(balanced, share, search.last_share)
    search.rounds = search.rounds + balanced
    return done
