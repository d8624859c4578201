"""The state of every clause: what the clause files show, and for the rest what the ledger says."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace

from svod.base.model import VOCABULARY, Base, Clause, clause_order, renumbered
from svod.language.text import Text
from svod.traceability.model import ENCODED, Entry, Erratum, Ledger

TABLE = "table "
# An appendix, or a clause of one, in running text.
_MENTION = re.compile(r"\b[А-Я](?:\.\d+)+|(?:(?<=ppendix )|(?<=риложени[еиюя] ))[А-Я]\b")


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
        if edition in base.documents and base.documents[edition].numbers:
            merged = _renumbered_ledger(merged, base.documents[edition].numbers)
        merged.contents |= ledger.contents
        merged.entries = {
            number: entry for number, entry in merged.entries.items() if number not in ledger.contents
        } | ledger.entries
    return merged


def _renumbered_ledger(ledger: Ledger, numbers: Mapping[str, str]) -> Ledger:
    def reworded(words: str) -> str:
        return _MENTION.sub(lambda found: renumbered(found[0], numbers) or found[0], words)

    moved = Ledger()
    for old, place in ledger.contents.items():
        if new := renumbered(old, numbers):
            moved.contents[new] = place
            if entry := ledger.entries.get(old):
                reason = entry.reason and Text(reworded(entry.reason.en), reworded(entry.reason.ru))
                moved.entries[new] = replace(entry, number=new, reason=reason)
    return moved


def _number_in(base: Base, code: str, origin: str, number: str) -> str:
    return number if code == origin else base.number_in(base.documents[code], base.documents[origin], number)


def encodings(base: Base, code: str) -> dict[str, list[tuple[Clause, Text]]]:
    """By number, the files that encode a clause or table, each with its title. A summary alone encodes nothing."""
    found: dict[str, list[tuple[Clause, Text]]] = {}
    for edition in editions(base, code):
        for clause in base.documents[edition].clauses if edition in base.documents else ():
            for number, title in _encoded_by(clause):
                if own := _number_in(base, code, edition, number):
                    found.setdefault(own, []).append((clause, title))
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
    errata = [
        (erratum, {_number_in(base, code, erratum.code, number) for number in erratum.clauses})
        for erratum in base.evidence.errata
        if erratum.code in lineage
    ]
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
                errata=tuple(erratum for erratum, numbers in errata if number in numbers),
            )
        )
    return found
