"""The tables that Python's functions are given: paths, data frames, or mappings of columns.

Plain columns run as they are, which is far quicker. Any other table goes the way of `batch`.
"""

import os
import warnings
from collections.abc import Iterable, Mapping, Sequence
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple, Protocol

import polars as pl

from clausewise.host.engine import Engine, Provision
from clausewise.link.plan import Plan
from clausewise.load.case import Case, CaseLike, make_case
from clausewise.result.result import Result
from clausewise.run.arrays.batch import run_columns
from clausewise.run.arrays.results import results_frame
from clausewise.tables.held import Cells
from clausewise.tables.in_memory import Cases, plain_cases
from clausewise.tables.options import TableOptions, table_options, targets_of
from clausewise.tables.sheet import TableFile
from clausewise.tables.source import TableOpener


class ManyCases(Protocol):
    def frame(self, values: Sequence[str]) -> pl.DataFrame: ...

    def working(self, position: int) -> Result: ...


class Files(NamedTuple):
    """The arguments of a task that reads tables."""

    table: TableFile | None
    members: TableFile | None
    case: Case
    options: TableOptions


class _PlainCases(NamedTuple):
    engine: Engine
    plan: Plan
    cases: Cases
    case: Case
    backend: str

    def frame(self, values: Sequence[str]) -> pl.DataFrame:
        backend, sections = self.engine.registry.backend(self.backend), self.engine.sections
        run = partial(run_columns, self.plan, backend=backend, sections=sections, values=values)
        return self.cases.labelled(results_frame(self.plan, self.cases.columns, self.case, run))

    def working(self, position: int) -> Result:
        return self.engine.check(self.plan, self.cases.case_at(position, self.case))


def cases_of(
    engine: Engine,
    provision: Provision,
    table: Any,
    case: CaseLike | None,
    members: Any,
    backend: str,
    reading: Mapping[str, Any],
) -> ManyCases:
    plan = engine.plan(provision)
    if not _is_path(table):
        table = Cells(table)
        if members is None and not reading and (cases := plain_cases(table, plan, engine.registry)):
            shared = make_case(case or {}).overridden(table.shared)
            return _PlainCases(engine, plan, cases, shared, backend)
    given = as_files(engine, [plan], table, case, members, reading)
    found = engine.task("each case")(
        provision,
        given.table,
        given.case,
        members=given.members,
        options=given.options,
        backend=backend,
    )
    for note in found.notes:
        warnings.warn(note, stacklevel=4)
    each_case: ManyCases = found
    return each_case


def as_files(
    engine: Engine,
    provisions: Iterable[Provision],
    table: Any,
    case: CaseLike | None,
    members: Any,
    reading: Mapping[str, Any],
) -> Files:
    shared, options = make_case(case or {}), table_options(engine.registry, **reading)
    opener = TableOpener(engine.registry, targets_of(list(map(engine.plan, provisions))), options)
    files: list[TableFile | None] = []
    labels: list[str] = []
    for name, given in {"the table": table, "the schedule": members}.items():
        if given is None or _is_path(given):
            files.append(None if given is None else Path(given))
            continue
        cells = given if isinstance(given, Cells) else Cells(given)
        files.append(cells.held(name))
        shared = shared.overridden(cells.shared)
        labels += opener.unknown(cells.index)
    return Files(files[0], files[1], shared, options._replace(labels=tuple(labels)))


def _is_path(table: Any) -> bool:
    return isinstance(table, str | os.PathLike)
