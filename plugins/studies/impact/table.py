"""Every member as a row of a CSV file."""

import io

import numpy as np
import polars as pl

from clausewise import Status
from clausewise.plugin_api import Display, Key, ReportOptions
from clausewise.plugins.shared.cells import FORMULA_MARKS

from .members import Effect
from .result import Impact
from .running import UTILIZATION


def write_csv(found: Impact, options: ReportOptions) -> bytes:
    """A table's member has the inputs of the case that shows its change."""
    members, population = found.members, found.members.runner.population
    cases = population.cases[members.rows]
    labels = [key for key in (Key.MEMBER, Key.COMBINATION) if key in cases]
    columns = [cases[key].alias(key.removeprefix("@")) for key in labels]
    for key in population.inputs:
        own = population.units.get(key)
        columns.append(cases[key].alias(f"{key} ({own})" if own else key))
    shown, unit = found.shown.name, Display(options.units, found.typed_units).unit(found.shown.unit)
    for side, verdicts in (("old", members.old), ("new", members.new)):
        statuses = pl.Series(f"{side} status", list(map(str, Status)))
        columns.append(statuses.gather(verdicts.rank))
        columns.append(pl.Series(f"{side} utilization", verdicts.utilization, nan_to_null=True))
        if shown != UTILIZATION:
            heading = f"{side} {shown} ({unit.text})" if unit.text else f"{side} {shown}"
            columns.append(pl.Series(heading, verdicts.value / unit.scale, nan_to_null=True))
        reasons = pl.Series(
            f"{side} message", [each or None for each in verdicts.reasons], pl.String
        )
        columns.append(reasons.gather(verdicts.reason))
    region = np.zeros(len(members), np.intp)
    for number, each in enumerate(found.regions.found, 1):
        region[each.members] = number
    whens = pl.Series("the region", [None, *(each.when for each in found.regions.found)], pl.String)
    columns += [
        pl.Series("new over old", members.ratio, nan_to_null=True),
        pl.Series("the effect", [effect.key for effect in Effect]).gather(members.effect),
        whens.gather(region),
    ]
    content = io.BytesIO()
    pl.DataFrame(list(map(_as_text_stays, columns))).write_csv(content)
    return content.getvalue()


def _as_text_stays(column: pl.Series) -> pl.Series:
    if column.dtype.is_numeric():
        return column
    text = column.cast(pl.String)
    is_formula = text.str.head(1).is_in(FORMULA_MARKS)
    return pl.select(
        pl.when(is_formula).then("'" + text).otherwise(text).alias(text.name)
    ).to_series()
