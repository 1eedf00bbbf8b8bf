"""The curves of a sweep. Each differs from the others in dashes and marker, not only in colour."""

from itertools import cycle
from typing import Any

import numpy as np
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.ticker import LogLocator

from clausewise.plugin_api import Sweep, format_number
from clausewise.plugins.shared.scales import CurveScales

from ..limits import rules, x_span, y_span
from .labels import add_legend, axis_label

COLOURS = ("#003f7f", "#d97b00", "#00785a", "#b5509c", "#000000", "#3d9bd1", "#b3261e")
DASHES = ("-", (0, (5, 2)), (0, (1.2, 1.4)), (0, (7, 2, 1.2, 2)), (0, (2.8, 1.4)))
_MARKERS = "s^Dv<>*PXdph"
_TEST_MARKERS = "os^vDP<>Xh"
_ENDS = {"out-of-scope": ("d", "End of scope"), "fail": ("X", "A limit fails the member")}
_MARKED_FROM = 4  # curves
_MAX_LABELLED = 6
_LOG_FROM = 20  # the ratio of the highest value to the lowest, among many curves
_HALO = {"fc": "white", "ec": "none", "pad": 0.5, "alpha": 0.85}

Keys = list[tuple[Artist, str]]


def draw_curves(figure: Figure, sweep: Sweep, scales: CurveScales) -> None:
    plot = _Plot(figure.subplots(), sweep, scales)
    keys = [*plot.curves(), *plot.tests(), *plot.branches(), *plot.ends(), *plot.crossings()]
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
        styles = zip(self.sweep.curves, cycle(COLOURS), cycle(DASHES), _MARKERS, strict=False)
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
            blank = " (no value in this range)" if np.isnan(values).all() else ""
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

    def ends(self) -> Keys:
        """Where a curve stops, which another that runs on could hide."""
        keys: dict[str, Artist] = {}
        for curve, colour in zip(self.sweep.curves, cycle(COLOURS), strict=False):
            for sides in curve.breaks:
                known = [each for each in sides if not np.isnan(curve.value_at(each))]
                if len(known) == 1:
                    status = curve.trial(sides[sides[0] in known]).status
                    marker, label = _ENDS.get(status, (".", "End of the values"))
                    x, y = self._x(known), self._y([curve.value_at(known[0])])
                    self.axes.plot(x, y, marker=marker, c=colour, mec="black", ms=7, zorder=4)
                    keys[label] = Line2D([], [], ls="", marker=marker, c="#999", mec="black", ms=7)
        return [(handle, label) for label, handle in keys.items()]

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
            if (
                len(met) + len(turns) <= _MAX_LABELLED
                and len(sweep.curves) < _MARKED_FROM
                and not sweep.tests
            ):
                for x, y in dict(zip(xs.round(9), ys, strict=True)).items():
                    text = format_number(x, 4)
                    self.axes.annotate(text, (x, y), (6, 7), textcoords="offset points", bbox=_HALO)
        return keys

    def frame(self) -> Keys:
        axes, sweep, scales = self.axes, self.sweep, self.scales
        for level in rules(sweep):
            axes.axhline(float(self._y(level)), color="#555555", lw=0.8, zorder=1.5)
        *span, is_cut = y_span(sweep)
        low, high = self._y(span)
        pad = 0.06 * (high - low)
        if len(sweep.curves) >= _MARKED_FROM and 0 < _LOG_FROM * low < high:
            axes.set(yscale="log", ylim=(low / 1.15, high * 1.15))
            axes.yaxis.set_major_locator(LogLocator(subs=(1, 2, 5) if high < 1e3 * low else (1,)))
            axes.yaxis.set_major_formatter(lambda value, _: format_number(value))
            axes.minorticks_off()
        else:
            axes.set_ylim(0 if 0 <= low <= 0.4 * high else low - pad, high + pad)
        left, right = (each / scales.x.unit.scale for each in x_span(sweep))
        pad = 0.02 * (right - left) if sweep.tests else 0.0
        axes.set_xlim(left - pad, right + pad)
        axes.set_xlabel(axis_label(scales.x.caption, 90))
        axes.set_ylabel(axis_label(scales.y.caption, 64))
        axes.grid(color="#e6e6e6")
        axes.set_axisbelow(True)
        notes = list(sweep.notes)
        if is_cut:
            notes.append("A curve runs off the top.")
        if sweep.tests and sweep.tests.unlike:
            notes.append(f"Some tests differ from a curve in {', '.join(sweep.tests.unlike)}.")
        return [(Line2D([], [], ls=""), note) for note in notes]
