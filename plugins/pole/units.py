"""The units in which a pole's figures are shown. They are computed in kips and inches."""

from clausewise.plugin_api import format_number, read_unit

_SYSTEMS = ("computed", "us", "si", "mks")
_UNITS = {
    "height": ("in", "ft", "m", "m"),
    "length": ("in", "in", "mm", "cm"),
    "force": ("kip", "kip", "kN", "tf"),
    "moment": ("kip*in", "kip*ft", "kN*m", "tf*m"),
    "stress": ("ksi", "ksi", "MPa", "kgf/cm^2"),
}


class Units:
    def __init__(self, system: str) -> None:
        self.system = system

    def name(self, kind: str) -> str:
        return _UNITS[kind][_SYSTEMS.index(self.system)]

    def scale(self, kind: str) -> float:
        """What a computed value is multiplied by to be shown."""
        return read_unit(_UNITS[kind][0]).scale / read_unit(self.name(kind)).scale

    def number(self, value: float | None, kind: str, digits: int = 5) -> str:
        return "-" if value is None else format_number(value * self.scale(kind), digits)

    def text(self, value: float, kind: str, digits: int = 5) -> str:
        return f"{self.number(value, kind, digits)} {self.name(kind)}"


COMPUTED = Units("computed")
