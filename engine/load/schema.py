"""Checking the shape of a user's YAML file, with messages for people.

A file with fixed keys has a JSON Schema, in which `anyCase` lets an `enum` ignore letter case.
"""

import json
from collections.abc import Collection
from functools import cache
from itertools import filterfalse, islice
from pathlib import Path
from typing import TYPE_CHECKING, Any

from clausewise.errors import (
    ClausewiseError,
    InputError,
    Place,
    ProvisionError,
    did_you_mean,
    listed,
    quoted,
)
from clausewise.load.yamltree import QUOTING_HINT, Mapping, Sequence, Text, place_of

if TYPE_CHECKING:
    from jsonschema import ValidationError

FORMAT = 1

_SHAPES = {"object": "lines of the form 'name: value'", "array": "a list, such as [a, b]"}
_COMMA_HINT = (
    "Inside {...} a comma ends a value: write 1200, not 1,200, and 1.5. Put a formula in quotes."
)
_PROVISION_SCHEMA = Path(__file__).with_name("provision.schema.json")
_TYPES: dict[type, str] = {Text: "string", Mapping: "object", Sequence: "array"}


def provision_schema() -> dict[str, Any]:
    return _read_schema(_PROVISION_SCHEMA)


@cache
def _read_schema(path: Path) -> dict[str, Any]:
    return dict(json.loads(path.read_text(encoding="utf-8")))


@cache
def _rules(schema: Path, part: str) -> dict[str, Any]:
    definitions = _read_schema(schema)["$defs"]

    def inlined(node: Any) -> Any:
        if not isinstance(node, dict):
            return node
        if "$ref" in node:
            return inlined(definitions[node["$ref"].rpartition("/")[2]])
        return {key: inlined(value) for key, value in node.items() if key != "description"}

    return dict(inlined(definitions[part]))


def _surely_fits(node: Any, rules: dict[str, Any] | bool) -> bool:
    """Spares a sound file the import of jsonschema, which judges all that is in doubt here."""
    if isinstance(rules, bool):
        return rules
    kind = _TYPES.get(type(node))
    if kind is None:
        return False
    for keyword, rule in rules.items():
        match keyword:
            case "type":
                fits = kind == rule if isinstance(rule, str) else kind in rule
            case "enum":
                fits = kind == "string" and node in rule
            case "properties":
                fits = kind != "object" or all(
                    _surely_fits(value, rule[key]) for key, value in node.items() if key in rule
                )
            case "additionalProperties":
                others = node.keys() - rules.get("properties", ()) if kind == "object" else ()
                fits = all(_surely_fits(node[key], rule) for key in others)
            case "required":
                fits = kind != "object" or all(key in node for key in rule)
            case "items":
                fits = kind != "array" or all(_surely_fits(item, rule) for item in node)
            case "minItems" | "minProperties" | "minLength":
                fits = len(node) >= rule
            case "maxItems":
                fits = len(node) <= rule
            case "uniqueItems":
                fits = len({item for item in node if isinstance(item, str)}) == len(node)
            case _:
                fits = keyword in ("title", "anyCase")
        if not fits:
            return False
    return True


def validate(
    data: Mapping,
    part: str,
    name: str = "",
    *,
    schema: Path = _PROVISION_SCHEMA,
    refusal: type[ClausewiseError] = ProvisionError,
) -> None:
    """Refuse `data` unless it fits `part`, one of the schema's $defs, such as provision or step."""
    version = data.get("format") if isinstance(data, Mapping) else None
    if isinstance(version, Text) and version.isdecimal() and version != str(FORMAT):
        raise refusal(
            f"the file is in format {version}, and this release reads format {FORMAT}.",
            version.place,
        )
    rules = _rules(schema, part)
    if _surely_fits(data, rules):
        return
    from jsonschema import Draft202012Validator

    # A misspelt key is also a missing one; the spelling is the cause.
    errors = filterfalse(_is_only_letter_case, Draft202012Validator(rules).iter_errors(data))
    faults = [(each.validator == "required", *_explain(each, name)) for each in islice(errors, 50)]
    if faults:
        _, place, reason = min(faults)
        raise refusal(reason, place)


def require_keys(node: object, subject: str, keys: Collection[str]) -> Mapping:
    """For a mapping whose keys no schema can list, as they depend on the rest of the file."""
    if not isinstance(node, Mapping):
        reason = f"{subject} must hold {_SHAPES['object']}, from {listed(keys)}."
        raise InputError(reason, place_of(node))
    if node.keys() - keys:
        place, reason = _unknown_key(node, subject, keys)
        raise InputError(reason, place)
    return node


def _unknown_key(node: Mapping, subject: str, keys: Collection[str]) -> tuple[Place, str]:
    key = next(key for key in node if key not in keys)
    hint = did_you_mean(key, keys) or f" The keys here are {listed(keys)}."
    if node.inline and node[key] == "":
        hint = f" {_COMMA_HINT if key[:1].isdigit() else QUOTING_HINT}"
    return place_of(key), f"{quoted(key)} is not a key of {subject}.{hint}"


def _is_only_letter_case(error: "ValidationError") -> bool:
    schema: Any = error.schema
    return bool(schema.get("anyCase")) and str(error.instance).lower() in schema["enum"]


def _explain(error: "ValidationError", name: str) -> tuple[Place, str]:
    node: Any = error.instance
    schema: Any = error.schema
    keys = [key for key in (name, *error.absolute_path) if key and isinstance(key, str)]
    subject = quoted(keys[-1]) if keys else "the file"
    match error.validator:
        case "additionalProperties":
            return _unknown_key(node, subject, schema["properties"])
        case "required":
            lacking = [quoted(key) for key in schema["required"] if key not in node]
            return node.place, f"{subject} needs {listed(lacking)}."
        case "enum":
            words = [word for word in schema["enum"] if isinstance(word, str)]
            words = [word for word in words if word == word.lower()]
            found = f", not {quoted(node)}" if isinstance(node, str) else ""
            return node.place, f"{subject} must be {listed(words, 'or')}{found}."
        case "type":
            types = [schema["type"]] if isinstance(schema["type"], str) else schema["type"]
            shape = _SHAPES.get(types[0])
            shape = shape or "plain text. Put text that starts with [ or { in quotes"
            return node.place, f"{subject} must hold {shape}."
        case "minItems" | "minProperties" | "minLength":
            return node.place, f"{subject} is empty."
        case "uniqueItems":
            return node.place, f"{subject} holds one value twice."
    return place_of(node), f"{subject}: {error.message}."
