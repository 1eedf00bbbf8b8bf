"""What is kept of a batch as its rows go by. Summaries merge, in the order of the rows."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np
import polars as pl
from numpy.typing import NDArray

from clausewise import Status
from clausewise.plugin_api import CAUTION_SEPARATOR, NOT_PICKED, Case, Key

from ..checking import CAUTIONS, GOVERNING, MESSAGE, RANK, REFUSED_AS, STATUS, UTILIZATION
from .governing import NAME, Governing, named

MAX_PROBLEMS = 1000
MAX_COMBINATIONS = 1000
# The different cautions that are kept, and the members that are named for each.
MAX_CAUTIONS, MAX_CAUTIONED = 1000, 200


@dataclass
class Summary:
    """`read`, `checked`, `left_out` and `refused` count source rows; `statuses` counts cases.

    A row is refused if it is bad input under any provision. `groups` has a hash for each member
    and combination whose stations were reduced, to show up any that were not together. `cautions`
    has the first members for which each was given, under any combination. `waived` has each waived
    load's largest size, in the table's unit, and the member that carries it.
    """

    statuses: list[Counter[Status]]
    governing: list[Governing]
    read: int = 0
    checked: int = 0
    left_out: Counter[str] = field(default_factory=Counter)
    refused: Counter[str] = field(default_factory=Counter)
    problems: list[str] = field(default_factory=list)
    picked: list[str] = field(default_factory=list)
    not_picked: list[str] = field(default_factory=list)
    patterns_used: frozenset[str] = frozenset()
    cautions: dict[str, list[str]] = field(default_factory=dict)
    waived: dict[str, tuple[float, str]] = field(default_factory=dict)
    groups: list[NDArray[np.uint64]] = field(default_factory=list)

    @classmethod
    def empty(cls, provisions: int, wanted: Sequence[str] = ()) -> "Summary":
        count = range(provisions)
        return cls([Counter() for _ in count], [Governing(wanted) for _ in count])

    def merge(self, later: "Summary") -> None:
        """Take in the summary of the rows that come next."""
        self.read += later.read
        self.checked += later.checked
        self.left_out += later.left_out
        self.refused += later.refused
        self.problems = _union(self.problems, later.problems, MAX_PROBLEMS)
        self.picked = _union(self.picked, later.picked, MAX_COMBINATIONS)
        self.not_picked = _union(self.not_picked, later.not_picked, MAX_COMBINATIONS)
        self.groups += later.groups
        self.patterns_used |= later.patterns_used
        for text, members in later.cautions.items():
            self._add_caution(text, members)
        for name, largest in later.waived.items():
            self.waived[name] = max(self.waived.get(name, largest), largest)
        for mine, theirs in zip(self.statuses, later.statuses, strict=True):
            mine.update(theirs)
        for governing, other in zip(self.governing, later.governing, strict=True):
            governing.merge(other)

    def add_left_out(self, rows: pl.DataFrame) -> None:
        if not len(rows):
            return
        self.left_out.update(
            dict(rows.group_by(Key.LEFT_OUT, maintain_order=True).len().iter_rows())
        )
        self.not_picked = first_of_each(rows.filter(pl.col(Key.LEFT_OUT) == NOT_PICKED))
        members = rows.drop_nulls(Key.MEMBER).unique(Key.MEMBER, keep="first", maintain_order=True)
        reason = pl.format("Every row is left out: {}.", Key.LEFT_OUT)
        # So that a member with nothing else is still listed.
        stand_ins = pl.concat([lost_cases(rows), unchecked(members, Status.LEFT_OUT, reason)])
        for governing in self.governing:
            governing.add(stand_ins)

    def add_cases(self, cases: pl.DataFrame, verdicts: Sequence[pl.DataFrame], rows: int) -> None:
        """`rows` is the number of source rows behind the cases."""
        refusals = []
        for verdict, counts, governing in zip(verdicts, self.statuses, self.governing, strict=True):
            tally = np.bincount(verdict[RANK].to_numpy(), minlength=len(Status)).tolist()
            counts.update({status: n for status, n in zip(Status, tally, strict=True) if n})
            judged = cases.drop(Key.FAULT, Key.CAUSE, strict=False).hstack(verdict)
            governing.add(judged)
            self._add_cautions(judged)
            if tally[Status.INVALID.rank]:
                refusals.append(judged.filter(pl.col(RANK) == Status.INVALID.rank))
        self.checked += rows
        if refusals:
            refused = pl.concat(refusals, how="diagonal")
            self._add_refusals(refused.sort(Key.ROW, maintain_order=True))

    def add_waived(self, cases: pl.DataFrame, loads: Sequence[str], shared: Case) -> None:
        """A row's own waiver replaces the `shared` one."""
        if not shared.waived and "waive" not in cases:
            return
        for name in loads:
            is_waived = pl.lit(name in shared.waived)
            if "waive" in cases:
                is_waived = pl.col("waive").str.contains(rf"\b{name}\b").fill_null(is_waived)
            rows = cases.filter(is_waived & (pl.col(name) != 0))
            if len(rows):
                worst = named(rows.top_k(1, by=pl.col(name).abs()))
                self.waived[name] = abs(worst[name][0]), worst[NAME][0]

    def _add_cautions(self, cases: pl.DataFrame) -> None:
        labels = [key for key in (Key.PART, Key.ROW, Key.MEMBER) if key in cases]
        cautioned = cases.select(*labels, CAUTIONS).drop_nulls(CAUTIONS)
        members = pl.col(NAME).unique(maintain_order=True).head(MAX_CAUTIONED)
        by_cautions = named(cautioned).group_by(CAUTIONS, maintain_order=True).agg(members)
        for joined, names in by_cautions.head(MAX_CAUTIONS).iter_rows():
            for text in joined.split(CAUTION_SEPARATOR):
                self._add_caution(text, names)

    def _add_caution(self, text: str, members: list[str]) -> None:
        if text in self.cautions or len(self.cautions) < MAX_CAUTIONS:
            self.cautions[text] = _union(self.cautions.get(text, []), members, MAX_CAUTIONED)

    def _add_refusals(self, cases: pl.DataFrame) -> None:
        self.problems = cases[MESSAGE].unique(maintain_order=True).head(MAX_PROBLEMS).to_list()
        weight = pl.col(Key.WEIGHT).sum() if Key.WEIGHT in cases else pl.len()
        place = [key for key in (Key.PART, Key.ROW) if key in cases]
        once = cases.unique(place, keep="first", maintain_order=True)
        counts = dict(once.group_by(REFUSED_AS, maintain_order=True).agg(weight).iter_rows())
        self.refused.update(counts)
        self.checked -= sum(counts.values())


def lost_cases(left_out: pl.DataFrame) -> pl.DataFrame:
    """A verdict for each combination that was picked for a member, and could not be checked."""
    if Key.DOUBT not in left_out:
        return unchecked(left_out.clear(), Status.PARTIAL, pl.lit(""))
    rows = left_out.drop_nulls(Key.DOUBT)
    is_first = pl.struct(Key.MEMBER, Key.COMBINATION).is_first_distinct()
    rows = rows.filter(is_first | pl.col(Key.MEMBER).is_null())
    return unchecked(rows, Status.PARTIAL, pl.col(Key.DOUBT))


def unchecked(rows: pl.DataFrame, status: Status, message: pl.Expr) -> pl.DataFrame:
    labels = [key for key in (Key.PART, Key.ROW, Key.MEMBER, Key.COMBINATION) if key in rows]
    return rows.select(
        *labels,
        Key.LEFT_OUT,
        pl.lit(status.value).alias(STATUS),
        pl.lit(status.rank, pl.UInt8).alias(RANK),
        pl.lit(None, pl.Float64).alias(UTILIZATION),
        pl.lit(None, pl.String).alias(GOVERNING),
        message.alias(MESSAGE),
        pl.lit(None, pl.String).alias(CAUTIONS),
    )


def first_of_each(records: pl.DataFrame) -> list[str]:
    """The combinations, in order."""
    labels = records[Key.COMBINATION].drop_nulls()
    return labels.unique(maintain_order=True).head(MAX_COMBINATIONS).to_list()


def _union(first: list[str], second: list[str], most: int) -> list[str]:
    return list(dict.fromkeys(first + second))[:most]
