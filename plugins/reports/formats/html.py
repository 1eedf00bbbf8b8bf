"""A report as one HTML file that needs nothing else, or as fragments for another page."""

import json
from collections.abc import Iterable, Sequence
from functools import cache
from pathlib import Path

from clausewise.report.blocks import (
    Bar,
    Beside,
    Block,
    Bullets,
    Calculation,
    Column,
    Figure,
    Formula,
    Heading,
    Inline,
    Line,
    Paragraph,
    Report,
    Span,
    Table,
    Text,
    TitleBlock,
    Verbatim,
    VerdictBox,
    inlines,
)
from clausewise.report.carried import ELEMENT, record_kind

from .mathml import escaped, mathml

_POLICY = "default-src 'none'; style-src 'unsafe-inline'; font-src data:; img-src data:"
_TAGS = {"strong": "strong", "code": "code"}
_TONES = ("good", "bad", "warn", "plain")
# A figure is drawn for 9-point text.
_POINTS_PER_EM = 9.0


@cache
def stylesheet() -> str:
    """The rules for fragments. They apply within an element of the class `clausewise`."""
    files = (Path(__file__).with_name(name) for name in ("report.css", "math-font.css"))
    return "".join(file.read_text(encoding="utf-8") for file in files)


def fragment(blocks: Iterable[Block]) -> str:
    return "\n".join(map(_block, blocks))


def write(report: Report) -> str:
    record = json.dumps(report.record).replace("<", "\\u003c")
    note = "Each symbol links to the line that defines it. "
    note += "This file carries its record. From that, clausewise can compute it again."
    closing = f'<p class="small">{note}</p>' if record_kind(report.record) else ""
    return f"""<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="{_POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{escaped(report.title)}</title>
<style>
@page {{ size: {report.paper}; margin: 18mm; }}
{stylesheet()}</style>
</head>
<body class="clausewise standalone">
<main>
<section class="{"opening" if report.runs_on else "summary"}">
{fragment(report.summary)}
</section>
{_contents(report.body)}
{fragment(report.body)}
{closing}
</main>
<script type="application/json" id="{ELEMENT}">{record}</script>
</body>
</html>
"""


def _contents(blocks: Sequence[Block]) -> str:
    headings = [block for block in blocks if isinstance(block, Heading) and block.anchor]
    top = min((heading.level for heading in headings), default=1)
    if not headings:
        return ""
    links = [_span(Span(each.text, "text", each.anchor)) for each in headings if each.level == top]
    return f'<nav aria-label="Contents">{"".join(links)}</nav>'


def _id(anchor: str) -> str:
    return f' id="{escaped(anchor)}"' if anchor else ""


def _text(text: Text) -> str:
    return "".join(map(_inline, inlines(text)))


def _inline(part: Inline) -> str:
    match part:
        case Span():
            return _span(part)
        case Formula():
            return _formula(part)
        case Bar(start, end, tone, rule, wide):
            bar = f'<i class="{tone}" style="left:{start:.2%};width:{end - start:.2%}"></i>'
            mark = "" if rule is None else f'<b style="left:{rule:.2%}"></b>'
            style = "bar wide" if wide else "bar"
            return f'<span class="{style}" aria-hidden="true">{bar}{mark}</span>'
    return escaped(part)


def _span(span: Span) -> str:
    text = escaped(span.text)
    if tag := _TAGS.get(span.style):
        text = f"<{tag}>{text}</{tag}>"
    elif span.style != "text":
        style = f"badge {span.style}" if span.style in _TONES else span.style
        text = f'<span class="{style}">{text}</span>'
    return f'<a href="#{escaped(span.target)}">{text}</a>' if span.target else text


def _formula(formula: Formula, display: bool = False) -> str:
    pieces = "<wbr>".join(mathml(piece, display) for piece in formula.pieces)
    return f'<span class="formula"{_id(formula.anchor)}>{pieces}</span>'


def _block(block: Block) -> str:
    match block:
        case Heading(text, level, anchor, new_page):
            tag, style = f"h{level + 1}", ' class="new-page"' if new_page else ""
            return f"<{tag}{_id(anchor)}{style}>{escaped(text)}</{tag}>"
        case Paragraph(text, small):
            return ('<p class="small">' if small else "<p>") + f"{_text(text)}</p>"
        case Bullets(items, tone):
            return f'<ul class="{tone}">{"".join(f"<li>{_text(i)}</li>" for i in items)}</ul>'
        case Table():
            return _table(block)
        case TitleBlock():
            return _title_block(block)
        case VerdictBox(word, tone, utilization, lines):
            ratio = f"<div>utilization <b>{escaped(utilization)}</b></div>" if utilization else ""
            said = "".join(f"<p>{_text(line)}</p>" for line in lines)
            outcome = f'<div class="outcome"><strong>{escaped(word)}</strong>{ratio}</div>'
            return f'<div class="verdict {tone}">{outcome}<div>{said}</div></div>'
        case Calculation():
            return _calculation(block)
        case Figure(svg, width, caption, description):
            size = f'style="width:{width / _POINTS_PER_EM:.2f}em"'
            picture = f'<div role="img" aria-label="{escaped(description)}" {size}>{svg}</div>'
            return f"<figure>{picture}<figcaption>{escaped(caption)}</figcaption></figure>"
        case Verbatim(lines):
            return "<pre>" + "\n".join(map(escaped, lines)) + "</pre>"
        case Beside(blocks, figures):
            sides = f"<div>{fragment(blocks)}</div><div>{fragment(figures)}</div>"
            return f'<div class="beside">{sides}</div>'


def _table(table: Table) -> str:
    def row(tag: str, cells: Iterable[Text]) -> str:
        pairs = zip(table.columns, cells, strict=True)
        return f"<tr>{''.join(f'<{tag}{_classes(c)}>{_text(t)}</{tag}>' for c, t in pairs)}</tr>"

    titles = [column.title for column in table.columns]
    head = f"<thead>{row('th', titles)}</thead>" if any(titles) else ""
    body = "\n".join(row("td", cells) for cells in table.rows)
    style = "" if head else ' class="fields"'
    return f'<div class="table"><table{style}>{head}<tbody>\n{body}</tbody></table></div>'


def _classes(column: Column) -> str:
    names = [name for name, on in (("right", column.right), ("stretch", column.stretch)) if on]
    return f' class="{" ".join(names)}"' if names else ""


def _title_block(block: TitleBlock) -> str:
    def cell(label: str, text: str) -> str:
        return f"<div><small>{escaped(label)}</small>{escaped(text)}</div>"

    fields = "".join(cell(*field) for field in block.fields)
    signers = "".join(cell(*signer) + cell("Signature and date", "") for signer in block.signers)
    return (
        f'<header class="title-block"><div><small>{escaped(block.kind)}</small>'
        f'<h1>{escaped(block.title)}</h1></div><div class="particulars">{fields}</div>'
        f'<div class="signers">{signers}</div><div class="seal"><small>Seal</small></div></header>'
    )


def _line(line: Line) -> str:
    left = mathml(line.left, display=True) if line.left else ""
    return f"<span>{left}</span>{_formula(line.right, display=True)}"


def _calculation(step: Calculation) -> str:
    lines = f'<div class="lines">{"".join(map(_line, step.lines))}</div>' if step.lines else ""
    notes = "".join(f'<p class="small">{_text(note)}</p>' for note in step.notes)
    citation = " ".join(f"<span>{escaped(part)}</span>" for part in step.citation)
    origin = f"<code>{escaped(step.origin)}</code>" if step.origin else ""
    style = "group" if not step.lines else "compact" if step.compact else "whole"
    return (
        f'<div class="step depth-{step.depth} {style}"{_id(step.anchor)}>'
        f'<span class="number">{escaped(step.number)}</span>'
        f'<div class="work"><p class="title">{_text(step.title)}</p>{lines}{notes}</div>'
        f"<aside>{citation}{origin}</aside></div>"
    )
