"""`--only`: a part of the check, by topic, clause or member."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from svod.base.model import Clause, Condition
from svod.base.program import Check, Program
from svod.design.model import Design, Member
from svod.files.problems import InputError, Place, Problem
from svod.language.text import Text, shorten, suggestion
from svod.reference.settings import topic_title

_MEMBER_PREFIX = "member:"


def names_clause(word: str, clause: Clause, code: str) -> bool:
    """`10.3.6`, its section `10.3`, either after `CODE:`, or the code alone."""
    wanted = word.removeprefix(f"{code}:").removeprefix("п.").strip()
    return word == code or wanted == clause.number or clause.number.startswith(f"{wanted}.")


def names_check(word: str, check: Check) -> bool:
    return word == check.rule.id or names_clause(word, check.clause, check.document.code)


def _names_rules(word: str, check: Check) -> bool:
    return word.removeprefix(f"{check.document.code}:") in check.topics or names_check(word, check)


@dataclass
class Selection:
    """Words that name members choose among members; the others choose among rules."""

    words: tuple[str, ...] = ()
    member_names: set[str] = field(default_factory=set)
    rule_words: list[str] = field(default_factory=list)

    def has_member(self, member: Member) -> bool:
        return not self.member_names or bool({member.id, member.mark} & self.member_names)

    def has_check(self, check: Check) -> bool:
        return not self.rule_words or any(_names_rules(word, check) for word in self.rule_words)

    def has_demand(self, demand: Condition, program: Program) -> bool:
        """Also when a chosen rule could have met it, so that narrowing to that rule hides nothing that it skips."""
        covering = (check for check in program.checks if demand.name in check.covers)
        return (
            not self.rule_words or bool(set(self.rule_words) & set(demand.topics)) or any(map(self.has_check, covering))
        )


def select(words: Sequence[str], program: Program, design: Design) -> Selection:
    selection, problems = Selection(tuple(words)), []
    names = {name for member in design.members for name in (member.id, member.mark) if name}
    listed = [check.topics for check in program.checks] + [demand.topics for demand in program.demands]
    topics = sorted({topic for some in listed for topic in some})
    titled = {topic_title(topic).ru.casefold(): topic for topic in topics} if not "".join(words).isascii() else {}
    for word in (word if word in names else titled.get(word.casefold(), word) for word in words):
        is_rule = word in topics or any(_names_rules(word, check) for check in program.checks)
        if is_rule and word not in names:
            selection.rule_words.append(word)
        elif not is_rule and word.removeprefix(_MEMBER_PREFIX) in names:
            selection.member_names.add(word.removeprefix(_MEMBER_PREFIX))
        else:
            problems.append(_unclear(word, is_rule, topics, names, program))
    if problems:
        raise InputError(problems)
    return selection


def _unclear(word: str, is_both: bool, topics: list[str], names: set[str], program: Program) -> Problem:
    shown = shorten(word)
    if is_both:
        code = program.chosen[0].code
        message = Text(f'"{shown}" names both a member and some rules', f"«{shown}» — это и элемент, и правила")
        hint = Text(f'Write "member:{shown}" or "{code}:{shown}".', f"Пишите «member:{shown}» или «{code}:{shown}».")
        return Problem(Place(), message, hint, field="--only")
    message = Text(
        f'"{shown}" is no topic, member or clause with rules', f"«{shown}» — не тема, не элемент и не пункт с правилами"
    )
    titles = "; ".join(topic_title(topic).ru.lower() for topic in topics)
    listed = Text(f"The topics are {', '.join(topics)}.", f"Темы: {titles}.")
    return Problem(Place(), message, suggestion(word, [*topics, *names]) or listed, field="--only")
