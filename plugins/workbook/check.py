"""The workbook of one check: the case and its working, on one sheet."""

from clausewise import Result
from clausewise.plugin_api import ReportOptions

from .book import Tab
from .calculation import CalculationSheet
from .case import CaseBlock
from .columns import WIDTHS
from .front import Front, open_book
from .terms import FALSE, Term
from .verdict import VerdictCells, conclude


def write_workbook(result: Result, options: ReportOptions) -> bytes:
    title = result.case.title_block.get("title", result.plan.title)
    book = open_book(title, result.view(options.units).display.system, options)
    add_check(book.sheet("Check", WIDTHS), result, title, options.units)
    return book.close()


def add_check(
    sheet: Tab,
    result: Result,
    title: str,
    units: str | None,
    block: CaseBlock | None = None,
    outdated: Term = FALSE,
) -> tuple[CalculationSheet, VerdictCells]:
    """Without the `block` of another sheet, the case's cells are on this one."""
    front = Front(sheet, result, title)
    work = CalculationSheet(sheet, result, block or CaseBlock(sheet, [result], units), units)
    verdict = conclude(work, outdated)
    front.fill(verdict)
    return work, verdict
