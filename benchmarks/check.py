"""A cold `check` against bare imports, `list` against it, and a warm one against plain Python."""

import itertools
import shutil
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path

import clausewise

from harness import COLD_CHECK, ROOT, best_times, command, python, report

sys.path.append(str(ROOT / "tests"))
from reference.tubes import worksheet

CASE = {"d": "16 in", "b": "12 in", "t": "0.5 in", "Fy": "46 ksi", "L": "138 in"}
CASE |= {"P": "200 kip", "Mx": "1440 kip*in", "My": "480 kip*in"}
CALLS = 100


def cold() -> None:
    with tempfile.TemporaryDirectory() as folder:
        for number in range(500):
            copy = Path(folder, f"code-{number // 10}", f"rule-{number}.yaml")
            copy.parent.mkdir(exist_ok=True)
            shutil.copy(ROOT / "provisions" / "jec-127" / "angle.yaml", copy)
        times = best_times(
            {
                "imports": python("-c", "import yaml, jsonschema, pluggy, click, rich.console"),
                "used": python("-c", "import yaml, pluggy, click, importlib.metadata"),
                "check": command(*COLD_CHECK),
                "list": command("list"),
                "crowded": command(*COLD_CHECK, CLAUSEWISE_PATH=folder),
            },
            rounds=15,
        )
    report("Cold check / importing its libraries", times["check"], times["imports"], 1.5)
    report("Cold check / importing only those that it loads", times["check"], times["used"])
    report("Cold list / a cold check", times["list"], times["check"], 2)
    report(
        "With 500 more provisions / without (5% is noise)", times["crowded"], times["check"], 1.05
    )


def warm() -> None:
    numbers = {name: float(text.split()[0]) for name, text in CASE.items()}
    # A new load for each call, so that no cache holds the whole case.
    fresh = (CASE | {"P": f"{100 + number / 70} kip"} for number in itertools.count())

    def checks(read: Callable[[clausewise.Result], object]) -> None:
        for case in itertools.islice(fresh, CALLS):
            read(clausewise.check(COLD_CHECK[1], case))

    jobs = {
        "plain": lambda: [worksheet(**numbers) for _ in range(CALLS)],
        "check": lambda: checks(lambda result: result.utilization),
        "traced": lambda: checks(lambda result: result.trace),
    }
    times = {name: took / CALLS for name, took in best_times(jobs, rounds=30).items()}
    report("Warm check / plain Python", times["check"], times["plain"], 100)
    report("The same, with its trace built", times["traced"], times["plain"], 100)


if __name__ == "__main__":
    cold()
    warm()
