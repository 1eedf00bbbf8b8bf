"""A fleet of 1,000 poles against a cold `check`, and against a quarter of that fleet.

Each pole has three segments, four wires and three arms, and its own spans and angle. Three rules
in two directions make six load cases. One pole in five has measured walls, flat by flat.
"""

import os
import random
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

from harness import COLD_CHECK, EXAMPLES, command, report

PROVISIONS = ("asce-1973/pole-section", "asce-48-19/pole-section")
HEADER = (
    "pole,type,wind_span (ft),weight_span (ft),line_angle (deg),"
    "loss_from (ft),loss_to (ft),t (in),flat 1 (in),flat 2 (in)"
)


def write_fleet(path: Path, count: int) -> None:
    rng, rows = random.Random(1), [HEADER]
    for number in range(count):
        span = rng.uniform(400, 900)
        site = f"{span:.1f},{span * rng.uniform(0.7, 1.4):.1f},{rng.uniform(0, 9):.2f}"
        walls = ",".join(f"{rng.uniform(0.2, 0.3):.3f}" for _ in range(3))
        loss = ",,,," if number % 5 else f"0,{rng.uniform(1, 3):.1f},{walls}"
        rows.append(f"P{number},{EXAMPLES / 'transmission-pole.yaml'},{site},{loss}")
    path.write_text("\n".join(rows))


def seconds(job: Callable[[], None]) -> tuple[float, float]:
    """On the clock, and of the processors. Windows does not count the second for a child."""
    before, start = os.times(), time.perf_counter()
    job()
    after = os.times()
    used = after.children_user + after.children_system
    return time.perf_counter() - start, used - before.children_user - before.children_system


if __name__ == "__main__":
    checks, fleets = [], {}
    with tempfile.TemporaryDirectory() as folder:
        for count in (250, 1000):
            write_fleet(table := Path(folder, "fleet.csv"), count)
            checks += [seconds(command(*COLD_CHECK)) for _ in range(4)]
            fleets[count] = seconds(command("fleet", table, *PROVISIONS, "-o", f"{folder}/out.csv"))
    # The target is for two cores, which give two seconds of processor time in each second.
    for index, (clock, target) in enumerate({"wall time": 150, "processor time": 300}.items()):
        if check := min(each[index] for each in checks):
            large, small = fleets[1000][index], fleets[250][index]
            report(f"1,000 poles / cold check, {clock}", large, check, target)
            report(f"1,000 poles / 250 poles, {clock}", large, small, 4.4)
