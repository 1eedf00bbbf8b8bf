"""All the loads of a case, multiplied together."""

import math
from collections.abc import Callable, Sequence
from functools import cache
from typing import NamedTuple

from clausewise.errors import InputError
from clausewise.result.result import Result
from clausewise.study.probe import BoundCase, Numbers, Trial
from clausewise.study.search import narrow_to_zero
from clausewise.units.quantity import Quantity

# A ratio is in proportion to the loads if dividing them by it brings it this near to 1.
PROPORTION = 0.02
_MAX_DOUBLINGS = 20


class Multiplier(NamedTuple):
    """The factor on all the loads at which a member stops passing, or leaves the scope."""

    value: float
    ends_scope: bool


def multiplied_loads(probe: BoundCase, index: int = 0) -> Callable[[float], Numbers]:
    """From a multiplier to the loads that replace the case's own."""
    readings = probe.bindings[index].readings
    nodes = [node for node in probe.plans[index].inputs.values() if node.load and node.key]
    loads = {
        str(node.key): Quantity(float(reading.value), reading.unit)
        for node in nodes
        if (reading := readings.get(node.name)) and reading.value
    }
    if not loads:
        raise InputError("The case gives no load to multiply.")

    def multiplied(by: float) -> Numbers:
        return {key: Quantity(by * size, unit) for key, (size, unit) in loads.items()}

    # A default that follows the other loads stays a default. Any other is multiplied itself.
    whole, half = (probe.run_at(multiplied(by), index).verdict for by in (1.0, 0.5))
    for node in nodes:
        if whole and half and node.name not in readings:
            full, halved = (
                float(each.evaluation.values.get(node.name, 0)) for each in (whole, half)
            )
            if not math.isclose(full, 2 * halved):
                loads[str(node.key)] = Quantity(full / probe.bases[index].scale, node.unit)
    return multiplied


def multipliers_of(results: Sequence[Result]) -> list[Multiplier | None] | None:
    """One for each result of a case; None where their ratios can be compared as they stand."""
    ratios = {index: each.utilization for index, each in enumerate(results) if each.utilization}
    if len(ratios) < 2:
        return None
    bound = BoundCase([result.plan for result in results], results[0].case)
    try:
        runs = {index: _runner(bound, index) for index in ratios}
    except InputError:
        return None  # a provision's loads are all its own defaults
    scaled = (runs[index](1 / ratio).utilization for index, ratio in ratios.items())
    if all(abs((ratio or 0) - 1) <= PROPORTION for ratio in scaled):
        return None
    found = {index: _multiplier(runs[index], 1 / ratio) for index, ratio in ratios.items()}
    return [found.get(index) for index in range(len(results))]


def _runner(bound: BoundCase, index: int) -> Callable[[float], Trial]:
    loads = multiplied_loads(bound, index)
    return cache(lambda by: bound.run_at(loads(by), index))


def _multiplier(run: Callable[[float], Trial], guess: float) -> Multiplier | None:
    def margin(by: float) -> float:
        ratio = run(by).utilization
        return -math.inf if ratio is None else 1 - ratio

    near, far = 1.0, guess
    passes = margin(near) > 0
    for _ in range(_MAX_DOUBLINGS):
        if (margin(far) > 0) != passes:
            last, beyond = narrow_to_zero(margin, *sorted((near, far)))
            return Multiplier(last, run(beyond).status == "out-of-scope")
        near, far = far, far * 2 if passes else far / 2
    return None
