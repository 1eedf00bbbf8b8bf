"""A three-segment pole with 20 load cases against a cold `check`."""

import tempfile
from pathlib import Path

from harness import COLD_CHECK, best_times, command, report

PROVISIONS = ("asce-1973/pole-section", "asce-48-19/pole-section")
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

if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder, "pole.yaml")
        file.write_text(POLE + "".join(LOAD_CASE.format(n=n) for n in range(1, 21)))
        times = best_times(
            {"pole": command("pole", file, *PROVISIONS), "check": command(*COLD_CHECK)}
        )
    report("20 load cases under two provisions / cold check", times["pole"], times["check"], 4)
