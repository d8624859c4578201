"""The cache, and the package away from the checkout."""

import subprocess
import sys
import zipfile

from helpers import ROOT, STARTER, run_process, save

IMPORTS = "import sys, svod; print(svod.check(sys.argv[1]).verdict, 'sympy' in sys.modules, 'lark' in sys.modules)"


def verdict_and_imports(cache):
    return run_process(STARTER, python=("-c", IMPORTS), SVOD_CACHE=str(cache)).stdout.decode().split()


def test_a_warm_run_imports_no_sympy_and_a_damaged_cache_only_costs_time(tmp_path):
    assert verdict_and_imports(tmp_path) == ["compliant", "True", "True"]
    assert verdict_and_imports(tmp_path) == ["compliant", "False", "False"]
    (entry,) = tmp_path.iterdir()
    entry.write_bytes(entry.read_bytes().replace(b"constant(0.001)", b"constant(0.009)"))
    assert verdict_and_imports(tmp_path) == ["compliant", "True", "True"]


def test_an_unwritable_cache_only_costs_time(tmp_path):
    assert verdict_and_imports(save(tmp_path / "file", "") / "cache")[0] == "compliant"


def test_the_wheel_works_outside_the_checkout(tmp_path):
    subprocess.run(
        [sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", tmp_path],
        cwd=ROOT,
        check=True,
        capture_output=True,
    )
    (wheel,) = tmp_path.glob("*.whl")
    with zipfile.ZipFile(wheel) as archive:
        archive.extractall(tmp_path / "site")
    installed = {"PYTHONPATH": str(tmp_path / "site")}
    where = run_process(python=("-c", "import svod.resources as r; print(r.shipped('clauses'))"), **installed)
    assert where.stdout.decode().startswith(str((tmp_path / "site").resolve()))
    assert run_process("init", tmp_path / "d.yaml", **installed).returncode == 0
    checked = run_process("check", tmp_path / "d.yaml", **installed)
    assert (checked.returncode, b"To check by hand" in checked.stdout) == (0, True)
    assert b"manual/first-check.html" in run_process("search", "first check", **installed).stdout
