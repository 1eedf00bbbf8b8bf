"""What stands within a paragraph: text, links, equations and pictures."""

import io
import itertools
import unicodedata
from collections.abc import Iterable

from docx.parts.document import DocumentPart
from docx.shared import Pt
from lxml import etree

from clausewise.report.blocks import Bar, Formula, Inline, Span, Text, inlines
from clausewise.report.maths import width_of
from clausewise.report.text import printable

from ..typesetter import png_of
from . import omml
from .markup import run

_SPAN_STYLES = {
    "text": "",
    "strong": "Strong",
    "muted": "CalcMuted",
    "code": "CalcCode",
    "name": "CalcName",
    "good": "CalcBadgeGood",
    "bad": "CalcBadgeBad",
    "warn": "CalcBadgeWarn",
    "plain": "CalcBadgePlain",
}
_NO_MARGINS = dict.fromkeys(("distT", "distB", "distL", "distR"), "0")
_BAR_COLOURS = {"good": "#17683a", "bad": "#b0201c", "warn": "#8a5300", "plain": "#9aa6b6"}


class InlineWriter:
    """Keeps what one document's paragraphs share: its bookmarks and its pictures."""

    def __init__(self, part: DocumentPart, anchors: Iterable[str]) -> None:
        self._part = part
        self._bookmarks = {anchor: number for number, anchor in enumerate(anchors, 1) if anchor}
        self._placed: set[str] = set()
        self._pictures: dict[tuple[str, float], etree._Element] = {}
        self._picture_ids = itertools.count(1)

    def text(self, text: Text, room: float) -> str:
        """`room` is the width of the paragraph, within which formulas must be cut."""
        return "".join(self._inline(part, room) for part in inlines(text))

    def bookmark_name(self, anchor: str) -> str:
        """Word takes few characters in a name, and hides one that begins with an underscore."""
        return f"_Calc{self._bookmarks[anchor]}"

    def bookmarked(self, content: str, anchor: str) -> str:
        if anchor not in self._bookmarks or anchor in self._placed:
            return content
        self._placed.add(anchor)
        number, name = self._bookmarks[anchor], self.bookmark_name(anchor)
        start = f'<w:bookmarkStart w:id="{number}" w:name="{name}"/>'
        return f'{start}{content}<w:bookmarkEnd w:id="{number}"/>'

    def linked(self, content: str, anchor: str) -> str:
        if anchor not in self._bookmarks:
            return content
        return f'<w:hyperlink w:anchor="{self.bookmark_name(anchor)}">{content}</w:hyperlink>'

    def picture(self, svg: str, width: float, description: str) -> str:
        if (svg, width) not in self._pictures:
            png = io.BytesIO(png_of(svg, width))
            new = self._part.new_pic_inline(png, Pt(width))
            new.attrib.update(_NO_MARGINS)
            self._pictures[svg, width] = new
        drawing = self._pictures[svg, width]
        drawing.docPr.set("id", str(next(self._picture_ids)))
        drawing.docPr.set("descr", printable(description))
        return f"<w:r><w:drawing>{etree.tostring(drawing, encoding='unicode')}</w:drawing></w:r>"

    def _inline(self, part: Inline, room: float) -> str:
        match part:
            case Span(text, style, target):
                return self.linked(run(text, _SPAN_STYLES[style]), target)
            case Formula(pieces):
                return run(" ").join(map(omml.inline_equation, omml.lines_of(pieces, room)))
            case Bar():
                return self.picture(_bar_svg(part), min(_bar_width(part), room), "Bar")
        return run(part)


def width_on_one_line(text: Text) -> float:
    """A generous estimate, in points."""
    return sum(map(_width, inlines(text)))


def _width(part: Inline) -> float:
    match part:
        case Span(text, style):
            return _width(text) * (1.1 if style in ("strong", "code", "name") else 1)
        case Formula(pieces):
            return omml.POINTS_PER_EM * sum(map(width_of, pieces))
        case Bar():
            return _bar_width(part)
    return sum(map(_character_width, part))


def _character_width(character: str) -> float:
    if character in "MW" or unicodedata.east_asian_width(character) in "WF":
        return 10
    if character in " .,:;()/-fijlrt":
        return 3.4
    return 7.3 if character.isupper() or character in "mw" else 5.2


def _bar_width(bar: Bar) -> float:
    return 150 if bar.wide else 60


def _bar_svg(bar: Bar) -> str:
    width = _bar_width(bar)
    length = max((bar.end - bar.start) * width, 1.2)
    size = f'x="{bar.start * width:.1f}" y="1.5" width="{length:.1f}" height="6"'
    shapes = f'<rect {size} fill="{_BAR_COLOURS[bar.tone]}"/>'
    if bar.rule is not None:
        left = min(bar.rule * width, width - 0.6)
        shapes += f'<rect x="{left:.1f}" width="0.6" height="9"/>'
    return f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width} 9">{shapes}</svg>'
