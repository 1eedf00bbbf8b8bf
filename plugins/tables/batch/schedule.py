"""The schedule: what is true of each member under every combination."""

from typing import NamedTuple

import polars as pl

from clausewise import InputError
from clausewise.plugin_api import Place

from ..checking import Shape
from ..reading import names
from ..reading.records import located, read_records, with_fault
from ..reading.source import Source

MAX_MEMBERS = 2_000_000

_OWN_FAULT = "@schedule_fault"


class Schedule(NamedTuple):
    """`members` has one record for each name."""

    file: str
    members: pl.DataFrame
    shape: Shape

    def joined(self, cases: pl.DataFrame) -> pl.DataFrame:
        members = self.members.drop(names.COMBINATION).rename({names.FAULT: _OWN_FAULT})
        cases = cases.join(members, on=names.MEMBER, how="left", maintain_order="left")
        if cases[names.SCHEDULE_ROW].null_count() or cases[_OWN_FAULT].count():
            absent = pl.when(pl.col(names.SCHEDULE_ROW).is_null())
            cases = with_fault(cases, pl.col(_OWN_FAULT))
            reason = pl.lit(f"its member is not in {self.file}.")
            cases = with_fault(cases, absent.then(located(reason)))
        return cases.drop(_OWN_FAULT)


def read_schedule(source: Source, file: str) -> Schedule:
    place = Place(source.table.file)
    if not source.giving(names.MEMBER):
        reason = "a schedule needs a column of member names. Say which: --column 'NAME=member'."
        raise InputError(reason, place)
    frames = []
    for records in read_records(source):
        frames.append(records.kept)
        if sum(map(len, frames)) > MAX_MEMBERS:
            raise InputError(f"a schedule may have {MAX_MEMBERS:,} rows at most.", place)
    if not frames:
        raise InputError("the table has a header, but no rows.", place)
    members = with_fault(pl.concat(frames, how="diagonal"), pl.lit(None, pl.String))
    inputs = [name for name in members.columns if not name.startswith("@")]
    differs = pl.struct(*inputs, pl.col(names.FAULT).is_null()).n_unique().over(names.MEMBER) > 1
    last = pl.col(names.ROW).max().over(names.MEMBER)
    twice = pl.format("the same member is in row {}, with other values.", last)
    members = with_fault(members, pl.when(differs).then(located(twice)))
    in_file = pl.concat_str(pl.lit(f"{file}, r"), pl.col(names.FAULT).str.slice(1))
    members = members.unique(names.MEMBER, keep="first", maintain_order=True).select(
        pl.col(names.ROW).alias(names.SCHEDULE_ROW),
        names.MEMBER,
        names.COMBINATION,
        in_file.alias(names.FAULT),
        *inputs,
    )
    return Schedule(file, members, Shape.of(source, file))
