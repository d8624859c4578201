"""The parts of a report that are plain words and tables, the same in HTML, Word and Excel."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field

from svod.base.labels import clause_label, number_label
from svod.base.model import MEMBER, Field
from svod.evaluate.column import ASSUMED, GIVEN, Array, distinct
from svod.language.text import Text, capitalised, short_title
from svod.report import wording
from svod.report.baseline import STATES
from svod.report.model import Audit
from svod.report.premises import premises, undecided_causes

MEMBERS, CLAUSE, CHECK = Text("Members", "Элементы"), Text("Clause", "Пункт"), Text("Check", "Проверка")
UTILISATION = Text("Utilisation", "Коэф. исп.")
MOST_NAMES = 12
_MOST_CHANGES = 300
_FIELD = Text("Field", "Поле")


@dataclass(frozen=True)
class Chapter:
    key: str
    title: str
    notes: list[str] = field(default_factory=list)
    heads: list[str] = field(default_factory=list)
    # Relative widths of the columns.
    widths: Sequence[int] = ()
    rows: list[list[str]] = field(default_factory=list)


def listed(names: Iterable[str], count: int, lang: str) -> str:
    """`names` holds the first of `count`."""
    shown = list(names)
    rest = count - len(shown)
    return ", ".join(shown) + Text(f" and {rest} more", f" и ещё {rest}")[lang] * (rest > 0)


def particulars(audit: Audit, lang: str) -> list[tuple[str, str]]:
    made = audit.provenance
    rows = [(Text("Project", "Проект"), audit.project)]
    for document in audit.documents:
        notice = f". {document.notice[lang]}" if document.notice else ""
        rows.append((document.name, document.title[lang] + notice))
    rows += [
        (Text("Checked only", "Проверено только"), ", ".join(audit.only)),
        (Text("Program", "Программа"), f"svod {made.version}"),
        (Text("SHA-256 of the input", "SHA-256 проекта"), made.input),
        (Text("SHA-256 of the clauses", "SHA-256 базы пунктов"), made.base),
    ]
    return [(title[lang], value) for title, value in rows if value]


@dataclass(frozen=True)
class Chapters:
    audit: Audit
    lang: str
    # No list is cut short.
    whole: bool

    def opening(self) -> list[Chapter]:
        """Those that follow the failures."""
        return [chapter for chapter in (self._deviations(), self._resubmission()) if chapter.rows or chapter.notes]

    def closing(self) -> list[Chapter]:
        chapters = self._undecided(), self._unchecked(), *self._premises(), self._manual(), self._notes()
        return [chapter for chapter in chapters if chapter.rows or chapter.notes]

    def names(self, numbers: Sequence[int] | Array) -> str:
        shown = numbers if self.whole else numbers[:MOST_NAMES]
        return listed((wording.member_name(self.audit.members[number]) for number in shown), len(numbers), self.lang)

    def _table(
        self, key: str, title: Text, columns: dict[Text, int], rows: list[list[str]], note: Text | None = None
    ) -> Chapter:
        notes = [note[self.lang]] if note and rows else []
        return Chapter(
            key, title[self.lang], notes, [head[self.lang] for head in columns], list(columns.values()), rows
        )

    def _deviations(self) -> Chapter:
        rows = []
        for deviation in self.audit.deviations:
            acceptance, lang = deviation.acceptance, self.lang
            met = [
                " ".join(filter(None, (wording.placed_title(one, lang), wording.ratio(one.utilisation, lang))))
                for one in deviation.findings
            ]
            failures = "; ".join(dict.fromkeys(met)) or capitalised(wording.UNMATCHED[lang])
            rows.append([acceptance.member, acceptance.clause, failures, acceptance.reason, acceptance.reference])
        columns = {MEMBERS: 2, CLAUSE: 2, Text("Failures", "Нарушения"): 5}
        columns |= {Text("Reason", "Обоснование"): 5, Text("Approval", "Согласование"): 3}
        return self._table("accepted", wording.ACCEPTED, columns, rows, wording.NOT_COMPLIANCE)

    def _resubmission(self) -> Chapter:
        resubmission, lang = self.audit.resubmission, self.lang
        if resubmission is None:
            return Chapter("baseline", "")
        rows, counts = [], []
        for state, title in STATES.items():
            changes = resubmission.in_state(state)
            shown = changes if self.whole else changes[:_MOST_CHANGES]
            cut = Text(f" ({len(shown)} are listed)", f" (показано {len(shown)})")[lang] * (len(shown) < len(changes))
            counts.append(f"{title[lang]}: {len(changes)}{cut}.")
            for change in shown:
                failure, ratios = change.failure, wording.before_and_now(change, lang)
                check = ", ".join(filter(None, (failure.title[lang], failure.position.write(lang))))
                rows.append([title[lang], failure.identity[0], failure.source[lang], check, ratios])
        columns = {Text("State", "Состояние"): 3, MEMBERS: 2, CLAUSE: 4, CHECK: 5, UTILISATION: 3}
        chapter = self._table("baseline", wording.SINCE, columns, rows)
        chapter.notes.append(f"{resubmission.baseline.file}. {' '.join(counts)}")
        return chapter

    def _undecided(self) -> Chapter:
        rows = []
        for level, name in wording.LEVELS.items():
            rules = [rule for rule in self.audit.results if rule.level == level]
            for cause, group in undecided_causes(rules, self.lang).items():
                cited: dict[str, dict[str, None]] = defaultdict(dict)
                for rule in (rule for rule, _ in group if rule.check):
                    cited[rule.document.name[self.lang]][clause_label(rule.clause)[self.lang]] = None
                sources = (", ".join((document, *clauses)) for document, clauses in cited.items())
                members = self.names(distinct(members for _, members in group))
                rows.append([cause, "; ".join(sources), name[self.lang], members])
        columns = {Text("Why", "Причина"): 5, CLAUSE: 5, Text("Level", "Требование"): 3, MEMBERS: 4}
        return self._table("undecided", Text("Undecided", "Не удалось проверить"), columns, rows)

    def _unchecked(self) -> Chapter:
        rows = []
        for entry in self.audit.unchecked:
            members = listed(entry.members[: None if self.whole else MOST_NAMES], len(entry.members), self.lang)
            rows.append([entry.family.message[self.lang], entry.names.write(entry.family.fields, self.lang), members])
        columns = {CHECK: 7, Text("Fields to add", "Что задать"): 5, MEMBERS: 4}
        return self._table("unchecked", Text("Not checked", "Не проверялось"), columns, rows)

    def _premises(self) -> Iterator[Chapter]:
        meanings: dict[str, str] = defaultdict(str)
        values = self.audit.results[0].evaluator.program.values if self.audit.results else {}
        fields = [one for definitions in values.values() for one in definitions.values() if isinstance(one, Field)]
        # A member's own `length` comes before that of a detail.
        for one in sorted(fields, key=lambda one: one.entity != MEMBER):
            if one.title and not one.part_of:
                meanings.setdefault(one.key, capitalised(short_title(one.title, self.lang)))
        titles = {
            GIVEN: Text("Given, not derived", "Задано вместо расчёта по нормам"),
            ASSUMED: Text("Assumed where not told", "Принято по умолчанию"),
        }
        for kind, title in titles.items():
            rows = [[key, meanings[key], self.names(users)] for key, users in premises(self.audit, kind).items()]
            yield self._table(kind, title, {_FIELD: 4, Text("Meaning", "Что означает"): 7, MEMBERS: 4}, rows)

    def _manual(self) -> Chapter:
        lang = self.lang
        rows = [
            ["☐", f"{item.document.name[lang]}, {number_label(item.number)[lang]}", item.title[lang], item.reason[lang]]
            for item in self.audit.manual
        ]
        columns = {Text.same("✓"): 1, CLAUSE: 5, CHECK: 6, Text("What to look at", "На что обратить внимание"): 9}
        note = Text("These clauses do not enter the verdict.", "Эти пункты в заключении не учтены.")
        return self._table("manual", Text("To check by hand", "Проверить вручную"), columns, rows, note)

    def _notes(self) -> Chapter:
        notes = [note[self.lang] for note in self.audit.notes]
        notes += [" ".join(warning.render(self.lang).split()) for warning in self.audit.warnings]
        return Chapter("notes", Text("Notes on the input", "Примечания к исходным данным")[self.lang], notes)
