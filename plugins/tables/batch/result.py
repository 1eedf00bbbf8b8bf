"""What a batch found."""

import re
from collections.abc import Iterator
from functools import cached_property
from typing import Any, NamedTuple

import polars as pl

from clausewise import InputError, Result, Status
from clausewise.plugin_api import (
    CAUTION_SEPARATOR,
    Key,
    Plan,
    Reportable,
    did_you_mean,
    listed,
    quoted,
    severities,
)

from ..checking import (
    CAUTIONS,
    GOVERNING,
    MESSAGE,
    RANK,
    REFUSED_INPUT,
    STATUS,
    UTILIZATION,
    Checker,
)
from .governing import HIGHEST, MAX_MEMBERS, NAME, SEVERITY
from .job import BatchJob
from .rows import clauses_of
from .summary import MAX_PROBLEMS, Summary

FORMAT = 1

_PLAN, _CHANGES = "@plan", "@changes"
_BASES = {
    "service": r"(?i)(?<![a-z])(asd|sls|serv)",
    "factored": r"(?i)(?<![a-z])(lrfd|uls|ult|strength)",
}


class MemberVerdict(NamedTuple):
    """A member's governing case under one provision.

    `highest` is the largest utilization of any of its cases, which may be another one's.
    `changes` says that the member's status differs between the provisions. `part` is the file or
    the sheet of its `row`, where a run reads several, and `part_kind` says which.
    """

    member: str
    plan: Plan
    changes: bool
    status: Status
    utilization: float | None
    highest: float | None
    governing: str | None
    combination: str | None
    part: str | None
    part_kind: str | None
    row: int
    message: str | None
    record: dict[str, Any]

    @property
    def clause(self) -> str:
        return clauses_of(self.plan).get(self.governing or "", "")

    @property
    def note(self) -> str | None:
        """What was assumed in making the case."""
        return None if self.status == Status.INVALID else self.record.get(Key.NOTE)

    @property
    def cautions(self) -> list[str]:
        joined = self.record[CAUTIONS]
        return joined.split(CAUTION_SEPARATOR) if joined else []

    @property
    def title(self) -> str:
        place = f"row {self.row}"
        if self.part:
            place += f" of sheet {self.part}" if self.part_kind == "sheet" else f" of {self.part}"
        member = f"Member {self.member}" if self.record[Key.MEMBER] else ""
        return ", ".join(filter(None, [member, self.combination, place]))

    def to_dict(self) -> dict[str, Any]:
        fields = ("utilization", "highest", "governing", "clause", "combination", "row")
        found = {"member": self.member, "provision": self.plan.label, "status": self.status.value}
        found |= {name: getattr(self, name) for name in (*fields, "message", "note", "changes")}
        if self.part and self.part_kind:
            found[self.part_kind] = self.part
        return found | {"cautions": self.cautions}


class BatchResult(Reportable):
    """`rows` has a row for each case and provision, if they were kept."""

    kind = "batch"

    def __init__(
        self, job: BatchJob, checker: Checker, summary: Summary, rows: pl.DataFrame | None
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
        # Among members, one with nothing checked comes before those that pass.
        is_left_out = pl.col(RANK) == Status.LEFT_OUT.rank
        left_out = severities(Status.LEFT_OUT.rank, 0.0)
        cases = cases.with_columns(
            pl.when(is_left_out).then(left_out).otherwise(SEVERITY).alias(SEVERITY)
        )
        worst, first = pl.col(SEVERITY).max(), pl.int_range(pl.len())
        if frames[1:]:
            cases = cases.with_columns(first.alias("@order"))
            order = [worst.over(NAME), pl.col("@order").min().over(NAME)]
        else:
            order = [pl.col(SEVERITY), first]
        self._cases = cases.with_columns(changes.alias(_CHANGES)).sort(
            _CHANGES, *order, _PLAN, descending=[True, True, False, False]
        )
        self.explained = [each for member in job.wanted for each in self.explain(member)]

    @property
    def statuses(self) -> set[Status]:
        """Those of the cases and the members, and LEFT_OUT where something may be unchecked."""
        found = {status for counts in self.summary.statuses for status in counts}
        found.update(map(Status, self._cases[STATUS].unique()))
        if self._idle_patterns or self._may_hide_members:
            found.add(Status.LEFT_OUT)
        return found

    def status(self, plan: Plan) -> Status:
        """The whole table's under one plan. It cannot pass if anything was left unchecked."""
        status = self.worst(plan).status
        if Status.LEFT_OUT in self.statuses and status.rank < Status.PARTIAL.rank:
            return Status.PARTIAL
        return status

    @property
    def _may_hide_members(self) -> bool:
        """Past the limit on members, one whose rows were all left out cannot be told apart."""
        return bool(self.summary.left_out) and not self.has_all_members

    @cached_property
    def _idle_patterns(self) -> list[str]:
        """The words of --combinations that picked no row to check."""

        def is_idle(pattern: str) -> bool:
            return pattern.strip().casefold() not in self.summary.patterns_used

        # A word is one pattern, or else several with commas between.
        words = filter(is_idle, self.job.options.combinations)
        return [
            part for word in words for part in word.split(",") if part.strip() and is_idle(part)
        ]

    @cached_property
    def member_count(self) -> int:
        return self._cases[NAME].n_unique()

    @cached_property
    def change_count(self) -> int:
        return self._cases.filter(_CHANGES)[NAME].n_unique()

    def member_statuses(self, plan: Plan) -> dict[Status, int]:
        own = self._cases.filter(pl.col(_PLAN) == self.plans.index(plan))
        counts = dict(own.group_by(STATUS).len().iter_rows())
        return {status: counts[status] for status in reversed(Status) if status in counts}

    def members(self, most: int = MAX_MEMBERS) -> list[list[MemberVerdict]]:
        """Each member's verdicts: those whose verdict changes first, and then the worst first."""
        found: dict[str, list[MemberVerdict]] = {}
        for verdict in self._verdicts(self._cases.head(most * len(self.plans))):
            found.setdefault(verdict.member, []).append(verdict)
        return list(found.values())[:most]

    def worst(self, plan: Plan) -> MemberVerdict:
        own = self._cases.filter(pl.col(_PLAN) == self.plans.index(plan))
        return next(self._verdicts(own.sort(SEVERITY, descending=True, maintain_order=True)[:1]))

    def _verdicts(self, cases: pl.DataFrame) -> Iterator[MemberVerdict]:
        for record in cases.iter_rows(named=True):
            yield MemberVerdict(
                member=record[NAME],
                plan=self.plans[record[_PLAN]],
                changes=record[_CHANGES],
                status=Status(record[STATUS]),
                utilization=record[UTILIZATION],
                highest=record[HIGHEST] if self.has_all_members else None,
                governing=record[GOVERNING],
                combination=record[Key.COMBINATION],
                part=record.get(Key.PART),
                part_kind=self.job.part_column,
                row=record[Key.ROW],
                message=record[MESSAGE],
                record=record,
            )

    def trace(self, verdict: MemberVerdict) -> Result | None:
        """The working of a governing case; None where it was refused or left out."""
        if verdict.status == Status.INVALID or verdict.record.get(Key.LEFT_OUT):
            return None
        return self.checker.trace(verdict.record, verdict.plan, verdict.title)

    def explain(self, member: str) -> list[tuple[MemberVerdict, Result | None]]:
        cases = self._cases.filter(pl.col(NAME) == member)
        if not len(cases):
            known = self._cases[NAME].unique(maintain_order=True).head(1000).to_list()
            hint = did_you_mean(member, known) or f" The members include {listed(known[:5])}."
            raise InputError(f"No member is named {quoted(member)}.{hint}")
        return [(verdict, self.trace(verdict)) for verdict in self._verdicts(cases)]

    @cached_property
    def _idle_members(self) -> pl.DataFrame | None:
        """The schedule's members that the table does not have."""
        if not self.job.schedule or not self.has_all_members:
            return None
        return self.job.schedule.members.join(self._cases, on=Key.MEMBER, how="anti")

    @cached_property
    def problems(self) -> list[str]:
        """The bad rows, and then those of the schedule that no case reached."""
        idle, schedule = self._idle_members, self.job.schedule
        if schedule is None or idle is None or idle.is_empty():
            return self.summary.problems
        idle = idle.with_columns(pl.col(Key.SCHEDULE_ROW).alias(Key.ROW)).sort(Key.ROW)
        verdicts = self.checker.verdicts(idle, self.plans[0])
        # These members have no forces, and an input that the other table gives is no fault here.
        is_own_fault = idle[Key.FAULT].is_not_null()
        if REFUSED_INPUT in verdicts:
            is_own_fault |= verdicts[REFUSED_INPUT].is_in(list(schedule.shape.origins))
        faults = verdicts[MESSAGE].filter(is_own_fault).to_list()
        return (self.summary.problems + faults)[:MAX_PROBLEMS]

    @property
    def notes(self) -> list[str]:
        notes, picked = [], self.summary.picked
        seeming = [basis for basis, words in _BASES.items() if re.search(words, " ".join(picked))]
        stated = self.job.case.loads
        if len(seeming) == 1 and stated and stated not in seeming:
            notes.append(
                f"By their names the combinations are of {seeming[0]} loads, but they were checked "
                f"as {stated} loads."
            )
        if len(seeming) > 1:
            notes.append(
                "By their names, both service and factored combinations were checked, all on one "
                "basis. Pick only those that belong."
            )
        notes += [f"The pattern {quoted(each)} picks nothing." for each in self._idle_patterns]
        if (idle := self._idle_members) is not None and idle[Key.MEMBER].count():
            members = idle.sort(Key.SCHEDULE_ROW)[Key.MEMBER].drop_nulls().to_list()
            notes.append(f"In the schedule, but with no forces and not checked: {some(members)}.")
        if not self.has_all_members:
            notes.append(
                f"Every row was checked, but only the worst {MAX_MEMBERS:,} members under each "
                "provision are counted and ranked here."
            )
        if self._may_hide_members:
            notes.append(
                "So a member whose rows were all left out would not be seen, and the table cannot "
                "pass as a whole. Split it."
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
            "cautions": summary.cautions,
            "waived": {
                name: {"value": size, "unit": self.job.shape.units[name], "member": member}
                for name, (size, member) in summary.waived.items()
            },
            "members": [each.to_dict() for member in self.members() for each in member],
            "rows": None if self.rows is None else self.rows.to_dicts(),
        }
        if self.explained:
            found["explained"] = [trace.to_dict() for _, trace in self.explained if trace]
        return found


def some(names: list[str], most: int = 8) -> str:
    if len(names) > most:
        return listed([*names[:most], f"{len(names) - most:,} more"])
    return listed(names)
