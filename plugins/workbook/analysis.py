"""The workbook of an analysis: its stored figures, and a live sheet for each worst check."""

from collections.abc import Mapping

from clausewise.plugin_api import ReportOptions
from clausewise.plugins.shared.stored import Figures, StoredAnalysis, StoredVerdict
from clausewise.report.wording import VERDICTS

from .book import Tab
from .case import is_unchanged
from .check import add_check
from .columns import WIDTHS
from .faults import NO_VALUE
from .front import add_facts, add_title, colour_status, open_book, title_facts, version_fact
from .terms import Term, all_of, any_of, choose, constant, negated
from .verdict import STALE

_WIDTHS = (32, *[16] * 8)
_STATE = len(_WIDTHS) - 1
_CHANGED = constant("CHANGED")
_HOW_TO_READ = (
    "The analysis is not repeated in this workbook: its figures are stored. The other sheets "
    "hold the worst checks, and are live. Once anything is changed, the {noun}'s verdict is "
    "withdrawn, because the forces or the worst place may have moved; run clausewise again."
)


def write_workbook(analysis: StoredAnalysis, options: ReportOptions) -> bytes:
    book = open_book(analysis.title, analysis.units, options)
    front = book.sheet(analysis.noun.capitalize(), _WIDTHS)
    add_title(front, analysis.title)
    verdict_rows = [(_add_findings(front, each), each) for each in analysis.verdicts]
    front.new_row()
    facts = [
        *analysis.facts,
        ("This workbook", _HOW_TO_READ.format(noun=analysis.noun)),
        *title_facts(dict(analysis.title_block)),
        version_fact(analysis.versions),
    ]
    add_facts(front, facts, _STATE)
    flag_row = front.new_row()
    verdict_rows += _add_parts(front, analysis)
    figures_changed = _add_tables(front, analysis.tables)

    changes = [figures_changed]
    for number, (title, result) in enumerate(analysis.live, 1):
        sheet = book.sheet(f"{number} {result.provision}", WIDTHS)
        outdated = front.seen_from(sheet, figures_changed)
        work, _ = add_check(sheet, result, title, options.units, outdated=outdated)
        row = sheet.new_row() + 1
        sheet.new_row()
        sheet.put(row, 0, "Changed since the analysis")
        changed = sheet.put(row, 1, negated(all_of(map(is_unchanged, work.block.cells))))
        changes.append(sheet.seen_from(front, changed))
    front.put(flag_row, 0, "Changed since the analysis", "quiet")
    changed = front.put(flag_row, 1, any_of(changes), "left")
    for row, verdict in verdict_rows:
        _add_verdict(front, row, verdict, changed)
    return book.close()


def _add_findings(front: Tab, verdict: StoredVerdict) -> int:
    """Gives the row that is left for the verdict."""
    front.heading(verdict.title)
    row = front.new_row()
    front.put(row, 0, "Verdict and utilization", "bold")
    add_facts(front, verdict.facts, _STATE)
    return row


def _add_parts(front: Tab, analysis: StoredAnalysis) -> list[tuple[int, StoredVerdict]]:
    """Gives the rows that are left for their verdicts. Each fact is two columns wide."""
    heading, first = analysis.parts_headings
    headers = [first, "Verdict", "Utilization"]
    for label, _ in analysis.parts[0].facts:
        headers += [label, ""]
    front.heading(heading, headers)
    rows = [(front.new_row(), part) for part in analysis.parts]
    for row, part in rows:
        front.put(row, 0, part.title, "wrap")
        for number, (_, text) in enumerate(part.facts):
            front.put(row, 3 + 2 * number, text, "wrap", 2)
    return rows


def _add_verdict(front: Tab, row: int, check: StoredVerdict, changed: Term) -> None:
    front.put(row, 1, choose(changed, constant(STALE), constant(VERDICTS[check.status])), "bold")
    colour_status(front, row, 1)
    ratio = NO_VALUE if check.utilization is None else constant(check.utilization)
    front.put(row, 2, choose(changed, NO_VALUE, ratio), "bold ratio left")


def _add_tables(front: Tab, tables: Mapping[str, Figures]) -> Term:
    """Gives whether any figure has been changed."""
    first = front.last_row + 1
    for heading, (titles, unit_names, rows) in tables.items():
        if not rows:
            continue
        headers = [f"{a} ({b})" if b else a for a, b in zip(titles, unit_names, strict=True)]
        front.heading(heading, headers)
        for name, *figures in rows:
            row = front.new_row()
            front.put(row, 0, name, "wrap")
            cells = [
                front.put(row, column, text if text == "-" else float(text), "stored left")
                for column, text in enumerate(figures, 1)
            ]
            state = choose(all_of(map(is_unchanged, cells)), constant("as analysed"), _CHANGED)
            front.put(row, _STATE, state, "quiet")
    area = front.area(_STATE, first, front.last_row)
    front.highlight(area, f"{front.address(first, _STATE)}={_CHANGED.text}", "warning")
    front.new_row()
    row = front.new_row()
    front.put(row, 0, "A figure above is changed", "quiet")
    return front.put(row, 1, Term(f"COUNTIF({area},{_CHANGED.text})>0", False), "left")
