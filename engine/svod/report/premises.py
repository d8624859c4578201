"""What results rest on, and what would decide those that are undecided."""

from collections import defaultdict
from collections.abc import Sequence

from svod.evaluate.column import MISSING, Array, distinct
from svod.evaluate.verdicts import NOT_APPLICABLE
from svod.language.text import Text, capitalised
from svod.report.model import Audit
from svod.report.results import RuleResults


def premises(audit: Audit, kind: str, lang: str = "en") -> dict[str, Array]:
    """The members whose results rest on each assumed or given field. In English a field goes by its key."""
    users: dict[str, list[Array]] = defaultdict(list)
    for rule in audit.results:
        columns = rule.columns
        for (its, name), mask in columns.marks.items():
            if its == kind and len(members := columns.member[mask & (columns.status != NOT_APPLICABLE)]):
                users[rule.names.write([name], lang)].append(members)
    return {name: distinct(users[name]) for name in sorted(users)}


def undecided_causes(rules: Sequence[RuleResults], lang: str) -> dict[str, list[tuple[RuleResults, Array]]]:
    """For each cause, the rules that it stops and their members."""
    causes: dict[str, list[tuple[RuleResults, Array]]] = defaultdict(list)
    for rule in rules:
        for name, members in rule.with_status("no_data").by_mark(MISSING).items():
            causes[Text("Add ", "Задайте ")[lang] + rule.names.write([name], lang)].append((rule, members))
    for rule in rules:
        for reason, members in rule.with_status("out_of_scope").by_reason().items():
            causes[capitalised(reason[lang])].append((rule, members))
    return causes
