"""A batch's result in words."""

from collections.abc import Sequence

from clausewise import Status
from clausewise.plugin_api import Plan, format_number, format_utilization, listed
from clausewise.report.wording import VERDICTS, describe_basis, unit_text

from ..batch.result import BatchResult, MemberVerdict, some
from ..batch.summary import MAX_CAUTIONED

WORDS = VERDICTS | {Status.LEFT_OUT: "NOT CHECKED"}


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
        parts.append(f"{total:,} {noun}{'' if total == 1 else 's'} ({each})")
    return "; ".join(parts)


def clause(verdict: MemberVerdict) -> str:
    """Nothing where the message cites it."""
    return "" if verdict.clause in (verdict.message or "") else verdict.clause


def remark(verdict: MemberVerdict) -> str:
    """Whatever must be read with the verdict."""
    parts = [verdict.message, verdict.note]
    if verdict.highest is not None and verdict.highest > (verdict.utilization or 0) * (1 + 1e-9):
        parts.append(f"Another case reaches {ratio(verdict.highest)}.")
    return " ".join(filter(None, parts))


def finding(verdict: MemberVerdict) -> str:
    return ". ".join(filter(None, (clause(verdict), remark(verdict))))


def basis(result: BatchResult, plan: Plan) -> str:
    """The design method and its loads, unless they differ from row to row."""
    trace = result.trace(result.worst(plan))
    is_shared = "loads" not in result.job.shape.origins
    return describe_basis(trace) if trace and is_shared and plan.basis != "none" else ""


def order(result: BatchResult) -> str:
    if len(result.plans) == 1:
        return "worst first"
    count = result.change_count
    if not count:
        return "worst first; no verdict changes between the provisions"
    return f"the {count:,} whose verdict changes (*) first, then the worst"


def more_members(result: BatchResult, shown: int) -> str:
    rest = result.member_count - shown
    return f"{rest:,} more are not listed. A workbook or JSON has them all." if rest > 0 else ""


def other_problems(
    result: BatchResult, members: Sequence[Sequence[MemberVerdict]], most: int
) -> list[str]:
    """The bad rows that are not shown as the members' governing cases."""
    shown = {verdict.message for each in members for verdict in each}
    others = [problem for problem in result.problems if problem not in shown]
    if len(others) > most:
        return [*others[:most], "More are not listed. A CSV file of the results has every row."]
    return others


def cautions(result: BatchResult) -> list[str]:
    lines = result.notes
    largest = []
    for name, (size, member) in result.summary.waived.items():
        unit = unit_text(result.job.shape.units[name])
        largest.append(f"{name} = {format_number(size, 4)} {unit} (member {member})")
    if largest:
        lines.append(f"The largest values of the loads named in the waiver: {listed(largest)}.")
    for text, members in result.summary.cautions.items():
        who = some(members) if len(members) < MAX_CAUTIONED else listed([*members[:8], "many more"])
        lines.append(f"{text} (Members: {who})")
    return lines
