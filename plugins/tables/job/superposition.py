"""Adding load cases, station by station."""

from collections.abc import Mapping, Sequence

import numpy as np
import polars as pl
from numpy.typing import NDArray

from clausewise.plugin_api import Combination, Key, MappedTable, quoted, refuse_rows

from ..batch.stations.groups import loads_of

# What is left when terms cancel, as a share of their sizes.
_DUST = 1e-12
_PLACE, _REPEAT, _SLOT, _CASE = "@place", "@repeat", "@slot", "@case"
_EXTREMES = ("max", "min", "abs")


class Superposition:
    """Some members' load cases, laid side by side. A slot is one station of one member.

    `middle` and `reach` have a value for each slot, load case and load. A force lies within its
    reach of its middle; only an envelope or a spectrum has any reach. `rows` are the table's.
    A member whose cases cannot be added has no slots, and is in `refused`.
    """

    middle: NDArray[np.float64]
    reach: NDArray[np.float64]
    rows: NDArray[np.int64]

    def __init__(self, records: pl.DataFrame, source: MappedTable, names: Sequence[str]) -> None:
        self.names, self.loads, self.source = list(names), loads_of(source), source
        faulty = records.drop_nulls(Key.FAULT)
        records = records.join(faulty, Key.MEMBER, "anti", maintain_order="left")
        self.records = records = self._placed(records)
        self.slots = records.unique(_SLOT, keep="first", maintain_order=True)
        self._lay_out()
        self.slots = refuse_rows(self.slots, pl.lit(self._faults()))
        faults = pl.concat([faulty, self.slots.drop_nulls(Key.FAULT)], how="diagonal")
        places = [key for key in (Key.MEMBER, Key.ROW, Key.PART, Key.FAULT) if key in faults]
        self.refused = faults.unique(Key.MEMBER, keep="first", maintain_order=True).select(places)
        sound = ~self.slots[Key.MEMBER].is_in(self.refused[Key.MEMBER].to_list())
        self.slots = self.slots.filter(sound)
        self.middle, self.reach, self.rows = (
            array[sound.to_numpy()] for array in (self.middle, self.reach, self.rows)
        )

    def _placed(self, records: pl.DataFrame) -> pl.DataFrame:
        """A station is given twice at a point load. Without stations, rows go by their order."""
        case = pl.col(Key.COMBINATION).replace_strict(self.names, range(len(self.names)))
        series = [Key.MEMBER, _CASE, Key.EXTREME]
        place = pl.lit(0.0)
        records = records.with_columns(case.cast(pl.Int64).alias(_CASE))
        if self.source.has_stations:
            place = pl.int_range(pl.len()).over(series).cast(pl.Float64)
        if Key.STATION in records and self.source.layout.rows != "end-actions":
            place = pl.col(Key.STATION).round_sig_figs(7)
        records = records.with_columns(place.alias(_PLACE))
        records = records.with_columns(pl.int_range(pl.len()).over(*series, _PLACE).alias(_REPEAT))
        slot = [Key.MEMBER, _PLACE, _REPEAT]
        records = records.sort(slot, maintain_order=True)
        return records.with_columns(pl.struct(slot).rle_id().alias(_SLOT))

    def _lay_out(self) -> None:
        shape = (len(self.slots), len(self.names))
        high, low = np.full((2, *shape, len(self.loads)), np.nan)
        self.rows = np.zeros(shape, np.int64)
        self._given = {extreme: np.zeros(shape, bool) for extreme in (None, *_EXTREMES)}
        for (extreme,), rows in self.records.partition_by(Key.EXTREME, as_dict=True).items():
            at = rows[_SLOT].to_numpy(), rows[_CASE].to_numpy()
            values = rows.select(self.loads).to_numpy()
            high[at] = np.fmax(high[at], np.abs(values) if extreme == "abs" else values)
            low[at] = np.fmin(low[at], -np.abs(values) if extreme == "abs" else values)
            self.rows[at], self._given[extreme][at] = rows[Key.ROW].to_numpy(), True
        # A case with no jump at a station has one row for both its sides.
        is_second = (self.slots[_REPEAT] == 1).to_numpy() & self.source.has_stations
        slots, cases = np.nonzero(is_second[:, None] & (self.rows == 0))
        for array in (high, low, self.rows, *self._given.values()):
            array[slots, cases] = array[slots - 1, cases]
        self.middle, self.reach = (high + low) / 2, (high - low) / 2

    def _faults(self) -> pl.Series:
        """For each slot, why its load cases cannot be added."""
        given, is_repeat = self._given, (self.slots[_REPEAT] > 0).to_numpy()[:, None]
        lacks = "has no row for this member. If it has no forces here, give zeros."
        if self.source.has_stations:
            lacks = "has no row at this station of this member. Every case needs the same stations."
        tests = {
            "is given twice for this member.": (
                is_repeat & (self.rows > 0) & (not self.source.has_stations)
            ),
            "has two different rows at every station of this member.": self._is_doubled(),
            lacks: self.rows == 0,
            "has a Max or a Min row alone. Give both, or mark sizes of either sign as Abs.": (
                (given["max"] != given["min"]) & ~given["abs"]
            ),
            "has a blank load whose default cannot be added.": np.isnan(self.middle).any(axis=2),
        }
        faults = pl.repeat(None, len(self.slots), dtype=pl.String, eager=True)
        for reason, holds in reversed(tests.items()):
            if len(slots := np.flatnonzero(holds.any(axis=1))):
                said = pl.Series([f"the load case {quoted(name)} {reason}" for name in self.names])
                faults = faults.scatter(slots, said.gather(holds[slots].argmax(axis=1)))
        return faults

    def _is_doubled(self) -> NDArray[np.bool_]:
        """Forces that jump at every station are two loads, or two members, under one name."""
        repeat, members = self.slots[_REPEAT].to_numpy(), self.slots[Key.MEMBER].rle_id().to_numpy()
        seconds = np.flatnonzero(repeat == 1)
        jumps = (np.abs(self.middle[seconds] - self.middle[seconds - 1]) > 0).any(axis=2)
        stations = np.bincount(members[repeat == 0])
        counts = np.zeros((len(stations), len(self.names)))
        np.add.at(counts, members[seconds], jumps)
        is_doubled: NDArray[np.bool_] = (counts == stations[:, None])[members]
        return is_doubled

    @property
    def places(self) -> pl.Series:
        """Each slot's station, or its place in the order of its member's rows."""
        return self.slots[_PLACE]

    def factors_of(self, combinations: Sequence[Combination]) -> NDArray[np.float64]:
        return np.array([[e.factors.get(name, 0.0) for name in self.names] for e in combinations])

    def sums(
        self, combinations: Sequence[Combination], digits: Mapping[str, pl.Expr]
    ) -> pl.DataFrame:
        """Records as a table of these combinations would give them, each named by its index.

        One with an envelope or a spectrum in it has Max and Min rows. `digits` finds how finely
        a record is printed; the rounding of a sum is that of its terms, added.
        """
        factors, count = self.factors_of(combinations), len(self.slots)
        sizes = np.abs(factors)
        middle = np.einsum("nc,scl->lns", factors, self.middle, optimize=True)
        terms = np.einsum("nc,scl->lns", sizes, np.abs(self.middle), optimize=True)
        middle[np.abs(middle) <= _DUST * terms] = 0.0
        keys = [key for key in (Key.MEMBER, Key.ROW, Key.PART) if key in self.slots]
        slots = self.slots.select(keys)
        if Key.STATION in self.slots:
            slots = slots.with_columns(self.slots[_PLACE].alias(Key.STATION))
        if digits:
            worths = self.records.select(Key.MEMBER, **digits).group_by(Key.MEMBER).min()
            slots = slots.join(worths, Key.MEMBER, maintain_order="left")
        index = np.repeat(np.arange(len(factors), dtype=np.uint32), count)
        weight = pl.Series(sizes.sum(axis=1)[index])
        sums = pl.concat([slots] * len(factors), rechunk=True).with_columns(
            pl.Series(Key.COMBINATION, index),
            *(pl.Series(load, middle[n].ravel()) for n, load in enumerate(self.loads)),
            *(pl.col(name) * weight for name in digits),
        )
        if not self.reach.any():
            return sums
        reach = np.einsum("nc,scl->lns", sizes, self.reach, optimize=True)
        is_range = pl.Series(reach.any(axis=(0, 2))[index])
        ends = [
            sums.with_columns(
                pl.lit(extreme).alias(Key.EXTREME),
                *(pl.col(load) + sign * reach[n].ravel() for n, load in enumerate(self.loads)),
            ).filter(is_range)
            for extreme, sign in (("max", 1.0), ("min", -1.0))
        ]
        return pl.concat([sums.filter(~is_range), *ends], how="diagonal")
