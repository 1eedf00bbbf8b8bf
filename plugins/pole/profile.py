"""The section at each row of a table of a pole's forces, from a pole file."""

from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

import polars as pl

from clausewise.plugin_api import Engine, Key, MappedTable, read_unit, refuse_rows

from .model import Pole
from .reading import read_pole

# In inches: a distance printed to 0.01 ft or 0.01 m is at the joint that it is this near.
NEAR = 0.2


def read_profile(engine: Engine, path: Path) -> "PoleProfile":
    return PoleProfile(replace(read_pole(engine, path), load_cases=(), named_plans={}))


class PoleProfile(NamedTuple):
    pole: Pole

    @property
    def units(self) -> dict[str, str]:
        return {"D": "in", "t": "in", "Fy": "ksi", "bend_radius": "in"}

    @property
    def defaults(self) -> frozenset[str]:
        return frozenset({"bend_radius"})

    @property
    def case(self) -> dict[str, str]:
        """The file's `loads` is not among these: it describes the file's own load cases."""
        pole = self.pole
        given = {"sides": str(pole.sides), "orientation": pole.orientation}
        given["waive"] = ", ".join(pole.waive)
        return dict(pole.heading) | {key: text for key, text in given.items() if text}

    def with_sections(self, cases: pl.DataFrame, source: MappedTable) -> pl.DataFrame:
        """Within a lap each tube must carry the forces alone, so there a row makes two cases.

        Where a tube begins or ends, the row for the side above has the upper tube and the row for
        the side below has the lower one.
        """
        pole = self.pole
        inches = read_unit(source.units[Key.FROM_TIP]).scale / read_unit("in").scale
        height = pole.height - pl.col(Key.FROM_TIP) * inches
        side = pl.col(Key.SIDE).str.to_lowercase() if Key.SIDE in cases else pl.lit("")
        on_pole = height.is_between(-NEAR, pole.height + NEAR).fill_null(False)
        found = []
        for number, segment in enumerate(pole.segments):
            here = height.is_between(segment.bottom - NEAR, segment.top + NEAR)
            if number + 1 < len(pole.segments):
                lower = pole.segments[number + 1]
                here &= ~(_at(height, lower.top, segment.bottom) & side.eq_missing("below"))
            if number > 0:
                upper = pole.segments[number - 1]
                here &= ~(_at(height, segment.top, upper.bottom) & side.eq_missing("above"))
            down = (segment.top - height).clip(0, segment.top - segment.bottom)
            found.append(
                cases.filter(here).with_columns(
                    D=segment.D_top + segment.taper * down,
                    t=self._thinnest_wall(number, height),
                    Fy=pl.lit(segment.Fy),
                    bend_radius=pl.lit(segment.bend_radius, pl.Float64),
                )
            )
        if len(lost := cases.filter(~on_pole)):
            column = source.giving(Key.FROM_TIP)[0].heading.text
            reason = f"this is not on the pole in {pole.path.name}, measured from its tip."
            found.append(refuse_rows(lost, pl.lit(reason), column))
        return pl.concat(found, how="diagonal").sort(Key.ROW, maintain_order=True)

    def _thinnest_wall(self, segment: int, height: pl.Expr) -> pl.Expr:
        """A table's row is one case, so a loss on some flats is taken all round."""
        walls = [pl.lit(self.pole.segments[segment].t)]
        for loss in self.pole.losses:
            if loss.segment in (None, segment):
                is_within = height.is_between(loss.bottom - NEAR, loss.top + NEAR)
                walls.append(pl.when(is_within).then(min(loss.walls)))
        return pl.min_horizontal(walls)


def _at(height: pl.Expr, *joints: float) -> pl.Expr:
    return pl.any_horizontal((height - joint).abs() <= NEAR for joint in joints)
