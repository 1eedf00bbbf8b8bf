"""Studies as data files."""

import csv
import io
import json
from collections.abc import Iterable, Sequence
from typing import Any

from clausewise.plugin_api import RatioMap, ReportOptions, Sizing, Sweep
from clausewise.plugins.shared.cells import csv_bytes, number_cell, text_cell
from clausewise.plugins.shared.scales import CurveScales, MapScales, Scale, weight_unit


def write_json(found: Sweep | RatioMap, _: ReportOptions) -> str:
    """A line for each point: indenting a large map would take far longer than computing it."""
    record = found.to_dict()
    points = json.dumps(record.pop("points"), allow_nan=False).replace("}, {", "},\n    {")
    head = json.dumps(record, indent=2, allow_nan=False).removesuffix("\n}")
    return f'{head},\n  "points": [\n    {points[1:-1]}\n  ]\n}}\n'


def write_sweep(found: Sweep | RatioMap, options: ReportOptions) -> bytes:
    columns = (
        _curve_columns(found, options.units)
        if isinstance(found, Sweep)
        else _map_columns(found, options.units)
    )
    return csv_table(
        [name for name, _ in columns], zip(*(cells for _, cells in columns), strict=True)
    )


def write_sizing(sizing: Sizing, options: ReportOptions) -> bytes:
    """Every section that was tried, lightest first."""
    unit = weight_unit(sizing, options.units)
    rows = (
        [
            text_cell(each.name),
            number_cell(each.weight / unit.scale),
            each.status,
            number_cell(each.utilization),
            each.governing or "",
            text_cell(each.reason),
        ]
        for each in sizing.candidates
    )
    header = ["section", f"weight ({unit.text})", "status", "utilization", "governing", "message"]
    return csv_table(header, rows)


_Columns = list[tuple[str, list[str]]]


def _curve_columns(sweep: Sweep, system: str | None) -> _Columns:
    scales, axis = CurveScales(sweep, system), sweep.axis
    columns = [
        (scales.varied.heading, _numbers(axis.points * axis.measure.unit.scale, scales.varied))
    ]
    if sweep.x:
        columns.append((scales.x.heading, _numbers(sweep.x_at(axis.points), scales.x)))
    for curve in sweep.curves:
        scale = scales.y._replace(name=f"{curve.plan.label} {curve.measure.name}")
        columns.append((scale.heading, _numbers(curve.values, scale)))
    statuses = {curve.series.number: curve for curve in sweep.curves}.values()
    return columns + [(f"{each.plan.label} status", each.statuses.tolist()) for each in statuses]


def _map_columns(found: RatioMap, system: str | None) -> _Columns:
    scales = MapScales(found, system)
    across, up = (list(map(number_cell, points.tolist())) for points in (scales.x, scales.y))
    columns = [
        (scales.across.heading, across * len(up)),
        (scales.up.heading, [cell for cell in up for _ in across]),
    ]
    for series, values, statuses in zip(found.series, found.values, found.statuses, strict=True):
        scale = scales.value._replace(name=f"{series.plan.label} {series.measure.name}")
        columns.append((scale.heading, _numbers(values, scale)))
        columns.append((f"{series.plan.label} status", statuses.ravel().tolist()))
    return columns + ([("ratio", _numbers(found.field, scales.field))] if found.is_ratio else [])


def _numbers(values: Any, scale: Scale) -> list[str]:
    return list(map(number_cell, (values / scale.unit.scale).ravel().tolist()))


def csv_table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> bytes:
    text = io.StringIO()
    writer = csv.writer(text)
    writer.writerow(map(text_cell, header))
    writer.writerows(rows)
    return csv_bytes(text.getvalue())
