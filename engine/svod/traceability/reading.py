"""The files of `traceability/` to the model."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path

from svod.base.schema import Section, Source
from svod.files.problems import InputError, Place, Problem
from svod.files.storage import decode
from svod.files.yaml_tree import Scalar, parse_yaml
from svod.language.text import Text
from svod.traceability.model import ERRATUM_KINDS, TYPED_STATES, Entry, Erratum, Evidence, Ledger

NO_TEXT = Text.same("")


@contextmanager
def opened(files: Mapping[Path, bytes]) -> Iterator[dict[Path, Section]]:
    """Each file as a section. On leaving, raises the faults of all of them together."""
    problems: list[Problem] = []
    sections = {}
    for path, content in files.items():
        text = decode(content, str(path), [])
        tree = parse_yaml(text, str(path), problems)
        sections[path] = Section(tree, Source(text, problems), Place(str(path), 1, 1))
    yield sections
    for section in sections.values():
        section.close()
    if problems:
        raise InputError(problems)


def listed(section: Section, key: str) -> Iterator[Section]:
    """The mappings in a list, each closed after use."""
    for item in section.items(key):
        entry = Section(item, section.source, item.place)
        yield entry
        entry.close()


def read_evidence(ledger: Mapping[Path, bytes], errata: Mapping[Path, bytes]) -> Evidence:
    """A file's folder is the code of its document."""
    evidence = Evidence()
    with opened({**ledger, **errata}) as sections:
        for path in ledger:
            _add_to_ledger(sections[path], evidence.ledgers.setdefault(path.parent.name, Ledger()))
        for path in errata:
            evidence.errata += [_erratum(entry, path.parent.name) for entry in listed(sections[path], "errata")]
    return evidence


def _add_to_ledger(section: Section, ledger: Ledger) -> None:
    own = set()
    for number in section.scalars("contents"):
        if first := ledger.contents.get(number.text):
            message = Text(f"{number.text} is also in {first.file}", f"{number.text} уже есть в {first.file}")
            section.source.fault(number.place, message)
        ledger.contents[number.text] = number.place
        own.add(number.text)
    entries = section.section("entries")
    for name, place in entries.pairs.keys.items():
        if name not in own:
            message = Text(f'{name} is not in this file\'s "contents"', f"{name} нет в «contents» этого файла")
            section.source.fault(place, message)
        if isinstance(entries.pairs.values[name], Scalar):
            ledger.entries[name] = Entry(name, place, entries.word(name, required=True, among=("planned",)))
        else:
            ledger.entries[name] = _entry(name, entries.section(name))


def _entry(number: str, section: Section) -> Entry:
    state = section.word("state", required=True, among=TYPED_STATES)
    title, reason = section.text("title", required=True), section.text("reason", required=True)
    entry = Entry(number, section.place, state, title, reason)
    if state in ("manual", "partial"):
        section.get("types", required=state == "manual")
        entry = replace(entry, types=section.words("types"), when=section.word("when"))
    section.close()
    return entry


def _erratum(section: Section, code: str) -> Erratum:
    section.get("clauses", required=True)
    clauses = section.words("clauses")
    cited = ", ".join(clauses)
    return Erratum(
        code=code,
        place=section.place,
        where=section.text("where") or Text(cited, cited.replace("table ", "табл. ")),
        kind=section.word("kind", required=True, among=ERRATUM_KINDS),
        printed=section.text("printed", required=True) or NO_TEXT,
        read=section.text("read", required=True) or NO_TEXT,
        why=section.text("why", required=True) or NO_TEXT,
        inferred=section.flag("inferred"),
        clauses=clauses,
        affects=section.words("affects"),
    )
