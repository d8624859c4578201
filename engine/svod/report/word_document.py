"""An A4 Word document: its styles, headings, tables, pictures and contents.

python-docx keeps the package. The body is gathered as XML and parsed once, since adding paragraphs one by one takes
time that grows with their square.
"""

import io
from collections.abc import Sequence
from datetime import datetime
from html import escape

import docx
from docx.enum.style import WD_STYLE_TYPE
from docx.enum.text import WD_TAB_ALIGNMENT, WD_TAB_LEADER
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls, qn
from docx.shared import Mm, Pt, RGBColor

from svod.files.problems import printable
from svod.report.canvas import WIDTH, Canvas

_TEXT_WIDTH = Mm(175)
_PICTURE_WIDTH = Mm(84)
_FONT = "Times New Roman"
_CREATED = datetime(2000, 1, 1)
_LOCALES = {"en": "en-GB", "ru": "ru-RU"}
# Size, space before and after in points; indent in millimetres.
_STYLES = {
    "Normal": (11, 0, 3, 0),
    "Title": (20, 0, 10, 0),
    "Heading 1": (15, 16, 6, 0),
    "Heading 2": (13, 14, 5, 0),
    "Heading 3": (11.5, 12, 2, 0),
    "Heading 4": (11, 6, 2, 0),
    "Caption": (9, 0, 6, 0),
    "Cell": (9, 1, 1, 0),
    "Step": (11, 4, 2, 0),
    "Working": (11, 0, 3, 7),
    "toc 1": (11, 2, 0, 0),
    "toc 2": (11, 0, 0, 6),
}
_PICTURE = (
    '<w:r><w:drawing><wp:inline><wp:extent cx="{cx}" cy="{cy}"/><wp:docPr id="{id}" name="{id}" descr="{about}"/>'
    '<a:graphic><a:graphicData uri="http://schemas.openxmlformats.org/drawingml/2006/picture"><pic:pic>'
    '<pic:nvPicPr><pic:cNvPr id="{id}" name="{id}.png"/><pic:cNvPicPr/></pic:nvPicPr>'
    '<pic:blipFill><a:blip r:embed="{part}"/><a:stretch><a:fillRect/></a:stretch></pic:blipFill>'
    '<pic:spPr><a:xfrm><a:off x="0" y="0"/><a:ext cx="{cx}" cy="{cy}"/></a:xfrm><a:prstGeom prst="rect"/></pic:spPr>'
    "</pic:pic></a:graphicData></a:graphic></wp:inline></w:drawing></w:r>"
)


def legible(words: str) -> str:
    """Without the characters that XML cannot hold."""
    return printable(words).replace("\ufffe", "\ufffd").replace("\uffff", "\ufffd")


def run(words: str, *, bold: bool = False, colour: str = "") -> str:
    style = "<w:b/>" * bold + f'<w:color w:val="{colour}"/>' * bool(colour)
    return f'<w:r><w:rPr>{style}</w:rPr><w:t xml:space="preserve">{escape(legible(words))}</w:t></w:r>'


def paragraph(content: str, style: str = "Normal") -> str:
    return f'<w:p><w:pPr><w:pStyle w:val="{style.replace(" ", "")}"/></w:pPr>{content}</w:p>'


def cell(*contents: str, fill: str = "", upright: bool = False) -> str:
    """What a table's cell holds after its width: a paragraph for each content."""
    style = f'<w:shd w:val="clear" w:color="auto" w:fill="{fill}"/>' * bool(fill)
    style += '<w:textDirection w:val="btLr"/>' * upright
    return f"{style}</w:tcPr>{''.join(paragraph(one, 'Cell') for one in contents if one) or paragraph('', 'Cell')}"


def _mark(kind: str) -> str:
    return f'<w:r><w:fldChar w:fldCharType="{kind}"/></w:r>'


def _field_start(code: str) -> str:
    return f'{_mark("begin")}<w:r><w:instrText xml:space="preserve"> {code} </w:instrText></w:r>{_mark("separate")}'


class WordDocument:
    def __init__(self, title: str, lang: str) -> None:
        self.document = docx.Document()
        self.body: list[str] = []
        self._headings: list[tuple[int, str]] = []
        self._contents_at, self._pictures = 0, 0
        about = self.document.core_properties
        about.title, about.author, about.comments, about.last_modified_by = title, "svod", "", ""
        about.created = about.modified = _CREATED
        page = self.document.sections[0]
        page.page_width, page.page_height = Mm(210), Mm(297)
        page.left_margin, page.right_margin, page.top_margin, page.bottom_margin = Mm(22), Mm(13), Mm(18), Mm(20)
        number = f'<w:p {nsdecls("w")}><w:pPr><w:jc w:val="right"/></w:pPr>{_field_start("PAGE")}{_mark("end")}</w:p>'
        page.footer.paragraphs[0]._p.getparent().replace(page.footer.paragraphs[0]._p, parse_xml(number))
        self._set_styles(lang)

    def _set_styles(self, lang: str) -> None:
        styles = self.document.styles
        for language in styles.element.iter(qn("w:lang")):
            language.set(qn("w:val"), _LOCALES[lang])
        for name, (size, before, after, indent) in _STYLES.items():
            if name not in styles:
                styles.add_style(name, WD_STYLE_TYPE.PARAGRAPH, builtin=name.startswith("toc")).base_style = styles[
                    "Normal"
                ]
            style = styles[name]
            # A theme's font would win over a named one.
            for fonts in list(style.element.iter(qn("w:rFonts"))):
                fonts.attrib.clear()
            style.font.name, style.font.size, style.font.color.rgb = _FONT, Pt(size), RGBColor(0, 0, 0)
            layout = style.paragraph_format
            layout.space_before, layout.space_after, layout.left_indent = Pt(before), Pt(after), Mm(indent)
            layout.line_spacing = 1
            if name.startswith("toc"):
                layout.tab_stops.add_tab_stop(_TEXT_WIDTH, WD_TAB_ALIGNMENT.RIGHT, WD_TAB_LEADER.DOTS)
        styles["Step"].paragraph_format.keep_with_next = True

    def add(self, content: str, style: str = "Normal") -> None:
        self.body.append(paragraph(content, style))

    def heading(self, words: str, level: int) -> None:
        """The first two levels go into the contents."""
        content = run(words)
        if level <= 2:
            number = len(self._headings)
            content = (
                f'<w:bookmarkStart w:id="{number}" w:name="_Toc{number}"/>{content}<w:bookmarkEnd w:id="{number}"/>'
            )
            self._headings.append((level, words))
        self.add(content, f"Heading {level}")

    def contents(self) -> None:
        """They will stand here, with a new page after them."""
        self._contents_at = len(self.body)

    def table(
        self, widths: Sequence[float], rows: Sequence[Sequence[str]], *, head: int | None = None, ruled: bool = True
    ) -> None:
        """With `head`, the first row is repeated on each page and is at least that many millimetres high."""
        twips = [round(_TEXT_WIDTH.twips * width / sum(widths)) for width in widths]
        margins = '<w:tblCellMar><w:left w:w="50" w:type="dxa"/><w:right w:w="50" w:type="dxa"/></w:tblCellMar>'
        style = '<w:tblStyle w:val="TableGrid"/>' * ruled + f'<w:tblW w:w="{sum(twips)}" w:type="dxa"/>'
        grid = "".join(f'<w:gridCol w:w="{width}"/>' for width in twips)
        parts = [
            f'<w:tbl><w:tblPr>{style}<w:tblLayout w:type="fixed"/>{margins}</w:tblPr><w:tblGrid>{grid}</w:tblGrid>'
        ]
        for number, row in enumerate(rows):
            heads = f'<w:trHeight w:val="{Mm(head).twips}"/><w:tblHeader/>' if head is not None and not number else ""
            cells = (
                f'<w:tc><w:tcPr><w:tcW w:w="{width}" w:type="dxa"/>{content}</w:tc>'
                for width, content in zip(twips, row, strict=True)
            )
            parts.append(f"<w:tr><w:trPr><w:cantSplit/>{heads}</w:trPr>{''.join(cells)}</w:tr>")
        self.body += ["".join(parts) + "</w:tbl>", paragraph("", "Cell")]

    def picture(self, canvas: Canvas) -> str:
        part, _ = self.document.part.get_or_add_image(io.BytesIO(canvas.png()))
        self._pictures += 1
        height, about = _PICTURE_WIDTH * canvas.height // WIDTH, escape(legible(canvas.caption))
        return _PICTURE.format(cx=int(_PICTURE_WIDTH), cy=height, id=self._pictures, about=about, part=part)

    def _contents(self) -> list[str]:
        """The page numbers are fields, which Word and LibreOffice fill in."""
        lines = []
        for number, (level, words) in enumerate(self._headings):
            page = _field_start(f"PAGEREF _Toc{number} \\h") + _mark("end")
            link = f'<w:hyperlink w:anchor="_Toc{number}">{run(words)}<w:r><w:tab/></w:r>{page}</w:hyperlink>'
            lines.append(paragraph(link, f"toc {level}"))
        return [*lines, paragraph('<w:r><w:br w:type="page"/></w:r>')]

    def save(self) -> bytes:
        parts = [*self.body[: self._contents_at], *self._contents(), *self.body[self._contents_at :]]
        body, names = self.document.element.body, nsdecls("w", "m", "wp", "a", "pic", "r")
        closing = body[-1]
        for element in list(parse_xml(f"<w:body {names}>{''.join(parts)}</w:body>")):
            closing.addprevious(element)
        settings = self.document.settings.element
        settings.find(qn("w:compat")).addprevious(parse_xml(f'<w:updateFields {nsdecls("w")} w:val="true"/>'))
        stream = io.BytesIO()
        self.document.save(stream)
        return stream.getvalue()
