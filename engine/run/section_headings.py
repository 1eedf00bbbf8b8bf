"""A catalog's headings as the names of a plan's inputs.

Inputs have x as the major axis. European tables have y, so their Iy must never be taken for ours.
"""

import re
from collections.abc import Collection, Mapping
from functools import lru_cache

from clausewise.errors import InputError, listed
from clausewise.link.plan import Plan
from clausewise.run.binding import inputs_by_key

# Each European heading, in small letters and without marks, and the input that it stands for.
_EUROPEAN = {
    **dict.fromkeys(("iy", "iyy"), "Ix"),
    **dict.fromkeys(("iz", "izz"), "Iy"),
    **dict.fromkeys(("wy", "wely", "welyy"), "Sx"),
    **dict.fromkeys(("wz", "welz", "welzz"), "Sy"),
    **dict.fromkeys(("wply", "wplyy"), "Zx"),
    **dict.fromkeys(("wplz", "wplzz"), "Zy"),
    "it": "J",
    "iw": "Cw",
    "h": "d",
    "b": "bf",
    "r": "fillet",
}
_ABOUT_Z = re.compile(r"(i|w|wel|wpl|s|z)zz?")
_ONLY_EUROPEAN = re.compile(r"w(el|pl)[yz]*|w[yz]|it|iw")
# Beside European headings, these may be a first moment, or either modulus about either axis.
_UNCLEAR = re.compile(r"[sz][xy]")


def by_input_names(values: Mapping[str, str], plan: Plan) -> dict[str, str]:
    """Raises InputError where the headings leave the axes in doubt."""
    names = _input_names(tuple(values), plan)
    return {name: values[heading] for heading, name in names.items()}


@lru_cache(maxsize=256)
def _input_names(headings: tuple[str, ...], plan: Plan) -> dict[str, str]:
    known = [key for key, nodes in inputs_by_key(plan).items() if not nodes[0].load]
    names = {}
    for heading in headings:
        alike = [each for each in known if each.casefold() == heading.casefold()]
        names[heading] = alike[0] if len(alike) == 1 and alike[0] not in headings else heading
    if not _is_european(headings, known):
        return names
    if unclear := [each for each in headings if _UNCLEAR.fullmatch(_plain(each))]:
        raise InputError(
            f"beside European headings, {listed(unclear)} could be about either axis. "
            "Head the moduli Wel,y, Wel,z, Wpl,y and Wpl,z, or leave them out."
        )
    for heading in headings:
        target = _EUROPEAN.get(_plain(heading))
        is_radius = heading in ("iy", "iz") and heading.title() in headings
        # Beside h, a European table's d is the depth between the fillets.
        if is_radius or (heading == "d" and "h" in map(_plain, headings)):
            del names[heading]
        elif target in known and (heading not in known or heading == "Iy"):
            names[heading] = target
    targets = list(names.values())
    if twice := [heading for heading, name in names.items() if targets.count(name) > 1]:
        raise InputError(f"the columns {listed(twice)} give the same thing. Keep one.")
    return names


def _is_european(headings: Collection[str], known: Collection[str]) -> bool:
    """A provision whose own inputs have European names takes the headings as they are."""
    if "d" not in known or ("Iy" in known and "Ix" not in known):
        return False
    plain = {_plain(each) for each in headings}
    foreign = {_plain(each) for each in headings if each not in known}
    about_z = any(map(_ABOUT_Z.fullmatch, foreign))
    if plain & {"ix", "ixx"}:
        if about_z and "Iy" in known:
            raise InputError(
                "the headings name the axes x, y and z, so the major axis is in doubt. "
                "Head the moments of inertia Ix and Iy, or Iy and Iz, the major one first."
            )
        return False
    if "Iz" in known:
        if "Ix" in known and "iy" in plain:
            raise InputError(
                "Iy stands without Ix, as in a European table, whose axes are not those here. "
                "Head its Iy, Iz and Iv as Ix, Iy and Iz."
            )
        return False
    has_height = "h" in foreign and ("d" not in plain or ("bf" in known and "bf" not in plain))
    return has_height or about_z or any(map(_ONLY_EUROPEAN.fullmatch, foreign))


def _plain(heading: str) -> str:
    return re.sub(r"[\s_,.-]", "", heading).casefold()
