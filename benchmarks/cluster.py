"""From what size a cluster pays: python benchmarks/cluster.py [MILLIONS_OF_ROWS]

It times `batch` on a folder of CSV files at two sizes, here and with `--cluster local`. That gives
a fixed cost and a cost for each row on both sides, and from them the size at which more machines
would win. That last figure is an estimate: it leaves out the network.
"""

import sys
import tempfile
from pathlib import Path

from files import PROVISION, write_tubes

from harness import best_times, command, report

ROWS_PER_FILE = 500_000
SMALL_FILES = 2


def main() -> None:
    files = int(float(sys.argv[1] if sys.argv[1:] else 10) * 1e6 / ROWS_PER_FILE)
    counts = (SMALL_FILES, max(files, 2 * SMALL_FILES))
    with tempfile.TemporaryDirectory() as name:
        sample = Path(name, "sample.csv")
        write_tubes(sample, ROWS_PER_FILE)
        jobs = {}
        for count in counts:
            (folder := Path(name, str(count))).mkdir()
            for number in range(count):
                (folder / f"{number:04}.csv").hardlink_to(sample)
            words = ("batch", PROVISION, "--table", folder)
            jobs[f"here {count}"] = command(*words)
            jobs[f"cluster {count}"] = command(*words, "--cluster", "local")
        took = best_times(jobs, rounds=2)
    for count in counts:
        title = f"{count * ROWS_PER_FILE:,} rows, --cluster local / one process"
        report(title, took[f"cluster {count}"], took[f"here {count}"])
    fixed, per_row = {}, {}
    for side in ("here", "cluster"):
        small, large = (took[f"{side} {count}"] for count in counts)
        per_row[side] = (large - small) / ((counts[1] - counts[0]) * ROWS_PER_FILE)
        fixed[side] = small - per_row[side] * counts[0] * ROWS_PER_FILE
        print(f"{side}: {fixed[side]:.1f} s, and {per_row[side] * 1e6:.2f} s for each million rows")
    for machines in (1, 2, 4):
        gain = per_row["here"] - per_row["cluster"] / machines
        rows = (fixed["cluster"] - fixed["here"]) / gain if gain > 0 else None
        when = "never" if rows is None else f"from about {max(rows, 0) / 1e6:.0f} million rows"
        print(f"Workers on {machines} x this machine would pay: {when}")


if __name__ == "__main__":
    main()
