"""The pages of the manual: whatever `site/docs` holds."""

import re
from dataclasses import dataclass

from svod.language.text import LANGUAGES, Text
from svod.reference.settings import setting
from svod.resources import shipped


@dataclass(frozen=True)
class ManualPage:
    name: str
    markdown: Text

    @property
    def address(self) -> str:
        return f"manual/{self.name}.html"

    @property
    def title(self) -> Text:
        return Text(*(next(iter(self.headings(lang)), self.name) for lang in LANGUAGES))

    def headings(self, lang: str) -> list[str]:
        prose = re.sub(r"(?ms)^```.*?^```", "", self.markdown[lang])
        return [heading.replace("`", "") for heading in re.findall(r"(?m)^#+ (.+)", prose)]


def manual_pages() -> list[ManualPage]:
    """A page that has not been translated yet stands in for its translation."""
    found: dict[str, dict[str, str]] = {}
    for lang in LANGUAGES:
        for path in sorted((shipped("site") / "docs" / lang).glob("*.md")):
            found.setdefault(path.stem, {})[lang] = path.read_text(encoding="utf-8")
    order = setting("manual")
    return [
        ManualPage(name, Text(*(texts.get(lang) or next(iter(texts.values())) for lang in LANGUAGES)))
        for name, texts in sorted(found.items(), key=lambda item: order.index(item[0] if item[0] in order else "*"))
    ]
