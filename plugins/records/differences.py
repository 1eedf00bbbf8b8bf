"""Comparing a record with its recomputation, field by field."""

import math
from typing import Any, NamedTuple

from clausewise.plugin_api import name_of

Path = tuple[str | int, ...]

# Fields whose keys are a provision's own names. Elsewhere a key is a field of the format.
_NAMED = {"inputs", "input_sources", "values", "limits", "checks", "pins", "links", "origins"}
_NAMED |= {"on_case_basis", "reactions"}
# The program's own words, which a later release may change.
_WORDING = {"messages", "formula", "because", "method", "reason", "notes", "verdict_change"}
_WORDING |= {"sentence", "message", "note", "cautions", "reading"}
# What the recomputation starts from, or has no way to know.
_PREMISES = {"case", "versions"}


class Tolerance(NamedTuple):
    relative: float
    absolute: float


# Room for another machine's last digits, and no more.
EXACT = Tolerance(1e-9, 1e-13)
NUMERICAL = Tolerance(1e-6, 1e-9)


class Mismatch(NamedTuple):
    """`name` is the place in the record, such as `values.Fa`. None stands for nothing there."""

    name: str
    recorded: Any
    recomputed: Any


class Findings:
    """`unknown` names fields that this release does not write, and so cannot check."""

    def __init__(self) -> None:
        self.differences: dict[str, Mismatch] = {}
        self.rewordings: dict[str, Mismatch] = {}
        self.unknown: dict[str, None] = {}

    def add(self, path: Path, recorded: Any, recomputed: Any) -> None:
        name = name_of(path)
        self.differences.setdefault(name, Mismatch(name, recorded, recomputed))

    def compare(self, old: Any, new: Any, tolerance: Tolerance, path: Path = ()) -> None:
        if isinstance(old, dict) and isinstance(new, dict):
            self._compare_fields(old, new, tolerance, path)
        elif isinstance(old, list) and isinstance(new, list) and len(old) == len(new):
            for index, pair in enumerate(zip(old, new, strict=True)):
                self.compare(pair[0], pair[1], tolerance, (*path, index))
        elif not _same(old, new, tolerance):
            self.add(path, old, new)

    def _compare_fields(
        self, old: dict[str, Any], new: dict[str, Any], tolerance: Tolerance, path: Path
    ) -> None:
        """A field that only `new` has was added to the format later. The schema finds lost ones."""
        for key, value in old.items():
            here = (*path, key)
            if key in _PREMISES:
                continue
            if key not in new:
                self.unknown[name_of(here)] = None
            elif key in _WORDING or (key == "title" and "parts" in path):
                if value != new[key]:
                    self.rewordings[name_of(here)] = Mismatch(name_of(here), value, new[key])
            elif key in _NAMED and isinstance(value, dict) and isinstance(new[key], dict):
                for name in value | new[key]:
                    self.compare(value.get(name), new[key].get(name), tolerance, (*here, name))
            elif key in ("value", "unit"):
                if not _same(value, new[key], tolerance):
                    self.add(path, _quantity(old), _quantity(new))
            else:
                self.compare(value, new[key], tolerance, here)


def _quantity(fields: dict[str, Any]) -> dict[str, Any]:
    return {"value": fields.get("value"), "unit": fields.get("unit")}


def _same(old: Any, new: Any, tolerance: Tolerance) -> bool:
    if {type(old), type(new)} <= {int, float}:
        return math.isclose(old, new, rel_tol=tolerance.relative, abs_tol=tolerance.absolute)
    return type(old) is type(new) and bool(old == new)
