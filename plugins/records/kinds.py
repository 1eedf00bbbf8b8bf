"""The replays of the engine's own kinds of record, and finding the replay for any kind."""

from collections.abc import Callable, Iterator, Sequence
from typing import Any

from clausewise import InputError
from clausewise.plugin_api import (
    RECORD_FORMAT,
    Claim,
    Engine,
    Plan,
    Replay,
    comparison_as_saved,
    listed,
    quoted,
)
from clausewise.report.carried import record_kind

Record = dict[str, Any]


class ComparisonReplay(Replay):
    kind = "compare"

    @property
    def checks(self) -> dict[tuple[str | int, ...], Record]:
        return {("results", index): each for index, each in enumerate(self.results)}

    def run(self, plans: Sequence[Plan], today: bool = False) -> Record:
        return comparison_as_saved(self.record, self.compared(plans, today)[0])

    def claims(self, plan_of: Callable[[Record], Plan]) -> Iterator[Claim]:
        """Every result is of the first one's case."""
        shared = self.provisions[0]["case"]
        for where, check in self.checks.items():
            for key in check["case"] | shared:
                yield Claim((*where, "case", key), check["case"].get(key), shared.get(key))


class BatchReplay(Replay):
    """The cases that are worked in a batch's report, each of which stands by itself."""

    kind = "batch"
    caveat = "Of a batch, only the cases that are worked in its report are in the record."

    @property
    def checks(self) -> dict[tuple[str | int, ...], Record]:
        return {("results", index): each for index, each in enumerate(self.results)}

    def runs(self, plans: Sequence[Plan]) -> list[tuple[Record, Sequence[Plan]]]:
        """A case that has an input of another provision was run beside that one."""
        distinct = {plan.label: plan for plan in plans}.values()
        found: list[tuple[Record, Sequence[Plan]]] = []
        for part, plan in zip(self.provisions, plans, strict=True):
            foreign = part["case"].keys() - _keys(plan)
            found.append((part, [plan, *(each for each in distinct if foreign & _keys(each))]))
        return found

    def run(self, plans: Sequence[Plan], today: bool = False) -> Record:
        results = [each.results[0].to_dict() for each in self.compared(plans, today)]
        return {"format": RECORD_FORMAT, "kind": self.kind, "results": results}


def _keys(plan: Plan) -> set[str | None]:
    return {node.key for node in plan.inputs.values()}


def replay_of(engine: Engine, record: Record) -> Replay:
    format, kind = record.get("format"), record_kind(record)
    if type(format) is int and format > RECORD_FORMAT:
        raise InputError(
            f"the record is in format {format}, and this release reads up to {RECORD_FORMAT}. "
            "Upgrade clausewise."
        )
    kinds = engine.registry.record_kinds
    if kind and format is not None:
        if kind not in kinds:
            hint = engine.registry.failure_hint
            raise InputError(f"no installed plugin verifies a record of {quoted(kind)}.{hint}")
        replay = kinds[kind].replay(engine, record)
        # The JSON of other commands has some of the same keys, but never a case or its files.
        parts = [record, *replay.checks.values()]
        if any(each.keys() & {"kind", "case", "files", "pole"} for each in parts):
            return replay
    raise InputError(f"this is not the record of {listed(sorted(kinds), 'or')}.")
