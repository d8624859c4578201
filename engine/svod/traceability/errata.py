"""The errata that a result rests on."""

from collections.abc import Iterable

from svod.base.model import Clause, Rule
from svod.evaluate.steps import Step
from svod.traceability.coverage import TABLE
from svod.traceability.model import Erratum, Evidence


def errata_of(clause: Clause, evidence: Evidence) -> list[Erratum]:
    """Those of the clause and of its tables, and those that change something defined in it."""
    numbers = {clause.number, *(TABLE + number for table in clause.tables for number in table.number.split(", "))}
    names = {item.name for items in (clause.quantities, clause.tables, clause.rules) for item in items}
    return [
        erratum
        for erratum in evidence.errata
        if erratum.code == clause.document.code and (numbers & set(erratum.clauses) or names & set(erratum.affects))
    ]


def errata_behind(rule: Rule, steps: Iterable[Step], evidence: Evidence) -> list[Erratum]:
    """An erratum that names what it affects counts only where the trace passes through one of those."""
    names, numbers = {(rule.clause.document.code, rule.name)}, {(rule.clause.document.code, rule.clause.number)}
    for step in steps:
        code = step.clause.document.code
        if step.role == "given":
            continue
        numbers |= {(code, step.clause.number), *((code, TABLE + number) for number in step.table.split(", "))}
        if step.role == "table":
            names |= {(code, table.name) for table in step.clause.tables if table.title == step.title}
        if step.value:
            names.add((code, step.value.name))
    return [
        erratum
        for erratum in evidence.errata
        if any((erratum.code, name) in names for name in erratum.affects)
        or (not erratum.affects and any((erratum.code, number) in numbers for number in erratum.clauses))
    ]
