"""Verifying a pole's record: the whole analysis is run again, from the pole's own file."""

from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from typing import Any

from clausewise.plugin_api import Claim, Plan, Replay, recorded_plan, rerun

from .loads.rules import RuleFinder
from .run import run_source
from .source import PoleSource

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
        """Those that check the pole, and then those that made its loads."""
        return [*self.record["provisions"], *self.record.get("load_provisions", ())]

    def damage(self) -> Iterator[str]:
        yield from self.faults(self.record, "poleSource")
        yield from super().damage()

    def run(self, plans: Sequence[Plan], today: bool = False) -> Record:
        engine, saved = self.engine, self.record["pole"]
        library = engine.library if today else None
        count = len(self.record["provisions"])
        named: dict[str, list[Plan]] = {}
        for part, plan in zip(self.provisions[count:], plans[count:], strict=True):
            named.setdefault(part["by"], []).append(plan)
        source = PoleSource(
            Path(saved["file"]),
            saved["text"],
            recorded_plan(saved["properties"], engine.registry.functions, library),
            RuleFinder(engine, Path(), named),
            saved.get("scenario"),
            saved.get("changes", {}),
        )
        return run_source(engine, source, plans[:count], saved["units"]).to_dict()

    def claims(self, plan_of: Callable[[Record], Plan]) -> Iterator[Claim]:
        """Each station follows from its own case."""
        for where, check in self.checks.items():
            yield Claim(where, check, rerun(check, [plan_of(check)]).results[0].to_dict())
