"""A sweep as text: a small plot, and what was found along it."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from clausewise.plugin_api import RatioMap, ReportOptions, Sweep, format_quantity, listed
from clausewise.plugins.shared.page import Page

from ..limits import rules, x_span, y_span
from ..scales import CurveScales
from .chart import OVERLAP, Chart
from .ratio_map import add_map

_SYMBOLS = "123456789ABC"
_MAX_LISTED = 20


def write_sweep(found: Sweep | RatioMap, options: ReportOptions) -> str:
    page = Page()
    page.text(found.case.title_block.get("title", ""))
    page.blank()
    if isinstance(found, Sweep):
        _CurveText(page, found, CurveScales(found, options.units)).add()
    else:
        add_map(page, found, options.units)
    return str(page)


class _CurveText:
    def __init__(self, page: Page, sweep: Sweep, scales: CurveScales) -> None:
        self.page, self.sweep, self.scales = page, sweep, scales

    def add(self) -> None:
        page, sweep = self.page, self.sweep
        self._add_chart()
        crossings = list(map(self._crossing, sweep.crossings))
        if len(sweep.curves) > 1 or sweep.levels:
            page.bullets("Crossings", _few(crossings) or ["None in this range."])
        if sweep.tests:
            page.bullets("Tests", _few(list(self._tests(sweep.tests))))
        page.bullets("Notes", sweep.notes)
        said: set[tuple[int, str]] = set()
        for symbol, curve, label in zip(_SYMBOLS, sweep.curves, self.scales.labels, strict=False):
            page.heading(f"({symbol}) {label}")
            for line in _few([text for _, text in sorted(self._events(curve))]):
                page.text(line, 2, "- ")
            notes = [(curve.series.number, note) for note in curve.notes]
            page.bullets("Notes", [note for index, note in notes if (index, note) not in said], 2)
            said.update(notes)
            if not page.lines[-1].strip("-"):
                page.text("One formula holds throughout.", 2)

    def _add_chart(self) -> None:
        page, sweep, scales = self.page, self.sweep, self.scales
        across, up = scales.x.unit.scale, scales.y.unit.scale
        (left, right), (low, high, is_cut) = x_span(sweep), y_span(sweep)
        chart = Chart((left / across, right / across), (low / up, high / up))
        for level in rules(sweep):
            chart.rule(level / up)
        for symbol, curve in zip(_SYMBOLS, sweep.curves, strict=False):
            points, values = curve.outline()
            chart.line(sweep.x_at(points) / across, values / up, symbol)
        if sweep.tests:
            xs, ys = np.array([(each.x, each.value) for each in sweep.tests.points]).T
            chart.points(xs / across, ys / up, "o", "o")
        page.text(scales.y.caption + " (cut off at the top)" * is_cut)
        page.lines += chart.lines()
        page.text(scales.x.caption, 11)
        page.blank()
        for symbol, label in zip(_SYMBOLS, scales.labels, strict=False):
            page.text(label, 2, f"{symbol}  ")
        if len(sweep.curves) > 1:
            page.text("more than one", 2, f"{OVERLAP}  ")
        if sweep.tests:
            page.text("tests", 2, "o  ")

    def _place(self, point: float) -> str:
        sweep, scales = self.sweep, self.scales
        varied = scales.varied.text(point * sweep.axis.measure.unit.scale)
        x = sweep.x_at([point])[0]
        return f"{scales.x.text(x)} ({varied})" if sweep.x and not np.isnan(x) else varied

    def _value(self, value: float) -> str:
        return format_quantity(value, self.scales.y.unit)

    def _crossing(self, crossing: Any) -> str:
        verb = "jumps" if crossing.jump else "rises" if crossing.first_rises else "falls"
        side = "above" if crossing.first_rises else "below"
        if crossing.second is None:
            other = self._value(crossing.value)
        else:
            other = f"({_SYMBOLS[crossing.second]})"
            other += (
                "; they are never equal" if crossing.jump else f" at {self._value(crossing.value)}"
            )
        return f"{self._place(crossing.at)}: ({_SYMBOLS[crossing.first]}) {verb} {side} {other}."

    def _events(self, curve: Any) -> Iterator[tuple[float, str]]:
        for mark in curve.marks:
            jump = f"jumps from {self._value(mark.before)} to {self._value(mark.after)}, as "
            change = f"{mark.name} changes from {mark.way_before} to {mark.way_after}"
            yield mark.at, f"{self._place(mark.at)}: {jump * mark.is_jump}{change}."
        for start, stop, status, reason in curve.gaps:
            where = " to ".join(dict.fromkeys(map(self._place, (start, stop))))
            yield start, f"{where}: blank ({status}). {reason}"
        for kind, at, value in curve.extremes:
            yield at, f"{self._place(at)}: a {kind} of {self._value(value)}."

    def _tests(self, tests: Any) -> Iterator[str]:
        yield f"{len(tests.points)} drawn, from the column {tests.measured}."
        if tests.unlike:
            yield f"Some differ from a curve's case in {listed(tests.unlike)}."
        yield from (f"Row {row} is left out. {reason}" for row, reason in tests.left_out)


def _few(lines: list[str]) -> list[str]:
    more = len(lines) - _MAX_LISTED
    return lines if more <= 1 else [*lines[:_MAX_LISTED], f"{more} more, which --json lists."]
