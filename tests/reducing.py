"""Rows straight into Stations and Envelopes, to see the forces of the cases that they make."""

import polars as pl

from clausewise.plugin_api import Key, TableOpener, TableOptions, read_records, targets_of
from clausewise.plugins.tables.batch.stations import Envelopes, StationReducer

from support import ENGINE

FORCES = "P (kN),Vy (kN),Mx (kN*m)"


def reduced(save, header, rows, provision="aisc-360-22/rect-tube", typed=False, **marks):
    """`marks` are `extreme` and `concurrent`, with a value for each row.

    The table is an analysis program's, unless it is `typed`.
    """
    plan = ENGINE.plan(provision)
    text = "".join(",".join(map(str, row)) + "\n" for row in rows)
    columns = (("station", ("station",)),) if "station" in header else ()
    opener = TableOpener(ENGINE.registry, targets_of([plan]), TableOptions(columns=columns))
    (source,) = opener.book(save(f"{header}\n{text}")).sources
    source = source._replace(layout=source.layout._replace(analysis=not typed))
    records = pl.concat([each.kept for each in read_records(source)], how="diagonal")
    records = records.with_columns(
        pl.Series(f"@{name}", values, pl.String) for name, values in marks.items()
    )
    reducer = (StationReducer if source.has_stations else Envelopes)(source, plan)
    chunks = [reducer.cases(each) for each in (records[:1], records[1:4], records[4:], None)]
    cases = pl.concat([each for each in chunks if each is not None], how="diagonal")
    absent = {Key.NOTE, Key.CAUTION, Key.DOUBT, Key.FAULT} - set(cases.columns)
    return cases.with_columns(pl.lit(None, pl.String).alias(key) for key in absent)


def along(save, rows, station="station (m)", forces=FORCES, **marks):
    """One member under one combination."""
    rows = [("A", "C", *row) for row in rows]
    return reduced(save, f"member,combination,{station},{forces}", rows, **marks)
