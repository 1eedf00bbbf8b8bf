"""The status of a result, and which of many results is the worst."""

import math
from collections.abc import Iterable
from enum import StrEnum
from typing import Any, Protocol, TypeVar


class Status(StrEnum):
    """From the least to the most in need of attention. Each equals its word, and only PASS passes.

    LEFT_OUT is for a member of which nothing was checked; no single case has it.
    """

    PASS = "pass"
    COMPUTED = "computed"
    LEFT_OUT = "left out"
    PARTIAL = "partial"
    OUT_OF_SCOPE = "out-of-scope"
    INVALID = "invalid"
    ERROR = "error"
    FAIL = "fail"

    @property
    def rank(self) -> int:
        """The place in the order above, from 0."""
        return _RANKS[self]

    @property
    def exit_status(self) -> int:
        return _EXIT_STATUSES[self]

    def __repr__(self) -> str:
        return repr(self.value)


_RANKS = {status: rank for rank, status in enumerate(Status)}
_EXIT_STATUSES = {
    Status.PASS: 0,
    Status.COMPUTED: 0,
    Status.FAIL: 1,
    Status.INVALID: 2,
    Status.ERROR: 2,
    Status.LEFT_OUT: 3,
    Status.PARTIAL: 3,
    Status.OUT_OF_SCOPE: 3,
}


def exit_status(statuses: Iterable[str]) -> int:
    """2 for an error or bad input, 1 for a failure, 3 for no full verdict, else 0."""
    words = set(statuses)
    found = {status.exit_status for status in Status if status in words}
    return next((code for code in (2, 1, 3) if code in found), 0)


def severities(rank: Any, utilization: Any) -> Any:
    """A positive number that orders results by status, and then by utilization.

    It takes numbers or whole columns. Give infinity where there is no ratio: a member that fails
    with none, as above its Euler load, is worse than any that has one.
    """
    return rank + 1 - 1 / (2 + utilization)


class Judged(Protocol):
    """Any kind of result."""

    @property
    def status(self) -> Status: ...

    @property
    def utilization(self) -> float | None: ...


_Judged = TypeVar("_Judged", bound=Judged)


def severity(result: Judged) -> float:
    utilization = math.inf if result.utilization is None else result.utilization
    return float(severities(result.status.rank, utilization))


def worst(results: Iterable[_Judged]) -> _Judged:
    """Of equal results, the first."""
    return max(results, key=severity)
