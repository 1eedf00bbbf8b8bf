"""Where the change bites: a few conditions, each with the members that meet it.

The terms are chosen on a sample. The thresholds and all the figures come from every member.
"""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from .members import Effect, Members, drawn_from
from .running import Floats, Rows
from .terms import RegionTerm, evaluate
from .tree import Cut, Leaf, Levels, Limits, grow

EVERY_MEMBER = "every member"
SAMPLE_OF_EACH_EFFECT = 4000


class Region(NamedTuple):
    when: str
    members: Rows


class Regions(NamedTuple):
    """They do not overlap. If they are `exact`, all their members change, and no other does.

    `sample` are the members on which the terms were chosen. `axis` is the number that tells most
    about the ratio, with its values for those.
    """

    found: list[Region]
    exact: bool
    sample: Rows
    axis: tuple[RegionTerm, Floats] | None


def find_regions(members: Members, terms: Sequence[RegionTerm]) -> Regions:
    everyone = np.flatnonzero(members.is_changed | members.having(Effect.SAME))
    if not len(everyone):
        return Regions([], True, everyone, None)
    groups = [everyone[members.effect[everyone] == effect] for effect in Effect]
    sample = np.sort(np.concatenate([drawn_from(each, SAMPLE_OF_EACH_EFFECT) for each in groups]))
    columns = evaluate(members.runner, terms, members.rows[sample])
    axis = _best_axis(members, sample, terms, columns)
    if not members.is_changed.any():
        return Regions([], True, sample, axis)
    levels = _levels(terms, columns)
    leaves, exact = _partition(members, sample, levels)
    if len(sample) < len(everyone):
        if not exact:
            # A sample of each effect overstates the rare ones, which only an exact fit can ignore.
            fair = drawn_from(everyone, 2 * SAMPLE_OF_EACH_EFFECT)
            levels = _levels(terms, evaluate(members.runner, terms, members.rows[fair]))
            leaves = _by_size(members, fair, levels)
        terms = [terms[n] for n in sorted({cut.term for leaf in leaves for cut in leaf.cuts})]
        levels = _levels(terms, evaluate(members.runner, terms, members.rows[everyone]))
        leaves = (
            _partition(members, everyone, levels)[0]
            if exact
            else _by_size(members, everyone, levels)
        )
    found = [
        Region(_when(leaf, terms, levels), everyone[leaf.members])
        for leaf in leaves
        if members.is_changed[everyone[leaf.members]].any()
    ]
    found.sort(key=lambda region: -_how_affected(members, region))
    exact = all(members.is_changed[region.members].all() for region in found)
    return Regions(found, exact, sample, axis)


def _levels(terms: Sequence[RegionTerm], columns: Sequence[Floats]) -> list[Levels]:
    return [Levels.of(column, term.weight) for term, column in zip(terms, columns, strict=True)]


def _partition(members: Members, among: Rows, levels: Sequence[Levels]) -> tuple[list[Leaf], bool]:
    """By the kind of effect alone, if a few conditions tell that exactly; or else by its size."""
    effects = members.effect[among]
    if (effects == Effect.SAME).any():
        kinds = [(effects == effect).astype(float) for effect in np.unique(effects)]
        leaves = grow(levels, kinds, Limits(min(10, 3 + len(among) // 20), 4, 1, 0.0))
        if not any(np.ptp(effects[leaf.members]) for leaf in leaves):
            return leaves, True
    return _by_size(members, among, levels), False


def _by_size(members: Members, among: Rows, levels: Sequence[Levels]) -> list[Leaf]:
    effects, sizes = members.effect[among], _sizes(members.ratio[among])
    kinds = set(np.unique(effects).tolist()) - {Effect.RISES, Effect.FALLS}
    targets = [sizes, *((effects == kind).astype(float) for kind in sorted(kinds))]
    return grow(levels, targets, Limits(6, 3, max(2, len(among) // 200), 0.02))


def _sizes(ratios: Floats) -> Floats:
    """The ratios' logarithms with a variance of 1, less the extremes that would take every cut."""
    logs = np.log(np.nan_to_num(ratios, nan=1.0))
    changed = logs[np.abs(logs) > 1e-9]
    if len(changed):
        low, high = np.quantile(changed, [0.01, 0.99])
        logs = np.clip(logs, min(low, 0), max(high, 0))
    spread = logs.std()
    return logs / spread if spread > 1e-6 else np.zeros(len(logs))


def _when(leaf: Leaf, terms: Sequence[RegionTerm], levels: Sequence[Levels]) -> str:
    """The leaf's conditions, less any that the others make needless."""
    needed: list[Cut] = list(leaf.cuts)
    for cut in leaf.cuts:
        others = [each.holds(levels) for each in needed if each != cut]
        if others and np.logical_and.reduce(others).sum() == len(leaf.members):
            needed.remove(cut)
    texts = []
    for term, low, high, is_above in needed:
        values = levels[term].values
        # Up to the very next level, so that the words hold for members of other leaves too.
        high = high if len(needed) == len(leaf.cuts) else low + 1
        texts.append(terms[term].condition(values[low], values[high], is_above))
    return " and ".join(texts) or EVERY_MEMBER


def _how_affected(members: Members, region: Region) -> float:
    """A region with no ratio has no size, and comes after those that have."""
    ratios = members.ratio[region.members]
    ratios = ratios[~np.isnan(ratios)]
    return abs(math.log(np.median(ratios))) if len(ratios) else -1.0


def _best_axis(
    members: Members, sample: Rows, terms: Sequence[RegionTerm], columns: Sequence[Floats]
) -> tuple[RegionTerm, Floats] | None:
    has_ratio = ~np.isnan(members.ratio[sample])
    sizes = _sizes(members.ratio[sample][has_ratio])
    best, least = None, math.inf
    for term, column in zip(terms, columns, strict=True):
        levels = Levels.of(column[has_ratio], 1.0)
        if term.unit is not None and len(levels.values) > 4 and levels.places.min() >= 0:
            leaves = grow([levels], [sizes], Limits(5, 4, 1, 0.0))
            left = sum(sizes[leaf.members].var() * len(leaf.members) for leaf in leaves)
            if (left := (left + 0.1 * len(sizes)) / term.weight) < least * (1 - 1e-9):
                best, least = (term, column), left
    return best
