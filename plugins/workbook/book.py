"""Writing cells. Text is always text, and every formula is stored with its value."""

import io
import math
import re
from collections.abc import Sequence
from typing import Any

import xlsxwriter
from xlsxwriter.utility import quote_sheetname, xl_col_to_name

from clausewise import InputError
from clausewise.plugin_api import Value
from clausewise.report.clock import creation_time

from .names import Names, symbol_runs
from .terms import Term, printable

MAX_FORMULA, MAX_NESTING, MAX_TEXT = 8192, 64, 32767
_LINE_HEIGHT, _MAX_HEIGHT = 13.5, 409
_ALIGNED = {"Value": " right", "Or": " right", "Unit": " indent", "Applies": " centre"}
_STYLES: dict[str, dict[str, Any]] = {
    "title": {"bold": True, "font_size": 14},
    "heading": {"bold": True, "font_size": 11, "bottom": 2},
    "header": {"bold": True, "bg_color": "#E7E9EC", "text_wrap": True},
    "bold": {"bold": True},
    "wrap": {"text_wrap": True},
    "quiet": {"font_color": "#666666"},
    "indent": {"align": "left", "indent": 1},
    "left": {"align": "left"},
    "right": {"align": "right"},
    "centre": {"align": "center"},
    "input": {
        "font_color": "#0000C0",
        "bg_color": "#FFF9DB",
        "border": 1,
        "border_color": "#C8C8C8",
    },
    "stored": {"bg_color": "#E4ECF7"},
    "word": {"num_format": "@"},
    "ratio": {"num_format": "0.0000"},
    # LibreOffice would show some truths as 1 and 0.
    "truth": {"num_format": '"TRUE";"TRUE";"FALSE"'},
    "scientific": {"num_format": "0.0000E+00"},
    **{f"decimals{count}": {"num_format": "0.0" + "#" * (count - 1)} for count in range(1, 10)},
    "verdict": {"bold": True, "font_size": 12},
    "italic": {"italic": True},
    "_": {"font_script": 2},
    "^": {"font_script": 1},
}
_HIGHLIGHTS: dict[str, dict[str, Any]] = {
    "good": {"font_color": "#0B5D1E", "bg_color": "#D9F0DD"},
    "bad": {"font_color": "#9C0006", "bg_color": "#FFD7D7"},
    "warning": {"font_color": "#7A4B00", "bg_color": "#FFE9B8"},
    "withheld": {"font_color": "#999999", "num_format": '"withheld";"withheld";"withheld";@'},
}


class WorkbookFile:
    def __init__(self, title: str, paper: str) -> None:
        self._file = io.BytesIO()
        self._book = xlsxwriter.Workbook(self._file, {"in_memory": True})
        self._book.set_properties({"title": printable(title)[:250], "created": creation_time()})
        self._paper = 1 if paper == "letter" else 9
        self._formats: dict[str, Any] = {}

    def sheet(self, name: str, widths: Sequence[float]) -> "Tab":
        """The caller keeps names apart within their first characters."""
        name = re.sub(r"[^\w .@-]", " ", name)[:31].strip()
        page = self._book.add_worksheet(name)
        page.set_paper(self._paper)
        page.set_landscape()
        page.set_margins(0.5, 0.5, 0.6, 0.7)
        page.fit_to_pages(1, 0)
        page.set_footer("&L&A&RSheet &P of &N")
        page.hide_gridlines(2)
        for column, width in enumerate(widths):
            page.set_column(column, column, width)
        return Tab(self, page, name, widths)

    def style(self, words: str) -> Any:
        if words not in self._formats:
            properties = {"font_name": "Arial", "font_size": 9, "valign": "top"}
            for word in words.split():
                properties |= _STYLES[word]
            self._formats[words] = self._book.add_format(properties)
        return self._formats[words]

    def highlight(self, name: str) -> Any:
        return self._book.add_format(_HIGHLIGHTS[name])

    def define(self, name: str, reference: str) -> None:
        self._book.define_name(name, "=" + reference)

    def close(self) -> bytes:
        self._book.close()
        return self._file.getvalue()


class Tab:
    """Rows count from 1, as in a formula; columns from 0."""

    def __init__(self, book: WorkbookFile, page: Any, name: str, widths: Sequence[float]) -> None:
        self.book, self.page, self.name = book, page, name
        self.names = Names()
        self.last_row = 0
        self._widths = widths
        self._lines: dict[int, int] = {}
        self._values: dict[tuple[int, int], Any] = {}

    def new_row(self) -> int:
        self.last_row += 1
        return self.last_row

    def heading(self, text: str, headers: Sequence[str] = ()) -> None:
        width = len(self._widths)
        self.new_row()
        row = self.new_row()
        for column in range(width):
            self.put(row, column, None if column else text, "heading")
        if headers:
            row = self.new_row()
            for column, header in enumerate([*headers, *[""] * (width - len(headers))]):
                self.put(row, column, header, "header" + _ALIGNED.get(header, ""))

    def put(
        self, row: int, column: int, content: Term | Value | None, style: str = "", span: int = 1
    ) -> Term:
        """Write a cell, and give the term that refers to it."""
        value = content.value if isinstance(content, Term) else content
        if isinstance(content, Term):
            style = f"{_number_style(value)} {style}"
        cell, look = (row - 1, column), self.book.style(style)
        if span > 1:
            self.page.merge_range(*cell, row - 1, column + span - 1, "", look)
        if isinstance(content, Term) and not content.fixed:
            self._require_fit(content.text, row)
            stored = printable(value)[:MAX_TEXT] if isinstance(value, str) else value
            self.page.write_formula(*cell, "=" + content.text, look, stored)
        elif value is None or value == "":
            self.page.write_blank(*cell, None, look)
        elif isinstance(value, str):
            self.page.write_string(*cell, _as_text(value), look)
        else:
            self.page.write(*cell, value, look)
        if isinstance(value, str) and ("wrap" in style or "header" in style):
            self.make_room(row, self.lines_for(value, column, span))
        self._values[row, column] = value
        return Term(self.address(row, column), value)

    def keep(self, row: int, column: int, term: Term) -> Term:
        """Give a piece of bookkeeping a cell, unless it can never change."""
        return term if term.fixed else self.put(row, column, term, "quiet")

    def symbol(self, row: int, column: int, latex: str) -> None:
        runs = symbol_runs(printable(latex[:500]))
        if len(runs) < 2:
            self.put(row, column, "".join(text for text, _ in runs), "italic")
            return
        parts = [x for text, script in runs for x in (self.book.style(f"italic {script}"), text)]
        self.page.write_rich_string(row - 1, column, *parts, self.book.style("italic"))

    def lines_for(self, text: str, column: int, span: int = 1) -> int:
        room = 1.12 * sum(self._widths[column : column + span]) or math.inf
        lengths = (len(line) + sum(c > "\u2e7f" for c in line) for line in text.split("\n"))
        return sum(max(math.ceil(length / room), 1) for length in lengths)

    def make_room(self, row: int, lines: int) -> None:
        if lines > self._lines.get(row, 1):
            self._lines[row] = lines
            self.page.set_row(row - 1, min(lines * _LINE_HEIGHT, _MAX_HEIGHT))

    def address(self, row: int, column: int) -> str:
        return f"{xl_col_to_name(column)}{row}"

    def area(self, column: int, first: int, last: int) -> str:
        return f"{self.address(first, column)}:{self.address(last, column)}"

    def values(self, column: int, first: int, last: int) -> list[Any]:
        return [self._values.get((row, column)) for row in range(first, last + 1)]

    def look_up(self, column: int, row: Term) -> Term:
        letter = xl_col_to_name(column)
        found = self._values.get((row.value, column)) or ""
        return Term(f"INDEX(${letter}:${letter},{row.text})", found)

    def seen_from(self, other: "Tab", cell: Term) -> Term:
        """One of this sheet's cells, for a formula on the `other`."""
        if other is self or cell.fixed:
            return cell
        return cell._replace(text=f"{quote_sheetname(self.name)}!{cell.text}")

    def define(self, name: str, row: int, column: int) -> None:
        sheet = quote_sheetname(self.name)
        self.book.define(f"{sheet}!{name}", f"{sheet}!${xl_col_to_name(column)}${row}")

    def highlight(self, area: str, test: str, look: str) -> None:
        """`test` is written for the first cell. `area` may be several, with spaces between."""
        rule = {"type": "formula", "criteria": "=" + test, "format": self.book.highlight(look)}
        self.page.conditional_format(area.split()[0], rule | {"multi_range": area})

    def _require_fit(self, formula: str, row: int) -> None:
        depth = deepest = 0
        for bracket in re.findall(r"[()]", re.sub(r'"[^"]*"', "", formula)):
            depth += 1 if bracket == "(" else -1
            deepest = max(deepest, depth)
        if len(formula) >= MAX_FORMULA or deepest > MAX_NESTING:
            raise InputError(
                f"The formula for {self._values.get((row, 0)) or 'the verdict'} is past a "
                f"spreadsheet's limits of {MAX_FORMULA:,} characters and {MAX_NESTING} levels. "
                "Split it into steps, or write another format."
            )


def _number_style(value: Value | None) -> str:
    """Five figures at the size that the value has now. The cell keeps them all."""
    if isinstance(value, bool):
        return "truth"
    if not isinstance(value, float) or float(f"{value:.5g}") == value:
        return ""
    if not 1e-4 <= abs(value) < 1e9:
        return "scientific"
    return f"decimals{max(4 - math.floor(math.log10(abs(value))), 1)}"


def _as_text(text: str) -> str:
    text = printable(text)
    if len(text) >= MAX_TEXT:
        text = text[: MAX_TEXT - 4] + "..."
    # XlsxWriter would take this for its own markup.
    return text + " " if text.startswith("<r>") and text.endswith("</r>") else text
