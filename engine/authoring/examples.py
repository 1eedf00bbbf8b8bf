"""Running the examples that a provision carries."""

import math
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from clausewise.errors import InputError, Place, ProvisionError, listed
from clausewise.link.builders import blamed_on
from clausewise.link.pins import pinned, split_pins
from clausewise.link.plan import Plan
from clausewise.link.values import TRUTHS
from clausewise.load.case import Case, make_case
from clausewise.load.document import Document
from clausewise.load.examples import written_examples
from clausewise.result.result import Result
from clausewise.run.single import run_plans
from clausewise.units.display import format_number
from clausewise.units.quantity import read_quantity
from clausewise.units.table import NO_UNIT

DEFAULT_TOLERANCE = 1e-6
# In the expected unit: an expected zero has no relative tolerance.
NEGLIGIBLE = 1e-9

Prepare = Callable[[Case, Sequence[Plan]], Case]


class Example(NamedTuple):
    name: str
    origin: str
    source: str
    pins: dict[str, str]
    case: Case
    expect: dict[str, str]
    broken: frozenset[str] | None
    tolerance: float
    place: Place


class Expectation(NamedTuple):
    """An expected value beside the one computed, both as text."""

    name: str
    expected: str
    found: str
    agrees: bool


def examples_of(plan: Plan, document: Document | None = None) -> list[Example]:
    """The plan's own examples, or those in another of its files."""
    examples = []
    for number, data in enumerate(written_examples(document or plan.document), 1):
        with blamed_on(data.place):
            tolerance = DEFAULT_TOLERANCE
            if "tolerance" in data:
                tolerance = read_quantity(str(data["tolerance"])).value
            if not 0 <= tolerance < 1:
                raise ProvisionError("'tolerance' is relative: at least 0, and below 1.")
            examples.append(
                Example(
                    name=str(data.get("name", f"example {number}")),
                    origin=str(data.get("origin", "computed")),
                    source=str(data.get("source", "")),
                    pins=split_pins("@" + data["pins"])[1] if "pins" in data else {},
                    case=make_case(data["given"]),
                    expect={str(name): str(text) for name, text in data["expect"].items()},
                    broken=frozenset(map(str, data["broken"])) if "broken" in data else None,
                    tolerance=tolerance,
                    place=data.place,
                )
            )
    return examples


def result_of(plan: Plan, example: Example, prepare: Prepare | None = None) -> Result:
    """`prepare` is the engine's, and is needed for an example that names a `section`."""
    plans = [pinned(plan, example.pins)]
    return run_plans(plans, prepare(example.case, plans) if prepare else example.case)[0]


def run_example(plan: Plan, example: Example, prepare: Prepare | None = None) -> list[Expectation]:
    """Each thing that the example expects, beside what the plan gives."""
    try:
        result = result_of(plan, example, prepare)
    except InputError as error:
        expected = example.expect.get("status", "a result")
        return [Expectation("status", expected, f"invalid ({error})", expected == "invalid")]
    return list(_findings(result, example))


def _findings(result: Result, example: Example) -> Iterator[Expectation]:
    if "status" not in example.expect and result.status == "error":
        yield Expectation("status", "a result", f"error ({result.messages[0]})", False)
    for name, expected in example.expect.items():
        try:
            yield _finding(result, name, expected, example.tolerance)
        except InputError as error:
            yield Expectation(name, expected, str(error), False)
    if example.broken is not None:
        broken = {line.limit.name for line in result.trace.limits if not line.holds}
        expected, found = (listed(sorted(each)) or "none" for each in (example.broken, broken))
        yield Expectation("broken limits", expected, found, broken == example.broken)


def _finding(result: Result, name: str, expected: str, tolerance: float) -> Expectation:
    if name in ("status", "governing"):
        word = getattr(result, name) or "none"
        return Expectation(name, expected, word, word == expected)
    node = result.plan.nodes.get(name)
    if node and node.type.kind != "number":
        value = result.value(name)
        wanted = TRUTHS.get(expected.lower()) if isinstance(value, bool) else expected
        return Expectation(name, expected, str(value), value == wanted)
    if name == "utilization" and result.utilization is None:
        return Expectation(name, expected, f"none, as the status is {result.status}", False)
    declared = node.unit if node else NO_UNIT
    si = result.utilization if name == "utilization" else None
    si = result.value(name, declared.text) * declared.scale if si is None else si
    wanted_si, unit = read_quantity(expected, declared)
    unit = unit if unit.text else declared
    found = si / unit.scale
    agrees = math.isclose(found, wanted_si / unit.scale, rel_tol=tolerance, abs_tol=NEGLIGIBLE)
    return Expectation(name, expected, f"{format_number(found, 7)} {unit.text}".strip(), agrees)
