"""The pole provisions and the whole pole in plain Python (kip, in, ksi), apart from the engine.

Buckling loads and deflections come from shooting with a Runge-Kutta integrator, which shares
nothing with the product's methods.
"""

from itertools import pairwise
from math import atan2, cos, hypot, pi, sqrt, tan

from scipy.integrate import solve_ivp
from scipy.optimize import brentq

E = 29000.0
G = E / 2.6
SHEAR_FACTORS = {
    0: (0.637, 0.637),
    16: (0.634, 0.628),
    12: (0.631, 0.622),
    8: (0.618, 0.603),
    6: (0.606, 0.577),
    4: (0.563, 0.500),
}


def at_most(a, b):
    return a <= b + 1e-9 * abs(b)


def verdict(values, checks, loads, unchecked=()):
    if all(load is None for load in loads):
        return {"status": "computed", **values}
    governing = max(checks, key=checks.get)
    status = "partial" if any(unchecked) else "pass"
    if not at_most(checks[governing], 1):
        status = "fail"
    return {"status": status, "utilization": checks[governing], "governing": governing, **values}


def tube(sides, D, t):
    """Area, moment of inertia and section modulus."""
    Di = D - 2 * t
    if sides == 0:
        inertia = pi * (D**4 - Di**4) / 64
        return pi * (D**2 - Di**2) / 4, inertia, inertia / (D / 2)
    k = tan(pi / sides)
    inertia = sides * k * (3 + k * k) * (D**4 - Di**4) / 192
    return sides * k * (D**2 - Di**2) / 4, inertia, inertia * 2 * cos(pi / sides) / D


def flat_width(sides, D, t, bend_radius=None):
    radius = 4 * t if bend_radius is None else min(bend_radius, 4 * t)
    return tan(pi / sides) * (D - 2 * t - 2 * radius)


def stresses(sides, D, t, P, Mx, My, orientation):
    A, _, S = tube(sides, D, t)
    fb = hypot(Mx or 0, My or 0) / S
    if sides and orientation == "flat":
        fb *= cos(atan2(abs(My or 0), abs(Mx or 0)) % (2 * pi / sides) - pi / sides)
    return A, S, (P or 0) / A, fb


def section_1973(
    sides, D, t, Fy, bend_radius=None, orientation="any", P=None, Mx=None, My=None, V=None, T=None
):
    if at_most(D, 2 * t) or (sides and flat_width(sides, D, t, bend_radius) < 1e-9):
        return {"status": "invalid"}
    if sides == 16 or (sides == 0 and not at_most(D / t, 12000 / Fy)):
        return {"status": "out-of-scope"}
    A, S, fa, fb = stresses(sides, D, t, P, Mx, My, orientation)
    if sides == 0:
        Fa = Fy if at_most(D / t, 3800 / Fy) else 0.75 * Fy + 950 * t / D
        Fb = Fy if at_most(D / t, 6000 / Fy) else 0.70 * Fy + 1800 * t / D
        checks = {"round_interaction": max(fa, 0) / Fa + fb / Fb}
    else:
        ratio = flat_width(sides, D, t, bend_radius) / t
        if at_most(ratio * sqrt(Fy), 240):
            Fa = Fb = Fy
        elif at_most(ratio * sqrt(Fy), 385):
            Fa = Fb = min(1.45 * Fy * (1 - 0.00129 * sqrt(Fy) * ratio), Fy)
        else:
            Fa = Fb = 108000 / ratio**2
        checks = {"compression": max(fa + fb, 0) / Fa}
    checks["tension"] = max(fb - fa, 0) / Fy
    values = {"Fa": Fa, "Fb": Fb, "axial_capacity": Fa * A, "moment_capacity": Fb * S}
    return verdict(values, checks, (P, Mx, My, V, T), unchecked=(V, T))


def section_2019(
    sides, D, t, Fy, bend_radius=None, orientation="any", P=None, Mx=None, My=None, V=None, T=None
):
    if at_most(D, 2 * t) or (sides and flat_width(sides, D, t, bend_radius) < 1e-9):
        return {"status": "invalid"}
    A, S, fa, fb = stresses(sides, D, t, P, Mx, My, orientation)
    checks = {}
    if sides == 0:
        x = D / t * Fy / E
        if not at_most(x, 0.414):
            return {"status": "out-of-scope"}
        Fa = Fy if at_most(x, 0.131) else min(0.75 * Fy + 0.0328 * E * t / D, Fy)
        Fb = Fy if at_most(x, 0.207) else min(0.70 * Fy + 0.0621 * E * t / D, Fy)
        checks["round_interaction"] = max(fa, 0) / Fa + fb / Fb
    else:
        slenderness = flat_width(sides, D, t, bend_radius) / t * sqrt(Fy / E)
        if sides == 16:
            first, last, k, m = 1.26, 2.42, 1.42, 0.233
        elif sides == 12 or not at_most(fa, 1):
            first, last, k, m = 1.41, 2.20, 1.45, 0.220
        else:
            first, last, k, m = 1.53, 2.06, 1.42, 0.194
        if not at_most(slenderness, last):
            return {"status": "out-of-scope"}
        Fa = Fb = Fy if at_most(slenderness, first) else min(k * Fy * (1 - m * slenderness), Fy)
    q, j = SHEAR_FACTORS[sides]
    tau = q * abs(V or 0) / ((D - t) * t) + j * abs(T or 0) * D / ((D - t) ** 3 * t)
    checks["compression"] = sqrt(max(fb + fa, 0) ** 2 + 3 * tau**2) / Fb
    checks["tension"] = sqrt(max(fb - fa, 0) ** 2 + 3 * tau**2) / Fy
    checks["shear"] = tau / (0.58 * Fy)
    values = {"Fa": Fa, "Fb": Fb, "axial_capacity": Fa * A, "moment_capacity": Fb * S, "tau": tau}
    return verdict(values, checks, (P, Mx, My, V, T))


def column_curve(slenderness, Fy):
    Cc = pi * sqrt(2 * E / Fy)
    if slenderness <= Cc:
        return Fy * (1 - (slenderness / Cc) ** 2 / 2)
    return pi**2 * E / slenderness**2


def beam_column(
    A, Ix, Iy, Sx, J, Cw, L, Fy, Kx=1, Ky=1, laterally_braced=False, P=None, Mx=None, Mx2=None
):
    loads = P, Mx, Mx2
    P, Mx = P or 0, Mx or 0
    if P < 0:
        return {"status": "out-of-scope"}
    small, large = sorted((Mx, Mx if Mx2 is None else Mx2), key=abs)
    Cm = max(0.6 + 0.4 * (small / large if large else 1), 0.4)
    KL, in_plane = Ky * L, Kx * L / sqrt(Ix / A)
    FE, fa, fb = pi**2 * E / in_plane**2, P / A, abs(large) / Sx
    M_cr = sqrt(pi**2 * E * Iy * G * J / KL**2 + pi**4 * E**2 * Iy * Cw / KL**4) / Cm
    r_eq = sqrt(sqrt(Iy) * sqrt(Cw + 0.04 * J * KL**2) / (Cm * Sx))
    Fa = column_curve(in_plane if laterally_braced else max(in_plane, KL / sqrt(Iy / A)), Fy)
    Fb = Fy if laterally_braced else column_curve(KL / r_eq, Fy)
    values = {"Cm": Cm, "FE": FE, "M_cr": M_cr, "r_eq": r_eq, "slenderness_ltb": KL / r_eq}
    values |= {"Fa": Fa, "Fb": Fb, "axial_capacity": Fa * A, "moment_capacity_x": Fb * Sx}
    if at_most(FE, fa):
        return {"status": "fail", **values}
    name, factor = ("braced_stability", Cm) if laterally_braced else ("unbraced_stability", 1)
    checks = {name: fa / Fa + factor * fb / (Fb * (1 - fa / FE)), "yielding": (fa + fb) / Fy}
    return verdict(values, checks, loads)


def integrate(slope, span, start, **options):
    return solve_ivp(slope, span, start, "DOP853", rtol=1e-10, atol=1e-12, **options)


def end_condition(load, stiffness, ends):
    """Positive below the first buckling load of a unit column; x = 0 is the small end."""

    def slope(x, m):
        return [m[1], -load * m[0] / stiffness(x), m[3], -load * m[2] / stiffness(x)]

    # Two solutions of M'' + P M / EI = 0: u starts as x, v starts as 1.
    u, du, v, dv = integrate(slope, (0, 1), [0, 1, 1, 0]).y[:, -1]
    return {
        "pinned-pinned": u,
        "fixed-free": du,
        "fixed-pinned": u - du,
        "fixed-fixed": (v - 1) * (du - 1) - dv * (u - 1),
    }[ends]


def first_root(function, low, high, growth=1.4):
    """The first change of sign above `low`, or `high` if there is none before it."""
    sign = function(low) > 0
    while low < high:
        above = min(low * growth, high)
        if (function(above) > 0) != sign:
            return brentq(function, low, above, xtol=1e-14, rtol=1e-10)
        low = above
    return high


def gere(rho, ends):
    def residual(P_star):
        return end_condition(P_star * pi**2, lambda x: (1 + (rho - 1) * x) ** 3, ends)

    prismatic = {"pinned-pinned": 1, "fixed-free": 0.25, "fixed-pinned": 2, "fixed-fixed": 4}
    return first_root(residual, 0.9 * prismatic[ends] * rho, 5 * rho**3)


def tangent_load(rho, ends, euler_over_yield, start):
    """P / (Fy A0); `start` is a ratio known to lie below it."""

    def residual(ratio):
        def stiffness(x):
            g = 1 + (rho - 1) * x
            s = ratio / g
            return g**3 * (1 if s <= 0.5 else 4 * s * (1 - s))

        return end_condition(ratio / euler_over_yield * pi**2, stiffness, ends)

    # The search runs on the odds s / (1 - s), which spread out the roots that crowd near yield.
    odds = first_root(lambda odds: residual(odds / (1 + odds)), 0.9 * start / (1 - start), 1e7)
    return odds / (1 + odds)


def tapered_column(sides, D_top, D_base, t, L, Fy, ends, P=None, numerical=False):
    if at_most(D_top, 2 * t) or not at_most(D_top, D_base):
        return {"status": "invalid"}
    if (P or 0) < 0:
        return {"status": "out-of-scope"}
    A0, I0, _ = tube(sides, D_top, t)
    rho = (D_base - t) / (D_top - t)
    P_star, euler = gere(rho, ends), pi**2 * E * I0 / L**2
    slenderness = L / sqrt(I0 / A0 * P_star)
    values = {"P_star": P_star, "P_elastic": P_star * euler}
    Fa = column_curve(slenderness, Fy)
    if numerical:
        Fa = Fy * tangent_load(rho, ends, euler / (Fy * A0), Fa / Fy)
    else:
        values["slenderness"] = slenderness
    values |= {"Fa": Fa, "axial_capacity": Fa * A0}
    return verdict(values, {"compression": (P or 0) / (Fa * A0)}, (P,))


def whole_pole(sides, segments, points, self_weight=1.0, wind_pressure=0.0, wind_load=0.0):
    """Tip deflection along y, and a function from height to (P, Vy, Mx).

    `segments` are (bottom, top, D_base, D_top, t) and `points` are (height, P, Hy, Mx).
    """
    breaks = {z for segment in segments for z in segment[:2]} | {point[0] for point in points}

    def shoot(tip_slope):
        state, pieces = [0.0, tip_slope, 0.0, 0.0, 0.0], []
        for top, bottom in pairwise(sorted(breaks, reverse=True)):
            present = [each for each in segments if each[0] <= bottom and top <= each[1]]

            def slope(z, state, present=present):
                _, theta, P, V, M = state
                walls = [(a + (b - a) * (z - z0) / (z1 - z0), t) for z0, z1, a, b, t in present]
                areas, inertias, _ = zip(*(tube(sides, *wall) for wall in walls), strict=True)
                weight = self_weight * 0.490 / 1728 * sum(areas)
                wind = wind_load + wind_pressure * max(walls)[0]
                return [theta, M / (E * min(inertias)), -weight, -wind, -V - P * theta]

            for height, *forces in points:
                if height == top:
                    state[2:] = [a + b for a, b in zip(state[2:], forces, strict=True)]
            solution = integrate(slope, (top, bottom), state, dense_output=True)
            pieces.append((bottom, solution.sol))
            state = list(solution.y[:, -1])
        return state, pieces

    # The slope at the ground is linear in the slope at the tip, and must be zero.
    level, tilted = shoot(0.0)[0][1], shoot(1.0)[0][1]
    base, pieces = shoot(level / (level - tilted))
    return -base[0], lambda z: next(forces(z)[2:] for bottom, forces in pieces if z >= bottom)
