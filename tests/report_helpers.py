"""One design that has something of everything a document shows."""

from dataclasses import replace
from functools import cache

from helpers import BEAM, COLUMN, SLAB, design
from svod.base.loading import load_base
from svod.report.auditing import audit, prepare
from svod.report.dossier import Dossier

HOSTILE = '=1+1 <script>alert(1)</script> [bold] & "x"'
MARKUP = "<r><t>x</t></r>"
WALL = {"type": "wall", "h": 300, "l0": 3000, "cover": 40, "vertical": "d16@200", "horizontal": "d12@200"}
HEAT = {"composition": 11, "t_inside": 600, "t_outside": 20, "wind": 1, "linings": [{"thickness": 120, "material": 1}]}
MEMBERS = [
    # Its cover of 19.92 mm against 20 is used 1.004 times.
    SLAB | {"id": HOSTILE, "cover": 19.92},
    BEAM | {"id": "B-1", "stirrups": "2d8@150 A240", "loads": [{"name": HOSTILE + "\x07", "M": 225}]},
    BEAM | {"id": "B-2", "stirrups": "2d8@150 A240", "loads": [{"name": HOSTILE + "\x07", "M": 225}]},
    COLUMN | {"id": "C-1", "loads": [{"N": 900, "M": 60}]},
    WALL | HEAT | {"id": "W-1"},
    {"id": MARKUP, "type": "beam"},
]


@cache
def found():
    accepted = [{"member": HOSTILE, "clause": "10.3.2", "reason": "plastered " + HOSTILE, "reference": "letter 14"}]
    data = design(*MEMBERS, project=HOSTILE, accepted=accepted, codes=["sp63-2012", "sp27-2011"])
    return audit(*prepare(data, load_base(), ()))


@cache
def dossier(lang="en"):
    return Dossier(found(), lang)


def fresh(**changes):
    return Dossier(replace(found(), **changes), "en")
