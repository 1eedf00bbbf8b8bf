"""What a batch found."""

import re
from collections.abc import Iterator
from functools import cached_property
from typing import Any, NamedTuple

import polars as pl

from clausewise import InputError, Result
from clausewise.plugin_api import Key, Plan, cite, did_you_mean, listed, picks, quoted

from ..checking import GOVERNING, MESSAGE, STATUS, STATUSES, UTILIZATION, Checker, cautions_of
from .governing import HIGHEST, MAX_MEMBERS, NAME, SEVERITY
from .job import Job
from .summary import MAX_COMBINATIONS, MAX_PROBLEMS, Summary

FORMAT = 1

_PLAN, _CHANGES = "@plan", "@changes"
_BASES = r"(?i)(?<![a-z])(asd|sls|serv)", r"(?i)(?<![a-z])(lrfd|uls|ult|strength)"


class Verdict(NamedTuple):
    """A member's governing case under one provision.

    `highest` is the largest utilization of any of its cases, which may be another one's.
    `changes` says that the member's status differs between the provisions.
    """

    member: str
    plan: Plan
    changes: bool
    status: str
    utilization: float | None
    highest: float | None
    governing: str | None
    combination: str | None
    file: str | None
    row: int
    message: str | None
    record: dict[str, Any]

    @property
    def clause(self) -> str:
        name = self.governing or ""
        rule = self.plan.checks.get(name) or self.plan.limits.get(name)
        return cite(rule.about.document, rule.about.clause) if rule else ""

    @property
    def note(self) -> str | None:
        """What was assumed in making the case."""
        return None if self.status == "invalid" else self.record.get(Key.NOTE)

    @property
    def title(self) -> str:
        place = f"row {self.row}" + (f" of {self.file}" if self.file else "")
        member = f"Member {self.member}" if self.record[Key.MEMBER] else ""
        return ", ".join(filter(None, [member, self.combination, place]))

    def to_dict(self) -> dict[str, Any]:
        fields = ("status", "utilization", "highest", "governing", "clause", "combination", "row")
        found = {"member": self.member, "provision": self.plan.label}
        found |= {name: getattr(self, name) for name in (*fields, "message", "note", "changes")}
        return found | ({"file": self.file} if self.file else {})


class BatchResult:
    """`rows` has a row for each case and provision, if they were kept."""

    kind = "batch"

    def __init__(
        self, job: Job, checker: Checker, summary: Summary, rows: pl.DataFrame | None
    ) -> None:
        self.job, self.checker, self.summary, self.rows = job, checker, summary, rows
        self.plans = checker.plans
        frames = [each.cases() for each in summary.governing]
        cases = pl.concat(
            [f.with_columns(pl.lit(n).alias(_PLAN)) for n, f in enumerate(frames) if f is not None],
            how="diagonal",
        )
        self.has_all_members = all(each.floor is None for each in summary.governing)
        changes = pl.col(STATUS).n_unique().over(NAME) > 1 if frames[1:] else pl.lit(False)
        worst, first = pl.col(SEVERITY).max(), pl.int_range(pl.len())
        if frames[1:]:
            cases = cases.with_columns(first.alias("@order"))
            order = [worst.over(NAME), pl.col("@order").min().over(NAME)]
        else:
            order = [pl.col(SEVERITY), first]
        self._cases = cases.with_columns(changes.alias(_CHANGES)).sort(
            _CHANGES, *order, _PLAN, descending=[True, True, False, False]
        )
        self.explained = self.explain(job.wanted) if job.wanted else []

    @property
    def statuses(self) -> set[str]:
        return {status for counts in self.summary.statuses for status in counts}

    @cached_property
    def member_count(self) -> int:
        return self._cases[NAME].n_unique()

    @cached_property
    def change_count(self) -> int:
        return self._cases.filter(_CHANGES)[NAME].n_unique()

    def member_statuses(self, plan: Plan) -> dict[str, int]:
        own = self._cases.filter(pl.col(_PLAN) == self.plans.index(plan))
        counts = dict(own.group_by(STATUS).len().iter_rows())
        return {status: counts[status] for status in reversed(STATUSES) if status in counts}

    def members(self, most: int = MAX_MEMBERS) -> list[list[Verdict]]:
        """Each member's verdicts: those whose verdict changes first, and then the worst first."""
        found: dict[str, list[Verdict]] = {}
        for verdict in self._verdicts(self._cases.head(most * len(self.plans))):
            found.setdefault(verdict.member, []).append(verdict)
        return list(found.values())[:most]

    def worst(self, plan: Plan) -> Verdict:
        own = self._cases.filter(pl.col(_PLAN) == self.plans.index(plan))
        return next(self._verdicts(own.sort(SEVERITY, descending=True, maintain_order=True)[:1]))

    def _verdicts(self, cases: pl.DataFrame) -> Iterator[Verdict]:
        for record in cases.iter_rows(named=True):
            yield Verdict(
                member=record[NAME],
                plan=self.plans[record[_PLAN]],
                changes=record[_CHANGES],
                status=record[STATUS],
                utilization=record[UTILIZATION],
                highest=record[HIGHEST] if self.has_all_members else None,
                governing=record[GOVERNING],
                combination=record[Key.COMBINATION],
                file=record.get(Key.PART),
                row=record[Key.ROW],
                message=record[MESSAGE],
                record=record,
            )

    def trace(self, verdict: Verdict) -> Result | None:
        """The working of a governing case; None where it was refused or left out."""
        if verdict.status in ("invalid", STATUSES[0]):
            return None
        return self.checker.trace(verdict.record, verdict.plan, verdict.title)

    def explain(self, member: str) -> list[tuple[Verdict, Result | None]]:
        cases = self._cases.filter(pl.col(NAME) == member)
        if not len(cases):
            known = self._cases[NAME].unique(maintain_order=True).head(1000).to_list()
            hint = did_you_mean(member, known) or f" The members include {listed(known[:5])}."
            raise InputError(f"--explain: no member is named {quoted(member)}.{hint}")
        return [(verdict, self.trace(verdict)) for verdict in self._verdicts(cases)]

    def cautions(self, most: int) -> dict[str, list[str]]:
        """The cautions on the first members' governing cases, each with the members it is for."""
        verdicts = (each for member in self.members(most) for each in member)
        return cautions_of((each.member, self.trace(each)) for each in verdicts)

    @cached_property
    def _idle_members(self) -> pl.DataFrame | None:
        """The schedule's members that the table does not have."""
        if not self.job.schedule or not self.has_all_members:
            return None
        return self.job.schedule.members.join(self._cases, on=Key.MEMBER, how="anti")

    @cached_property
    def problems(self) -> list[str]:
        """The bad rows, and then those of the schedule that no case reached."""
        idle, faults = self._idle_members, []
        if idle is not None and len(idle):
            idle = idle.with_columns(pl.col(Key.SCHEDULE_ROW).alias(Key.ROW)).sort(Key.ROW)
            messages = self.checker.verdicts(idle, self.plans[0])[MESSAGE].drop_nulls()
            own = f"{self.job.schedule.file}, row" if self.job.schedule else ""
            faults = messages.filter(messages.str.starts_with(own)).to_list()
        return (self.summary.problems + faults)[:MAX_PROBLEMS]

    @property
    def notes(self) -> list[str]:
        notes, picked = [], self.summary.picked
        if all(any(re.search(basis, name) for name in picked) for basis in _BASES):
            notes.append(
                "By their names, both service and factored combinations were checked, all on one "
                "basis. Pick those that belong with --combinations."
            )
        for word in self.job.options.combinations if len(picked) < MAX_COMBINATIONS else ():
            parts = [word] if any(picks(word, name) for name in picked) else word.split(",")
            idle_parts = [p for p in parts if p and not any(picks(p, name) for name in picked)]
            notes += [f"--combinations {quoted(part)} picks nothing." for part in idle_parts]
        if (idle := self._idle_members) is not None and idle[Key.MEMBER].count():
            members = idle.sort(Key.SCHEDULE_ROW)[Key.MEMBER].drop_nulls().to_list()
            notes.append(f"In the schedule, but with no forces and not checked: {some(members)}.")
        if not self.has_all_members:
            notes.append(
                f"Every row was checked, but only the worst {MAX_MEMBERS:,} members under each "
                "provision are counted and ranked here."
            )
        return notes

    def to_dict(self) -> dict[str, Any]:
        summary = self.summary
        found = {
            "format": FORMAT,
            "reading": [account.to_dict() for account in self.job.accounts],
            "counts": {
                "read": summary.read,
                "checked": summary.checked,
                "left_out": summary.left_out.total(),
                "refused": summary.refused.total(),
            },
            "reasons": {"left_out": dict(summary.left_out), "refused": dict(summary.refused)},
            "problems": self.problems,
            "notes": self.notes,
            "members": [each.to_dict() for member in self.members() for each in member],
            "rows": None if self.rows is None else self.rows.to_dicts(),
        }
        if self.explained:
            found["explained"] = [trace.to_dict() for _, trace in self.explained if trace]
        return found


def some(names: list[str], most: int = 8) -> str:
    rest = [f"{len(names) - most:,} more"] if len(names) > most else []
    return listed(names[:most] + rest)
