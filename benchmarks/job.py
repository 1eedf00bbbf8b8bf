"""A job from cold, against a cold check: 40 members to a PDF, and 10,000 and 100,000 to a table.

Every member differs, and bends about both axes, so none is grouped and each working is a long one.
Both the clock's seconds and the processor's are given. With an argument, only that many members.
"""

import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import NamedTuple

import numpy as np
import polars as pl
import pypdf

from harness import COLD_CHECK, command, report

SECTIONS = ("W10x49", "W12x65", "W14x90", "HSS8x8x3/8", "HSS10x6x3/8")
LOAD_CASES = ("DEAD", "CLADDING", "LIVE", "SNOW", "WX", "WY")
STATIONS = np.linspace(0, 1, 5)
JOB = """\
format: 1
forces: forces.csv
members: members.csv
reading: {compression: positive}
case: {Fy: 46 ksi}
load_cases:
  DEAD: D
  CLADDING: D
  LIVE: L
  SNOW: {type: S, level: strength}
  WX: {type: W, level: strength, reversible: yes}
  WY: {type: W, level: strength, reversible: yes}
codes:
  built: {document: aisc-1989, combinations: asce-7-88/asd, convert: yes}
  today: {document: aisc-360-22, combinations: asce-7-22/strength}
"""


class Cost(NamedTuple):
    clock: float
    processor: float
    megabytes: float


def write_job(folder: Path, count: int) -> Path:
    """Each load case gives axial force and end moments, and every other member a uniform load."""
    random = np.random.default_rng(1)
    names = np.char.add("M", np.arange(count).astype(str))
    lengths = random.uniform(10, 16, count).round(2)
    sections = random.choice(SECTIONS, count)
    schedule = {"member": names, "section": sections, "L (ft)": lengths}
    pl.DataFrame(schedule).write_csv(folder / "members.csv")

    shape = (count, len(LOAD_CASES), 1)
    length = lengths[:, None, None]
    x = length * STATIONS
    axial = random.uniform(5, 45, shape)
    load = random.uniform(0, 0.2, shape) * (np.arange(count) % 2)[:, None, None]
    columns = {"member": names[:, None, None], "load case": np.array(LOAD_CASES)[:, None]}
    columns |= {"station (ft)": x, "P (kip)": axial}
    for moment, shear, size, spread in (("Mx", "Vy", 12, load), ("My", "Vx", 3, 0.0)):
        start, end = random.uniform(-size, size, (2, *shape))
        slope = (end - start) / length
        columns[f"{moment} (kip-ft)"] = start + slope * x + spread * x * (length - x) / 2
        columns[f"{shear} (kip)"] = slope + spread * (length / 2 - x)
    full = (count, len(LOAD_CASES), len(STATIONS))
    forces = pl.DataFrame({key: np.broadcast_to(v, full).ravel() for key, v in columns.items()})
    forces.write_csv(folder / "forces.csv", float_precision=4)
    (folder / "job.yaml").write_text(JOB)
    return folder / "job.yaml"


def cost(*words: object, rounds: int) -> Cost:
    """The least of each measure."""
    found = []
    for _ in range(rounds):
        start = time.perf_counter()
        arguments = [sys.executable, "-m", "clausewise", *map(str, words)]
        child = subprocess.Popen(arguments, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
        _, status, usage = os.wait4(child.pid, 0)
        # A member that is out of scope or refused would cost nothing to check.
        if os.waitstatus_to_exitcode(status) not in (0, 1):
            raise SystemExit(f"not every member was checked: clausewise {' '.join(arguments[3:])}")
        seconds = usage.ru_utime + usage.ru_stime
        found.append(Cost(time.perf_counter() - start, seconds, usage.ru_maxrss / 1024))
    return Cost(*map(min, zip(*found, strict=True)))


def compare(title: str, measured: Cost, baseline: Cost, at_most: float) -> None:
    report(f"{title}, by the clock", measured.clock, baseline.clock, at_most)
    report("and by the processor", measured.processor, baseline.processor, at_most)
    print(f"    peak memory {measured.megabytes:,.0f} MB")


def main(sizes: list[int]) -> None:
    command(*COLD_CHECK)()
    check, costs = cost(*COLD_CHECK, rounds=7), {}
    for count in sizes:
        with tempfile.TemporaryDirectory() as name:
            job = write_job(Path(name), count)
            output = job.with_name("package.pdf" if count <= 100 else "results.csv")
            costs[count] = cost("job", job, "-o", output, rounds=2 if count <= 10_000 else 1)
            title = f"{count:,} members to {output.name}"
            if count // 10 in costs:
                compare(f"{title}, against a tenth of them", costs[count], costs[count // 10], 10)
            else:
                compare(f"{title}, against a cold check", costs[count], check, 50)
            if output.suffix == ".pdf":
                print(f"    {len(pypdf.PdfReader(output).pages)} pages; target 100")


if __name__ == "__main__":
    main([int(each) for each in sys.argv[1:]] or [40, 10_000, 100_000])
