"""A cold `check` against bare imports, and a warm one against the same formulas in plain Python."""

import shutil
import sys
import tempfile
from pathlib import Path

import clausewise

from harness import COLD_CHECK, ROOT, best_times, command, python, report

sys.path.append(str(ROOT / "tests"))
from reference.tubes import worksheet

CASE = {"d": "16 in", "b": "12 in", "t": "0.5 in", "Fy": "46 ksi", "L": "138 in"}
CASE |= {"P": "200 kip", "Mx": "1440 kip*in", "My": "480 kip*in"}
CALLS = 500


def cold() -> None:
    with tempfile.TemporaryDirectory() as folder:
        for number in range(500):
            copy = Path(folder, f"code-{number // 10}", f"rule-{number}.yaml")
            copy.parent.mkdir(exist_ok=True)
            shutil.copy(ROOT / "provisions" / "jec-127" / "angle.yaml", copy)
        times = best_times(
            {
                "imports": python("-c", "import yaml, jsonschema, pluggy, click, rich.console"),
                "check": command(*COLD_CHECK),
                "crowded": command(*COLD_CHECK, CLAUSEWISE_PATH=folder),
            },
            rounds=25,
        )
    report("Cold check / importing its libraries", times["check"], times["imports"], 1.5)
    report(
        "With 500 more provisions / without (5% is noise)", times["crowded"], times["check"], 1.05
    )


def warm() -> None:
    numbers = {name: float(text.split()[0]) for name, text in CASE.items()}
    # A new load for each call, so that no cache holds the whole case.
    cases = [CASE | {"P": f"{100 + number / 7} kip"} for number in range(CALLS * 20)]
    fresh = iter(cases * 2)
    times = best_times(
        {
            "plain": lambda: [worksheet(**numbers) for _ in range(CALLS)],
            "check": lambda: [clausewise.check(COLD_CHECK[1], next(fresh)) for _ in range(CALLS)],
        },
        rounds=20,
    )
    report("Warm check / plain Python", times["check"] / CALLS, times["plain"] / CALLS, 100)
    traced = best_times({"": lambda: clausewise.check(COLD_CHECK[1], CASE).trace}, rounds=200)
    report("The same, and its trace built on request", traced[""], times["plain"] / CALLS)


if __name__ == "__main__":
    cold()
    warm()
