"""Handing a job's files to Dask, and taking their results back in order."""

import logging
import os
import time
from collections import deque
from collections.abc import Iterator
from contextlib import ExitStack, closing, contextmanager, suppress
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from distributed import Client, KilledWorker, LocalCluster

from clausewise import ClausewiseError, InputError
from clausewise.plugin_api import Engine, Place, quoted, usable_cores

from ..batch.job import BatchJob, Piece
from .shipment import FileResult, Shipment, pack, run_file

LOOPBACK = "127.0.0.1"
CONNECT_SECONDS = 10
# Long enough for a worker to restart, or for an adaptive cluster to start its first.
SECONDS_WITHOUT_WORKERS = 120
# Results wait on the workers until their turn, so only a few files are ahead at a time.
FILES_PER_THREAD = 2
# Ctrl-C reaches every process in the terminal. Workers ignore it, and this one stops them quietly.
_IGNORE_INTERRUPTS = "import signal\nsignal.signal(signal.SIGINT, signal.SIG_IGN)"


def pieces_from(address: str, engine: Engine, job: BatchJob, with_rows: bool) -> Iterator[Piece]:
    shipment = pack(engine, job)
    with _quiet(), _connected(address, len(job.files)) as client:
        for result in _results(client, shipment, job.paths, with_rows):
            yield from result.pieces(job)


@contextmanager
def _quiet() -> Iterator[None]:
    """Dask logs tracebacks for faults that it mends, and for those that are reported here."""
    loggers = [logging.getLogger(name) for name in ("distributed", "distributed.client")]
    levels = {logger: logger.level for logger in loggers}
    for logger in loggers:
        logger.setLevel(logging.CRITICAL + 1)
    try:
        yield
    finally:
        for logger, level in levels.items():
            logger.setLevel(level)


@contextmanager
def _connected(address: str, files: int) -> Iterator[Any]:
    with ExitStack() as stack:
        try:
            target = stack.enter_context(local_cluster(files)) if address == "local" else address
            client = Client(target, timeout=CONNECT_SECONDS, set_as_default=False)
        except (OSError, ValueError, RuntimeError, TypeError) as error:
            raise InputError(
                f"No Dask cluster answers at {quoted(address)} ({error}). Give a scheduler's "
                "address, such as tcp://HOST:8786, or 'local'."
            ) from None
        yield stack.enter_context(closing(client))


@contextmanager
def local_cluster(most_workers: int) -> Iterator[Any]:
    """A process for each core. Nothing listens but on loopback, and there is no dashboard."""
    workers = min(usable_cores(), most_workers)
    threads = str(usable_cores() // max(workers, 1))
    with (
        TemporaryDirectory(ignore_cleanup_errors=True) as scratch,
        LocalCluster(
            n_workers=workers,
            threads_per_worker=1,
            host=LOOPBACK,
            dashboard_address=None,
            scheduler_kwargs={"dashboard_address": f"{LOOPBACK}:0"},
            silence_logs=logging.CRITICAL,
            local_directory=scratch,
            preload=[_IGNORE_INTERRUPTS],
            env={"NUMEXPR_NUM_THREADS": threads, "POLARS_MAX_THREADS": threads},
        ) as cluster,
    ):
        yield cluster


def _results(
    client: Any, shipment: Shipment, files: tuple[Path, ...], with_rows: bool
) -> Iterator[FileResult]:
    """Each file's result in order, while the workers run the next few."""
    # Sent as a task, which Dask can run again if a worker dies. Scattered data would be lost.
    shipped = client.submit(Shipment, *shipment, pure=False)
    waiting = deque(files)
    running: deque[tuple[Path, Any]] = deque()
    while waiting or running:
        file = running[0][0] if running else waiting[0]
        try:
            ahead = FILES_PER_THREAD * max(sum(client.nthreads().values()), 1)
            while waiting and len(running) < ahead:
                next_file = waiting.popleft()
                arguments = shipped, next_file.absolute(), _size_of(next_file), with_rows
                running.append((next_file, client.submit(run_file, *arguments, pure=False)))
            _, future = running.popleft()
            result = _wait_for(client, future)
        except ClausewiseError:
            raise
        except KilledWorker:
            reason = "each worker that took this file died. If memory ran out, split the file."
            raise InputError(reason, Place(str(file))) from None
        except Exception as error:  # whatever the network, the scheduler or a worker raises
            reason = f"the cluster failed ({type(error).__name__}: {error})."
            hint = " Its scheduler must stay up, and it and each worker need clausewise."
            raise InputError(reason + hint, Place(str(file))) from None
        if isinstance(result, ClausewiseError):
            raise result
        yield result


def _size_of(file: Path) -> int:
    try:
        return os.path.getsize(file)
    except OSError as error:
        raise InputError(f"{error.strerror}.", Place(str(file))) from None


def _wait_for(client: Any, future: Any) -> FileResult | ClausewiseError:
    """A task's result, however long it takes, as long as the cluster has a worker."""
    worker_last_seen = time.monotonic()
    while time.monotonic() - worker_last_seen < SECONDS_WITHOUT_WORKERS:
        with suppress(TimeoutError):
            future.exception(timeout=1)
        if future.done():
            result: FileResult | ClausewiseError = future.result()
            return result
        if client.nthreads():
            worker_last_seen = time.monotonic()
    raise InputError(f"The cluster has had no worker for {SECONDS_WITHOUT_WORKERS} seconds.")
