"""The stations as CSV: a row for each load case, provision and station."""

import csv
import io

from clausewise.plugin_api import ReportOptions
from clausewise.plugins.shared.cells import number_cell, text_cell

from .result import PoleResult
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
}


def write_csv(result: PoleResult, options: ReportOptions) -> bytes:
    text, units = io.StringIO(), Units(options.units or result.pole.units)
    writer = csv.writer(text)
    kinds = _COLUMNS | {"t": "length", "Fy": "stress"}
    figures = [f"{name} ({units.name(kind)})" for name, kind in kinds.items()]
    writer.writerow(["load_case", "provision", "status", "utilization", "segment", *figures])
    for case in result.load_cases:
        cells = []
        if case.response:
            profile = case.response.profile
            segments = [result.pole.segments[number - 1] for number in profile.segment]
            columns = [getattr(profile, name).tolist() for name in _COLUMNS]
            columns += [[each.t for each in segments], [each.Fy for each in segments]]
            scales = [units.scale(kind) for kind in kinds.values()]
            cells = [
                [
                    number,
                    *(number_cell(each * scale) for each, scale in zip(row, scales, strict=True)),
                ]
                for number, *row in zip(profile.segment.tolist(), *columns, strict=True)
            ]
        for check in case.checks:
            names = [text_cell(case.name), text_cell(check.provision)]
            if not case.response:
                blank = [""] * (len(kinds) + 1)
                writer.writerow([*names, check.status, number_cell(check.utilization), *blank])
            for status, ratio, row in zip(check.statuses, check.utilizations, cells, strict=True):
                writer.writerow([*names, status, number_cell(ratio), *row])
    # Without the mark, Excel reads a name that is not ASCII in the local code page.
    content = text.getvalue()
    return content.encode("ascii" if content.isascii() else "utf-8-sig", "replace")
