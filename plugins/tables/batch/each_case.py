"""A table's cases under one provision, as the rows of `check_many`, and any one's working."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import polars as pl

from clausewise import InputError, Result, Status
from clausewise.plugin_api import Case, Engine, Key, TableFile

from ..checking import VALUE
from .job import Piece
from .planning import plan_job
from .run import gather, run_here


class EachCase:
    """The keywords are those of `plan_job`."""

    def __init__(
        self, engine: Engine, provision: str, table: TableFile, case: Case, **options: Any
    ) -> None:
        job = replace(plan_job(engine, [provision], table, case, **options), keeps_cases=True)
        pieces = list(run_here(engine, job))
        # This refuses what `batch` would, such as a member whose stations lie far apart.
        self._result = gather(engine, job, pieces, keep_rows=False)
        self._rows = pl.concat(piece.rows for piece in pieces)
        cases = [_cases_of(piece) for piece in pieces if len(piece.rows)]
        self._cases = pl.concat(cases, how="diagonal_relaxed")
        self._checker, (self._plan,) = self._result.checker, self._result.plans

    @property
    def notes(self) -> list[str]:
        """What must be read with the rows, and belongs to none of them."""
        result = self._result
        members = (each for (each,) in result.members() if each.status == Status.LEFT_OUT)
        lost = [f"Member {each.member} has no row here: {each.message}" for each in members]
        return [*result.notes, *lost]

    def frame(self, values: Sequence[str]) -> pl.DataFrame:
        rows = self._rows.drop("provision")
        for name in values:
            rows = rows.with_columns(self._values(name))
        return rows

    def _values(self, name: str) -> pl.Series:
        cases, node = self._cases.with_row_index("@place"), self._plan.nodes.get(name)
        if node and node.type.kind != "number":
            raise InputError(f"{name} is not a number, as values from such a table must be.")
        if Key.LEFT_OUT in cases:
            cases = cases.filter(pl.col(Key.LEFT_OUT).is_null())
        found = self._checker.verdicts(cases.drop("@place"), self._plan, name)
        unit = node.unit if node else None
        heading = f"{name} ({unit.text})" if unit and unit.text else name
        column = pl.repeat(None, len(self._rows), dtype=pl.Float64, eager=True).alias(heading)
        if VALUE not in found:
            return column
        return column.scatter(cases["@place"], found[VALUE] / (unit.scale if unit else 1))

    def working(self, position: int) -> Result:
        if not -len(self._rows) <= position < len(self._rows):
            raise InputError(f"There is no row {position}: the result has {len(self._rows):,}.")
        row, record = (each.row(position, named=True) for each in (self._rows, self._cases))
        if row["status"] == Status.INVALID or record.get(Key.LEFT_OUT):
            raise InputError(row["message"])
        member = row["member"] and f"Member {row['member']}"
        title = ", ".join(filter(None, [member, row["combination"], f"row {row['row']}"]))
        return self._checker.trace(record, self._plan, title)


def _cases_of(piece: Piece) -> pl.DataFrame:
    """One for each of its rows. A combination that could not be checked has a row, but no case."""
    lost = piece.rows.select(pl.col("row").alias(Key.ROW), pl.col("message").alias(Key.LEFT_OUT))
    if not piece.judged:
        return lost
    cases = piece.judged[0]
    if len(cases) == len(lost):
        return cases
    lost = lost.join(cases, Key.ROW, how="anti")
    return pl.concat([lost, cases], how="diagonal").sort(Key.ROW, maintain_order=True)
