"""Each member's governing case under one provision, in bounded memory."""

import math
from collections.abc import Sequence

import polars as pl

from clausewise import Status
from clausewise.plugin_api import Key, severities

from ..checking import RANK, UTILIZATION

# Past this many members only the worst are kept. Every row is still checked and written.
MAX_MEMBERS = 200_000

SEVERITY, HIGHEST, NAME = "@severity", "@highest", "@name"
_LABELS = (Key.MEMBER, Key.COMBINATION)


class Governing:
    """Of equal cases the one added first governs. The `wanted` members are never dropped."""

    def __init__(self, wanted: Sequence[str] = ()) -> None:
        self.wanted = wanted
        # Cases no worse than this are of no interest; None while every member is kept.
        self.floor: float | None = None
        self._settled: list[pl.DataFrame] = []
        self._fresh: list[pl.DataFrame] = []

    def add(self, cases: pl.DataFrame) -> None:
        """Cases with their verdicts. They are sifted at a merge, when the floor is known."""
        ratio = pl.col(UTILIZATION)
        severity = severities(pl.col(RANK), ratio.fill_null(math.inf))
        # A row that is left out stands for its member only if nothing else does.
        severity = pl.when(pl.col(RANK) != Status.LEFT_OUT.rank).then(severity).otherwise(0.0)
        self._fresh.append(cases.with_columns(severity.alias(SEVERITY), ratio.alias(HIGHEST)))

    def merge(self, later: "Governing") -> None:
        floors = [each for each in (self.floor, later.floor) if each is not None]
        self._settled += [_worst_of_each(named(each)) for each in self._fresh]
        self._fresh = []
        for cases in (*later._settled, *later._fresh):
            if self.floor is not None:
                cases = named(cases) if self.wanted else cases
                cases = cases.filter((pl.col(SEVERITY) > self.floor) | self._is_wanted())
                # A copy, or the few names left would hold on to the whole chunk's text.
                cases = cases.with_columns(pl.col(_LABELS) + "")
            self._settled.append(_worst_of_each(named(cases)))
        self.floor = max(floors, default=None)
        if sum(map(len, self._settled)) > 1.5 * MAX_MEMBERS or len(self._settled) > 200:
            self._compact()

    def cases(self) -> pl.DataFrame | None:
        """A row for each member, named in NAME."""
        self.merge(Governing())
        self._compact()
        return self._settled[0] if self._settled else None

    def _is_wanted(self) -> pl.Expr:
        return pl.col(NAME).is_in(self.wanted) if self.wanted else pl.lit(False)

    def _compact(self) -> None:
        if not self._settled:
            return
        cases = _worst_of_each(pl.concat(self._settled, how="diagonal"))
        if len(cases) > MAX_MEMBERS:
            place = pl.col(SEVERITY).rank("ordinal", descending=True)
            self.floor = float(cases[SEVERITY].top_k(MAX_MEMBERS).min())  # type: ignore[arg-type]
            cases = cases.filter((place <= MAX_MEMBERS) | self._is_wanted())
        self._settled = [cases.rechunk()]


def named(cases: pl.DataFrame) -> pl.DataFrame:
    """The cases with NAME. A row with no member's name stands for a member of its own."""
    name = pl.col(Key.MEMBER)
    if cases[Key.MEMBER].null_count():
        place = [pl.col(Key.PART)] if Key.PART in cases else []
        name = name.fill_null(pl.concat_str(*place, pl.lit("row"), Key.ROW, separator=" "))
    return cases.with_columns(name.alias(NAME))


def _worst_of_each(cases: pl.DataFrame) -> pl.DataFrame:
    worst = pl.col("index").get(pl.col(SEVERITY).arg_max())
    narrow = cases.select(NAME, SEVERITY, HIGHEST).with_row_index()
    found = narrow.group_by(NAME).agg(worst, pl.col(HIGHEST).max()).sort("index")
    if len(found) == len(cases):
        return cases
    return cases[found["index"]].with_columns(found[HIGHEST])
