"""The rows of a batch's results: one for each case and provision."""

from collections.abc import Sequence

import numpy as np
import polars as pl

from clausewise.plugin_api import Key, Plan, cite
from clausewise.plugins.shared.cells import FORMULA_MARKS

from ..checking import CAUTIONS, GOVERNING, MESSAGE, STATUS, UTILIZATION

_CLAUSE = "@clause"


def clauses_of(plan: Plan) -> dict[str, str]:
    """The citation of each check and limit that may govern."""
    abouts = {name: limit.about for name, limit in plan.limits.items()}
    abouts |= {name: check.about for name, check in plan.checks.items()}
    return {name: cite(about.document, about.clause) for name, about in abouts.items()}


def _sources(part_column: str | None, labels: Sequence[str]) -> dict[str, str]:
    """Each column of the results, in order, with the column that it is taken from."""
    sources = {
        "row": Key.ROW,
        "member": Key.MEMBER,
        "combination": Key.COMBINATION,
        "provision": "@provision",
        "status": STATUS,
        "utilization": UTILIZATION,
        "governing": GOVERNING,
        "message": MESSAGE,
    }
    if part_column:
        sources[part_column] = Key.PART
    sources |= {"cautions": CAUTIONS, "note": Key.NOTE, "clause": _CLAUSE}
    for label in labels:
        # A spreadsheet would run a heading that starts like a formula.
        name = label.lstrip("".join(FORMULA_MARKS)) or "label"
        while name in sources:
            name += " (table)"
        sources[name] = Key.COPIED + label
    return sources


def row_schema(part_column: str | None, labels: Sequence[str] = ()) -> pl.Schema:
    """`part_column` is "file" or "sheet" where a run reads several, and else None."""
    numbers = {"row": pl.Int64(), "utilization": pl.Float64()}
    return pl.Schema(
        {name: numbers.get(name, pl.String()) for name in _sources(part_column, labels)}
    )


def result_rows(
    cases: pl.DataFrame,
    plans: Sequence[Plan],
    verdicts: Sequence[pl.DataFrame],
    part_column: str | None,
    labels: Sequence[str] = (),
) -> pl.DataFrame:
    """Case after case, each under every provision in turn."""
    optional = [Key.NOTE, *(Key.COPIED + label for label in labels)]
    cases = cases.with_columns(
        pl.lit(None, pl.String).alias(key) for key in optional if key not in cases
    )
    frames = []
    for plan, verdict in zip(plans, verdicts, strict=True):
        clause = verdict[GOVERNING].replace_strict(
            clauses_of(plan), default=None, return_dtype=pl.String
        )
        provision = pl.lit(plan.label).alias("@provision")
        judged = cases.with_columns(*verdict, provision, clause.alias(_CLAUSE))
        sources = _sources(part_column, labels).items()
        frames.append(pl.DataFrame([judged[key].alias(name) for name, key in sources]))
    if len(frames) == 1:
        return frames[0]
    by_case = np.arange(len(cases) * len(plans)).reshape(len(plans), -1).T.ravel()
    return pl.concat(frames, rechunk=True)[by_case]
