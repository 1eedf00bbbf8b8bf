"""The drawings that a member kind declares under `sketch`, with one case's numbers in them."""

import math
from collections.abc import Iterator
from typing import Any, NamedTuple

from clausewise.errors import ProvisionError, did_you_mean, quoted
from clausewise.expr.closures import NO_VALUE, Values, compile_expression
from clausewise.expr.parser import parse
from clausewise.expr.tree import Expr, Given, Name, names_in, rewrite
from clausewise.expr.types import NUMBER, Type, infer, number_in
from clausewise.link.plan import Input
from clausewise.load.document import is_yes
from clausewise.load.yamltree import Mapping, Text
from clausewise.result.result import Result
from clausewise.units.dimension import LENGTH

Point = tuple[float, float]

_MAX_SIDES = 72
_CORNER_STEPS = 8


class Shape(NamedTuple):
    points: tuple[Point, ...]
    hole: bool


class ShownSize(NamedTuple):
    """An input or step, shown between two points, or at one."""

    name: str
    value: float
    points: tuple[Point, ...]


class Sketch(NamedTuple):
    """One view, in SI, with y up. The axes cross at `axes`."""

    title: str
    to_scale: bool
    shapes: tuple[Shape, ...]
    axes: Point | None
    measures: tuple[ShownSize, ...]


class _Unknown(Exception):
    """The case gives no value for a formula."""


def sketches_of(result: Result) -> list[Sketch]:
    """The views that apply. One that needs a value which the case lacks is left out."""
    member, reader, found = result.plan.member, _Reader(result), []
    for view in member.data.get("sketch", ()) if member else ():
        try:
            if reader.applies(view):
                found.append(reader.sketch(view))
        except _Unknown:
            continue
    return found


class _Reader:
    def __init__(self, result: Result) -> None:
        self.plan = result.plan
        self.values = Values(result.trace.values)
        self.values.given = getattr(result.trace.values, "given", frozenset())

    def sketch(self, view: Mapping) -> Sketch:
        shapes = tuple(self.shape(each) for each in view["shapes"] if self.applies(each))
        if not shapes:
            raise _Unknown
        return Sketch(
            title=str(view.get("title", "")),
            to_scale=is_yes(view.get("to_scale", "yes")),
            shapes=shapes,
            axes=self.point(view["axes"]) if "axes" in view else None,
            measures=tuple(
                self.measure(each) for each in view.get("dimensions", ()) if self.applies(each)
            ),
        )

    def applies(self, entry: Mapping) -> bool:
        return "when" not in entry or bool(self.value(entry["when"], Type("truth")))

    def shape(self, entry: Mapping) -> Shape:
        if sum(key in entry for key in ("rectangle", "polygon", "outline")) != 1:
            raise ProvisionError("a shape has one of rectangle, polygon or outline.", entry.place)
        if box := entry.get("rectangle"):
            radius = self.length(box["radius"]) if "radius" in box else 0.0
            points = _rectangle(self.length(box["width"]), self.length(box["height"]), radius)
        elif polygon := entry.get("polygon"):
            points = _polygon(self.value(polygon["sides"], NUMBER), self.length(polygon["width"]))
        else:
            points = map(self.point, entry["outline"])
        x, y = self.point(entry["at"]) if "at" in entry else (0.0, 0.0)
        return Shape(tuple((x + u, y + v) for u, v in points), is_yes(entry.get("hole", "no")))

    def measure(self, entry: Mapping) -> ShownSize:
        shown = self.formula(entry["show"])
        if not isinstance(shown, Name):
            raise ProvisionError("'show' is the name of an input or a step.", entry["show"].place)
        points = (entry["from"], entry["to"]) if "to" in entry else (entry["from"],)
        return ShownSize(shown.name, self.length(entry["show"]), tuple(map(self.point, points)))

    def point(self, pair: list[Text]) -> Point:
        return self.length(pair[0]), self.length(pair[1])

    def length(self, text: Text) -> float:
        return float(self.value(text, number_in(LENGTH)))

    def value(self, text: Text, wanted: Type) -> Any:
        formula = self.formula(text)
        try:
            found = infer(formula, self.plan.type_of)
        except ProvisionError as error:
            raise ProvisionError(error.reason, text.place) from None
        if not wanted.accepts(found):
            cause = f"{quoted(text)} is {found.describe()}, not {wanted.describe()}."
            raise ProvisionError(cause, text.place)
        return self.evaluate(formula)

    def formula(self, text: Text) -> Expr:
        """With each name meaning the member kind's own, even where a provision hides it."""
        nodes = self.plan.nodes

        def resolved(node: Expr) -> Expr:
            if not isinstance(node, Name | Given):
                return node
            for name in (f"member.{node.name}", node.name):
                if name in nodes:
                    return type(node)(name)
            hint = did_you_mean(node.name, nodes)
            raise ProvisionError(f"the sketch reads {quoted(node.name)}, which is unknown.{hint}")

        try:
            return rewrite(parse(str(text)), resolved)
        except ProvisionError as error:
            raise ProvisionError(error.reason, text.place) from None

    def evaluate(self, formula: Expr) -> Any:
        # A default that the provision never read has no value yet.
        for name in names_in(formula):
            node = self.plan.nodes.get(name)
            if name not in self.values and isinstance(node, Input) and node.formula:
                self.values[name] = self.evaluate(node.formula)
        try:
            value = compile_expression(formula)(self.values)
        except NO_VALUE:
            raise _Unknown from None
        if isinstance(value, float) and not math.isfinite(value):
            raise _Unknown
        return value


def _rectangle(width: float, height: float, radius: float) -> Iterator[Point]:
    radius = max(min(radius, width / 2, height / 2), 0.0)
    for quarter, (right, up) in enumerate(((1, 1), (-1, 1), (-1, -1), (1, -1))):
        x, y = right * (width / 2 - radius), up * (height / 2 - radius)
        for step in range(_CORNER_STEPS + 1 if radius else 1):
            angle = (quarter + step / _CORNER_STEPS) * math.pi / 2
            yield x + radius * math.cos(angle), y + radius * math.sin(angle)


def _polygon(sides: float, width: float) -> Iterator[Point]:
    """With a flat on top, and `width` across the flats."""
    count = round(sides) if 3 <= sides <= _MAX_SIDES else _MAX_SIDES
    radius = width / 2 / math.cos(math.pi / count)
    for corner in range(count):
        angle = (2 * corner + 1) * math.pi / count
        yield radius * math.sin(angle), radius * math.cos(angle)
