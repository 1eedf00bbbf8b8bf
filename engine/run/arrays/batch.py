"""Running a plan on columns of cases, with NumPy alone."""

from collections.abc import Collection, Mapping, Sequence
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from clausewise.errors import InputError, did_you_mean, quoted
from clausewise.expr.tree import Value
from clausewise.link.plan import BASIS, LOAD_SCALE, Input, Plan
from clausewise.load.case import Case
from clausewise.result.status import Status
from clausewise.run.arrays.cautions import FLAGS_IN_A_COLUMN
from clausewise.run.arrays.columns import (
    DEFAULT,
    MISSING,
    Faults,
    InputColumn,
    RowTexts,
    checked,
    is_load_factor,
    plain_numbers,
    read_column,
)
from clausewise.run.arrays.lowering import Varying
from clausewise.run.arrays.program import Backend
from clausewise.run.arrays.runner import Runner
from clausewise.run.arrays.sections import with_sections
from clausewise.run.arrays.verdicts import Lowered, Outcome, Request, lower
from clausewise.run.basis import load_bases
from clausewise.run.binding import bind, inputs_by_key, unknown_key
from clausewise.run.cautions import case_cautions
from clausewise.run.sections import Sections
from clausewise.units.table import Unit


class Flags(NamedTuple):
    """Each row of `bits` is a whole number, in which bit n says that `texts[n]` holds."""

    texts: Sequence[str]
    bits: NDArray[np.float64]


class Batch(NamedTuple):
    """A row for each case. `outcome` indexes `outcomes`; `governing` indexes `names`, or is -1.

    `utilization` and `values` (in SI; a choice indexes `words`) are NaN where there is none.
    If they were asked for, `flags` hold the cautions that depend on a row's values, and `cautions`
    pairs rows with the rest. `verdict_frame` spells out both.
    """

    outcomes: tuple[Outcome, ...]
    outcome: NDArray[np.int32]
    utilization: NDArray[np.float64]
    names: tuple[str, ...]
    governing: NDArray[np.int32]
    values: dict[str, NDArray[np.float64]]
    words: tuple[str, ...]
    cautions: Sequence[tuple[NDArray[np.intp], str]] = ()
    flags: Sequence[Flags] = ()

    @property
    def status(self) -> NDArray[np.str_]:
        return np.array([each.status for each in self.outcomes])[self.outcome]


@lru_cache(maxsize=64)
def _runner(plan: Plan, request: Request, backend: Backend) -> tuple[Lowered, Runner]:
    lowered = lower(plan, request)
    return lowered, Runner(lowered.program, backend)


def run_columns(
    plan: Plan,
    columns: Mapping[str, tuple[Any, Unit | None]],
    case: Case,
    backend: Backend,
    sections: Sections,
    values: Sequence[str] = (),
    defaults: Collection[str] = (),
    beside: Sequence[Plan] = (),
    cautions: bool = False,
) -> Batch:
    """Run the plan on each row. A column is its cells and the unit of those that have none.

    `case` holds what all rows share. A fault in it, or in a whole column, is an InputError;
    a bad cell makes its row invalid. A blank takes the value of the row's section if that has one,
    then the default if its column is in `defaults`, and is otherwise missing.

    As in a comparison, the columns and the case may hold inputs that only the plans `beside` this
    one have. Such a load enters no check here. A column of `load_factor` must be sound throughout.
    """
    size = _common_length(columns)
    factors = _load_factors(*columns["load_factor"]) if "load_factor" in columns else None
    if factors is not None:
        columns = {key: column for key, column in columns.items() if key != "load_factor"}
        # Any factor above 1 shows which way the loads are scaled, if at all.
        case = case.overridden(Case({"load_factor": "2"}, {}))
    for name in values:
        if name not in plan.nodes and name not in plan.checks:
            hint = did_you_mean(name, plan.nodes)
            raise InputError(f"{plan.label} has no value {quoted(name)}.{hint}")
    others = [other for other in beside if other is not plan]
    foreign = _foreign_inputs(plan, others)
    acting = {
        key: _where_it_acts(foreign[key], *columns[key], key in defaults)
        for key in columns
        if key in foreign and foreign[key].load
    }
    read = _read_columns(plan, {k: v for k, v in columns.items() if k not in foreign}, defaults)
    inputs = plan.inputs
    has_sections = "section" in columns or case.entries.get("section")
    if has_sections:
        read = {name: checked(inputs[name], column) for name, column in read.items()}
    faults = [fault for column in read.values() for fault in column.faults]
    said: RowTexts = []
    if has_sections:
        names = columns["section"][0] if "section" in columns else None
        read, unknown, said = with_sections(plan, read, names, case, sections, size)
        faults += unknown
        case = Case(case.entries | {"section": ""}, case.places)
    binding, basis = bind([plan, *others], case)[0], load_bases([plan, *others], case)[0]
    scale, row_scales = basis.scale, []
    if factors is not None and scale != 1:
        scale, row_scales = 1.0, [factors if scale > 1 else 1 / factors]
    scales = {name: scale for name, node in inputs.items() if node.load}
    fixed: dict[str, Value | None] = {BASIS: basis.basis, LOAD_SCALE: scale}
    fixed |= dict.fromkeys(sorted(binding.blank))
    for name, (value, _) in binding.readings.items():
        fixed[name] = float(value) * scales[name] if name in scales else value
    request = Request(
        columns=tuple(
            Varying(name, column.gaps, column.raw.scale if column.raw else 1.0, scales.get(name, 1))
            for name, column in read.items()
        ),
        fixed=tuple((name, value) for name, value in fixed.items() if name not in read),
        waived=tuple(case.waived),
        foreign_loads=tuple(key for key in binding.foreign_loads if key not in acting),
        values=tuple(values),
        foreign_columns=tuple(acting),
        doubt=binding.doubt,
        cautions=cautions,
        scale_varies=bool(row_scales),
    )
    lowered, run = _runner(plan, request, backend)
    cells = [*(column.values for column in read.values()), *acting.values(), *row_scales]
    outcome, utilization, governing, *rest = run(size, cells)
    numbers, bits = rest[: len(values)], rest[len(values) :]
    if size and not outcome.min():
        faults = _raw_faults(inputs, read, np.flatnonzero(outcome == 0)) + faults
    outcomes = list(lowered.outcomes)
    for rows, error in reversed(faults):
        outcome[rows], governing[rows] = len(outcomes), -1
        outcomes.append(Outcome(Status.INVALID, error.reason, error=error))
        for column in (utilization, *numbers):
            column[rows] = np.nan
    named = dict(zip(values, numbers, strict=True))
    flags = [
        Flags(lowered.cautions[index * FLAGS_IN_A_COLUMN :][:FLAGS_IN_A_COLUMN], column)
        for index, column in enumerate(bits)
    ]
    if cautions:
        said += [(np.arange(size), text) for text in case_cautions(case)]
    return Batch(
        tuple(outcomes),
        outcome,
        utilization,
        lowered.names,
        governing,
        named,
        lowered.words,
        said,
        flags,
    )


def _common_length(columns: Mapping[str, tuple[Any, Unit | None]]) -> int:
    lengths = {key: len(cells) for key, (cells, _) in columns.items()}
    if len(set(lengths.values())) > 1:
        described = ", ".join(f"{key} has {length}" for key, length in lengths.items())
        raise InputError(f"The columns differ in length: {described}.")
    return next(iter(lengths.values()), 1)


def _load_factors(cells: Any, unit: Unit | None) -> NDArray[np.float64]:
    factors = None if unit and unit.text else plain_numbers(cells)
    if factors is None or not is_load_factor(factors).all():
        raise InputError("load_factor: each must be a plain number, and at least 1.")
    return factors


def _foreign_inputs(plan: Plan, others: Sequence[Plan]) -> dict[str, Input]:
    """The inputs that only the other plans have, by key."""
    theirs = {key: nodes[0] for other in others for key, nodes in inputs_by_key(other).items()}
    return {key: node for key, node in theirs.items() if key not in inputs_by_key(plan)}


def _where_it_acts(load: Input, cells: Any, unit: Unit | None, blank_is_zero: bool) -> NDArray[Any]:
    """Zero in the rows that surely do not have this load."""
    values = read_column(load, cells, unit, [], DEFAULT).values
    return np.where(np.isnan(values), 0.0 if blank_is_zero else 1.0, values)


def _read_columns(
    plan: Plan, columns: Mapping[str, tuple[Any, Unit | None]], defaults: Collection[str]
) -> dict[str, InputColumn]:
    known, read = inputs_by_key(plan), {}
    for key, (cells, unit) in columns.items():
        if key not in known and key != "section":
            raise InputError(f"{key}: {unknown_key(key, [plan])}")
        gaps = DEFAULT if key in defaults else MISSING
        for node in known.get(key, ()):
            if node.supplied != "pinned":
                read[node.name] = read_column(node, cells, unit, plan.words, gaps)
    return read


def _raw_faults(
    inputs: Mapping[str, Input], columns: Mapping[str, InputColumn], rows: NDArray[np.intp]
) -> Faults:
    """Why the program found a bad cell in these rows."""
    return [
        (rows[among], error)
        for name, column in columns.items()
        if column.raw
        for among, error in checked(
            inputs[name], column._replace(values=column.values[rows])
        ).faults
    ]
