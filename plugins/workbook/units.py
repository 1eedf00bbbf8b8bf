"""One consistent set of units, so that formulas need no conversion factors."""

from clausewise.plugin_api import Dimension, Unit, customary_unit, read_unit


class WorkingUnits:
    def __init__(self, system: str) -> None:
        self.force = customary_unit("base force", system)
        self.length = customary_unit("length", system)
        self._stress = customary_unit("stress", system)
        self._degree = customary_unit("temperature difference", system)

    def of(self, dimension: Dimension | None) -> Unit:
        """A bare 0 has no dimension."""
        if dimension is None:
            return read_unit("")
        if dimension == self._stress.dimension:
            return self._stress
        if dimension.is_temperature:  # counted from its own zero, in this system's degrees
            own = read_unit(dimension.spell())
            if own.scale == self._degree.scale:
                return own
            return own._replace(
                text=f"{self._degree.text} above 0 {own.text}", scale=self._degree.scale
            )
        scale = self.force.scale**dimension.force * self.length.scale**dimension.length
        scale *= self._degree.scale**dimension.degrees
        text = dimension.spell(self.force.text, self.length.text, degrees=self._degree.text)
        return Unit(text, float(scale), dimension, self.force.systems)

    def size_of(self, unit: Unit) -> float:
        return float(f"{unit.scale / self.of(unit.dimension).scale:.15g}")
