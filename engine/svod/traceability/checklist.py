"""The clauses that a person must check, for the members of one design."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from svod.base.model import MEMBER, VOCABULARY, Base, Document, Value, clause_order
from svod.base.program import Program
from svod.evaluate.evaluator import Evaluator
from svod.language.text import Text
from svod.traceability.coverage import ledger_of
from svod.traceability.model import ALL_TYPES

_TYPE = "type"


@dataclass(frozen=True, slots=True)
class ManualCheck:
    document: Document
    number: str
    title: Text
    reason: Text
    # Those of the design's member types that it concerns.
    types: tuple[str, ...]


def member_types(base: Base) -> list[str]:
    return [option.name for option in base.documents[VOCABULARY].declared.values[_TYPE].kind.options]


def condition_named(name: str, program: Program) -> Value | None:
    """A condition on a whole member."""
    refs = (f"{document.family}:{name}" for document in program.editions)
    named = (value for ref in refs for value in program.values.get(ref, {}).values())
    return next((one for one in named if one.kind.category == "condition" and one.entity in ("", MEMBER)), None)


def manual_checks(evaluator: Evaluator) -> Iterator[ManualCheck]:
    """A clause is listed unless its condition is certainly false."""
    program, size = evaluator.program, evaluator.frame.size(())
    if not size:
        return
    names = member_types(program.base)
    types = np.broadcast_to(evaluator.column(program.values[f"{VOCABULARY}:{_TYPE}"][MEMBER], ()).low, size)
    present: dict[str, list[str]] = {}
    for document in program.chosen:
        entries = [entry for entry in ledger_of(program.base, document.code).entries.values() if entry.types]
        for entry in sorted(entries, key=lambda entry: clause_order(entry.number)):
            if entry.when not in present:
                condition = condition_named(entry.when, program) if entry.when else None
                concerned = np.broadcast_to(evaluator.column(condition, ()).high if condition else True, size)
                present[entry.when] = [names[int(index)] for index in sorted(set(types[concerned].tolist()))]
            found = tuple(name for name in present[entry.when] if name in entry.types or ALL_TYPES in entry.types)
            if found and entry.title and entry.reason:
                yield ManualCheck(document, entry.number, entry.title, entry.reason, found)
