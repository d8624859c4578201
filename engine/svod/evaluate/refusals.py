"""Values of one member that contradict each other. The clause base says which, with its own geometry."""

from collections.abc import Iterator

from svod.base.model import MEMBER
from svod.evaluate.chunks import in_chunks
from svod.evaluate.evaluator import Evaluator
from svod.evaluate.verdicts import rows_where
from svod.files.problems import Problem


def contradictions(evaluator: Evaluator) -> list[Problem]:
    """By refusal, and then in the order of the members."""
    chunks = in_chunks(evaluator, lambda part: list(_contradictions(part)))
    found = [((number, members[member]), problem) for members, own in chunks for number, member, problem in own]
    return [problem for _, problem in sorted(found, key=lambda one: one[0])]


def _contradictions(evaluator: Evaluator) -> Iterator[tuple[int, int, Problem]]:
    """Each with the numbers of its refusal and its member."""
    frame = evaluator.frame
    for number, refusal in enumerate(evaluator.program.refusals):
        for index in rows_where(refusal, evaluator):
            rows = [frame.row_at(refusal.chain, index, entity) for entity in (*refusal.chain, MEMBER)]
            written = [(key, row.places[key]) for row in rows for key in refusal.fields if key in row.places]
            key, place = (
                written[0] if written else (refusal.fields[0], next(row for row in rows if not row.group).place)
            )
            member = frame.owner(refusal.chain, index)
            yield number, member, Problem(place, refusal.message, refusal.hint, frame.members[member].id, key)
