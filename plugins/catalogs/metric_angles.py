"""Metric angles, single and double, whose designation gives their dimensions in millimetres."""

from collections.abc import Mapping

from clausewise import InputError
from clausewise.plugin_api import Section, quoted
from clausewise.plugins.catalogs.angle_outline import angle_properties, as_quantities
from clausewise.plugins.catalogs.designation import BY_NAME, Designation, spelt
from clausewise.plugins.catalogs.listings import with_units

_SHARP = f"{BY_NAME}, with sharp corners"


def metric_angle(name: str, found: Designation) -> Section | None:
    if not found.is_metric:
        return None
    sizes = found.sizes
    if len(sizes) == 2:
        sizes = (sizes[0], *sizes)  # L90x7 is short for L90x90x7
    if found.prefix == "L" and len(sizes) == 3 and not found.suffix:
        return _single(name, sizes, found.radii)
    if found.prefix == "2L" and len(sizes) in (3, 4) and not found.radii:
        return _double(name, sizes, found.suffix)
    return None


def _legs(name: str, sizes: tuple[float, ...]) -> tuple[float, float]:
    if sizes[0] < sizes[1]:
        raise InputError(f"{quoted(name)} has its short leg first. Write the long one first.")
    return sizes[0], sizes[1]


def _single(name: str, sizes: tuple[float, ...], radii: tuple[float, ...]) -> Section:
    b, d = _legs(name, sizes)
    t = sizes[2]
    label = "L" + spelt(sizes) + "".join(f"r{radius:g}" for radius in radii)
    section = Section(label, "single-angle", _SHARP, with_units({"b": b, "d": d, "t": t}, "mm"))
    if b != d:
        return section
    root = radii[0] if radii else 0.0
    toe = radii[1] if len(radii) > 1 else 0.0

    def rework(changed: Mapping[str, float]) -> dict[str, str]:
        outline = {"b": b / 1000, "t": t / 1000, "fillet": root / 1000, **changed}
        properties = angle_properties(outline["b"], outline["t"], outline["fillet"], toe / 1000)
        return as_quantities(properties, "cm")

    properties = rework({})
    return Section(
        name=label,
        shape="angle",
        catalog=BY_NAME if radii else _SHARP,
        values=with_units({"b": b, "t": t, "fillet": root}, "mm") | properties,
        derived=frozenset(properties),
        rework=rework,
        also=(section,),
    )


def _double(name: str, sizes: tuple[float, ...], suffix: str) -> Section | None:
    long, short = _legs(name, sizes)
    if long != short and not suffix:
        raise InputError(
            f"{quoted(name)} does not say which legs are back to back. "
            "Add LLBB for the long ones, or SLBB for the short."
        )
    if suffix not in ("", "LLBB", "SLBB"):
        return None
    d, b = (short, long) if suffix == "SLBB" else (long, short)
    outline = {"d": d, "b": b, "t": sizes[2], "gap": sizes[3] if len(sizes) == 4 else 0}
    return Section(f"2L{spelt(sizes)}{suffix}", "double-angle", _SHARP, with_units(outline, "mm"))
