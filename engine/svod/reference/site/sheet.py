"""One generated page: Markdown headings over blocks of HTML. Whatever is not `Markup` is escaped."""

import re
from collections.abc import Iterable, Sequence

from markupsafe import Markup, escape

from svod.files.problems import printable
from svod.language.text import Text

Content = str | Text | None


def entities(words: str) -> str:
    """Text in which neither Markdown nor HTML sees anything of its own."""
    return re.sub(r"[^\w .,;:()%/«»“”–—-]|_", lambda match: f"&#{ord(match[0])};", printable(words))


class Sheet:
    def __init__(self, address: str, title: Text, lang: str) -> None:
        self.address, self.title, self.lang = address, title, lang
        self._blocks = [f"# {entities(title[lang])}"]

    def join(self, parts: Iterable[Content], between: str = "") -> Markup:
        return escape(between).join(part[self.lang] if isinstance(part, Text) else part for part in parts if part)

    def tag(self, name: str, *content: Content, style: str = "", **attributes: str) -> Markup:
        """`style` is its class."""
        written = "".join(
            f' {key}="{escape(value)}"' for key, value in ({"class": style} | attributes).items() if value
        )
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
        self._blocks.append(f"{'#' * level} {entities(title[self.lang])} {{#{anchor}}}")

    def add(self, *content: Content, style: str = "", anchor: str = "") -> None:
        self._blocks.append(self.tag("div", *content, style=style, id=anchor).replace("\n", " "))

    def embed(self, address: str, description: Text) -> None:
        self._blocks.append(f"![{entities(description[self.lang])}]({'../' * self.address.count('/')}{address})")

    def say(self, *content: Content) -> None:
        self.add(self.tag("p", *content))

    def markdown(self) -> str:
        return "\n\n".join(self._blocks) + "\n"
