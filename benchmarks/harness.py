"""Timing and reporting that the benchmarks share. Every figure is a ratio within one run.

On a busy machine, set BENCHMARK_CLOCK=processor to count processor time (not on Windows).
"""

import compileall
import functools
import os
import subprocess
import sys
import time
from collections.abc import Callable, Mapping
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
EXAMPLES = ROOT / "examples"
COLD_CHECK = ("check", "aisc-1989/tube-worksheet", "--case", EXAMPLES / "column.yaml")


def _now() -> float:
    if os.environ.get("BENCHMARK_CLOCK") != "processor":
        return time.perf_counter()
    import resource

    children = resource.getrusage(resource.RUSAGE_CHILDREN)
    return time.process_time() + children.ru_utime + children.ru_stime


def best_times(jobs: Mapping[str, Callable[[], object]], rounds: int = 7) -> dict[str, float]:
    """The least seconds that each job takes. They take turns, so a busy spell hits all alike."""
    best = dict.fromkeys(jobs, float("inf"))
    for _ in range(rounds):
        for name, job in jobs.items():
            start = _now()
            job()
            best[name] = min(best[name], _now() - start)
    return best


def python(*arguments: object, **environment: str) -> Callable[[], None]:
    """A job that starts a new Python."""

    def job() -> None:
        command = [sys.executable, *map(str, arguments)]
        ran = subprocess.run(command, capture_output=True, env=os.environ | environment)
        if ran.returncode == 2 or b"Traceback" in ran.stderr:
            raise SystemExit(ran.stderr.decode())

    return job


@functools.cache
def _compile_sources() -> None:
    """As pip does at install, and as it has done for the libraries that we are compared with."""
    for folder in ("engine", "plugins"):
        compileall.compile_dir(ROOT / folder, quiet=2)


def command(*words: object, **environment: str) -> Callable[[], None]:
    """A job that runs `clausewise` from cold."""
    _compile_sources()
    return python("-m", "clausewise", *words, **environment)


def report(title: str, measured: float, baseline: float, at_most: float | None = None) -> None:
    ratio = measured / baseline
    verdict = "" if at_most is None else f"; target {at_most:g}: "
    verdict += "" if at_most is None else "met" if ratio <= at_most else "MISSED"
    print(f"{title}\n    {_seconds(measured)} / {_seconds(baseline)} = {ratio:.2f}{verdict}")


def _seconds(value: float) -> str:
    scale, unit = next(
        (s, u) for s, u in ((1, "s"), (1e-3, "ms"), (1e-6, "us"), (0, "")) if value >= s
    )
    return f"{value / scale:.3g} {unit}" if scale else f"{value * 1e9:.3g} ns"
