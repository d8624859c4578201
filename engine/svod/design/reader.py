"""A design file, a workbook, or the same as Python data, to a design."""

import hashlib
import json
from collections.abc import Mapping
from pathlib import Path

from svod.base.model import Base
from svod.design.accepted import read_accepted
from svod.design.header import FIELDS_EXPECTED, SIGNS, START, Header
from svod.design.members import MemberReader
from svod.design.model import Design, ReadProgress
from svod.design.roster import Roster
from svod.design.schema import Schema, schema_of
from svod.files.problems import InputError, Place, Problem
from svod.files.storage import decode, read_bytes
from svod.files.yaml_tree import Pairs, Scalar, Tree, from_python, parse_yaml
from svod.language.text import Text

TABLE_SUFFIXES = (".xlsx", ".xlsm", ".xls", ".ods", ".csv", ".tsv")


def read_design(source: Path | Mapping[str, object], base: Base, progress: ReadProgress | None = None) -> Design:
    """Raises when nothing can be read; otherwise the faults are in the design's `problems`."""
    design, schema = Design(str(source) if isinstance(source, Path) else ""), schema_of(base)
    if not isinstance(source, Path):
        tree = from_python(source, design.problems)
        design.digest = _digest_of(source)
    elif source.suffix.lower() in TABLE_SUFFIXES:
        from svod.tables.gathering import Gathering

        Gathering(Roster(design), schema, progress).read_as_design(source)
        return design
    else:
        content = read_bytes(source)
        design.digest = hashlib.sha256(content).hexdigest()
        tree = parse_yaml(decode(content, design.file, design.warnings), design.file, design.problems)
    return fill_design(design, tree, schema, progress)


def _digest_of(data: Mapping[str, object]) -> str:
    """Of the data as JSON. Where JSON cannot hold a key or a number, of its tree."""
    try:
        content = json.dumps(data, default=lambda one: dict(one) if isinstance(one, Mapping) else str(one)).encode()
    except (TypeError, ValueError):
        content = repr(from_python(data, [])).encode(errors="backslashreplace")
    return hashlib.sha256(content).hexdigest()


def fill_design(design: Design, tree: Tree, schema: Schema, progress: ReadProgress | None = None) -> Design:
    if not isinstance(tree, Pairs):
        message = Text(
            'this is not a design: it needs a list of "members"', "это не файл проекта: нужен список «members»"
        )
        raise InputError([Problem(Place(design.file), message, START)])
    header, roster = Header(tree, design.problems), Roster(design)
    header.check_format()
    header.check_keys()
    design.project = header.text("project")
    design.codes, design.codes_place = header.codes(), tree.keys.get("codes", Place(design.file))
    design.accepted = read_accepted(tree.values.get("accepted"), design.problems)
    flips_axial = header.option("compression", SIGNS) == "negative"
    reader = MemberReader(schema, header.defaults(), flips_axial, design.problems)
    for number, item in enumerate(header.members(), 1):
        if not isinstance(item, Pairs):
            design.problems.append(Problem(item.place, FIELDS_EXPECTED, START, member=f"#{number}"))
            continue
        member, name = reader.read(item, number), item.values.get("id", item)
        roster.add(name.text if isinstance(name, Scalar) else "", name.place, member)
    if header.items("tables") or header.items("forces") or any(member.elements for member in design.members):
        from svod.tables.gathering import Gathering

        Gathering(roster, schema, progress).read_named(header, reader)
    return design
