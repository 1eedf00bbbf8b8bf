"""What a search on a pole gives."""

import math
from dataclasses import dataclass
from decimal import ROUND_CEILING, ROUND_FLOOR, Context
from typing import Any

from clausewise import Status
from clausewise.plugin_api import RECORD_FORMAT, Plan, Reportable

from ..record import worst_record
from ..result import PoleResult

LOADS, WIND_SPEED, WALL = "loads", "wind_speed", "t"
# The unit of the value that each search finds.
UNITS = {LOADS: "", WIND_SPEED: "mph", WALL: "in"}


def to_passing_side(value: float, solve: str, digits: int) -> float:
    """A wall is rounded up, and a load or a speed down."""
    rounding = ROUND_CEILING if solve == WALL else ROUND_FLOOR
    return float(Context(digits, rounding).create_decimal(value))


@dataclass(frozen=True)
class RatedValue:
    """Under one provision. `value` passes, and just beyond it the pole does not.

    It is None if no value passes, or every value does; `message` says which.
    """

    provision: str
    # For a wind speed, the file's load case whose speed it is.
    load_case: str | None
    # The value that the pole has now.
    given: float
    value: float | None
    # The pole at `value`, and its status just beyond.
    result: PoleResult | None
    limited_by: Status | None
    message: str
    # Whether any value passes.
    passes: bool
    # For a wall: the time until it is that thin, and 0 if it is thinner already.
    years: float | None = None


@dataclass(frozen=True, repr=False)
class PoleRating(Reportable):
    kind = "pole rating"

    solve: str
    # The pole as it stands, under every provision.
    present: PoleResult
    answers: tuple[RatedValue, ...]
    assumptions: tuple[str, ...]

    @property
    def governing(self) -> RatedValue:
        """The answer with the least to spare."""

        def reserve(answer: RatedValue) -> float:
            if answer.value is None:
                return math.inf if answer.passes else 0.0
            if self.solve == WALL:
                return answer.given / answer.value
            return answer.value / answer.given if answer.given else math.inf

        return min(self.answers, key=reserve)

    @property
    def value(self) -> float | None:
        return self.governing.value

    @property
    def load_plans(self) -> list[Plan]:
        return self.present.load_plans

    @property
    def statuses(self) -> list[Status]:
        """As for a member's rating, it is a pass that some value passes."""
        return [
            Status.PASS if each.passes else each.limited_by or Status.ERROR for each in self.answers
        ]

    def to_dict(self) -> dict[str, Any]:
        return {
            "format": RECORD_FORMAT,
            "title": self.present.pole.title,
            "solve": self.solve,
            "unit": UNITS[self.solve],
            **_answer(self.governing),
            "assumptions": list(self.assumptions),
            "cautions": list(self.present.cautions),
            "answers": [_answer(each) for each in self.answers],
            "present": [worst_record(self.present, n) for n in range(len(self.present.plans))],
        }


def _answer(answer: RatedValue) -> dict[str, Any]:
    at_value = worst_record(answer.result, 0) if answer.result else None
    return {
        "provision": answer.provision,
        "load_case": answer.load_case,
        "given": answer.given,
        "value": answer.value,
        "years": answer.years,
        "utilization": at_value["utilization"] if at_value else None,
        "limited_by": str(answer.limited_by) if answer.limited_by else None,
        "message": answer.message,
        "result": at_value,
    }
