"""Designs and shortcuts that the tests share."""

import os
import subprocess
import sys
from pathlib import Path

import yaml
from click.testing import CliRunner

import svod
from svod.cli.main import cli

ROOT = Path(__file__).parent.parent
STARTER = ROOT / "examples" / "starter.en.yaml"
COURSE = ROOT / "examples" / "course-building.yaml"
WORST_FIRST = ["fail", "out_of_scope", "no_data", "pass"]

MATERIALS = {"concrete": "B25", "steel": "A500", "exposure": "indoor"}
BEAM = {"type": "beam", "b": 300, "h": 600, "cover": 35, "bottom": "3d20", "top": "2d14", "stirrups": "2d8@200 A240"}
COLUMN = {"type": "column", "b": 400, "h": 400, "l0": 3000, "cover": 40, "bars": "8d20", "stirrups": "2d8@200 A240"}
SLAB = {"type": "slab", "h": 200, "cover": 25, "stirrups": "none"} | dict.fromkeys(
    ["bottom_x", "bottom_y", "top_x", "top_y"], "d12@200"
)


def design(*members, **header):
    """Members get ids m1, m2…; a field set to None is left out."""
    listed = [
        {key: value for key, value in {"id": f"m{number}", **member}.items() if value is not None}
        for number, member in enumerate(members, 1)
    ]
    return {"format": 1, "codes": ["sp63-2012"], "defaults": MATERIALS, "members": listed, **header}


def results(member, clause=None, **options):
    found = svod.check(design(member), **options).results
    return [result for result in found if clause in (None, result.clause)]


def worst(found):
    return next((status for status in WORST_FIRST if any(result.status == status for result in found)), None)


def save(path, data):
    path.parent.mkdir(parents=True, exist_ok=True)
    text = data if isinstance(data, str) else yaml.safe_dump(data, allow_unicode=True, sort_keys=False)
    path.write_text(text, encoding="utf-8")
    return path


def run(*arguments):
    return CliRunner().invoke(cli, [str(argument) for argument in arguments], catch_exceptions=False)


def run_process(*arguments, python=("-m", "svod"), **environment):
    env = os.environ | {"PYTHONPATH": str(ROOT / "engine")} | environment
    return subprocess.run([sys.executable, *python, *map(str, arguments)], capture_output=True, env=env, check=False)
