"""The entries of one mapping in a pole file, read with errors that name the line."""

from collections.abc import Collection
from typing import Any

from clausewise import InputError
from clausewise.plugin_api import (
    Unit,
    listed,
    place_of,
    read_quantity,
    read_unit,
    require_keys,
)

# In inches. A length outside these is a slip of a unit.
_SHORTEST, _LONGEST = 1e-3, 1e5


class Fields:
    """`what` names the mapping in messages. Every unit that is read is added to `typed`."""

    def __init__(self, node: object, what: str, keys: Collection[str], typed: list[Unit]) -> None:
        self.place = place_of(node)
        self.node: dict[str, Any] = require_keys(node, what, keys)
        self.what, self.typed = what, typed

    def __contains__(self, key: str) -> bool:
        return key in self.node

    def error(self, key: str, reason: str) -> InputError:
        place = next(place_of(each) for each in self.node if each == key)
        return InputError(f"{key} of {self.what}: {reason}", place)

    def require(self, *keys: str) -> None:
        if missing := [key for key in keys if key not in self.node]:
            raise InputError(f"{self.what} needs {listed(missing)}.", self.place)

    def quantity(self, key: str, unit: str = "", default: float = 0.0) -> float:
        if key not in self.node:
            return default
        text, expected = self.node[key], read_unit(unit)
        if not isinstance(text, str):
            raise self.error(key, "needs a single value, not a list or a mapping.")
        if not text:
            raise self.error(key, "has no value.")
        try:
            value, written = read_quantity(text, expected)
        except InputError as error:
            raise self.error(key, error.reason) from None
        self.typed.append(written)
        return value / expected.scale

    def not_negative(self, key: str, unit: str = "", default: float = 0.0) -> float:
        if (value := self.quantity(key, unit, default)) < 0:
            raise self.error(key, f"cannot be negative, and is {self.node[key]}.")
        return value

    def positive(self, key: str, unit: str) -> float:
        if (value := self.quantity(key, unit)) <= 0:
            raise self.error(key, f"must be above 0, and is {self.node[key]}.")
        return value

    def length(self, key: str) -> float:
        if not _SHORTEST <= (value := self.positive(key, "in")) <= _LONGEST:
            limits = f"{_SHORTEST:g} in to {_LONGEST:,.0f} in"
            raise self.error(key, f"{self.node[key]} is outside the limits of {limits}.")
        return value

    def flag(self, key: str, default: bool) -> bool:
        word = str(self.node.get(key, default)).lower()
        if word not in ("yes", "no", "true", "false"):
            raise self.error(key, "must be yes or no.")
        return word in ("yes", "true")

    def words(self, key: str, choices: Collection[str]) -> list[str]:
        """One word, or a list of them."""
        value = self.node.get(key, [])
        words = value if isinstance(value, list) else [value]
        if not all(isinstance(word, str) and word in choices for word in words):
            raise self.error(key, f"must be from {listed(choices)}.")
        return [str(word) for word in words]

    def named(self, key: str, most: int) -> dict[str, Any]:
        """Entries under names that the user chose."""
        entries = self.node.get(key, {})
        if not isinstance(entries, dict):
            raise self.error(key, "needs a name for each entry, as in 'first:', and no dash.")
        if len(entries) > most:
            raise self.error(key, f"has {len(entries)} entries; the limit is {most}.")
        for name in entries:
            if not (0 < len(name) <= 200 and name.isprintable()):
                reason = f"a name in {key} is one line of 1 to 200 characters."
                raise InputError(reason, place_of(name))
        return {str(name): node for name, node in entries.items()}

    def items(self, key: str, most: int) -> list[Any]:
        items = self.node[key]
        if not isinstance(items, list):
            raise self.error(key, "needs a list, with a dash before each entry.")
        if len(items) > most:
            raise self.error(key, f"has {len(items)} entries; the limit is {most}.")
        return items
