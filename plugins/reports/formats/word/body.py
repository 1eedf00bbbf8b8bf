"""A report's blocks as Word's paragraphs and tables. Their looks are all in styles.xml."""

import itertools
from collections.abc import Iterable, Iterator, Sequence

from clausewise.report.blocks import (
    Beside,
    Block,
    Bullets,
    Calculation,
    Figure,
    Formula,
    Heading,
    Line,
    Paragraph,
    Table,
    Text,
    TitleBlock,
    Verbatim,
    VerdictBox,
    inlines,
)
from clausewise.report.maths import row as join_maths

from . import markup, omml
from .inline import InlineWriter, width_on_one_line
from .markup import KEEP_WITH_NEXT, cell, indented, paragraph, row, run, table

# In points. The padding is that of the table styles, on both sides together.
_PADDING = 8.0
_NUMBER_WIDTH, _TITLE_WIDTH, _SEAL_WIDTH = 22.0, 125.0, 125.0
_CLAUSE_WIDTH, _COMPACT_CLAUSE_WIDTH = 80.0, 58.0
_NESTING, _HANGING = 7.0, 14.0
_LARGEST_SKETCH = 175.0


class BodyWriter:
    """`width` is that of the page between its margins, in points."""

    def __init__(self, inline: InlineWriter, width: float) -> None:
        self.inline = inline
        self.width = width

    def blocks(self, blocks: Iterable[Block]) -> Iterator[str]:
        """Calculations that follow each other are the rows of one table."""
        for compact, group in itertools.groupby(blocks, key=_compactness):
            if compact is None:
                yield from map(self._block, group)
            else:
                yield self._calculations([each for each in group if isinstance(each, Calculation)])

    def contents(self, chapters: Sequence[Heading]) -> str:
        """A field that Word fills with page numbers. Until it does, the titles are links."""
        entries = []
        for chapter in chapters:
            entry = run(chapter.text)
            if chapter.anchor:
                page = markup.field(f"PAGEREF {self.inline.bookmark_name(chapter.anchor)} \\h")
                entry = self.inline.linked(entry + markup.TAB + page, chapter.anchor)
            entries.append(entry)
        entries[0] = markup.field_start('TOC \\o "1-1" \\h') + entries[0]
        entries[-1] += markup.FIELD_END
        title = paragraph(run("Contents"), "TOCHeading", markup.NEW_PAGE)
        return title + "".join(paragraph(entry, "TOC1") for entry in entries)

    def _block(self, block: Block) -> str:
        match block:
            case Heading(text, level, anchor, new_page):
                title = self.inline.bookmarked(run(text), anchor)
                return paragraph(title, f"Heading{level}", markup.NEW_PAGE if new_page else "")
            case Paragraph(text, small):
                return self._paragraph(text, "CalcNote" if small else "BodyText", self.width)
            case Bullets(items, tone):
                style = "ListBullet" if tone == "plain" else f"CalcBullet{tone.title()}"
                room = self.width - _HANGING
                return "".join(self._paragraph(item, style, room) for item in items)
            case Table():
                return self._table(block)
            case TitleBlock():
                return self._title_block(block)
            case VerdictBox():
                return self._verdict(block)
            case Calculation():
                return self._calculations([block])
            case Figure():
                return self._figure(block, self.width)
            case Verbatim(lines):
                return "".join(paragraph(run(line), "CalcVerbatim") for line in lines)
            case Beside():
                return self._beside(block)

    def _paragraph(self, text: Text, style: str, room: float, properties: str = "") -> str:
        parts = inlines(text)
        if len(parts) == 1 and isinstance(parts[0], Formula):
            # Word would centre an equation that stands alone.
            align = "right" if markup.FLUSH_RIGHT in properties else "left"
            return "".join(
                paragraph(omml.displayed_equation(line, align), style, properties)
                for line in omml.lines_of(parts[0].pieces, room)
            )
        return paragraph(self.inline.text(text, room), style, properties)

    def _table(self, block: Table) -> str:
        widths = _column_widths(block, self.width)

        def cells(texts: Sequence[Text], style: str, properties: str = "") -> Iterator[str]:
            for column, width, text in zip(block.columns, widths, texts, strict=True):
                align = markup.FLUSH_RIGHT if column.right else ""
                yield cell(
                    self._paragraph(text, style, width - _PADDING, properties + align), width
                )

        rows = [row(cells(texts, "CalcCell"), self._splitting(texts)) for texts in block.rows]
        titles = [column.title for column in block.columns]
        if any(titles):
            heading = row(cells(titles, "CalcColumnHeading"), markup.HEADING_ROW)
            return table([heading, *rows], widths, "CalcTable")
        return table(rows, widths, "CalcFields") if rows else ""

    def _splitting(self, texts: Iterable[Text]) -> str:
        """Word cuts off a row that may not split and is taller than the page."""
        is_long = sum(map(width_on_one_line, texts)) > 4 * self.width
        return "" if is_long else markup.UNBROKEN_ROW

    def _title_block(self, block: TitleBlock) -> str:
        widths = [*[(self.width - _SEAL_WIDTH) / 4] * 4, _SEAL_WIDTH]

        def box(label: str, text: str, columns: int = 1, style: str = "CalcCell") -> str:
            content = paragraph(run(label), "CalcLabel") + paragraph(run(text), style)
            return cell(content, widths[0] * columns, f'<w:gridSpan w:val="{columns}"/>')

        first, *others = block.fields
        boxes = [box(*first, 2), *(box(*field) for field in others)]
        signatures = [
            each
            for signer in block.signers
            for each in (box(*signer), box("Signature and date", "", style="CalcSignature"))
        ]
        seal = cell(paragraph(run("Seal"), "CalcLabel"), _SEAL_WIDTH, '<w:vMerge w:val="restart"/>')
        under_seal = cell(paragraph("", "CalcLabel"), _SEAL_WIDTH, "<w:vMerge/>")
        rows = [
            row([box(block.kind, block.title, 4, "Title"), seal]),
            row([*boxes, under_seal]),
            row([*signatures, under_seal]),
        ]
        return table(rows, widths, "CalcTitleBlock")

    def _verdict(self, block: VerdictBox) -> str:
        left = max(2.1 * width_on_one_line(block.word), 90) + 3 * _PADDING
        right = self.width - left
        outcome = paragraph(run(block.word), f"CalcVerdict{block.tone.title()}")
        if block.utilization:
            ratio = run("utilization ") + run(block.utilization, "CalcUtilization")
            outcome += paragraph(ratio, "CalcCell")
        room = right - 3 * _PADDING
        lines = "".join(self._paragraph(line, "CalcCell", room) for line in block.lines or [""])
        middle = '<w:vAlign w:val="center"/>'
        cells = [cell(outcome, left, middle), cell(lines, right, middle)]
        style = f"CalcVerdictBox{block.tone.title()}"
        return table([row(cells, self._splitting(block.lines))], [left, right], style)

    def _calculations(self, steps: Sequence[Calculation]) -> str:
        clause = _COMPACT_CLAUSE_WIDTH if steps[0].compact else _CLAUSE_WIDTH
        work = self.width - _NUMBER_WIDTH - clause
        middle = [_TITLE_WIDTH, work - _TITLE_WIDTH] if steps[0].compact else [work]
        rows = [self._calculation(step, work) for step in steps]
        return table(rows, [_NUMBER_WIDTH, *middle, clause], "CalcWorking")

    def _calculation(self, step: Calculation, width: float) -> str:
        """A row: the number, the title, the equations with their notes, and the clause."""
        indent = _NESTING * step.depth
        keep = "" if step.lines else KEEP_WITH_NEXT
        room = width - indent - _PADDING
        title = self.inline.bookmarked(self.inline.text(step.title, room), step.anchor)
        title = paragraph(title, "CalcStep" if step.lines else "CalcStepGroup", indented(indent))
        if step.compact and step.lines:
            rest = width - _TITLE_WIDTH
            work = cell(title, _TITLE_WIDTH) + cell(self._working(step, rest, 0), rest)
        else:
            span = '<w:gridSpan w:val="2"/>' if step.compact else ""
            work = cell(title + self._working(step, width, indent + _NESTING), width, span)
        number = cell(paragraph(run(step.number), "CalcLabel", keep), _NUMBER_WIDTH)
        clause = paragraph(run(" ".join(step.citation)), "CalcClause")
        if step.origin:
            clause += paragraph(run(step.origin), "CalcLabel")
        texts = [*([line.right] for line in step.lines), *step.notes]
        margin = cell(clause, self.width - _NUMBER_WIDTH - width)
        return row([number, work, margin], self._splitting(texts))

    def _working(self, step: Calculation, width: float, indent: float) -> str:
        room = width - indent - _PADDING
        paragraphs = []
        for index, equation in enumerate(_equations(step.lines, room - _HANGING)):
            margin = indented(indent + _HANGING if index else indent)
            paragraphs.append(paragraph(equation, "CalcEquation", margin))
        for note in step.notes:
            paragraphs.append(self._paragraph(note, "CalcNote", room, indented(indent)))
        return "".join(paragraphs)

    def _figure(self, figure: Figure, room: float) -> str:
        picture = self.inline.picture(figure.svg, min(figure.width, room), figure.description)
        return paragraph(picture, "CalcFigure") + paragraph(run(figure.caption), "Caption")

    def _beside(self, block: Beside) -> str:
        widest = max((figure.width for figure in block.figures), default=0)
        right = min(widest, _LARGEST_SKETCH) + 2 * _PADDING
        left = self.width - right
        blocks = "".join(BodyWriter(self.inline, left).blocks(block.blocks))
        figures = "".join(self._figure(figure, _LARGEST_SKETCH) for figure in block.figures)
        empty = paragraph("", "CalcGap")  # Word refuses a cell with no paragraph
        cells = [cell(blocks or empty, left), cell(figures or empty, right)]
        return table([row(cells)], [left, right], "CalcLayout")


def _compactness(block: Block) -> bool | None:
    return block.compact if isinstance(block, Calculation) else None


def _equations(lines: Iterable[Line], room: float) -> Iterator[str]:
    for line in lines:
        first, *others = line.right.pieces
        parts = [join_maths(line.left, first) if line.left else first, *others]
        yield from map(omml.displayed_equation, omml.lines_of(parts, room))


def _column_widths(block: Table, total: float) -> list[float]:
    """Columns that do not stretch keep their own width, but leave the others a fair share."""
    natural = {}
    for index, column in enumerate(block.columns):
        if not column.stretch:
            widest = max((width_on_one_line(texts[index]) for texts in block.rows), default=0)
            natural[index] = max(widest, width_on_one_line(column.title)) + _PADDING + 2
    room = total * max(1 - 0.22 * (len(block.columns) - len(natural)), 0.3)
    cap = min(max(natural.values(), default=0), total)
    while cap > 1 and sum(min(width, cap) for width in natural.values()) > room:
        cap -= 1
    fixed = {index: min(width, cap) for index, width in natural.items()}
    shares = sum(column.stretch for column in block.columns)
    if not shares:
        return [width * total / sum(fixed.values()) for width in fixed.values()]
    spare = total - sum(fixed.values())
    return [
        fixed.get(index, spare * column.stretch / shares)
        for index, column in enumerate(block.columns)
    ]
