"""The shape of a moment diagram: its size at the quarter points, from which a code takes its Cb.

Where a quarter point is not at a station, its moment is bounded from above, which lowers Cb.
"""

import polars as pl

from .groups import ROUNDING
from .intervals import CASE, PLACE, BendingAxis

FRACTIONS = (0.25, 0.5, 0.75)
# A station this near a quarter point, as a share of the span, is at it.
_NEAR = 0.002
# How closely the moments and the shears must follow a uniform load's, as a share of their largest.
_FIT = 5 * ROUNDING


def quarter_moments(stations: pl.DataFrame, axis: BendingAxis) -> pl.DataFrame:
    """A row for each CASE: the moment's size at each of FRACTIONS, or null where it has no bound.

    `stations` are in order, and each case is one state of load.
    """
    moment, share = pl.col(axis.moment), pl.col("share")
    shear = pl.col(axis.shear) if axis.shear else pl.lit(0.0)
    place = pl.col(PLACE)
    along = (place - place.first()) / (place.last() - place.first())
    stations = stations.select(CASE, moment, along.over(CASE).alias("share"), shear.alias("shear"))

    def chord(force: pl.Expr, at: pl.Expr | float) -> pl.Expr:
        return force.first() + (force.last() - force.first()) * at

    # A uniform load adds a parabola to the chord. The station nearest the middle gives its height.
    arch = share * (1 - share)
    height = ((moment - chord(moment, share)) / arch).get(arch.arg_max())
    misfit = (moment - chord(moment, share) - height * arch).abs().max()
    shear = pl.col("shear")
    shear_is_straight = (shear - chord(shear, share)).abs().max() < _FIT * shear.abs().max()
    has_no_shear = shear.abs().max() == 0
    is_uniform = (arch.max() > 0) & (misfit <= _FIT * moment.abs().max())
    is_uniform &= shear_is_straight | (has_no_shear & (share.n_unique() >= 5))

    # An end with no moment and no shear is a cantilever's tip, which nothing braces.
    is_idle = (moment.abs() <= _FIT * moment.abs().max()) & (
        shear.abs() <= _FIT * shear.abs().max()
    )
    has_free_tip = is_idle.first() | is_idle.last()
    has_free_tip &= ~has_no_shear

    sizes = []
    for fraction in FRACTIONS:
        is_there = (share - fraction).abs() <= _NEAR
        beside = (share == share.filter(share < fraction).max()) | (
            share == share.filter(share > fraction).min()
        )
        turns = shear.filter(beside).min() * shear.filter(beside).max() < 0
        on_parabola = chord(moment, fraction) + height * fraction * (1 - fraction)
        sizes.append(
            pl.when(has_free_tip)
            .then(None)
            .when(is_there.any())
            .then(moment.abs().filter(is_there).max())
            .when(is_uniform)
            .then(on_parabola.abs())
            .when(~turns & ~has_no_shear)
            .then(moment.abs().filter(beside).max())
            .alias(str(fraction))
        )
    return stations.group_by(CASE, maintain_order=True).agg(sizes)
