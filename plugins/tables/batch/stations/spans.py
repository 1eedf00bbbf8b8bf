"""The moments that a case takes about each axis, and what is said about them."""

import polars as pl

from .groups import ROUNDING, low, size
from .intervals import (
    CASE,
    COARSEST_FORCE,
    COARSEST_MOMENT,
    CONCURRENT,
    ENVELOPE,
    FORCE_DIGIT,
    KIND,
    MOMENT_DIGIT,
    PLACE,
    STATE,
    BendingAxis,
    Scales,
    digit,
    intervals_of,
    with_digits,
    with_lengths,
)
from .peaks import (
    COUPLE,
    METHOD,
    METHODS,
    PEAK,
    SWAY,
    TANGENTS,
    UNIFORM,
    concurrent_peaks,
    envelope_peaks,
    state_peaks,
)

LOADED, NOTE, UNBOUNDED = "loaded", "note", "unbounded"

_PEAKS = {STATE: state_peaks, ENVELOPE: envelope_peaks, CONCURRENT: concurrent_peaks}
_NO_PEAKS = pl.DataFrame(schema={CASE: pl.get_index_type(), PEAK: pl.Float64, METHOD: METHODS})
_NOTES = {
    UNIFORM: "{} is the peak between stations under the uniform load that the shears show.",
    TANGENTS: "{} is a bound on the peak between stations: where the shears' tangents meet.",
    COUPLE: (
        "{} is a bound on the peak between stations: the shears do not explain the moments, "
        "so a point moment is taken at its worst place."
    ),
    SWAY: (
        "{} is a bound on the peak between stations: the change in the envelope's shears is "
        "taken as a point load at its worst place."
    ),
}


def moments_of(
    stations: pl.DataFrame, axes: list[BendingAxis], axial: str | None, scales: Scales
) -> list[pl.DataFrame]:
    """For each axis, a row for each CASE in order, with its two end moments, LOADED and a NOTE.

    Where a peak has no bound, UNBOUNDED is the method that lacked a length.
    """
    shears = [axis.shear for axis in axes if axis.shear]
    forces = [*shears, axial] if axial else shears
    stations = with_digits(stations, forces, FORCE_DIGIT, COARSEST_FORCE, scales)
    moments = [axis.moment for axis in axes]
    stations = with_digits(stations, moments, MOMENT_DIGIT, COARSEST_MOMENT, scales)
    sheared = [axis for axis in axes if axis.shear]
    intervals = [intervals_of(stations, axis, shears, axial, scales) for axis in sheared]
    if intervals and not scales.metres:
        intervals = with_lengths(intervals)
    by_axis = dict(zip(sheared, intervals, strict=True))
    return [_moments(stations, axis, by_axis.get(axis)) for axis in axes]


def _moments(
    stations: pl.DataFrame, axis: BendingAxis, intervals: pl.DataFrame | None
) -> pl.DataFrame:
    cases = _at_stations(stations, axis)
    cases = cases.join(_between_stations(intervals), CASE, "left", maintain_order="left")

    largest, peak, is_state = pl.col("largest"), pl.col(PEAK), pl.col(KIND) == STATE
    is_higher = (peak.abs() > largest.abs() * (1 + 1e-9)).fill_null(False)
    # A rise within the rounding does not cost a straight diagram its curvature.
    is_loaded = pl.col("loaded") | (peak.abs() > largest.abs() + pl.col("noise")).fill_null(False)
    cases = cases.with_columns(
        largest=pl.when(is_higher).then(peak).otherwise(largest),
        higher=is_higher & (is_loaded | ~is_state),
        loaded=is_loaded & is_state,
    )
    loaded = f"The span is loaded: both ends take the largest {axis.moment}."
    unseen = f"No shear is given for {axis.moment}, so a peak between stations would be missed."
    notes = {method: text.format(axis.moment) for method, text in _NOTES.items()}
    found = (
        pl.when("higher")
        .then(pl.col(METHOD).replace_strict(notes, default=None))
        .when(pl.col("bent") & ~pl.col("sheared"))
        .then(pl.lit(unseen))
    )
    note = pl.concat_str(
        pl.when("loaded").then(pl.lit(loaded)), found, separator=" ", ignore_nulls=True
    )
    keeps_ends = is_state & ~pl.col("loaded")
    uniform = pl.when(pl.col(KIND) == ENVELOPE).then(largest.abs()).otherwise(largest)
    return cases.select(
        pl.when(keeps_ends).then("first").otherwise(uniform).alias(axis.moment),
        pl.when(keeps_ends).then("last").otherwise(uniform).alias(axis.far_end),
        pl.when(note != "").then(note).alias(NOTE),
        LOADED,
        UNBOUNDED,
    )


def _at_stations(stations: pl.DataFrame, axis: BendingAxis) -> pl.DataFrame:
    moment, place = pl.col(axis.moment), pl.col(PLACE)
    # Gathering by row number is several times quicker than a window over each case.
    sizes = stations[CASE].rle().struct.field("len")
    last_row = (sizes.cum_sum() - 1).gather(stations[CASE].rle_id())
    start, end = place.gather(pl.col(CASE)), place.gather(last_row)
    first, last = moment.gather(pl.col(CASE)), moment.gather(last_row)
    line = first + (last - first) * ((place - start) / (end - start)).fill_nan(0.0)
    shear = pl.col(axis.shear) if axis.shear else pl.lit(0.0)
    found = (
        stations.with_columns(
            off_line=(moment - line).abs(),
            shear=shear,
            shear_size=size(axis.shear) if axis.shear else shear,
            shear_digit=pl.col(digit(axis.shear)) if axis.shear else shear,
        )
        .group_by(CASE, maintain_order=True)
        .agg(
            pl.col(KIND, digit(axis.moment), "shear_digit").first(),
            pl.col("off_line", "shear_size").max(),
            first=moment.first(),
            last=moment.last(),
            highest=moment.max(),
            lowest=pl.col(low(axis.moment)).min(),
            shear_change=pl.col("shear").max() - pl.col("shear").min(),
        )
    )
    highest, lowest = pl.col("highest"), pl.col("lowest")
    largest = pl.when(highest >= -lowest).then(highest).otherwise(lowest)
    noise = ROUNDING * largest.abs() + pl.col(digit(axis.moment))
    shear_noise = ROUNDING * pl.col("shear_size") + pl.col("shear_digit")
    shear_varies = pl.min_horizontal("shear_change", "shear_size") > shear_noise
    is_bent = (pl.col("off_line") > noise) & (pl.col(KIND) == STATE)
    peaks_inside = largest.abs() > pl.max_horizontal(pl.col("first", "last").abs())
    return found.with_columns(
        largest=largest,
        noise=noise,
        bent=is_bent,
        sheared=pl.col("shear_size") > 0,
        loaded=is_bent | peaks_inside | shear_varies,
    )


def _between_stations(intervals: pl.DataFrame | None) -> pl.DataFrame:
    """Each case's largest peak. One between two concurrent rows counts for both."""
    found = [_NO_PEAKS]
    parts = {} if intervals is None else intervals.partition_by(KIND, as_dict=True)
    for (kind,), part in parts.items():
        peaks = _PEAKS[kind](part)
        found.append(peaks)
        if kind == CONCURRENT:
            found.append(peaks.with_columns(pl.col(CASE) + 1))
    peaks = pl.concat(found).sort(pl.col(PEAK).abs())
    unbounded = pl.when(pl.col(PEAK).is_null()).then(METHOD).first().alias(UNBOUNDED)
    return peaks.group_by(CASE).agg(pl.col(PEAK, METHOD).last(), unbounded)
