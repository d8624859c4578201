"""Values of one member that contradict each other. The clause base says which, with its own geometry."""

from svod.base.model import MEMBER
from svod.evaluate.evaluator import Evaluator
from svod.evaluate.verdicts import rows_where
from svod.files.problems import Problem


def contradictions(evaluator: Evaluator) -> list[Problem]:
    problems, frame = [], evaluator.frame
    for refusal in evaluator.program.refusals:
        for index in rows_where(refusal, evaluator):
            rows = [frame.row_at(refusal.chain, index, entity) for entity in (*refusal.chain, MEMBER)]
            written = [(key, row.places[key]) for row in rows for key in refusal.fields if key in row.places]
            key, place = (
                written[0] if written else (refusal.fields[0], next(row for row in rows if not row.group).place)
            )
            problems.append(
                Problem(place, refusal.message, refusal.hint, frame.member_at(refusal.chain, index).id, key)
            )
    return problems
