"""The parts of a trace."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from svod.base.model import Clause, Value
from svod.files.problems import Place
from svod.language.figures import Figure
from svod.language.printing import Labelled
from svod.language.text import LANGUAGES, Text
from svod.language.tree import NUMBER, Node


@dataclass(eq=False)
class Step:
    """One value. Its role is `field`, `given`, `assumed`, `missing`, `table`, `quantity` or `out_of_scope`."""

    role: str
    label: Text
    title: Text | None
    # None for an assumption that has no value of its own.
    figure: Figure | None
    clause: Clause
    formula: Node | None = None
    facts: list["Fact"] = field(default_factory=list)
    value: Value | None = None
    # Its group, detail and load row; and those of them that are not the result's own.
    position: list[Text] = field(default_factory=list)
    where: list[Text] = field(default_factory=list)
    number: str = ""
    table: str = ""
    # Of a field: its key, and what the file says there.
    key: str = ""
    written: str = ""
    place: Place | None = None
    # It follows from the member's type or from what is absent, and tells a reader nothing.
    is_trivial: bool = False

    def uses(self) -> list["Step"]:
        nodes = [*(fact.node for fact in self.facts), *([self.formula] if self.formula else [])]
        return [reference.step for node in nodes for reference in references(node)]

    def label_at(self, where: Sequence[Text]) -> Text:
        if not where:
            return self.label
        return self.label + Text(*(f"[{', '.join(part[lang] for part in where)}]" for lang in LANGUAGES))

    def only_restates(self) -> bool:
        """A condition that compares no numbers, or a quiet one, reads better as the facts behind it."""
        compares = any(fact.node.args and fact.node.args[0].kind.category == "number" for fact in self.facts)
        return self.role == "quantity" and not self.formula and (not compares or bool(self.value and self.value.quiet))


@dataclass(slots=True, eq=False)
class Reference(Labelled):
    """A step, as it appears in a later formula."""

    step: Step = field(kw_only=True)

    @classmethod
    def to(cls, step: Step, where: Sequence[Text] = ()) -> "Reference":
        kind = step.figure.kind if step.figure else NUMBER
        return cls("name", kind=kind, label=step.label_at(where), figure=step.figure, step=step)


@dataclass(frozen=True)
class Fact:
    """A comparison or a named condition, with its truth; or, with none, an assumption."""

    node: Node
    truth: Figure | None

    @property
    def is_telling(self) -> bool:
        return self.node.op == "over" or any(not reference.step.is_trivial for reference in references(self.node))

    @property
    def is_doubtful(self) -> bool:
        """It rests on an assumption or on something missing."""
        return any(reference.step.role in ("assumed", "missing") for reference in references(self.node))


def references(node: Node) -> Iterator[Reference]:
    return (part for part in node.walk() if isinstance(part, Reference))
