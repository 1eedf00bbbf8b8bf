"""The curves of a sweep. Each differs from the others in dashes and marker, not only in colour."""

from itertools import cycle
from typing import Any

import numpy as np
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from clausewise.plugin_api import Sweep, format_number

from ..limits import rules, x_span, y_span
from ..scales import CurveScales
from .labels import add_legend, wrapped

_COLOURS = ("#003f7f", "#d97b00", "#00785a", "#b5509c", "#000000", "#3d9bd1", "#b3261e")
_DASHES = ("-", (0, (5, 2)), (0, (1.2, 1.4)), (0, (7, 2, 1.2, 2)), (0, (2.8, 1.4)))
_MARKERS = "s^Dv<>ph*PXd"
_TEST_MARKERS = "os^vDP<>Xh"
_MARKED_FROM = 4  # curves
_MAX_LABELLED = 6

Keys = list[tuple[Artist, str]]


def draw_curves(figure: Figure, sweep: Sweep, scales: CurveScales) -> None:
    plot = _Plot(figure.subplots(), sweep, scales)
    keys = [*plot.curves(), *plot.tests(), *plot.branches(), *plot.crossings()]
    add_legend(figure, [*keys, *plot.frame()])


class _Plot:
    def __init__(self, axes: Axes, sweep: Sweep, scales: CurveScales) -> None:
        self.axes, self.sweep, self.scales = axes, sweep, scales

    def _x(self, points: Any) -> Any:
        return self.sweep.x_at(points) / self.scales.x.unit.scale

    def _y(self, values: Any) -> Any:
        return np.asarray(values, dtype=float) / self.scales.y.unit.scale

    def curves(self) -> Keys:
        keys: Keys = []
        count = len(self.sweep.curves)
        styles = zip(self.sweep.curves, cycle(_COLOURS), cycle(_DASHES), _MARKERS, strict=False)
        for number, (curve, colour, dashes, marker) in enumerate(styles):
            points, values = curve.outline()
            (line,) = self.axes.plot(self._x(points), self._y(values), c=colour, ls=dashes, lw=1.6)
            if count >= _MARKED_FROM:
                shares = (np.arange(7) + (number + 0.5) / count) / 7
                line.set(marker=marker, ms=5, mfc="white")
                line.set_markevery((shares * len(points)).astype(int).tolist())
            for mark in (each for each in curve.marks if each.is_jump):
                ends = self._y([mark.before, mark.after])
                self.axes.plot(self._x([mark.at] * 2), ends, c=colour, ls=":", lw=0.8)
            blank = " (no value in this range)" * bool(np.isnan(values).all())
            keys.append((line, self.scales.labels[number] + blank))
        return keys

    def tests(self) -> Keys:
        if (tests := self.sweep.tests) is None:
            return []
        groups = list(dict.fromkeys(point.group for point in tests.points))
        if len(groups) > 2 * len(_TEST_MARKERS):
            groups = [""]
        drawn: Keys = []
        for number, group in enumerate(groups):
            chosen = [each for each in tests.points if len(groups) == 1 or each.group == group]
            (dots,) = self.axes.plot(
                np.array([each.x for each in chosen]) / self.scales.x.unit.scale,
                self._y([each.value for each in chosen]),
                ls="",
                marker=_TEST_MARKERS[number % len(_TEST_MARKERS)],
                ms=5.5,
                mec="black",
                mfc="#777777" if number < len(_TEST_MARKERS) else "white",
                zorder=4,
            )
            drawn.append((dots, f"Tests, {tests.by} {group}" if group else "Tests"))
        return drawn

    def branches(self) -> Keys:
        marks = [mark for curve in self.sweep.curves for mark in curve.marks]
        if not marks:
            return []
        x, y = self._x([mark.at for mark in marks]), self._y([mark.after for mark in marks])
        (ticks,) = self.axes.plot(x, y, ls="", marker="|", ms=10, mew=1.1, c="black", zorder=3)
        return [(ticks, "Change of formula")]

    def crossings(self) -> Keys:
        sweep = self.sweep
        met = [(each.at, each.value) for each in sweep.crossings if not each.jump]
        turns = [(each.at, each.value) for curve in sweep.curves for each in curve.extremes]
        keys: Keys = []
        for places, marker, label in ((met, "o", "Crossing"), (turns, "x", "Peak or trough")):
            if not places:
                continue
            xs, ys = self._x([at for at, _ in places]), self._y([value for _, value in places])
            (dots,) = self.axes.plot(xs, ys, ls="", marker=marker, mfc="none", c="black", zorder=5)
            keys.append((dots, label))
            if len(met) + len(turns) <= _MAX_LABELLED and not sweep.tests:
                for x, y in zip(xs, ys, strict=True):
                    text = format_number(x, 4)
                    self.axes.annotate(text, (x, y), (5, 6), textcoords="offset points", size=8.5)
        return keys

    def frame(self) -> Keys:
        axes, sweep, scales = self.axes, self.sweep, self.scales
        for level in rules(sweep):
            axes.axhline(float(self._y(level)), color="#555555", lw=0.8, zorder=1.5)
        *span, is_cut = y_span(sweep)
        low, high = self._y(span)
        pad = 0.06 * (high - low)
        axes.set_ylim(0 if 0 <= low <= 0.4 * high else low - pad, high + pad)
        left, right = (each / scales.x.unit.scale for each in x_span(sweep))
        pad = 0.02 * (right - left) if sweep.tests else 0.0
        axes.set_xlim(left - pad, right + pad)
        axes.set_xlabel(wrapped(scales.x.caption, 90))
        axes.set_ylabel(wrapped(scales.y.caption, 55))
        axes.grid(color="#e6e6e6")
        axes.set_axisbelow(True)
        notes = ["A curve runs off the top."] * bool(is_cut)
        if any(gap.status == "out-of-scope" for curve in sweep.curves for gap in curve.gaps):
            notes.append("A curve stops where it is out of scope.")
        if any(gap.status == "fail" for curve in sweep.curves for gap in curve.gaps):
            notes.append("A curve stops where a limit fails the member.")
        if sweep.tests and sweep.tests.unlike:
            notes.append(f"Tests differ from the case in {', '.join(sweep.tests.unlike)}.")
        return [(Line2D([], [], ls=""), note) for note in notes]
