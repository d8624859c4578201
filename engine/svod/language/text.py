"""Words that users read, in both languages."""

from collections.abc import Iterable
from dataclasses import dataclass
from difflib import get_close_matches

LANGUAGES = ("en", "ru")

# Cyrillic letters that look like Latin ones, and the Latin letters they are taken for.
LOOKALIKES = str.maketrans("АВСЕНКМОРТХавсекморху", "ABCEHKMOPTXabcekmopxy")


@dataclass(frozen=True)
class Text:
    en: str
    ru: str

    @classmethod
    def same(cls, words: str) -> "Text":
        return cls(words, words)

    def __getitem__(self, lang: str) -> str:
        return self.ru if lang == "ru" else self.en

    def __add__(self, other: "Text") -> "Text":
        return Text(self.en + other.en, self.ru + other.ru)


def shorten(words: str, limit: int = 60) -> str:
    return words if len(words) <= limit else words[: limit - 1] + "…"


def short_title(title: Text | None, lang: str) -> str:
    """Without the hints that follow it."""
    return title[lang].partition(":")[0].partition(";")[0] if title else ""


def capitalised(words: str) -> str:
    """A Greek symbol keeps its case."""
    return words if "α" <= words[:1] <= "ω" else words[:1].upper() + words[1:]


def nearest(word: str, known: Iterable[str]) -> str | None:
    """The known word that `word` most likely misspells, whatever its case or alphabet."""
    folded = {name.translate(LOOKALIKES).casefold(): name for name in sorted(known)}
    matches = get_close_matches(word[:100].translate(LOOKALIKES).casefold(), folded, n=1)
    return folded[matches[0]] if matches else None


def suggestion(word: str, known: Iterable[str]) -> Text | None:
    """A hint for an unknown word: its likely spelling, or else the whole list when that is short."""
    names = list(known)
    if match := nearest(word, names):
        if match != word and match.translate(LOOKALIKES) == word.translate(LOOKALIKES):
            return Text(
                f'Did you mean "{match}"? A Latin letter stands for a Cyrillic one, or the reverse.',
                f"Возможно, имелось в виду «{match}»: перепутаны похожие русские и латинские буквы.",
            )
        return Text(f'Did you mean "{match}"?', f"Возможно, имелось в виду «{match}».")
    if 0 < len(names) <= 30:
        return Text(f"Choose from: {', '.join(names)}.", f"Допустимо: {', '.join(names)}.")
    return None
