"""A report as plain text, for the terminal and for .txt files."""

from collections.abc import Iterable
from dataclasses import replace

from clausewise.plugins.shared.page import WIDTH, Page, width_of
from clausewise.report.blocks import (
    Bar,
    Beside,
    Block,
    Bullets,
    Calculation,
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
from clausewise.report.maths import EQUALS, Math, items_of, row
from clausewise.report.text import printable

from .plain import plain_marks, spelt

_RULES = {1: "=", 2: "-"}
_BAR_CELLS = 12
_BAR_MARKS = {"bad": "+", "good": "-"}


def write(report: Report) -> str:
    blocks = [*report.summary, *report.body]
    # Whoever typed the command knows what kind of report this is, so only their own title shows.
    if blocks and "title" not in report.heading:
        if isinstance(blocks[0], TitleBlock):
            blocks[0] = replace(blocks[0], title="")
        elif blocks[0] == Heading(report.title, 1):
            del blocks[0]
    page = Page()
    _add_blocks(page, blocks)
    return str(page)


def _add_blocks(page: Page, blocks: Iterable[Block]) -> None:
    previous: Block | None = None
    for block in blocks:
        if not _runs_on(previous, block):
            page.blank()
        _add_block(page, block)
        previous = block


def _runs_on(previous: Block | None, block: Block) -> bool:
    """Whether a block follows another with no blank line between them."""
    match block:
        case Heading():
            return False
        case Bullets() if isinstance(previous, Paragraph):
            return True
        case Table() if isinstance(previous, Verbatim):
            return True
        case Paragraph(small=True) if isinstance(previous, Paragraph):
            return True
        case Verbatim([first, *_]) if first.startswith(" "):
            return True
    return isinstance(previous, Heading)


def _add_block(page: Page, block: Block) -> None:
    match block:
        case Heading(text, level):
            page.text(_text(text))
            if level in _RULES:
                page.lines.append(_RULES[level] * min(width_of(_text(text)), WIDTH))
        case Paragraph(text):
            page.text(_text(text))
        case Bullets(items):
            for item in items:
                page.text(_text(item), 2, "- ")
        case Table():
            _add_table(page, block)
        case TitleBlock():
            _add_title_block(page, block)
        case VerdictBox():
            _add_verdict(page, block)
        case Calculation():
            _add_calculation(page, block)
        case Verbatim(lines):
            page.lines += map(printable, lines)
        case Figure(caption=caption, description=description):
            page.text(_text(f"{caption}: {description}."))
        case Beside(blocks, figures):
            _add_blocks(page, [*blocks, *figures])


def _text(text: Text) -> str:
    return printable("".join(map(_inline, inlines(text))))


def _inline(part: Inline) -> str:
    match part:
        case Span(text, "name"):
            return f"({text})"
        case Span(text, on_screen=typed):
            return plain_marks(typed or text)
        case Formula(pieces):
            return spelt(row(*pieces))
        case Bar(start, end, tone, wide=wide):
            # A narrow bar only repeats the number beside it.
            if not wide:
                return ""
            first = min(round(start * _BAR_CELLS), _BAR_CELLS - 1)
            length = max(round(end * _BAR_CELLS) - first, 1)
            return ("." * first + _BAR_MARKS.get(tone, "|") * length).ljust(_BAR_CELLS, ".")
    return plain_marks(part)


def _add_table(page: Page, table: Table) -> None:
    """Columns with nothing in them are left out."""
    cells = [[_text(cell) for cell in each] for each in table.rows]
    used = [n for n in range(len(table.columns)) if any(each[n].strip() for each in cells)]
    titles = [_text(column.title) for column in table.columns]
    rows = [titles, *cells] if any(title.strip() for title in titles) else cells
    right = [place for place, n in enumerate(used) if table.columns[n].right]
    indent = 0 if rows is not cells else 2
    if used:
        page.table([[each[n] for n in used] for each in rows], indent, right)


def _add_title_block(page: Page, block: TitleBlock) -> None:
    if block.title:
        page.text(_text(block.title))
    if given := [f"{key}: {text}" for key, text in (*block.fields, *block.signers) if text]:
        page.text(_text("; ".join(given)))


def _add_verdict(page: Page, verdict: VerdictBox) -> None:
    """The verdict and its provision share a line, which a script can pick out."""
    head = verdict.word + (f" at utilization {verdict.utilization}" if verdict.utilization else "")
    lines = [_text(line) for line in verdict.lines]
    if lines and lines[0].startswith("Under "):
        head += " under " + lines.pop(0).removeprefix("Under ")
    page.text(head)
    for line in lines:
        page.text(line, 2)


def _add_calculation(page: Page, step: Calculation) -> None:
    indent = 2 * step.depth
    page.margin(_text(step.title), _text(" ".join(step.citation)), indent)
    _add_lines(page, step.lines, indent + 2)
    for note in step.notes:
        page.text(_text(note), indent + 2)
    if step.origin:
        page.text(f"from {_text(step.origin)}", indent + 2)


def _add_lines(page: Page, lines: Iterable[Line], indent: int) -> None:
    """A chain that is too long for one line has each of its equals signs under the first."""
    hang = ""
    for left, right in ((line.left, row(*line.right.pieces)) for line in lines):
        lead = hang = " " * len(hang)
        if left:
            lead = hang = printable(spelt(left)) + " "
        sides = _sides(right)
        if not sides[0]:
            whole = " = ".join(sides[1:])
            fits = indent + width_of(f"{lead}= {whole}") <= WIDTH
            for side in [whole] if fits else sides[1:]:
                page.text(side, indent, lead + "= ")
                lead = " " * len(hang)
        else:
            page.text(" = ".join(sides), indent, lead)


def _sides(chain: Math) -> list[str]:
    sides: list[list[Math]] = [[]]
    for item in items_of(chain):
        if item is EQUALS:
            sides.append([])
        else:
            sides[-1].append(item)
    return [printable(spelt(row(*side))) for side in sides]
