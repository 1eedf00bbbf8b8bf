"""The kinds of record: what each is computed from, and how."""

import json
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache
from importlib.resources import files
from pathlib import Path
from typing import Any

from jsonschema import Draft202012Validator, ValidationError

from clausewise import Comparison, InputError
from clausewise.plugin_api import (
    RECORD_FORMAT,
    Engine,
    Plan,
    comparison_as_saved,
    recorded_plan,
    rerun,
)
from clausewise.report.carried import record_kind

from .differences import EXACT, NUMERICAL, Path as Where, name_of

Record = dict[str, Any]


def schema_errors(part: Any, definition: str) -> Iterator[ValidationError]:
    return _validator(definition).iter_errors(part)


@cache
def _validator(definition: str) -> Draft202012Validator:
    schema = json.loads((files("clausewise") / "result" / "record.schema.json").read_bytes())
    return Draft202012Validator({"$defs": schema["$defs"], "$ref": f"#/$defs/{definition}"})


class CheckRecord:
    """`provisions` are the parts that hold files and pins; `checks`, those of a single check."""

    kind = "check"
    tolerance = EXACT

    def __init__(self, engine: Engine, record: Record) -> None:
        self.engine, self.record = engine, record

    @property
    def checks(self) -> dict[Where, Record]:
        return {(): self.record}

    @property
    def provisions(self) -> list[Record]:
        return list(self.checks.values())

    def damage(self) -> str | None:
        """What is missing or misshapen in the parts that the recomputation starts from."""
        return next(self._faults(), None)

    def _faults(self) -> Iterator[str]:
        for where, check in self.checks.items():
            yield from _faults(check, "case", where)
            yield from _faults(check, "provision", where)

    def runs(self, plans: Sequence[Plan]) -> list[tuple[Record, Sequence[Plan]]]:
        """Each part that holds a case, with the plans that ran on it together."""
        return [(self.provisions[0], plans)]

    def run(self, plans: Sequence[Plan], today: bool = False) -> Record:
        """With `today`, what the record holds besides provisions is taken as installed too."""
        return self._compared(plans, today)[0].results[0].to_dict()

    def _compared(self, plans: Sequence[Plan], today: bool) -> list[Comparison]:
        return [
            self.engine.compare(together, part["case"]) if today else rerun(part, together)
            for part, together in self.runs(plans)
        ]


class ComparisonRecord(CheckRecord):
    kind = "compare"

    @property
    def checks(self) -> dict[Where, Record]:
        return {("results", index): each for index, each in enumerate(_results(self.record))}

    def run(self, plans: Sequence[Plan], today: bool = False) -> Record:
        return comparison_as_saved(self.record, self._compared(plans, today)[0])


class BatchRecord(ComparisonRecord):
    """The cases that are worked in a batch's report, each of which stands by itself."""

    kind = "batch"

    def runs(self, plans: Sequence[Plan]) -> list[tuple[Record, Sequence[Plan]]]:
        """A case that has an input of another provision was run beside that one."""
        distinct = {plan.label: plan for plan in plans}.values()
        found: list[tuple[Record, Sequence[Plan]]] = []
        for part, plan in zip(self.provisions, plans, strict=True):
            foreign = part["case"].keys() - _keys(plan)
            found.append((part, [plan, *(each for each in distinct if foreign & _keys(each))]))
        return found

    def run(self, plans: Sequence[Plan], today: bool = False) -> Record:
        results = [each.results[0].to_dict() for each in self._compared(plans, today)]
        return {"format": RECORD_FORMAT, "results": results}


class PoleRecord(CheckRecord):
    """The whole analysis is run again, from the pole's own file."""

    kind = "pole"
    tolerance = NUMERICAL

    def _faults(self) -> Iterator[str]:
        yield from _faults(self.record, "poleSource")
        yield from super()._faults()

    @property
    def checks(self) -> dict[Where, Record]:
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


def _keys(plan: Plan) -> set[str | None]:
    return {node.key for node in plan.inputs.values()}


def _faults(part: Any, definition: str, where: Where = ()) -> Iterator[str]:
    for error in schema_errors(part, definition):
        place = name_of((*where, *error.absolute_path)) or "the record"
        cause = error.message if error.validator == "required" else "it has the wrong form"
        yield f"in {place}, {cause}."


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
    for kind in (CheckRecord, ComparisonRecord, BatchRecord, PoleRecord):
        if kind.kind == record_kind(record) and format is not None:
            saved = kind(engine, record)
            # The JSON of other commands has some of the same keys, but never a case or its files.
            if kind is PoleRecord or any(x.keys() & {"case", "files"} for x in saved.provisions):
                return saved
    raise InputError("this is not the record of a check, a comparison or a pole.")
