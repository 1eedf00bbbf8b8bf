"""A batch as plain data that can be pickled, and running it on one file."""

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

import polars as pl

from clausewise import InputError
from clausewise.plugin_api import (
    Account,
    Case,
    Engine,
    Key,
    MappedTable,
    Plan,
    Records,
    Remedy,
    TableFile,
    TableOpener,
    TableOptions,
    quoted,
    read_records,
    targets_of,
)
from clausewise.plugins.shared.profile import Profile

from ..checking import Checker, InputSources
from .prefetch import prefetched
from .rows import result_rows, row_schema
from .schedule import Schedule
from .stations import Envelopes, StationReducer, with_remarks
from .summary import Summary, first_of_each, lost_cases

Reducer = StationReducer | Envelopes


class Piece(NamedTuple):
    """One chunk's results: a row for each case and provision, in order, and their summary.

    If the job `keeps_cases`, `judged` has the cases, and then each provision's verdicts on them.
    """

    rows: pl.DataFrame
    summary: Summary
    judged: tuple[pl.DataFrame, ...] = ()


@dataclass(frozen=True)
class BatchJob:
    """`provisions` are as a user names them. `sheets` are named where several are read.

    `shape` is that of the first table, which the others must share. `wanted` are members whose
    governing cases are kept whatever the number of members. `labels` are the headings of the
    columns that are copied to the results.
    """

    provisions: tuple[str, ...]
    case: Case
    files: tuple[TableFile, ...]
    folder: Path | None
    sheets: tuple[str, ...]
    options: TableOptions
    shape: InputSources
    schedule: Schedule | None
    profile: Profile | None
    accounts: tuple[Account, ...]
    backend: str | None = None
    wanted: tuple[str, ...] = ()
    labels: tuple[str, ...] = ()
    keeps_cases: bool = False

    @property
    def part_column(self) -> str | None:
        """The name under which the results show Key.PART, if the cases have it."""
        if self.folder:
            return "file"
        return "sheet" if self.sheets else None

    @property
    def paths(self) -> tuple[Path, ...]:
        """The `files`, less any table that is held in memory."""
        return tuple(each for each in self.files if isinstance(each, Path))

    @property
    def schema(self) -> pl.Schema:
        return row_schema(self.part_column, self.labels)

    def empty_summary(self) -> Summary:
        return Summary.empty(len(self.provisions), self.wanted)

    def checker(self, engine: Engine) -> Checker:
        plans = [engine.plan(each) for each in self.provisions]
        return Checker(engine, plans, self.case, self.shape, self.backend)

    def run(self, engine: Engine, file: TableFile) -> Iterator[Piece]:
        """One of `files`, a chunk at a time. No state passes from one table to another."""
        checker = self.checker(engine)
        opener = TableOpener(engine.registry, targets_of(checker.plans), self.options)
        for source in opener.book(file).sources:
            reducer = reducer_of(source, checker.plans[0])
            if shape_of(source, reducer, self.schedule, self.profile) != self.shape:
                first = f"sheet {quoted(self.sheets[0])}" if self.sheets else self.files[0].name
                reason = f"its columns or units are not those of {first}, which is read first."
                remedies = [Remedy("check each by itself", "sheet", source.table.sheet.name)]
                raise InputError(reason, source.table.place, remedies=remedies[: len(self.sheets)])
            for records in prefetched(read_records(source, are_combinations=True, copies=True)):
                yield self._piece(checker, source, reducer, records)
            yield self._piece(checker, source, reducer, None)

    def _piece(
        self, checker: Checker, source: MappedTable, reducer: Reducer, records: Records | None
    ) -> Piece:
        """With no `records`, the table has ended."""
        summary, lost_rows = self.empty_summary(), pl.DataFrame(schema=self.schema)
        if records:
            summary.read = records.read
            summary.patterns_used = records.patterns_used
            left_out = self._with_part(records.left_out, source)
            summary.add_left_out(left_out)
            lost = lost_cases(left_out)
            lost_rows = result_rows(
                lost, checker.plans, [lost] * len(checker.plans), self.part_column, self.labels
            )
            if source.has_stations or source.layout.analysis or self.options.combinations:
                summary.picked = first_of_each(records.kept)
        cases = reducer.cases(records.kept if records else None)
        if cases is None or not len(cases):
            return Piece(lost_rows, summary)
        rows = _rows_behind(cases)
        if source.has_stations:
            labels = cases.unique(Key.ROW).select(Key.MEMBER, Key.COMBINATION).drop_nulls()
            summary.groups.append(labels.hash_rows().to_numpy())
        cases = self._with_part(cases, source)
        cautions = source.cautions
        if self.profile:
            cases = self.profile.with_sections(cases, source)
        if self.schedule:
            cases = self.schedule.joined(cases)
            cautions += self.schedule.cautions
        if cautions:
            cases = with_remarks(cases, Key.CAUTION, *map(pl.lit, cautions))
        if isinstance(reducer, StationReducer):
            cases = reducer.with_length_noted(cases, checker.in_si(reducer.length))
        verdicts = [checker.verdicts(cases, plan) for plan in checker.plans]
        inputs = checker.plans[0].inputs.values()
        loads = [node.key for node in inputs if node.load and node.key and node.key in cases]
        summary.add_waived(cases, loads, self.case)
        summary.add_cases(cases, verdicts, rows)
        results = result_rows(cases, checker.plans, verdicts, self.part_column, self.labels)
        if len(lost_rows):
            results = pl.concat([lost_rows, results]).sort("row", maintain_order=True)
        return Piece(results, summary, (cases, *verdicts) if self.keeps_cases else ())

    def _with_part(self, frame: pl.DataFrame, source: MappedTable) -> pl.DataFrame:
        if not self.part_column:
            return frame
        name = source.table.sheet.name
        if self.folder:
            name = Path(source.table.file).relative_to(self.folder).as_posix()
        return frame.with_columns(pl.lit(name).alias(Key.PART))


def reducer_of(source: MappedTable, plan: Plan) -> Reducer:
    return StationReducer(source, plan) if source.has_stations else Envelopes(source, plan)


def _rows_behind(cases: pl.DataFrame) -> int:
    """How many rows of the table the cases stand for. One row may make several."""
    if Key.WEIGHT in cases:
        return int(cases.unique(Key.ROW)[Key.WEIGHT].sum())
    return int(cases[Key.ROW].rle_id()[-1]) + 1


def shape_of(
    source: MappedTable, reducer: Reducer, schedule: Schedule | None, profile: Profile | None
) -> InputSources:
    shape = InputSources.of(source)
    if isinstance(reducer, StationReducer):
        shape = shape.plus(InputSources(reducer.units, reducer.optional, {}))
    if profile:
        shape = shape.plus(InputSources(profile.units, profile.defaults, {}))
    return shape.plus(schedule.shape) if schedule else shape
