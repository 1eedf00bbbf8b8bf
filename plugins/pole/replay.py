"""Verifying a pole's record: the whole analysis is run again, from the pole's own file."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from clausewise.plugin_api import Claim, Plan, Replay, recorded_plan, rerun

from .reading import parse_pole
from .run import run_pole

Record = dict[str, Any]


class PoleReplay(Replay):
    kind = "pole"
    is_numerical = True

    @property
    def checks(self) -> dict[tuple[str | int, ...], Record]:
        stations = (each.get("station") for each in self.results)
        return {("results", i, "station"): each for i, each in enumerate(stations) if each}

    @property
    def provisions(self) -> list[Record]:
        return list(self.record["provisions"])

    def damage(self) -> Iterator[str]:
        yield from self.faults(self.record, "poleSource")
        yield from super().damage()

    def run(self, plans: Sequence[Plan], today: bool = False) -> Record:
        engine, source = self.engine, self.record["pole"]
        library = engine.library if today else None
        properties = recorded_plan(source["properties"], engine.registry.functions, library)
        pole = parse_pole(engine, source["text"], Path(source["file"]), properties)
        return run_pole(engine, replace(pole, units=source["units"]), plans).to_dict()

    def claims(self, plan_of: Callable[[Record], Plan]) -> Iterator[Claim]:
        """Each station follows from its own case."""
        for where, check in self.checks.items():
            yield Claim(where, check, rerun(check, [plan_of(check)]).results[0].to_dict())
