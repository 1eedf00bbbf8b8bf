"""Checking the elements of one physical member as one."""

from collections.abc import Sequence

import polars as pl

from clausewise.plugin_api import Key, read_unit

from ..batch.governing import NAME
from ..batch.stations.groups import is_sound, low, with_remarks, with_tension
from ..batch.stations.reduction import SPAN

_JOINED = (
    "Its elements are checked as one, so each force is the largest of any of them, and each "
    "moment acts at both ends."
)


def joined(
    cases: pl.DataFrame, units: dict[str, str], moments: Sequence[tuple[str, str]]
) -> pl.DataFrame:
    """A bound on the elements' cases, for each NAME and combination. `units` are the loads'.

    Nothing is assumed of the elements' order, so no credit is taken for the shape of the diagram.
    """
    axial = Key.AXIAL if Key.AXIAL in units else None
    ends = {near: [near, far] if far in units else [near] for near, far in moments if near in units}
    others = [key for key in units if key != axial and not any(key in e for e in ends.values())]

    def in_unit_of(near: str, key: str) -> float:
        return read_unit(units[key]).scale / read_unit(units[near]).scale

    found = [pl.col(Key.MEMBER, Key.ROW).first(), *(pl.col(key).abs().max() for key in others)]
    found += [pl.col(key).first() for key in (Key.PART,) if key in cases]
    remarks = (Key.FAULT, Key.CAUSE, Key.CAUTION, Key.DOUBT)
    found += [pl.col(key).drop_nulls().first() for key in remarks if key in cases]
    if SPAN in cases:
        found.append(pl.col(SPAN).filter(pl.col(Key.MEMBER).is_first_distinct()).sum())
    if axial:
        found += [pl.col(axial).max(), pl.col(axial).min().alias(low(axial))]
    for near, keys in ends.items():
        values = [pl.col(key) * in_unit_of(near, key) for key in keys]
        found.append(pl.max_horizontal(values).max().alias(near))
        found.append(pl.min_horizontal(values).min().alias(low(near)))
    bounds = cases.group_by(NAME, Key.COMBINATION, maintain_order=True).agg(found)
    for near, keys in ends.items():
        # As with an axial force, a moment of each sign that occurs makes a case.
        bounds = with_tension(bounds, near)
        bounds = bounds.with_columns(
            (pl.col(near) / in_unit_of(near, far)).alias(far) for far in keys[1:]
        )
    bounds = with_tension(bounds, axial)
    return with_remarks(bounds, Key.NOTE, pl.when(is_sound(bounds)).then(pl.lit(_JOINED)))
