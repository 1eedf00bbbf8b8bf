"""A member kind's sketch as SVG."""

import math
from html import escape

from clausewise.plugin_api import Sketch, format_quantity, sketches_of
from clausewise.report.blocks import Figure
from clausewise.report.maths import Atom, Math, Row, Scripts, linear, width_of
from clausewise.report.notation import Notation
from clausewise.report.text import printable
from clausewise.report.wording import quantity_text

Point = tuple[float, float]

# In points: the box that the shapes fill, and the room around them.
_SIZE = 104.0
_STRETCHED_WIDTH = 30.0
_OFFSET = 15.0
_FONT = 9.0
_FAMILY = "Libertinus Serif, Times New Roman, Liberation Serif, serif"
_INK = "#1c2430"


def sketches(notation: Notation) -> list[Figure]:
    """The member's dimensioned views; none if its kind declares none."""
    return [_figure(notation, sketch) for sketch in sketches_of(notation.result)]


class _Canvas:
    def __init__(self, sketch: Sketch) -> None:
        xs, ys = zip(*(point for shape in sketch.shapes for point in shape.points), strict=True)
        width, height = (max(xs) - min(xs)) or 1, (max(ys) - min(ys)) or 1
        uniform = _SIZE / max(width, height)
        stretched = _STRETCHED_WIDTH / width, _SIZE / height
        self.scale = (uniform, uniform) if sketch.to_scale else stretched
        self.outline = [self.place(point) for point in zip(xs, ys, strict=True)]
        self.extent = list(self.outline)
        self.parts: list[str] = []

    def place(self, point: Point) -> Point:
        return point[0] * self.scale[0], -point[1] * self.scale[1]

    def path(self, points: list[Point], style: str) -> None:
        self.extent += points
        tag = "polygon" if "fill" in style else "polyline"
        corners = " ".join(f"{x:.2f},{y:.2f}" for x, y in points)
        self.parts.append(f'<{tag} points="{corners}" {style}/>')

    def line(self, *points: Point, style: str = "") -> None:
        self.path(list(points), f'stroke-width="0.5" {style}')

    def arrow(self, tip: Point, direction: Point) -> None:
        back = _moved(tip, direction, -5)
        across = -direction[1], direction[0]
        corners = [tip, _moved(back, across, 1.4), _moved(back, across, -1.4)]
        self.path(corners, f'fill="{_INK}" stroke="none"')

    def label(
        self, at: Point, symbol: Math, text: str, along: Point = (1, 0), anchor: str = "middle"
    ) -> None:
        width = _FONT * (width_of(symbol) + 0.48 * len(text))
        start = _moved(at, along, -width / 2 if anchor == "middle" else 0)
        for end in (start, _moved(start, along, width)):
            self.extent += [_moved(end, (-along[1], along[0]), side) for side in (-6, 6)]
        angle = math.degrees(math.atan2(along[1], along[0]))
        angle = (angle + 90.01) % 180 - 90.01
        self.parts.append(
            f'<text transform="translate({at[0]:.2f} {at[1]:.2f}) rotate({angle:.1f})" '
            f'y="3" text-anchor="{anchor}" fill="{_INK}" stroke="none">'
            f"{_spans(symbol)}{escape(printable(text))}</text>"
        )

    def dimension(self, start: Point, end: Point, symbol: Math, text: str) -> None:
        length = math.dist(start, end) or 1
        along = (end[0] - start[0]) / length, (end[1] - start[1]) / length
        out = along[1], -along[0]
        clear = max((x - start[0]) * out[0] + (y - start[1]) * out[1] for x, y in self.outline)
        offset = max(clear, 0) + _OFFSET
        first, second = _moved(start, out, offset), _moved(end, out, offset)
        for point in (start, end):
            self.line(_moved(point, out, 2), _moved(point, out, offset + 3))
        self.line(first, second)
        self.arrow(first, (-along[0], -along[1]))
        self.arrow(second, along)
        self.label(_moved(_moved(first, along, length / 2), out, 8), symbol, text, along)

    def leader(self, point: Point, symbol: Math, text: str) -> None:
        slope = math.sqrt(0.5), -math.sqrt(0.5)
        knee = _moved(point, slope, 13)
        near = [x for x, y in self.outline if abs(y - knee[1]) < 7]
        end = max([knee[0], *near]) + 4, knee[1]
        self.line(point, knee, end)
        self.arrow(point, (-slope[0], -slope[1]))
        self.label((end[0] + 2, end[1]), symbol, text, anchor="start")

    def axes(self, origin: Point) -> None:
        xs, ys = zip(*self.outline, strict=True)
        ends = {
            "x": ((min(xs) - 5, origin[1]), (max(xs) + 16, origin[1]), (1, 0)),
            "y": ((origin[0], max(ys) + 5), (origin[0], min(ys) - 16), (0, -1)),
        }
        for name, (start, end, direction) in ends.items():
            self.line(start, end, style='stroke-dasharray="8 2 1.5 2"')
            self.arrow(end, direction)
            self.label(_moved(end, direction, 7), Atom(name, "variable"), "")

    def svg(self) -> tuple[str, float]:
        xs, ys = zip(*self.extent, strict=True)
        width, height = max(xs) - min(xs) + 4, max(ys) - min(ys) + 4
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" '
            f'viewBox="{min(xs) - 2:.2f} {min(ys) - 2:.2f} {width:.2f} {height:.2f}" '
            f'font-family="{_FAMILY}" font-size="{_FONT}" '
            f'fill="none" stroke="{_INK}">{"".join(self.parts)}</svg>'
        ), round(width, 2)


def _moved(point: Point, direction: Point, distance: float) -> Point:
    return point[0] + direction[0] * distance, point[1] + direction[1] * distance


def _spans(symbol: Math) -> str:
    match symbol:
        case Atom(text, role):
            style = ' font-style="italic"' if role == "variable" else ""
            return f"<tspan{style}>{escape(printable(text))}</tspan>"
        case Scripts(base, below, None) if below:
            small = f'baseline-shift="-2" font-size="{0.75 * _FONT}"'
            return f"{_spans(base)}<tspan {small}>{_spans(below)}</tspan>"
        case Row(items):
            return "".join(map(_spans, items))
    return escape(printable(linear(symbol)))


def _figure(notation: Notation, sketch: Sketch) -> Figure:
    canvas, said = _Canvas(sketch), []
    for shape in sketch.shapes:
        fill = "#ffffff" if shape.hole else "#c5cdd8"
        canvas.path(list(map(canvas.place, shape.points)), f'fill="{fill}" stroke-width="0.7"')
    if sketch.axes:
        canvas.axes(canvas.place(sketch.axes))
    for name, value, points in sketch.measures:
        text = " = " + quantity_text(format_quantity(value, notation.view.unit(name)))
        symbol, (start, *rest) = notation.symbol(name), map(canvas.place, points)
        if rest:
            canvas.dimension(start, rest[0], symbol, text)
        else:
            canvas.leader(start, symbol, text)
        said.append(name + text)
    caption = (sketch.title or "Sketch") + ("" if sketch.to_scale else ", not to scale")
    return Figure(*canvas.svg(), caption, ", ".join(said))
