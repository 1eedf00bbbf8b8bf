"""Refusing one row of a frame of records, while the rest go on."""

import polars as pl

from clausewise.errors import quoted
from clausewise.tables.keys import Key


def refuse_rows(
    records: pl.DataFrame,
    reason: pl.Expr,
    column: str = "",
    file: str = "",
    row: str = Key.ROW,
) -> pl.DataFrame:
    """Refuse the records for which `reason` is not null. A record keeps its first fault.

    The message names the `column` at fault, and its `file` where that is not the main table.
    `row` is the key of the row numbers in that file.
    """
    start = f"{file}, row " if file else "Row "
    end = f", column {quoted(column)}: " if column else ": "
    message = pl.concat_str(pl.lit(start), pl.col(row), pl.lit(end), reason)
    cause = pl.lit(f"a bad cell in column {quoted(column)}") if column else reason
    return with_fault(records, message, cause.str.strip_suffix("."))


def with_fault(records: pl.DataFrame, message: pl.Expr, cause: pl.Expr) -> pl.DataFrame:
    """As `refuse_rows`, with a message that names its place already."""
    cause = pl.when(message.is_not_null()).then(cause)
    if Key.FAULT in records:
        message = pl.coalesce(Key.FAULT, message)
        cause = pl.coalesce(Key.CAUSE, cause)
    return records.with_columns(message.alias(Key.FAULT), cause.alias(Key.CAUSE))
