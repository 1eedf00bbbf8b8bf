"""The head of a sheet: title block, verdict, and the standing of each provision."""

from collections.abc import Iterable, Mapping

from clausewise import Result
from clausewise.plugin_api import ReportOptions
from clausewise.report.wording import VERDICTS, describe_source, tagged

from .book import Tab, WorkbookFile
from .columns import CLAUSE, NAME, SYMBOL, VALUE
from .terms import Term
from .verdict import VerdictCells

# Formulas look rows up in the column of clauses, so live text stops short of it.
_SPAN = CLAUSE - SYMBOL
_SPARE_LINES = 2


def open_book(title: str, system: str, options: ReportOptions) -> WorkbookFile:
    return WorkbookFile(title, options.paper or ("letter" if system == "us" else "a4"))


def add_title(sheet: Tab, title: str) -> None:
    row = sheet.new_row()
    sheet.put(row, NAME, " ".join(title.split()), "title")
    sheet.page.set_row(row - 1, 22)


def add_facts(sheet: Tab, facts: Iterable[tuple[str, str]], span: int = _SPAN) -> None:
    for label, text in facts:
        if text:
            row = sheet.new_row()
            sheet.put(row, NAME, label, "quiet")
            sheet.put(row, SYMBOL, text, "wrap", span)


def title_facts(block: Mapping[str, str]) -> list[tuple[str, str]]:
    return [(key.lstrip("_").capitalize(), text) for key, text in block.items() if key != "title"]


def version_fact(versions: Mapping[str, str]) -> tuple[str, str]:
    return "Written by", ", ".join(" ".join(each) for each in versions.items())


def standing(result: Result) -> str:
    """That it is a proposal, amended, pinned or second-hand: no edit changes this."""
    return "\n".join(each.text for each in result.trace.remarks if each.kind == "standing")


def colour_status(sheet: Tab, row: int, column: int) -> None:
    cell = sheet.address(row, column)
    tests = {
        "good": f'{cell}="{VERDICTS["pass"]}"',
        "bad": f'OR({cell}="{VERDICTS["fail"]}",{cell}="{VERDICTS["error"]}")',
        "warning": f'{cell}<>"{VERDICTS["computed"]}"',
    }
    for look, test in tests.items():
        sheet.highlight(cell, test, look)


def add_messages(sheet: Tab, row: int, messages: Term, span: int = _SPAN) -> None:
    """A row's height does not follow a recalculation, so it has room to spare."""
    sheet.put(row, SYMBOL, messages, "wrap", span)
    sheet.make_room(row, sheet.lines_for(messages.value, SYMBOL, span) + _SPARE_LINES)


class Front:
    """Rows are set aside first, and filled once the working below them is written."""

    def __init__(self, sheet: Tab, result: Result, title: str) -> None:
        self._sheet, plan = sheet, result.plan
        add_title(sheet, title)
        self._top = sheet.last_row + 1
        for label in ("Verdict", "Utilization", "Governing"):
            sheet.put(sheet.new_row(), NAME, label, "bold")
        sheet.page.freeze_panes(sheet.last_row, 0)
        self._messages = sheet.new_row()
        sheet.put(self._messages, NAME, "Read with the verdict", "bold")
        add_facts(
            sheet,
            [
                ("Provision", f"{tagged(plan)}: {plan.title}"),
                ("Source", describe_source(plan)),
                ("Standing", standing(result)),
                ("Not checked", ", ".join(plan.not_checked)),
                *title_facts(result.case.title_block),
                version_fact(result.versions()),
            ],
        )

    def fill(self, verdict: VerdictCells) -> None:
        sheet, row = self._sheet, self._top
        sheet.put(row, SYMBOL, verdict.status, "verdict left", 2)
        sheet.page.set_row(row - 1, 18)
        colour_status(sheet, row, SYMBOL)
        sheet.put(row + 1, SYMBOL, verdict.utilization, "bold ratio left", 2)
        sheet.put(row + 2, SYMBOL, verdict.governing, "left", 2)
        sheet.put(row + 2, VALUE, verdict.clause, "quiet left", CLAUSE - VALUE)
        add_messages(sheet, self._messages, verdict.messages)
