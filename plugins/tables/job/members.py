"""What is true of each member whatever its loads, from the forces' own columns and the schedule."""

from collections.abc import Sequence

import polars as pl

from clausewise import InputError
from clausewise.plugin_api import Case, Key, MappedTable, Place, Target, refuse_rows, with_fault

from ..batch.governing import MAX_MEMBERS, NAME
from ..batch.lookups import DESIGNATION, KIND
from ..batch.schedule import Schedule
from ..batch.stations.groups import heading_of, loads_of
from .forces import ForceRows

# The column that names the physical member of which an element is part.
PHYSICAL = "physical_member"
# The name of its section, whether that is of a catalog or of the model.
SECTION = "@section"
# Where a member first comes in the forces.
ORDER = "@order"
# The columns that a job's tables may have, beside those of a batch.
OWN_TARGETS = {name: Target(name) for name in (KIND, PHYSICAL)}


def members_of(
    tables: Sequence[ForceRows], source: MappedTable, schedule: Schedule | None, case: Case
) -> pl.DataFrame:
    """A row for each element that has forces. NAME is the member that it is checked as."""
    loads = loads_of(source)
    frames = [frame for rows in tables for frame in (rows.records, rows.lost) if len(frame)]
    inputs = [key for key in frames[0].columns if not key.startswith("@") and key not in loads]
    places = [key for key in (Key.ROW, Key.PART) if key in frames[0]]
    rows = pl.concat([frame.select(Key.MEMBER, *places, *inputs) for frame in frames])
    given = {key: pl.col(key).drop_nulls() for key in inputs}
    differs = {f"@differs {key}": values.n_unique() > 1 for key, values in given.items()}
    members = rows.group_by(Key.MEMBER, maintain_order=True).agg(
        pl.col(places).first(), *(values.first() for values in given.values()), **differs
    )
    if len(members) > MAX_MEMBERS:
        reason = f"a job may have {MAX_MEMBERS:,} members at most. Split it."
        raise InputError(reason, Place(source.table.file))
    members = refuse_rows(members, pl.lit(None, pl.String))
    for key, flag in zip(inputs, differs, strict=True):
        reason = f"{heading_of(source, key)} differs between this member's rows."
        members = refuse_rows(members, pl.when(flag).then(pl.lit(reason))).drop(flag)
    if schedule:
        members = schedule.joined(members)
    shared_kind = pl.lit(case.entries.get(KIND), pl.String)
    kind = pl.coalesce(KIND, shared_kind) if KIND in members else shared_kind
    members = members.with_columns(kind.str.to_lowercase().alias(KIND))
    names = [key for key in ("section", DESIGNATION) if key in members]
    section = pl.coalesce(*names, pl.lit(case.entries.get("section"), pl.String))
    members = members.with_columns(section.alias(SECTION)).drop(DESIGNATION, strict=False)
    if PHYSICAL not in members:
        return members.with_columns(pl.col(Key.MEMBER).alias(NAME))
    name = pl.coalesce(PHYSICAL, Key.MEMBER).alias(NAME)
    return _with_elements_alike(members.with_columns(name).drop(PHYSICAL))


def _with_elements_alike(members: pl.DataFrame) -> pl.DataFrame:
    """One bad element spoils its whole member."""
    inputs = [key for key in members.columns if not key.startswith("@")]
    row = Key.SCHEDULE_ROW if Key.SCHEDULE_ROW in members else Key.ROW
    for key in inputs:
        differs = pl.col(key).n_unique().over(NAME) > 1
        rows = pl.col(row).cast(pl.String).str.join(", ").over(NAME)
        message = pl.format("The elements of {} (rows {}) differ in {}.", NAME, rows, pl.lit(key))
        members = with_fault(members, pl.when(differs).then(message), pl.lit("unlike elements"))
    return members.with_columns(pl.col(Key.FAULT, Key.CAUSE).drop_nulls().first().over(NAME))


def without_forces(
    members: pl.DataFrame, tables: Sequence[ForceRows], schedule: Schedule | None
) -> list[str]:
    """Those in the schedule, or in rows that no code takes, of which nothing is checked."""
    names = [name for rows in tables for name in rows.members]
    if schedule:
        names += schedule.members[Key.MEMBER].drop_nulls().to_list()
    checked = set(members[Key.MEMBER])
    return [name for name in dict.fromkeys(names) if name not in checked]
