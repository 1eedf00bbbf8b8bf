"""A report as a .docx file: its page, styles, header and footer, and the record that it carries."""

import io
import json
import zipfile
from collections.abc import Iterator, Sequence
from dataclasses import replace
from html import escape
from pathlib import Path

import docx
from docx.document import Document as WordDocument
from docx.opc.constants import CONTENT_TYPE, RELATIONSHIP_TYPE
from docx.opc.packuri import PackURI
from docx.opc.part import Part
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls
from docx.shared import Pt
from lxml import etree

from clausewise.report.blocks import Beside, Block, Calculation, Heading, Paragraph, Report
from clausewise.report.carried import WORD_NAMESPACE, record_kind
from clausewise.report.clock import creation_time
from clausewise.report.text import printable

from ..contents import chapters, has_contents
from . import markup
from .body import BodyWriter
from .inline import InlineWriter
from .markup import TAB, field, paragraph, run

# In points.
_PAPERS = {"letter": (612.0, 792.0), "a4": (595.3, 841.9)}
_LEFT, _RIGHT, _TOP, _BOTTOM = 62.0, 46.0, 62.0, 56.0
_LONGEST_PROPERTY = 255
_CLOSING = "This file carries its record, from which clausewise can verify the calculation."
_ITEM_ID = "{6B0C7F3E-52A1-4D8B-9C47-1E5D20C1A05E}"
_OFFICE = "http://schemas.openxmlformats.org/officeDocument/2006"


def write(report: Report) -> bytes:
    document = _blank_document()
    width = _set_page(document, report)
    anchors = _anchors([*report.summary, *report.body])
    writer = BodyWriter(InlineWriter(document.part, anchors), width)
    body = "".join(_body(report, writer))
    _set_settings(document, update_fields=has_contents(report))
    _set_properties(document, report)
    _carry_record(document, report)
    return _saved(document, body)


def _body(report: Report, writer: BodyWriter) -> Iterator[str]:
    yield from writer.blocks(report.summary)
    if has_contents(report):
        yield writer.contents(chapters(report))
    body = list(report.body)
    starts_a_page = has_contents(report) or not report.runs_on
    if starts_a_page and body and isinstance(body[0], Heading):
        body[0] = replace(body[0], new_page=True)
    if record_kind(report.record):
        body.append(Paragraph(_CLOSING, small=True))
    yield from writer.blocks(body)


def _anchors(blocks: Sequence[Block]) -> Iterator[str]:
    for block in blocks:
        if isinstance(block, Heading | Calculation):
            yield block.anchor
        elif isinstance(block, Beside):
            yield from _anchors(block.blocks)


def _parsed(xml: str) -> list[etree._Element]:
    return list(parse_xml(f"<w:body {nsdecls('w', 'm')}>{xml}</w:body>"))


def _blank_document() -> WordDocument:
    """Python-docx's empty document, with our styles in place of its own."""
    document = docx.Document()
    for owner in (document.part, document.part.package):
        for id, relationship in list(owner.rels.items()):
            if relationship.reltype.endswith(("/thumbnail", "/stylesWithEffects", "/customXml")):
                del owner.rels[id]
    styles = parse_xml(Path(__file__).with_name("styles.xml").read_bytes())
    document.styles.element[:] = styles.findall("*")  # without the comments
    document.part.numbering_part.element[:] = _parsed(
        '<w:abstractNum w:abstractNumId="0"><w:lvl w:ilvl="0"><w:numFmt w:val="bullet"/>'
        '<w:pStyle w:val="ListBullet"/><w:lvlText w:val="•"/>'
        '<w:pPr><w:ind w:left="240" w:hanging="240"/></w:pPr></w:lvl></w:abstractNum>'
        '<w:num w:numId="1"><w:abstractNumId w:val="0"/></w:num>'
    )
    return document


def _set_page(document: WordDocument, report: Report) -> float:
    """Sets the paper, the header and the footer, and returns the width between the margins."""
    section = document.sections[0]
    width, height = _PAPERS[report.paper]
    section.page_width, section.page_height = Pt(width), Pt(height)
    section.left_margin, section.right_margin = Pt(_LEFT), Pt(_RIGHT)
    section.top_margin, section.bottom_margin = Pt(_TOP), Pt(_BOTTOM)
    section.header_distance = section.footer_distance = Pt(32)
    width -= _LEFT + _RIGHT
    project = _shortened(report.heading.get("project") or "–", 60)
    revision = _shortened(report.heading.get("revision") or "–", 16)
    top = run(f"Project: {project}") + TAB + run(f"Revision: {revision}")
    sheet = run("sheet ") + field("PAGE") + run(" of ") + field("NUMPAGES")
    bottom = run(_shortened(report.title, 60)) + TAB + sheet
    tab = markup.right_tab(width)
    section.header.part.element[:] = _parsed(paragraph(top, "Header", tab))
    section.footer.part.element[:] = _parsed(paragraph(bottom, "Footer", tab))
    document.styles["toc 1"].element.pPr.tabs[0].pos = Pt(width)
    return width


def _shortened(text: str, length: int) -> str:
    return text if len(text) <= length else text[: length - 1] + "…"


def _set_settings(document: WordDocument, update_fields: bool) -> None:
    """Word asks before it updates fields, so only a table of contents calls for that."""
    settings = '<w:updateFields w:val="true"/>' if update_fields else ""
    settings += (
        '<w:compat><w:compatSetting w:name="compatibilityMode" '
        'w:uri="http://schemas.microsoft.com/office/word" w:val="15"/></w:compat>'
        '<m:mathPr><m:mathFont m:val="Cambria Math"/><m:dispDef/><m:defJc m:val="left"/></m:mathPr>'
    )
    document.settings.element[:] = _parsed(settings)


def _set_properties(document: WordDocument, report: Report) -> None:
    properties = document.core_properties
    properties.title = _shortened(printable(report.title), _LONGEST_PROPERTY)
    properties.author = _shortened(printable(report.heading.get("author", "")), _LONGEST_PROPERTY)
    properties.comments = ""
    properties.created = properties.modified = creation_time()


def _carry_record(document: WordDocument, report: Report) -> None:
    """As a custom XML part, the kind of data that Word keeps when it saves a file again."""
    text = escape(json.dumps(report.record), quote=False)
    record = f'<record xmlns="{WORD_NAMESPACE}">{text}</record>'
    about = f'<ds:datastoreItem xmlns:ds="{_OFFICE}/customXml" ds:itemID="{_ITEM_ID}"/>'
    item = Part(PackURI("/customXml/item1.xml"), CONTENT_TYPE.XML, record.encode())
    properties = Part(
        PackURI("/customXml/itemProps1.xml"), CONTENT_TYPE.OFC_CUSTOM_XML_PROPERTIES, about.encode()
    )
    item.relate_to(properties, RELATIONSHIP_TYPE.CUSTOM_XML_PROPS)
    document.part.relate_to(item, RELATIONSHIP_TYPE.CUSTOM_XML)


def _saved(document: WordDocument, body: str) -> bytes:
    """The file, packed again with its body and without the times of its parts.

    The body goes in as text, since lxml's time to move a table grows with the square of its rows.
    With no times, one report always gives the same bytes.
    """
    empty, filled = io.BytesIO(), io.BytesIO()
    document.save(empty)
    with zipfile.ZipFile(empty) as source, zipfile.ZipFile(filled, "w") as target:
        for name in source.namelist():
            data = source.read(name)
            if name == "word/document.xml":
                data = data.replace(b"<w:body>", b"<w:body>" + body.encode(), 1)
            target.writestr(zipfile.ZipInfo(name), data, zipfile.ZIP_DEFLATED)
    return filled.getvalue()
