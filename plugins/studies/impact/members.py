"""What the change does to each member."""

from enum import IntEnum
from functools import cached_property
from typing import NamedTuple

import numpy as np
import polars as pl

from clausewise import Status
from clausewise.plugin_api import TOLERANCE, Key, severities

from .running import UTILIZATION, Mask, PopulationRunner, Rows, RowVerdicts


class Effect(IntEnum):
    """A member has exactly one. Being barred is failing by a limit, with no utilization."""

    SAME = 0
    RISES = 1
    FALLS = 2
    BARRED = 3
    UNBARRED = 4
    LEAVES_SCOPE = 5
    ENTERS_SCOPE = 6
    NO_RATIO = 7
    OUTSIDE_BOTH = 8
    UNCHECKED = 9

    @property
    def is_change(self) -> bool:
        return Effect.SAME < self < Effect.NO_RATIO

    @property
    def key(self) -> str:
        return self.name.lower()


# The reasons that a provision has no message for.
_UNSAID = {
    Effect.NO_RATIO: "The value is zero or absent under one of the two, or changes its sign.",
    Effect.UNCHECKED: "There is no load, and so no utilization.",
}


class Reason(NamedTuple):
    """Why some members have an effect that no ratio explains. `example` is one of them."""

    effect: Effect
    provision: str
    text: str
    members: int
    example: int


class Members:
    """`old` and `new` are each member's verdict in its worst case under that provision, which is
    in the row in `old_rows` or `new_rows`. `rows` has the worse of those two: the case that shows
    the change. `ratio` is NEW over OLD, or NaN."""

    def __init__(self, runner: PopulationRunner, shown: str) -> None:
        self.runner = runner
        old, new = (runner.verdicts(plan, shown) for plan in runner.plans)
        lacking = [Status.INVALID, Status.ERROR, Status.PARTIAL]
        if shown == UTILIZATION:
            lacking.append(Status.COMPUTED)
        # A case that was not wholly checked might have governed, so it stands for its member.
        at_old, at_new = (
            np.where(each.has(*lacking), np.inf, _severity(each)) for each in (old, new)
        )
        self.old_rows, self.new_rows = self._worst_rows(at_old), self._worst_rows(at_new)
        is_worse = at_new[self.new_rows] >= at_old[self.old_rows]
        self.rows = np.where(is_worse, self.new_rows, self.old_rows)
        self.old, self.new = old.of(self.old_rows), new.of(self.new_rows)
        if shown != UTILIZATION:
            self.old = self.old._replace(value=old.value[self.rows])
            self.new = self.new._replace(value=new.value[self.rows])
        self._lacks = self.old.has(*lacking), self.new.has(*lacking)
        is_unchecked = self._lacks[0] | self._lacks[1]
        was_out, is_out = (each.has(Status.OUT_OF_SCOPE) for each in (self.old, self.new))
        with np.errstate(all="ignore"):
            self.ratio = self.new.value / self.old.value
        has_ratio = np.isfinite(self.ratio) & (self.ratio > 0) & ~(is_unchecked | was_out | is_out)
        self.ratio[~has_ratio] = np.nan
        in_order = {
            Effect.UNCHECKED: is_unchecked,
            Effect.OUTSIDE_BOTH: was_out & is_out,
            Effect.LEAVES_SCOPE: is_out,
            Effect.ENTERS_SCOPE: was_out,
            Effect.BARRED: self.new.is_barred & ~self.old.is_barred,
            Effect.UNBARRED: self.old.is_barred & ~self.new.is_barred,
            Effect.NO_RATIO: ~has_ratio,
            Effect.RISES: self.ratio > 1 + TOLERANCE,
            Effect.FALLS: self.ratio < 1 - TOLERANCE,
        }
        self.effect = np.select(list(in_order.values()), list(in_order), Effect.SAME)
        self.pass_to_fail = self.old.has(Status.PASS) & self.new.has(Status.FAIL)
        self.fail_to_pass = self.old.has(Status.FAIL) & self.new.has(Status.PASS)
        self.fail_under_both = self.old.has(Status.FAIL) & self.new.has(Status.FAIL)

    def _worst_rows(self, severity: np.ndarray) -> Rows:
        population = self.runner.population
        if not population.has_names:
            return np.arange(len(severity))
        frame = population.cases.select(Key.MEMBER, severity=pl.Series(severity)).with_row_index()
        worst = pl.col("index").get(pl.col("severity").arg_max())
        found = frame.group_by(Key.MEMBER, maintain_order=True).agg(worst)
        return found["index"].to_numpy().astype(np.intp)

    def __len__(self) -> int:
        return len(self.effect)

    def having(self, *effects: Effect) -> Mask:
        found: Mask = np.array([effect in effects for effect in Effect])[self.effect]
        return found

    @cached_property
    def is_changed(self) -> Mask:
        return self.having(*(effect for effect in Effect if effect.is_change))

    def name(self, member: int) -> str:
        population, row = self.runner.population, int(self.rows[member])
        if population.has_names:
            return str(population.cases[Key.MEMBER][row])
        entries = self.runner.own_entries(row).items()
        return " ".join(text if key == "section" else f"{key}={text}" for key, text in entries)

    def reasons(self) -> list[Reason]:
        """For each effect, the commonest first."""
        labels = [plan.label for plan in self.runner.plans]
        old, new = zip((self.old, self.new), labels, strict=True)
        sources = [
            (Effect.BARRED, self.having(Effect.BARRED), new),
            (Effect.UNBARRED, self.having(Effect.UNBARRED), old),
            (Effect.LEAVES_SCOPE, self.having(Effect.LEAVES_SCOPE), new),
            (Effect.ENTERS_SCOPE, self.having(Effect.ENTERS_SCOPE), old),
            (Effect.NO_RATIO, self.having(Effect.NO_RATIO), new),
            (Effect.OUTSIDE_BOTH, self.having(Effect.OUTSIDE_BOTH), new),
            (Effect.UNCHECKED, self._lacks[0], old),
            (Effect.UNCHECKED, self._lacks[1] & ~self._lacks[0], new),
        ]
        found = []
        for effect, mask, (verdicts, label) in sources:
            members, by_text = np.flatnonzero(mask), dict[str, Reason]()
            tally = np.unique(verdicts.reason[members], return_index=True, return_counts=True)
            for number, first, count in zip(*(each.tolist() for each in tally), strict=True):
                text = verdicts.reasons[number] or _UNSAID.get(effect, "")
                known = by_text.get(text, Reason(effect, label, text, 0, int(members[first])))
                by_text[text] = known._replace(members=known.members + count)
            found += sorted(by_text.values(), key=lambda each: -each.members)
        return found


def _severity(verdicts: RowVerdicts) -> np.ndarray:
    utilization = np.where(np.isnan(verdicts.utilization), np.inf, verdicts.utilization)
    return np.asarray(severities(verdicts.rank, utilization))


def spread_over(members: Rows, count: int) -> Rows:
    """At most `count` of them, evenly spaced: the middle of each equal share."""
    if len(members) <= count:
        return members
    return members[((np.arange(count) + 0.5) * len(members) / count).astype(np.intp)]


def drawn_from(members: Rows, count: int) -> Rows:
    """At most `count` of them, at random but always the same. A grid would beat with a stride."""
    if len(members) <= count:
        return members
    return members[np.unique(np.random.RandomState(0).randint(len(members), size=count))]
