"""Checking the rows of a fleet, in this process or in several."""

import multiprocessing
from collections.abc import Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path
from typing import NamedTuple

from clausewise import ClausewiseError, Status
from clausewise.plugin_api import Engine, Plan, TableOptions, listed, open_engine
from clausewise.report.wording import governing

from ..cautions import WaivedLoad, waived_loads
from ..model import Pole
from ..reading import build_pole
from ..result import BUCKLING, YIELD, PoleResult
from ..run import run_pole
from ..source import CHANGES
from .reading import FleetRow, read_fleet
from .result import FleetPole, PoleVerdict

# A process takes about as long to start as this many poles take to check.
_ROWS_FOR_A_PROCESS = 30
_ROWS_AT_A_TIME = 5


class Order(NamedTuple):
    """What another process needs to read the fleet for itself, since plans cannot be sent."""

    folders: Sequence[Path]
    path: Path
    provisions: Sequence[str]
    options: TableOptions


class CheckedRow(NamedTuple):
    pole: FleetPole
    # Under each provision.
    waived: tuple[tuple[WaivedLoad, ...], ...] = ()


def check_rows(
    engine: Engine, rows: Sequence[FleetRow], plans: Sequence[Plan], order: Order, workers: int
) -> Iterator[CheckedRow]:
    """In the table's order."""
    workers = min(workers, len(rows) // _ROWS_FOR_A_PROCESS)
    if workers <= 1:
        yield from (_check_row(engine, row, plans) for row in rows)
        return
    context = multiprocessing.get_context("spawn")
    pool = ProcessPoolExecutor(workers, context, _start_worker, (order,))
    try:
        yield from pool.map(_check_in_worker, range(len(rows)), chunksize=_ROWS_AT_A_TIME)
    finally:
        pool.shutdown(cancel_futures=True)


_worker: tuple[Engine, list[FleetRow], list[Plan]]


def _start_worker(order: Order) -> None:
    global _worker
    engine = open_engine(order.folders)
    rows = read_fleet(engine, order.path, order.options).rows
    _worker = engine, rows, [engine.plan(provision) for provision in order.provisions]


def _check_in_worker(index: int) -> CheckedRow:
    engine, rows, plans = _worker
    return _check_row(engine, rows[index], plans)


def _check_row(engine: Engine, row: FleetRow, plans: Sequence[Plan]) -> CheckedRow:
    if row.source is None:
        return _refused(row, row.fault, plans)
    try:
        result = run_pole(engine, build_pole(engine, row.source), plans, in_brief=True)
    except ClausewiseError as error:
        return _refused(row, fault_of(row, error), plans)
    by_case = [text for case in result.load_cases for text in case.cautions]
    pole = FleetPole(
        row.name,
        row.number,
        row.type,
        _differences(result.pole),
        tuple(_verdict(result, number) for number in range(len(plans))),
        tuple(dict.fromkeys([*row.cautions, *result.cautions, *by_case])),
    )
    return CheckedRow(pole, tuple(tuple(waived_loads(result, n)) for n in range(len(plans))))


def fault_of(row: FleetRow, error: ClausewiseError) -> str:
    """An error in the type's file keeps its line there."""
    is_in_row = error.place and error.place.file == CHANGES
    return f"Row {row.number}: {error.reason if is_in_row else error}"


def _refused(row: FleetRow, fault: str, plans: Sequence[Plan]) -> CheckedRow:
    verdicts = (PoleVerdict(Status.INVALID, message=fault),) * len(plans)
    return CheckedRow(FleetPole(row.name, row.number, row.type, "", verdicts, fault=fault))


def _verdict(result: PoleResult, provision: int) -> PoleVerdict:
    case = result.worst(provision)
    check, clause = case.checks[provision], ""
    if check.station and check.governing not in (BUCKLING, YIELD):
        _, clause = governing(check.station)
    return PoleVerdict(
        check.status,
        check.utilization,
        case.name,
        check.height,
        check.segment,
        check.flat,
        check.governing,
        clause,
        " ".join(check.messages),
    )


def _differences(pole: Pole) -> str:
    words = [f"scenario {pole.scenario}"] if pole.scenario else []
    words += [f"{key} = {text}" for key, text in pole.changes.get("site", {}).items()]
    for loss in pole.changes.get("losses", ()):
        walls = [f"t = {loss['t']}"] if "t" in loss else []
        walls += [f"flat {number} = {text}" for number, text in loss.get("flats", {}).items()]
        words.append(f"{listed(walls)} from {loss['from']} to {loss['to']}")
    return "; ".join(words)
