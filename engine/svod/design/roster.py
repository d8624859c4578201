"""The members of a design as they are read, from whichever of its files."""

from collections import defaultdict
from itertools import islice

from svod.design.model import Design, Member
from svod.files.problems import Place, Problem
from svod.language.text import Text, shorten, suggestion

# In place of a member's name: every member that lists no rows of its own, as with a list in `defaults`.
EVERY_MEMBER = "*"
_MOST_SUGGESTED = 2000


class Roster:
    def __init__(self, design: Design) -> None:
        self.design = design
        # Every id, also of members that could not be read.
        self.places: dict[str, Place] = {}
        self._ids: dict[str, int] = {}
        self._marks: dict[str, list[int]] = defaultdict(list)

    def add(self, name: str, place: Place, member: Member | None) -> None:
        if name in self.places:
            self.design.problems.append(_duplicate(name, place, self.places[name]))
        elif name:
            self.places[name] = place
        if member:
            self._ids[name] = len(self.design.members)
            if member.mark:
                self._marks[member.mark].append(len(self.design.members))
            self.design.members.append(member)

    def find(self, name: str) -> list[int]:
        """The position of the member with this id, or else of all those with this mark."""
        marked, own = self._marks.get(name, []), self._ids.get(name)
        return marked if own is None else [own]

    def lacks(self, name: str) -> bool:
        """False also for a member whose faults have been reported."""
        return not name or (name not in self.places and name not in self._marks)

    def why_not_found(self, name: str) -> tuple[Text, Text | None]:
        if not name:
            return Text("the row names no member", "в строке не указан элемент"), None
        shown = shorten(name)
        message = Text(f'no member has the id or mark "{shown}"', f"нет элемента с именем или маркой «{shown}»")
        return message, suggestion(name, islice(self.places, _MOST_SUGGESTED))


def _duplicate(name: str, place: Place, first: Place) -> Problem:
    message = Text("duplicate id", "имя повторяется")
    if first.sheet is not None:
        message += Text(", first used in ", ", оно уже есть: ") + first.citation()
    elif first.line:
        message += Text(f", first used on line {first.line}", f", оно уже есть в строке {first.line}")
    hint = Text(
        'Give each section its own id; sections of one beam can share a "mark".',
        "Дайте каждому сечению своё имя; сечения одной балки можно объединить полем «mark».",
    )
    return Problem(place, message, hint, name, "id")
