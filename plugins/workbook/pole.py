"""The workbook of a pole: the stored analysis, and a live sheet for each worst station."""

from clausewise.plugin_api import ReportOptions
from clausewise.plugins.pole import overview
from clausewise.plugins.pole.result import Check, PoleResult
from clausewise.plugins.pole.units import Units
from clausewise.report.wording import VERDICTS, tagged

from .book import Sheet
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
    "check the worst stations, and are live. Once anything is changed, the pole's verdict is "
    "withdrawn, because the forces or the worst station may have moved; run clausewise again."
)


def write_workbook(result: PoleResult, options: ReportOptions) -> bytes:
    pole, units = result.pole, Units(options.units or result.pole.units)
    book = open_book(pole.title, units.system, options)
    front = book.sheet("Pole", _WIDTHS)
    add_title(front, pole.title)
    verdict_rows = [
        _add_findings(front, result, index, units) for index in range(len(result.plans))
    ]
    front.new_row()
    facts = [
        ("The pole", overview.description(result, units)),
        *(("Assumption", text) for text in result.assumptions),
        *(("Caution", text) for text in overview.cautions(result)),
        ("This workbook", _HOW_TO_READ),
        *title_facts(dict(pole.heading)),
        version_fact(result.versions),
    ]
    add_facts(front, facts, _STATE)
    flag_row = front.new_row()
    front.heading(
        "Worst station of each load case",
        ["Load case", "Verdict", "Utilization", "Where", "", "Provision"],
    )
    checks = [(front.new_row(), case, check) for case in result.load_cases for check in case.checks]
    pole_changed = _add_tables(front, result, units)

    changes = [pole_changed]
    for number, (title, station) in enumerate(overview.traced(result, units), 1):
        sheet = book.sheet(f"{number} {station.provision}", WIDTHS)
        outdated = front.seen_from(sheet, pole_changed)
        work, _ = add_check(sheet, station, title, options.units, outdated=outdated)
        row = sheet.new_row() + 1
        sheet.new_row()
        sheet.put(row, 0, "Changed since the analysis")
        changed = sheet.put(row, 1, negated(all_of(map(is_unchanged, work.block.cells))))
        changes.append(sheet.seen_from(front, changed))
    front.put(flag_row, 0, "Changed since the analysis", "quiet")
    changed = front.put(flag_row, 1, any_of(changes), "left")
    for index, row in enumerate(verdict_rows):
        _add_verdict(front, row, result.worst(index).checks[index], changed)
    for row, case, check in checks:
        front.put(row, 0, case.name, "wrap")
        _add_verdict(front, row, check, changed)
        front.put(row, 3, overview.place_of(check, units), span=2)
        front.put(row, 5, check.provision, "wrap", 4)
    return book.close()


def _add_findings(front: Sheet, result: PoleResult, index: int, units: Units) -> int:
    """Gives the row that is left for the verdict."""
    front.heading(tagged(result.plans[index]))
    row = front.new_row()
    front.put(row, 0, "Verdict and utilization", "bold")
    add_facts(front, overview.findings(result, index, units), _STATE)
    return row


def _add_verdict(front: Sheet, row: int, check: Check, changed: Term) -> None:
    front.put(row, 1, choose(changed, constant(STALE), constant(VERDICTS[check.status])), "bold")
    colour_status(front, row, 1)
    ratio = NO_VALUE if check.utilization is None else constant(check.utilization)
    front.put(row, 2, choose(changed, NO_VALUE, ratio), "bold ratio left")


def _add_tables(front: Sheet, result: PoleResult, units: Units) -> Term:
    """Gives whether any figure has been changed."""
    tables = {
        "Segments, from the top": overview.segments,
        "Weight and wind": overview.spread_loads,
        "Point loads": overview.point_loads,
        "Second-order analysis": overview.analysis,
        "Forces on the foundation": overview.reactions,
    }
    first = front.last_row + 1
    for heading, table in tables.items():
        titles, unit_names, rows = table(result, units)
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
