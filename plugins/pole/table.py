"""The stations as CSV: a row for each load case, provision and station."""

import csv
import io

from clausewise.plugin_api import ReportOptions
from clausewise.plugins.shared.cells import csv_bytes, number_cell, text_cell

from .result import AlongHeight, PoleResult
from .units import Units

_COLUMNS = {
    "height": "height",
    "D": "length",
    "deflection_x": "length",
    "deflection_y": "length",
    "P": "force",
    "V": "force",
    "Mx": "moment",
    "My": "moment",
    "T": "moment",
    "stress": "stress",
    "t": "length",
    "Fy": "stress",
}


def write_csv(result: PoleResult, options: ReportOptions) -> bytes:
    text, units = io.StringIO(), Units(options.units or result.pole.units)
    writer = csv.writer(text)
    figures = [f"{name} ({units.name(kind)})" for name, kind in _COLUMNS.items()]
    writer.writerow(["load_case", "provision", "status", "utilization", "segment", *figures])
    for case in result.load_cases:
        stations = _stations(case.response.profile, units) if case.response else []
        for check in case.checks:
            names = [text_cell(case.name), text_cell(check.provision)]
            if not case.response:
                blanks = [""] * (len(_COLUMNS) + 1)
                writer.writerow([*names, check.status, number_cell(check.utilization), *blanks])
            for status, ratio, row in zip(
                check.statuses, check.utilizations, stations, strict=True
            ):
                writer.writerow([*names, status, number_cell(ratio), *row])
    return csv_bytes(text.getvalue())


def _stations(profile: AlongHeight, units: Units) -> list[tuple[str, ...]]:
    columns = [[str(number) for number in profile.segment]]
    for name, kind in _COLUMNS.items():
        shown = getattr(profile, name) * units.scale(kind)
        columns.append([number_cell(value) for value in shown.tolist()])
    return list(zip(*columns, strict=True))
