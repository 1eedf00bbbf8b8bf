"""Reducing the forces at a member's stations to cases, as its member kind declares."""

from typing import NamedTuple

import polars as pl

from clausewise import InputError, ProvisionError
from clausewise.plugin_api import (
    Key,
    MappedTable,
    Place,
    Plan,
    did_you_mean,
    listed,
    place_of,
    quoted,
    read_unit,
    refuse_rows,
)

# Of the largest value along the member: what printed figures may differ by and still be equal.
ROUNDING = 1e-3
# Schedules round their lengths.
LENGTH_ROUNDING = 0.02
# Up to this many rows are held together. Past that, a member's are held until the next one's.
ANY_ORDER_ROWS = 100_000
MAX_MEMBER_ROWS = 1_000_000

_KEYS = (Key.MEMBER, Key.COMBINATION)
_PLACE, _SPAN, _TENSION = "@place", "@span", "@tension"


class Axis(NamedTuple):
    moment: str
    far_end: str
    shear: str | None


class Stations:
    """Takes one table's records in order. Only the loads that the table has are reduced."""

    def __init__(self, source: MappedTable, plan: Plan) -> None:
        self.source = source
        declared = plan.member.data.get("stations") if plan.member else None
        place = Place(source.table.file)
        if declared is None:
            raise InputError(
                f"this table has forces at stations, and the member kind of {plan.id} does not "
                "say how they make a case. Give a table with a case in each row.",
                place,
            )
        for key in _KEYS:
            if not source.giving(key) and not (key == Key.COMBINATION and source.layout.caption):
                raise InputError(f"a table of stations needs a column for the {key[1:]}.", place)
        loads = [node.key for node in plan.inputs.values() if node.load and node.key]
        bending = declared.get("bending", [])
        ends = [name for axis in bending for name in axis.values()]
        for name in filter(None, [declared.get("axial"), *declared.get("largest", []), *ends]):
            if name not in loads:
                reason = f"{quoted(name)} is not a load.{did_you_mean(name, loads)}"
                raise ProvisionError(reason, place_of(name))
        self.loads = list(dict.fromkeys(f.target.key for f in source.fields if f.target.is_load))
        self.axial = str(declared["axial"]) if declared.get("axial") in self.loads else None
        self.largest = [str(name) for name in declared.get("largest", []) if name in self.loads]
        self.axes = [
            Axis(str(each["moment"]), str(each["far_end"]), self._present(each.get("shear")))
            for each in bending
            if each["moment"] in self.loads
        ]
        reduced = {self.axial, *self.largest, *(axis.moment for axis in self.axes)}
        if others := [name for name in self.loads if name not in reduced]:
            raise InputError(f"{listed(others)} cannot be given station by station.", place)
        self._held: pl.DataFrame | None = None

    def _present(self, name: str | None) -> str | None:
        return str(name) if name in self.loads else None

    @property
    def units(self) -> dict[str, str]:
        return {axis.far_end: self.source.units[axis.moment] for axis in self.axes}

    def cases(self, records: pl.DataFrame | None) -> pl.DataFrame | None:
        """The cases that are complete so far. None marks the end of the table."""
        frames = [each for each in (self._held, records) if each is not None and len(each)]
        if not frames:
            return None
        frame, self._held = pl.concat(frames, how="diagonal"), None
        if records is not None and len(frame) <= ANY_ORDER_ROWS:
            self._held = frame
            return None
        if records is not None:
            runs = frame[Key.MEMBER].rle_id()
            start = runs.search_sorted(runs[-1], "left")
            frame, self._held = frame[:start], frame[start:]
            if len(self._held) > MAX_MEMBER_ROWS:
                reason = f"one member may have {MAX_MEMBER_ROWS:,} rows at most."
                raise InputError(reason, Place(self.source.table.file))
        return self._reduce(frame) if len(frame) else None

    def with_length_noted(self, cases: pl.DataFrame, length: pl.Expr) -> pl.DataFrame:
        """Stations that outrun the `length`, in SI, are a slip or a member with braces along it."""
        unit = read_unit(self.source.units.get(Key.STATION, ""))
        if unit.dimension != read_unit("m").dimension:
            return cases
        note = pl.when(pl.col(_SPAN) * unit.scale > length * (1 + LENGTH_ROUNDING)).then(
            pl.lit(
                "The stations span more than L. Check the length, and that the end "
                "moments are those of the unbraced part."
            )
        )
        notes = [pl.col(Key.NOTE), note] if Key.NOTE in cases else [note]
        joined = pl.concat_str(notes, separator=" ", ignore_nulls=True).replace("", None)
        return cases.with_columns(joined.alias(Key.NOTE))

    def _reduce(self, frame: pl.DataFrame) -> pl.DataFrame:
        order = pl.int_range(pl.len()).over(_KEYS)
        place = pl.col(Key.STATION) if Key.STATION in frame else order
        frame = frame.with_columns(place.cast(pl.Float64).alias(_PLACE))
        if self.source.layout.rows == "end-actions":
            sign = pl.when(order == 0).then(1.0).otherwise(-1.0)
            frame = frame.with_columns(pl.col(self.loads) * sign + 0.0)
        frame = frame.sort(_PLACE, Key.ROW)
        constant = [c for c in frame.columns if not c.startswith("@") and c not in self.loads]
        found = [pl.col(Key.ROW).min(), pl.len().cast(pl.Int64).alias(Key.WEIGHT)]
        found.append((pl.col(_PLACE).last() - pl.col(_PLACE).first()).alias(_SPAN))
        found += [pl.col(name).first() for name in constant]
        found += [pl.col(name).abs().max() for name in self.largest]
        for axis in self.axes:
            found += self._end_moments(axis)
        if self.axial:
            found += [pl.col(self.axial).max(), pl.col(self.axial).min().alias(_TENSION)]
        faults = self._faults(constant)
        found += [test.alias(f"@fault {n}") for n, (test, _) in enumerate(faults)]
        if Key.FAULT in frame:
            found.append(pl.col(Key.FAULT, Key.CAUSE).drop_nulls().first())
        cases = frame.group_by(_KEYS).agg(found)
        for n, (_, text) in enumerate(faults):
            cases = refuse_rows(cases, pl.when(f"@fault {n}").then(pl.lit(text)))
        if self.axes:
            cases = cases.with_columns(self._note().alias(Key.NOTE))
        cases = cases.select(pl.exclude("^@(fault|loaded) .*$"))
        return self._with_tension(cases).sort(Key.ROW, maintain_order=True)

    def _end_moments(self, axis: Axis) -> list[pl.Expr]:
        moment, place = pl.col(axis.moment), pl.col(_PLACE)
        share = ((place - place.first()) / (place.last() - place.first())).fill_nan(0.0)
        line = moment.first() + (moment.last() - moment.first()) * share
        loaded = (moment - line).abs().max() > ROUNDING * moment.abs().max()
        loaded |= _varies(axis.shear)
        peak = pl.when(moment.max() >= -moment.min()).then(moment.max()).otherwise(moment.min())
        return [
            loaded.alias(f"@loaded {axis.moment}"),
            pl.when(loaded).then(peak).otherwise(moment.first()).alias(axis.moment),
            pl.when(loaded).then(peak).otherwise(moment.last()).alias(axis.far_end),
        ]

    def _note(self) -> pl.Expr:
        loaded = {axis.moment: pl.col(f"@loaded {axis.moment}") for axis in self.axes}
        each = [pl.when(test).then(pl.lit(moment)) for moment, test in loaded.items()]
        moments = pl.concat_str(each, separator=" and ", ignore_nulls=True)
        note = pl.format("The span is loaded: both ends take the largest {}.", moments)
        return pl.when(pl.any_horizontal(loaded.values())).then(note)

    def _faults(self, constant: list[str]) -> list[tuple[pl.Expr, str]]:
        def column(key: str) -> str:
            return quoted(next((f.heading.text for f in self.source.giving(key)), key))

        count, faults = pl.col(_PLACE).n_unique(), []
        if self.source.layout.rows == "end-actions":
            faults.append((pl.len() != 2, "a member needs two rows, for its start and its end."))
        if self.axes:
            faults.append((count == 1, "there is one station only, so the far end is unknown."))
        for axis in self.axes:
            if axis.shear:
                reason = (
                    f"the shear {column(axis.shear)} differs at the two ends, so the span is "
                    "loaded and its peak moment is unknown. Export stations between the ends."
                )
                faults.append(((count == 2) & _varies(axis.shear), reason))
        for key in constant:
            reason = f"{column(key)} differs between this member's stations."
            faults.append((pl.col(key).n_unique() > 1, reason))
        return faults

    def _with_tension(self, cases: pl.DataFrame) -> pl.DataFrame:
        """The largest tension is the only case if nothing is compressed, and else a second one."""
        if not self.axial:
            return cases
        axial, tension = pl.col(self.axial), pl.col(_TENSION)
        sound = pl.col(Key.FAULT).is_null() if Key.FAULT in cases else pl.lit(True)
        second = cases.filter((axial > 0) & (tension < 0) & sound)
        first = pl.when(axial > 0).then(axial).otherwise(tension).alias(self.axial)
        both = [cases.with_columns(first), second.with_columns(tension.alias(self.axial))]
        return pl.concat(both).drop(_TENSION)


def _varies(shear: str | None) -> pl.Expr:
    if shear is None:
        return pl.lit(False)
    return pl.col(shear).max() - pl.col(shear).min() > ROUNDING * pl.col(shear).abs().max()
