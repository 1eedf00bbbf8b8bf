"""Max and Min rows, whose forces need not act together, as a range for each force."""

from collections.abc import Sequence

import polars as pl

from clausewise.plugin_api import Key, MappedTable, Plan, read_unit

from .groups import (
    GROUP,
    NAMES,
    ROUNDING,
    loads_of,
    low,
    numbered,
    shared,
    size,
    with_remarks,
    with_tension,
)

# Whether the rows give both ends of each range.
WHOLE = "@whole"
BOUND = (
    "A bound on the envelope: the worst signs of its forces are taken together, "
    "with the largest moment at both ends."
)


def is_envelope(records: pl.DataFrame) -> pl.Expr:
    if Key.EXTREME not in records:
        return pl.lit(False)
    extreme = pl.col(Key.EXTREME).is_not_null()
    return extreme & pl.col(Key.CONCURRENT).is_null() if Key.CONCURRENT in records else extreme


def ranges(rows: pl.DataFrame, keys: Sequence[str], loads: Sequence[str]) -> pl.DataFrame:
    """Each load's greatest and least value. A size may have either sign."""
    extreme = pl.col(Key.EXTREME)
    is_size = extreme == "abs"
    paired = (extreme == "max").any() & (extreme == "min").any()
    found = [paired.alias("@paired"), (paired | is_size.any()).alias(WHOLE)]
    ends = []
    for name in loads:
        signed, largest = pl.when(~is_size).then(name), pl.col(f"@size {name}")
        found += [signed.max().alias(name), signed.min().alias(low(name))]
        found.append(pl.when(is_size).then(pl.col(name).abs()).max().alias(f"@size {name}"))
        # Beside a Max and a Min, a size usually repeats one of them.
        is_new = ~pl.col("@paired") | (largest > size(name) * (1 + ROUNDING))
        reach = pl.when(is_new).then(largest)
        ends += [pl.max_horizontal(name, reach), pl.min_horizontal(low(name), 0.0 - reach)]
    return rows.group_by(keys, maintain_order=True).agg(found).select(*keys, WHOLE, *ends)


def is_one_state(loads: Sequence[str]) -> pl.Expr:
    """Whether Max equals Min."""
    return pl.all_horizontal(WHOLE, *(pl.col(name).eq_missing(pl.col(low(name))) for name in loads))


class Envelopes:
    """Takes the records of a table with a case in each row.

    Rows of envelopes wait for the end of the table, as a Min may lie anywhere after its Max.
    Only their cases have a Key.WEIGHT.
    """

    def __init__(self, source: MappedTable, plan: Plan) -> None:
        self.source = source
        self.loads = loads_of(source)
        self.axial = Key.AXIAL if Key.AXIAL in self.loads else None
        self.ends = [pair for pair in _end_moments(plan) if set(pair) <= set(self.loads)]
        self._held: list[pl.DataFrame] = []

    def cases(self, records: pl.DataFrame | None) -> pl.DataFrame | None:
        """The cases that are complete so far. None marks the end of the table."""
        if records is None:
            held, self._held = self._held, []
            return self._reduce(pl.concat(held, how="diagonal")) if held else None
        if Key.EXTREME not in records:
            return records
        if len(waiting := records.filter(is_envelope(records))):
            self._held.append(waiting)
        return records.filter(~is_envelope(records))

    def _reduce(self, rows: pl.DataFrame) -> pl.DataFrame:
        others = [name for name in rows.columns if name not in (*self.loads, Key.EXTREME)]
        keys = [name for name in (*NAMES, Key.PART, Key.FROM_TIP, Key.SIDE) if name in rows]
        if not self.source.giving(Key.MEMBER):
            keys += [name for name in others if not name.startswith("@")]
        rows = numbered(rows, keys)
        is_lone = pl.len().over(GROUP) == 1
        lone = rows.filter(is_lone).with_columns(pl.lit(1, pl.Int64).alias(Key.WEIGHT))
        rows = rows.filter(~is_lone)
        cases = shared(rows, self.source, others).join(ranges(rows, [GROUP], self.loads), GROUP)
        is_bound = ~is_one_state(self.loads)
        cases = with_remarks(cases, Key.NOTE, pl.when(is_bound).then(pl.lit(BOUND)))
        sizes = {name: size(name) for name in self.loads if name != self.axial}
        for near, far in self.ends:
            units = self.source.units
            ratio = read_unit(units[far]).scale / read_unit(units[near]).scale
            sizes[near] = pl.max_horizontal(size(near), size(far) * ratio)
            sizes[far] = sizes[near] / ratio
        cases = cases.with_columns(
            pl.when(is_bound).then(largest).otherwise(name).alias(name)
            for name, largest in sizes.items()
        )
        cases = with_tension(cases, self.axial).drop(WHOLE, *map(low, sizes))
        cases = pl.concat([cases, lone.drop(Key.EXTREME)], how="diagonal")
        return cases.sort(GROUP, maintain_order=True).drop(GROUP)


def _end_moments(plan: Plan) -> list[tuple[str, str]]:
    """The far end's moment is declared, or is a load whose default is the near end's."""
    kind = plan.member.data if plan.member else {}
    bending = kind.get("stations", {}).get("bending", [])
    pairs = [(str(axis["moment"]), str(axis["far_end"])) for axis in bending]
    pairs += [(str(spec.get("default")), str(key)) for key, spec in kind.get("inputs", {}).items()]
    return list(dict.fromkeys(pairs))
