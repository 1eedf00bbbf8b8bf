"""A map over two inputs, in characters."""

import numpy as np

from clausewise.plugin_api import RatioMap, format_number, format_quantity
from clausewise.plugins.shared.page import Page

from ..limits import span
from ..scales import MapScales
from .chart import COLUMNS, ROWS, Chart

_RATIO_EDGES = (0.8, 0.95, 0.995, 1.005, 1.05, 1.25)
_RATIO_SYMBOLS = "<~-=+#@"
_VALUE_SYMBOLS = "12345"


def add_map(page: Page, found: RatioMap, system: str | None) -> None:
    scales = MapScales(found, system)
    for number, label in enumerate(scales.labels, 1):
        page.text(label, lead=f"({number}) ")
    page.blank()
    _add_chart(page, found, scales)
    page.bullets("Over the map", [*_findings(found, scales), *found.notes])
    for number, label in enumerate(scales.labels):
        blanks = [
            f"Blank at {count:,} points ({status}). {'At one: ' * bool(reason)}{reason}"
            for status, count, reason in found.blanks(number)
        ]
        page.bullets(f"({number + 1}) {label}", [*blanks, *found.notes_of(number)])


def _add_chart(page: Page, found: RatioMap, scales: MapScales) -> None:
    field = found.field / scales.field.unit.scale
    symbols = _RATIO_SYMBOLS if found.is_ratio else _VALUE_SYMBOLS
    edges = _RATIO_EDGES if found.is_ratio else np.linspace(*span(field), len(symbols) + 1)[1:-1]
    rows = np.rint(np.linspace(len(scales.y) - 1, 0, ROWS)).astype(int)
    columns = np.rint(np.linspace(0, len(scales.x) - 1, COLUMNS)).astype(int)
    chart = Chart(span(scales.x), span(scales.y))
    chart.cells = [
        [" " if np.isnan(each) else symbols[np.searchsorted(edges, each)] for each in row]
        for row in field[np.ix_(rows, columns)]
    ]
    page.text(scales.up.caption)
    page.lines += chart.lines()
    page.text(scales.across.caption, 11)
    page.blank()
    key = "  ".join(f"[{s}]  {format_number(e, 4)}" for s, e in zip(symbols, edges, strict=False))
    page.text(f"{scales.field.heading}, from low to high:", 2)
    page.text(f"{key}  [{symbols[-1]}]", 4)


def _findings(found: RatioMap, scales: MapScales) -> list[str]:
    lines = [
        f"The {name} is {format_quantity(value, scales.field.unit)}, at "
        f"{scales.across.text(across * found.across.measure.unit.scale)} and "
        f"{scales.up.text(up * found.up.measure.unit.scale)}."
        for name, (value, across, up) in found.extremes().items()
    ]
    if differing := int(found.verdicts_differ.sum()):
        lines.append(
            f"One passes and the other fails at {differing:,} of {found.field.size:,} points."
        )
    return lines or ["No point has a value."]
