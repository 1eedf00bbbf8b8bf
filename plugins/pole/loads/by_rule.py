"""The load cases that one entry makes by a rule: one for each combination and direction of wind.

The provisions give every force. This only places them on the pole, by statics.
"""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from clausewise import InputError, Result
from clausewise.plugin_api import (
    Engine,
    LoadCase,
    Plan,
    cite,
    expand,
    read_unit,
)

from ..fields import Fields
from ..model import Carried, PointLoad, PoleLoadCase, RuleLoad, Segment, ShaftWind
from ..units import Units
from .carried import CarriedEntry, values_under
from .rules import Rules, evaluate, inputs_of, weather_inputs

# The sense of the wind along x and along y.
_ACROSS_THE_LINE = {"+y": (0, 1), "-y": (0, -1)}
_ON_THE_AXES = _ACROSS_THE_LINE | {"+x": (1, 0), "-x": (-1, 0)}
_ALL_ROUND = _ON_THE_AXES | {
    "+x+y": (1, 1),
    "+x-y": (1, -1),
    "-x+y": (-1, 1),
    "-x-y": (-1, -1),
}
# The wind on the shaft is found at this many heights of each segment, and is linear between.
_SHAFT_HEIGHTS = 81


class Shaft(NamedTuple):
    sides: int
    segments: tuple[Segment, ...]
    units: Units


class _Factors(NamedTuple):
    """`label` is empty where the entry has no combinations."""

    label: str
    weight: float
    wind: float
    clause: str


class RuleCase:
    """`entry` is the load case's lines in the file, and `site` the inputs that all cases share."""

    def __init__(
        self,
        engine: Engine,
        shaft: Shaft,
        rules: Rules,
        name: str,
        entry: Fields,
        site: Fields | None,
        carried: Sequence[CarriedEntry],
    ) -> None:
        self.engine, self.shaft, self.rules = engine, shaft, rules
        self.name, self.entry, self.site = name, entry, site
        self.tip = shaft.segments[0].top
        self.fixtures = [each for each in carried if each.thing.kind != "wire"]
        self.wires = [each for each in carried if each.thing.kind == "wire"]
        if not entry.flag("wires", default=True):
            self.wires = []
        if self.wires and (rules.wire is None or rules.combinations):
            raise entry.error(
                "by", "has no rule for the pole's wires. To leave them out, write wires: no."
            )

    def load_cases(self, points: tuple[PointLoad, ...]) -> Iterator[PoleLoadCase]:
        """`points` are the entry's own, which act as they are given in every case."""
        shaft_wind = self._shaft_wind()
        at_tip = shaft_wind.sources[0]
        winds = [(each.thing, self._wind_on(each)) for each in self.fixtures]
        for factors in self._factors(at_tip):
            for direction, (x, y) in self._directions(at_tip, factors.wind).items():
                loads = [self._wire_load(each, y) for each in self.wires]
                loads += self._fixture_loads(winds, factors.weight, x, y)
                words = (self.name, factors.label, direction and f"wind {direction}")
                yield PoleLoadCase(
                    ", ".join(filter(None, words)),
                    self_weight=factors.weight,
                    wind_pressure=0.0,
                    wind_load=0.0,
                    points=points,
                    entry=self.name,
                    rule_loads=tuple(loads),
                    shaft_wind=replace(shaft_wind, x=x, y=y),
                    weight_clause=factors.clause,
                )

    def _factors(self, wind: Result) -> list[_Factors]:
        entry, rules = self.entry, self.rules
        is_factored = wind.has("vertical_factor")
        if is_factored and rules.combinations:
            raise entry.error("by", f"{wind.provision} has factored its loads, so takes no set.")
        if "self_weight" in entry:
            return [_Factors("", entry.not_negative("self_weight"), 1.0, "")]
        if is_factored:
            about = wind.plan.nodes["vertical_factor"].about
            clause = cite(about.document, about.clause)
            return [_Factors("", wind.value("vertical_factor"), 1.0, clause)]
        if rules.combinations is None or rules.combinations.plan.basis != "factored":
            raise entry.error(
                "by",
                f"{wind.provision} gives no factor on weight. Name a set of factored combinations "
                "too, or give self_weight.",
            )
        cases = [LoadCase("D", "D"), LoadCase("W", "W", "strength", place=entry.place)]
        found = [
            _Factors(each.label, each.factors["D"], each.factors.get("W", 0.0), each.citation)
            for each in expand(rules.combinations, cases).combinations
        ]
        # With no wind, the heaviest is the worst.
        calm = sorted((each for each in found if not each.wind), key=lambda each: each.weight)
        return [*calm[-1:], *(each for each in found if each.wind)]

    def _directions(self, wind: Result, factor: float) -> dict[str, tuple[float, float]]:
        """The share of the provision's wind that acts along x and along y, in each direction."""
        if not factor:
            return {"": (0.0, 0.0)}
        senses = _ALL_ROUND
        if self.wires:
            # A sign that faces along the line takes no wind from across it.
            signs = (each.thing for each in self.fixtures if each.thing.kind == "sign")
            senses = _ON_THE_AXES if any(each.faces == "x" for each in signs) else _ACROSS_THE_LINE
        chosen = self.entry.words("directions", senses) or senses
        diagonal = wind.value("diagonal_share") if wind.has("diagonal_share") else math.sqrt(0.5)
        shares = {}
        for name in chosen:
            x, y = senses[name]
            size = factor * diagonal if x and y else factor
            shares[name] = x * size, y * size
        return shares

    def _shared(self, keys: set[str]) -> dict[str, str]:
        of_site = values_under(self.name, self.site, keys) if self.site else {}
        return of_site | values_under(self.name, self.entry, keys)

    def _run(self, plan: Plan, given: Mapping[str, str], what: Fields | None) -> Result:
        where = f"{what.what if what else 'the pole'} under {self.entry.what}"
        return evaluate(self.engine, plan, given, where, what or self.entry)

    def _height(self, height: float) -> str:
        return self.shaft.units.text(height, "height", 12)

    def _weather(self) -> dict[str, str]:
        return self._shared(weather_inputs(self.rules.wind)) | {"height": self._height(self.tip)}

    def _shaft_wind(self) -> ShaftWind:
        plan, segments, units = self.rules.wind, self.shaft.segments, self.shaft.units
        given = self._weather() | {
            "item": "tube",
            "is_shaft": "yes",
            "sides": str(self.shaft.sides),
        }

        def at(segment: Segment, height: float) -> Result:
            figures = {
                "z": self._height(height),
                "D": units.text(segment.width(height), "length", 12),
            }
            if segment.corner_radius and self.shaft.sides:
                figures["corner_radius"] = units.text(segment.corner_radius, "length", 12)
            return self._run(plan, given | figures, None)

        ends = at(segments[0], self.tip), at(segments[-1], 0.0)
        along = _along_the_shaft(
            self.engine, plan, tuple(given.items()), segments, self.shaft.sides
        )
        if along is None:
            reason = f"{plan.label} gives no wind on a part of the pole under {self.entry.what}."
            raise InputError(reason, self.entry.place)
        return ShaftWind(along, ends)

    def _wind_on(self, fixture: CarriedEntry) -> Result:
        thing, plan = fixture.thing, self.rules.wind
        given = self._weather() | values_under(self.name, fixture.fields, inputs_of(plan))
        item = "tube" if thing.kind == "arm" else thing.kind
        given |= {"item": item, "z": self._height(thing.height)}
        return self._run(plan, given, fixture.fields)

    def _wire_load(self, wire: CarriedEntry, wind: float) -> RuleLoad:
        """The inside of the line's angle is toward +y."""
        thing, plan = wire.thing, self.rules.wire
        assert plan is not None
        keys = inputs_of(plan)
        given = self._shared(keys) | values_under(self.name, wire.fields, keys)
        given["height"] = self._height(thing.height)
        given["wind_toward"] = "inside" if wind > 0 else "outside" if wind < 0 else "along"
        result = self._run(plan, given, wire.fields)
        down, across = result.value("vertical", "kip"), result.value("transverse", "kip")
        return RuleLoad(thing, self._on_the_pole(thing, down, 0.0, across), result)

    def _fixture_loads(
        self, winds: Sequence[tuple[Carried, Result]], weight: float, x: float, y: float
    ) -> list[RuleLoad]:
        loads = []
        for thing, wind in winds:
            along_x, along_y = _full_wind(thing, wind)
            point = self._on_the_pole(thing, weight * thing.weight, x * along_x, y * along_y)
            loads.append(RuleLoad(thing, point, wind))
        return _with_least_torque(loads, x, y)

    def _on_the_pole(self, thing: Carried, P: float, Hx: float, Hy: float) -> PointLoad:
        """Forces at a thing's centre, moved to the pole's axis, and down to the tip if above it."""
        x, y = thing.centre
        height = min(thing.height, self.tip)
        lever = thing.height - height
        return PointLoad(height, P, Hx, Hy, P * y + Hy * lever, P * x + Hx * lever, Hy * x - Hx * y)


def _full_wind(thing: Carried, wind: Result) -> tuple[float, float]:
    """The force on a thing when the wind blows along x, and when it blows along y."""
    if thing.kind == "arm":
        line_load = wind.value("line_load", "kip/in")
        return line_load * abs(thing.y), line_load * abs(thing.x)
    force = wind.value("force", "kip")
    if thing.kind == "sign":
        return (force, 0.0) if thing.faces == "x" else (0.0, force)
    return force, force


def _with_least_torque(loads: list[RuleLoad], x: float, y: float) -> list[RuleLoad]:
    """Signs that are centred, or that balance, still twist the pole by the provision's `torque`.

    What their offsets leave short of it is shared among them, in the sense of the whole torque.
    """
    least = [
        load.source.value("torque", "kip*in") * abs(x if load.thing.faces == "x" else y)
        if load.source.has("torque")
        else 0.0
        for load in loads
    ]
    from_offsets = sum(load.point.T for load, own in zip(loads, least, strict=True) if own)
    if sum(least) <= abs(from_offsets):
        return loads
    from_the_rest = sum(load.point.T for load in loads) - from_offsets
    sense = math.copysign(1, from_offsets + from_the_rest)
    share = (sense * sum(least) - from_offsets) / sum(least)
    return [
        replace(load, point=replace(load.point, T=load.point.T + share * own))
        for load, own in zip(loads, least, strict=True)
    ]


# The poles of a fleet share their shafts and their weather.
@lru_cache(maxsize=128)
def _along_the_shaft(
    engine: Engine,
    plan: Plan,
    given: tuple[tuple[str, str], ...],
    segments: tuple[Segment, ...],
    sides: int,
) -> tuple[tuple[tuple[float, ...], tuple[float, ...]], ...] | None:
    """For each segment, heights and the load for each inch there; None if some have no load."""
    found = []
    for segment in segments:
        heights = np.linspace(segment.bottom, segment.top, _SHAFT_HEIGHTS)
        columns = {"z": heights, "D": np.linspace(segment.D_base, segment.D_top, _SHAFT_HEIGHTS)}
        if segment.corner_radius and sides:
            columns["corner_radius"] = np.full_like(heights, segment.corner_radius)
        cells = {name: (column, "in") for name, column in columns.items()}
        loads = engine.check_columns(plan, cells, dict(given), ["line_load"]).values["line_load"]
        if not np.isfinite(loads).all():
            return None
        loads = loads / read_unit("kip/in").scale
        found.append((tuple(heights.tolist()), tuple(loads.tolist())))
    return tuple(found)
