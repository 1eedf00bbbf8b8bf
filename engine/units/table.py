"""The table of units, and reading a unit as engineers write it."""

import math
import re
import unicodedata
from fractions import Fraction
from functools import lru_cache
from typing import NamedTuple

from clausewise.errors import InputError, did_you_mean, quoted
from clausewise.units.dimension import (
    CELSIUS,
    DEGREES,
    FAHRENHEIT,
    FORCE,
    LENGTH,
    PLAIN,
    SPEED,
    STRESS,
    TIME,
    UNIT_WEIGHT,
    Dimension,
    Power,
)

MAX_LENGTH = 200
MAX_POWER = 12


class Unit(NamedTuple):
    """`scale` is the unit's size in SI. `weight` marks a name of a mass that is read as a force."""

    text: str
    scale: float
    dimension: Dimension
    systems: frozenset[str]
    weight: str = ""


SYSTEMS = ("us", "si", "mks")
_ANY, _US, _SI, _MKS = frozenset(SYSTEMS), frozenset({"us"}), frozenset({"si"}), frozenset({"mks"})
_METRIC = _SI | _MKS
_INCH, _FOOT, _KGF = 0.0254, 0.3048, 9.80665
_LBF = 0.45359237 * _KGF
_DAY = 86400.0

NO_UNIT = Unit("", 1.0, PLAIN, _ANY)

# The first spelling is the one shown.
_ROWS: list[tuple[str, float, Dimension, frozenset[str]]] = [
    ("in inch inches", _INCH, LENGTH, _US),
    ("ft foot feet", _FOOT, LENGTH, _US),
    ("yd", 3 * _FOOT, LENGTH, _US),
    ("mm", 1e-3, LENGTH, _METRIC),
    ("cm", 1e-2, LENGTH, _METRIC),
    ("dm", 1e-1, LENGTH, _METRIC),
    ("m metre metres meter meters", 1.0, LENGTH, _METRIC),
    ("km", 1e3, LENGTH, _METRIC),
    ("lbf lb lbs", _LBF, FORCE, _US),
    ("kip kips k", 1e3 * _LBF, FORCE, _US),
    ("N", 1.0, FORCE, _SI),
    ("daN", 10.0, FORCE, _SI),
    ("kN", 1e3, FORCE, _SI),
    ("MN", 1e6, FORCE, _SI),
    ("kgf kg", _KGF, FORCE, _MKS),
    ("tf tonf", 1e3 * _KGF, FORCE, _MKS),
    ("psi", _LBF / _INCH**2, STRESS, _US),
    ("ksi", 1e3 * _LBF / _INCH**2, STRESS, _US),
    ("psf", _LBF / _FOOT**2, STRESS, _US),
    ("ksf", 1e3 * _LBF / _FOOT**2, STRESS, _US),
    ("plf", _LBF / _FOOT, FORCE.over(LENGTH), _US),
    ("klf", 1e3 * _LBF / _FOOT, FORCE.over(LENGTH), _US),
    ("pcf", _LBF / _FOOT**3, UNIT_WEIGHT, _US),
    ("Pa", 1.0, STRESS, _SI),
    ("kPa", 1e3, STRESS, _SI),
    ("MPa", 1e6, STRESS, _SI),
    ("GPa", 1e9, STRESS, _SI),
    ("s sec", 1.0, TIME, _ANY),
    ("min minute minutes", 60.0, TIME, _ANY),
    ("h hr hour hours", 3600.0, TIME, _ANY),
    ("day days", _DAY, TIME, _ANY),
    ("year years yr", 365.25 * _DAY, TIME, _ANY),
    ("Hz", 1.0, TIME.power(-1), _ANY),
    ("mph", 5280 * _FOOT / 3600, SPEED, _US),
    # A provision keeps to its own scale, whichever system a reader asks for.
    ("degC", 1.0, CELSIUS, _ANY),
    ("degF", 5 / 9, FAHRENHEIT, _ANY),
    ("delta_degC", 1.0, DEGREES, _METRIC),
    ("delta_degF", 5 / 9, DEGREES, _US),
    ("rad", 1.0, PLAIN, _ANY),
    ("deg degree degrees °", math.pi / 180, PLAIN, _ANY),
    ("% percent", 0.01, PLAIN, _ANY),
]
_UNITS = {
    spelling.casefold(): Unit(
        spellings.split()[0],
        scale,
        dimension,
        systems,
        weight=spelling if spelling in ("lb", "lbs", "kg") else "",
    )
    for spellings, scale, dimension, systems in _ROWS
    for spelling in spellings.split()
}
# Moments written as one word. Only these, as gluing any two names would accept many slips.
_GLUED = {
    force + length: (force, length)
    for force in ("n", "dan", "kn", "mn", "kgf", "kg", "tf", "tonf")
    for length in ("m", "cm", "mm")
} | {
    "".join(pair): pair
    for force in ("kip", "kips", "lbf", "lb", "lbs")
    for length in ("in", "ft")
    for pair in ((force, length), (length, force))
}
_GLUED["kft"] = ("k", "ft")
# Letter case is otherwise ignored, but these are real units a million or more times apart.
_OTHER_PREFIX = re.compile(r"mN.*|mn.*|Mm|mPa|nm")
_TONS = re.compile(r"(t|ton|tons|tonne|tonnes)(m|cm)?")

_DEGREE_SIGN = re.compile(r"(?:°|deg) ?([CF])\b")
_SUPERSCRIPTS = re.compile("[⁻⁰¹²³⁴-⁹]+")
_VULGAR = re.compile("[¼-¾⅐-⅞]")
_PLAIN_MARKS = str.maketrans(
    dict.fromkeys("\u2018\u2019\u2032\u00b4\u02bc", "'")
    | dict.fromkeys("\u201c\u201d\u201e\u2033", '"')
    | dict.fromkeys("\u2010\u2011\u2013\u2212", "-")
    | dict.fromkeys("\u00b7\u22c5\u2219\u2022\u30fb\u00d7", "*")
    | dict.fromkeys("\u2044\u2215", "/")
)
_FACTOR = re.compile(
    r"(?P<name>(?:delta_)?[^\W\d_]+|[°%])"
    r"(?:(?:\s*\^\s*)(?P<power>-?\d+(?:\.\d+)?|\(-?\d+(?:/[1-9]\d*)?\))|(?P<digit>[2-9]))?\.?\s*"
)


def plain_text(text: str) -> str:
    """The ASCII form of what word processors and Japanese keyboards make of a quantity."""
    if not text.isascii():
        text = _SUPERSCRIPTS.sub(lambda found: "^" + found[0], text)
        text = _VULGAR.sub(lambda found: " " + found[0], text)
        text = unicodedata.normalize("NFKC", text.translate(_PLAIN_MARKS)).translate(_PLAIN_MARKS)
    return " ".join(text.replace("''", '"').split())


@lru_cache(maxsize=1024)
def read_unit(text: str) -> Unit:
    """Read `kip-ft`, `kN*m`, `kNm`, `N/mm2` or `kgf/(cm*s)`. Empty text is no unit."""
    if len(text) > MAX_LENGTH:
        raise InputError(f"a unit may have {MAX_LENGTH} characters at most.")
    clean = plain_text(text).replace("**", "^").replace('"', "in").replace("'", "ft")
    clean = _DEGREE_SIGN.sub(r"deg\1", clean).replace("Δdeg", "delta_deg")
    if not clean:
        return NO_UNIT
    above, *belows = re.split(r"/(?!\d+\))", clean)
    factors = [] if above.strip() == "1" and belows else _read_product(above, text)
    for below in (each.strip() for each in belows):
        bracketed = below.startswith("(") and below.endswith(")")
        divisors = _read_product(below[1:-1] if bracketed else below, text)
        if len(divisors) > 1 and not bracketed:
            raise InputError(f"the unit {quoted(text)} is ambiguous: bracket all that divides.")
        factors += [(unit, -power) for unit, power in divisors]
    if len(factors) > 1 or factors[0][1] != 1:
        factors = [(_per_degree(unit), power) for unit, power in factors]
    return _multiply(factors, text)


def _per_degree(unit: Unit) -> Unit:
    """Within a product such as `1/degF`, a degree can only be a difference."""
    return _UNITS["delta_" + unit.text.casefold()] if unit.dimension.is_temperature else unit


def _read_product(part: str, whole: str) -> list[tuple[Unit, Power]]:
    factors: list[tuple[Unit, Power]] = []
    rest = part.strip()
    while rest:
        found = _FACTOR.match(rest)
        if not found:
            raise InputError(f"cannot read the unit {quoted(whole)}.")
        power = Fraction((found["power"] or found["digit"] or "1").strip("()"))
        *leading, last = _look_up(found["name"])
        factors += [(unit, 1) for unit in leading]
        factors.append((last, power.numerator if power.denominator == 1 else power))
        rest = re.sub(r"^[*-]\s*(?=\S)", "", rest[found.end() :])
    if not factors:
        raise InputError(f"cannot read the unit {quoted(whole)}.")
    return factors


def _look_up(name: str) -> list[Unit]:
    folded = name.casefold()
    if _TONS.fullmatch(folded):
        raise InputError(
            f"{quoted(name)} could be a metric, short or long ton. Write tf for 1000 kgf, "
            "or use kip or kN."
        )
    if not _OTHER_PREFIX.fullmatch(name):
        if folded in _UNITS:
            return [_UNITS[folded]]
        if folded in _GLUED:
            return [_UNITS[each] for each in _GLUED[folded]]
    shown = {unit.text for unit in _UNITS.values()}
    raise InputError(f"{quoted(name)} is not a known unit.{did_you_mean(name, shown)}")


def _multiply(factors: list[tuple[Unit, Power]], whole: str) -> Unit:
    if sum(abs(float(power)) for _, power in factors) > MAX_POWER:
        raise InputError(f"the powers in {quoted(whole)} add up to more than {MAX_POWER}.")
    scale, dimension, systems = 1.0, PLAIN, _ANY
    above: list[str] = []
    below: list[str] = []
    for unit, power in factors:
        scale *= unit.scale ** float(power)
        dimension = dimension.times(unit.dimension.power(power))
        systems &= unit.systems
        if power:
            (above if power > 0 else below).append(Dimension(max(power, -power)).spell(unit.text))
    text = "/".join(["*".join(above) or "1", *below]) if above or below else ""
    weight = next((unit.weight for unit, _ in factors if unit.weight), "")
    return Unit(text, scale, dimension, systems, weight)


@lru_cache(maxsize=256)
def si_unit(dimension: Dimension) -> Unit:
    if dimension == FAHRENHEIT:
        return Unit("delta_degC above 0 degF", 1.0, dimension, _SI)
    return Unit("Pa" if dimension == STRESS else dimension.spell(), 1.0, dimension, _SI)
