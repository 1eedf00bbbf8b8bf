"""What the replays of `impact` and `reliability` share."""

from collections.abc import Iterator
from typing import Any, ClassVar

from jsonschema import Draft202012Validator, ValidationError

from clausewise.plugin_api import Replay, name_of

Record = dict[str, Any]


def object_of(**properties: Any) -> Record:
    """The JSON Schema of an object that has all these keys."""
    return {"type": "object", "required": list(properties), "properties": properties}


def list_of(items: Any) -> Record:
    return {"type": "array", "items": items}


TEXT, TEXT_OR_NULL = {"type": "string"}, {"type": ["string", "null"]}
ENTRIES = {"type": "object", "additionalProperties": TEXT}


class StudyReplay(Replay):
    """A study is run again whole. `premises` is the schema of what it starts from, and `findings`
    are the keys that the record must have besides."""

    premises: ClassVar[Record]
    findings: ClassVar[tuple[str, ...]]

    is_numerical = True
    caveat = "A section that is named in the study is taken from today's catalogs."

    @property
    def checks(self) -> dict[tuple[str | int, ...], Record]:
        return {}

    def damage(self) -> Iterator[str]:
        errors = list(Draft202012Validator(self.premises).iter_errors(self.record))
        for error in errors:
            cause = error.message if error.validator == "required" else "it has the wrong form"
            yield f"in {name_of(error.absolute_path) or 'the record'}, {cause}."
        if not errors:
            for index, part in enumerate(self.provisions):
                yield from self.faults(part, "provision", ("provisions", index))

    def form_errors(self) -> Iterator[ValidationError]:
        return Draft202012Validator({"required": list(self.findings)}).iter_errors(self.record)
