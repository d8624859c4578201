"""The tables that designers pin to the wall. Each cell is the limit that a rule sets for a member made up for it."""

import math
from dataclasses import dataclass
from string import Template
from typing import Any

from svod.base.labels import citation
from svod.base.program import Check
from svod.design.reader import read_design
from svod.evaluate.evaluator import Evaluator
from svod.files.problems import InputError
from svod.language.text import Text
from svod.language.units import NO_UNIT
from svod.reference.catalogue import Catalogue, ready_page
from svod.reference.settings import setting
from svod.reference.site.sheet import Sheet
from svod.report.auditing import findings_of


@dataclass(frozen=True)
class ReadyTable:
    title: Text
    corner: Text
    check: Check
    columns: list[str]
    rows: list[list[str]]


def compute_tables(catalogue: Catalogue) -> dict[str, list[ReadyTable]]:
    return {
        name: [_computed(page | table, catalogue) for table in page["tables"]]
        for name, page in setting("ready").items()
    }


def _filled(tree: Any, values: dict[str, str]) -> Any:
    if isinstance(tree, dict):
        return {key: _filled(value, values) for key, value in tree.items()}
    return [_filled(item, values) for item in tree] if isinstance(tree, list) else Template(tree).substitute(values)


def _computed(table: dict[str, Any], catalogue: Catalogue) -> ReadyTable:
    program, rows, columns = catalogue.programs[table["code"]], table["rows"], table["columns"]
    members = [
        _filled(table["member"], {"row": row, "column": column, **table.get("with", {})}) | {"id": f"{row}/{column}"}
        for row in rows
        for column in columns
    ]
    design = read_design({"members": members}, catalogue.base)
    if design.problems:
        raise InputError(design.problems)
    check = next(check for check in program.checks if check.rule.id == table["rule"])
    limits: dict[str, str] = {}
    for finding in findings_of(check, Evaluator(program, design.members), False):
        # A pass is measured against the strictest limit that is possible, so the cell is on the safe side.
        if finding.status == "pass" and finding.comparison and finding.position.group == table.get("group", ""):
            limit, step = finding.comparison[2], int(table["round_up_to"])
            steps = limit.low / (limit.kind.unit or NO_UNIT).scale / step
            limits[finding.member.id] = str(math.ceil(round(steps, 9)) * step)
    cells = [[row, *(limits.get(f"{row}/{column}", "–") for column in columns)] for row in rows]
    return ReadyTable(Text(**table["title"]), Text(**table["corner"]), check, columns, cells)


def ready_tables_page(name: str, tables: list[ReadyTable], catalogue: Catalogue, lang: str) -> Sheet:
    sheet = Sheet(*ready_page(name), lang)
    sheet.say(Text(**setting("ready")[name]["about"]))
    for number, table in enumerate(tables, 1):
        sheet.heading(table.title, f"table-{number}")
        source = sheet.link(catalogue.address_of(table.check.rule), citation(table.check.rule.clause))
        sheet.add(
            sheet.table([table.corner, *table.columns], table.rows, "numbers"),
            sheet.note(Text("Computed by ", "Вычислено по "), source),
        )
    return sheet
