"""The back ends against hand-written NumPy and C, and scipy: python benchmarks/arrays.py [ROWS]

Every job starts from the same columns in engineers' units, and the results are compared before
anything is timed. The back ends are timed through `Engine.check_columns`, which gives what the
baselines give: arrays of statuses, utilizations and governing checks.
"""

import sys
import tempfile
from collections.abc import Callable
from functools import partial
from typing import Any

import numexpr
import numpy as np
import polars as pl
from scipy.optimize.elementwise import find_root

import clausewise
from clausewise.plugin_api import open_engine

import tube_by_hand
from harness import best_times, report

TUBE, ANGLE = "aisc-1989/tube-worksheet", "jec-127-proposed/angle"
ENGINE = open_engine()

Columns = dict[str, tuple[Any, str | None]]


def tubes(rows: int, seed: int = 1) -> Columns:
    """In random order, with every status but `error`."""
    rng = np.random.default_rng(seed)
    depth = rng.uniform(6, 20, rows)
    return {
        "d": (depth, "in"),
        "b": (depth * rng.uniform(0.4, 1, rows), "in"),
        "t": (rng.uniform(0.3, 0.63, rows), "in"),
        "Fy": (rng.choice([42.0, 46.0, 50.0], rows), "ksi"),
        "L": (rng.uniform(60, 400, rows), "in"),
        "P": (rng.uniform(-5, 200, rows), "kip"),
        **{name: (rng.uniform(-60, 60, rows), "kip*ft") for name in ("Mx", "Mx2", "My", "My2")},
    }


def on_threads(count: int, job: Callable[..., object], *arguments: Any) -> Callable[[], object]:
    def run() -> object:
        numexpr.set_num_threads(count)
        return job(*arguments)

    return run


def compare_tubes(rows: int, folder: str) -> None:
    columns = tubes(rows)
    arrays = [cells for cells, _ in columns.values()]
    jobs = {"NumPy": partial(tube_by_hand.in_numpy, *arrays)}
    if in_c := tube_by_hand.compile_c(folder):
        jobs["C"] = partial(in_c, *arrays)
    frame = pl.DataFrame({f"{name} ({unit})": cells for name, (cells, unit) in columns.items()})
    timed: dict[str, Callable[[], object]] = dict(jobs)
    for backend in ("numexpr", "numba"):
        batch = ENGINE.check_columns(TUBE, columns, backend=backend)
        rated = ~np.isnan(batch.utilization)
        for job in jobs.values():
            status, utilization, yields = job()
            np.testing.assert_array_equal(batch.status, np.array(tube_by_hand.STATUSES)[status])
            np.testing.assert_allclose(batch.utilization, utilization, rtol=1e-8)
            by_yielding = batch.governing == batch.names.index("yielding")
            np.testing.assert_array_equal(by_yielding[rated], yields[rated])
        check = partial(ENGINE.check_columns, TUBE, columns, backend=backend)
        timed |= {f"{backend} {count}": on_threads(count, check) for count in (1, 2)}
        timed[f"{backend} frame"] = on_threads(1, clausewise.check_many, TUBE, frame, backend)
    took = best_times(timed)
    print(f"{TUBE}, {rows:,} rows")
    report("numexpr / NumPy, one thread", took["numexpr 1"], took["NumPy"], 2)
    report("numexpr on two threads / NumPy", took["numexpr 2"], took["NumPy"], 1)
    report("numba / NumPy, one thread", took["numba 1"], took["NumPy"], 0.25)
    if "C" in took:
        report("numba / vectorised C, one thread", took["numba 1"], took["C"], 1.2)
    else:
        print("numba / vectorised C: not measured, since there is no C compiler (cc)")
    report("numba on two threads / NumPy", took["numba 2"], took["NumPy"])
    for backend in ("numexpr", "numba"):
        title = f"check_many on {backend}, frame to frame / NumPy, one thread"
        report(title, took[f"{backend} frame"], took["NumPy"], 1)


def compare_load_factors(rows: int) -> None:
    """Beside a column of K of the same numbers, with one load factor for all rows."""
    columns = {f"{name} ({unit})": cells for name, (cells, unit) in tubes(rows).items()}
    numbers = np.random.default_rng(3).uniform(1.2, 1.7, rows)
    factors, other = (pl.DataFrame(columns | {key: numbers}) for key in ("load_factor", "Kx"))
    case = {"loads": "factored"}
    found = clausewise.check_many(TUBE, factors, case=case)
    for row in range(10):
        one = clausewise.check_many(
            TUBE, factors[row].drop("load_factor"), case=case | {"load_factor": numbers[row]}
        )
        assert found[row].equals(one)
    shared = case | {"load_factor": "1.5"}
    jobs = {
        "factors": on_threads(1, partial(clausewise.check_many, TUBE, factors, case=case)),
        "other": on_threads(1, partial(clausewise.check_many, TUBE, other, case=shared)),
    }
    took = best_times(jobs)
    title = "A load_factor that differs in every row / a Kx that does (5% is noise)"
    report(title, took["factors"], took["other"], 1.05)


def jezek(p: Any, slenderness: Any, m: Any) -> Any:
    """Wakabayashi and Nonaka's Eq. 11 for SS41, whose root is the stress over the yield stress."""
    bracket = 1 - m * p / (3 * (1 - p))
    return p * slenderness * slenderness - np.pi**2 * 2.1e6 / 2300 * bracket * bracket * bracket


def compare_angles(rows: int) -> None:
    rng = np.random.default_rng(2)
    slenderness, radius = rng.uniform(30, 220, rows), rng.uniform(1, 3, rows)
    columns: Columns = {
        "A": (rng.uniform(5, 30, rows), "cm^2"),
        "r_min": (radius, "cm"),
        "L": (slenderness * radius, "cm"),
        "P": (rng.uniform(0, 15000, rows), "kgf"),
    }
    case, name = {"Fy": "2300 kgf/cm^2", "role": "web"}, "strength.eccentric.p_one"
    m = 2 * (1 / 5 + slenderness / 1000)
    jobs = {"scipy": lambda: find_root(jezek, (0.0, 3 / (3 + m)), args=(slenderness, m)).x}
    roots = jobs["scipy"]()
    for backend in ("numexpr", "numba"):
        batch = ENGINE.check_columns(ANGLE, columns, case, [name], backend)
        np.testing.assert_allclose(batch.values[name], roots, rtol=1e-10)
        jobs[backend] = on_threads(1, ENGINE.check_columns, ANGLE, columns, case, (), backend)
    took = best_times(jobs, rounds=3)
    print(f"\n{ANGLE}, {rows:,} rows: the whole check, which has two roots in each row")
    for backend in ("numexpr", "numba"):
        title = f"{backend} / scipy's find_root on Jezek's root alone, one thread"
        report(title, took[backend], took["scipy"], 1)


def main() -> None:
    rows = int(sys.argv[1]) if sys.argv[1:] else 1_000_000
    with tempfile.TemporaryDirectory() as folder:
        compare_tubes(rows, folder)
    compare_load_factors(rows)
    compare_angles(rows)


if __name__ == "__main__":
    main()
