"""A design as it was read: members, and the rows of their entities."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from svod.base.model import MEMBER
from svod.design.accepted import Acceptance
from svod.design.elements import Span
from svod.files.problems import Place, Problem
from svod.language.text import Text

# Called with the name of a table's file, and how many of its rows have been read.
ReadProgress = Callable[[str, int], None]


@dataclass(slots=True)
class Row:
    """A member's own fields, or those of one of its bar groups, load rows or details."""

    place: Place
    # By field name, in base units; an option is its position in its list, and a condition is 0 or 1.
    values: dict[str, float] = field(default_factory=dict)
    # By key, as the file has them.
    written: dict[str, str] = field(default_factory=dict)
    places: Mapping[str, Place] = field(default_factory=dict)
    # The name that the user gave it, and its number within the member.
    name: str = ""
    number: int = 0
    # The bar group that it is, or belongs to: also the key that describes it.
    group: str = ""
    # Fields whose value the file implies without stating it.
    assumed: frozenset[str] = frozenset()
    # Keys that came from `defaults`.
    inherited: frozenset[str] = frozenset()
    # What it is called where no file names it.
    title: Text | None = None


@dataclass(slots=True)
class Member:
    id: str
    mark: str
    rows: dict[str, Sequence[Row]]
    # The finite elements whose rows of the force tables are its loads.
    elements: tuple[Span, ...] = ()

    @property
    def own(self) -> Row:
        return self.rows[MEMBER][0]


@dataclass(slots=True)
class Design:
    file: str
    project: str = ""
    codes: tuple[str, ...] = ()
    codes_place: Place = field(default_factory=Place)
    members: list[Member] = field(default_factory=list)
    warnings: list[Problem] = field(default_factory=list)
    # What could not be read. The members above are the rest, so that their faults can be listed too.
    problems: list[Problem] = field(default_factory=list)
    digest: str = ""
    # The workbooks and CSV files that it was read from.
    tables: list[Path] = field(default_factory=list)
    accepted: list[Acceptance] = field(default_factory=list)
    # How force tables were read: their signs, and what was left out. Every report states these.
    notes: list[Text] = field(default_factory=list)
