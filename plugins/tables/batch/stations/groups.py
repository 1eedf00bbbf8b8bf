"""What holds for any group of rows that makes cases: its names, its faults and its axial force."""

from collections.abc import Sequence

import polars as pl

from clausewise.plugin_api import Key, MappedTable, Plan, is_yes, quoted, refuse_rows

NAMES = (Key.MEMBER, Key.COMBINATION)
GROUP = "@rows"
# Of the largest value along the member: what printed figures may differ by and still be equal.
ROUNDING = 1e-3
# Up to this many rows are held together. Past that, those that make whole cases are let go.
ANY_ORDER_ROWS = 100_000

_REMARKS = (Key.FAULT, Key.CAUSE, Key.NOTE, Key.CAUTION, Key.DOUBT)
_BOTH_SIGNS = (
    "{} is checked with both signs, as the table does not say which way the section faces."
)

# A test of a group's rows, and why the group is refused if it holds.
Fault = tuple[pl.Expr, str]


def low(name: str) -> str:
    """The column of a force's least value. The force's own column has its greatest."""
    return f"@low {name}"


def size(name: str) -> pl.Expr:
    return pl.max_horizontal(pl.col(name).abs(), pl.col(low(name)).abs())


def loads_of(source: MappedTable) -> list[str]:
    return list(dict.fromkeys(f.target.key for f in source.fields if f.target.is_load))


def heading_of(source: MappedTable, key: str) -> str:
    return quoted(next((field.heading.text for field in source.giving(key)), key))


def numbered(rows: pl.DataFrame, keys: Sequence[str]) -> pl.DataFrame:
    """With a GROUP, which rises in the order of the groups' first rows."""
    return rows.with_row_index(GROUP).with_columns(pl.col(GROUP).min().over(keys))


def shared(
    rows: pl.DataFrame, source: MappedTable, columns: Sequence[str], faults: Sequence[Fault] = ()
) -> pl.DataFrame:
    """A row for each group, with `columns`. An input among them may not differ within a group."""
    inputs = [name for name in columns if not name.startswith("@")]
    remarks = [name for name in columns if name in _REMARKS]
    faults = list(faults)
    for name in inputs:
        reason = f"{heading_of(source, name)} differs between this member's rows."
        faults.append((pl.col(name).n_unique() > 1, reason))
    tests = {f"@fault {n}": test for n, (test, _) in enumerate(faults)}
    found = rows.group_by(GROUP, maintain_order=True).agg(
        pl.col(Key.ROW).min(),
        pl.len().cast(pl.Int64).alias(Key.WEIGHT),
        *(pl.col(name).drop_nulls().first() for name in remarks),
        *(pl.col(name).first() for name in columns if name not in (Key.ROW, *remarks)),
        **tests,
    )
    for name, (_, reason) in zip(tests, faults, strict=True):
        found = refuse_rows(found, pl.when(name).then(pl.lit(reason)))
    return found.drop(tests)


def with_remarks(cases: pl.DataFrame, key: str, *remarks: pl.Expr) -> pl.DataFrame:
    """Add sentences, where they are not null, to those in the column `key`."""
    earlier = pl.col(key) if key in cases else pl.lit(None, pl.String)
    joined = pl.concat_str(earlier, *remarks, separator=" ", ignore_nulls=True)
    return cases.with_columns(pl.when(joined != "").then(joined).alias(key))


def with_tension(cases: pl.DataFrame, axial: str | None) -> pl.DataFrame:
    """The largest tension is the only case if nothing is compressed, and else a second one."""
    if not axial:
        return cases
    compression, tension = pl.col(axial), pl.col(low(axial))
    second = cases.filter((compression > 0) & (tension < 0) & is_sound(cases))
    first = pl.when(compression > 0).then(compression).otherwise(tension).alias(axial)
    both = [cases.with_columns(first), second.with_columns(tension.alias(axial))]
    return pl.concat(both).drop(low(axial))


def with_both_signs(cases: pl.DataFrame, plan: Plan, applies: pl.Expr) -> pl.DataFrame:
    """Add each case with an axis's moments reversed, where the member kind asks for both signs."""
    declared = plan.member.data.get("stations", {}) if plan.member else {}
    for axis in declared.get("bending", []):
        ends = [str(axis[end]) for end in ("moment", "far_end") if axis[end] in cases]
        if not ends or not is_yes(axis.get("both_signs", "no")):
            continue
        is_bent = applies & is_sound(cases) & pl.any_horizontal(pl.col(ends) != 0)
        note = pl.when(is_bent).then(pl.lit(_BOTH_SIGNS.format(axis["moment"])))
        cases = with_remarks(cases, Key.NOTE, note)
        reversed_cases = cases.filter(is_bent).with_columns(pl.col(ends) * -1.0 + 0.0)
        cases = pl.concat([cases, reversed_cases])
    return cases


def is_sound(cases: pl.DataFrame) -> pl.Expr:
    return pl.col(Key.FAULT).is_null() if Key.FAULT in cases else pl.lit(True)
