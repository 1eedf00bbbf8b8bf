"""The schedule: what is true of each member under every combination."""

from collections.abc import Sequence
from typing import NamedTuple

import polars as pl

from clausewise import InputError
from clausewise.plugin_api import (
    Key,
    MappedTable,
    Place,
    read_records,
    refuse_rows,
    with_fault,
)

from ..checking import InputSources
from .lookups import Lookup

MAX_MEMBERS = 2_000_000

_OWN_FAULT, _OWN_CAUSE = "@schedule_fault", "@schedule_cause"


class Schedule(NamedTuple):
    """`members` has one record for each name."""

    file: str
    members: pl.DataFrame
    shape: InputSources
    cautions: tuple[str, ...]

    @property
    def labels(self) -> list[str]:
        copied = [name for name in self.members.columns if name.startswith(Key.COPIED)]
        return [name.removeprefix(Key.COPIED) for name in copied]

    def joined(self, cases: pl.DataFrame) -> pl.DataFrame:
        """Of two labels with one heading, the forces' is kept."""
        twice = [Key.COPIED + label for label in self.labels if Key.COPIED + label in cases]
        members = self.members.drop(Key.COMBINATION, *twice).rename(
            {Key.FAULT: _OWN_FAULT, Key.CAUSE: _OWN_CAUSE}
        )
        cases = cases.join(members, on=Key.MEMBER, how="left", maintain_order="left")
        if cases[Key.SCHEDULE_ROW].null_count() or cases[_OWN_FAULT].count():
            absent = pl.when(pl.col(Key.SCHEDULE_ROW).is_null())
            cases = with_fault(cases, pl.col(_OWN_FAULT), pl.col(_OWN_CAUSE))
            reason = pl.lit(f"its member is not in {self.file}.")
            cases = refuse_rows(cases, absent.then(reason))
        return cases.drop(_OWN_FAULT, _OWN_CAUSE)


def read_schedule(source: MappedTable, file: str, lookups: Sequence[Lookup] = ()) -> Schedule:
    place = Place(source.table.file)
    if not source.giving(Key.MEMBER):
        remedies = source.naming("member")
        raise InputError("a schedule needs a column of member names.", place, remedies=remedies)
    frames = []
    for records in read_records(source, copies=True):
        frames.append(records.kept)
        if sum(map(len, frames)) > MAX_MEMBERS:
            raise InputError(f"a schedule may have {MAX_MEMBERS:,} rows at most.", place)
    if not frames:
        raise InputError("the table has a header, but no rows.", place)
    members = refuse_rows(pl.concat(frames, how="diagonal"), pl.lit(None, pl.String))
    shape, cautions = InputSources.of(source, file), source.cautions
    for lookup in lookups:
        members = lookup.joined(members)
        shape = InputSources.of(lookup.source, file).plus(shape)
        cautions += lookup.source.cautions
    inputs = [name for name in members.columns if not name.startswith("@")]
    differs = pl.struct(*inputs, pl.col(Key.FAULT).is_null()).n_unique().over(Key.MEMBER) > 1
    last = pl.col(Key.ROW).max().over(Key.MEMBER)
    twice = pl.format("the same member is in row {}, with other values.", last)
    members = refuse_rows(members, pl.when(differs).then(twice))
    in_file = pl.concat_str(pl.lit(f"{file}, r"), pl.col(Key.FAULT).str.slice(1))
    members = members.unique(Key.MEMBER, keep="first", maintain_order=True).select(
        pl.col(Key.ROW).alias(Key.SCHEDULE_ROW),
        Key.MEMBER,
        Key.COMBINATION,
        in_file.alias(Key.FAULT),
        Key.CAUSE,
        *inputs,
        pl.selectors.starts_with(Key.COPIED),
    )
    return Schedule(file, members, shape, tuple(cautions))
