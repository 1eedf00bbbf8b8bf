"""Curves as SVG that the page styles. matplotlib is too slow to follow the typing."""

import math
from collections.abc import Iterator, Sequence
from html import escape
from typing import NamedTuple

from clausewise.plugin_api import format_number
from clausewise.report.text import printable

_HEIGHT = 340
_LEFT, _RIGHT, _TOP, _BOTTOM = 66, 18, 26, 46
# A utilization runs away near a buckling load, and would flatten the part that matters.
_MOST_LIMITS = 2.5
_READING_WIDTH, _LEADING = 150, 17


class PlotLine(NamedTuple):
    """A NaN breaks the line. `readings` go with the chart's places."""

    number: int
    label: str
    points: Sequence[tuple[float, float]]
    present: float
    readings: Sequence[str]


class Chart(NamedTuple):
    """`places` are where the pointer can read the curves, each with its caption."""

    x_title: str
    y_title: str
    places: Sequence[tuple[float, str]]
    lines: Sequence[PlotLine]
    present: float | None
    limit: float | None


class _Axis(NamedTuple):
    low: float
    high: float
    start: float
    end: float

    def __call__(self, value: float) -> float:
        share = (value - self.low) / (self.high - self.low)
        return round(self.start + max(-50, min(share, 50)) * (self.end - self.start), 1)

    def holds(self, value: float) -> bool:
        return self.low <= value <= self.high

    def ticks(self, spacing: float) -> list[float]:
        rough = (self.high - self.low) * spacing / abs(self.end - self.start)
        power = 10.0 ** math.floor(math.log10(rough))
        step = next(power * each for each in (1, 2, 2.5, 5, 10) if power * each >= rough)
        first, last = math.ceil(self.low / step - 1e-9), math.floor(self.high / step + 1e-9)
        return [step * count for count in range(first, last + 1)]


def _upright(chart: Chart) -> _Axis:
    values = [y for line in chart.lines for _, y in line.points if math.isfinite(y)]
    low, high = min([0.0, *values]), max([0.0, *values])
    if chart.limit:
        marked = [1.25 * line.present for line in chart.lines if math.isfinite(line.present)]
        least = 1.25 * min(values, default=0)
        high = max(min(high, max([_MOST_LIMITS * chart.limit, least, *marked])), chart.limit)
    return _Axis(low, high + ((high - low) / 16 or 1), _HEIGHT - _BOTTOM, _TOP)


def _text(x: float, y: float, text: str, style: str) -> str:
    return f'<text x="{x}" y="{y}" class="{style}">{escape(printable(text))}</text>'


def _rule(x1: float, y1: float, x2: float, y2: float, style: str) -> str:
    return f'<path d="M{x1} {y1}L{x2} {y2}" class="{style}"/>'


def draw(chart: Chart, width: int) -> str:
    x = _Axis(chart.places[0][0], chart.places[-1][0], _LEFT, width - _RIGHT)
    y = _upright(chart)
    box = f"{x.start} {y.end} {x.end - x.start} {y.start - y.end}"
    frame = 'x="{}" y="{}" width="{}" height="{}"'.format(*box.split())
    curves = "".join(_path(line, x, y) for line in chart.lines)
    parts = [
        *_grid(chart, x, y),
        f'<svg {frame} viewBox="{box}">{curves}</svg>',
        *_present(chart, x, y),
        *_readings(chart, x, y),
    ]
    label = escape(printable(f"{chart.y_title} over {chart.x_title}"))
    return (
        f'<svg class="chart" viewBox="0 0 {width} {_HEIGHT}" role="img" aria-label="{label}">'
        f"{''.join(parts)}</svg>"
    )


def _grid(chart: Chart, x: _Axis, y: _Axis) -> Iterator[str]:
    if chart.limit:
        size = f'width="{x.end - x.start}" height="{y(chart.limit) - y.end:.1f}"'
        yield f'<rect x="{x.start}" y="{y.end}" {size} class="beyond"/>'
    for tick in y.ticks(40):
        yield _rule(x.start, y(tick), x.end, y(tick), "grid")
        yield _text(x.start - 8, y(tick) + 4, format_number(tick, 8), "end")
    for tick in x.ticks(70):
        yield _rule(x(tick), y.start, x(tick), y.start + 5, "axis")
        yield _text(x(tick), y.start + 19, format_number(tick, 8), "middle")
    yield _rule(x.start, y.start, x.end, y.start, "axis")
    if chart.limit:
        yield _rule(x.start, y(chart.limit), x.end, y(chart.limit), "limit")
    yield _text((x.start + x.end) / 2, _HEIGHT - 6, chart.x_title, "middle title")
    title = _text(-(y.start + y.end) / 2, 13, chart.y_title, "middle title")
    yield f'<g transform="rotate(-90)">{title}</g>'


def _path(line: PlotLine, x: _Axis, y: _Axis) -> str:
    moves, pen = [], "M"
    for across, up in line.points:
        if math.isfinite(up):
            moves.append(f"{pen}{x(across)} {y(up)}")
        pen = "L" if math.isfinite(up) else "M"
    return f'<path d="{"".join(moves)}" class="line series-{line.number}"/>'


def _present(chart: Chart, x: _Axis, y: _Axis) -> Iterator[str]:
    if chart.present is None or not x.holds(chart.present):
        return
    at = x(chart.present)
    yield _rule(at, y.start, at, y.end - 4, "present")
    yield _text(min(at, x.end - 14), y.end - 10, "this case", "middle title")
    for line in chart.lines:
        if y.holds(line.present):
            yield f'<circle cx="{at}" cy="{y(line.present)}" r="5" class="series-{line.number}"/>'


def _readings(chart: Chart, x: _Axis, y: _Axis) -> Iterator[str]:
    """A strip for each place, whose values show while the pointer is on it."""
    width = (x.end - x.start) / (len(chart.places) - 1)
    for index, (place, caption) in enumerate(chart.places):
        at = x(place)
        left = at + 10 if at + 10 + _READING_WIDTH < x.end else at - 10 - _READING_WIDTH
        rows = [caption, *(f"({line.number})  {line.readings[index]}" for line in chart.lines)]
        texts = (_text(left + 9, y.end + 6 + _LEADING * n, r, "") for n, r in enumerate(rows, 1))
        yield (
            f'<g class="reading"><rect x="{at - width / 2:.1f}" y="{y.end}" width="{width:.1f}" '
            f'height="{y.start - y.end}"/><g>{_rule(at, y.start, at, y.end, "axis")}'
            f'<rect x="{left}" y="{y.end + 5}" width="{_READING_WIDTH}" rx="5" '
            f'height="{_LEADING * len(rows) + 10}"/>{"".join(texts)}</g></g>'
        )
