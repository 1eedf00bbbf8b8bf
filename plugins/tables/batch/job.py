"""A batch as plain data that can be pickled, and running it on one file."""

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

import polars as pl

from clausewise import InputError
from clausewise.plugin_api import (
    Account,
    Case,
    Engine,
    Key,
    MappedTable,
    Place,
    Records,
    TableOpener,
    TableOptions,
    read_records,
    targets_of,
)

from ..checking import Checker, Shape
from . import poles
from .prefetch import prefetched
from .rows import result_rows, row_schema
from .schedule import Schedule
from .stations import Stations
from .summary import Summary, first_of_each

if TYPE_CHECKING:
    from clausewise.plugins.pole.model import Pole


class Piece(NamedTuple):
    """One chunk's results: a row for each case and provision, in order, and their summary."""

    rows: pl.DataFrame
    summary: Summary


@dataclass(frozen=True)
class Job:
    """`provisions` are as a user names them. With a `folder`, each row also names its file.

    `shape` is that of the first file, which the others must share. `wanted` is a member whose
    governing case is kept whatever the number of members.
    """

    provisions: tuple[str, ...]
    case: Case
    files: tuple[Path, ...]
    folder: Path | None
    options: TableOptions
    shape: Shape
    schedule: Schedule | None
    pole: "Pole | None"
    accounts: tuple[Account, ...]
    backend: str | None = None
    wanted: str | None = None

    @property
    def part_column(self) -> str | None:
        """The name under which the results show Key.PART, if the cases have it."""
        return "file" if self.folder else None

    @property
    def schema(self) -> pl.Schema:
        return row_schema(self.part_column)

    def empty_summary(self) -> Summary:
        return Summary.empty(len(self.provisions), self.wanted)

    def checker(self, engine: Engine) -> Checker:
        plans = [engine.plan(each) for each in self.provisions]
        return Checker(engine, plans, self.case, self.shape, self.backend)

    def run(self, engine: Engine, file: Path) -> Iterator[Piece]:
        """One of `files`, a chunk at a time. No state passes from one file to another."""
        checker = self.checker(engine)
        source = TableOpener(engine.registry, targets_of(checker.plans), self.options).table(file)
        stations = Stations(source, checker.plans[0]) if source.has_stations else None
        if shape_of(source, stations, self.schedule, self.pole) != self.shape:
            reason = f"its columns or units are not those of {self.files[0].name}, the first file."
            raise InputError(reason, Place(str(file)))
        for records in prefetched(read_records(source, self.options.combinations)):
            yield self._piece(checker, source, stations, records)
        if stations:
            yield self._piece(checker, source, stations, None)

    def _piece(
        self,
        checker: Checker,
        source: MappedTable,
        stations: Stations | None,
        records: Records | None,
    ) -> Piece:
        summary = self.empty_summary()
        cases, rows = None, 0
        if records:
            summary.read = records.read
            summary.add_left_out(self._with_file(records.left_out, source))
            cases, rows = records.kept, records.read - len(records.left_out)
            if stations or source.layout.analysis or self.options.combinations:
                summary.picked = first_of_each(cases)
        if stations and (cases := stations.cases(cases)) is not None:
            groups = cases.unique(Key.ROW)
            rows = int(groups[Key.WEIGHT].sum())
            labels = groups.select(Key.MEMBER, Key.COMBINATION).drop_nulls()
            summary.groups.append(labels.hash_rows().to_numpy())
        if cases is None or not len(cases):
            return Piece(pl.DataFrame(schema=self.schema), summary)
        cases = self._with_file(cases, source)
        cases = poles.with_sections(cases, source, self.pole) if self.pole else cases
        cases = self.schedule.joined(cases) if self.schedule else cases
        if stations:
            cases = stations.with_length_noted(cases, checker.length(cases))
        verdicts = [checker.verdicts(cases, plan) for plan in checker.plans]
        summary.add_cases(cases, verdicts, rows)
        return Piece(result_rows(cases, checker.plans, verdicts, self.part_column), summary)

    def _with_file(self, frame: pl.DataFrame, source: MappedTable) -> pl.DataFrame:
        if not self.folder:
            return frame
        name = Path(source.table.file).relative_to(self.folder).as_posix()
        return frame.with_columns(pl.lit(name).alias(Key.PART))


def shape_of(
    source: MappedTable, stations: Stations | None, schedule: Schedule | None, pole: "Pole | None"
) -> Shape:
    shape = Shape.of(source)
    shape = shape.plus(Shape(stations.units, frozenset(), {})) if stations else shape
    shape = shape.plus(poles.SHAPE) if pole else shape
    return shape.plus(schedule.shape) if schedule else shape
