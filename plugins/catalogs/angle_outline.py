"""The properties of an equal-leg angle, by integration round its outline."""

import math
from collections.abc import Callable, Iterator, Mapping
from itertools import pairwise

from clausewise import InputError
from clausewise.plugin_api import format_number, read_unit
from clausewise.plugins.catalogs.listings import power_of_length

_ARC_CHORDS = 120  # leaves an error of about 1e-6 in the area
# Three Gauss points integrate the fourth-degree terms along an edge exactly.
_GAUSS = ((0.5 - math.sqrt(0.15), 5 / 18), (0.5, 8 / 18), (0.5 + math.sqrt(0.15), 5 / 18))

Point = tuple[float, float]


def as_quantities(properties: Mapping[str, float], unit: str) -> dict[str, str]:
    """Properties in SI as text, in powers of a unit of length."""
    units = {name: read_unit(f"{unit}^{power_of_length(name)}") for name in properties}
    return {
        name: f"{format_number(value / units[name].scale, 7)} {units[name].text}"
        for name, value in properties.items()
    }


def angle_properties(b: float, t: float, root: float = 0, toe: float = 0) -> dict[str, float]:
    """From the leg, the thickness and the two radii, all in SI.

    y runs along the axis of symmetry toward the heel. The shear centre, J and Cw are those of two
    thin plates that meet at their mid-lines.
    """
    if t + root + toe > b or t >= b:
        raise InputError("the thickness and the radii take up more than the whole leg.")
    if t < b / 1000:
        raise InputError("the thickness is under a thousandth of the leg.")
    outline = [
        ((u - v) / math.sqrt(2), -(u + v) / math.sqrt(2)) for u, v in _outline(b, t, root, toe)
    ]
    area = _integral(outline, lambda x, y: x)
    heel = -_integral(outline, lambda x, y: x * y) / area
    outline = [(x, y + heel) for x, y in outline]
    weak = _integral(outline, lambda x, y: x * y**2)
    strong = _integral(outline, lambda x, y: x**3 / 3)
    midline = b - t / 2
    return {
        "A": area,
        "r_min": math.sqrt(weak / area),
        "r_max": math.sqrt(strong / area),
        "y0": heel - t / math.sqrt(2),
        "J": 2 * midline * t**3 / 3,
        "Cw": (midline * t) ** 3 / 18,
        "beta_x": _integral(outline, lambda x, y: y * x**3 / 3 + x * y**3) / weak,
        "y_heel": heel,
        "y_toe": -min(y for _, y in outline),
    }


def _outline(b: float, t: float, root: float, toe: float) -> list[Point]:
    """Anticlockwise from the heel, with the legs along the axes."""
    # A toe radius larger than a thinned leg is cut off by the leg's outer face.
    start = math.asin(max(toe - t, 0) / toe) if toe else 0
    tip = list(_arc((b - toe, t - toe), toe, start, math.pi / 2))
    leg = [(tip[0][0], 0.0), *tip]
    fillet = _arc((t + root, t + root), root, 1.5 * math.pi, math.pi)
    return [(0.0, 0.0), *leg, *fillet, *((v, u) for u, v in reversed(leg)), (0.0, 0.0)]


def _arc(centre: Point, radius: float, start: float, end: float) -> Iterator[Point]:
    if not radius:
        yield centre
        return
    for chord in range(_ARC_CHORDS + 1):
        angle = start + (end - start) * chord / _ARC_CHORDS
        yield centre[0] + radius * math.cos(angle), centre[1] + radius * math.sin(angle)


def _integral(outline: list[Point], antiderivative: Callable[[float, float], float]) -> float:
    """The area integral of a function, from its antiderivative in x (Green's theorem).

    Pointing y at the heel mirrors the outline, which then runs clockwise.
    """
    return -sum(
        weight * antiderivative(x0 + at * (x1 - x0), y0 + at * (y1 - y0)) * (y1 - y0)
        for (x0, y0), (x1, y1) in pairwise(outline)
        for at, weight in _GAUSS
    )
