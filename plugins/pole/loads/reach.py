"""Whether what a scenario or a fleet's row changes under `site` reaches the loads."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from clausewise import InputError, Result
from clausewise.plugin_api import listed, place_of

from ..model import PoleLoadCase
from .carried import CarriedEntry


def check_reach(
    changes: Mapping[str, Any],
    entries: Mapping[str, Any],
    cases: Sequence[PoleLoadCase],
    carried: Sequence[CarriedEntry],
) -> Iterator[str]:
    """Refuse a change that no load takes, and yield a caution for one that only some take.

    `entries` are the file's load cases, by name.
    """
    for key in changes:
        changed = [case for case in cases if case.entry and _gives(changes, key, case.entry)]
        givers: list[str | None] = []
        for case in changed:
            for giver, source in _offers(key, case, entries[case.entry], carried):
                # A trace takes long to build, so a giver that is known is not looked at again.
                if giver not in givers and _reads(source, key):
                    givers.append(giver)
        own = [giver for giver in givers if giver]
        why = f"the file gives {listed(own)} a value of its own" if own else "no rule uses it"
        if None not in givers:
            raise InputError(f"the change of {key} reaches no load: {why}.", place_of(key))
        if own:
            yield f"The change of {key} does not reach {listed(own)}, where the file has its own."


def _offers(
    key: str, case: PoleLoadCase, entry: Mapping[str, Any], carried: Sequence[CarriedEntry]
) -> Iterator[tuple[str | None, Result]]:
    """The result behind each of the case's loads, and what gives it this key. None is the site."""
    shared = f"load case {case.entry}" if _gives(entry, key, case.entry) else None
    for source in case.shaft_wind.sources if case.shaft_wind else ():
        yield shared, source
    owners = [each.thing for each in carried if _gives(each.fields.node, key, case.entry)]
    for load in case.rule_loads:
        giver = f"{load.thing.kind} {load.thing.name}" if load.thing in owners else shared
        yield giver, load.source


def _reads(result: Result, key: str) -> bool:
    return any(line.read and line.input.key == key for line in result.trace.inputs)


def _gives(node: Mapping[str, Any], key: str, load_case: str) -> bool:
    return key in node and (not isinstance(node[key], Mapping) or load_case in node[key])
