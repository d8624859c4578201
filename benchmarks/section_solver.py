"""Processor time of the deformation model for one load case, on seeded random rectangles."""

import sys
import time
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parent.parent / "tests"))

import numpy as np

from random_sections import rectangles
from svod.mechanics.limit_state import limit_state

CASES = 50_000

for name, three_line in (("two-line", False), ("three-line", True)):
    arguments = rectangles(CASES, seed=1, three_line=three_line)
    started = time.process_time()
    unsolved = np.isnan(limit_state(*arguments)["factor"]).sum()
    print(f"{name}: {(time.process_time() - started) / CASES * 1e6:.0f} µs a case, {unsolved} of {CASES} unsolved")
