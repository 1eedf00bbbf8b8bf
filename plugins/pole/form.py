"""The pole file as a form."""

from collections.abc import Iterable, Mapping, Sequence

from clausewise.plugin_api import Engine, Input, Listing, Plan
from clausewise.plugins.shared.forms import Blank, Group, blanks_of, heading_blanks, words

from .loads.rules import WIND, WIRE, inputs_of, weather_inputs
from .source import REMOVED

_SIDES = {"0": "round"} | words("4", "6", "8", "12", "16")
# What all the wires on a pole mostly share.
_OF_THE_LINE = ("wind_span", "weight_span", "line_angle", "tension")
_BY_CASE = "or by load case: heavy: 9000 lb, wind: 7200 lb"
_HEIGHT = Blank("height", "Height", unit="ft", is_needed=True)
_WEIGHT = Blank("weight", "Weight", unit="lb", is_needed=True)
_OFFSETS = [Blank("x", "Offset x", "0"), Blank("y", "Offset y", "0")]

_POLE = [
    Blank("sides", "Sides", choices=_SIDES, is_needed=True),
    Blank("Fy", "Yield stress", unit="ksi"),
    Blank("bend_radius", "Bend radius", "4t"),
    Blank("waive", "Loads left unchecked", "such as V, T"),
    Blank("orientation", "The moment acts toward", choices=words("any", "flat"), is_rare=True),
    Blank("loads", "Loads given by hand are", choices=words("factored", "service"), is_rare=True),
    Blank("load_factor", "Factored over service", is_rare=True),
]
_SEGMENT = [
    Blank("length", "Length", unit="ft", is_needed=True),
    Blank("D_top", "Width at the top", unit="in", is_needed=True),
    Blank("D_base", "Width at the base", unit="in", is_needed=True),
    Blank("t", "Wall", unit="in", is_needed=True),
    Blank("lap", "Lap with the next", "0"),
    Blank("Fy", "Yield stress", "the pole's", is_rare=True),
    Blank("bend_radius", "Bend radius", "the pole's", is_rare=True),
]
_LOSS = [
    Blank("from", "From height", unit="ft", is_needed=True),
    Blank("to", "To height", unit="ft", is_needed=True),
    Blank("t", "Wall left all round", unit="in"),
    Blank("flats", "Wall left on some flats", "such as 1: 0.22 in, 2: 0.24 in"),
    Blank("segment", "Only in segment", "counted from the top", is_rare=True),
]
_ARM = [
    _HEIGHT,
    *_OFFSETS,
    _WEIGHT,
    Blank("sides", "Sides", choices=_SIDES, is_needed=True),
    Blank("D", "Width", unit="in", is_needed=True),
]
_SIGN = [
    _HEIGHT,
    *_OFFSETS,
    _WEIGHT,
    Blank("sign_width", "Width of the sign", unit="ft", is_needed=True),
    Blank("sign_height", "Height of the sign", unit="ft", is_needed=True),
    Blank("faces", "Faces along", choices=words("y", "x"), is_rare=True),
]
_ATTACHMENT = [
    _HEIGHT,
    *_OFFSETS,
    _WEIGHT,
    Blank("area", "Area", unit="ft²"),
    Blank("shape", "Surface", choices=words("round", "flat", "lattice")),
    Blank("EPA", "Or effective projected area", unit="ft²"),
]
_BY_HAND = ("by", [""])
_ANY_CASE = [
    Blank("wind_pressure", "Wind pressure", unit="psf", only_with=_BY_HAND),
    Blank("wind_load", "Or wind on each length", unit="plf", only_with=_BY_HAND),
    Blank("self_weight", "Factor on self weight", is_rare=True),
    Blank("wires", "The wires act", choices=words("yes", "no"), is_rare=True),
    Blank("directions", "Wind directions", "such as [+y, -y]", is_rare=True),
]
_POINT = [
    _HEIGHT,
    Blank("P", "Force down, P", unit="kip"),
    Blank("Hy", "Force along y, Hy", unit="kip"),
    Blank("Hx", "Force along x, Hx", unit="kip"),
    Blank("Mx", "Moment Mx, as Hy", unit="kip*ft"),
    Blank("My", "Moment My, as Hx", unit="kip*ft"),
    Blank("T", "Torque, T", unit="kip*ft"),
]
_POINTS = Group("points", "Point loads", _POINT, "list", "point load")
_LOSSES = Group(
    "losses",
    "Measured walls",
    _LOSS,
    "list",
    "loss",
    "Heights are from the ground. Flat 1 faces +y; the rest follow clockwise from above.",
)
_SCENARIOS = (
    "Losses add to the pole's own. Under the name of a thing on the pole, give only what changes."
)
_TAKEN_OUT = Blank("@taken out", "Taken out", "no", {REMOVED: "yes"})


def pole_form(engine: Engine) -> list[Group]:
    documents, plans = _rules(engine)
    of_wires = _blanks(plan for own in plans.values() for plan in own)
    weather = _weather(plans)
    site = [of_wires[key]._replace(is_rare=False) for key in _OF_THE_LINE if key in of_wires]
    site = [each._replace(hint=_BY_CASE) if each.key == "tension" else each for each in site]
    site += [each._replace(is_rare=True, only_with=None) for each in weather]
    wire = [
        each._replace(is_rare=each.is_rare or key in _OF_THE_LINE)
        for key, each in of_wires.items()
        if all(key != other.key for other in weather)
    ]
    by = Blank("by", "Loads by", "by hand", documents)
    heading = heading_blanks("title", "project", "_client", "author", "checker", "revision", "date")
    of_site = Group("site", "Site and line", site, note="What every wire and load case shares.")
    carried = [
        Group("wires", "Wires", [_HEIGHT, *_OFFSETS, *wire], "named", "wire", "They run along x."),
        Group("arms", "Arms", _ARM, "named", "arm", "The offsets are the tip's."),
        Group("signs", "Signs", _SIGN, "named", "sign", "Height and offsets are the centre's."),
        Group("attachments", "Attachments", _ATTACHMENT, "named", "attachment"),
    ]
    case = [by, *weather, *_ANY_CASE]
    changes = [_LOSSES, of_site._replace(noun="change of site", is_rare=True)]
    changes += map(_as_change, carried)
    return [
        Group("", "Pole", _POLE, is_needed=True),
        Group("segments", "Segments", _SEGMENT, "list", "segment", "From the top.", True),
        _LOSSES,
        of_site,
        *carried,
        Group("load_cases", "Load cases", case, "named", "load case", "", True, groups=[_POINTS]),
        Group("scenarios", "Scenarios", [], "named", "scenario", _SCENARIOS, groups=changes),
        Group("", "Title block", [*heading, *heading_blanks("_notes")]),
    ]


def _as_change(group: Group) -> Group:
    """In a scenario, an entry need give only what it changes, or may take the pole's own out."""
    stays = (_TAKEN_OUT.key, [""])
    blanks = [each._replace(is_needed=False, only_with=stays) for each in group.blanks]
    # An empty field keeps the pole's value, whatever its default.
    blanks = [each._replace(hint="") for each in blanks]
    is_rare = group.key != "attachments"
    return group._replace(blanks=[*blanks, _TAKEN_OUT], shorthand=_TAKEN_OUT.key, is_rare=is_rare)


def _rules(engine: Engine) -> tuple[dict[str, str], dict[str, list[Plan]]]:
    """The documents that make loads, with their names; and their provisions."""
    names: dict[str, str] = {}
    plans: dict[str, list[Plan]] = {}
    for each in Listing(engine.library, engine.plan).provisions:
        if f"members/{each.member}" in (WIRE, WIND) and "/" in each.id:
            document = each.id.rpartition("/")[0]
            names[document] = each.document or document
            plans.setdefault(document, []).append(engine.plan(each.id))
    return names, plans


def _blanks(plans: Iterable[Plan]) -> dict[str, Blank]:
    """For the inputs of those that are for wires."""
    wires = [plan for plan in plans if plan.member and plan.member.id == WIRE]
    nodes = [node for plan in wires for node in plan.inputs.values() if node.key in inputs_of(plan)]
    return {each.key: each for each in blanks_of(nodes)}


def _weather(plans: Mapping[str, Sequence[Plan]]) -> list[Blank]:
    """The inputs that describe no one thing on the pole, each for the documents that read it."""
    nodes: list[Input] = []
    readers: dict[str | None, list[str]] = {}
    for document, own in plans.items():
        for plan in own:
            for node in (each for each in plan.inputs.values() if each.key in weather_inputs(plan)):
                nodes.append(node)
                readers.setdefault(node.key, []).append(document)
    return [each._replace(only_with=("by", readers[each.key])) for each in blanks_of(nodes)]
