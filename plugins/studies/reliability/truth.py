"""The member as the model says that it truly is: its strength, and its margin over the loads."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

import numpy as np

from clausewise import InputError
from clausewise.plugin_api import (
    Input,
    Probe,
    did_you_mean,
    pinned,
    quoted,
    reachable,
    reads_of,
    variable,
)

from .design import Loading
from .distributions import Factor, Floats
from .first_order import Indices, Margin
from .model import Model
from .span import Variation

MODEL_ERROR = "model error"

# The strength is found under so small a share of the case's loads, which only set its direction.
_SLIGHT = 1e-6
_WITH_VALUES = ("pass", "fail", "partial", "computed")


class Variable(NamedTuple):
    """`role` is strength, input or load."""

    name: str
    role: str
    factor: Factor


class Truth:
    """The strength's provision is the probe's last. `nominal` is its step at each point, in SI."""

    def __init__(self, probe: Probe, model: Model, span: Variation, loading: Loading) -> None:
        self._probe, self._model, self._span, self._loading = probe, model, span, loading
        self._index = len(probe.plans) - 1
        self._require_suited_step()
        self._inputs = {key: self._random_input(key) for key in model.random}
        self.variables = list(_variables(model))
        names = [model.step, *(node.name for node in self._inputs.values())]
        self.nominal, *centres = self._values(np.arange(span.size), {}, names)
        self._centres = dict(zip(self._inputs, centres, strict=True))
        self._require_values()
        self._require_a_part_in_the_verdict()

    def _require_suited_step(self) -> None:
        model, plan = self._model, self._model.strength
        place, step = model.place("strength", "step"), plan.nodes.get(model.step)
        if step is None or model.step not in (*plan.steps, *plan.extras):
            hint = did_you_mean(model.step, plan.steps)
            raise InputError(f"{plan.label} has no step {quoted(model.step)}.{hint}", place)
        wanted = self._loading(1.0)[model.acts_as].unit.dimension
        if step.type.kind != "number" or step.unit.dimension != wanted:
            reason = f"{model.acts_as} is {wanted.describe()}, and so must the strength be."
            raise InputError(f"{reason} {model.step} is not.", place)
        read = reachable(plan.nodes, [model.step])
        for probed, binding in zip(self._probe.plans, self._probe.bindings, strict=True):
            for name, reading in binding.readings.items():
                is_other_load = probed.inputs[name].load and name != model.acts_as
                if is_other_load and reading.value and name not in read:
                    raise self._probe.case.error(
                        name,
                        f"the model's loads act as {model.acts_as}, and its strength {model.step} "
                        f"takes no account of this one. Leave it out, or give {name}=0.",
                    )

    def _random_input(self, key: str) -> Input:
        try:
            node = variable(key, [self._model.strength])
            if node.load:
                raise InputError(f"{key} is a load, and the model's 'loads' stand for those.")
            if node.unit.dimension.is_temperature:
                raise InputError(f"{key} is a temperature, of which a multiple has no meaning.")
        except InputError as error:
            raise InputError(error.reason, self._model.place("random", key)) from None
        return node

    def _require_values(self) -> None:
        model, has_value = self._model, ~np.isnan(self.nominal)
        if not has_value.any():
            raise InputError(self.why_no_value(0))
        for key, centres in self._centres.items():
            if not np.nan_to_num(centres[has_value]).any():
                reason = f"{key} is zero or has no value in this case, so it cannot be random."
                raise InputError(reason, model.place("random", key))
        heavier = self._values(np.arange(self._span.size), {}, [model.step], 1.0)[0]
        if (np.abs(heavier - self.nominal) > 1e-9 * self.nominal).any():
            reason = f"{model.step} changes with the size of the loads, so it is no strength."
            raise InputError(reason, model.place("strength", "step"))

    def _require_a_part_in_the_verdict(self) -> None:
        """A strength that the checks read, but not under this load, is for another way to fail."""
        model, plan = self._model, self._model.strength
        step = plan.steps.get(plan.current_name(model.step))
        reads = (name for check in plan.checks.values() for name in reads_of(check))
        if step is None or step.pinned or step.name not in reachable(plan.nodes, reads):
            return
        point = int(np.argmax(~np.isnan(self.nominal)))
        slight = f"{self.nominal[point] / step.unit.scale / 1000:.6g} {step.unit.text}"
        plans = [pinned(plan, {step.name: slight}), *self._probe.plans]
        probe = Probe(self._probe.engine, plans, self._probe.changed({}))
        numbers = {**self._span.numbers(point), **self._loading(_SLIGHT)}
        weakened, whole = (probe.run_at(numbers, at).utilization for at in (0, len(plans) - 1))
        if whole is not None and weakened == whole:
            reason = (
                f"under {plan.label}, {model.step} has no part in resisting {model.acts_as} in "
                "this direction. Name the strength that has."
            )
            raise InputError(reason, model.place("strength", "step"))

    def why_no_value(self, point: int) -> str:
        numbers = {**self._span.numbers(point), **self._loading(_SLIGHT)}
        trial = self._probe.run_at(numbers, self._index)
        trial.require_inputs()
        said = f"The true strength, {self._model.step} of {self._model.strength.label},"
        return f"{said} has no positive value. {trial.reason}".strip()

    def _values(
        self,
        points: Indices,
        changed: Mapping[str, Floats],
        names: Sequence[str],
        multiplier: float = _SLIGHT,
    ) -> list[Floats]:
        """At these points, with some inputs `changed`. NaN where the strength has no value."""
        columns = self._span.columns(points)
        for key, (size, unit) in self._loading(multiplier).items():
            columns[key] = np.full(len(points), size / unit.scale), unit.text
        for key, values in changed.items():
            unit = self._inputs[key].unit
            columns[key] = values / unit.scale, unit.text
        batch = self._probe.run_columns(columns, names, self._index)
        is_sound = np.array([each.status in _WITH_VALUES for each in batch.outcomes])[batch.outcome]
        is_sound &= batch.values[self._model.step] > 0
        return [np.where(is_sound, batch.values[name], np.nan) for name in names]

    def margin(self, points: Indices, loads: Floats) -> Margin:
        """For problems that are each at one of the `points`, under one row of nominal `loads`."""

        def of(problems: Indices, standard: Floats) -> Floats:
            error, *rest = (each.factor.at(standard[:, n]) for n, each in enumerate(self.variables))
            at, count = points[problems], len(self._inputs)
            changed = {
                key: self._centres[key][at] * factors
                for key, factors in zip(self._inputs, rest[:count], strict=True)
            }
            strength = self.nominal[at]
            if changed:
                (strength,) = self._values(at, changed, [self._model.step])
            load = sum(loads[problems, n] * factors for n, factors in enumerate(rest[count:]))
            margins: Floats = (error * strength - load) / self.nominal[at]
            return margins

        return of


def _variables(model: Model) -> Iterator[Variable]:
    yield Variable(MODEL_ERROR, "strength", model.error)
    for name, factor in model.random.items():
        yield Variable(name, "input", factor)
    for name, load in model.loads.items():
        # L is often both the live load and the length.
        yield Variable(f"load {name}" if name in model.random else name, "load", load.factor)
