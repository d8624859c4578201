"""A tree as Word's own equations (OMML), with its words as ordinary runs between them.

The layout is that of `mathml`, whose few elements each have a counterpart here, so both bracket a formula alike.
Only Word breaks an equation across lines, so a long one is cut at its signs into several.
"""

from collections.abc import Iterator
from html import escape
from xml.etree.ElementTree import Element, fromstring

# In characters: beyond this an equation ends at its next sign.
_LONGEST = 30
_FONT = '<w:rPr><w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/></w:rPr>'
_UPRIGHT, _TEXT = '<m:rPr><m:sty m:val="p"/></m:rPr>', "<m:rPr><m:nor/></m:rPr>"
_PARTS = {"mfrac": ("f", "num", "den"), "msub": ("sSub", "e", "sub"), "msup": ("sSup", "e", "sup")}


def from_mathml(markup: str) -> str:
    """The content of a Word paragraph, for what `mathml` has set."""
    line = fromstring(f"<p>{markup.replace('<wbr>', '')}</p>")
    written, length = [_words(line.text)], 0
    pending: list[Element] = []
    for number, math in enumerate(line, 1):
        pending += math
        length += sum(map(len, math.itertext()))
        if math.tail or number == len(line) or (length > _LONGEST and _is_sign(pending[-1])):
            written += [*_equation(pending), _words(math.tail)]
            pending, length = [], 0
    return "".join(written)


def _is_sign(element: Element) -> bool:
    return element.tag == "mo" and element.get("form") != "prefix"


def _equation(elements: list[Element]) -> Iterator[str]:
    """A sign with nothing on one side is an error in LibreOffice, so it is left outside."""
    start, end = 0, len(elements)
    while start < end and _is_sign(elements[start]):
        start += 1
    while start < end and _is_sign(elements[end - 1]):
        end -= 1
    yield from map(_spaced, elements[:start])
    if start < end:
        yield f"<m:oMath>{''.join(map(_convert, elements[start:end]))}</m:oMath>"
    yield from map(_spaced, elements[end:])


def _spaced(sign: Element) -> str:
    return _words("; " if sign.text == ";" else f" {sign.text} ")


def _words(words: str | None) -> str:
    return f'<w:r><w:t xml:space="preserve">{escape(words)}</w:t></w:r>' if words else ""


def _run(words: str, style: str = "") -> str:
    return f'<m:r>{style}{_FONT}<m:t xml:space="preserve">{escape(words)}</m:t></m:r>'


def _wrapped(tag: str, content: str) -> str:
    return f"<m:{tag}>{content}</m:{tag}>"


def _convert(element: Element) -> str:
    children, words = list(element), element.text or ""
    match element.tag:
        case "mi":
            return _run(words, _TEXT if element.get("mathvariant") else "")
        case "mn" | "mtext":
            return _run(words, _TEXT)
        case "mspace":
            return _run("\xa0", _TEXT)
        case "mrow" if children and all(child.tag in ("mn", "mspace", "mtext") for child in children):
            return _run("".join(child.text or "\xa0" for child in children), _TEXT)
        case "mo":
            # A bracket is text: LibreOffice drops what follows one whose partner is in the next equation.
            is_operator = element.get("form") == "infix"
            return _run(words, _UPRIGHT) if is_operator else _run("; " if words == ";" else words, _TEXT)
        case "msqrt":
            return _wrapped("rad", '<m:radPr><m:degHide m:val="1"/></m:radPr><m:deg/>' + _cell(children))
        case "mtable":
            return _wrapped("m", "".join(_wrapped("mr", "".join(_cell(list(one)) for one in row)) for row in children))
        case "mrow" if _is_fenced(children):
            ends = f'<m:begChr m:val="{children[0].text}"/><m:endChr m:val="{children[-1].text}"/>'
            return _wrapped("d", _wrapped("dPr", ends) + _cell(children[1:-1]))
        case "mrow":
            return "".join(map(_convert, children))
    whole, *parts = _PARTS[element.tag]
    return _wrapped(whole, "".join(_wrapped(tag, _convert(one)) for tag, one in zip(parts, children, strict=True)))


def _cell(elements: list[Element]) -> str:
    return _wrapped("e", "".join(map(_convert, elements)))


def _is_fenced(children: list[Element]) -> bool:
    """By brackets that grow with what they hold."""
    return len(children) == 3 and (children[0].get("stretchy") == "true" or children[1].tag == "mtable")
