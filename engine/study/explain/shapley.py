"""Averaging over the orders in which causes can be changed: the weights of the Shapley value.

A *mix* is a set of causes that have been changed, as the bits of an integer. A *player* is one
cause, or several that are changed together, in the same form.
"""

from collections.abc import Collection, Sequence
from itertools import combinations
from typing import NamedTuple


class Move(NamedTuple):
    """A player is changed, which leads from one mix to another, in this `share` of the orders."""

    before: int
    after: int
    share: float


def all_mixes(players: Sequence[int]) -> list[int]:
    """Each mix comes after all those that it contains."""
    mixes = [0]
    for player in players:
        mixes += [mix | player for mix in mixes]
    return mixes


def moves(players: Sequence[int], usable: Collection[int]) -> dict[int, list[Move]]:
    """Each player's moves, over the orders that pass through usable mixes alone.

    A player's shares sum to 1. With every mix usable, they are Shapley's weights.
    """
    whole = sum(players)
    ways_there = _count_orders(players, usable, start=0)
    ways_on = _count_orders(players, usable, start=whole)
    return {
        player: [
            Move(mix, mix | player, ways * ways_on[mix | player] / ways_there[whole])
            for mix, ways in ways_there.items()
            if not mix & player and mix | player in ways_on
        ]
        for player in players
    }


def players_to_join(players: Sequence[int], usable: Collection[int]) -> tuple[int, ...]:
    """The fewest players that must be changed together for some order to be usable."""
    for count in (0, *range(2, len(players))):
        for group in combinations(players, count):
            if sum(players) in _count_orders(joined(players, group), usable, start=0):
                return group
    return tuple(players)


def joined(players: Sequence[int], group: Collection[int]) -> list[int]:
    """The players, with those of `group` as one."""
    others = [player for player in players if player not in group]
    return [*others, sum(group)] if group else others


def _count_orders(players: Sequence[int], usable: Collection[int], start: int) -> dict[int, int]:
    """In how many orders each mix can be reached from `start`, one player at a time."""
    counts, latest = {start: 1}, {start: 1}
    while latest:
        following: dict[int, int] = {}
        for mix, count in latest.items():
            for player in players:
                is_unchanged = (mix ^ start) & player == 0
                if is_unchanged and mix ^ player in usable:
                    following[mix ^ player] = following.get(mix ^ player, 0) + count
        counts |= following
        latest = following
    return counts
