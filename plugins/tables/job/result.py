"""What a job found."""

import os
from collections import Counter
from collections.abc import Iterator, Sequence
from functools import cached_property
from pathlib import Path
from typing import Any, NamedTuple

import polars as pl

from clausewise import InputError, Result, Status
from clausewise.plugin_api import (
    CAUTION_SEPARATOR,
    About,
    Account,
    Case,
    Change,
    Combination,
    Engine,
    Key,
    Plan,
    Reportable,
    cite,
    did_you_mean,
    explain,
    listed,
    quoted,
    standing,
)

from ..batch.governing import HIGHEST, NAME, SEVERITY
from ..checking import CAUTIONS, GOVERNING, MESSAGE, STATUS, UTILIZATION
from .code_run import CHECKER, CodeRun
from .codes import kind_of
from .file import JobFile
from .forces import ForceTables
from .kinds import INDEX, KindChecker
from .members import ORDER, SECTION

# Each split takes up to a thousand runs, so only the first members that change get one.
MAX_SPLITS = 50

_CODE, _CHANGES = "@code", "@changes"


class MemberCheck(NamedTuple):
    """A member's governing case under one code. `record` holds that case, if there is one.

    `highest` is the largest utilization under any combination, which may be another one's.
    `changes` says that the member's status differs between the codes.
    """

    member: str
    run: CodeRun
    status: Status
    utilization: float | None
    highest: float | None
    governing: str | None
    combination: str | None
    section: str | None
    message: str | None
    changes: bool
    record: dict[str, Any]

    @property
    def code(self) -> str:
        return self.run.code.label

    @property
    def checker(self) -> KindChecker | None:
        index = self.record[CHECKER]
        return None if index is None else self.run.checkers[index]

    @property
    def plan(self) -> Plan | None:
        return self.checker.plan if self.checker else None

    @property
    def has_case(self) -> bool:
        return self.status != Status.INVALID and not self.record.get(Key.LEFT_OUT)

    @property
    def factored(self) -> Combination | None:
        """The governing combination, if the job made it."""
        expansion = self.run.code.expansions.get(self.plan.label) if self.plan else None
        combinations = expansion.combinations if expansion else []
        return next((each for each in combinations if each.label == self.combination), None)

    @property
    def rule(self) -> About | None:
        """The check or the limit that governs."""
        return rule_of(self.plan, self.governing) if self.plan else None

    @property
    def clause(self) -> str:
        return clause_of(self.plan, self.governing) if self.plan else ""

    @property
    def note(self) -> str | None:
        """What was assumed in making the case."""
        return self.record.get(Key.NOTE) if self.has_case else None

    @property
    def cautions(self) -> list[str]:
        joined = self.record[CAUTIONS]
        return joined.split(CAUTION_SEPARATOR) if joined else []

    @property
    def title(self) -> str:
        return title_of(self.member, self.code, self.combination)

    @property
    def case(self) -> Case | None:
        checker = self.checker
        return checker.case_of(self.record, self.title) if checker and self.has_case else None

    def trace(self) -> Result | None:
        """The working of the governing case."""
        checker, case = self.checker, self.case
        return self.run.code.engine.check(checker.plan, case) if checker and case else None

    def to_dict(self) -> dict[str, Any]:
        plan = self.plan
        return {
            "member": self.member,
            "code": self.code,
            "provision": plan and plan.label,
            "status": self.status.value,
            "utilization": self.utilization,
            "combination": self.combination,
            "governing": self.governing,
            "clause": self.clause,
            "section": self.section,
            "highest": self.highest,
            "changes": self.changes,
            "message": self.message,
            "note": self.note,
            "cautions": self.cautions,
        }


def rule_of(plan: Plan, governing: str | None) -> About | None:
    rule = plan.checks.get(governing or "") or plan.limits.get(governing or "")
    return rule.about if rule else None


def clause_of(plan: Plan, governing: str | None) -> str:
    rule = rule_of(plan, governing)
    return cite(rule.document, rule.clause) if rule else ""


def title_of(member: str, code: str, combination: str | None) -> str:
    return ", ".join(filter(None, [f"Member {member}", code, combination]))


class Split(NamedTuple):
    """Why a member's utilization under a later code differs from that under the first."""

    first: MemberCheck
    second: MemberCheck
    change: Change


class JobResult(Reportable):
    """Members come in one order: those whose verdict changes first, and then the worst first.

    `idle` names those that are in the tables but have no forces to check.
    """

    kind = "job"

    def __init__(
        self,
        engine: Engine,
        job: JobFile,
        tables: ForceTables,
        runs: Sequence[CodeRun],
        elements: pl.DataFrame,
        idle: Sequence[str],
        explained: Sequence[str] = (),
        earlier: dict[str, Any] | None = None,
    ) -> None:
        self.engine, self.job, self.tables, self.runs = engine, job, tables, runs
        self.elements, self.idle, self.earlier = elements, idle, earlier
        frames = [run.summary.governing[0].cases() for run in runs]
        cases = pl.concat(
            [f.with_columns(pl.lit(n).alias(_CODE)) for n, f in enumerate(frames) if f is not None],
            how="diagonal",
        )
        members = elements.unique(NAME, keep="first").select(NAME, ORDER, SECTION)
        changes = pl.col(STATUS).n_unique().over(NAME) > 1
        cases = cases.join(members, NAME).with_columns(changes.alias(_CHANGES))
        order = [pl.col(_CHANGES), pl.col(SEVERITY).max().over(NAME), pl.col(ORDER), pl.col(_CODE)]
        self._cases = cases.sort(order, descending=[True, True, False, False])
        self._splits: dict[str, list[Split]] = {}
        self.explained = [self.member(name) for name in explained]

    @property
    def statuses(self) -> set[Status]:
        """Those of every case and member, and LEFT_OUT if some member has no forces."""
        found = {status for run in self.runs for status in run.summary.statuses[0]}
        found.update(map(Status, self._cases[STATUS].unique()))
        return found | {Status.LEFT_OUT} if self.idle else found

    @property
    def status(self) -> Status:
        """The worst under any code."""
        return max(map(self.status_under, self.runs), key=lambda status: status.rank)

    def status_under(self, run: CodeRun) -> Status:
        """A job cannot pass while a member goes unchecked."""
        status = self.worst(run).status
        return Status.PARTIAL if self.idle and status.rank < Status.PARTIAL.rank else status

    def worst(self, run: CodeRun) -> MemberCheck:
        own = self._under(run).sort(SEVERITY, descending=True, maintain_order=True)
        return next(self._checks(own[:1]))

    def counts(self, run: CodeRun) -> dict[Status, int]:
        """How many members have each status, the worst first."""
        counts = Counter(self._under(run)[STATUS])
        return {status: counts[status] for status in reversed(Status) if status in counts}

    def _under(self, run: CodeRun) -> pl.DataFrame:
        return self._cases.filter(pl.col(_CODE) == self.runs.index(run))

    @property
    def member_count(self) -> int:
        return len(self._cases) // len(self.runs)

    @property
    def change_count(self) -> int:
        return int(self._cases[_CHANGES].sum()) // len(self.runs)

    def members(self, most: int | None = None) -> Iterator[list[MemberCheck]]:
        """Each member's checks, in the order of the codes."""
        checks = self._checks(self._cases[: None if most is None else most * len(self.runs)])
        return map(list, zip(*[checks] * len(self.runs), strict=True))

    def member(self, name: str) -> list[MemberCheck]:
        """By its own name, or that of one of its elements."""
        cases = self._cases.filter(pl.col(NAME) == name)
        if not len(cases):
            whole = self.elements.filter(pl.col(Key.MEMBER) == name)[NAME].to_list()
            cases = self._cases.filter(pl.col(NAME).is_in(whole))
        if not len(cases):
            known = self._cases[NAME].unique(maintain_order=True).head(1000).to_list()
            hint = did_you_mean(name, known) or f" The members include {listed(known[:5])}."
            raise InputError(f"No member with forces is named {quoted(name)}.{hint}")
        return list(self._checks(cases))

    def _checks(self, cases: pl.DataFrame) -> Iterator[MemberCheck]:
        for record in cases.iter_rows(named=True):
            yield MemberCheck(
                member=record[NAME],
                run=self.runs[record[_CODE]],
                status=Status(record[STATUS]),
                utilization=record[UTILIZATION],
                highest=record[HIGHEST],
                governing=record[GOVERNING],
                combination=record[Key.COMBINATION],
                section=record[SECTION],
                message=record[MESSAGE],
                changes=record[_CHANGES],
                record=record,
            )

    @cached_property
    def splits(self) -> dict[str, list[Split]]:
        """For the first members whose verdict changes, and those that are explained."""
        changing = self.members(min(self.change_count, MAX_SPLITS))
        wanted = {checks[0].member: checks for checks in (*changing, *self.explained)}
        return {name: self.splits_of(checks) for name, checks in wanted.items()}

    def splits_of(self, checks: Sequence[MemberCheck]) -> list[Split]:
        """One member's, from the first code to each later one."""
        name = checks[0].member
        if name not in self._splits:
            self._splits[name] = list(splits_of(*checks))
        return self._splits[name]

    @property
    def plans(self) -> list[Plan]:
        """The provisions and the sets of combinations that were used."""
        sets = [run.code.rules.plan for run in self.runs if run.code.rules]
        used = [*(plan for run in self.runs for plan in run.plans), *sets]
        return list({plan.label: plan for plan in used}.values())

    @property
    def inputs(self) -> list[Path]:
        """The job's own files."""
        job = self.job
        layouts = [Path(each.file) for each in job.options.layouts if not each.built_in]
        tables = [each for each in self.tables.opened.files if isinstance(each, Path)]
        return [job.path, *tables, *filter(None, [job.members]), *layouts]

    def indexes_of(self, member: str) -> pl.Series:
        """Those of its elements."""
        return self.elements.filter(pl.col(NAME) == member)[INDEX]

    @property
    def readers(self) -> list[CodeRun]:
        """One code for each reading of the forces. Those that add load cases share one."""
        return list({run.rows: run for run in self.runs}.values())

    @property
    def accounts(self) -> list[Account]:
        """How each table was read. Its file is named as the job names it."""
        folder = f"{self.job.path.parent}{os.sep}"
        first, *rest = (
            each._replace(file=each.file.removeprefix(folder))
            for each in self.tables.opened.accounts
        )
        for rows in (run.rows for run in self.readers):
            codes = listed(run.code.label for run in self.runs if run.rows is rows)
            first = first.adding(f"Rows for {codes}", rows.account)
        shared = [f"{key} = {text}" for key, text in self.job.case.entries.items()]
        return [first.adding("For every member", "; ".join(shared)), *rest]

    @property
    def standings(self) -> list[str]:
        """What the provisions rest on, such as a standard that was not at hand."""
        codes: dict[str, list[str]] = {}
        for run in self.runs:
            for text in dict.fromkeys(text for plan in run.plans for text in standing(plan)):
                codes.setdefault(text, []).append(run.code.label)
        return [f"Under {listed(labels)}: {text}" for text, labels in codes.items()]

    @cached_property
    def cautions(self) -> list[str]:
        """What must be read with the job's verdicts as a whole."""
        from .cautions import job_cautions

        return job_cautions(self)

    @cached_property
    def record(self) -> dict[str, Any]:
        from .record import make_record

        return make_record(self)

    def to_dict(self) -> dict[str, Any]:
        """The record, as `--json` prints it."""
        return dict(self.record)

    def __repr__(self) -> str:
        return f"<JobResult of {self.member_count:,} members: {self.status}>"


def splits_of(first: MemberCheck, *later: MemberCheck) -> Iterator[Split]:
    before = first.trace()
    for second in later:
        after = second.trace()
        if before and after and kind_of(before.plan) == kind_of(after.plan):
            yield Split(first, second, explain(before, after))
