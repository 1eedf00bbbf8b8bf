"""The workbook of a comparison: one case and the verdicts side by side, then each working."""

from collections.abc import Sequence

from clausewise import Comparison
from clausewise.plugin_api import Name, ReportOptions, Unit
from clausewise.report.wording import tagged

from .book import Tab
from .calculation import CalculationSheet
from .case import CaseBlock
from .check import add_check
from .columns import ALSO, CLAUSE, NAME, TITLE, UNIT, VALUE, WIDTHS
from .faults import NO_VALUE
from .front import (
    add_facts,
    add_messages,
    add_title,
    colour_status,
    open_book,
    standing,
    title_facts,
    version_fact,
)
from .terms import Term, all_of, choose, constant, equals
from .verdict import VerdictCells

_WIDTHS = (*WIDTHS[:VALUE], 16, 11, 18, 4, 26, 40)
_MAX_FROZEN = 10


def write_workbook(comparison: Comparison, options: ReportOptions) -> bytes:
    results, units = comparison.results, options.units
    title = results[0].case.title_block.get("title", "Comparison")
    book = open_book(title, results[0].view(units).display.system, options)
    front = book.sheet("Comparison", _WIDTHS)
    add_title(front, title)
    headers = ["Provision", "", "", "Verdict", "Utilization", "Governing", "", "", "Clause"]
    for column, header in enumerate(headers):
        front.put(2, column, header, "header")
    first = front.new_row() + 1
    front.last_row += len(results)
    if front.last_row <= _MAX_FROZEN:
        front.page.freeze_panes(front.last_row, 0)
    front.new_row()
    add_facts(
        front, [*title_facts(results[0].case.title_block), version_fact(results[0].versions())]
    )
    block, sheets = CaseBlock(front, results, units), []
    for number, result in enumerate(results, 1):
        sheet = book.sheet(f"{number} {result.provision}", WIDTHS)
        sheets.append(add_check(sheet, result, title, units, block))
        _add_verdict(front, first + number - 1, *sheets[-1])
    _add_results(front, sheets)
    front.heading("Read with the verdicts")
    for work, verdict in sheets:
        row = front.new_row()
        front.put(row, NAME, tagged(work.plan), "wrap")
        add_messages(front, row, work.sheet.seen_from(front, verdict.messages), len(_WIDTHS) - 1)
        add_facts(front, [("", standing(work.result))], len(_WIDTHS) - 1)
    return book.close()


def _add_verdict(front: Tab, row: int, work: CalculationSheet, verdict: VerdictCells) -> None:
    status, utilization, governing, clause = (work.sheet.seen_from(front, x) for x in verdict[:4])
    front.put(row, NAME, tagged(work.plan), "wrap", VALUE)
    front.put(row, VALUE, status, "bold")
    colour_status(front, row, VALUE)
    front.put(row, UNIT, utilization, "bold ratio left")
    front.put(row, ALSO, governing, "", CLAUSE - ALSO)
    front.put(row, CLAUSE, clause, "quiet wrap")


def _add_results(front: Tab, sheets: Sequence[tuple[CalculationSheet, VerdictCells]]) -> None:
    """The member kind's results. A strength scales with the loads."""
    declared = {name: each for work, _ in sheets for name, each in work.plan.results.items()}
    if not declared:
        return
    headers = ["Result", "", "Provision", "On its own basis", "Unit", "On the case's basis"]
    front.heading("Results", headers)
    for name, result in declared.items():
        unit = sheets[0][0].view.display.unit(result.unit)
        steps = [(each, each[0].plan.steps.get(name)) for each in sheets]
        having = [each for each, step in steps if step and step.type.dimension == unit.dimension]
        for index, (work, verdict) in enumerate(having):
            row = front.new_row()
            front.put(row, NAME, "" if index else result.title, "wrap", TITLE)
            front.put(row, TITLE, tagged(work.plan), "wrap")
            own = front.put(row, VALUE, _result(front, work, verdict, name, unit), "right")
            front.put(row, UNIT, unit.text, "indent")
            if result.is_strength:
                scale = _cell_of(front, work, "load_scale")
                value = own.value / scale.value if isinstance(own.value, float) else NO_VALUE.value
                text = f"IFERROR({own.text}/{scale.text},{NO_VALUE.text})"
                front.put(row, ALSO, Term(text, value), "right")


def _cell_of(front: Tab, work: CalculationSheet, name: str) -> Term:
    cell = work.ledger.cell(Name(name))
    return work.sheet.seen_from(front, Term(work.sheet.address(cell.row, VALUE), cell.value.value))


def _result(
    front: Tab, work: CalculationSheet, verdict: VerdictCells, name: str, unit: Unit
) -> Term:
    value, size = _cell_of(front, work, name), work.ledger.units.size_of(unit)
    if size != 1:
        shown = value.value / size if isinstance(value.value, float) else value.value
        value = Term(f"{value.text}/{constant(size).text}", shown)
    fault = work.sheet.seen_from(front, work.ledger.cell(Name(name)).fault)
    reported = work.sheet.seen_from(front, verdict.reported)
    return choose(all_of([reported, equals(fault, 0)]), value, NO_VALUE)
