"""Reading a pole file's load cases: those given by hand, and those made by a rule."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from clausewise.plugin_api import Engine, Plan, listed, quoted

from ..fields import Fields
from ..heights import Heights
from ..model import Carried, PointLoad, PoleLoadCase
from ..source import PoleSource
from .by_rule import RuleCase, Shaft
from .carried import GROUPS, CarriedEntry, read_carried, require_known_cases
from .reach import check_reach
from .rules import Rules, inputs_of, weather_inputs

MAX_LOAD_CASES = 500
MAX_POINTS = 500

_BY_HAND = ("self_weight", "wind_pressure", "wind_load", "points", "by")
_BY_RULE = ("by", "self_weight", "points", "wires", "directions")
_FORCES = {"P": "kip", "Hx": "kip", "Hy": "kip", "Mx": "kip*in", "My": "kip*in", "T": "kip*in"}


class Loading(NamedTuple):
    """`plans` are all the provisions and sets that made loads."""

    cases: tuple[PoleLoadCase, ...]
    carried: tuple[Carried, ...]
    plans: tuple[Plan, ...]
    cautions: tuple[str, ...]


def read_loads(
    engine: Engine, file: Fields, shaft: Shaft, heights: Heights, source: PoleSource
) -> Loading:
    nodes = file.named("load_cases", MAX_LOAD_CASES)
    if not nodes:
        raise file.error("load_cases", "needs a name for each case, as in 'heavy:', and no dash.")
    # Which keys an entry may have is known only once its provisions are.
    rules = {
        name: source.finder.rules_of(Fields(node, f"load case {quoted(name)}", node, file.typed))
        for name, node in nodes.items()
        if isinstance(node, Mapping) and "by" in node
    }
    site, carried = _site_and_carried(file, rules, heights)
    cases: list[PoleLoadCase] = []
    for name, node in nodes.items():
        keys = (*_BY_RULE, *sorted(rules[name].shared_inputs)) if name in rules else _BY_HAND
        entry = Fields(node, f"load case {quoted(name)}", keys, file.typed)
        points = _points(entry, heights)
        if name in rules:
            require_known_cases(entry, [name])
            made = RuleCase(engine, shaft, rules[name], name, entry, site, carried)
            cases += made.load_cases(points)
        else:
            cases.append(_by_hand(name, entry, points))
        if len(cases) > MAX_LOAD_CASES:
            raise file.error("load_cases", f"makes more cases than the limit of {MAX_LOAD_CASES}.")
    for name, count in Counter(case.name for case in cases).items():
        if count > 1:
            raise file.error("load_cases", f"makes two cases named {quoted(name)}.")
    plans = [plan for each in rules.values() for plan in each.plans]
    cautions = [
        *check_reach(source.site_changes(), nodes, cases, carried),
        *_cautions([name for name in nodes if name not in rules], cases, carried),
    ]
    things = tuple(each.thing for each in carried)
    return Loading(tuple(cases), things, tuple(dict.fromkeys(plans)), tuple(cautions))


def _site_and_carried(
    file: Fields, rules: Mapping[str, Rules], heights: Heights
) -> tuple[Fields | None, list[CarriedEntry]]:
    if not rules:
        for key in ("site", *GROUPS):
            if file.node.get(key):
                raise file.error(key, "needs a load case that a rule makes, as by: nesc-2017.")
        return None, []
    if str(file.node.get("loads", "")).lower() == "service":
        raise file.error("loads", "cannot be service: the loads that a rule makes are factored.")
    of_wires = {key for each in rules.values() if each.wire for key in inputs_of(each.wire)}
    of_weather = {key for each in rules.values() for key in weather_inputs(each.wind)}
    if file.node.get("wires") and not of_wires:
        raise file.error("wires", "no load case has a rule for wires, such as by: nesc-2017.")
    carried = read_carried(file, heights, sorted(of_wires), sorted(of_weather))
    site = None
    if "site" in file:
        site = Fields(file.node["site"], "the site", sorted(of_wires | of_weather), file.typed)
    for row in filter(None, (site, *(each.fields for each in carried))):
        require_known_cases(row, rules)
    return site, carried


def _by_hand(name: str, entry: Fields, points: tuple[PointLoad, ...]) -> PoleLoadCase:
    if "wind_pressure" in entry and "wind_load" in entry:
        raise entry.error("wind_load", "give this or wind_pressure, not both.")
    return PoleLoadCase(
        name,
        self_weight=entry.not_negative("self_weight", default=1.0),
        wind_pressure=entry.quantity("wind_pressure", "ksi"),
        wind_load=entry.quantity("wind_load", "kip/in"),
        points=points,
    )


def _points(entry: Fields, heights: Heights) -> tuple[PointLoad, ...]:
    points = []
    for number, node in enumerate(
        entry.items("points", MAX_POINTS) if "points" in entry else (), 1
    ):
        point = Fields(node, f"point {number} in {entry.what}", ("height", *_FORCES), entry.typed)
        point.require("height")
        height = heights.read(point, "height")
        forces = {key: point.quantity(key, unit) for key, unit in _FORCES.items()}
        points.append(PointLoad(height, **forces))
    return tuple(points)


def _cautions(
    by_hand: Sequence[str], cases: Sequence[PoleLoadCase], carried: Sequence[CarriedEntry]
) -> Iterator[str]:
    if by_hand and carried:
        yield (
            f"A load case that is given by hand has only its own loads, and none from the wires, "
            f"arms, signs or attachments: {listed(by_hand)}."
        )
    for wire in (each.thing for each in carried if each.thing.kind == "wire"):
        loads = [(c.entry, x.source) for c in cases for x in c.rule_loads if x.thing is wire]
        tensions = {
            entry: source.value("tension", "kip")
            for entry, source in loads
            if source.has("tension")
            and source.has("line_angle")
            and source.value("line_angle", "deg")
        }
        if not loads:
            yield f"Wire {wire.name} acts in no load case."
        elif len(tensions) > 1 and len(set(tensions.values())) == 1:
            yield (
                f"Wire {wire.name} has the same tension in every load case. Tension changes with "
                "the weather: give it for each case."
            )
