"""A job's result in words."""

from typing import Any

from clausewise.plugin_api import format_utilization, listed

from ...job.code_run import CodeRun
from ...job.result import JobResult, MemberCheck
from ..wording import WORDS


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


def tally(result: JobResult, run: CodeRun) -> str:
    """Such as `3 members: 1 fail, 2 pass`."""
    each = ", ".join(f"{n:,} {WORDS[status].lower()}" for status, n in result.counts(run).items())
    idle = f"; {len(result.idle):,} more with no forces" if result.idle else ""
    return f"{counted(result.member_count, 'member')}: {each}{idle}"


def describe_code(run: CodeRun) -> str:
    code = run.code
    documents = ", then ".join(code.entry.documents)
    if code.rules is None:
        return f"{documents}, on the table's {code.basis} combinations {listed(code.entry.use)}"
    if not code.combinations:
        return f"{documents}, with {code.rules.plan.label}"
    count = counted(len(code.combinations), f"{code.basis} combination")
    return f"{documents}, on {count} of {code.rules.plan.label}"


def outcome(check: MemberCheck) -> str:
    """Such as `fail at 1.080 under today`."""
    ratio = "" if check.utilization is None else f" at {format_utilization(check.utilization)}"
    return f"{WORDS[check.status].lower()}{ratio} under {check.code}"


def remark(check: MemberCheck) -> str:
    """What a table of verdicts must say beside this one."""
    parts = [check.message]
    if check.highest is not None and check.highest > (check.utilization or 0) * (1 + 1e-9):
        parts.append(f"Another combination reaches {format_utilization(check.highest)}.")
    return " ".join(filter(None, parts))


def describe_changes(entry: dict[str, Any]) -> str:
    """What lies behind one entry of a record's `changed`."""
    before, after, said = entry["before"], entry["after"], []
    for what in entry["what"]:
        if what in ("section", "provision") and before[what] != after[what]:
            said.append(f"{what} {before[what] or 'none'} to {after[what] or 'none'}")
        elif what == "section":
            said.append("the section's values")
        elif what == "provision":
            said.append("the provision's text")
        elif what == "inputs":
            pairs = entry["inputs"].items()
            said += [
                f"{key} {old or 'not given'} to {new or 'not given'}" for key, (old, new) in pairs
            ]
        elif what not in ("verdict", "utilization"):
            said.append(what)
    return "; ".join(said)
