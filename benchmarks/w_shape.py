"""A W shape as a beam-column under AISC 360-16, against libdenavit: pip install libdenavit

libdenavit's methods are the bare formulas of Chapters E and F on floats, with no units, limits or
working. It has no Chapter H, so H1-1 is written here. Both start from the section's name.
"""

import warnings
from typing import Any

import numexpr
import numpy as np
import polars as pl

import clausewise

from harness import best_times, report

with warnings.catch_warnings(action="ignore"):  # it can do without OpenSees
    from libdenavit.section import WideFlangeDB, WideFlangeMember_AISC2016

PROVISION = "aisc-360-16/i-shape"
SHARED = {"Fy": "50 ksi", "Cb": "1", "loads": "factored", "analysis": "second-order"}
SECTIONS = ["W8x31", "W10x49", "W12x65", "W12x96", "W14x53", "W14x90", "W14x132", "W18x76"]
SECTIONS += ["W21x68", "W24x104"]
ROWS, ONE_AT_A_TIME = 200_000, 200
# libdenavit reads radii and width ratios from a table, in which they have three figures.
TOLERANCE = 0.01


def members(rows: int) -> pl.DataFrame:
    rng = np.random.default_rng(4)
    return pl.DataFrame(
        {
            "section": rng.choice(SECTIONS, rows),
            "L (in)": rng.uniform(120, 300, rows),
            "P (kip)": rng.uniform(10, 300, rows),
            "Mx (kip*in)": rng.uniform(0, 2000, rows),
            "My (kip*in)": rng.uniform(0, 400, rows),
        }
    )


def by_libdenavit(section: str, L: float, P: float, Mx: float, My: float) -> tuple[float, float]:
    """The utilization, and the share of it that is axial."""
    member = WideFlangeMember_AISC2016(WideFlangeDB(section), 50, 29000, 11200, "design")
    axial, bending = P / member.Pnc(L, L), Mx / member.Mnx(L, 1) + My / member.Mny()
    return max(axial, axial + 8 / 9 * bending if axial >= 0.2 else axial / 2 + bending), axial


def by_clausewise(section: str, L: float, P: float, Mx: float, My: float) -> Any:
    loads = {"P": f"{P} kip", "Mx": f"{Mx} kip*in", "My": f"{My} kip*in"}
    return clausewise.check(PROVISION, SHARED | {"section": section, "L": f"{L} in"} | loads)


def main() -> None:
    numexpr.set_num_threads(1)
    table = members(ROWS)
    rows = table.rows()
    theirs, axial = np.array([by_libdenavit(*row) for row in rows]).T
    ours = clausewise.check_many(PROVISION, table, case=SHARED)["utilization"].to_numpy()
    # H1-1 jumps where the axial ratio is 0.2, and rounding may put a row on either side.
    is_clear = np.abs(axial / 0.2 - 1) > TOLERANCE
    np.testing.assert_allclose(ours[is_clear], theirs[is_clear], rtol=TOLERANCE)
    singles = [by_clausewise(*row).utilization for row in rows[:ONE_AT_A_TIME]]
    np.testing.assert_allclose(singles, ours[:ONE_AT_A_TIME], rtol=1e-10)
    print(f"The utilizations agree within {np.abs(ours / theirs - 1)[is_clear].max():.2%}.")

    # Other rows in each round, so that no cache holds a whole case.
    ends = iter(range(2 * ONE_AT_A_TIME, ROWS, ONE_AT_A_TIME))

    def some_rows() -> list[Any]:
        end = next(ends)
        return rows[end - ONE_AT_A_TIME : end]

    jobs = {
        "ours": lambda: [by_clausewise(*row).utilization for row in some_rows()],
        "theirs": lambda: [by_libdenavit(*row) for row in some_rows()],
    }
    took = {name: each / ONE_AT_A_TIME for name, each in best_times(jobs).items()}
    report("One at a time: check / libdenavit", took["ours"], took["theirs"])
    in_bulk = {
        "numexpr": lambda: clausewise.check_many(PROVISION, table, case=SHARED),
        "numba": lambda: clausewise.check_many(PROVISION, table, "numba", case=SHARED),
        "theirs": lambda: [by_libdenavit(*row) for row in rows],
    }
    took = best_times(in_bulk, rounds=3)
    for backend in ("numexpr", "numba"):
        title = f"{ROWS:,} rows on one thread: check_many on {backend} / libdenavit in a loop"
        report(title, took[backend], took["theirs"])


if __name__ == "__main__":
    main()
