"""The intervals between a member's stations, and how long they are.

Shears here are slopes of the moment diagram: moments per metre, of either sign convention.
"""

from typing import NamedTuple

import polars as pl

from clausewise.plugin_api import Key, read_unit

from .groups import GROUP, ROUNDING, low, size

PLACE, KIND = "@place", "@kind"
# What a group's rows are: one state of load, the ranges of many, or a state in each row.
STATE, ENVELOPE, CONCURRENT = "state", "envelope", "concurrent"
KINDS = pl.Enum([STATE, ENVELOPE, CONCURRENT])
# The number of a case's first station. A group makes one case, but each concurrent row its own.
CASE = "@case"
# The largest tilt of a member at which second-order results hold a shear that bends nothing.
TILT = 1 / 100
# A coarser last digit is taken for an exact round number. In N and N*m.
COARSEST_FORCE, COARSEST_MOMENT = 500.0, 150.0
# A sum no longer shows how its terms were rounded, so records that are sums say so in these.
FORCE_DIGIT, MOMENT_DIGIT = "@force digit", "@moment digit"
# Of the axial force: a shear below this is noise.
AXIAL_NOISE = 1e-4
# How many times its rounding a value must be for a length to be worked out from it.
CLEAR = 10
# Lengths that differ by less than this are one length.
AGREEMENT = 0.05

M1, M2, V1, V2 = (pl.col(name) for name in ("M1", "M2", "V1", "V2"))
RISE = M2 - M1
TURNS = V1 * V2 < 0
LEAST_SHEAR = pl.when(TURNS).then(0.0).otherwise(pl.min_horizontal(V1.abs(), V2.abs()))
MOST_SHEAR = pl.max_horizontal(V1.abs(), V2.abs())
# The difference of two stations, and the limits of the interval's length in metres, if known.
WIDTH, SHORTEST, LONGEST = pl.col("width"), pl.col("shortest"), pl.col("longest")
# What a moment or a shear may be out by, and the shear that a tilt may explain.
MOMENT_NOISE, SHEAR_NOISE = pl.col("moment noise"), pl.col("shear noise")
TILT_SHEAR = pl.col("tilt shear")
# Where stations are mere indices, which interval this is. Else one scale holds for all: "".
PIECE = pl.col("piece")


class BendingAxis(NamedTuple):
    moment: str
    far_end: str
    shear: str | None
    # The inputs for the moment at the quarter points, over the largest, if the kind has them.
    quarters: tuple[str, ...] = ()


class Scales(NamedTuple):
    """Each column's unit in SI. `metres` is None where the stations are not lengths."""

    loads: dict[str, float]
    metres: float | None

    @classmethod
    def of(cls, units: dict[str, str], loads: list[str]) -> "Scales":
        station = read_unit(units.get(Key.STATION, ""))
        is_length = station.dimension == read_unit("m").dimension
        scales = {name: read_unit(units[name]).scale for name in loads}
        return cls(scales, station.scale if is_length else None)


def digit(name: str) -> str:
    """The column of the last printed digit's worth, in a load's own unit."""
    return f"@digit {name}"


def last_digit(names: list[str]) -> pl.Expr:
    """`names` are printed alike, so the one with most decimals shows how many there are."""
    worth = pl.lit(0.0)
    for decimals in (4, 3, 2, 1) if names else ():
        fits = pl.all_horizontal(_is_rounded(pl.col(name), decimals) for name in names)
        worth = pl.when(fits).then(10.0**-decimals).otherwise(worth)
    return worth


def _is_rounded(values: pl.Expr, decimals: int) -> pl.Expr:
    """A cell that was read through its unit may be out in its last binary digit."""
    return (values.round(decimals) - values).abs() <= 1e-14 * values.abs()


def with_digits(
    stations: pl.DataFrame, names: list[str], known: str, coarsest: float, scales: Scales
) -> pl.DataFrame:
    """The digit is read from the values, unless the stations have the column `known`."""
    if not names:
        return stations
    least = stations.get_column(known, default=None)
    if least is None:
        worths = stations.select(GROUP, worth=last_digit(names))
        least = worths.select(pl.col("worth").min().over(GROUP))["worth"]
    # A little more, so that values one digit apart are within it whatever their binary form.
    return stations.with_columns(
        (least * 1.001).clip(upper_bound=coarsest / scales.loads[name]).alias(digit(name))
        for name in names
    )


def intervals_of(
    stations: pl.DataFrame, axis: BendingAxis, shears: list[str], axial: str | None, scales: Scales
) -> pl.DataFrame:
    """A row for each pair of neighbouring stations, in groups that give the axis's shear.

    `stations` are in order. M1 and V1 are at the first of a pair and M2 and V2 at the second;
    an envelope's least values are in "low M1" and so on.
    """
    assert axis.shear
    slope = {name: scale / scales.loads[axis.moment] for name, scale in scales.loads.items()}
    thrust = size(axial) * slope[axial] if axial else pl.lit(0.0)
    noise = pl.max_horizontal(
        pl.col(digit(axis.shear)) * slope[axis.shear],
        thrust * AXIAL_NOISE,
        *(size(name) * slope[name] * ROUNDING for name in shears),
    )
    forces = {
        "M": pl.col(axis.moment),
        "low M": pl.col(low(axis.moment)),
        "V": pl.col(axis.shear) * slope[axis.shear],
        "low V": pl.col(low(axis.shear)) * slope[axis.shear],
    }
    place = pl.col(PLACE)
    found = stations.filter(size(axis.shear).max().over(GROUP) > 0).select(
        GROUP,
        KIND,
        CASE,
        Key.MEMBER,
        PLACE,
        *(value.alias(f"{name}1") for name, value in forces.items()),
        *(value.shift(-1).alias(f"{name}2") for name, value in forces.items()),
        (pl.col(digit(axis.moment)) + size(axis.moment) * ROUNDING).alias("moment noise"),
        noise.alias("shear noise"),
        (thrust * TILT).alias("tilt shear"),
        axis=pl.lit(axis.moment),
        width=pl.when(pl.col(GROUP) == pl.col(GROUP).shift(-1)).then(place.shift(-1) - place),
    )
    # A station is given twice at a point load or moment, with nothing between the two.
    found = found.filter(WIDTH > 0)
    if scales.metres:
        length = WIDTH * scales.metres
        return found.with_columns(piece=pl.lit(""), shortest=length, longest=length)
    count = pl.len().over(GROUP)
    are_indices = (WIDTH == 1).all().over(GROUP) & (count > 1)
    piece = pl.when(are_indices).then(pl.format("{} of {}", place, count)).otherwise(pl.lit(""))
    return found.with_columns(piece=piece, shortest=0.0, longest=pl.lit(None, pl.Float64))


def with_lengths(by_axis: list[pl.DataFrame]) -> list[pl.DataFrame]:
    """Find lengths that the table does not give, from rows that are one state of load.

    Where the shear keeps its sign, the moment's rise over the shear is the length. A diagram's own
    intervals come first, and then the member's other axis and other combinations.
    """
    evidence = [_evidence(intervals.filter(pl.col(KIND) != ENVELOPE)) for intervals in by_axis]
    is_state = pl.col(KIND) == STATE
    # Two concurrent rows are taken for one state if both axes allow them the same length.
    agree = pl.col("least").max() <= pl.col("most").min() * (1 + AGREEMENT)
    is_confirmed = ((pl.len() > 1) & agree).over(CASE)
    has_one_sense = pl.col("sense").n_unique().over(GROUP, "axis") == 1
    agreeing = pl.concat(evidence).filter(has_one_sense & (is_state | is_confirmed))
    members = _scale(agreeing, [Key.MEMBER, "piece"]).select(Key.MEMBER, "piece", borrowed="most")
    found = []
    for intervals, own in zip(by_axis, evidence, strict=True):
        scale = _scale(own.filter(is_state & (PIECE == "")), [GROUP])
        joined = intervals.join(scale, GROUP, "left", maintain_order="left")
        joined = joined.join(members, [Key.MEMBER, "piece"], "left", maintain_order="left")
        found.append(
            joined.with_columns(
                shortest=WIDTH * pl.col("least").fill_null(0.0),
                longest=WIDTH * pl.coalesce("most", "borrowed"),
            )
        )
    return found


def _evidence(intervals: pl.DataFrame) -> pl.DataFrame:
    """The least and the most metres in a unit of the stations, by each interval that tells."""
    tells = (LEAST_SHEAR > SHEAR_NOISE) & (MOST_SHEAR > CLEAR * SHEAR_NOISE)
    return intervals.filter(tells & (RISE.abs() > CLEAR * MOMENT_NOISE)).select(
        GROUP,
        KIND,
        CASE,
        Key.MEMBER,
        "axis",
        "piece",
        sense=(RISE * V1).sign(),
        firm=MOST_SHEAR > TILT_SHEAR,
        least=RISE.abs() / MOST_SHEAR / WIDTH,
        most=RISE.abs() / LEAST_SHEAR / WIDTH,
    )


def _scale(evidence: pl.DataFrame, keys: list[str]) -> pl.DataFrame:
    """What all the evidence allows. Where it conflicts, the longest length is the safe one."""
    firm, least, most = pl.col("firm"), pl.col("least"), pl.col("most")
    best = evidence.filter(firm | ~firm.any().over(keys))
    found = best.group_by(keys).agg(least.max(), most.min(), utmost=most.max())
    agrees = least <= most * (1 + AGREEMENT)
    longest = pl.when(agrees).then(pl.max_horizontal(least, most)).otherwise("utmost")
    return found.select(*keys, least, most=longest)
