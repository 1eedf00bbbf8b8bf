"""The members that the change touches most, each with the commands that reproduce it."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from clausewise.plugin_api import CASE_KEYS, Key, shell_word

from .members import Effect, Members
from .running import Floats, Mask

OF_EACH_KIND = 3
_READ_BY_A_CHECK = (*Key.SETTINGS, "section")


class Affected(NamedTuple):
    """There are two `commands` where a different case governs under each provision."""

    member: int
    why: str
    commands: list[str]


def most_affected(members: Members, options: Sequence[str]) -> list[Affected]:
    """`options` are those that the commands need to find the provisions and the sections."""
    ratio = np.nan_to_num(members.ratio, nan=1.0)
    old, new = (np.nan_to_num(each.utilization) for each in (members.old, members.new))
    kinds = [
        ("Rises most", members.having(Effect.RISES), ratio),
        ("Falls most", members.having(Effect.FALLS), -ratio),
        ("Newly fails", members.pass_to_fail, new),
        ("Newly passes", members.fail_to_pass, old),
        ("Leaves the scope", members.having(Effect.LEAVES_SCOPE), old),
        ("Enters the scope", members.having(Effect.ENTERS_SCOPE), new),
    ]
    return [
        Affected(member, why, list(_commands(members, member, options)))
        for why, mask, size in kinds
        for member in _largest(mask, size)
    ]


def _largest(mask: Mask, size: Floats) -> list[int]:
    """Of those that are equal but for rounding, the first."""
    among = np.flatnonzero(mask)
    sizes, found = size[among].round(9), []
    for _ in range(min(OF_EACH_KIND, len(among))):
        place = int(np.argmax(sizes))
        found.append(int(among[place]))
        sizes[place] = -np.inf
    return found


def _commands(members: Members, member: int, options: Sequence[str]) -> Iterator[str]:
    runner = members.runner
    rows = (members.rows[member], members.old_rows[member], members.new_rows[member])
    for row in dict.fromkeys(map(int, rows)):
        words = ["clausewise", "compare", *(plan.label for plan in runner.plans)]
        for key, text in runner.case_of(row).entries.items():
            if key in _READ_BY_A_CHECK or key not in CASE_KEYS:
                # No two shells take an inch mark in the same way.
                words.append(re.sub(r'(?<=\d)"$', "in", f"{key}={text}"))
        yield " ".join(map(shell_word, [*words, *options]))
