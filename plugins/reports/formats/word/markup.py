"""The elements of a Word document, as text. Lengths are in points, and styles go by their ids."""

from collections.abc import Iterable, Sequence
from html import escape

from clausewise.report.text import printable

NEW_PAGE = "<w:pageBreakBefore/>"
KEEP_WITH_NEXT = "<w:keepNext/>"
FLUSH_RIGHT = '<w:jc w:val="right"/>'
TAB = "<w:r><w:tab/></w:r>"
FIELD_END = '<w:r><w:fldChar w:fldCharType="end"/></w:r>'
HEADING_ROW = "<w:cantSplit/><w:tblHeader/>"
UNBROKEN_ROW = "<w:cantSplit/>"


def escaped(text: str) -> str:
    return escape(printable(text))


def twips(points: float) -> int:
    return round(20 * points)


def run(text: str, style: str = "") -> str:
    properties = f'<w:rPr><w:rStyle w:val="{style}"/></w:rPr>' if style else ""
    return f'<w:r>{properties}<w:t xml:space="preserve">{escaped(text)}</w:t></w:r>'


def paragraph(content: str, style: str, properties: str = "") -> str:
    return f'<w:p><w:pPr><w:pStyle w:val="{style}"/>{properties}</w:pPr>{content}</w:p>'


def indented(points: float) -> str:
    return f'<w:ind w:left="{twips(points)}"/>'


def right_tab(position: float) -> str:
    return f'<w:tabs><w:tab w:val="right" w:pos="{twips(position)}"/></w:tabs>'


def field_start(instruction: str) -> str:
    """What follows, up to FIELD_END, is shown until Word works the field out."""
    return (
        '<w:r><w:fldChar w:fldCharType="begin"/></w:r>'
        f'<w:r><w:instrText xml:space="preserve"> {instruction} </w:instrText></w:r>'
        '<w:r><w:fldChar w:fldCharType="separate"/></w:r>'
    )


def field(instruction: str) -> str:
    return field_start(instruction) + run("–") + FIELD_END


def cell(paragraphs: str, width: float, properties: str = "") -> str:
    size = f'<w:tcW w:w="{twips(width)}" w:type="dxa"/>'
    return f"<w:tc><w:tcPr>{size}{properties}</w:tcPr>{paragraphs}</w:tc>"


def row(cells: Iterable[str], properties: str = "") -> str:
    return f"<w:tr><w:trPr>{properties}</w:trPr>{''.join(cells)}</w:tr>"


def table(rows: Iterable[str], widths: Sequence[float], style: str) -> str:
    """A table across the page, and a gap, without which Word would join it to the next."""
    grid = "".join(f'<w:gridCol w:w="{twips(width)}"/>' for width in widths)
    return (
        f'<w:tbl><w:tblPr><w:tblStyle w:val="{style}"/><w:tblW w:w="5000" w:type="pct"/>'
        '<w:tblLayout w:type="fixed"/><w:tblLook w:val="0620"/></w:tblPr>'
        f"<w:tblGrid>{grid}</w:tblGrid>{''.join(rows)}</w:tbl>{paragraph('', 'CalcGap')}"
    )
