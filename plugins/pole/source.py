"""A pole file's text, and the variants of it: a scenario, a row of a fleet, a trial of a search."""

import json
from collections.abc import Iterator, Mapping
from copy import copy
from dataclasses import dataclass, field
from functools import lru_cache
from pathlib import Path
from typing import Any

from clausewise import InputError
from clausewise.plugin_api import (
    Engine,
    Place,
    Plan,
    decode,
    did_you_mean,
    listed,
    parse_yaml,
    place_of,
    quoted,
    read_bytes,
)

from .fields import Fields
from .loads.rules import RuleFinder
from .sections import PROPERTIES

MAX_SCENARIOS = 20
# In a scenario, this in place of a value takes it out.
REMOVED = "none"
# The file that an error names, if what is at fault came with the `changes`.
CHANGES = "the changes"


@dataclass(frozen=True)
class PoleSource:
    """All that a pole is made from. `path` only names the text.

    The `scenario` is laid over the file, and the `changes` over that. Both have the file's keys,
    but their `losses` add to those that are there, unless they are `none` or an empty list.
    """

    path: Path
    text: str
    # The rule for each section's weight, stiffness and stress.
    properties: Plan
    finder: RuleFinder
    scenario: str | None = None
    changes: Mapping[str, Any] = field(default_factory=dict)

    @property
    def scenarios(self) -> dict[str, Any]:
        file = _parsed(self.text, str(self.path))
        return Fields(file, "the pole", file, []).named("scenarios", MAX_SCENARIOS)

    def tree(self) -> Any:
        """The file as YAML nodes, with the scenario and the changes in it."""
        tree = _parsed(self.text, str(self.path))
        for layer in self._layers():
            tree = _overlaid(tree, _with_earlier_losses(tree, layer))
        return tree

    def site_changes(self) -> dict[str, Any]:
        """What the scenario and the changes set under `site`, which must reach some load."""
        # A search gives load cases values of their own, and means them to win.
        if "load_cases" in self.changes:
            return {}
        sites = [layer["site"] for layer in self._layers() if isinstance(layer.get("site"), dict)]
        return {key: value for site in sites for key, value in site.items() if value != REMOVED}

    def _layers(self) -> Iterator[Any]:
        if self.scenario is not None:
            yield self._scenario(self.scenario)
        if self.changes:
            yield parse_yaml(json.dumps(self.changes, ensure_ascii=False), CHANGES, InputError)

    def _scenario(self, name: str) -> Any:
        scenarios = self.scenarios
        if name not in scenarios:
            known = f" It has {listed(map(quoted, scenarios))}." if scenarios else ""
            hint = did_you_mean(name, scenarios) or known
            raise InputError(f"it has no scenario {quoted(name)}.{hint}", Place(str(self.path)))
        node = scenarios[name]
        if not isinstance(node, dict) or "scenarios" in node:
            raise InputError(
                f"scenario {quoted(name)} needs the keys of the pole that it changes, or {{}} for "
                "none. It cannot hold scenarios.",
                place_of(node),
            )
        return node


def open_source(engine: Engine, path: Path, scenario: str | None = None) -> PoleSource:
    text = decode(read_bytes(path, InputError), str(path), InputError)
    return PoleSource(
        path, text, engine.plan(PROPERTIES), RuleFinder(engine, path.parent), scenario
    )


@lru_cache(maxsize=64)
def _parsed(text: str, file: str) -> Any:
    """Many variants share the result, so nothing may change it."""
    return parse_yaml(text, file, InputError)


def _with_earlier_losses(base: Any, layer: Any) -> Any:
    earlier, added = base.get("losses"), layer.get("losses")
    if not (isinstance(earlier, list) and isinstance(added, list) and added):
        return layer
    layer = copy(layer)
    layer["losses"] = copy(added)
    layer["losses"][:0] = earlier
    return layer


def _overlaid(base: Any, changes: Any) -> Any:
    """Mappings are merged key by key. A list or a single value replaces what was there."""
    if not (isinstance(base, dict) and isinstance(changes, dict)):
        return changes
    merged = copy(base)
    for key, value in changes.items():
        if value == REMOVED and key not in base:
            hint = did_you_mean(key, base)
            raise InputError(f"there is no {quoted(key)} to take out.{hint}", place_of(key))
        if value == REMOVED:
            del merged[key]
        elif isinstance(value, dict) and isinstance(base.get(key), dict):
            merged[key] = _overlaid(base[key], value)
        else:
            # The key goes too, so that an error names the line of the change.
            merged.pop(key, None)
            merged[key] = value
    return merged
