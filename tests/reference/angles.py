"""Tower angles: Wakabayashi and Nonaka (1965), JEC-127 and ASCE 10-15, in kgf and cm."""

from math import cos, pi, sqrt

from scipy.linalg import eigvalsh
from scipy.optimize import brentq

E, G, MU = 2.1e6, 8.1e5, 0.3
KSI = 453.59237 / 2.54**2
OUT = {"status": "out-of-scope"}


def above(a, b):
    """a > b, by more than rounding."""
    return a > b * (1 + 1e-9)


def root(f, low, high):
    return brentq(f, low, high, xtol=1e-14)


def euler(lam):
    return pi**2 * E / lam**2


def tangent_modulus(elastic, Fy):
    """Eqs. 2 and 3, as a quadratic in the share of the way from 0.8 Fy to Fy."""
    if elastic <= 0.8 * Fy:
        return elastic
    span = 0.2 * Fy
    share = (sqrt(span**2 + 4 * elastic * (elastic - 0.8 * Fy)) - span) / (2 * elastic)
    return 0.8 * Fy + share * span


def local(c, aspect):
    """Eq. 4, where aspect is b/L, or 0 for Eq. 5."""
    k, Fy = pi**2 * E * (c["t"] / c["b"]) ** 2 / (12 * (1 - MU**2)), c["Fy"]

    def excess(stress):
        tau = max(1 - (max(stress - 0.8 * Fy, 0) / (0.2 * Fy)) ** 2, 0)
        return stress - k * (0.425 * sqrt(tau) + aspect**2 * tau)

    return root(excess, 0, Fy)


def torsional_flexural(c, lam):
    """The least positive root of Eq. 8, from the eigenvalue problem of Eqs. 6 and 7."""
    ex, ey, y0, L = c.get("ex", 0), c.get("ey", 0), c["y0"], lam * c["r_min"]
    polar = c["r_min"] ** 2 + c["r_max"] ** 2 + y0**2
    twist = (G * c["J"] + pi**2 * E * c["Cw"] / L**2) / c["A"]
    stiffness = [[euler(lam), 0, 0], [0, euler(L / c["r_max"]), 0], [0, 0, twist]]
    load = [[1, 0, ex], [0, 1, y0 - ey], [ex, y0 - ey, polar + ey * (c["beta_x"] - 2 * y0)]]
    return 1 / float(eigvalsh(load, stiffness)[-1])


def jezek(lam, m, Fy):
    ratio = Fy / euler(lam)
    if m == 0:
        return min(Fy, euler(lam))
    if 9 * ratio * (3 - m) >= m**3:
        return Fy * root(lambda p: (1 - m * p / (3 - 3 * p)) ** 3 - ratio * p, 0, 3 / (3 + m))
    return Fy * root(lambda p: (1 - p * p - 2 * m * p / 3) ** 3 - (ratio * p) ** 2, 0, 1)


def peak_stress(c, lam):
    k = abs(c["ex"]) * c["b"] / (sqrt(2) * c["r_max"] ** 2)
    stress = torsional_flexural(c, lam)
    return stress * (1 + k / cos(pi / 2 * sqrt(stress / euler(lam * c["r_min"] / c["r_max"]))))


def linearized(c, lam):
    Fy = c["Fy"]
    if above(Fy, peak_stress(c, 20)) or above(peak_stress(c, 1000), Fy):
        return None
    knee = root(lambda x: peak_stress(c, x) - Fy, 19.999, 1000.001)
    if lam > knee:
        return torsional_flexural(c, lam)
    start = Fy / (1 + abs(c["ex"]) * c["b"] / (sqrt(2) * c["r_max"] ** 2))
    return start + (torsional_flexural(c, knee) - start) * lam / knee


def tower_capacity(lam, role, Fy):
    """Section 3."""
    if role == "post":
        return jezek(lam, 2 * (1 / 20 + lam / 1000), Fy)
    return min(jezek(lam, 2 * (1 / 5 + lam / 1000), Fy), 0.6 * Fy)


def jec_stress(lam):
    return 1450 - 500 * (lam / 100) ** 2 if lam <= 100 else 1900 / (1 + (lam / 100) ** 2)


def theory(name, c, lam):
    ex, ey, Fy = c.get("ex", 0), c.get("ey", 0), c.get("Fy")
    v, stress = {}, None
    if name == "euler":
        stress = euler(lam)
    elif name == "tangent-modulus":
        stress = tangent_modulus(euler(lam), Fy)
    elif name == "local":
        stress = local(c, c["b"] / c["L"])
    elif name == "local-long":
        stress = local(c, 0)
    elif name == "torsional-flexural":
        stress = torsional_flexural(c, lam)
        if ex == ey == 0:
            stress = tangent_modulus(stress, Fy)
    elif name == "jezek" and ex == 0:
        v["m"] = ey and abs(ey) * c["y_heel" if ey > 0 else "y_toe"] / c["r_min"] ** 2
        stress = jezek(lam, v["m"], Fy)
    elif name == "modified-local" and ey == 0:
        stress = local(c, 0) / (1 + abs(ex) * 2 * sqrt(2) / (c["b"] - c["t"] / 2))
    elif name == "linearized" and ey == 0 and ex != 0:
        stress = linearized(c, lam)
    elif name == "capacity" and not above(lam, 220):
        stress = tower_capacity(lam, c["role"], Fy)
        v["nu_a"] = stress / jec_stress(lam)
        v["nu_i"] = tangent_modulus(euler(lam), Fy) / jec_stress(lam)
    if stress is None:
        return OUT
    return v | {"status": "computed", "critical_stress": stress, "axial_capacity": stress * c["A"]}


def verdict(c, v, tension_stress, too_slender):
    P = c.get("P", 0)
    if P >= 0 and too_slender:
        return v | {"status": "fail"}
    if "P" not in c:
        return v | {"status": "computed"}
    ratio = P / v["axial_capacity"] if P >= 0 else -P / (tension_stress * c.get("A_net", c["A"]))
    return v | {"status": "fail" if above(ratio, 1) else "pass", "utilization": ratio}


def jec(c, lam, proposed):
    if above(2300, c["Fy"]) or (above(lam, 220) and c.get("P", 0) >= 0):
        return OUT
    post = proposed and c["role"] == "post"
    v = {}
    if not above(lam, 220):
        stress = jec_stress(lam)
        if proposed:
            k = 1.0 if post or above(80, lam) else 1.2
            v["ideal_limit"] = k * tangent_modulus(euler(lam), 2300) / 1.5
            v["actual_limit"] = k * tower_capacity(lam, c["role"], 2300) / 1.3
            stress = min(stress, *v.values())
        v |= {"allowable_stress": stress, "axial_capacity": stress * c["A"]}
    return verdict(c, v, 1450, post and not above(150, lam))


def asce_10(c, lam):
    Fy, role = c["Fy"] / KSI, c["role"]
    eccentric, restrained = c.get("eccentric_ends", 2), c.get("restrained_ends", 0)
    flat = (c["b"] - c["t"] - c.get("fillet", 0)) / c["t"]
    if above(flat, 25):
        return OUT
    if not above(flat, 80 / sqrt(Fy)):
        Fcr = Fy
    elif not above(flat, 144 / sqrt(Fy)):
        Fcr = (1.677 - 0.677 * flat * sqrt(Fy) / 80) * Fy
    else:
        Fcr = 0.0332 * pi**2 * 29000 / flat**2
    if role == "post":
        klr = lam
    elif not above(lam, 120):
        klr = (lam, 30 + 0.75 * lam, 60 + 0.5 * lam)[eccentric]
    else:
        klr = (lam, 28.6 + 0.762 * lam, 46.2 + 0.615 * lam)[restrained]
    Cc = pi * sqrt(2 * 29000 / Fcr)
    Fa = Fcr * (1 - (klr / Cc) ** 2 / 2) if klr <= Cc else pi**2 * 29000 / klr**2
    v = {"Fcr": Fcr * KSI, "effective_slenderness": klr, "Fa": Fa * KSI}
    v["axial_capacity"] = v["Fa"] * c["A"]
    greatest = {"post": (150, 150, 150), "web": (200, 225, 250), "redundant": (250, 290, 330)}
    tension_stress = c["Fy"] * (1.0 if role == "post" or eccentric == 0 else 0.9)
    return verdict(c, v, tension_stress, above(lam, greatest[role][restrained]))


def calculate(provision, case):
    """The status and values under any provision of this family."""
    document, name = provision.split("/")
    lam = case["L"] / case["r_min"]
    if document == "wakabayashi-1965":
        return theory(name, case, lam)
    if document == "asce-10-15":
        return asce_10(case, lam)
    return jec(case, lam, proposed=document == "jec-127-proposed")
