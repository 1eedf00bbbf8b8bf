"""Each β as a row of a CSV file."""

from clausewise.plugin_api import ReportOptions
from clausewise.plugins.shared.cells import number_cell, text_cell

from ..data import csv_table
from .drawing import drawing_of
from .result import Reliability, failure_probability


def write_csv(found: Reliability, options: ReportOptions) -> bytes:
    drawing = drawing_of(found, options.units)
    names = [each.name for each in found.assessor.truth.variables]
    header = ["provision", *([drawing.scale.heading] if drawing else [])]
    header += ["beta", "pf", "sampled beta", "standard error"]
    header += [*(f"importance of {name}" for name in names), "reason"]
    rows = []
    for curve in found.all_curves:
        for number, point in enumerate(curve.points):
            numbers = [drawing.x[number]] if drawing else []
            numbers += [point.beta, failure_probability(point.beta)]
            numbers += point.sampled[:2] if point.sampled else [None, None]
            numbers += map((point.importance or {}).get, names)
            label, reason = text_cell(curve.plan.label), text_cell(point.reason or "")
            rows.append([label, *map(number_cell, numbers), reason])
    return csv_table(header, rows)
