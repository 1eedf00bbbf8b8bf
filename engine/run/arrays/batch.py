"""Running a plan on columns of cases, with NumPy alone."""

from collections.abc import Collection, Mapping, Sequence
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from clausewise.errors import InputError, did_you_mean, quoted
from clausewise.expr.tree import Value
from clausewise.link.plan import BASIS, LOAD_SCALE, Plan
from clausewise.load.case import Case
from clausewise.run.arrays.columns import DEFAULT, MISSING, Column, Faults, read_column
from clausewise.run.arrays.program import Backend, Kernel
from clausewise.run.arrays.sections import with_sections
from clausewise.run.arrays.verdicts import Lowered, Outcome, Request, lower
from clausewise.run.basis import load_bases
from clausewise.run.binding import bind, inputs_by_key, unknown_key
from clausewise.run.sections import Sections
from clausewise.units.table import Unit


class Batch(NamedTuple):
    """A row for each case. `outcome` indexes `outcomes`; `governing` indexes `names`, or is -1.

    `utilization` and `values` (in SI; a choice indexes `words`) are NaN where there is none.
    """

    outcomes: tuple[Outcome, ...]
    outcome: NDArray[np.intp]
    utilization: NDArray[np.float64]
    names: tuple[str, ...]
    governing: NDArray[np.intp]
    values: dict[str, NDArray[np.float64]]
    words: tuple[str, ...]

    @property
    def status(self) -> NDArray[np.str_]:
        return np.array([each.status for each in self.outcomes])[self.outcome]


@lru_cache(maxsize=64)
def _kernel(plan: Plan, request: Request, backend: Backend) -> tuple[Lowered, Kernel]:
    lowered = lower(plan, request)
    return lowered, backend.compile(lowered.program)


def run_columns(
    plan: Plan,
    columns: Mapping[str, tuple[Any, Unit | None]],
    case: Case,
    backend: Backend,
    sections: Sections,
    values: Sequence[str] = (),
    defaults: Collection[str] = (),
) -> Batch:
    """Run the plan on each row. A column is its cells and the unit of those that have none.

    `case` holds what all rows share. A fault in it, or in a whole column, is an InputError;
    a bad cell makes its row invalid. A blank takes the value of the row's section if that has one,
    then the default if its column is in `defaults`, and is otherwise missing.
    """
    size = _common_length(columns)
    for name in values:
        if name not in plan.nodes and name not in plan.checks:
            hint = did_you_mean(name, plan.nodes)
            raise InputError(f"{plan.label} has no value {quoted(name)}.{hint}")
    read = _read_columns(plan, columns, defaults)
    faults = [fault for column in read.values() for fault in column.faults]
    if "section" in columns or case.entries.get("section"):
        names = columns["section"][0] if "section" in columns else None
        read, unknown = with_sections(plan, read, names, case, sections, size)
        faults += unknown
        case = Case(case.entries | {"section": ""}, case.places)
    (binding,), (basis,) = bind([plan], case), load_bases([plan], case)
    scales = {name: basis.scale for name, node in plan.inputs.items() if node.load}
    fixed: dict[str, Value | None] = {BASIS: basis.basis, LOAD_SCALE: basis.scale}
    fixed |= dict.fromkeys(sorted(binding.blank))
    for name, (value, _) in binding.readings.items():
        fixed[name] = float(value) * scales[name] if name in scales else value
    request = Request(
        columns=tuple((name, column.gaps) for name, column in read.items()),
        fixed=tuple((name, value) for name, value in fixed.items() if name not in read),
        waived=tuple(case.waived),
        foreign_loads=binding.foreign_loads,
        values=tuple(values),
    )
    lowered, kernel = _kernel(plan, request, backend)
    arrays = [
        column.values if scales.get(name, 1) == 1 else column.values * scales[name]
        for name, column in read.items()
    ]
    return _batch(lowered, kernel(size, arrays), faults, values)


def _common_length(columns: Mapping[str, tuple[Any, Unit | None]]) -> int:
    lengths = {key: len(cells) for key, (cells, _) in columns.items()}
    if len(set(lengths.values())) > 1:
        described = ", ".join(f"{key} has {length}" for key, length in lengths.items())
        raise InputError(f"The columns differ in length: {described}.")
    return next(iter(lengths.values()), 1)


def _read_columns(
    plan: Plan, columns: Mapping[str, tuple[Any, Unit | None]], defaults: Collection[str]
) -> dict[str, Column]:
    known, read = inputs_by_key(plan), {}
    for key, (cells, unit) in columns.items():
        if key not in known and key != "section":
            raise InputError(f"{key}: {unknown_key(key, [plan])}")
        gaps = DEFAULT if key in defaults else MISSING
        for node in known.get(key, ()):
            if node.supplied != "pinned":
                read[node.name] = read_column(node, cells, unit, plan.words, gaps)
    return read


def _batch(
    lowered: Lowered,
    outputs: list[NDArray[np.float64]],
    faults: Faults,
    names_of_values: Sequence[str],
) -> Batch:
    codes, utilization, governing_check, *values = outputs
    outcomes, outcome = list(lowered.outcomes), codes.astype(np.intp)
    for rows, message in reversed(faults):
        outcome[rows] = len(outcomes)
        outcomes.append(Outcome("invalid", message))
    names = (*lowered.checks, *(each.governing for each in outcomes if each.governing))
    by_limit = np.array(
        [names.index(each.governing) if each.governing else -1 for each in outcomes]
    )
    rated = np.array([each.rated for each in outcomes])[outcome]
    refused = np.array([each.status in ("invalid", "out-of-scope") for each in outcomes])[outcome]
    return Batch(
        outcomes=tuple(outcomes),
        outcome=outcome,
        utilization=np.where(rated, utilization + 0.0, np.nan),
        names=names,
        governing=np.where(rated, governing_check.astype(np.intp), by_limit[outcome]),
        values={
            name: np.where(refused, np.nan, column)
            for name, column in zip(names_of_values, values, strict=True)
        },
        words=lowered.words,
    )
