"""The units and the names that a study is shown with, the same in every format."""

from typing import NamedTuple

from clausewise.plugin_api import (
    Display,
    RatioMap,
    Sizing,
    Sweep,
    Unit,
    customary_unit,
    format_quantity,
    read_unit,
)
from clausewise.report.wording import tagged


class Scale(NamedTuple):
    name: str
    title: str
    unit: Unit

    @property
    def heading(self) -> str:
        return self.name + (f" ({self.unit.text})" if self.unit.text else "")

    @property
    def caption(self) -> str:
        """The title, with the name unless the title says the same."""
        if len(self.name) > 3 and self.name.replace("_", " ").casefold() in self.title.casefold():
            return self._replace(name=self.title).heading
        return f"{self.title}, {self.heading}" if self.title else self.heading

    def text(self, value: float) -> str:
        """An SI value with its name and unit."""
        return f"{self.name} = {format_quantity(value, self.unit)}"


class CurveScales:
    """`x` is what lies along the plot: the step that was asked for, or else the `varied` input."""

    def __init__(self, sweep: Sweep, system: str | None) -> None:
        display = Display(system, sweep.typed_units)
        name, title, unit = sweep.axis.measure
        self.varied = self.x = Scale(name, title, display.unit(unit, unit))
        if sweep.x:
            name, title, unit = sweep.x.measure
            self.x = Scale(name, title, display.unit(unit))
        names = dict.fromkeys(curve.measure.name for curve in sweep.curves)
        title = "" if len(names) > 1 else sweep.shown.title
        self.y = Scale(", ".join(names), title, display.unit(sweep.shown.unit))
        self.labels = [
            f"{tagged(curve.plan)}: {curve.measure.name}" if len(names) > 1 else tagged(curve.plan)
            for curve in sweep.curves
        ]


class MapScales:
    def __init__(self, found: RatioMap, system: str | None) -> None:
        display = Display(system, found.typed_units)
        self.across, self.up = (
            Scale(name, title, display.unit(unit, unit))
            for name, title, unit in (found.across.measure, found.up.measure)
        )
        self.x, self.y = (
            axis.points * axis.measure.unit.scale / scale.unit.scale
            for axis, scale in ((found.across, self.across), (found.up, self.up))
        )
        self.value = self.field = Scale(*found.shown[:2], display.unit(found.shown.unit))
        self.labels = [f"{each.measure.name} under {tagged(each.plan)}" for each in found.series]
        if found.is_ratio:
            self.field = Scale("(2) / (1)", "", read_unit(""))


def weight_unit(sizing: Sizing, system: str | None) -> Unit:
    """Metric catalogs give kilograms a metre, whatever the unit of force."""
    return customary_unit("section weight", Display(system, sizing.typed_units).system)
