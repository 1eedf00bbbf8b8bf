"""A three-segment pole with 20 load cases against a cold `check`: python benchmarks/pole.py

The two commands run in turn, so that a busy machine slows both. The exit status is 1 if the pole
takes more than four times as long.
"""

import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

TARGET = 4.0
ROUNDS = 9
PROVISIONS = ("asce-1973/pole-section", "asce-48-19/pole-section")
SECTION = Path(__file__).parent.parent / "examples" / "pole-section.yaml"
POLE = """\
loads: factored
waive: [V, T]
sides: 12
Fy: 65 ksi
segments:
  - {length: 45 ft, D_top: 12 in, D_base: 25.5 in, t: 3/16 in, lap: 4 ft}
  - {length: 49 ft, D_top: 23.925 in, D_base: 38.625 in, t: 1/4 in, lap: 5 ft}
  - {length: 40 ft, D_top: 36.625 in, D_base: 48.625 in, t: 3/8 in}
load_cases:
"""
LOAD_CASE = """\
  case {n}:
    self_weight: 1.5
    wind_pressure: {n} psf
    points:
      - {{height: 125 ft, P: 1.2 kip, Hy: 1.5 kip}}
      - {{height: 113 ft, P: 4 kip, Hy: 2 kip, Hx: {n}00 lb, Mx: 20 kip-ft, T: {n} kip-ft}}
      - {{height: 101 ft, P: 4 kip, Hy: 2 kip, Mx: -20 kip-ft}}
      - {{height: 89 ft, P: 4 kip, Hy: 2 kip, Mx: 20 kip-ft}}
"""


def seconds(*arguments: str | Path) -> float:
    start = time.perf_counter()
    command = [sys.executable, "-m", "clausewise", *arguments]
    subprocess.run(command, check=True, stdout=subprocess.DEVNULL)
    return time.perf_counter() - start


def main() -> int:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "pole.yaml")
        path.write_text(POLE + "".join(LOAD_CASE.format(n=n) for n in range(1, 21)))
        rounds = [
            (seconds("check", PROVISIONS[0], "--case", SECTION), seconds("pole", path, *PROVISIONS))
            for _ in range(ROUNDS)
        ]
    check, pole = map(statistics.median, zip(*rounds, strict=True))
    print(f"cold check: {check:.2f} s")
    print(f"pole, 3 segments, 20 load cases, 2 provisions: {pole:.2f} s")
    print(f"ratio: {pole / check:.1f} (target: at most {TARGET:g})")
    return int(pole > TARGET * check)


if __name__ == "__main__":
    sys.exit(main())
