"""Parquet files."""

from collections.abc import Iterator
from functools import partial
from pathlib import Path

import polars as pl

from clausewise import InputError
from clausewise.plugin_api import Place, Sheet, sheet_of


def read_sheets(path: Path, _encoding: str | None) -> list[Sheet]:
    return [sheet_of(partial(_slices, path), "Parquet")]


def _slices(path: Path, first: int, size: int) -> Iterator[pl.DataFrame]:
    try:
        scan = pl.scan_parquet(path, glob=False, hive_partitioning=False)
        for name, kind in scan.collect_schema().items():
            if kind.is_nested() or kind in (pl.Binary, pl.Duration):
                reason = f"the column '{name}' holds {kind}, not numbers or text."
                raise InputError(reason, Place(str(path)))
        for start in range(first, max(scan.select(pl.len()).collect().item(), 1), size):
            yield scan.slice(start, size).collect()
    except (pl.exceptions.PolarsError, OSError) as error:
        # polars words one fault in several ways, by which of its threads meets it first.
        cause = getattr(error, "strerror", None) or "it is damaged, or in another format"
        reason = f"this is not a Parquet file that can be read: {cause}."
        raise InputError(reason, Place(str(path))) from None
