"""`batch` on ten million rows, from CSV to Parquet, beside polars copying the same file."""

import os
import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np
import polars as pl

from harness import best_times, command, python, report

PROVISION = "aisc-1989/tube-worksheet"
COMBINATIONS = 50
COPY = "import polars, sys; polars.scan_csv(sys.argv[1]).sink_parquet(sys.argv[2])"


def write_tubes(path: Path, rows: int) -> None:
    """Members of many sizes, each under many combinations; some fail and some are out of scope."""
    rng, step = np.random.default_rng(7), 500_000
    with open(path, "wb") as file:
        for start in range(0, rows, step):
            index = np.arange(start, min(start + step, rows))
            member = index // COMBINATIONS
            own, count = member - member[0], int(member[-1] - member[0]) + 1
            columns = {
                "member": "C" + pl.Series(member).cast(pl.String),
                "combination": "LC" + pl.Series(index % COMBINATIONS).cast(pl.String),
                "d (in)": rng.choice([10.0, 12, 14, 16, 20], count)[own],
                "b (in)": rng.choice([8.0, 10, 12], count)[own],
                "t (in)": rng.choice([0.3125, 0.375, 0.5, 0.625], count)[own],
                "L (ft)": rng.uniform(8, 24, count).round(2)[own],
                "Fy (ksi)": rng.choice([42.0, 46, 50], count)[own],
                "P (kip)": rng.uniform(0, 250, len(index)).round(3),
                "Mx (kip-ft)": rng.uniform(0, 120, len(index)).round(3),
                "My (kip-ft)": rng.uniform(0, 40, len(index)).round(3),
            }
            pl.DataFrame(columns).write_csv(file, include_header=not start)


def peak_bytes(*words: object) -> int:
    line = [sys.executable, "-m", "clausewise", *map(str, words)]
    child = subprocess.Popen(line, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    return os.wait4(child.pid, 0)[2].ru_maxrss * (1 if sys.platform == "darwin" else 1024)


def main() -> None:
    with tempfile.TemporaryDirectory() as name:
        small, large, out = (Path(name, each) for each in ("1m.csv", "10m.csv", "out.parquet"))
        write_tubes(small, 1_000_000)
        write_tubes(large, 10_000_000)
        words = ("batch", PROVISION, "-o", out, "--table")
        jobs = {"1m": command(*words, small), "10m": command(*words, large)}
        best = best_times(jobs | {"copy": python("-c", COPY, large, out)}, rounds=3)
        report(
            "10 million rows, CSV to Parquet / polars copying them", best["10m"], best["copy"], 3
        )
        report("10 million rows / ten times 1 million", best["10m"], 10 * best["1m"], 1.1)
        peak = peak_bytes(*words, large) / 1e9
        verdict = "met" if peak < 1 else "MISSED"
        print(f"Peak memory on 10 million rows\n    {peak:.2f} GB; target 1: {verdict}")


if __name__ == "__main__":
    main()
