"""The three kinds of record: what each is computed from, and how."""

import json
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache
from importlib.resources import files
from pathlib import Path
from typing import Any

from jsonschema import Draft202012Validator, ValidationError

from clausewise import InputError
from clausewise.plugin_api import RECORD_FORMAT, Engine, Plan, recorded_plan, rerun

from .differences import EXACT, NUMERICAL, Path as Where, name_of

Record = dict[str, Any]


def schema_errors(part: Any, definition: str) -> Iterator[ValidationError]:
    return _validator(definition).iter_errors(part)


@cache
def _validator(definition: str) -> Draft202012Validator:
    schema = json.loads((files("clausewise") / "result" / "record.schema.json").read_bytes())
    return Draft202012Validator({"$defs": schema["$defs"], "$ref": f"#/$defs/{definition}"})


def _require(part: Any, definition: str, where: Where = ()) -> None:
    for error in schema_errors(part, definition):
        place = name_of((*where, *error.absolute_path)) or "the record"
        cause = error.message if error.validator == "required" else "it has the wrong form"
        raise InputError(f"the record cannot be computed again. In {place}, {cause}.")


class CheckRecord:
    """`provisions` are the parts that hold files and pins; `checks`, those of a single check."""

    kind = "check"
    tolerance = EXACT

    def __init__(self, engine: Engine, record: Record) -> None:
        self.engine, self.record = engine, record
        self.checks = self._checks()
        for where, check in self.checks.items():
            _require(check, "case", where)
            _require(check, "provision", where)

    def _checks(self) -> dict[Where, Record]:
        return {(): self.record}

    @property
    def provisions(self) -> list[Record]:
        return list(self.checks.values())

    def run(self, plans: Sequence[Plan], today: bool = False) -> Record:
        """With `today`, what the record holds besides provisions is taken as installed too."""
        first = self.provisions[0]
        comparison = self.engine.compare(plans, first["case"]) if today else rerun(first, plans)
        return (comparison if self.kind == "compare" else comparison.results[0]).to_dict()


class ComparisonRecord(CheckRecord):
    kind = "compare"

    def _checks(self) -> dict[Where, Record]:
        return {("results", index): each for index, each in enumerate(_results(self.record))}


class PoleRecord(CheckRecord):
    """The whole analysis is run again, from the pole's own file."""

    kind = "pole"
    tolerance = NUMERICAL

    def _checks(self) -> dict[Where, Record]:
        _require(self.record, "poleSource")
        stations = (each.get("station") for each in _results(self.record))
        return {("results", i, "station"): each for i, each in enumerate(stations) if each}

    @property
    def provisions(self) -> list[Record]:
        return list(self.record["provisions"])

    def run(self, plans: Sequence[Plan], today: bool = False) -> Record:
        from clausewise.plugins.pole.reading import parse_pole
        from clausewise.plugins.pole.run import run_pole

        engine, source = self.engine, self.record["pole"]
        library = engine.library if today else None
        properties = recorded_plan(source["properties"], engine.registry.functions, library)
        pole = parse_pole(engine, source["text"], Path(source["file"]), properties)
        return run_pole(engine, replace(pole, units=source["units"]), plans).to_dict()


def _results(record: Record) -> list[Record]:
    results = record.get("results")
    if not (isinstance(results, list) and results and all(isinstance(x, dict) for x in results)):
        raise InputError("the record cannot be computed again. It has no list of results.")
    return results


def kind_of(engine: Engine, record: Record) -> CheckRecord:
    format = record.get("format")
    if type(format) is int and format > RECORD_FORMAT:
        raise InputError(
            f"the record is in format {format}, and this release reads up to {RECORD_FORMAT}. "
            "Upgrade clausewise."
        )
    kinds = {"load_cases": PoleRecord, "results": ComparisonRecord, "provision": CheckRecord}
    for key, kind in kinds.items():
        if key in record and format is not None:
            return kind(engine, record)
    raise InputError("this is not the record of a check, a comparison or a pole.")
