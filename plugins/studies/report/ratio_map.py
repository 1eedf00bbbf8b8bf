"""A map over two inputs: what was found on it, and a stand-in for its plot."""

import numpy as np

from clausewise.plugin_api import RatioMap, format_number, format_quantity
from clausewise.plugins.shared.scales import MapScales
from clausewise.report.blocks import Block
from clausewise.report.summary import listing

from ..limits import span
from .chart import COLUMNS, ROWS, TextChart

_RATIO_EDGES = (0.8, 0.95, 0.995, 1.005, 1.05, 1.25)
_RATIO_SYMBOLS = "<~-=+#@"
_VALUE_SYMBOLS = "12345"


def map_findings(found: RatioMap, scales: MapScales) -> list[Block]:
    blocks = listing("Over the map", [*_findings(found, scales), *found.notes])
    for number, label in enumerate(scales.labels):
        blanks = [
            f"Blank at {count:,} points ({status})." + (f" At one: {reason}" if reason else "")
            for status, count, reason in found.blanks(number)
        ]
        blocks += listing(f"({number + 1}) {label}", [*blanks, *found.notes_of(number)])
    return blocks


def map_chart(found: RatioMap, scales: MapScales) -> list[str]:
    field = found.field / scales.field.unit.scale
    symbols = _RATIO_SYMBOLS if found.is_ratio else _VALUE_SYMBOLS
    edges = _RATIO_EDGES if found.is_ratio else np.linspace(*span(field), len(symbols) + 1)[1:-1]
    rows = np.rint(np.linspace(len(scales.y) - 1, 0, ROWS)).astype(int)
    columns = np.rint(np.linspace(0, len(scales.x) - 1, COLUMNS)).astype(int)
    chart = TextChart(span(scales.x), span(scales.y))
    chart.cells = [
        [" " if np.isnan(each) else symbols[np.searchsorted(edges, each)] for each in row]
        for row in field[np.ix_(rows, columns)]
    ]
    key = "  ".join(f"[{s}]  {format_number(e, 4)}" for s, e in zip(symbols, edges, strict=False))
    return [
        *chart.lines(scales.up.caption, scales.across.caption),
        f"{scales.field.heading}, from low to high:",
        f"  {key}  [{symbols[-1]}]",
    ]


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
