"""For the terminal."""

from collections.abc import Iterable, Sequence

from clausewise.plugin_api import Account, ReportOptions, render, standing
from clausewise.plugins.shared.page import Page
from clausewise.report.wording import tagged

from ..batch.result import BatchResult, Verdict
from ..calibration import Calibration
from . import wording

MEMBERS, PROBLEMS = 200, 50
_LEAD = 17


def write_accounts(accounts: Iterable[Account]) -> str:
    page = Page()
    _add_accounts(page, accounts)
    return str(page)


def _add_accounts(page: Page, accounts: Iterable[Account]) -> None:
    for account in accounts:
        page.heading(f"How {account.file} was read")
        for topic, statement in account.lines:
            page.text(statement, lead=f"{topic}:".ljust(_LEAD))


def write_batch_txt(result: BatchResult, options: ReportOptions) -> str:
    page, several = Page(), len(result.plans) > 1
    _add_accounts(page, result.job.accounts)
    page.heading("Results")
    for number, plan in enumerate(result.plans, 1):
        page.text(f"({number}) " * several + tagged(plan))
        for line in (wording.tally(result, plan), *standing(plan)):
            page.text(line, 4)
    page.text(wording.counts(result), lead="Rows:".ljust(_LEAD))
    for reason in wording.reasons(result):
        page.text(reason, _LEAD, "- ")
    if picked := wording.combinations(result):
        page.text(picked, lead="Combinations:".ljust(_LEAD))
    members = [] if result.explained else result.members(MEMBERS)
    if members:
        page.heading(f"Governing cases: {wording.order(result)}")
        _add_members(page, members, several, result)
        if more := wording.more_members(result, len(members)):
            page.text(more)
    problems = wording.other_problems(result, members, PROBLEMS)
    page.bullets("Other bad rows" if members else "Bad rows", problems)
    page.bullets("Cautions", result.notes if result.explained else wording.cautions(result))
    for plan in result.plans if not result.explained else ():
        if plan.not_checked:
            page.blank()
            page.text(f"Not checked by {plan.label}: {'; '.join(plan.not_checked)}.")
    for verdict, trace in result.explained:
        page.heading(verdict.title)
        if trace:
            page.lines += str(render(trace, "txt", options)).splitlines()
        else:
            page.text(f"{wording.WORDS[verdict.status]} under {tagged(verdict.plan)}")
            page.text(verdict.message or "")
    return str(page)


def _add_members(
    page: Page, members: Sequence[Sequence[Verdict]], several: bool, result: BatchResult
) -> None:
    rows, notes = [["Member", "", "Verdict", "Ratio", "Combination", "Row", "Clause"]], {}
    for verdicts in members:
        for verdict in verdicts:
            name = verdict.member + " *" * verdict.changes if verdict is verdicts[0] else ""
            number = f"({result.plans.index(verdict.plan) + 1})"
            if remark := wording.remark(verdict):
                notes[len(rows)] = remark
            word, ratio = wording.WORDS[verdict.status], wording.ratio(verdict.utilization)
            place = [verdict.combination or "", wording.source_row(verdict)]
            rows.append([name, number * several, word, ratio, *place, wording.clause(verdict)])
    used = [n for n in range(len(rows[0])) if any(row[n] for row in rows[1:])]
    right = [used.index(n) for n in (3, 5)]
    rows = [[row[n] for n in used] for row in rows]
    for index, lines in enumerate(_lines_of_each(rows, right)):
        page.lines += lines
        if index in notes:
            page.text(notes[index], 4)


def _lines_of_each(rows: Sequence[Sequence[str]], right: Sequence[int]) -> list[list[str]]:
    """The table's lines, row by row. A row of marks between the rows shows where each ends."""
    table, mark = Page(), ["\0", *[""] * (len(rows[0]) - 1)]
    table.table(
        [each for row in rows for each in ([c.replace("\0", "?") for c in row], mark)], 0, right
    )
    groups: list[list[str]] = [[]]
    for line in table.lines:
        if line.startswith("\0"):
            groups.append([])
        else:
            groups[-1].append(line)
    return groups[:-1]


def write_calibrate_txt(found: Calibration, _: ReportOptions) -> str:
    page = Page()
    _add_accounts(page, [found.account])
    page.heading(wording.question(found))
    for plan in found.plans:
        page.blank()
        page.text(tagged(plan))
        page.text(found.meanings[plan.label], 2)
        groups = [
            wording.group_cells(each) for each in found.groups if each.provision == plan.label
        ]
        page.blank()
        titles = [found.by or "Group", *wording.GROUP_TITLES]
        page.table([titles, *groups] if groups else [], 2, range(1, len(titles)))
        page.blank()
        page.text(wording.test_counts(found, plan), 2, "Rows: ")
        for line in wording.tests_left_out(found, plan):
            page.text(line, 2, "- ")
        page.bullets("Cautions", wording.test_cautions(found, plan), 2)
    return str(page)
