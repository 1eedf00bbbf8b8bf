"""The units in which a pole's figures are shown. They are computed in kips and inches."""

from typing import NamedTuple

from clausewise.plugin_api import customary_unit, format_number, read_unit

_COMPUTED = {
    "height": "in",
    "length": "in",
    "force": "kip",
    "moment": "kip*in",
    "stress": "ksi",
    "pressure": "ksi",
    "line load": "kip/in",
}
_POWERS_OF_LENGTH = {"area": 2, "inertia": 4}


class Units(NamedTuple):
    system: str

    def name(self, kind: str) -> str:
        """The unit of a "force", an "area" and so on. The kind "" is a plain number."""
        if not kind:
            return ""
        if kind in _POWERS_OF_LENGTH:
            return f"{self.name('length')}^{_POWERS_OF_LENGTH[kind]}"
        if self.system == "computed":
            return _COMPUTED[kind]
        return customary_unit(kind, self.system).text

    def scale(self, kind: str) -> float:
        """What a computed value is multiplied by to be shown."""
        return read_unit(COMPUTED.name(kind)).scale / read_unit(self.name(kind)).scale

    def number(self, value: float | None, kind: str, digits: int = 5) -> str:
        return "-" if value is None else format_number(value * self.scale(kind), digits)

    def text(self, value: float, kind: str, digits: int = 5) -> str:
        return f"{self.number(value, kind, digits)} {self.name(kind)}".rstrip()


COMPUTED = Units("computed")
