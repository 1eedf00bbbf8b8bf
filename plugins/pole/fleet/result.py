"""What a run on a fleet gives. Only each pole's verdicts are kept, so that memory stays small."""

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple

from clausewise import Status
from clausewise.plugin_api import RECORD_FORMAT, Account, Plan, Reportable

from ..record import quantity
from ..result import PoleResult


class PoleVerdict(NamedTuple):
    """One pole under one provision, at its worst station. A bad row has only its `message`."""

    status: Status
    utilization: float | None = None
    load_case: str | None = None
    height: float | None = None
    segment: int | None = None
    flat: int | None = None
    governing: str | None = None
    clause: str = ""
    message: str = ""


class FleetPole(NamedTuple):
    name: str
    row: int
    type: str
    # What its row changes, in words.
    differs: str
    # One for each provision, in order.
    verdicts: tuple[PoleVerdict, ...]
    cautions: tuple[str, ...] = ()
    # Why the row was refused.
    fault: str = ""


@dataclass(frozen=True, repr=False)
class FleetResult(Reportable):
    kind = "fleet"

    path: Path
    plans: tuple[Plan, ...]
    load_plans: tuple[Plan, ...]
    # The worst first.
    poles: tuple[FleetPole, ...]
    # The whole result of the worst pole that could be checked.
    worst: PoleResult | None
    # The largest of each waived load, in words.
    waivers: tuple[str, ...]
    account: Account
    # The pole files that were read.
    files: tuple[Path, ...]
    units: str
    versions: Mapping[str, str]

    @property
    def statuses(self) -> list[Status]:
        return [verdict.status for pole in self.poles for verdict in pole.verdicts]

    def to_dict(self) -> dict[str, Any]:
        return {
            "format": RECORD_FORMAT,
            "provisions": [plan.label for plan in self.plans],
            "poles": [self._pole(rank, pole) for rank, pole in enumerate(self.poles, 1)],
            "messages": list(self.waivers),
            "reading": self.account.to_dict(),
            "versions": dict(self.versions),
        }

    def _pole(self, rank: int, pole: FleetPole) -> dict[str, Any]:
        return {
            "rank": rank,
            "pole": pole.name,
            "row": pole.row,
            "type": pole.type,
            "differs": pole.differs,
            "cautions": list(pole.cautions),
            "results": [
                {"provision": plan.label}
                | verdict._asdict()
                | {"status": str(verdict.status), "height": quantity(verdict.height, "height")}
                for plan, verdict in zip(self.plans, pole.verdicts, strict=True)
            ],
        }
