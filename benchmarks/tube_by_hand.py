"""`aisc-1989/tube-worksheet` written by hand, in NumPy and in C, with its limits and statuses.

Both take kip, inch, ksi and kip-ft, with K = 1 and no sway, and give for each row an index into
STATUSES, the utilization and whether yielding governs.
"""

import ctypes
import shutil
import subprocess
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np
from numpy import pi
from numpy.typing import NDArray

STATUSES = ("invalid", "out-of-scope", "fail", "error", "pass")
C_FLAGS = "-O3 -march=native -fno-math-errno -fno-trapping-math -ffp-contract=off -shared -fPIC"
E = 29000.0
OVER, UNDER = 1 + 1e-9, 1 - 1e-9

Column = NDArray[Any]
Results = tuple[Column, Column, Column]


def _inertia(B: Column, H: Column, t: Column) -> Column:
    web, flange, t2 = H - 4 * t, B - 4 * t, t * t
    arm = H / 2 - t * (2 / 3 * (3 - 14 / (3 * pi)))
    flats = t * (web * web * web / 6 + flange * ((H - t) ** 2 / 2 + t2 / 6))
    return flats + t2 * (t2 * (15 * (pi / 8 - 8 / (9 * pi))) + 3 * pi * arm * arm)


def _moment_ratio(first: Column, second: Column) -> Column:
    larger_first = np.abs(second) < np.abs(first) * UNDER
    return np.where(larger_first, second / first, np.where(second != 0, first / second, 1.0))


@np.errstate(all="ignore")
def in_numpy(*columns: Column) -> Results:
    d, b, t, Fy, L, P, Mx, Mx2, My, My2 = columns
    readable = np.minimum(b, d) >= 4 * UNDER * t
    for column in columns[:5]:
        readable &= (column > 0) & (column <= 1e30)
    for column in columns[5:]:
        readable &= np.abs(column) <= 1e30
    A = 2 * t * (b + d - 8 * t) + 3 * pi * t * t
    Ix, Iy = _inertia(b, d, t), _inertia(d, b, t)
    about_x, about_y = L / np.sqrt(Ix / A), L / np.sqrt(Iy / A)
    slenderness = np.maximum(about_x, about_y)
    b_ratio, d_ratio, root = b / t - 3, d / t - 3, np.sqrt(Fy)
    qx, qy = _moment_ratio(Mx, Mx2), _moment_ratio(My, My2)
    z, euler = slenderness * root / np.sqrt(2 * pi**2 * E), 12 * pi**2 * E / 23
    inelastic = Fy * (1 - z * z / 2) / (5 / 3 + z * (3 - z * z) / 8)
    Fa = np.where(z < UNDER, inelastic, euler / slenderness**2)
    Lc = np.maximum(1950 - 1200 * qx, 1200) * b / Fy
    compact = (b_ratio <= 190 * OVER / root) & (Lc * OVER >= L) & (d <= 6 * OVER * b)
    Fb = np.where(compact, 0.66, 0.6) * Fy
    fa, Fex, Fey = P / A, euler / about_x**2, euler / about_y**2
    kx, ky = (0.6 + 0.4 * qx) / (1 - fa / Fex), (0.6 + 0.4 * qy) / (1 - fa / Fey)
    Max, May = Fb * Ix / (6 * d), Fb * Iy / (6 * b)
    mx1, mx2, my1, my2 = np.abs(Mx) / Max, np.abs(Mx2) / Max, np.abs(My) / May, np.abs(My2) / May
    stability = fa / Fa + np.maximum(kx * mx1 + ky * my1, kx * mx2 + ky * my2)
    yielding = fa / (0.6 * Fy) + np.maximum(mx1 + my1, mx2 + my2)
    largest = np.maximum(stability, yielding)
    outside = (Fy > 65 * OVER) | (P < 0) | (np.maximum(b_ratio, d_ratio) > 238 * OVER / root)
    broken = (fa >= Fex * UNDER) | (fa >= Fey * UNDER) | (slenderness > 200 * OVER)
    unrated = [~readable, outside, broken, ~np.isfinite(largest)]
    status = np.select([*unrated, largest > OVER], [0, 1, 2, 3, 2], 4)
    utilization = np.where(np.logical_or.reduce(unrated), np.nan, largest)
    return status, utilization, stability < largest * UNDER


def compile_c(folder: str) -> Callable[..., Results] | None:
    """None where there is no C compiler."""
    if not (compiler := shutil.which("cc")):
        return None
    source, library = Path(__file__).with_suffix(".c"), Path(folder, "tube.so")
    subprocess.run([compiler, *C_FLAGS.split(), source, "-o", library, "-lm"], check=True)
    check_tubes = ctypes.CDLL(str(library)).check_tubes

    def in_c(*columns: Column) -> Results:
        size = len(columns[0])
        results = np.empty(size, np.int32), np.empty(size), np.empty(size, np.int32)
        pointers = (ctypes.c_void_p(each.ctypes.data) for each in (*columns, *results))
        check_tubes(ctypes.c_long(size), *pointers)
        return results

    return in_c
