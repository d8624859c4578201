"""The ledger and the errata once they are read. They name clauses by number, so they hold no part of the base."""

from dataclasses import dataclass, field

from svod.files.problems import Place
from svod.language.text import Text

ENCODED = "encoded"
# What a ledger may say. `encoded` is not among them, since only a clause file can show it.
TYPED_STATES = ("partial", "manual", "informative", "damaged", "planned")
ERRATUM_KINDS = ("misprint", "extraction", "reading")
ALL_TYPES = "all"


@dataclass(frozen=True)
class Entry:
    """Why a clause is not encoded, or not wholly."""

    number: str
    place: Place
    state: str
    title: Text | None = None
    reason: Text | None = None
    # The member types whose reports list it for a person to check, and the name of a condition that narrows them.
    types: tuple[str, ...] = ()
    when: str = ""


@dataclass
class Ledger:
    """Of one document."""

    # Every clause and table that it has, with the place that lists it.
    contents: dict[str, Place] = field(default_factory=dict)
    entries: dict[str, Entry] = field(default_factory=dict)


@dataclass(frozen=True)
class Erratum:
    """A place where we read a source differently from how it is printed."""

    code: str
    place: Place
    where: Text
    kind: str
    printed: Text
    read: Text
    why: Text
    # No printed copy confirms the reading.
    inferred: bool
    clauses: tuple[str, ...]
    # The quantities, tables and rules that it changes; with none, all of those clauses.
    affects: tuple[str, ...]


@dataclass
class Evidence:
    ledgers: dict[str, Ledger] = field(default_factory=dict)
    errata: list[Erratum] = field(default_factory=list)
    digest: str = ""
