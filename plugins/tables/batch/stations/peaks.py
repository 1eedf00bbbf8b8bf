"""The largest moment between two stations, from the shears at both.

Every bound takes the load within an interval to act one way, so that the shear there stays between
its two end values. docs/stations.md gives the reasoning.

Each function returns the intervals that hold more than their ends show, with a PEAK and the METHOD
that gave it. A PEAK is null where it has no bound.
"""

import polars as pl

from .groups import GROUP
from .intervals import (
    CASE,
    LEAST_SHEAR,
    LONGEST,
    M1,
    M2,
    MOMENT_NOISE,
    MOST_SHEAR,
    PIECE,
    RISE,
    SHEAR_NOISE,
    SHORTEST,
    TILT_SHEAR,
    TURNS,
    V1,
    V2,
    WIDTH,
)

PEAK, METHOD = "peak", "method"
UNIFORM, TANGENTS, COUPLE, SWAY = "uniform", "tangents", "couple", "sway"
METHODS = pl.Enum([UNIFORM, TANGENTS, COUPLE, SWAY])

# What a length may be out by, as stations are rounded too.
LENGTH_NOISE = 0.01
# In metres: where the table gives no length, a shear must show in the moments over this one.
SHORTEST_INTERVAL = 0.1
# A sign convention is doubtful if it misses the moments by this many times more than the other.
DECISIVE = 4
# Of the distance from Min to Max: an envelope whose shears change by less is one of sway.
STEADY = 0.1

_ENDS = pl.max_horizontal(M1.abs(), M2.abs())
_IS_NOISE = MOST_SHEAR <= SHEAR_NOISE
# Noise is no ground for a refusal, but where there is a length its bound costs nothing.
_MAY_PEAK = TURNS & (LONGEST.is_not_null() | ~_IS_NOISE)
# The shear that may act without changing the moment.
_IDLE_SHEAR = SHEAR_NOISE + TILT_SHEAR


def state_peaks(intervals: pl.DataFrame) -> pl.DataFrame:
    """For rows that are one state of load."""
    plus, minus = pl.col("plus"), pl.col("minus")
    intervals = intervals.with_columns(plus=_misfit(1), minus=_misfit(-1))
    # Most diagrams neither turn nor jump, and need no more work.
    is_plain = ((plus.max() == 0) | (minus.max() == 0)) & ~TURNS.any()
    intervals = intervals.filter(~is_plain.over(GROUP)).with_columns(
        may_be_plus=_is_possible(plus, minus),
        may_be_minus=_is_possible(minus, plus),
        parabola=pl.coalesce(_parabola(1), _parabola(-1)),
    )
    is_uniform = pl.col("parabola").is_not_null()
    found = []
    for sign, jumps, is_possible in ((1, plus > 0, "may_be_plus"), (-1, minus > 0, "may_be_minus")):
        start, end = sign * V1 * LONGEST, sign * V2 * LONGEST
        hiding = intervals.filter(is_possible, _MAY_PEAK | (jumps & ~_IS_NOISE))
        peak = (
            pl.when(is_uniform)
            .then("parabola")
            .when(jumps)
            .then(_either_side(start, end))
            .otherwise(_tangents(M1, M2, start, end))
        )
        method = pl.when(is_uniform).then(pl.lit(UNIFORM)).when(jumps).then(pl.lit(COUPLE))
        found.append(_peaks(hiding, peak, method.otherwise(pl.lit(TANGENTS))))
    return pl.concat(found)


def envelope_peaks(intervals: pl.DataFrame) -> pl.DataFrame:
    """For ranges of forces: the most that any state within them could reach."""
    m1, m2, v1, v2 = (pl.col(f"low {name}") for name in ("M1", "M2", "V1", "V2"))
    size1, size2 = pl.max_horizontal(M1, -m1), pl.max_horizontal(M2, -m2)
    ends = pl.max_horizontal(size1, size2)
    most_shear = pl.max_horizontal(V1, V2, -v1, -v2)
    least_shear = pl.max_horizontal(pl.min_horizontal(v1, v2), -pl.max_horizontal(V1, V2), 0.0)
    most_rise = pl.max_horizontal(M2 - m1, M1 - m2)

    def is_unexplained(shear: pl.Expr) -> pl.Expr:
        length = LONGEST.fill_null(SHORTEST_INTERVAL) * (1 - LENGTH_NOISE)
        return (shear - _IDLE_SHEAR) * length > most_rise + MOMENT_NOISE

    humps = [
        pl.when((start > 0) & (end < 0))
        .then(_tangents(first, second, start * LONGEST, end * LONGEST))
        .otherwise(ends)
        for first, second in ((M1, M2), (-m1, -m2))
        for start, end in ((V1, v2), (-v1, -V2))
    ]
    may_turn = ((V1 > 0) & (v2 < 0)) | ((v1 < 0) & (V2 > 0))
    tangents = pl.when(LONGEST.is_not_null()).then(pl.max_horizontal(humps))

    load = pl.max_horizontal((V2 - V1).abs(), (v2 - v1).abs())
    spread = pl.min_horizontal(V1 - v1, V2 - v2)
    sways = (load <= STEADY * spread + SHEAR_NOISE) & ~is_unexplained(most_shear - load)
    bulge = load * LONGEST.fill_null(most_rise / (most_shear - load))
    where = (0.5 + (size2 - size1) / (2 * bulge)).fill_nan(0.0).clip(0.0, 1.0)
    swayed = size1 + (size2 - size1) * where + bulge * where * (1 - where)

    # A load that reverses looks like sway in the one interval that holds the middle of the span.
    intervals = intervals.with_columns(jumps=is_unexplained(least_shear), sways=sways)
    intervals = intervals.with_columns(pl.col("sways").all().over(GROUP))
    hiding = intervals.filter((pl.col("jumps") | may_turn) & (most_shear > SHEAR_NOISE))
    peak = (
        pl.when("jumps")
        .then(ends + most_shear * LONGEST)
        .when("sways")
        .then(pl.min_horizontal(swayed, tangents))
        .otherwise(tangents)
    )
    method = pl.when("jumps").then(pl.lit(COUPLE)).when("sways").then(pl.lit(SWAY))
    return _peaks(hiding, peak, method.otherwise(pl.lit(TANGENTS)))


def concurrent_peaks(intervals: pl.DataFrame) -> pl.DataFrame:
    """For rows that may each be another state. Both tangents start from the larger moment."""
    peak = _ENDS + LONGEST * (V1 * V2 / (V1 - V2)).abs()
    return _peaks(intervals.filter(_MAY_PEAK), peak, pl.lit(TANGENTS))


def _peaks(intervals: pl.DataFrame, peak: pl.Expr, method: pl.Expr) -> pl.DataFrame:
    found = intervals.with_columns(peak.alias(PEAK), method.cast(METHODS).alias(METHOD))
    return found.select(CASE, PEAK, METHOD)


def _tangents(first: pl.Expr, second: pl.Expr, start: pl.Expr, end: pl.Expr) -> pl.Expr:
    """Where the tangents meet. `start` and `end` are their rises over the whole interval."""
    where = ((second - first - end) / (start - end)).clip(0.0, 1.0)
    return first + start * where


def _either_side(start: pl.Expr, end: pl.Expr) -> pl.Expr:
    """With a point moment anywhere, the diagram may run from either end to the other's station."""
    reached = [M1 + start, M1 + end, M2 - start, M2 - end]
    highest, lowest = pl.max_horizontal(reached), pl.min_horizontal(reached)
    return pl.when(highest >= -lowest).then(highest).otherwise(lowest)


def _misfit(sign: int) -> pl.Expr:
    """How much of the moment's rise the shears cannot explain, under one sign convention."""
    # With no length, any will do; but a moment that stays the same leaves none.
    unknown = pl.when(RISE.abs() <= MOMENT_NOISE).then(SHORTEST_INTERVAL).otherwise(0.0)
    shortest = pl.when(SHORTEST > 0).then(SHORTEST * (1 - LENGTH_NOISE)).otherwise(unknown)
    longest = (LONGEST * (1 + LENGTH_NOISE)).fill_null(float("inf"))
    steepest = pl.max_horizontal(sign * V1, sign * V2) + _IDLE_SHEAR
    flattest = pl.min_horizontal(sign * V1, sign * V2) - _IDLE_SHEAR
    highest = steepest * pl.when(steepest > 0).then(longest).otherwise(shortest)
    lowest = flattest * pl.when(flattest < 0).then(longest).otherwise(shortest)
    return (pl.max_horizontal(RISE - highest, lowest - RISE) - MOMENT_NOISE).clip(lower_bound=0.0)


def _is_possible(misfit: pl.Expr, rival: pl.Expr) -> pl.Expr:
    """Whether a sign convention stands: it misses little more, or it alone fits some interval."""
    is_close = misfit.sum() <= DECISIVE * rival.sum()
    return (is_close | ((misfit == 0) & (rival > 0)).any()).over(GROUP)


def _parabola(side: int) -> pl.Expr:
    """The peak under a uniform load, if this interval and its neighbour on one side show one.

    The neighbour's rise over its mean shear is its length, with the sign of the convention. Under
    one load, lengths are in proportion to the changes of shear.
    """
    fall, mean = V1 - V2, (V1 + V2) / 2
    ratio = fall / fall.shift(side)
    length = ratio * (RISE / mean).shift(side)
    slack = LENGTH_NOISE + (SHEAR_NOISE / fall.abs() * (1 + ratio)).clip(upper_bound=LENGTH_NOISE)
    in_step = (ratio * WIDTH.shift(side) / WIDTH - 1).abs() <= slack
    # Indices say nothing of spacing, which leaves the moments as the only test.
    in_step |= (PIECE != "") & (LEAST_SHEAR.shift(side) > 0) & (mean.abs() > STEADY * fall.abs())
    fits = (RISE - length * mean).abs() <= MOMENT_NOISE + SHEAR_NOISE * length.abs()
    fits &= length.abs() >= SHORTEST * (1 - 2 * slack)
    fits &= (length.abs() <= LONGEST * (1 + 2 * slack)).fill_null(True)
    is_beside = (pl.col(GROUP) == pl.col(GROUP).shift(side)) & (ratio > 0) & length.is_finite()
    return pl.when(TURNS & is_beside & in_step & fits).then(M1 + length * V1**2 / (2 * fall))
