"""The mutation check as a whole: which clauses it covers, what survives it, and which survivors are explained."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from svod.base.model import Base, Clause
from svod.files.problems import Place, Problem, refusal
from svod.language.text import Text, shorten, suggestion
from svod.traceability.cases import Case
from svod.traceability.folders import files_of
from svod.traceability.mutants import Mutant, mutants_of
from svod.traceability.mutation import Jury
from svod.traceability.reading import opened

_NOT_A_SURVIVOR = Text(
    "no such mutant survives; remove its explanation", "такого незамеченного изменения нет; удалите пояснение"
)

# By the code and number of a clause, the names of its explained mutants.
Equivalents = Mapping[tuple[str, str], Mapping[str, Place]]


@dataclass
class Findings:
    tried: int = 0
    explained: int = 0
    survivors: list[Mutant] = field(default_factory=list)
    stale: list[Problem] = field(default_factory=list)


def read_equivalents(files: Mapping[Path, bytes]) -> Equivalents:
    """A file's folder is the code of its document."""
    found: dict[tuple[str, str], dict[str, Place]] = {}
    with opened(files) as sections:
        for path, section in sections.items():
            for number in section.pairs.values:
                reasons = section.section(number)
                explained = {name: at for name, at in reasons.pairs.keys.items() if reasons.text(name, required=True)}
                found.setdefault((path.parent.name, number), {}).update(explained)
    return found


def choose_clauses(base: Base, only: Sequence[str], own: bool) -> list[Clause]:
    """Each word is a document, a clause or a section, with `CODE:` in front or without. With none: all, or a firm's."""
    clauses = [clause for document in base.documents.values() for clause in document.clauses]
    if not only:
        return [clause for clause in clauses if not (own and clause.document.builtin)]
    chosen: set[Clause] = set()
    for word in only:
        if not (named := {clause for clause in clauses if _names(word, clause)}):
            message = Text(f'"{shorten(word)}" is not in the clause base', f"«{shorten(word)}» нет в базе пунктов")
            raise refusal(Place(), message, suggestion(word, [*base.documents, *(one.number for one in clauses)]))
        chosen |= named
    return [clause for clause in clauses if clause in chosen]


def _names(word: str, clause: Clause) -> bool:
    code, number = clause.document.code, word.removeprefix(f"{clause.document.code}:")
    return word == code or number == clause.number or clause.number.startswith(f"{number}.")


def mutate(base: Base, clauses: Sequence[Clause], cases: Sequence[Case], thorough: bool = False) -> Findings:
    jury, equivalents, findings = Jury(base, cases), read_equivalents(files_of("equivalents")), Findings()
    for clause in clauses:
        explained = equivalents.get((clause.document.code, clause.number), {})
        mutants = mutants_of(clause, thorough)
        unnoticed = {mutant.name: mutant for mutant in mutants if not jury.notices(mutant)}
        findings.tried += len(mutants)
        findings.explained += len(unnoticed.keys() & explained.keys())
        findings.survivors += [mutant for name, mutant in unnoticed.items() if name not in explained]
        findings.stale += [Problem(at, _NOT_A_SURVIVOR) for name, at in explained.items() if name not in unnoticed]
    return findings
