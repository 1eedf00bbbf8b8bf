"""What is kept of a batch as its rows go by. Summaries merge, in the order of the rows."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np
import polars as pl
from numpy.typing import NDArray

from clausewise.plugin_api import NOT_PICKED, Key

from ..checking import MESSAGE, RANK, STATUS, STATUSES, UTILIZATION
from .governing import Governing

MAX_PROBLEMS = 1000
MAX_COMBINATIONS = 1000


@dataclass
class Summary:
    """`read`, `checked`, `left_out` and `refused` count source rows; `statuses` counts cases.

    A row is refused if it is bad input under any provision. `groups` has a hash for each member
    and combination whose stations were reduced, to show up any that were not together.
    """

    statuses: list[Counter[str]]
    governing: list[Governing]
    read: int = 0
    checked: int = 0
    left_out: Counter[str] = field(default_factory=Counter)
    refused: Counter[str] = field(default_factory=Counter)
    problems: list[str] = field(default_factory=list)
    picked: list[str] = field(default_factory=list)
    not_picked: list[str] = field(default_factory=list)
    groups: list[NDArray[np.uint64]] = field(default_factory=list)

    @classmethod
    def empty(cls, provisions: int, wanted: str | None = None) -> "Summary":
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
        # So that a member with nothing else is still listed.
        members = rows.drop_nulls(Key.MEMBER).unique(Key.MEMBER, keep="first", maintain_order=True)
        members = members.select(
            pl.col(f"^({Key.PART}|{Key.ROW}|{Key.MEMBER}|{Key.COMBINATION})$"),
            pl.lit(STATUSES[0]).alias(STATUS),
            pl.lit(0, pl.UInt8).alias(RANK),
            pl.lit(None, pl.Float64).alias(UTILIZATION),
            pl.format("Every row is left out: {}.", Key.LEFT_OUT).alias(MESSAGE),
        )
        for governing in self.governing:
            governing.add(members)

    def add_cases(self, cases: pl.DataFrame, verdicts: Sequence[pl.DataFrame], rows: int) -> None:
        """`rows` is the number of source rows behind the cases."""
        refusals = []
        for verdict, counts, governing in zip(verdicts, self.statuses, self.governing, strict=True):
            tally = np.bincount(verdict[RANK].to_numpy(), minlength=len(STATUSES)).tolist()
            counts.update({name: n for name, n in zip(STATUSES, tally, strict=True) if n})
            judged = cases.drop(Key.FAULT, Key.CAUSE, strict=False).hstack(verdict)
            governing.add(judged)
            if tally[STATUSES.index("invalid")]:
                refusals.append(judged.filter(pl.col(STATUS) == "invalid"))
        self.checked += rows
        if refusals:
            self._add_refusals(pl.concat(refusals).sort(Key.ROW, maintain_order=True))

    def _add_refusals(self, cases: pl.DataFrame) -> None:
        message = pl.col(MESSAGE)
        if Key.PART in cases:
            message = pl.concat_str(Key.PART, message, separator=": ")
        problems = cases.select(message.unique(maintain_order=True).head(MAX_PROBLEMS))
        self.problems = problems.to_series().to_list()
        column = pl.col(MESSAGE).str.extract(r"[Rr]ow \d+, (column '.*?'): ")
        reason = pl.coalesce(
            pl.lit("a bad cell in ") + column,
            pl.col(MESSAGE).str.replace(r"^.*?[Rr]ow \d+: ", "").str.strip_suffix("."),
        )
        weight = pl.col(Key.WEIGHT).sum() if Key.WEIGHT in cases else pl.len()
        once = cases.unique(Key.ROW, keep="first", maintain_order=True)
        counts = dict(
            once.group_by(reason.alias("why"), maintain_order=True).agg(weight).iter_rows()
        )
        self.refused.update(counts)
        self.checked -= sum(counts.values())


def first_of_each(records: pl.DataFrame) -> list[str]:
    """The combinations, in order."""
    labels = records[Key.COMBINATION].drop_nulls()
    return labels.unique(maintain_order=True).head(MAX_COMBINATIONS).to_list()


def _union(first: list[str], second: list[str], most: int) -> list[str]:
    return list(dict.fromkeys(first + second))[:most]
