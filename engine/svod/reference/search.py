"""One index and one ranking for the terminal and the site. `site/docs/assets/search.js` repeats `Index.search`.

The ranking knows that a number is a clause, a formula or a table, and that a title outweighs a passing mention.
"""

import math
import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from functools import cache

from svod.base.labels import citation
from svod.base.model import VOCABULARY, Clause
from svod.language.text import LANGUAGES, Text
from svod.reference import catalogue as pages
from svod.reference.catalogue import Catalogue, heading_of, numbered
from svod.reference.manual import manual_pages
from svod.reference.settings import setting, topic_title
from svod.traceability.coverage import TABLE

# These patterns go to the browser, so they keep to what Python and JavaScript read alike.
_DROPPED = r"[_'′]|,(?=[a-z0-9])|(?<![а-я])пп?\.(?= ?[0-9])"
_WORD = r"[0-9a-zа-яα-ω]+(?:\.[0-9]+[а-я]?)*"
_ENDING = (
    r"(?<=[а-я]{3})(?:и?(?:ями|ям|ях|ем|ей|е|я|ю|и|й)|ами|ого|его|ому|ему|ыми|ими|ый|ой|ая|яя|ое|ее|ые|ую|юю|ых|их|ым|им"
    r"|ом|ам|ах|ов|ев|ью|а|о|у|ы|ь)$|(?<=[a-z]{3})(?:ing|ed|es|(?<!s)s|e)$"
)
# A class or a diameter, as in "lap length A500 B25", says which row of a table is wanted and not which clause.
_PARTICULAR = r"^(?:[aаbв][0-9]{2,4}[cс]?|[dф][0-9]{1,2})$"
_SHORTEST_PREFIX = 3
# What a word counts for, by where it stands.
_NUMBER, _FORMULA, _NAME, _TITLE, _SYMBOL, _HEADING, _MENTION = 100, 70, 14, 20, 7, 4, 1.5


@dataclass
class Entry:
    address: str
    title: Text
    # The document or part of the reference that holds it, and a line or two about it.
    place: Text
    about: Text
    importance: float = 1.0
    # What `svod show` takes to print it.
    shown_by: str = ""
    weights: dict[str, float] = field(default_factory=dict)

    def index(self, weight: float, texts: Iterable[Text | str | None]) -> "Entry":
        """A word counts once for each call, and for more in a short text than in a long one."""
        best: dict[str, float] = {}
        for text in filter(None, texts):
            for words in (text,) if isinstance(text, str) else (text.en, text.ru):
                found = terms(words)
                for term in found:
                    best[term] = max(best.get(term, 0), weight / min(len(found), 12) ** 0.5)
        for term, value in best.items():
            self.weights[term] = self.weights.get(term, 0) + value
        return self


def _stems(words: str) -> list[str]:
    plain = re.sub(_DROPPED, "", words.lower().replace("ё", "е"))
    return [_stem(word) for word in re.findall(_WORD, plain)]


@cache
def _stem(word: str) -> str:
    return re.sub(_ENDING, "", word)


@cache
def _synonyms() -> dict[str, str]:
    """From a stem to that of the first word in its group. An ignored word goes to nothing."""
    groups = [_stems(group) for group in setting("synonyms")]
    return {stem: group[0] for group in groups for stem in group} | dict.fromkeys(_stems(setting("ignored")), "")


def terms(words: str) -> list[str]:
    synonyms = _synonyms()
    return list(dict.fromkeys(filter(None, (synonyms.get(stem, stem) for stem in _stems(words)))))


class Index:
    def __init__(self, catalogue: Catalogue) -> None:
        self.entries = [*_clauses(catalogue), *_ledger(catalogue), *_other_pages(catalogue)]
        found: dict[str, dict[int, float]] = {}
        for number, entry in enumerate(self.entries):
            for term, weight in entry.weights.items():
                found.setdefault(term, {})[number] = weight * entry.importance
        # Whole numbers add up alike in both languages.
        self.scores = {
            term: {n: math.ceil(10 * weight * math.log(1 + len(self.entries) / len(its))) for n, weight in its.items()}
            for term, its in found.items()
        }

    def search(self, query: str) -> list[Entry]:
        """The entries that have the most of its words, best first. The start of a word counts for a quarter."""
        matched: dict[int, list[int]] = {}
        asked = terms(query)
        for wanted in [term for term in asked if not re.match(_PARTICULAR, term)] or asked:
            start = f"{wanted}." if wanted[-1].isdigit() else wanted if len(wanted) >= _SHORTEST_PREFIX else None
            best = dict(self.scores.get(wanted, {}))
            for term, scores in self.scores.items():
                if start and term.startswith(start):
                    best |= {number: max(best.get(number, 0), score // 4) for number, score in scores.items()}
            for number, score in best.items():
                matched.setdefault(number, []).append(score)
        most = max(map(len, matched.values()), default=0)
        ranked = sorted((-sum(scores), number) for number, scores in matched.items() if len(scores) == most)
        return [self.entries[number] for _, number in ranked]

    def for_browser(self, lang: str) -> dict[str, object]:
        return {
            "dropped": _DROPPED,
            "word": _WORD,
            "ending": _ENDING,
            "particular": _PARTICULAR,
            "shortestPrefix": _SHORTEST_PREFIX,
            "synonyms": list(_synonyms().items()),
            "entries": [[one.address, one.title[lang], one.place[lang], one.about[lang]] for one in self.entries],
            "scores": [[term, list(scores.items())] for term, scores in self.scores.items()],
        }


def _importance(clause: Clause) -> float:
    """A requirement comes before advice, and the general case before an appendix, an edition or heated members."""
    document = clause.document
    if document.code == VOCABULARY:
        return 0.5
    binding = 1.0 if any(rule.level == "mandatory" for rule in clause.rules) else 0.85
    binding *= 0.7 if re.match("[А-Я]", clause.number) else 1.0
    return binding * (0.65 if document.builtin and (document.extends or document.uses) else 1.0)


def _clauses(catalogue: Catalogue) -> Iterator[Entry]:
    # A file may encode other numbers than its own.
    included: dict[str, list[str]] = defaultdict(list)
    for code, standings in catalogue.standings.items():
        for number, standing in standings.items():
            if standing.files and standing.files[-1].number != number:
                included[catalogue.address_of_number(code, number)].append(number)
    for clause, address in catalogue.pages.items():
        code, number = clause.document.code, "" if clause.document.code == VOCABULARY else clause.number
        title = heading_of(clause)
        place = catalogue.name_of(code)
        entry = Entry(address, title, place, clause.summary, _importance(clause), f"{code}:{clause.number}")
        values = [*clause.quantities, *clause.fields]
        entry.index(_NUMBER, [number]).index(_TITLE, [clause.title]).index(_FORMULA, included[address])
        entry.index(_FORMULA, [part for one in clause.quantities for part in one.number.split(", ")])
        entry.index(_FORMULA, [TABLE + part for one in clause.tables for part in one.number.split(", ") if part])
        entry.index(_NAME, [one.name for one in values if _is_symbol(one.name, one.symbol)])
        entry.index(_SYMBOL, [one.symbol for one in values if one.symbol != one.name])
        entry.index(_HEADING, [*(one.title for one in clause.rules), *(one.title for one in clause.tables)])
        entry.index(_HEADING / 2, [*(one.title for one in values), *map(topic_title, clause.topics)])
        yield entry.index(_MENTION, [clause.summary, citation(clause), code, *(one.name for one in values)])


def _is_symbol(name: str, symbol: str) -> bool:
    """As `Rbt` and `gamma_b1` are. A name that is a word would outweigh the clauses that are about that word."""
    return not name.islower() or not name.isalpha() or (name != symbol and terms(name) == terms(symbol))


def _ledger(catalogue: Catalogue) -> Iterator[Entry]:
    for code in catalogue.codes:
        own, place = catalogue.base.evidence.ledgers.get(code), catalogue.name_of(code)
        for number, standing in catalogue.standings[code].items():
            if not standing.files and own and number in own.contents:
                reason = standing.entry.reason if standing.entry else None
                title = numbered(number, standing.title)
                address = catalogue.entry_address(code, number)
                entry = Entry(address, title, place, reason or Text.same(""), 0.45, f"{code}:{number}")
                yield (
                    entry.index(_NUMBER, [number])
                    .index(_TITLE, [standing.title])
                    .index(_MENTION, [reason, place, code])
                )


def _other_pages(catalogue: Catalogue) -> Iterator[Entry]:
    def entry(address: str, title: Text, place: Text, importance: float = 0.8) -> Entry:
        return Entry(address, title, place, Text.same(""), importance).index(_TITLE, [title])

    for page in (pages.FIELDS, pages.TOPICS, pages.SYMBOLS, pages.COVERAGE, pages.ERRATA, pages.CASES):
        yield entry(*page, pages.HOME[1])
    for member_type in catalogue.member_types:
        yield entry(*pages.member_page(member_type), Text("All requirements", "Все требования"))
    for name in setting("ready"):
        yield entry(*pages.ready_page(name), Text("Ready tables", "Готовые таблицы"), 0.7)
    for code in catalogue.codes:
        for section in catalogue.sections[code].values():
            importance = 0.5 if section.clauses else 0.3
            yield entry(section.address, section.title, catalogue.name_of(code), importance)
    for manual in manual_pages():
        found = entry(manual.address, manual.title, Text("Manual", "Руководство"))
        found.index(_HEADING, [heading for lang in LANGUAGES for heading in manual.headings(lang)])
        yield found.index(_MENTION, [manual.markdown])
