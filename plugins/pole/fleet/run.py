"""Checking every pole of a fleet, and ranking them."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from pathlib import Path

from clausewise import ClausewiseError, InputError, Status
from clausewise.plugin_api import (
    Engine,
    Place,
    Plan,
    TableOptions,
    did_you_mean,
    listed,
    quoted,
    severity,
)
from clausewise.report.wording import governing

from ..cautions import WaivedLoad, waived_loads
from ..reading import build_pole
from ..result import BUCKLING, YIELD, PoleResult
from ..run import run_pole, run_source
from ..sections import require_pole_sections
from ..source import CHANGES, PoleSource
from ..units import Units
from .reading import Row, read_fleet
from .result import FleetPole, FleetResult, PoleVerdict


def check_fleet(
    engine: Engine,
    path: Path | str,
    provisions: Sequence[str],
    *,
    options: TableOptions | None = None,
    units: str | None = None,
    track: Callable[[Sequence[Row]], Iterable[Row]] = iter,
) -> FleetResult:
    """Check the pole in each row of a table under each provision. A bad row stops no other.

    `track` is given the rows and hands them on, so that it can show the progress.
    """
    plans = [engine.plan(provision) for provision in provisions]
    require_pole_sections(plans)
    fleet = read_fleet(engine, Path(path), options or TableOptions())
    poles: list[tuple[FleetPole, PoleSource | None]] = []
    load_plans: dict[Plan, None] = {}
    waived: dict[tuple[Plan, str], tuple[WaivedLoad, str]] = {}
    for row in track(fleet.rows):
        result = _checked(engine, row, plans)
        if isinstance(result, str):
            refused = (PoleVerdict(Status.INVALID, message=result),) * len(plans)
            poles.append((FleetPole(row.name, row.number, row.type, "", refused, (), result), None))
            continue
        poles.append((_in_brief(row, result), row.source))
        load_plans |= dict.fromkeys(result.load_plans)
        for number, plan in enumerate(plans):
            for load in waived_loads(result, number):
                largest = waived.get((plan, load.name))
                if largest is None or load.size > largest[0].size:
                    waived[plan, load.name] = load, row.name
    poles.sort(key=lambda each: -max(map(severity, each[0].verdicts)))
    source = next((source for _, source in poles if source), None)
    worst = run_source(engine, source, plans, units) if source else None
    shown = Units(units or (worst.pole.units if worst else "us"))
    return FleetResult(
        Path(path),
        tuple(plans),
        tuple(load_plans),
        tuple(pole for pole, _ in poles),
        worst,
        tuple(
            f"The largest load that is waived under {plan.label}: {load.text(shown)}, on {name}."
            for (plan, _), (load, name) in waived.items()
        ),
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
        raise InputError(_fault(row, error), Place(str(path))) from None
    return replace(result, cautions=(*row.cautions, *result.cautions))


def _checked(engine: Engine, row: Row, plans: Sequence[Plan]) -> PoleResult | str:
    """The row's result, or why it has none."""
    if row.source is None:
        return row.fault
    try:
        return run_pole(engine, build_pole(engine, row.source), plans, in_brief=True)
    except ClausewiseError as error:
        return _fault(row, error)


def _fault(row: Row, error: ClausewiseError) -> str:
    is_in_row = error.place and error.place.file == CHANGES
    return f"Row {row.number}: {error.reason if is_in_row else error}"


def _in_brief(row: Row, result: PoleResult) -> FleetPole:
    verdicts, cautions = [], [*row.cautions, *result.cautions]
    for number in range(len(result.plans)):
        case = result.worst(number)
        check = case.checks[number]
        has_clause = check.station and check.governing not in (BUCKLING, YIELD)
        verdicts.append(
            PoleVerdict(
                check.status,
                check.utilization,
                case.name,
                check.height,
                check.segment,
                check.flat,
                check.governing,
                governing(check.station)[1] if check.station and has_clause else "",
                " ".join(check.messages),
            )
        )
    cautions += [text for case in result.load_cases for text in case.cautions]
    said = tuple(dict.fromkeys(cautions))
    return FleetPole(row.name, row.number, row.type, _differences(result), tuple(verdicts), said)


def _differences(result: PoleResult) -> str:
    pole = result.pole
    words = [f"scenario {pole.scenario}"] if pole.scenario else []
    words += [f"{key} = {text}" for key, text in pole.changes.get("site", {}).items()]
    for loss in pole.changes.get("losses", ()):
        walls = [f"t = {loss['t']}"] if "t" in loss else []
        walls += [f"flat {number} = {text}" for number, text in loss.get("flats", {}).items()]
        words.append(f"{listed(walls)} from {loss['from']} to {loss['to']}")
    return "; ".join(words)
