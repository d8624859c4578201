"""The seeded designs that are timed."""

import csv
import random
from pathlib import Path

import numpy as np

_FIELDS = "id type b h l0 cover bottom top bars stirrups bottom_x bottom_y top_x top_y vertical horizontal"
_MATERIALS = {"concrete": "B25", "steel": "A500", "exposure": "indoor"}


def _member(number: int, kinds: tuple[str, ...], pick: random.Random) -> dict[str, object]:
    kind = kinds[number % len(kinds)]
    member: dict[str, object] = {"id": f"m{number}", "type": kind, "cover": pick.randrange(25, 50, 5)}
    if kind == "beam":
        member |= {"b": pick.randrange(250, 500, 50), "h": pick.randrange(400, 900, 10)}
        member |= {face: f"{pick.randint(2, 4)}d{pick.choice([16, 20, 25])}" for face in ("bottom", "top")}
    elif kind == "column":
        member |= {"b": pick.randrange(400, 650, 50), "h": pick.randrange(400, 650, 50)}
        member["bars"] = f"{pick.choice([4, 8, 12])}d{pick.choice([20, 25, 28])}"
    else:
        layers = ("vertical", "horizontal") if kind == "wall" else ("bottom_x", "bottom_y", "top_x", "top_y")
        member |= {layer: f"d{pick.choice([10, 12, 16])}@{pick.choice([150, 200, 300])}" for layer in layers}
        member["h"] = pick.randrange(180, 300, 10)
    if kind in ("beam", "column"):
        member["stirrups"] = f"{pick.choice([2, 4])}d8@{pick.choice([100, 150, 200])} A240"
    if kind in ("column", "wall"):
        member["l0"] = pick.randrange(2500, 5000, 50)
    return member | _MATERIALS


def write_members(path: Path, count: int, kinds: tuple[str, ...] = ("beam", "column", "slab", "wall")) -> Path:
    pick = random.Random(1)
    with path.open("w", newline="", encoding="utf-8") as stream:
        writer = csv.DictWriter(stream, [*_FIELDS.split(), *_MATERIALS])
        writer.writeheader()
        writer.writerows(_member(number, kinds, pick) for number in range(count))
    return path


def write_frame(folder: Path, members: int, rows_each: int) -> Path:
    """Beams under M and Q, and columns under N, Q and both moments, which the deformation model decides."""
    write_members(folder / "frame-members.csv", members, ("beam", "column"))
    owner = np.repeat(np.arange(members), rows_each)
    draw, is_column = np.random.default_rng(2), owner % 2
    n, m, mz, q = (draw.uniform(*ends, len(owner)) for ends in ((200, 2500), (-120, 120), (-50, 50), (-80, 80)))
    forces = folder / f"forces-{rows_each}.csv"
    table = np.column_stack([owner, n * is_column, m, mz * is_column, q])
    np.savetxt(forces, table, "m%d,%.1f,%.1f,%.1f,%.1f", header="member,N,M,Mz,Q", comments="")
    design = folder / f"frame-{rows_each}.yaml"
    design.write_text(f"tables: [frame-members.csv]\nforces: [{{file: {forces.name}, state: uls}}]\n", encoding="utf-8")
    return design
