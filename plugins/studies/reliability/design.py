"""The load at which a provision only just passes the member, at each point of the span."""

import math
from collections.abc import Callable, Mapping
from functools import cache
from typing import NamedTuple

import numpy as np

from clausewise import InputError
from clausewise.plugin_api import Probe, Quantity, Trial, narrow_to_zero

from .span import Variation

# From a multiplier to the loads that replace the case's own.
Loading = Callable[[float], Mapping[str, Quantity]]

_MULTIPLIERS = np.logspace(-6, 9, 91)


class Design(NamedTuple):
    """The greatest `multiplier` on the case's loads that passes, and the run at it.

    With none, `remark` says why. Otherwise it says what stops the utilization short of 1, if any.
    """

    multiplier: float | None
    trial: Trial
    remark: str = ""


def design_members(probe: Probe, index: int, span: Variation, loading: Loading) -> list[Design]:
    """Under the probe's plan at `index`."""
    count = 1 if span.is_ratio else span.size
    columns = span.columns(np.repeat(np.arange(count), len(_MULTIPLIERS)))
    for key, (size, unit) in loading(1.0).items():
        columns[key] = np.tile(_MULTIPLIERS * size / unit.scale, count), unit.text
    passes = probe.run_columns(columns, [], index).status.reshape(count, -1) == "pass"

    def design_at(point: int) -> Design:
        numbers = span.numbers(point)
        return _design(lambda by: probe.run_at({**numbers, **loading(by)}, index), passes[point])

    designs = list(map(design_at, range(count)))
    if all(each.trial.status == "invalid" for each in designs):
        raise InputError(designs[0].trial.reason)
    return designs * span.size if span.is_ratio else designs


def _design(run: Callable[[float], Trial], passes: np.ndarray) -> Design:
    trial_at = cache(run)
    first_stop = int(np.argmin(passes))
    if passes[first_stop:].any() or not first_stop:
        trial = trial_at(float(_MULTIPLIERS[first_stop]))
        trial.require_inputs()
        if passes.all():
            return Design(None, trial, "The member passes under every load.")
        if passes.any():
            return Design(None, trial, "The member passes under one load, and not under a smaller.")
        return Design(None, trial, f"The member passes under no load. {trial.reason}".strip())

    def reserve(by: float) -> float:
        trial = trial_at(by)
        if trial.status not in ("pass", "fail") or trial.utilization is None:
            return -math.inf
        return 1 - trial.utilization

    last, beyond = narrow_to_zero(reserve, *_MULTIPLIERS[first_stop - 1 :][:2].tolist())
    trial_at(beyond).require_inputs()
    if reserve(last) < 1e-6:
        return Design(last, trial_at(last))
    why = trial_at(beyond).reason or "It jumps past 1 there."
    return Design(last, trial_at(last), f"The utilization stops short of 1. {why}")
