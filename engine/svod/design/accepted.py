"""Failures that a design accepts, each with its reason and its approval."""

from dataclasses import dataclass

from svod.design.groups import GROUPS
from svod.files.problems import Place, Problem
from svod.files.yaml_tree import Items, Pairs, Scalar, Tree, is_empty
from svod.language.text import Text, shorten, suggestion

ACCEPTED = "accepted"
REQUIRED = ("member", "clause", "reason", "reference")
KEYS = {
    "member": Text("the id of a member, or a mark", "имя или марка элемента"),
    "clause": Text("the clause's number, or a rule's id", "номер пункта или идентификатор правила"),
    "reason": Text("why the failure is accepted", "чем обосновано отступление"),
    "reference": Text("the document that approves it", "документ, которым оно согласовано"),
    "group": Text("only this bar group", "только для этой группы стержней"),
    "detail": Text("only this lap, joint or other detail", "только для этого стыка, узла или другой детали"),
}
_SAMPLE = Text(
    'accepted: [{member: B-1, clause: "10.3.2", reason: …, reference: letter 14 of 2 March}]',
    'accepted: [{member: Б-1, clause: "10.3.2", reason: …, reference: письмо № 14 от 2 марта}]',
)


@dataclass(frozen=True, slots=True)
class Acceptance:
    place: Place
    # An id, or a mark.
    member: str
    # A clause's number, alone or after `CODE:`; or a rule's id.
    clause: str
    reason: str
    reference: str
    group: str = ""
    detail: str = ""


def read_accepted(tree: Tree | None, problems: list[Problem]) -> list[Acceptance]:
    if tree is None or is_empty(tree):
        return []
    read = (_read(item, problems) for item in (tree.items if isinstance(tree, Items) else [tree]))
    return [acceptance for acceptance in read if acceptance]


def _read(item: Tree, problems: list[Problem]) -> Acceptance | None:
    before = len(problems)

    def fault(place: Place, key: str, message: Text, hint: Text | None = _SAMPLE) -> None:
        problems.append(Problem(place, message, hint, field=f"{ACCEPTED}: {key}" if key else ACCEPTED))

    if not isinstance(item, Pairs):
        fault(item.place, "", Text("each item must be a set of fields", "каждая запись должна быть набором полей"))
        return None
    texts = {key: tree.text.strip() for key, tree in item.values.items() if isinstance(tree, Scalar)}
    for key, place in item.keys.items():
        if key not in KEYS:
            fault(place, key, Text("unknown field", "неизвестное поле"), suggestion(key, KEYS))
        elif key not in texts:
            fault(place, key, Text("one value is expected", "нужно одно значение"))
    for key in REQUIRED:
        if key not in item.keys or texts.get(key) == "":
            fault(item.place, key, Text("is missing", "не задано"))
    if (group := texts.get("group")) and group not in GROUPS:
        message = Text(f'unknown value "{shorten(group)}"', f"недопустимое значение «{shorten(group)}»")
        fault(item.keys["group"], "group", message, suggestion(group, GROUPS))
    return Acceptance(item.place, **texts) if len(problems) == before else None
