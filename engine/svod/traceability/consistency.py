"""Where the ledger or the errata have fallen out of step with the clause files."""

from collections.abc import Iterable, Iterator

from svod.base.model import Base
from svod.base.program import program_for
from svod.files.problems import Place, Problem
from svod.language.text import Text
from svod.traceability.checklist import condition_named, member_types
from svod.traceability.coverage import covered_codes, encodings, ledger_of
from svod.traceability.model import ALL_TYPES, Entry, Ledger

_UNLISTED = Text("it is in no ledger file's contents", "пункта нет в «contents» ни одного файла реестра")
_UNACCOUNTED = Text("it has neither a clause file nor an entry", "у пункта нет ни файла, ни записи в реестре")
_STALE = Text("it is encoded now; remove the entry", "пункт уже закодирован; удалите запись")
_BARE = Text("it needs a title and a reason", "нужны название и причина")
_NO_FILE = Text("it is partial, but no clause file encodes any of it", "состояние partial, но файла пункта нет")
_HAS_RULES = Text("it has rules, so it is encoded or partial", "у пункта есть правила: это encoded или partial")
_SAME_REASON = Text("its reason is that of another clause", "причина повторяет причину другого пункта")


def loose_ends(base: Base) -> list[Problem]:
    """None of them changes a verdict, so `svod verify` only warns of them."""
    shipped = [code for code in covered_codes(base) if code not in base.documents or base.documents[code].builtin]
    return [*(problem for code in shipped for problem in _of_ledger(base, code)), *_of_errata(base)]


def by_file(ends: Iterable[Problem]) -> list[Problem]:
    """One for each file and cause, since a section that is being encoded has dozens."""
    numbers: dict[tuple[str, Text], list[str]] = {}
    for end in ends:
        numbers.setdefault((end.place.file, end.message), []).append(end.field)
    return [Problem(Place(file), message, field=", ".join(own)) for (file, message), own in numbers.items()]


def _unknown(place: Place, name: str) -> Problem:
    return Problem(place, Text(f'"{name}" is unknown', f"«{name}» не определено"))


def _of_ledger(base: Base, code: str) -> Iterator[Problem]:
    own, merged, encoded = base.evidence.ledgers.get(code, Ledger()), ledger_of(base, code), encodings(base, code)
    for number, files in encoded.items():
        if number not in merged.contents:
            yield Problem(files[-1][0].place, _UNLISTED, field=number)
    for number, place in own.contents.items():
        if number not in encoded and number not in own.entries:
            yield Problem(place, _UNACCOUNTED, field=number)
    program = program_for(base, (base.documents[code],) if code in base.documents else ())
    reasons = set()
    for number, entry in own.entries.items():
        has_rules = any(clause.rules and clause.number == number for clause, _ in encoded.get(number, ()))
        if fault := _fault_of(entry, number in encoded, has_rules):
            yield Problem(entry.place, fault, field=number)
        elif entry.reason in reasons:
            yield Problem(entry.place, _SAME_REASON, field=number)
        reasons.add(entry.reason)
        yield from (_unknown(entry.place, name) for name in entry.types if name not in (ALL_TYPES, *member_types(base)))
        if entry.when and not condition_named(entry.when, program):
            yield _unknown(entry.place, entry.when)


def _fault_of(entry: Entry, has_file: bool, has_rules: bool) -> Text | None:
    if entry.state == "planned":
        return _STALE if has_file else None if entry.reason else _BARE
    if entry.state == "partial" and not has_file:
        return _NO_FILE
    return _HAS_RULES if has_rules and entry.state in ("manual", "informative") else None


def _of_errata(base: Base) -> Iterator[Problem]:
    for erratum in base.evidence.errata:
        contents = ledger_of(base, erratum.code).contents
        clauses = base.documents[erratum.code].clauses if erratum.code in base.documents else []
        names = {item.name for one in clauses for items in (one.quantities, one.tables, one.rules) for item in items}
        yield from (_unknown(erratum.place, number) for number in erratum.clauses if number not in contents)
        yield from (_unknown(erratum.place, name) for name in erratum.affects if name not in names)
