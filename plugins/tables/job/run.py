"""Running a job: from its file to every member's governing case under each code."""

import os
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path

import numpy as np
import polars as pl
from numpy.typing import NDArray

from clausewise import InputError, Status
from clausewise.plugin_api import (
    CASE_KEYS,
    Engine,
    Key,
    Name,
    Plan,
    TableOpener,
    did_you_mean,
    listed,
    quoted,
    read_unit,
    targets_of,
)

from ..batch.governing import NAME
from ..batch.lookups import KIND
from ..batch.opening import open_tables
from ..batch.stations.groups import loads_of
from ..checking import InputSources
from .code_run import CodeRun
from .codes import Code, Linker, has_stations, inputs_of
from .file import JobFile, advice_for_a_job, read_job
from .forces import ForceRows, ForceTables, read_load_cases
from .kinds import INDEX, KindChecker
from .members import ORDER, OWN_TARGETS, members_of, without_forces
from .result import JobResult
from .revisions import read_earlier

# About how many rows of combined forces are in memory at once.
CHUNK_ROWS = 400_000
MAX_COMBINED_ROWS = 200_000_000

_GROUP = "@kind_group"


def run_job(
    engine: Engine,
    path: str | os.PathLike[str],
    *,
    explain: Sequence[str] = (),
    against: str | os.PathLike[str] | None = None,
    link: Linker | None = None,
    progress: Callable[[int, int], None] = lambda *_: None,
) -> JobResult:
    """Check every member of the job in this file under each of its codes.

    `explain` names members to work in full, and `against` is the record of an earlier run.
    `progress` is told how many members are done, and how many there are.
    """
    with advice_for_a_job():
        job = read_job(engine, Path(path))
        earlier = None if against is None else read_earlier(engine, Path(against))
        runner = _Runner(engine, job, link or engine.plan)
        runner.check_all(progress)
    names = [explain] if isinstance(explain, str) else list(dict.fromkeys(explain))
    return JobResult(
        engine, job, runner.tables, runner.runs, runner.members, runner.idle, names, earlier
    )


def run_member(engine: Engine, path: str | os.PathLike[str], name: str) -> JobResult:
    """The tables are read whole, and one member is checked. The result speaks for it alone."""
    with advice_for_a_job():
        job = read_job(engine, Path(path))
        runner = _Runner(engine, job, engine.plan)
        runner.check_one(name)
    return JobResult(engine, job, runner.tables, runner.runs, runner.members, runner.idle)


class _Runner:
    def __init__(self, engine: Engine, job: JobFile, link: Linker) -> None:
        self.job = job
        codes = [Code(engine, entry, job.path.parent, link) for entry in job.codes]
        for code in (each for each in codes if each.rules):
            # A wrong type or level is refused before a long table is read.
            code.expand(list(job.load_cases.values()))
        self.plans = [plan for code in codes for plan in code.all_plans]
        self.plans.sort(key=has_stations, reverse=True)
        self.tables = self._open(engine)
        self.source, schedule = self.tables.first, self.tables.opened.schedule
        self.shape = InputSources.of(self.source)
        if schedule:
            self.shape = self.shape.plus(schedule.shape)
        self._require_suited_columns()
        cases = [code.case(self.tables.opened.case) for code in codes]
        summed = self._load_cases() if any(code.rules for code in codes) else ForceRows()
        self.runs = [
            CodeRun(
                code, case, self.tables, summed if code.rules else self.tables.read(code.entry.use)
            )
            for code, case in zip(codes, cases, strict=True)
        ]
        tables = list(dict.fromkeys(run.rows for run in self.runs))
        members = members_of(tables, self.source, schedule, job.case)
        self.idle = without_forces(members, tables, schedule)
        self.members = _in_groups(members)
        indexes = self.members.select(Key.MEMBER, INDEX)
        for rows in tables:
            records = rows.records.select(pl.col("^@.*$"), *loads_of(self.source))
            records = records.join(indexes, Key.MEMBER, maintain_order="left").drop(Key.MEMBER)
            rows.records = records.rename({INDEX: Key.MEMBER}).sort(Key.MEMBER, maintain_order=True)

    def _open(self, engine: Engine) -> ForceTables:
        job = self.job
        opener = TableOpener(engine.registry, targets_of(self.plans) | OWN_TARGETS, job.options)
        known = {*opener.targets, *CASE_KEYS}
        for case in (job.case, *(code.case for code in job.codes)):
            for key in (key for key in case.entries if key not in known):
                raise case.error(key, f"no provision has this input.{did_you_mean(key, known)}")
            loads = [key for key, target in opener.targets.items() if target.is_load]
            for name in (name for name in case.waived if name not in loads):
                raise case.error("waive", f"{quoted(name)} is not a load.")
        opened = open_tables(engine, opener, self.plans, job.forces, job.members, job.case)
        return ForceTables(opener, opened)

    def _require_suited_columns(self) -> None:
        source, schedule, place = self.source, self.tables.opened.schedule, self.tables.place
        if source.giving(Key.FROM_TIP):
            raise InputError("these are forces along a pole. Check them with 'batch'.", place)
        if not source.giving(Key.MEMBER):
            raise InputError("a job needs a column that names the member.", place)
        if not (source.giving(Key.COMBINATION) or source.layout.caption):
            raise InputError("a job needs a column that names the load case.", place)
        if not loads_of(source):
            raise InputError("no column gives a load.", place)
        loads = {key for plan in self.plans for key in inputs_of(plan, loads=True)}
        if schedule and (misplaced := sorted(loads & schedule.shape.origins.keys())):
            reason = f"{schedule.file} gives {listed(misplaced)}. Loads belong with the forces."
            raise InputError(reason, self.job.place)
        for key in self.shape.origins.keys() & {"loads", "load_factor"}:
            raise InputError(
                f"a job's codes say what the loads are, so no column gives {key}.", place
            )

    def _load_cases(self) -> ForceRows:
        """A blank load is zero, or at a far end the near end's, before it is added."""
        rows, units = read_load_cases(self.tables, self.job), self.source.units
        defaults = {
            node.key: node.formula
            for plan in self.plans
            for node in plan.inputs.values()
            if node.load and node.formula
        }
        for load in sorted(loads_of(self.source), key=lambda each: each in defaults):
            default = defaults.get(load)
            if default is None:
                rows.records = rows.records.with_columns(pl.col(load).fill_null(0.0))
            elif isinstance(default, Name) and default.name in units:
                ratio = read_unit(units[default.name]).scale / read_unit(units[load]).scale
                filled = pl.col(load).fill_null(pl.col(default.name) * ratio)
                rows.records = rows.records.with_columns(filled)
        return rows

    def check_all(self, progress: Callable[[int, int], None]) -> None:
        groups = list(self._groups())
        work = sum(self._rows_of(members, checkers).sum() for members, checkers in groups)
        if work > MAX_COMBINED_ROWS:
            raise InputError(
                f"its combinations make {work:,} rows of forces, and the limit is "
                f"{MAX_COMBINED_ROWS:,}. Split the job, or export fewer stations.",
                self.job.place,
            )
        done = 0
        for members, checkers in groups:
            for chunk in self._chunks(members, checkers):
                self._check(chunk, checkers)
                done += len(chunk)
                progress(done, len(self.members))
        for run in self.runs:
            run.add_lost(self.members)

    def check_one(self, name: str) -> None:
        if name not in self.members[NAME]:
            raise InputError(f"No member with forces is named {quoted(name)}.")
        for members, checkers in self._groups():
            if len(own := members.filter(pl.col(NAME) == name)):
                self._check(own, checkers)
        for run in self.runs:
            run.add_lost(self.members)

    def _groups(self) -> Iterator[tuple[pl.DataFrame, list[tuple[CodeRun, KindChecker]]]]:
        """The members that have the same provision under every code, with their checkers."""
        faulty = self.members.drop_nulls(Key.FAULT)
        sound = self.members.filter(pl.col(Key.FAULT).is_null())
        groups: dict[tuple[Plan | None, ...], list[pl.DataFrame]] = {}
        for run in self.runs:
            run.add_unchecked(faulty, Status.INVALID, pl.col(Key.FAULT))
        for members in sound.partition_by(_GROUP):
            plans = tuple(run.plan_for(members) for run in self.runs)
            groups.setdefault(plans, []).append(members)
        for plans, frames in groups.items():
            members = pl.concat(frames).sort(INDEX)
            checkers = [
                (run, run.checker_for(plan, self.shape, members))
                for run, plan in zip(self.runs, plans, strict=True)
                if plan
            ]
            if checkers:
                yield members, checkers

    def _rows_of(
        self, members: pl.DataFrame, checkers: Sequence[tuple[CodeRun, KindChecker]]
    ) -> NDArray[np.int64]:
        """About how many rows of combined forces each member has, under all the codes."""
        total = np.zeros(len(members), np.int64)
        for run, checker in checkers:
            counts = np.bincount(run.rows.records[Key.MEMBER], minlength=len(self.members))
            share = 1.0
            if run.code.rules:
                combinations = run.code.expansions[checker.plan.label].combinations
                share = max(len(combinations) / len(run.rows.load_cases), 1.0)
            total += (counts[members[INDEX]] * share).astype(np.int64)
        return total

    def _chunks(
        self, members: pl.DataFrame, checkers: Sequence[tuple[CodeRun, KindChecker]]
    ) -> list[pl.DataFrame]:
        """The elements of one member stay together."""
        chunk = pl.Series(self._rows_of(members, checkers).cumsum() // CHUNK_ROWS)
        members = members.select(INDEX, NAME, chunk=chunk)
        return members.with_columns(pl.col("chunk").first().over(NAME)).partition_by("chunk")

    def _check(self, chunk: pl.DataFrame, checkers: Sequence[tuple[CodeRun, KindChecker]]) -> None:
        indexes, superposition = chunk[INDEX], None
        for run, checker in checkers:
            if run.code.rules:
                superposition = superposition or run.superposition(indexes)
                refused = superposition.refused
                refused = refused.with_columns(self.members[NAME].gather(refused[Key.MEMBER]))
                run.add_unchecked(refused, Status.INVALID, pl.col(Key.FAULT), checker)
            for cases, verdicts in run.judged(checker, indexes, superposition):
                run.add_cases(cases, verdicts, checker)


def _in_groups(members: pl.DataFrame) -> pl.DataFrame:
    """Members of one kind and section are put together, and numbered."""
    keys = [key for key in (KIND, "section") if key in members]
    first = pl.int_range(pl.len())
    members = members.with_columns(first.alias(ORDER))
    members = members.with_columns(
        pl.col(ORDER).min().over(keys).alias(_GROUP), pl.col(ORDER).min().over(NAME)
    )
    return members.sort(_GROUP, ORDER, maintain_order=True).with_row_index(INDEX)
