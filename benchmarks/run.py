"""Measures speed and memory as ratios within one run, and prints a Markdown table. Linux only.

python benchmarks/run.py [--openfisca PYTHON] [start rules building solver loads]
"""

import argparse
import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import numpy as np

import columns
import designs
from svod.base.loading import load_base
from svod.evaluate.evaluator import Evaluator
from svod.evaluate.verdicts import judge
from svod.mechanics import diagrams, layout, outlines
from svod.mechanics.limit_state import limit_state
from svod.mechanics.records import join, with_material
from svod.report.auditing import prepare

HERE = Path(__file__).parent
Line = tuple[str, str]


@dataclass(frozen=True)
class Cost:
    seconds: float
    cpu: float
    gigabytes: float


def process(*arguments: object, repeats: int = 1) -> Cost:
    """The quickest of some runs of Python."""
    costs = []
    for _ in range(repeats):
        start = time.perf_counter()
        child = subprocess.Popen([sys.executable, *map(str, arguments)], stdout=subprocess.DEVNULL)
        _, status, usage = os.wait4(child.pid, 0)
        if os.waitstatus_to_exitcode(status) not in (0, 1, 3):
            raise SystemExit(f"failed: {arguments}")
        costs.append(Cost(time.perf_counter() - start, usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1e6))
    return min(costs, key=lambda cost: cost.seconds)


def check(*arguments: object, repeats: int = 1) -> Cost:
    return process("-m", "svod", "check", *arguments, repeats=repeats)


class Benchmarks:
    def __init__(self, folder: Path, openfisca: str | None) -> None:
        self.folder, self.openfisca = folder, openfisca
        os.environ["SVOD_CACHE"] = str(folder / "cache")
        os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
        one = folder / "one.yaml"
        one.write_text(
            "members: [{id: B-1, type: beam, b: 300, h: 600, cover: 35, bottom: 3d20, top: 2d14, stirrups: 2d8@200,"
            " concrete: B25, steel: A500, exposure: indoor}]"
        )
        self.cold, self.warm = check(one), check(one, repeats=5)

    def start(self) -> Iterator[Line]:
        bare = process("-c", "import numpy, yaml", repeats=5).seconds
        yield "One member, cache warm", f"{self.warm.seconds / bare:.1f} × the imports ({self.warm.seconds:.2f} s)"
        yield "The first run, cache cold", f"{self.cold.cpu:.1f} s of CPU"

    def rules(self) -> Iterator[Line]:
        data = columns.inputs()
        members = [
            {"id": number, "type": "column", "b": b, "h": h, "cover": cover, "l0": l0, "concrete": f"B{grade:g}"}
            | {"stirrups": f"{legs:g}d{d:g}@{step:g}", "exposure": columns.EXPOSURES[int(exposure)]}
            for number, (b, h, cover, l0, grade, legs, d, step, exposure) in enumerate(zip(*data.values(), strict=True))
        ]
        _, read = prepare({"members": members}, load_base([HERE / "ten-rules"]), ["ten-rules"])
        checks = read.program.checks
        for rule in checks:
            np.testing.assert_array_equal(judge(rule, read).status, columns.by_numpy(data)[rule.rule.name][0])
        quantities = {quantity for rule in checks for quantity in rule.rule.clause.quantities}

        def by_svod() -> object:
            evaluator: Evaluator = read.forgetting(quantities)
            return [judge(rule, evaluator) for rule in checks]

        seconds = columns.best(by_svod)
        yield "Ten rules on 100,000 members", f"{seconds / columns.best(lambda: columns.by_numpy(data)):.1f} × NumPy"
        if self.openfisca:
            # A fresh process returns each freed column to the system, which would double the peer's time.
            heap = dict.fromkeys(("MALLOC_TRIM_THRESHOLD_", "MALLOC_MMAP_THRESHOLD_"), "300000000")
            peer = float(subprocess.check_output([self.openfisca, HERE / "columns.py"], env=os.environ | heap))
            yield "The same beside OpenFisca-Core", f"{seconds / peer:.1f} × its time"

    def building(self) -> Iterator[Line]:
        cost = check(designs.write_members(self.folder / "building.csv", 100_000), "--only", "detailing")
        ratio = cost.seconds / self.warm.seconds
        yield "Detailing of 100,000 members from CSV", f"{ratio:.0f} × one member ({cost.seconds:.1f} s)"

    def solver(self) -> Iterator[Line]:
        import shapely
        from structuralcodes.geometry import SurfaceGeometry, add_reinforcement
        from structuralcodes.materials.basic import GenericMaterial
        from structuralcodes.materials.constitutive_laws import BilinearCompression, ElasticPlastic
        from structuralcodes.sections import BeamSection

        concrete = GenericMaterial(2400, BilinearCompression(14.5, 0.0015, 0.0035))
        geometry = SurfaceGeometry(shapely.box(-200, -200, 200, 200), concrete, concrete=True)
        for place in [(x, y) for x in (-150, 150) for y in (-150, 150)]:
            steel = GenericMaterial(7850, ElasticPlastic(2e5, 350, eps_su=0.025))
            geometry = add_reinforcement(geometry, place, 25, steel)
        calculator, draw = BeamSection(geometry, integrator="marin").section_calculator, np.random.default_rng(1)
        cases = list(zip(draw.uniform(0, 2 * np.pi, 100), draw.uniform(-4e5, 1.4e6, 100), strict=True))
        start = time.perf_counter()
        theirs = [calculator.calculate_bending_strength(theta=theta, n=-n) for theta, n in cases]
        their_time = (time.perf_counter() - start) / len(cases)

        shares = draw.uniform(0.2, 1, 100 * len(cases))
        loads = np.tile([[-state.n, -state.m_y, state.m_z] for state in theirs], (100, 1)).T * shares
        one, bar = np.ones(len(shares)), np.pi * 25**2 / 4
        law = diagrams.concrete_diagram(*(value * one for value in (0.0015, 14.5, 0.0015, 14.5, 0.002, 0.0035)))
        rows = [layout.bars_across(2 * one, 2 * bar * one, bar * one, y * one, 300 * one) for y in (-150, 150)]
        steel_law = diagrams.steel_diagram(*(value * one for value in (2e5, 350, 350, 1, 1, 0, 0.025)))
        section = with_material(outlines.rectangle(400 * one, 400 * one), law)
        bars = diagrams.steel_bars(join(*rows), steel_law, 0 * one)
        start = time.perf_counter()
        factors = limit_state(*loads, 0 * one, 0 * one, section, bars)["factor"]
        ratio, error = their_time * len(shares) / (time.perf_counter() - start), np.abs(factors * shares - 1).max()
        yield "Failure loads of a 400 × 400 column", f"{ratio:.0f} × as fast as structuralcodes, within {error:.2%}"

    def loads(self) -> Iterator[Line]:
        few, many = (check(designs.write_frame(self.folder, 10_000, rows), "--only", "strength") for rows in (10, 100))
        growth = f"{many.seconds / few.seconds:.1f} × the time of a tenth of the rows ({many.seconds:.0f} s)"
        yield "1,000,000 load rows on 10,000 members", f"{many.gigabytes:.2f} GB; {growth}"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", default=["start", "rules", "building", "solver", "loads"])
    parser.add_argument("--openfisca", metavar="PYTHON", help="an interpreter that has openfisca-core")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        benchmarks = Benchmarks(Path(folder), options.openfisca)
        print("| Work | Measured |\n|---|---|")
        for part in options.parts:
            for work, measured in getattr(benchmarks, part)():
                print(f"| {work} | {measured} |", flush=True)


if __name__ == "__main__":
    main()
