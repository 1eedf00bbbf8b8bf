"""Reading a case against a plan's inputs."""

from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import NamedTuple

from clausewise.errors import InputError, did_you_mean, listed, quoted
from clausewise.link.plan import Input, Plan
from clausewise.link.values import TypedValue, read_value
from clausewise.load.case import CASE_KEYS, ROW_DOUBT, Case


class Binding(NamedTuple):
    """`readings` are by the plan's names, and on the case's own basis.

    `blank` inputs were named with no value, so their defaults do not apply. `foreign_loads` are
    not zero, and only another provision of a comparison knows them. `doubt` is what the case says
    is unknown about it.
    """

    readings: dict[str, TypedValue]
    blank: frozenset[str]
    foreign_loads: tuple[str, ...]
    doubt: str = ""


@lru_cache(maxsize=256)
def inputs_by_key(plan: Plan) -> dict[str, list[Input]]:
    """A key reaches more than one input where a file's own input hides another."""
    found: dict[str, list[Input]] = {}
    for node in plan.inputs.values():
        if node.key:
            found.setdefault(node.key, []).append(node)
    return found


def bind(plans: Sequence[Plan], case: Case) -> list[Binding]:
    """Read the case for each plan. Every fault in it is named in one error."""
    faults: dict[str, InputError] = {}
    read = [_read_entries(plan, case, faults) for plan in plans]
    known = [inputs_by_key(plan) for plan in plans]
    for key in case.entries:
        if key not in CASE_KEYS and not any(key in each for each in known):
            faults[key] = case.error(key, unknown_key(key, plans))
    if "waive" in case.entries:
        _check_waivers(plans, case, faults)
    if faults:
        raise merged([faults[key] for key in case.texts if key in faults])
    loaded = [
        node.key
        for plan, (readings, _) in zip(plans, read, strict=True)
        for name, reading in (readings.items() if len(plans) > 1 else ())
        if isinstance(node := plan.nodes[name], Input) and node.key and node.load and reading.value
    ]
    loaded, doubt = list(dict.fromkeys(loaded)), case.entries.get(ROW_DOUBT, "")
    return [
        Binding(readings, blank, tuple(key for key in loaded if key not in own), doubt)
        for (readings, blank), own in zip(read, known, strict=True)
    ]


def bind_own_keys(plan: Plan, case: Case) -> Binding:
    """Read a case that has been accepted already, perhaps with keys of other provisions."""
    return Binding(*_read_entries(plan, case, {}), ())


def _read_entries(
    plan: Plan, case: Case, faults: dict[str, InputError]
) -> tuple[dict[str, TypedValue], frozenset[str]]:
    known = inputs_by_key(plan)
    readings: dict[str, TypedValue] = {}
    blank = []
    for key, text in case.texts.items():
        for node in known.get(key, ()):
            try:
                if not text and node.load:
                    raise InputError("has no value. Give one, or leave the load out.")
                reading = read_value(node, text) if text else None
            except InputError as error:
                faults[key] = case.error(key, error.reason)
                continue
            if node.supplied == "pinned":
                continue
            if reading:
                readings[node.name] = reading
            else:
                blank.append(node.name)
    return readings, frozenset(blank)


def unknown_key(key: str, plans: Sequence[Plan]) -> str:
    """Why a case may not give `key`."""
    if key.startswith("_"):
        return "this key belongs to a later release of clausewise."
    for plan in plans:
        if key in plan.nodes:
            return f"{plan.id} computes this. To fix its value, pin it: {plan.id}@{key}=VALUE."
    inputs = [name for plan in plans for name in inputs_by_key(plan)]
    hint = did_you_mean(key, [*inputs, *CASE_KEYS])
    return f"this is not an input of {listed((plan.id for plan in plans), 'or')}." + (
        hint or f" The inputs are {listed(dict.fromkeys(inputs))}."
    )


def _check_waivers(plans: Sequence[Plan], case: Case, faults: dict[str, InputError]) -> None:
    loads = [node.key for plan in plans for node in plan.inputs.values() if node.load and node.key]
    for name in case.waived:
        if name not in loads:
            hint = f" The loads are {listed(dict.fromkeys(loads))}." if loads else ""
            faults["waive"] = case.error("waive", f"{quoted(name)} is not a load.{hint}")


def merged(errors: Iterable[InputError]) -> InputError:
    first, *rest = errors
    parts = [first, *rest]
    return InputError("\n".join(map(str, parts)), parts=parts) if rest else first
