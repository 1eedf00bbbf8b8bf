"""All the loads of a case, multiplied together."""

import math
from collections.abc import Callable

from clausewise.errors import InputError
from clausewise.study.probe import Numbers, Probe
from clausewise.units.quantity import Quantity


def multiplied_loads(probe: Probe) -> Callable[[float], Numbers]:
    """From a multiplier to the loads that replace the case's own."""
    readings = probe.bindings[0].readings
    nodes = [node for node in probe.plans[0].inputs.values() if node.load and node.key]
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
    whole, half = (probe.run_at(multiplied(by)).verdict for by in (1.0, 0.5))
    for node in nodes:
        if whole and half and node.name not in readings:
            full, halved = (
                float(each.evaluation.values.get(node.name, 0)) for each in (whole, half)
            )
            if not math.isclose(full, 2 * halved):
                loads[str(node.key)] = Quantity(full / probe.bases[0].scale, node.unit)
    return multiplied
