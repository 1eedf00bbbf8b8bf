"""The sign-post formulas of Gunderson, Cetiner and Olson (1971), in lbf, in and psi."""

from math import cos, pi, sqrt

from scipy.optimize import brentq

E, G = 30e6, 11.5e6
OUT = {"status": "out-of-scope"}
THEORIES = ("de-vries", "timoshenko", "krefeld", "krefeld-short")
PROPOSALS = ("eq-18", "eq-20", "eq-21", "eq-23")


def above(a, b):
    """a > b, by more than rounding."""
    return a > b * (1 + 1e-9)


def inertia(d, bf, tf, tw):
    return tw * (d - 2 * tf) ** 3 / 12 + 2 * (bf * tf**3 / 12 + bf * tf * ((d - tf) / 2) ** 2)


def sway_factor(GA):
    """K from the sway alignment chart, with the other end fixed."""
    if GA == 0:
        return 1.0
    return pi / brentq(lambda u: GA * u * cos(u) + 6 * cos(u - pi / 2), pi / 2, pi, xtol=1e-14)


def buckling(rule, c):
    """F_critical, FS and the values that lead to them; None where the rule does not apply."""
    d, bf, tf, tw, L, Ix, Iy, J = (c[k] for k in ("d", "bf", "tf", "tw", "L", "Ix", "Iy", "J"))
    d1, b1 = c.get("d_tip", d), c.get("bf_tip", bf)
    braced = c["tip"] == "braced"
    z = L * d / (bf * tf)
    C = sqrt(E * Iy * G * J)
    x = d / (2 * L) * sqrt(E * Iy / (G * J))
    GA = 1.5 * E * Iy / (G * J) * (d / L) ** 2 * (0.5 + c.get("brace_offset", d / 2) / d) ** 2
    Ky = sway_factor(GA) if braced else 2.0
    gain = (2 / Ky) ** 2
    moduli = (inertia(d, bf, tf, tw) / d) / (inertia(d1, b1, tf, tw) / d1)
    alpha = moduli * (bf * d1 / (b1 * d)) ** 1.5
    R = min((7 + alpha) / (5 + 3 * alpha), 1.0)
    v = {"FS": 2 * (1 + (Ix / Iy / 100) ** 2) if rule in PROPOSALS else 1.0, "z": z}

    if rule in ("eq-18", "eq-20", "eq-21", "krefeld", "krefeld-short"):
        if above(moduli, 4):
            return None
        v["R"] = R
    if rule in ("eq-18", "eq-20", "eq-21", "timoshenko"):
        x = {"eq-20": (d / tf) ** 2 * sqrt(E / G) / (4 * z), "eq-21": 0.4 * (d / tf) ** 2 / z}.get(
            rule, x
        )
        if not above(1, x):
            return None
        v |= {"Ky": Ky} | ({"GA": GA} if braced else {})

    if rule == "aasho-1968":
        torsion = J * Iy * (L / (pi * d)) ** 2 / (2 * 1.3 * Ix**2)
        F = pi**2 * 29e6 / (2 * (L / d) ** 2) * sqrt((Iy / (2 * Ix)) ** 2 + torsion)
        v["FS"] = 1.8
    elif rule == "eq-18":
        F = R * (2 * d / L) * gain * C / (Ix * (1 - x))
    elif rule == "eq-20":
        F = 4 * R / 3 * gain * sqrt(E * G) / (z * (1 - x))
    elif rule == "eq-21":
        F = 24.8e6 * R * gain / (z * (1 - x))
    elif rule == "eq-23":
        if not braced or (d1, b1) != (d, bf):
            return None
        F = 99e6 / z
    elif rule == "timoshenko":
        v["P_critical"] = 4.013 * C / (L**2 * (1 - x))
        F = v["P_critical"] * L * (d / 2) / Ix
        v["F_restrained"] = F * gain
    elif rule in ("krefeld", "krefeld-short"):
        if not (braced and above(z, 1000 if rule == "krefeld" else 2500) and above(5000, z)):
            return None
        F = R * (110e6 / z - 7000 if rule == "krefeld" else 80e6 / z)
    else:
        F = {"de-vries": 18.83e6, "aisc-1963": 12e6, "aisc-1969": 21e6}[rule] / z
    return v | {"F_critical": F, "F_buckling": F / v["FS"]}


def sign_post(provision, case):
    """The status and values of a sign post under the provision with this id."""
    rule = provision.removeprefix("gunderson-1971/").removesuffix("/sign-post")
    d, bf, tf, tw, L = (case[k] for k in ("d", "bf", "tf", "tw", "L"))
    h = d - 2 * tf
    c = {
        "A": 2 * bf * tf + h * tw,
        "Ix": inertia(d, bf, tf, tw),
        "Iy": (2 * tf * bf**3 + h * tw**3) / 12,
        "J": (2 * bf * tf**3 + h * tw**3) / 3,
    } | case
    v = buckling(rule, c)
    if v is None:
        return OUT
    Sx, Sy = 2 * c["Ix"] / d, 2 * c["Iy"] / bf
    if rule in THEORIES:
        return v | {"status": "computed", "moment_capacity_x": v["F_buckling"] * Sx}

    Fb = min(v["F_buckling"], c["Fb_basic"])
    v |= {"Fb": Fb, "moment_capacity_x": Fb * Sx}
    loads = ("P", "Mx", "My", "Vx", "Vy")
    if not any(name in c for name in loads):
        return v | {"status": "computed"}
    P, Mx, My, Vx, Vy = (c.get(name, 0.0) for name in loads)
    if P > 0:
        v["P_euler_x"] = pi**2 * E * c["Ix"] / (2 * L) ** 2
        v["P_euler_y"] = pi**2 * E * c["Iy"] / (L if c["tip"] == "braced" else 2 * L) ** 2
        if not above(min(v["P_euler_x"], v["P_euler_y"]), P):
            return v | {"status": "fail"}
    ratio = abs(Mx) / (Sx * Fb) + abs(My) / (Sy * c["Fb_basic"])
    if P:
        ratio += abs(P) / (c["A"] * c["Fa_column"])
    if Vx or Vy:
        ratio += ((Vy / (d * tw)) ** 2 + (1.5 * Vx / (2 * bf * tf)) ** 2) / c["Fv_basic"] ** 2
    return v | {"status": "fail" if above(ratio, 1) else "pass", "utilization": ratio}


def secant(P, A, e, c, r, L):
    F_euler = pi**2 * E / (L / r) ** 2
    if not above(F_euler, P / A):
        return OUT
    f_max = P / A * (1 + e * c / r**2 / cos(pi / 2 * sqrt(P / A / F_euler)))
    return {"status": "computed", "F_euler": F_euler, "f_max": f_max}


def wind(W):
    forces = {"normal_a": W, "lateral_a": 0.2 * W, "normal_b": 0.6 * W, "lateral_b": 0.3 * W}
    return {"status": "computed"} | forces


def calculate(provision, case):
    """The status and values under any provision of this family."""
    if provision == "gunderson-1971/secant":
        return secant(**case)
    if provision == "aasho-1968/wind":
        return wind(**case)
    return sign_post(provision, case)
