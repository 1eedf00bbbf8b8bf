"""Processes that do the jobs, so that one can be stopped and no tab waits for another's work."""

import multiprocessing
import queue
import signal
import tempfile
import threading
import time
from collections.abc import Sequence
from contextlib import suppress
from multiprocessing.connection import Connection
from pathlib import Path
from typing import Any

import psutil

from ..protocol import MAX_MEMORY_BYTES, Answer, refusal

FEWEST, MOST = 2, 4
MOST_LONG_JOBS = MOST - FEWEST
WAIT_SECONDS = 60
# How often a working process has its memory measured.
WATCH_SECONDS = 0.05

_BUSY = "The workbench is busy with other work. Try again in a moment."


def memory_limit() -> int:
    """Of one process, in bytes. Two long jobs together must leave a small computer room."""
    return min(MAX_MEMORY_BYTES, int(psutil.virtual_memory().total) // 4)


def _work(pipe: Connection, folders: list[Path], catalogs: list[Path], scratch: str) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    tempfile.tempdir = scratch
    from ..jobs.dispatch import answer, warm_engine

    engine = warm_engine(folders, catalogs)
    with suppress(EOFError, OSError):
        pipe.send(None)
        while True:
            pipe.send(answer(engine, *pipe.recv()))


class _Worker:
    """Its scratch folder is made here, so that it goes even if the process is stopped."""

    def __init__(self, folders: Sequence[Path], catalogs: Sequence[Path]) -> None:
        context = multiprocessing.get_context("spawn")
        self.scratch = tempfile.TemporaryDirectory(prefix="clausewise-", ignore_cleanup_errors=True)
        self.pipe, far_end = context.Pipe()
        arguments = far_end, folders, catalogs, self.scratch.name
        self.process = context.Process(target=_work, args=arguments, daemon=True)
        self.process.start()
        self.is_ready = False
        far_end.close()

    def memory(self) -> int:
        """In bytes. Address space is no measure, as polars reserves far more than it uses."""
        try:
            return int(psutil.Process(self.process.pid).memory_info().rss)
        except psutil.Error:
            return 0

    def wait(self, seconds: float) -> str:
        """Until it answers or passes a limit; which limit, if it did."""
        deadline = time.monotonic() + seconds
        while not self.pipe.poll(min(WATCH_SECONDS, seconds)):
            if self.memory() > memory_limit():
                return f"{memory_limit() / 1e9:.2g} GB of memory"
            if time.monotonic() >= deadline:
                return f"{seconds:g} seconds"
        return ""

    def stop(self) -> None:
        self.process.kill()
        self.process.join()
        self.scratch.cleanup()


class Workers:
    """They keep nothing of one request for the next, so any of them can take any job."""

    def __init__(self, folders: Sequence[Path], catalogs: Sequence[Path]) -> None:
        self._library = folders, catalogs
        self._all: set[_Worker] = set()
        # The last to finish has the warmest caches.
        self._idle: queue.LifoQueue[_Worker] = queue.LifoQueue()
        self._lock = threading.Lock()
        self._long_jobs = threading.Semaphore(MOST_LONG_JOBS)
        self._is_closed = False
        self._grow(FEWEST)

    def run(self, job: str, body: dict[str, Any], seconds: float, is_long: bool) -> Answer:
        if is_long and not self._long_jobs.acquire(timeout=WAIT_SECONDS):
            return refusal(_BUSY, 503)
        try:
            return self._run(self._take(), job, body, seconds)
        except queue.Empty:
            return refusal(_BUSY, 503)
        finally:
            if is_long:
                self._long_jobs.release()

    def close(self) -> None:
        with self._lock:
            self._is_closed = True
            while self._all:
                self._all.pop().stop()

    def _take(self) -> _Worker:
        with suppress(queue.Empty):
            return self._idle.get(timeout=0.25)
        with self._lock:
            is_one_coming = not all(worker.is_ready for worker in self._all)
        self._grow(0 if is_one_coming else MOST, by=1)
        return self._idle.get(timeout=WAIT_SECONDS)

    def _run(self, worker: _Worker, job: str, body: dict[str, Any], seconds: float) -> Answer:
        try:
            worker.pipe.send((job, body))
            if limit := worker.wait(seconds):
                reason = f"This was stopped at the workbench's limit of {limit}."
            else:
                answer: Answer = worker.pipe.recv()
                self._release(worker)
                return answer
        except (EOFError, OSError):
            reason = "The work ended early, perhaps for lack of memory."
        self._replace(worker)
        return refusal(f"{reason} The command line has no such limit.", 503)

    def _release(self, worker: _Worker) -> None:
        """Memory that a large job leaves behind must not count against the next."""
        if worker.memory() > memory_limit() // 2:
            self._replace(worker)
        else:
            self._idle.put(worker)

    def _replace(self, worker: _Worker) -> None:
        self._retire(worker)
        self._grow(FEWEST)

    def _grow(self, most: int, by: int = MOST) -> None:
        with self._lock:
            for _ in range(0 if self._is_closed else min(by, most - len(self._all))):
                worker = _Worker(*self._library)
                self._all.add(worker)
                threading.Thread(target=self._admit, args=[worker], daemon=True).start()

    def _admit(self, worker: _Worker) -> None:
        try:
            worker.pipe.recv()
        except (EOFError, OSError):
            self._retire(worker)
        else:
            worker.is_ready = True
            self._idle.put(worker)

    def _retire(self, worker: _Worker) -> None:
        with self._lock:
            if worker in self._all:
                self._all.remove(worker)
                worker.stop()
