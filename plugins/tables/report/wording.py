"""What the terminal and the documents both say."""

from collections.abc import Sequence

from clausewise import Status
from clausewise.plugin_api import Plan, format_utilization, listed
from clausewise.report.wording import VERDICTS

from ..batch.result import BatchResult, Verdict, some
from ..batch.summary import MAX_CAUTIONED
from ..calibration import Calibration, Group

WORDS = VERDICTS | {Status.LEFT_OUT: "NOT CHECKED"}
GROUP_TITLES = ("n", "Mean", "CoV", "Least", "Below 1")


def ratio(value: float | None) -> str:
    return "-" if value is None else format_utilization(value)


def counts(result: BatchResult) -> str:
    summary = result.summary
    return (
        f"{summary.read:,} read = {summary.checked:,} checked + "
        f"{summary.left_out.total():,} left out + {summary.refused.total():,} refused"
    )


def reasons(result: BatchResult) -> list[str]:
    summary = result.summary
    tallies = (("left out", summary.left_out), ("refused", summary.refused))
    return [f"{n:,} {fate}: {why}" for fate, tally in tallies for why, n in tally.most_common()]


def combinations(result: BatchResult) -> str:
    picked, others = result.summary.picked, result.summary.not_picked
    return some(picked, 12) + (f" (not {some(others, 12)})" if others else "")


def tally(result: BatchResult, plan: Plan) -> str:
    """Such as `3 members (1 fail, 2 pass); 4 cases (1 fail, 3 pass)`."""
    cases = result.summary.statuses[result.plans.index(plan)]
    tallies = {"member": result.member_statuses(plan)} if result.has_all_members else {}
    tallies["case"] = {status: cases[status] for status in reversed(Status) if cases[status]}
    parts = []
    for noun, counted in tallies.items():
        total = sum(counted.values())
        each = ", ".join(f"{n:,} {WORDS[status].lower()}" for status, n in counted.items())
        parts.append(f"{total:,} {noun}{'s' * (total != 1)} ({each})")
    return "; ".join(parts)


def clause(verdict: Verdict) -> str:
    """Nothing where the message cites it."""
    return "" if verdict.clause in (verdict.message or "") else verdict.clause


def remark(verdict: Verdict) -> str:
    """Whatever must be read with the verdict."""
    parts = [verdict.message, verdict.note]
    if verdict.highest is not None and verdict.highest > (verdict.utilization or 0) * (1 + 1e-9):
        parts.append(f"Another case reaches {ratio(verdict.highest)}.")
    return " ".join(filter(None, parts))


def finding(verdict: Verdict) -> str:
    return ". ".join(filter(None, (clause(verdict), remark(verdict))))


def source_row(verdict: Verdict) -> str:
    return f"{verdict.part} {verdict.row}" if verdict.part else str(verdict.row)


def order(result: BatchResult) -> str:
    if len(result.plans) == 1:
        return "worst first"
    count = result.change_count
    if not count:
        return "worst first; no verdict changes between the provisions"
    return f"the {count:,} whose verdict changes (*) first, then the worst"


def more_members(result: BatchResult, shown: int) -> str:
    rest = result.member_count - shown
    return f"{rest:,} more are not listed. An .xlsx file or --json has them all." * (rest > 0)


def other_problems(
    result: BatchResult, members: Sequence[Sequence[Verdict]], most: int
) -> list[str]:
    """The bad rows that are not shown as the members' governing cases."""
    shown = {verdict.message for each in members for verdict in each}
    others = [problem for problem in result.problems if problem not in shown]
    return others[:most] + ["More are not listed. -o FILE.csv has every row."] * (
        len(others) > most
    )


def cautions(result: BatchResult) -> list[str]:
    lines = result.notes
    for text, members in result.summary.cautions.items():
        who = some(members) if len(members) < MAX_CAUTIONED else listed([*members[:8], "many more"])
        lines.append(f"{text} (Members: {who})")
    return lines


def group_cells(group: Group) -> list[str]:
    cov = "-" if group.cov is None else f"{group.cov:.3f}"
    return [
        group.group,
        str(group.n),
        ratio(group.mean),
        cov,
        ratio(group.least),
        str(group.below_1),
    ]


def question(found: Calibration) -> str:
    return f"Test over predicted: {found.measured} / {found.predicted}"


def test_counts(found: Calibration, plan: Plan) -> str:
    own = [test for test in found.tests if test.provision == plan.label]
    used = sum(test.ratio is not None for test in own)
    return f"{len(own):,} read = {used:,} used + {len(own) - used:,} left out"


def test_cautions(found: Calibration, plan: Plan) -> list[str]:
    return [f"{text} (Rows: {some(rows)})" for text, rows in found.cautions[plan.label].items()]


def tests_left_out(found: Calibration, plan: Plan) -> list[str]:
    """Each reason once, after the rows that it is for."""
    rows: dict[str, list[str]] = {}
    for test in found.left_out:
        if test.provision == plan.label:
            reason = (test.reason or "").removeprefix(f"Row {test.row}")
            named = f" ({test.specimen})" if test.specimen else ""
            rows.setdefault(reason, []).append(f"{test.row}{named}")
    return [f"Row{'s' * (len(each) > 1)} {listed(each)}{why}" for why, each in rows.items()]
