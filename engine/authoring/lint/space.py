"""The cases that a provision can be given: an axis for each input, with the ranges to search."""

import math
from collections.abc import Callable, Iterable, Sequence
from random import Random
from typing import NamedTuple

from clausewise.errors import InputError
from clausewise.expr.tree import Expr, Given, Literal, Value, names_in, walk
from clausewise.link.origins import typical_range
from clausewise.link.plan import BASIS, LOAD_SCALE, Input, Plan
from clausewise.link.values import read_value
from clausewise.load.case import BASES, Case
from clausewise.run.binding import inputs_by_key
from clausewise.units.table import NO_UNIT, Unit

# A case in the making. A number is in its axis's unit, so that it reads back from text exactly.
Point = dict[str, Value]

BEYOND_EXAMPLES = 10.0
# Sizes to try, in an input's own unit: where nothing says what is usual, and at the very most.
UNKNOWN_SIZES, EXTREME_SIZES = (1e-2, 1e4), (1e-6, 1e9)
_LOAD_FACTOR = "1.5"


class NumberRange(NamedTuple):
    """The numbers from `low` to `high`, less those nearer to zero than `least`, but for zero."""

    low: float
    high: float
    least: float

    def landmarks(self) -> list[float]:
        near_zero = (-self.least, 0.0, self.least)
        return [self.low, self.high, *(each for each in near_zero if self.low < each < self.high)]

    def draw(self, random: Random) -> float:
        """A round number: mostly even in its logarithm, and now and then a landmark."""
        chance = random.random()
        if chance < 0.15:
            return random.choice(self.landmarks())
        value = random.uniform(self.low, self.high)
        if chance > 0.35:
            nearest = max(self.low, -self.high, self.least)
            farthest = self.high if value > 0 else -self.low
            value = math.copysign(nearest * (abs(farthest) / nearest) ** random.random(), value)
        short = rounded(value, 3)
        return short if self.low <= short <= self.high else min(max(value, self.low), self.high)


class SearchedInput(NamedTuple):
    """An input with `options`, or else a number with a `usual` and a `widest` span.

    Faults count only within `limits`, which a `typical` range sets.
    """

    key: str
    names: tuple[str, ...]
    unit: Unit
    load: bool
    optional: bool
    options: tuple[Value, ...] = ()
    usual: NumberRange = NumberRange(0.0, 1.0, 1.0)
    widest: NumberRange = NumberRange(0.0, 1.0, 1.0)
    limits: tuple[float, float] = (-math.inf, math.inf)

    def text(self, value: Value) -> str:
        if isinstance(value, float):
            return f"{repr(value + 0.0).removesuffix('.0')} {self.unit.text}".strip()
        return value if isinstance(value, str) else "yes" if value else "no"


def rounded(value: float, digits: int) -> float:
    return float(f"{value:.{digits}g}")


class Space:
    """`seeds` are the examples, with any input that one lacks drawn at random."""

    def __init__(self, plan: Plan, examples: Iterable[Case], random: Random) -> None:
        self.random = random
        asked = {node.name for f in _formulas(plan) for node in walk(f) if isinstance(node, Given)}
        inputs = {
            key: nodes
            for key, nodes in inputs_by_key(plan).items()
            if any(_is_open(plan, node, asked) for node in nodes)
        }
        typical = {name: typical_range(plan, node) for name, node in plan.inputs.items()}
        given = [_read(case, inputs) for case in examples]
        self.axes = {
            key: _axis(nodes, [p[key] for p in given if key in p], typical[nodes[-1].name], asked)
            for key, nodes in inputs.items()
        }
        self._add_load_axes(plan)
        self.seeds = [self._completed(point) for point in given]

    def _add_load_axes(self, plan: Plan) -> None:
        read = names_in(*_formulas(plan))
        if plan.basis == "none" and BASIS not in read:
            return
        crosses = plan.basis in BASES and LOAD_SCALE in read
        bases = sorted(BASES, key=lambda basis: basis != plan.basis)
        options = bases[:1] if plan.basis in BASES and not crosses else bases
        self.axes["loads"] = SearchedInput(
            "loads", (BASIS, LOAD_SCALE), NO_UNIT, False, False, tuple(options)
        )
        if crosses:
            self.axes["load_factor"] = SearchedInput(
                "load_factor", (), NO_UNIT, False, False, (_LOAD_FACTOR,)
            )

    def _completed(self, point: Point) -> Point:
        needed = [axis for axis in self.axes.values() if not axis.optional]
        return self.redrawn(point, [axis for axis in needed if axis.key not in point])

    def redrawn(self, point: Point, axes: Iterable[SearchedInput], wide: bool = False) -> Point:
        point, random = dict(point), self.random
        for axis in axes:
            if axis.optional and random.random() < (0.3 if axis.load else 0.5):
                point.pop(axis.key, None)
            elif axis.options:
                point[axis.key] = random.choice(axis.options)
            else:
                point[axis.key] = (axis.widest if wide else axis.usual).draw(random)
        return point

    def varied(self, point: Point, axes: Sequence[SearchedInput], wide: bool = False) -> Point:
        """The point, with a few of these axes drawn again."""
        count = min(self.random.randint(1, 3), len(axes))
        return self.redrawn(point, self.random.sample(axes, count), wide)

    def is_typical(self, point: Point) -> bool:
        numbers = ((self.axes[key].limits, v) for key, v in point.items() if isinstance(v, float))
        return all(low <= value <= high for (low, high), value in numbers)

    def simplified(self, point: Point, will_do: Callable[[Point], bool]) -> Point:
        """With as few inputs and digits, and as near to the first example, as will do."""
        for key, value in list(point.items()):
            axis = self.axes[key]
            plainer = [*(seed[key] for seed in self.seeds[:1] if key in seed), *axis.options[:1]]
            if key == "loads":
                plainer.reverse()
            if isinstance(value, float) and not axis.options:
                short = [rounded(value, digits) for digits in range(2, 13)]
                if 0 < abs(value) < axis.usual.least:
                    short.insert(0, math.copysign(axis.usual.least, value))
                plainer += [each for each in short if axis.widest.low <= each <= axis.widest.high]
            trials = [{k: v for k, v in point.items() if k != key}] if axis.optional else []
            trials += [point | {key: each} for each in dict.fromkeys(plainer)]
            point = next((each for each in trials if each == point or will_do(each)), point)
        return point

    def case(self, point: Point) -> dict[str, str]:
        case = {key: axis.text(point[key]) for key, axis in self.axes.items() if key in point}
        if "load_factor" in case and case["loads"] == self.axes["loads"].options[0]:
            del case["load_factor"]
        return case


def _formulas(plan: Plan) -> list[Expr]:
    entries = [*(plan.nodes[n] for n in plan.order), *plan.limits.values(), *plan.checks.values()]
    return [formula for entry in entries for formula in entry.formulas() if formula]


def _is_open(plan: Plan, node: Input, asked: set[str]) -> bool:
    return node.supplied != "pinned" and (node.name in plan.order or node.name in asked)


def _read(case: Case, inputs: dict[str, list[Input]]) -> Point:
    point: Point = {}
    for key, text in case.texts.items():
        try:
            if key in inputs:
                node = inputs[key][-1]
                point[key] = _in_unit(read_value(node, text).value, node.unit)
        except InputError:
            continue  # an example may show that a value is refused
    return point


def _in_unit(value: Value, unit: Unit) -> Value:
    return rounded(value / unit.scale, 14) if isinstance(value, float) else value


def _axis(
    nodes: list[Input], seen: list[Value], typical: tuple[float, float] | None, asked: set[str]
) -> SearchedInput:
    node = nodes[-1]
    optional = node.formula is not None or node.name in asked
    axis = SearchedInput(
        node.key or node.name, tuple(each.name for each in nodes), node.unit, node.load, optional
    )
    if node.type.kind == "truth":
        return axis._replace(options=(False, True))
    if node.choices:
        return axis._replace(options=tuple(_in_unit(each, node.unit) for each in node.choices))
    numbers = [each for each in seen if isinstance(each, float)]
    if isinstance(default := node.formula, Literal) and isinstance(default.value, float):
        numbers.append(default.value * default.unit.scale / node.unit.scale)
    sizes = [abs(each) for each in numbers if each]
    small, large = UNKNOWN_SIZES
    if sizes:
        small, large = min(sizes) / BEYOND_EXAMPLES, max(sizes) * BEYOND_EXAMPLES
    small, large = rounded(small, 2), rounded(large, 2)
    floor, ceiling, floor_is_open = _bounds(nodes)
    if ceiling < math.inf:
        large = max(abs(ceiling), large if ceiling <= 0 else 0.0)
        small = min(small, large / 1000)
    large = max(large, BEYOND_EXAMPLES * abs(floor) if floor > max(-math.inf, 0) else 0.0)
    signed = node.load or ceiling <= 0 or min(numbers, default=0) < 0
    low = floor if floor > -math.inf else -large if signed else small
    usual = NumberRange(low, min(large, ceiling), small)
    if typical:
        low, high = (rounded(end / node.unit.scale, 14) for end in typical)
        usual = NumberRange(low, high, min(small, low if low > 0 else max(high, -low) / 1000))
        axis = axis._replace(limits=(min([low, *numbers]), max([high, *numbers])))
    least, most = min(EXTREME_SIZES[0], small), max(EXTREME_SIZES[1], large)
    usual, widest = (
        _within(span, floor, ceiling, floor_is_open)
        for span in (usual, NumberRange(-most, most, least))
    )
    return axis._replace(usual=usual, widest=widest)


def _bounds(nodes: list[Input]) -> tuple[float, float, bool]:
    """The floor and the ceiling in the input's unit, and whether the floor itself is refused."""
    scale = nodes[-1].unit.scale
    bounds = [(rounded(b.value / scale, 14), b.relation) for node in nodes for b in node.bounds]
    floors = [(value, relation == ">") for value, relation in bounds if relation != "<="]
    floor, is_open = max(floors, default=(-math.inf, False))
    return floor, min((v for v, relation in bounds if relation == "<="), default=math.inf), is_open


def _within(span: NumberRange, floor: float, ceiling: float, floor_is_open: bool) -> NumberRange:
    if floor_is_open:
        floor = rounded(floor + abs(floor) * 1e-6, 8) if floor else span.least
    low = min(max(span.low, floor), ceiling)
    return NumberRange(low, max(min(span.high, ceiling), low), span.least)
