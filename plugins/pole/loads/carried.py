"""Reading what a pole carries: wires, arms, signs and other attachments."""

import math
from collections.abc import Collection, Mapping
from typing import NamedTuple

from clausewise import InputError
from clausewise.plugin_api import listed, place_of, quoted

from ..fields import Fields
from ..heights import Heights
from ..model import Carried

# The key of each list in the file, and what it holds.
GROUPS = {"wires": "wire", "arms": "arm", "signs": "sign", "attachments": "attachment"}
MAX_IN_A_GROUP = 100

# The keys that the pole itself reads. Any other is an input of a provision.
_OWN_KEYS = {
    "wire": ("height", "x", "y"),
    "arm": ("height", "x", "y", "weight"),
    "sign": ("height", "x", "y", "weight", "faces"),
    "attachment": ("height", "x", "y", "weight"),
}
# The inputs that describe each kind of thing to a wind provision, and those that it must have.
_DESCRIPTIONS = {
    "arm": ("D", "sides", "corner_radius"),
    "sign": ("sign_width", "sign_height"),
    "attachment": ("area", "shape", "EPA"),
}
_REQUIRED = {
    "wire": ("height",),
    "arm": ("height", "weight", "D", "sides"),
    "sign": ("height", "weight", "sign_width", "sign_height"),
    "attachment": ("height", "weight"),
}
# A thing may stand this share of the pole's height above its tip, on a mount that is rigid.
_OVERHANG = 0.25


class CarriedEntry(NamedTuple):
    """A thing on the pole, and its lines in the file."""

    thing: Carried
    fields: Fields


def read_carried(
    file: Fields, heights: Heights, wire_inputs: Collection[str], weather_inputs: Collection[str]
) -> list[CarriedEntry]:
    entries = []
    for group, kind in GROUPS.items():
        inputs = wire_inputs if kind == "wire" else (*_DESCRIPTIONS[kind], *weather_inputs)
        for name, node in file.named(group, MAX_IN_A_GROUP).items():
            row = Fields(node, f"{kind} {quoted(name)}", (*_OWN_KEYS[kind], *inputs), file.typed)
            entries.append(CarriedEntry(_thing(kind, name, row, heights), row))
    return entries


def _thing(kind: str, name: str, row: Fields, heights: Heights) -> Carried:
    row.require(*_REQUIRED[kind])
    if kind == "attachment" and "area" not in row and "EPA" not in row:
        raise InputError(f"{row.what} needs its area and shape, or its EPA.", row.place)
    x, y = row.quantity("x", "in"), row.quantity("y", "in")
    if kind == "arm" and not math.hypot(x, y):
        raise InputError(f"{row.what} needs x or y: where its tip is.", row.place)
    faces = row.node.get("faces", "y")
    if faces not in ("x", "y"):
        raise row.error("faces", "must be x or y.")
    size = (row.length("sign_width"), row.length("sign_height")) if kind == "sign" else (0.0, 0.0)
    height = heights.read(row, "height", _OVERHANG * heights.tip)
    if height == 0:
        raise row.error("height", "must be above the ground, from which heights are measured.")
    return Carried(kind, name, height, x, y, row.not_negative("weight", "kip"), str(faces), size)


def values_under(load_case: str, row: Fields, keys: Collection[str]) -> dict[str, str]:
    """The row's values of these keys. One that differs by load case is a mapping by their names."""
    values = {}
    for key, value in row.node.items():
        if key not in keys:
            continue
        if isinstance(value, Mapping):
            if load_case not in value:
                continue
            value = value[load_case]
        if not isinstance(value, str):
            raise row.error(key, "needs a single value, or one under the name of each load case.")
        values[key] = value
    return values


def require_known_cases(row: Fields, names: Collection[str]) -> None:
    for key, value in row.node.items():
        for name in value if isinstance(value, Mapping) else ():
            if name not in names:
                raise InputError(
                    f"{key} of {row.what}: {quoted(name)} is not a load case that a rule makes. "
                    f"Those are {listed(map(quoted, names))}.",
                    place_of(name),
                )
