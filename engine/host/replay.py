"""What a saved record is computed from, and how. Each kind of record has a subclass."""

import json
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cache
from importlib.resources import files
from pathlib import Path
from typing import Any, NamedTuple

from jsonschema import Draft202012Validator, ValidationError

from clausewise.errors import InputError
from clausewise.host.engine import Engine
from clausewise.link.plan import Plan
from clausewise.study.compare import Comparison
from clausewise.study.verify import rerun

Record = dict[str, Any]
# A place in a record: its keys and positions, from the top.
Where = tuple[str | int, ...]


class Claim(NamedTuple):
    """A part of a record, and what it must equal exactly."""

    where: Where
    recorded: Any
    expected: Any


class Replay:
    """As it stands, the replay of a single check."""

    kind = "check"
    # Whether a numerical analysis lies behind it, whose last digits differ between machines.
    is_numerical = False
    # What a match leaves unproven, if anything.
    caveat = ""

    def __init__(self, engine: Engine, record: Record) -> None:
        self.engine, self.record = engine, record

    @property
    def checks(self) -> dict[Where, Record]:
        """The parts that are each the record of a single check."""
        return {(): self.record}

    @property
    def provisions(self) -> list[Record]:
        """The parts that hold a provision's files and pins."""
        return list(self.checks.values())

    @property
    def results(self) -> list[Record]:
        results = self.record.get("results")
        if not isinstance(results, list) or {type(each) for each in results} != {dict}:
            raise InputError("the record cannot be computed again. It has no list of results.")
        return results

    def damage(self) -> Iterator[str]:
        """What is missing or misshapen in the parts that the recomputation starts from."""
        for where, check in self.checks.items():
            yield from self.faults(check, "case", where)
            yield from self.faults(check, "provision", where)

    def runs(self, plans: Sequence[Plan]) -> list[tuple[Record, Sequence[Plan]]]:
        """Each part that holds a case, with the plans that ran on it together."""
        return [(self.provisions[0], plans)]

    def run(self, plans: Sequence[Plan], today: bool = False) -> Record:
        """The record anew. With `today`, its sections and the like are taken as installed."""
        return self.compared(plans, today)[0].results[0].to_dict()

    def run_from(self, inputs: Path, plans: Sequence[Plan]) -> Record:
        """The whole record anew from the user's own file, for a kind that holds only a part."""
        raise InputError(f"a record of {self.kind} is verified from itself alone.")

    def claims(self, plan_of: Callable[[Record], Plan]) -> Iterable[Claim]:
        """What must hold within the record, beyond its being equal to the new one."""
        return ()

    def form_errors(self) -> Iterable[ValidationError]:
        """Where the whole record departs from its schema."""
        return _validator(self.kind).iter_errors(self.record)

    def compared(self, plans: Sequence[Plan], today: bool) -> list[Comparison]:
        return [
            self.engine.compare(together, part["case"]) if today else rerun(part, together)
            for part, together in self.runs(plans)
        ]

    @staticmethod
    def faults(part: Any, definition: str, where: Where = ()) -> Iterator[str]:
        """Where a part departs from one of the definitions in record.schema.json."""
        for error in _validator(definition).iter_errors(part):
            place = name_of((*where, *error.absolute_path)) or "the record"
            cause = error.message if error.validator == "required" else "it has the wrong form"
            yield f"in {place}, {cause}."


def name_of(where: Iterable[str | int]) -> str:
    """Such as `results[0].values.Fa`."""
    return "".join(f"[{x}]" if isinstance(x, int) else f".{x}" for x in where).lstrip(".")


@cache
def _validator(definition: str) -> Draft202012Validator:
    schema = json.loads((files("clausewise") / "result" / "record.schema.json").read_bytes())
    return Draft202012Validator({"$defs": schema["$defs"], "$ref": f"#/$defs/{definition}"})
