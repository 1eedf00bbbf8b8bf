"""Metric angles and tubes, whose designation gives their dimensions in millimetres."""

from collections.abc import Mapping
from functools import lru_cache

from clausewise import InputError
from clausewise.plugin_api import Catalog, Section, quoted
from clausewise.plugins.catalogs.angle_outline import angle_properties, as_quantities
from clausewise.plugins.catalogs.designation import read_designation

_SOURCE = "its designation, in millimetres"
# No metric section is smaller, and no inch angle is as large.
_SMALLEST = 15
_LARGEST = 2000


@lru_cache(maxsize=4096)
def _find(name: str) -> Section | None:
    found = read_designation(name)
    if not found or found.has_fractions or not _SMALLEST <= found.sizes[0] <= _LARGEST:
        return None
    sizes = found.sizes
    if len(sizes) == 2 and found.prefix in ("L", "SHS"):
        sizes = (sizes[0], *sizes)  # L90x7 is short for L90x90x7
    if len(sizes) != 3:
        return None
    if found.prefix == "L":
        return _angle(name, sizes, found.radii)
    if found.prefix in ("RHS", "SHS") and not found.radii:
        if found.prefix == "SHS" and sizes[0] != sizes[1]:
            raise InputError(f"{quoted(name)} is not square. A rectangular tube is an RHS.")
        values = {key: f"{size:g} mm" for key, size in zip(("d", "b", "t"), sizes, strict=True)}
        return Section(found.prefix + _spelt(sizes), "rect-tube", _SOURCE, values)
    return None


def _spelt(sizes: tuple[float, ...]) -> str:
    return "x".join(f"{size:g}" for size in sizes)


def _angle(name: str, sizes: tuple[float, ...], radii: tuple[float, ...]) -> Section:
    b, other_leg, t = sizes
    if b != other_leg:
        raise InputError(f"{quoted(name)} has unequal legs; only equal-leg angles are covered.")
    root = radii[0] if radii else 0.0
    toe = radii[1] if len(radii) > 1 else 0.0

    def rework(changed: Mapping[str, float]) -> dict[str, str]:
        outline = {"b": b / 1000, "t": t / 1000, "fillet": root / 1000, **changed}
        properties = angle_properties(outline["b"], outline["t"], outline["fillet"], toe / 1000)
        return as_quantities(properties, "cm")

    properties = rework({})
    return Section(
        name="L" + _spelt(sizes) + "".join(f"r{radius:g}" for radius in radii),
        shape="angle",
        catalog=_SOURCE + ("" if radii else ", with sharp corners"),
        values={"b": f"{b:g} mm", "t": f"{t:g} mm", "fillet": f"{root:g} mm"} | properties,
        derived=frozenset(properties),
        rework=rework,
    )


CATALOG = Catalog("metric", _find)
