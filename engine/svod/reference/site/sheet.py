"""One generated page: Markdown headings over blocks of HTML. Whatever is not `Markup` is escaped."""

import re
from collections.abc import Iterable, Sequence
from html import escape

import yaml
from markupsafe import Markup

from svod.files.problems import printable
from svod.language.text import Text

Content = str | Text | None

_BLOCK = "<!--block-->"
_DUMPER = getattr(yaml, "CSafeDumper", yaml.SafeDumper)


def entities(words: str) -> str:
    """Text in which neither Markdown nor HTML sees anything of its own."""
    return re.sub(r"[^\w .,;:()%/«»“”–—-]|_", lambda match: f"&#{ord(match[0])};", printable(words))


class Sheet:
    def __init__(self, address: str, title: Text, lang: str) -> None:
        self.address, self.title, self.lang = address, title, lang
        self._lines = [f"# {entities(title[lang])}"]
        self._blocks: list[list[str]] = []

    def join(self, parts: Iterable[Content], between: str = "") -> Markup:
        """Empty parts are left out."""
        words = [part[self.lang] if isinstance(part, Text) else part for part in parts]
        return Markup(between.join([one if isinstance(one, Markup) else escape(one) for one in words if one]))

    def tag(self, name: str, *content: Content, style: str = "", **attributes: str) -> Markup:
        """`style` is its class."""
        attributes["class"] = style
        written = "".join([f' {key}="{escape(value)}"' for key, value in attributes.items() if value])
        return Markup(f"<{name}{written}>{self.join(content)}</{name}>")

    def link(self, address: str, *content: Content) -> Markup:
        page, _, anchor = address.partition("#")
        target = f"#{anchor}" if page == self.address else "../" * self.address.count("/") + address
        return self.tag("a", *content, href=target)

    def badge(self, name: str, words: Content) -> Markup:
        return self.tag("span", words, style=f"badge {name}")

    def note(self, *content: Content) -> Markup:
        return self.tag("div", *content, style="note-line") if any(content) else Markup()

    def items(self, items: Iterable[Content], ordered: bool = False) -> Markup:
        return self.tag("ol" if ordered else "ul", *(self.tag("li", item) for item in items))

    def table(self, heading: Sequence[Content], rows: Iterable[Sequence[Content]], style: str = "") -> Markup:
        head = self.tag("thead", self.tag("tr", *(self.tag("th", cell) for cell in heading)))
        body = self.tag("tbody", *(self.tag("tr", *(self.tag("td", cell) for cell in row)) for row in rows))
        return self.tag("div", self.tag("table", head, body), style=f"sheet-table {style}".strip())

    def heading(self, title: Text, anchor: str, level: int = 2) -> None:
        self._lines.append(f"{'#' * level} {entities(title[self.lang])} {{#{anchor}}}")

    def add(self, *content: Content, style: str = "", anchor: str = "") -> None:
        if self._lines[-1] != _BLOCK:
            self._lines.append(_BLOCK)
            self._blocks.append([])
        self._blocks[-1].append(self.tag("div", *content, style=style, id=anchor))

    def embed(self, address: str, description: Text) -> None:
        self._lines.append(f"![{entities(description[self.lang])}]({'../' * self.address.count('/')}{address})")

    def say(self, *content: Content) -> None:
        self.add(self.tag("p", *content))

    def markdown(self) -> str:
        """The HTML goes in the front matter, for `site/theme/main.html`: Markdown would take minutes to parse it."""
        blocks = ["".join(block).replace("\n", " ") for block in self._blocks]
        front = yaml.dump({"blocks": blocks}, Dumper=_DUMPER, allow_unicode=True, width=2**30)
        return f"---\n{front}---\n\n" + "\n\n".join(self._lines) + "\n"
