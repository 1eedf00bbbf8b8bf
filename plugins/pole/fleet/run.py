"""Checking every pole of a fleet, and ranking them."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from pathlib import Path

from clausewise import InputError
from clausewise.plugin_api import (
    Engine,
    Place,
    Plan,
    TableOptions,
    did_you_mean,
    quoted,
    severity,
)

from ..result import PoleResult
from ..run import run_source
from ..sections import require_pole_sections
from ..units import Units
from .reading import read_fleet
from .result import FleetResult
from .rows import CheckedRow, Order, check_rows, fault_of


def check_fleet(
    engine: Engine,
    path: Path | str,
    provisions: Sequence[str],
    *,
    options: TableOptions | None = None,
    units: str | None = None,
    workers: int = 1,
    progress: Callable[[int, int], None] | None = None,
) -> FleetResult:
    """Check the pole in each row of a table under each provision. A bad row stops no other.

    A long table is shared among at most `workers` new processes, which import the main module
    again. `progress` is told how many poles are done, and of how many.
    """
    plans = [engine.plan(provision) for provision in provisions]
    require_pole_sections(plans)
    order = Order(engine.library.folders, Path(path), provisions, options or TableOptions())
    fleet, checked = read_fleet(engine, order.path, order.options), []
    for each in check_rows(engine, fleet.rows, plans, order, workers):
        checked.append(each)
        if progress:
            progress(len(checked), len(fleet.rows))
    poles = sorted((each.pole for each in checked), key=lambda p: -max(map(severity, p.verdicts)))
    sources = {row.number: row.source for row in fleet.rows}
    source = next((sources[pole.row] for pole in poles if not pole.fault), None)
    worst = run_source(engine, source, plans, units) if source else None
    shown = Units(units or (worst.pole.units if worst else "us"))
    return FleetResult(
        order.path,
        tuple(plans),
        tuple(fleet.load_plans),
        tuple(poles),
        worst,
        tuple(_waivers(checked, plans, shown)),
        fleet.account,
        tuple(fleet.files),
        shown.system,
        engine.registry.versions(),
    )


def check_pole_of_fleet(
    engine: Engine,
    path: Path | str,
    provisions: Sequence[str],
    pole: str,
    *,
    options: TableOptions | None = None,
    units: str | None = None,
) -> PoleResult:
    """The whole result of one pole of a fleet."""
    plans = [engine.plan(provision) for provision in provisions]
    rows = {row.name: row for row in read_fleet(engine, Path(path), options or TableOptions()).rows}
    if pole not in rows:
        raise InputError(
            f"it has no pole {quoted(pole)}.{did_you_mean(pole, rows)}", Place(str(path))
        )
    row = rows[pole]
    if row.source is None:
        raise InputError(row.fault, Place(str(path)))
    try:
        result = run_source(engine, row.source, plans, units)
    except InputError as error:
        raise InputError(fault_of(row, error), Place(str(path))) from None
    return replace(result, cautions=(*row.cautions, *result.cautions))


def _waivers(checked: Sequence[CheckedRow], plans: Sequence[Plan], units: Units) -> Iterator[str]:
    for number, plan in enumerate(plans):
        loads = [(load, x.pole.name) for x in checked if x.waived for load in x.waived[number]]
        for name in dict.fromkeys(load.name for load, _ in loads):
            same = (each for each in loads if each[0].name == name)
            load, pole = max(same, key=lambda each: each[0].size)
            largest = f"{load.text(units)}, on {pole}"
            yield f"The largest load that is waived under {plan.label}: {largest}."
