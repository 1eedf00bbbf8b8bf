"""Max and Min rows, whose forces need not act together, as a range for each force."""

from collections.abc import Sequence

import polars as pl

from clausewise.plugin_api import Key, MappedTable, Plan, read_unit

from .groups import (
    ANY_ORDER_ROWS,
    GROUP,
    NAMES,
    ROUNDING,
    loads_of,
    low,
    numbered,
    shared,
    size,
    with_both_signs,
    with_remarks,
    with_tension,
)

# Whether the rows give both ends of each range.
WHOLE = "@whole"
BOUND = (
    "A bound on the envelope: the worst signs of its forces are taken together, "
    "with the largest moment at both ends."
)
HALF = "The envelope lacks a Max or a Min row, so its worst forces are unknown."
_AS_TYPED = (
    "A combination's name has Max or Min and it has no partner, so it is checked as it stands. "
    "If it is half of an envelope, give the other half too."
)

_IS_BOUND = "@is_bound"
_EXTREME = pl.col(Key.EXTREME)
_IS_PAIRED = (_EXTREME == "max").any() & (_EXTREME == "min").any()
_IS_WHOLE = _IS_PAIRED | (_EXTREME == "abs").any()


def is_envelope(records: pl.DataFrame) -> pl.Expr:
    if Key.EXTREME not in records:
        return pl.lit(False)
    extreme = _EXTREME.is_not_null()
    return extreme & pl.col(Key.CONCURRENT).is_null() if Key.CONCURRENT in records else extreme


def with_mere_names_cleared(
    rows: pl.DataFrame, source: MappedTable, keys: Sequence[str]
) -> pl.DataFrame:
    """In a typed table, "Wind max" with no "Wind min" may be only what a combination is called."""
    if Key.EXTREME not in rows or source.layout.analysis or source.giving(Key.EXTREME):
        return rows
    is_name = is_envelope(rows) & ~_IS_WHOLE.over(keys)
    rows = with_remarks(rows, Key.CAUTION, pl.when(is_name).then(pl.lit(_AS_TYPED)))
    if Key.LABEL in rows:
        name = pl.when(is_name).then(Key.LABEL).otherwise(Key.COMBINATION)
        rows = rows.with_columns(name.alias(Key.COMBINATION))
    return rows.with_columns(pl.when(~is_name).then(_EXTREME))


def ranges(rows: pl.DataFrame, keys: Sequence[str], loads: Sequence[str]) -> pl.DataFrame:
    """Each load's greatest and least value. A size may have either sign."""
    is_size = _EXTREME == "abs"
    found = [_IS_PAIRED.alias("@paired"), _IS_WHOLE.alias(WHOLE)]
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

    A Max row waits for its Min, which may lie anywhere after it, so envelopes' cases come late.
    A case with no Key.WEIGHT stands for one row.
    """

    def __init__(self, source: MappedTable, plan: Plan) -> None:
        self.source, self.plan = source, plan
        self.loads = loads_of(source)
        self.axial = Key.AXIAL if Key.AXIAL in self.loads else None
        self.ends = [pair for pair in end_moments(plan) if set(pair) <= set(self.loads)]
        self._held = pl.DataFrame()
        self._room = ANY_ORDER_ROWS

    def cases(self, records: pl.DataFrame | None) -> pl.DataFrame | None:
        """The cases that are complete so far. None marks the end of the table."""
        if records is None:
            held, self._held = self._held, pl.DataFrame()
            return self._reduce(self._numbered(held)) if len(held) else None
        if Key.EXTREME not in records:
            return records
        waits = is_envelope(records)
        self._held = pl.concat([self._held, records.filter(waits)], how="diagonal")
        cases = records.filter(~waits)
        if len(self._held) <= self._room:
            return cases
        rows = self._numbered(self._held)
        is_complete = _IS_WHOLE.over(GROUP) & (pl.col(GROUP) != pl.col(GROUP).last())
        self._held = rows.filter(~is_complete).drop(GROUP)
        # If all the Max rows come first, they are not searched again after every chunk.
        self._room = max(ANY_ORDER_ROWS, 2 * len(self._held))
        return pl.concat([self._reduce(rows.filter(is_complete)), cases], how="diagonal")

    def _numbered(self, rows: pl.DataFrame) -> pl.DataFrame:
        """Where no column names the members, their other inputs tell them apart."""
        keys = [name for name in (*NAMES, Key.PART, Key.FROM_TIP, Key.SIDE) if name in rows]
        if not self.source.giving(Key.MEMBER):
            keys += [name for name in rows.columns if name[0] != "@" and name not in self.loads]
        return numbered(rows, keys)

    def _reduce(self, rows: pl.DataFrame) -> pl.DataFrame:
        rows = with_mere_names_cleared(rows, self.source, [GROUP])
        ordinary = rows.filter(_EXTREME.is_null()).drop(Key.EXTREME)
        bounds = self._bounds(rows.filter(_EXTREME.is_not_null()))
        cases = pl.concat([bounds, ordinary], how="diagonal").drop(GROUP)
        return cases.sort(Key.ROW, maintain_order=True)

    def _bounds(self, rows: pl.DataFrame) -> pl.DataFrame:
        others = [name for name in rows.columns if name not in (*self.loads, Key.EXTREME, GROUP)]
        cases = shared(rows, self.source, others).join(ranges(rows, [GROUP], self.loads), GROUP)
        cases = with_remarks(cases, Key.DOUBT, pl.when(~pl.col(WHOLE)).then(pl.lit(HALF)))
        is_bound = ~is_one_state(self.loads)
        cases = with_remarks(cases, Key.NOTE, pl.when(is_bound).then(pl.lit(BOUND)))
        sizes = {name: size(name) for name in self.loads if name != self.axial}
        for near, far in self.ends:
            units = self.source.units
            ratio = read_unit(units[far]).scale / read_unit(units[near]).scale
            sizes[near] = pl.max_horizontal(size(near), size(far) * ratio)
            sizes[far] = sizes[near] / ratio
        cases = cases.with_columns(is_bound.alias(_IS_BOUND)).with_columns(
            pl.when(is_bound).then(largest).otherwise(name).alias(name)
            for name, largest in sizes.items()
        )
        cases = with_both_signs(cases, self.plan, pl.col(_IS_BOUND)).drop(_IS_BOUND)
        return with_tension(cases, self.axial).drop(WHOLE, *map(low, sizes))


def end_moments(plan: Plan) -> list[tuple[str, str]]:
    """The far end's moment is declared, or is a load whose default is the near end's."""
    kind = plan.member.data if plan.member else {}
    bending = kind.get("stations", {}).get("bending", [])
    pairs = [(str(axis["moment"]), str(axis["far_end"])) for axis in bending]
    pairs += [(str(spec.get("default")), str(key)) for key, spec in kind.get("inputs", {}).items()]
    return list(dict.fromkeys(pairs))
