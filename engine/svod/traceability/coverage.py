"""The state of every clause: what the clause files show, and for the rest what the ledger says."""

from collections.abc import Iterator
from dataclasses import dataclass

from svod.base.model import VOCABULARY, Base, Clause, clause_order
from svod.language.text import Text
from svod.traceability.model import ENCODED, Entry, Erratum, Ledger

TABLE = "table "


@dataclass(frozen=True, slots=True)
class Standing:
    """One clause or table of a document."""

    code: str
    number: str
    state: str
    title: Text | None
    # None where it is encoded.
    entry: Entry | None
    # The clause files that hold it.
    files: tuple[Clause, ...]
    errata: tuple[Erratum, ...]

    @property
    def rules(self) -> list[str]:
        return list(dict.fromkeys(rule.id for clause in self.files for rule in clause.rules))


def covered_codes(base: Base) -> list[str]:
    """A document may have a ledger before it has a clause file."""
    return [code for code in dict.fromkeys((*base.documents, *base.evidence.ledgers)) if code != VOCABULARY]


def editions(base: Base, code: str) -> list[str]:
    """The document's code, after those of the editions that it inherits from."""
    return [edition.code for edition in base.lineage(base.documents[code])] if code in base.documents else [code]


def ledger_of(base: Base, code: str) -> Ledger:
    """An edition inherits the ledger, save the entries of the clauses that it lists anew."""
    merged = Ledger()
    for edition in editions(base, code):
        ledger = base.evidence.ledgers.get(edition, Ledger())
        merged.contents |= ledger.contents
        merged.entries = {
            number: entry for number, entry in merged.entries.items() if number not in ledger.contents
        } | ledger.entries
    return merged


def encodings(base: Base, code: str) -> dict[str, list[tuple[Clause, Text]]]:
    """By number, the files that encode a clause or table, each with its title. A summary alone encodes nothing."""
    found: dict[str, list[tuple[Clause, Text]]] = {}
    for edition in editions(base, code):
        for clause in base.documents[edition].clauses if edition in base.documents else ():
            for number, title in _encoded_by(clause):
                found.setdefault(number, []).append((clause, title))
    return found


def _encoded_by(clause: Clause) -> Iterator[tuple[str, Text]]:
    if clause.rules or clause.quantities or clause.tables or clause.examples:
        yield from ((number, clause.title) for number in (clause.number, *clause.includes))
    for table in clause.tables:
        for number in filter(None, table.number.split(", ")):
            yield TABLE + number, table.title or clause.title


def standings(base: Base, code: str) -> list[Standing]:
    """In the document's order, tables last."""
    ledger, encoded, lineage = ledger_of(base, code), encodings(base, code), editions(base, code)
    errata = [erratum for erratum in base.evidence.errata if erratum.code in lineage]
    found = []
    for number in sorted({*ledger.contents, *encoded}, key=lambda one: (one.startswith(TABLE), clause_order(one))):
        entry, files = ledger.entries.get(number), encoded.get(number, [])
        if files and entry and entry.state == "planned":
            entry = None
        found.append(
            Standing(
                code=code,
                number=number,
                state=entry.state if entry else ENCODED if files else "planned",
                title=entry.title if entry else files[0][1] if files else None,
                entry=entry,
                files=tuple(dict.fromkeys(clause for clause, _ in files)),
                errata=tuple(erratum for erratum in errata if number in erratum.clauses),
            )
        )
    return found
