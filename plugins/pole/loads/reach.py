"""Whether what a scenario or a fleet's row changes under `site` reaches the loads."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from clausewise import InputError, Result
from clausewise.plugin_api import listed, place_of

from ..model import LoadCase
from .carried import Entry


def check_reach(
    changes: Mapping[str, Any],
    entries: Mapping[str, Any],
    cases: Sequence[LoadCase],
    carried: Sequence[Entry],
) -> Iterator[str]:
    """Refuse a change that no load takes, and yield a caution for one that only some take.

    `entries` are the file's load cases, by name.
    """
    for key in changes:
        changed = [case for case in cases if case.entry and _gives(changes, key, case.entry)]
        givers = dict.fromkeys(
            giver for case in changed for giver in _givers(key, case, entries[case.entry], carried)
        )
        own = [giver for giver in givers if giver]
        why = f"the file gives {listed(own)} a value of its own" if own else "no rule uses it"
        if None not in givers:
            raise InputError(f"the change of {key} reaches no load: {why}.", place_of(key))
        if own:
            yield f"The change of {key} does not reach {listed(own)}, where the file has its own."


def _givers(
    key: str, case: LoadCase, entry: Mapping[str, Any], carried: Sequence[Entry]
) -> Iterator[str | None]:
    """For each of the case's loads that uses this input, what gives it. None is the site."""
    shared = f"load case {case.entry}" if _gives(entry, key, case.entry) else None
    if case.shaft_wind and any(_reads(each, key) for each in case.shaft_wind.sources):
        yield shared
    owners = [each.thing for each in carried if _gives(each.fields.node, key, case.entry)]
    for load in case.rule_loads:
        if _reads(load.source, key):
            yield f"{load.thing.kind} {load.thing.name}" if load.thing in owners else shared


def _reads(result: Result, key: str) -> bool:
    return any(line.read and line.input.key == key for line in result.trace.inputs)


def _gives(node: Mapping[str, Any], key: str, load_case: str) -> bool:
    return key in node and (not isinstance(node[key], Mapping) or load_case in node[key])
