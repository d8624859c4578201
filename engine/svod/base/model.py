"""What the clause base holds once it is read."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import NDArray

from svod.base.packing import Packable
from svod.files.problems import Place, Problem
from svod.files.yaml_tree import Pairs
from svod.language.checker import Signature
from svod.language.text import Text
from svod.language.tree import FormulaError, Kind, Node, Option
from svod.traceability.model import Evidence

MEMBER = "member"
LEVELS = ("mandatory", "recommended", "advice")
# The document that holds the design file's fields and the geometry that every code shares.
VOCABULARY = "design"

# The entities that a value varies over within a member, outermost first. Empty for the member itself.
Chain = tuple[str, ...]


def clause_order(number: str) -> list[tuple[int, int, str]]:
    """10.3.9 comes before 10.3.10, and numbers before letters."""
    return [
        (0, int(part[:9]), "") if part.isdecimal() else (1, 0, part) for part in re.findall(r"\d+|[^\d\s.]+", number)
    ]


def renumbered(number: str, numbers: Mapping[str, str]) -> str:
    """The longest leading part that `numbers` lists decides. A table follows its section or appendix, not a clause."""
    if number in numbers:
        return numbers[number]
    word, blank, bare = number.rpartition(" ")
    parts = bare.split(".")
    for size in (1,) if word else range(len(parts) - 1, 0, -1):
        if (new := numbers.get(".".join(parts[:size]))) is not None:
            return new and word + blank + ".".join((new, *parts[size:]))
    return number


@dataclass(eq=False)
class Formula(Packable):
    packed = ("tree", "lines")

    text: str
    place: Place
    # The file's lines from `place` on, for excerpts.
    lines: tuple[str, ...]
    tree: Node = field(init=False, repr=False)

    def problem(self, error: FormulaError) -> Problem:
        """Find the fault in the file by counting non-blank characters, since YAML folds lines."""
        start, end = error.span
        wanted = len("".join(self.text[:start].split()))
        opening = self.place.column - 1
        first = self.lines[0][opening : opening + 1] if self.lines else ""
        skip = len(self.lines[0]) if first in (">", "|") else opening + (first in ("'", '"'))
        for number, line in enumerate(self.lines):
            for column in range(0 if number else skip, len(line)):
                if line[column].isspace():
                    continue
                if not wanted:
                    place = Place(self.place.file, self.place.line + number, column + 1)
                    return Problem(place, error.message, error.hint, excerpt=line, width=end - start)
                wanted -= 1
        return Problem(self.place, error.message, error.hint)


@dataclass
class Declared:
    """The names that one document adds."""

    values: dict[str, Signature] = field(default_factory=dict)
    fields: dict[str, Signature] = field(default_factory=dict)
    tables: dict[str, Signature] = field(default_factory=dict)
    reasons: dict[str, Signature] = field(default_factory=dict)


@dataclass(eq=False)
class Document:
    code: str
    # Editions of one standard share a family, and so their names.
    family: str
    name: Text
    title: Text
    place: Place
    notice: Text | None = None
    extends: str = ""
    uses: tuple[str, ...] = ()
    default: bool = False
    builtin: bool = False
    # No rule of the document passes a member for which this does not hold.
    within: Formula | None = None
    # Its rules, replacements and unchecked families concern only the members for which this holds.
    where: Formula | None = None
    # Of an edition: the inherited clauses, sections or appendices that it numbers anew; with "", those that it drops.
    numbers: dict[str, str] = field(default_factory=dict)
    # The name of its condition that brings in values known only at second hand.
    second_hand: str = ""
    clauses: list["Clause"] = field(default_factory=list, repr=False)
    declared: Declared = field(default_factory=Declared, repr=False)


@dataclass(eq=False)
class Named:
    """Something that formulas mention by name."""

    name: str
    clause: "Clause" = field(repr=False)
    place: Place
    title: Text | None
    ref: str = field(init=False, default="")
    replaces: bool = field(kw_only=True, default=False)


@dataclass(eq=False)
class Reason(Named):
    """Why a check is out of scope."""


@dataclass(eq=False)
class Value(Named):
    symbol: str
    kind: Kind
    # Empty for a quantity that takes the entities of what it reads.
    entity: str
    # A trace mentions it only when it rests on something missing or assumed.
    quiet: bool = field(kw_only=True, default=False)
    # Without an entity of its own, it may still be what its name means in this one alone.
    found_in: str = field(kw_only=True, default="")

    @property
    def scope(self) -> str:
        """The entity in which its name finds it; empty for any."""
        return self.found_in or self.entity


@dataclass(eq=False)
class Field(Value):
    """An input. `key` is how the design file writes it, and is empty when that depends on the row."""

    key: str
    # The notation that reads the key, or the field whose notation supplies this one.
    notation: str = ""
    part_of: str = ""
    types: tuple[str, ...] = ()
    # The types that take it from `defaults`, where these are fewer.
    inherited_by: tuple[str, ...] = ()
    required: bool = False
    bounds: tuple[float | None, float | None] = (None, None)
    whole: bool = False
    # By member type, or "default": below this a bare number must be in larger units.
    least: dict[str, float] = field(default_factory=dict)
    displaces: tuple[str, ...] = ()
    axial: bool = False
    inherits: bool = False
    # What stands in when it is absent: `default` is reported as an assumption, `derived` is not.
    default: Formula | None = None
    derived: Formula | None = None
    # It overrides a quantity that a clause would derive, so results mark it as given.
    overrides: bool = False


@dataclass(eq=False)
class Quantity(Value):
    formula: Formula
    number: str = ""
    givable: bool = False
    bounds: tuple[float | None, float | None] = (None, None)
    given_by: Field | None = None
    where: Formula | None = None
    # With this, `formula` is only a first guess, improved until it equals this quantity, which may rest on it.
    converges_to: str = ""

    @property
    def previous_ref(self) -> str:
        """What `previous` means in the formula of a replacement."""
        return f"previous:{self.clause.document.code}:{self.name}:{self.scope}"


@dataclass(frozen=True)
class Axis:
    """One key of a table: its options, or its points and how to read between them."""

    key: str
    kind: Kind
    between: str = ""
    points: tuple[float, ...] = ()


@dataclass(eq=False)
class Table(Named):
    number: str
    kind: Kind
    source: Pairs | None = field(repr=False)
    axes: tuple[Axis, ...] = ()
    # NaN at a dash.
    cells: NDArray[np.float64] = field(init=False, repr=False)


@dataclass(eq=False)
class Rule:
    name: str
    clause: "Clause" = field(repr=False)
    place: Place
    title: Text | None
    chain: Chain
    level: str
    when: Formula | None
    require: Formula | None
    within: Formula | None = None
    covers: tuple[str, ...] = ()
    method: str = ""
    replaces: str = ""
    where: Formula | None = None
    # It takes the replaced rule into its own document's scope, and its `when` only narrows that rule's.
    adopts: bool = False
    # Rules of other documents that are not due for its document's members.
    instead_of: tuple[str, ...] = ()

    @property
    def id(self) -> str:
        return f"{self.clause.document.family}/{self.clause.number}/{self.name}"


@dataclass(eq=False)
class Condition:
    """A situation worth telling: a refused input, a demand for a check, or a family left unchecked."""

    name: str
    clause: "Clause" = field(repr=False)
    place: Place
    chain: Chain
    when: Formula
    message: Text
    hint: Text | None
    fields: tuple[str, ...]
    topics: tuple[str, ...]


@dataclass(eq=False)
class Entity:
    """Something of which a member has several."""

    name: str
    title: Text
    # The list in the design file; empty when the rows come from bar notation.
    key: str
    types: tuple[str, ...]
    # What its rows are in a result: its `group`, its `detail`, or its governing `load`.
    role: str
    # An option field: each row is repeated for each of its options.
    repeat: str = ""
    # The field whose options are its rows, if it is a set of cases to try and no file lists it.
    cases: str = ""


@dataclass(eq=False)
class Example:
    place: Place
    given: Pairs
    expect: dict[str, str]
    values: dict[str, str]
    working: Text


@dataclass(eq=False)
class Clause(Packable):
    packed = ("examples",)

    number: str
    document: Document = field(repr=False)
    place: Place
    title: Text
    summary: Text
    topics: tuple[str, ...]
    # Other clauses and tables of the document that its formulas encode too.
    includes: tuple[str, ...] = ()
    # By their heads, such as `area(d)`.
    functions: dict[str, Formula] = field(default_factory=dict)
    fields: list[Field] = field(default_factory=list)
    quantities: list[Quantity] = field(default_factory=list)
    tables: list[Table] = field(default_factory=list)
    reasons: list[Reason] = field(default_factory=list)
    rules: list[Rule] = field(default_factory=list)
    refusals: list[Condition] = field(default_factory=list)
    demands: list[Condition] = field(default_factory=list)
    unchecked: list[Condition] = field(default_factory=list)
    examples: list[Example] = field(default_factory=list)


@dataclass(eq=False)
class Base:
    """Every document, each after those that it builds on."""

    documents: dict[str, Document] = field(default_factory=dict)
    # The lists that shipped files declare, for every clause to name.
    options: dict[str, tuple[Option, ...]] = field(default_factory=dict)
    entities: dict[str, Entity] = field(default_factory=dict)
    digest: str = ""
    evidence: Evidence = field(default_factory=Evidence)

    def lineage(self, document: Document) -> list[Document]:
        """The editions that a document extends, oldest first, and then itself."""
        return [*self.lineage(self.documents[document.extends]), document] if document.extends else [document]

    def number_in(self, edition: Document, origin: Document, number: str) -> str:
        """What an edition calls a clause or table that it inherits; empty if it is withdrawn."""
        lineage = self.lineage(edition)
        for later in lineage[lineage.index(origin) + 1 :]:
            number = renumbered(number, later.numbers)
        return number

    def first_edition(self, family: str) -> Document:
        return next(document for document in self.documents.values() if document.family == family)
