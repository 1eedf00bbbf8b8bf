"""Checking a file's shape against the JSON Schema, with messages for people."""

import json
from functools import cache
from pathlib import Path
from typing import Any

import jsonschema

from clausewise.errors import ClausewiseError, Place, ProvisionError, did_you_mean, listed, quoted
from clausewise.load.yamltree import QUOTING_HINT, Mapping, Text, place_of

FORMAT = 1

_SHAPES = {"object": "lines of the form 'name: value'", "array": "a list, such as [a, b]"}
_PROVISION_SCHEMA = Path(__file__).with_name("provision.schema.json")


def provision_schema() -> dict[str, Any]:
    return _read_schema(_PROVISION_SCHEMA)


@cache
def _read_schema(path: Path) -> dict[str, Any]:
    return dict(json.loads(path.read_text(encoding="utf-8")))


@cache
def _validator(schema: Path, part: str) -> jsonschema.Draft202012Validator:
    definitions = _read_schema(schema)["$defs"]

    # Following a $ref at each use would double the time that a file takes to load.
    def inlined(node: Any) -> Any:
        if not isinstance(node, dict):
            return node
        if "$ref" in node:
            return inlined(definitions[node["$ref"].rpartition("/")[2]])
        return {key: inlined(value) for key, value in node.items() if key != "description"}

    return jsonschema.Draft202012Validator(inlined(definitions[part]))


def validate(
    data: Mapping,
    part: str,
    name: str = "",
    *,
    schema: Path = _PROVISION_SCHEMA,
    refusal: type[ClausewiseError] = ProvisionError,
) -> None:
    """Refuse `data` unless it fits `part`, one of the schema's $defs, such as provision or step."""
    version = data.get("format")
    if isinstance(version, Text) and version.isdecimal() and version != str(FORMAT):
        raise refusal(
            f"the file is in format {version}, and this release reads format {FORMAT}.",
            version.place,
        )
    # A misspelt key is also a missing one; the spelling is the cause.
    faults = [
        (error.validator == "required", *_explain(error, name))
        for error, _ in zip(_validator(schema, part).iter_errors(data), range(50), strict=False)
    ]
    if faults:
        _, place, reason = min(faults)
        raise refusal(reason, place)


def _explain(error: jsonschema.ValidationError, name: str) -> tuple[Place, str]:
    node: Any = error.instance
    schema: Any = error.schema
    keys = [key for key in (name, *error.absolute_path) if key and isinstance(key, str)]
    subject = quoted(keys[-1]) if keys else "the file"
    match error.validator:
        case "additionalProperties":
            key = next(key for key in node if key not in schema["properties"])
            hint = did_you_mean(key, schema["properties"])
            if node.inline and node[key] == "":
                hint = " " + QUOTING_HINT
            known = f" The keys here are {listed(schema['properties'])}."
            return key.place, f"{quoted(key)} is not a key of {subject}.{hint or known}"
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
        case "minItems" | "minProperties":
            return node.place, f"{subject} is empty."
        case "uniqueItems":
            return node.place, f"{subject} holds one value twice."
    return place_of(node), f"{subject}: {error.message}."
