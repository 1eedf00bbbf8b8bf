"""One consistent set of units, so that formulas need no conversion factors."""

from clausewise.plugin_api import Dimension, Unit, read_unit

_BASES = {"us": ("kip", "in", "ksi"), "si": ("N", "mm", "MPa"), "mks": ("kgf", "cm", "kgf/cm^2")}


class WorkingUnits:
    def __init__(self, system: str) -> None:
        self.force, self.length, self._stress = map(read_unit, _BASES[system])

    def of(self, dimension: Dimension | None) -> Unit:
        """A bare 0 has no dimension."""
        if dimension is None:
            return read_unit("")
        if dimension == self._stress.dimension:
            return self._stress
        scale = self.force.scale**dimension.force * self.length.scale**dimension.length
        text = dimension.spell(self.force.text, self.length.text)
        return Unit(text, float(scale), dimension, self.force.systems)

    def size_of(self, unit: Unit) -> float:
        return float(f"{unit.scale / self.of(unit.dimension).scale:.15g}")
