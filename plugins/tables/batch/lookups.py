"""What a program's other sheets say of each member: its length, its sizes and its steel."""

from collections.abc import Collection, Iterator, Sequence
from typing import NamedTuple

import polars as pl

from clausewise.plugin_api import (
    Book,
    Key,
    MappedTable,
    Plan,
    TableOpener,
    listed,
    quoted,
    read_records,
    refuse_rows,
    with_fault,
)

# Where members may be of several kinds, the column that says which.
KIND = "kind"
# And the one that keeps the name of a section whose sizes were looked up.
DESIGNATION = "designation"

_FOUND, _FAULT = "@found", "@lookup_fault"


class Lookup(NamedTuple):
    """A sheet whose rows are found by `key`: a member, a section or a material."""

    source: MappedTable
    key: str

    @property
    def sheet(self) -> str:
        return f"sheet {quoted(self.source.table.sheet.name)}"

    @property
    def gives(self) -> list[str]:
        keys = [field.target.key for field in self.source.fields]
        keys += sorted(self.source.defaults)
        return [key for key in dict.fromkeys(keys) if key != self.key]

    def joined(self, members: pl.DataFrame) -> pl.DataFrame:
        """Fill the members' blanks. A section whose sizes are found needs no catalog."""
        frames = [records.kept for records in read_records(self.source)]
        if self.key not in members or not frames:
            return members
        rows = refuse_rows(pl.concat(frames, how="diagonal"), pl.lit(None, pl.String))
        differs = pl.struct(self.gives).n_unique().over(self.key) > 1
        rows = refuse_rows(rows, pl.when(differs).then(pl.lit("it is listed twice.")))
        rows = rows.unique(self.key, keep="first").select(
            self.key,
            *self.gives,
            pl.format("its entry in {} is at fault. {}", pl.lit(self.sheet), Key.FAULT).alias(
                _FAULT
            ),
            pl.lit(True).alias(_FOUND),
        )
        members = members.join(rows, on=self.key, how="left", maintain_order="left")
        again = [name for name in self.gives if f"{name}_right" in members]
        members = members.with_columns(pl.coalesce(name, f"{name}_right") for name in again)
        if self.source.layout.kind and KIND in self.source.targets:
            found = {KIND: pl.lit(self.source.layout.kind), DESIGNATION: pl.col(self.key)}
            for name, value in found.items():
                own = [name] if name in members else []
                members = members.with_columns(
                    pl.coalesce(*own, pl.when(_FOUND).then(value)).alias(name)
                )
        if self.source.layout.kind:
            members = members.with_columns(pl.when(pl.col(_FOUND).is_null()).then(self.key))
        message = pl.format("Row {}: {}", Key.ROW, _FAULT)
        members = with_fault(members, message, pl.lit(f"a bad entry in {self.sheet}"))
        return members.drop(_FOUND, _FAULT, *(f"{name}_right" for name in again))


def lookups_in(
    opener: TableOpener, book: Book, plans: Sequence[Plan], given: Collection[str]
) -> Iterator[Lookup]:
    """The sheets that the schedule's layout knows, for the inputs that are not `given`."""
    kinds = [plan.member.id.rpartition("/")[2] for plan in plans if plan.member]
    for layout in book.sources[0].layout.lookups:
        if layout.kind not in ("", *kinds):
            continue
        for table in filter(layout.fits, book.others):
            source = opener.lookup(table, layout, given)
            if source.fields and (found := Lookup(source, source.fields[0].target.key)).gives:
                yield found


def what_is_looked_up(lookups: Sequence[Lookup]) -> str:
    return "; ".join(
        f"{listed(key.removeprefix('@') for key in each.gives)} from {each.sheet}"
        for each in lookups
    )
