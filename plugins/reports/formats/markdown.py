"""A report as Markdown, with tables and `math` blocks as GitHub and GitLab read them."""

import re
from collections.abc import Iterable, Iterator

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
from clausewise.report.breaking import ROOM
from clausewise.report.maths import Row, linear, width_of
from clausewise.report.text import printable

from .latex import latex

# What could start markup, a link or a mention. An underscore within a word cannot.
_MARKUP = re.compile(r"[\\`*\[\]|~$#@]|(?<![^\W_])_|_(?![^\W_])|:(?=//)|(?<=www)\.")
_ENTITIES = str.maketrans({"&": "&amp;", "<": "&lt;", ">": "&gt;"})
_LIST_MARK = re.compile(r"^(\d*)([-+=]|(?<=\d)[.)](?= |$))")
_BAR_CELLS = 12


def write(report: Report) -> str:
    return "\n\n".join(_blocks([*report.summary, *report.body])) + "\n"


def _escaped(text: str) -> str:
    return _MARKUP.sub(r"\\\g<0>", printable(text)).translate(_ENTITIES)


def _code(text: str) -> str:
    """Escaped text stands in where a code span could be closed, or be read as HTML."""
    return _escaped(text) if re.search(r"[`|\\]|<\S", text) else f"`{printable(text)}`"


def _text(text: Text) -> str:
    return "".join(map(_inline, inlines(text))).strip()


def _paragraph(text: Text) -> str:
    return _LIST_MARK.sub(r"\1\\\2", _text(text))


def _inline(part: Inline) -> str:
    match part:
        case Span(text, "code" | "name"):
            return _code(text)
        case Span(text, "muted" | "text"):
            return _escaped(text)
        case Span(text):
            return f"**{_escaped(text.strip())}**" + (" " if text.endswith(" ") else "")
        case Formula(pieces):
            return _code(linear(Row(tuple(pieces))).strip())
        case Bar(start, end, wide=wide):
            cells = _BAR_CELLS * (1 + wide)
            first = min(round(start * cells), cells - 1)
            return (
                "`"
                + ("░" * first + "█" * max(round(end * cells) - first, 1)).ljust(cells, "░")
                + "`"
            )
    return _escaped(part)


def _blocks(blocks: Iterable[Block]) -> Iterator[str]:
    for block in blocks:
        match block:
            case Heading(text, level):
                yield f"{'#' * (level + 1)} {_escaped(text)}"
            case Paragraph(text):
                yield _paragraph(text)
            case Bullets(items):
                yield "\n".join(f"- {_paragraph(item)}" for item in items)
            case Table():
                yield _table(block)
            case TitleBlock(kind, title, fields, signers):
                yield f"# {_escaped(title)}"
                rows = [[*field, ""] for field in fields] + [[*each, "_" * 20] for each in signers]
                yield _table(Table([Column(kind), Column(), Column("Signature and date")], rows))
            case VerdictBox(word, _, utilization, lines):
                at = f" at utilization {utilization}" if utilization else ""
                yield "\n>\n".join(f"> {t}" for t in (f"**{word}{at}**", *map(_paragraph, lines)))
            case Calculation():
                yield from _calculation(block)
            case Figure(_, _, caption, description):
                yield _paragraph(f"{caption}: {description}.")
            case Verbatim(lines):
                text = "\n".join(map(printable, lines))
                fence = "`" * max([2, *map(len, re.findall("`+", text))]) + "`"
                yield f"{fence}text\n{text}\n{fence}"
            case Beside(main, figures):
                yield from _blocks([*main, *figures])


def _table(table: Table) -> str:
    titles = [_escaped(column.title.strip()) for column in table.columns]
    rules = ["--:" if column.right else "---" for column in table.columns]
    rows = [titles, rules, *([_text(cell) for cell in row] for row in table.rows)]
    return "\n".join(f"| {' | '.join(row)} |" for row in rows)


def _calculation(step: Calculation) -> Iterator[str]:
    number = f"**{step.number}.** " if step.number else "**Part:** "
    clause, origin = _escaped(" ".join(step.citation)), _code(step.origin) if step.origin else ""
    title, source = number + _text(step.title), ", ".join(filter(None, (clause, origin)))
    yield f"{title} — {source}" if source else title
    if step.lines:
        rows = " \\\\\n".join(row for line in step.lines for row in _rows(line))
        yield f"```math\n\\begin{{aligned}}\n{rows}\n\\end{{aligned}}\n```"
    if step.notes:
        yield "\n".join(f"- {_paragraph(note)}" for note in step.notes)


def _rows(line: Line) -> Iterator[str]:
    """LaTeX does not break a line by itself."""
    text, width = (latex(line.left) if line.left else "") + " &", 0.0
    for piece in line.right.pieces:
        if width and width + width_of(piece) > 1.3 * ROOM:
            yield text.strip()
            text, width = r"&\quad ", 0.0
        text, width = text + latex(piece), width + width_of(piece)
    yield text.strip()
