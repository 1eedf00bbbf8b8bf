"""Reducing the forces at a member's stations to cases, as its member kind declares."""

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
    refuse_rows,
)

from .envelopes import (
    BOUND,
    HALF,
    WHOLE,
    is_envelope,
    is_one_state,
    ranges,
    with_mere_names_cleared,
)
from .groups import (
    ANY_ORDER_ROWS,
    GROUP,
    NAMES,
    Fault,
    heading_of,
    is_sound,
    loads_of,
    low,
    numbered,
    shared,
    size,
    with_both_signs,
    with_remarks,
    with_tension,
)
from .intervals import (
    CASE,
    CONCURRENT,
    ENVELOPE,
    FORCE_DIGIT,
    KIND,
    KINDS,
    MOMENT_DIGIT,
    PLACE,
    STATE,
    BendingAxis,
    Scales,
    last_digit,
)
from .peaks import COUPLE
from .quarters import FRACTIONS, quarter_moments
from .spans import LOADED, NOTE, UNBOUNDED, moments_of

# Schedules round their lengths.
LENGTH_ROUNDING = 0.02
# The share of a member's length that its stations may leave out, as within the joints.
END_OFFSETS = 0.1
MAX_MEMBER_ROWS = 1_000_000

# The distance from a case's first station to its last.
SPAN = "@span"
_ORDER, _REPEAT = "@order", "@repeat"
_OUTRUN = (
    "The stations span more than L. Check the length, and that the end moments are those of the "
    "unbraced part."
)
_FAR_OUTRUN = "The stations span twice L or more. That is right only with braces along the member."
_PART = (
    "The stations span only part of L, so their end moments may earn a credit in Cm or Cb that the "
    "whole length lacks. Give the stations of the whole member."
)
_TURNED = (
    "the member's first row is not at the same joint in every combination, and the signs of its "
    "forces follow from that order. Keep the rows as the program wrote them."
)
_CONCURRENT = "These are one row's concurrent forces, with its moments at both ends."


class StationReducer:
    """Takes one table's records in order. Only the loads that the table has are reduced."""

    length = "L"  # the input that the stations' span is held against

    def __init__(self, source: MappedTable, plan: Plan) -> None:
        self.source, self.plan = source, plan
        declared = plan.member.data.get("stations") if plan.member else None
        place = Place(source.table.file)
        if declared is None:
            raise InputError(
                f"this table has forces at stations, and the member kind of {plan.id} does not "
                "say how they make a case. Give a table with a case in each row.",
                place,
            )
        for key in NAMES:
            if not source.giving(key) and not (key == Key.COMBINATION and source.layout.caption):
                raise InputError(f"a table of stations needs a column for the {key[1:]}.", place)
        loads = [node.key for node in plan.inputs.values() if node.load and node.key]
        bending = declared.get("bending", [])
        ends = [axis.get(key) for axis in bending for key in ("moment", "far_end", "shear")]
        for name in filter(None, [declared.get("axial"), *declared.get("largest", []), *ends]):
            if name not in loads:
                reason = f"{quoted(name)} is not a load.{did_you_mean(name, loads)}"
                raise ProvisionError(reason, place_of(name))
        self.loads = loads_of(source)
        self.axial = str(declared["axial"]) if declared.get("axial") in self.loads else None
        self.largest = [str(name) for name in declared.get("largest", []) if name in self.loads]
        self.axes = [
            BendingAxis(
                str(each["moment"]),
                str(each["far_end"]),
                self._present(each.get("shear")),
                tuple(map(str, each.get("quarters", ()))),
            )
            for each in bending
            if each["moment"] in self.loads
        ]
        reduced = {self.axial, *self.largest, *(axis.moment for axis in self.axes)}
        if others := [name for name in self.loads if name not in reduced]:
            raise InputError(f"{listed(others)} cannot be given station by station.", place)
        self.scales = Scales.of(source.units, self.loads)
        self._held: pl.DataFrame | None = None

    def _present(self, name: str | None) -> str | None:
        return str(name) if name in self.loads else None

    @property
    def units(self) -> dict[str, str]:
        """Of the inputs that it adds to the table's."""
        far_ends = {axis.far_end: self.source.units[axis.moment] for axis in self.axes}
        return far_ends | dict.fromkeys(self.optional, "")

    @property
    def optional(self) -> frozenset[str]:
        """The inputs that it gives only for some cases."""
        return frozenset(name for axis in self.axes for name in axis.quarters)

    def last_digits(self) -> dict[str, pl.Expr]:
        """The worth of a record's last printed digits, by the columns that a sum of them needs."""
        forces = [self.axial, *(axis.shear for axis in self.axes)]
        return {
            FORCE_DIGIT: last_digit([name for name in forces if name]),
            MOMENT_DIGIT: last_digit([axis.moment for axis in self.axes]),
        }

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
        """Stations that outrun the `length`, in SI, are a slip or a member with braces along it.

        Where they do not span just that length, their diagram is not its, and is taken as uniform.
        """
        if not self.scales.metres:
            return cases
        span = pl.col(SPAN) * self.scales.metres
        outruns = span > length * (1 + LENGTH_ROUNDING)
        is_part = span < length * (1 - END_OFFSETS)
        is_other = (outruns | is_part).fill_null(False)
        cases = cases.with_columns(
            pl.when(is_other).then(1.0).otherwise(name).alias(name) for name in self.optional
        )
        is_far = span > length * 2 * (1 - LENGTH_ROUNDING)
        slopes = [pl.col(axis.moment) != pl.col(axis.far_end) for axis in self.axes]
        may_gain = is_part & pl.any_horizontal(False, *slopes)
        caution = pl.when(is_far).then(pl.lit(_FAR_OUTRUN)).when(may_gain).then(pl.lit(_PART))
        if cases.select(caution.is_not_null().any()).item():
            cases = with_remarks(cases, Key.CAUTION, caution)
        return with_remarks(cases, Key.NOTE, pl.when(outruns).then(pl.lit(_OUTRUN)))

    def _reduce(self, records: pl.DataFrame) -> pl.DataFrame:
        used = (*self.loads, Key.STATION, Key.EXTREME, Key.CONCURRENT)
        records = with_mere_names_cleared(records, self.source, NAMES)
        rows = self._placed(records)
        carried = [name for name in records.columns if name not in used]
        stations = self._stations(rows)
        groups = shared(rows, self.source, carried, self._faults())
        if Key.JOINT in groups:
            is_turned = pl.col(Key.JOINT).n_unique().over(Key.MEMBER) > 1
            groups = refuse_rows(groups, pl.when(is_turned).then(pl.lit(_TURNED)))
        cases = self._forces(stations).join(groups, GROUP, maintain_order="left")
        cases = self._with_moments(cases, stations)
        cases = cases.filter(is_sound(cases) | pl.col(GROUP).is_first_distinct())
        if rows[KIND].n_unique() > 1:
            cases = _counted_by_name(cases)
        cases = with_both_signs(with_tension(cases, self.axial), self.plan, pl.lit(True))
        return cases.sort(Key.ROW, CASE, maintain_order=True).drop(GROUP, CASE, KIND, WHOLE)

    def _placed(self, records: pl.DataFrame) -> pl.DataFrame:
        """In groups, each in order along its member, with the forces as a diagram has them."""
        kind = pl.lit(STATE, KINDS)
        if Key.CONCURRENT in records:
            is_concurrent = pl.col(Key.CONCURRENT).is_not_null()
            kind = pl.when(is_concurrent).then(pl.lit(CONCURRENT, KINDS)).otherwise(kind)
        kind = pl.when(is_envelope(records)).then(pl.lit(ENVELOPE, KINDS)).otherwise(kind)
        rows = records.with_columns(kind.alias(KIND))
        rows = numbered(rows, [*NAMES, KIND])
        has_ends = self.source.layout.rows == "end-actions"
        if has_ends or Key.STATION not in rows:
            series = [GROUP, Key.EXTREME] if Key.EXTREME in rows else [GROUP]
            rows = rows.with_columns(pl.int_range(pl.len()).over(series).alias(_ORDER))
        if has_ends:
            sign = pl.when(pl.col(_ORDER) == 0).then(1.0).otherwise(-1.0)
            rows = rows.with_columns(pl.col(self.loads) * sign + 0.0)
        place = pl.col(Key.STATION if Key.STATION in rows else _ORDER).cast(pl.Float64)
        return rows.with_columns(place.alias(PLACE)).sort(GROUP, PLACE, maintain_order=True)

    def _stations(self, rows: pl.DataFrame) -> pl.DataFrame:
        """A row for each station, with the range of each load there, and the CASE it is part of."""
        keys = [GROUP, KIND, Key.MEMBER, PLACE]
        keys += [name for name in (FORCE_DIGIT, MOMENT_DIGIT) if name in rows]
        in_envelope = pl.col(KIND) == ENVELOPE
        stations = rows.filter(~in_envelope).select(
            *keys,
            *self.loads,
            *(pl.col(name).alias(low(name)) for name in self.loads),
            pl.lit(True).alias(WHOLE),
        )
        if len(extremes := rows.filter(in_envelope)):
            repeat = pl.int_range(pl.len()).over(GROUP, PLACE, Key.EXTREME).alias(_REPEAT)
            paired = ranges(extremes.with_columns(repeat), [*keys, _REPEAT], self.loads)
            is_state = is_one_state(self.loads).all().over(GROUP)
            kind = pl.when(is_state).then(pl.lit(STATE, KINDS)).otherwise(KIND).alias(KIND)
            paired = paired.with_columns(kind).select(stations.columns)
            stations = pl.concat([stations, paired]).sort(GROUP, maintain_order=True)
        stations = stations.with_row_index(CASE)
        first = pl.col(CASE).first().over(GROUP)
        case = pl.when(pl.col(KIND) == CONCURRENT).then(CASE).otherwise(first)
        return stations.with_columns(case.alias(CASE))

    def _forces(self, stations: pl.DataFrame) -> pl.DataFrame:
        """A row for each case, with all but its moments."""
        found = [pl.col(GROUP, KIND).first(), pl.col(WHOLE).all()]
        found.append((pl.col(PLACE).last() - pl.col(PLACE).first()).alias(SPAN))
        found += [pl.col(name).max() for name in self.largest]
        if self.axial:
            found += [pl.col(self.axial).max(), pl.col(low(self.axial)).min()]
        sized = stations.with_columns(size(name) for name in self.largest)
        return sized.group_by(CASE, maintain_order=True).agg(found)

    def _with_moments(self, cases: pl.DataFrame, stations: pl.DataFrame) -> pl.DataFrame:
        """And with what is assumed or unknown about each case."""
        is_concurrent = pl.col(KIND) == CONCURRENT
        note = pl.when(pl.col(KIND) == ENVELOPE).then(pl.lit(BOUND))
        notes: list[pl.Expr] = [note.when(is_concurrent).then(pl.lit(_CONCURRENT))]
        doubts: list[pl.Expr] = [pl.when(~pl.col(WHOLE)).then(pl.lit(HALF))]
        by_axis = moments_of(stations, self.axes, self.axial, self.scales)
        for axis, moments in zip(self.axes, by_axis, strict=True):
            cases = cases.hstack(moments.select(axis.moment, axis.far_end))
            if axis.quarters:
                cases = self._with_quarters(cases, stations, axis, moments[LOADED])
            notes.append(pl.lit(moments[NOTE]))
            if axis.shear and moments[UNBOUNDED].is_not_null().any():
                reason = self._why_unbounded(axis.shear, pl.lit(moments[UNBOUNDED]))
                # Concurrent rows may differ in shear just because they are different states.
                cases = refuse_rows(cases, pl.when(~is_concurrent).then(reason))
                doubts.append(pl.when(is_concurrent).then(pl.format("Here {}", reason)))
        cases = with_remarks(with_remarks(cases, Key.NOTE, *notes), Key.DOUBT, *doubts)
        return cases if cases[Key.DOUBT].is_not_null().any() else cases.drop(Key.DOUBT)

    def _with_quarters(
        self, cases: pl.DataFrame, stations: pl.DataFrame, axis: BendingAxis, is_loaded: pl.Series
    ) -> pl.DataFrame:
        """Of a loaded span alone, as the end moments describe any other."""
        loaded = stations.filter(pl.col(CASE).is_in(cases[CASE].filter(is_loaded).implode()))
        if not self.scales.metres:
            # Stations that are not lengths have known places only as fractions of the span.
            place = pl.col(PLACE)
            loaded = loaded.filter(((place.first() == 0) & (place.last() == 1)).over(CASE))
        sizes = quarter_moments(loaded, axis).with_columns(known=True)
        found = cases.select(CASE, axis.moment).join(sizes, CASE, "left", maintain_order="left")
        shares = [pl.col(str(each)) / pl.col(axis.moment).abs() for each in FRACTIONS]
        return cases.hstack(
            found.select(
                pl.when("known").then(share.fill_nan(None).fill_null(1.0).clip(0, 1)).alias(name)
                for name, share in zip(axis.quarters, shares, strict=True)
            )
        )

    def _why_unbounded(self, shear: str, method: pl.Expr) -> pl.Expr:
        column = heading_of(self.source, shear)
        advice = "Export stations between the ends, with their distances in a unit of length."
        jumps = (
            f"the shear {column} does not explain the moments over any length, so there may be a "
            f"point moment in the span, and the peak moment is unknown. {advice}"
        )
        turns = (
            f"the shear {column} changes sign between two rows whose distance is not given, so "
            f"the peak moment is unknown. {advice}"
        )
        return (
            pl.when(method == COUPLE)
            .then(pl.lit(jumps))
            .when(method.is_not_null())
            .then(pl.lit(turns))
        )

    def _faults(self) -> list[Fault]:
        faults = []
        if self.source.layout.rows == "end-actions":
            order = pl.col(_ORDER)
            is_unpaired = (order.max() != 1) | (2 * order.sum() != pl.len())
            faults.append((is_unpaired, "a member needs two rows, for its start and its end."))
        if self.axes:
            is_lone = (pl.col(PLACE).first() == pl.col(PLACE).last()) & (
                pl.col(KIND).first() != CONCURRENT
            )
            faults.append((is_lone, "there is one station only, so the far end is unknown."))
        return faults


def _counted_by_name(cases: pl.DataFrame) -> pl.DataFrame:
    """One name may have an envelope beside plain rows. Its cases share a row and a weight."""
    weight = pl.when(pl.col(GROUP).is_first_distinct()).then(Key.WEIGHT).alias(Key.WEIGHT)
    return cases.with_columns(weight).with_columns(
        pl.col(Key.ROW).min().over(NAMES), pl.col(Key.WEIGHT).sum().over(NAMES)
    )
