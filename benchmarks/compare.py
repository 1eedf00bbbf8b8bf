"""A cold `compare`, with its explanation, against a cold `check`; and the explanation alone."""

import tempfile
from pathlib import Path

import clausewise
from clausewise.plugin_api import explain

from harness import COLD_CHECK, EXAMPLES, best_times, command, report

THEN, NOW = "aisc-1989/rect-tube", "aisc-360-22/rect-tube"
COLUMN = ("--case", EXAMPLES / "column.yaml")
SHEARS = ("Vx=20kip", "Vy=40kip")
BEAM = ("section=W10x33", "L=14ft", "Fy=50ksi", "P=60kip", "Mx=40kip-ft", "loads=service")
TARGET = 2.5


def many_causes(folder: str, count: int) -> list[Path]:
    """A rule, and an amendment that replaces `count` of its steps, all of which matter."""
    names = [f"k{number}" for number in range(count)]
    head = "format: 1\ntitle: Factors\nsource: {document: A, status: current, evidence: primary}\n"
    old, new = (", ".join(f"{name}: {{expr: {k}}}" for name in names) for k in (1, 1.01))
    parent, child = Path(folder, "parent.yaml"), Path(folder, "child.yaml")
    parent.write_text(
        f"{head}basis: service\ninputs: {{P: {{load: yes}}}}\nsteps: {{{old}}}\n"
        f"checks: {{load: {{ratio: P * {' * '.join(names)}}}}}\n"
    )
    child.write_text(f"{head}extends: parent.yaml\nreplace: {{{new}}}\n")
    return [parent, child]


def cold() -> None:
    with tempfile.TemporaryDirectory() as folder:
        jobs = {
            "1989 and 2022, 7 causes": (THEN, NOW, *COLUMN),
            "With shears and a pin, 10 causes": (THEN, f"{NOW}@Fy=50ksi", *COLUMN, *SHEARS),
            "2010 and 2022": ("aisc-360-10/rect-tube", NOW, *COLUMN),
            "An I shape, 1989 and 2022": ("aisc-1989/i-shape", "aisc-360-22/i-shape", *BEAM),
            "An amendment with 40 causes": (*many_causes(folder, 40), "P=0.5"),
        }
        runs = {title: command("compare", *words) for title, words in jobs.items()}
        times = best_times(runs | {"check": command(*COLD_CHECK)}, rounds=15)
    for title in jobs:
        report(f"{title} / a cold check", times[title], times["check"], TARGET)


def warm() -> None:
    old, new = clausewise.compare([THEN, NOW], COLUMN[1]).results
    jobs = {"explain": lambda: explain(old, new), "check": command(*COLD_CHECK)}
    times = best_times(jobs, rounds=15)
    report("A warm explanation of 7 causes / a cold check", times["explain"], times["check"])


if __name__ == "__main__":
    cold()
    warm()
