"""A sweep: its plot, and what was found along each curve."""

from collections.abc import Iterator, Sequence
from operator import itemgetter
from typing import Any

import numpy as np

from clausewise.plugin_api import (
    Display,
    Plan,
    RatioMap,
    ReportRequest,
    Sweep,
    format_quantity,
    listed,
)
from clausewise.plugins.shared.scales import CurveScales, MapScales
from clausewise.report.blocks import Block, Bullets, Figure, Heading, Report, Span, Text
from clausewise.report.document import make_report, picture
from clausewise.report.summary import fields, listing
from clausewise.report.wording import title_of

from ..limits import rules, x_span, y_span
from .chart import OVERLAP, TextChart
from .ratio_map import map_chart, map_findings

_SYMBOLS = "123456789ABC"
_MAX_LISTED = 20


def sweep_report(found: Sweep | RatioMap, request: ReportRequest) -> Report:
    def figure() -> Figure:
        from ..plot.picture import report_figure

        return report_figure(found, request.units)

    if isinstance(found, Sweep):
        curves = _Curves(found, CurveScales(found, request.units))
        labels, plot = curves.scales.labels, picture(request, figure, curves.chart)
        findings = curves.findings()
    else:
        scales = MapScales(found, request.units)
        labels, plot = scales.labels, picture(request, figure, lambda: map_chart(found, scales))
        findings = map_findings(found, scales)
    key = fields((f"({symbol})", label) for symbol, label in zip(_SYMBOLS, labels, strict=False))
    heading, system = found.case.title_block, Display(request.units, found.typed_units).system
    return make_report(request, "Sweep", [*key, *plot, *findings], heading=heading, system=system)


class _Curves:
    def __init__(self, sweep: Sweep, scales: CurveScales) -> None:
        self.sweep, self.scales = sweep, scales

    def findings(self) -> list[Block]:
        sweep = self.sweep
        blocks: list[Block] = []
        if len(sweep.curves) > 1 or sweep.levels:
            crossings = _few(list(map(self._crossing, sweep.crossings)))
            blocks += listing("Crossings", crossings or ["None in this range."])
        if sweep.tests:
            blocks += listing("Tests", _few(list(self._tests(sweep.tests))))
        blocks += listing("Notes", sweep.notes)
        said: set[tuple[int, str]] = set()
        for symbol, curve, label in zip(_SYMBOLS, sweep.curves, self.scales.labels, strict=False):
            events = _few([text for _, text in sorted(self._events(curve), key=itemgetter(0))])
            notes = [note for note in curve.notes if (curve.series.number, note) not in said]
            said.update((curve.series.number, note) for note in notes)
            blocks.append(Heading(f"({symbol}) {label}"))
            blocks.append(Bullets(events or ["One formula holds throughout."]))
            blocks += listing("Notes", notes)
        return blocks

    def chart(self) -> list[str]:
        sweep, scales = self.sweep, self.scales
        across, up = scales.x.unit.scale, scales.y.unit.scale
        (left, right), (low, high, is_cut) = x_span(sweep), y_span(sweep)
        chart = TextChart((left / across, right / across), (low / up, high / up))
        for level in rules(sweep):
            chart.rule(level / up)
        for symbol, curve in zip(_SYMBOLS, sweep.curves, strict=False):
            points, values = curve.outline()
            chart.line(sweep.x_at(points) / across, values / up, symbol)
        key = [f"{OVERLAP}  more than one"] if len(sweep.curves) > 1 else []
        if sweep.tests:
            xs, ys = np.array([(each.x, each.value) for each in sweep.tests.points]).T
            chart.points(xs / across, ys / up, "o", "o")
            key.append("o  tests")
        top = scales.y.caption + (" (cut off at the top)" if is_cut else "")
        return [*chart.lines(top, scales.x.caption), *key]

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

    def _change(self, plan: Plan, mark: Any) -> Text:
        place, ways = self._place(mark.at), (mark.way_before, mark.way_after)
        jump = f"jumps from {self._value(mark.before)} to {self._value(mark.after)}"
        typed = f"{mark.name} changes from {ways[0]} to {ways[1]}."
        in_words = f"{_subject(plan, mark.name)}: {_ways_in_words(*ways)}."
        if mark.is_jump:
            typed, in_words = f"{jump}, as {typed}", f"{jump}. {in_words}"
        return [f"{place}: ", Span(in_words, "text", on_screen=typed)]

    def _events(self, curve: Any) -> Iterator[tuple[float, Text]]:
        for mark in curve.marks:
            yield mark.at, self._change(curve.plan, mark)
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


def _subject(plan: Plan, name: str) -> str:
    """A step's title, with that of the `use` that it stands in."""
    entry = plan.nodes.get(name) or plan.checks.get(name)
    if entry is None:
        return "Governing check"
    use = plan.uses.get(entry.about.scope)
    return f"{title_of(entry)} ({use.about.title or use.title})" if use else title_of(entry)


def _ways_in_words(before: Any, after: Any) -> str:
    first, second = (
        f"{way.title} [{way.citation}]" if way.title and way.citation else way.title or way.citation
        for way in (before, after)
    )
    if first and second and first != second:
        return f"{first} gives way to {second}"
    return f"another formula applies [{second}]" if second else "another formula applies"


def _few(lines: Sequence[Text]) -> Sequence[Text]:
    more = len(lines) - _MAX_LISTED
    return lines if more <= 1 else [*lines[:_MAX_LISTED], f"{more} more, which the JSON lists."]
