"""Rolled shapes and round tubes under AISC 360 of 2010, 2016 and 2022. kip, in, ksi."""

from itertools import product
from math import hypot, inf, pi, sqrt

from reference.aisc_members import (
    E,
    G,
    OutOfScope,
    angle_elastic_stress,
    by_sense,
    coupled,
    elastic_stress,
    euler,
    is_described,
    largest,
    member,
    plates,
    require,
)
from reference.tubes import at_most, moment_ratio, no_verdict, verdict

SLENDER = {"flange": 0.56, "leg": 0.45, "stem": 0.75, "web": 1.49}
# Qs of 2010: the line's two constants, its end, and the constant of the elastic curve.
QS = {
    "flange": (1.415, 0.74, 1.03, 0.69),
    "leg": (1.34, 0.76, 0.91, 0.53),
    "stem": (1.908, 1.22, 1.03, 0.69),
}


def line(a, b, v, v1, v2):
    return a - (a - b) * (v - v1) / (v2 - v1)


def curve(Fy, Fe, Q=1.0):
    is_inelastic = pi * sqrt(E / Fe) <= 4.71 * sqrt(E / (Q * Fy))
    return Q * 0.658 ** (Q * Fy / Fe) * Fy if is_inelastic else 0.877 * Fe


def compression(m, parts, Fe):
    Fn = curve(m.Fy, Fe)
    if m.year > 2010:
        area = m.A
        for kind, w, t, count in parts:
            c1, c2 = (0.18, 1.31) if kind == "web" else (0.22, 1.49)
            share = SLENDER[kind] * m.s * sqrt(m.Fy / Fn) / (w / t)
            if share < 1:
                area -= count * w * t * max(0, 1 - (1 - c1 * c2 * share) * c2 * share)
        return {"Fe": Fe, "Fn": Fn, "Pn": Fn * area}
    Qs = Qa = 1.0
    for kind, w, t, _ in parts:
        u, k = w / t / m.s, sqrt(E / Fn)
        if kind == "web" and w / t >= 1.49 * k:
            Qa = 1 - max(0, w - 1.92 * t * k * (1 - 0.34 * k * t / w)) * t / m.A
        elif kind != "web" and u > SLENDER[kind]:
            start, slope, end, elastic = QS[kind]
            Qs = min(Qs, start - slope * u if u <= end else elastic / u**2)
    return {"Fe": Fe, "Q": Qs * Qa, "Pn": curve(m.Fy, Fe, Qs * Qa) * m.A}


def Cv2(m, ratio, kv=1.2):
    u = m.s * sqrt(kv)
    return min(1, 1.10 * u / ratio) if ratio <= 1.37 * u else 1.51 * u**2 / ratio**2


def plate_shear(m, area, ratio):
    return 0.6 * m.Fy * area * Cv2(m, ratio)


def gradient(m, ends):
    if m.Cb or m.Lb != m.L:
        return m.Cb or 1.0
    if m.diagram_A is not None:
        return 12.5 / (2.5 + 3 * m.diagram_A + 4 * m.diagram_B + 3 * m.diagram_C)
    q = moment_ratio(*ends)
    return 12.5 / (2.5 + 3 * abs(0.75 + 0.25 * q) + 2 * abs(1 + q) + 3 * abs(0.25 + 0.75 * q))


def minor_axis(m, flange):
    Mp = m.Fy * min(m.Zy, 1.6 * m.Sy)
    if flange > m.s:
        return min(Mp, (0.70 if m.year == 2022 else 0.69) * E * m.Sy / flange**2)
    return min(Mp, line(Mp, 0.7 * m.Fy * m.Sy, flange, 0.38 * m.s, m.s))


def major_axis(m, h, flange):
    web, ho, s, My = h / m.tw, m.d - m.tf, m.s, m.Fy * m.Sx
    if web <= 3.76 * s:
        M0, r, Lp = m.Fy * m.Zx, sqrt(sqrt(m.Iy * m.Cw) / m.Sx), 1.76 * m.ry * s
    else:
        M0 = line(min(m.Fy * m.Zx, 1.6 * My), My, web, 3.76 * s, 5.70 * s)
        aw = h * m.tw / (m.bf * m.tf)
        spread = ho / m.d + aw * h**2 / (6 * ho * m.d) if m.year == 2010 else 1 + aw / 6
        r = m.bf / sqrt(12 * spread)
        Lp = 1.1 * r * s
    c = ho / 2 * sqrt(m.Iy / m.Cw) if m.kind == "channel" else 1
    j = m.J * c / (m.Sx * ho)
    Lr = 1.95 * r * s**2 / 0.7 * sqrt(j + sqrt(j**2 + 6.76 * (0.7 / s**2) ** 2))
    Cb, strengths = gradient(m, m.ends["x"]), [M0]
    if m.Lb > max(Lp, Lr):
        strengths.append(Cb * m.Sx * euler(m.Lb / r) * sqrt(1 + 0.078 * j * (m.Lb / r) ** 2))
    elif m.Lb > Lp:
        strengths.append(Cb * line(M0, 0.7 * My, m.Lb, Lp, Lr))
    if flange > s:
        strengths.append(0.9 * E * min(max(4 / sqrt(web), 0.35), 0.76) * m.Sx / flange**2)
    elif flange > 0.38 * s:
        strengths.append(line(M0, 0.7 * My, flange, 0.38 * s, s))
    return min(strengths)


def i_or_channel(m):
    h = m.d - 2 * m.kdes
    parts = plates(m, h)
    flange, web = (w / t for _, w, t, _ in parts)
    require(at_most(web, 5.70 * m.s))
    values = compression(m, parts, elastic_stress(m))
    if m.kind == "i-shape" or (at_most(flange, 0.38 * m.s) and at_most(web, 3.76 * m.s)):
        values["Mnx"] = major_axis(m, h, flange)
    Cv = Cv2(m, web, 5) if m.year == 2010 else min(1, 1.10 * m.s * sqrt(5.34) / web)
    values |= {"Mny": minor_axis(m, flange), "Vny": 0.6 * m.Fy * m.d * m.tw * Cv}
    if m.kind == "i-shape" and web <= 2.24 * m.s:
        values["shear_capacity_y"] = values["Vny"] / (1.0 if m.loads == "factored" else 1.50)
    return values | {"Vnx": plate_shear(m, 2 * m.bf * m.tf, flange)}


def round_tube(m):
    u, Fe = m.ratio / m.s**2, elastic_stress(m)
    require(not at_most(0.45, u))
    k = min(1, 0.038 / u + 2 / 3) if u > 0.11 else 1.0
    Pn = m.A * (curve(m.Fy, Fe, k) if m.year == 2010 else k * curve(m.Fy, Fe))
    local = inf if u <= 0.07 else 0.021 / u + 1 if u <= 0.31 else 0.33 / u
    Mn = m.Fy * min(m.Zx, local * m.Sx)

    def buckling(short, long):
        stress = max(short / (sqrt(m.L / m.D) * m.ratio**1.25), long / m.ratio**1.5) * E
        return min(stress, 0.6 * m.Fy)

    Vn, Tn = buckling(1.60, 0.78) * m.A / 2, buckling(1.23, 0.60) * 2 * m.Sx
    return {"Fe": Fe, "Pn": Pn, "Mnx": Mn, "Mny": Mn, "Vnx": Vn, "Vny": Vn, "Tn": Tn}


def angle(My, Mcr):
    if My <= Mcr:
        return min(1.92 - 1.17 * sqrt(My / Mcr), 1.5) * My
    return (0.92 - 0.17 * Mcr / My) * Mcr


def leg(m, ratio, Sc):
    u = ratio / m.s
    return inf if u <= 0.54 else m.Fy * Sc * (2.43 - 1.72 * u if u <= 0.91 else 0.71 / u**2)


def tee_flexure(m, flange, stem):
    """With the flange in compression, and with the stem."""
    s, My, Sxc, u = m.s, m.Fy * m.Sx, m.Ix / m.y, stem / m.s
    Mp = min(m.Fy * m.Zx, 1.6 * My)

    def critical(sign):
        if not m.Lb:
            return inf
        B = sign * 2.3 * m.d / m.Lb * sqrt(m.Iy / m.J)
        modulus = pi * sqrt(E * G) if m.year == 2010 else 1.95 * E
        return modulus * sqrt(m.Iy * m.J) / m.Lb * (B + hypot(1, B))

    local = 0.7 * E * Sxc / flange**2
    if flange <= s:
        local = line(Mp, 0.7 * m.Fy * Sxc, flange, 0.38 * s, s) if flange > 0.38 * s else inf
    if m.year == 2010:
        share = 1 if u <= 0.84 else 2.55 - 1.84 * u if u <= 1.03 else 0.69 / u**2
        return min(Mp, critical(1), local), min(My, critical(-1), share * My)
    Lp = 1.76 * m.ry * s
    Lr = 1.95 * s**2 * sqrt(m.Iy * m.J) / m.Sx * sqrt(2.36 * m.d * m.Sx / (s**2 * m.J) + 1)
    lateral = inf if m.Lb <= Lp else line(Mp, My, m.Lb, Lp, Lr) if m.Lb <= Lr else critical(1)
    if m.kind == "double-angle":
        negative = min(angle(My, critical(-1)), leg(m, stem, m.Sx))
        return min(Mp, lateral, leg(m, flange, Sxc)), negative
    share = 1 if u <= 0.84 else 1.43 - 0.515 * u if u <= 1.52 else 1.52 / u**2
    return min(Mp, lateral, local), min(My, critical(-1), share * My)


def tee_or_double_angle(m):
    if m.kind == "double-angle":
        one = m.a / m.rz
        m.ly = hypot(m.ly, one if m.connectors == "snug" else 0.5 * one if one > 40 else 0)
        m.fails = m.P > 0 and not at_most(one, 0.75 * max(m.lx, m.ly))
    parts = plates(m)
    flange, stem = (w / t for _, w, t, _ in parts)
    values = compression(m, parts, elastic_stress(m))
    if m.year == 2010 and all(w / t <= SLENDER[kind] * m.s for kind, w, t, _ in parts):
        twist = coupled(curve(m.Fy, euler(m.ly)), G * m.J / (m.A * m.ro**2), m.H)
        values["Pn"] = min(curve(m.Fy, euler(m.lx)), twist) * m.A
    values["Mnx"] = by_sense(m.ends["x"], *tee_flexure(m, flange, stem))
    lateral = angle(m.Fy * m.Sy, pi / m.Lb * sqrt(E * m.Ix * G * m.J)) if m.Lb else inf
    values["Mny"] = min(minor_axis(m, flange), lateral)
    for name, (_, w, t, count) in zip(("Vnx", "Vny"), parts, strict=True):
        values[name] = plate_shear(m, count * w * t, w / t)
    return values


def angle_slenderness(m):
    if m.strut == "concentric":
        return m.Lc / m.rz
    is_short = m.connected_leg == "short" and m.b > m.d
    n = m.L / (m.rx if is_short else m.ry)
    if m.strut == "planar-truss":
        basic, added, least = 72 + 0.75 * n if n <= 80 else 32 + 1.25 * n, 4, 0.95
    else:
        basic, added, least = 60 + 0.8 * n if n <= 75 else 45 + n, 6, 0.82
    if is_short:
        return max(basic + added * ((m.b / m.d) ** 2 - 1), least * m.L / m.rz)
    return basic


def principal_flexure(m):
    def resolved(first, second):
        return 0.0 if abs(first + second) <= 1e-9 * abs(first) else first + second

    pairs = list(zip(m.ends["x"], m.ends["y"], strict=True))
    m.ends["w"] = [resolved(Mx * m.cos, -My * m.sin) for Mx, My in pairs]
    m.ends["z"] = [resolved(Mx * m.sin, My * m.cos) for Mx, My in pairs]
    Cb, My = min(gradient(m, m.ends["w"]), 1.5), m.Fy * m.Iw / max(m.z["A"], m.z["C"])

    def critical(beta):
        if not m.Lb:
            return inf
        if m.year > 2010:
            k = 4.4 * beta * m.rz / (m.Lb * m.t)
            return 9 * E * m.A * m.rz * m.t * Cb / (8 * m.Lb) * (hypot(1, k) + k)
        if m.b == m.d:
            return 0.46 * E * m.b**2 * m.t**2 * Cb / m.Lb
        root = sqrt(beta**2 + 0.052 * (m.Lb * m.t / m.rz) ** 2)
        return 4.9 * E * m.Iz * Cb / m.Lb**2 * (root + beta)

    w_up = min(angle(My, critical(-m.beta_w)), leg(m, m.b / m.t, m.Iw / m.z["C"]))
    w_down = min(angle(My, critical(m.beta_w)), leg(m, m.d / m.t, m.Iw / m.z["A"]))
    z_down = 1.5 * m.Fy * m.Iz / max(m.w[point] for point in "ABC")
    z_up = min(z_down, leg(m, m.d / m.t, m.Iz / m.w["A"]), leg(m, m.b / m.t, m.Iz / m.w["C"]))
    x = 1 / (m.cos / w_up + m.sin / z_up), 1 / (m.cos / w_down + m.sin / z_down)
    y = 1 / (m.sin / w_down + m.cos / z_up), 1 / (m.sin / w_up + m.cos / z_down)
    senses = {"w": (w_up, w_down), "z": (z_up, z_down), "x": x, "y": y}
    return {f"Mn{axis}": by_sense(m.ends[axis], *pair) for axis, pair in senses.items()}


def geometric_flexure(m, axis, upright, flat, S, S_flat):
    if not m.Lb:
        up = min(1.5 * m.Fy * S, leg(m, upright / m.t, S))
        return by_sense(m.ends[axis], up, min(1.5 * m.Fy * S, leg(m, flat / m.t, S_flat)))
    require(m.b == m.d and m.P <= 0 and not all(m.bent.values()))
    outer, inner = (0.66, 0.78) if m.year == 2010 else (0.58, 0.88)
    scale = outer * E * m.b**4 * m.t * min(gradient(m, m.ends[axis]), 1.5) / m.Lb**2
    root, My = sqrt(1 + inner * (m.Lb * m.t / m.b**2) ** 2), 0.8 * m.Fy * S
    up = min(angle(My, scale * (root - 1)), leg(m, m.b / m.t, 0.8 * S))
    return by_sense(m.ends[axis], up, angle(My, scale * (root + 1)))


def single_angle(m):
    slenderness, is_bent = angle_slenderness(m), any(m.bent.values())
    is_covered = m.strut == "concentric" or (m.b / m.d < 1.7 and at_most(slenderness, 200))
    require(m.strut == "concentric" or m.P < 0 or (is_covered and not is_bent))
    Fe = euler(slenderness)
    if m.year == 2010 and not at_most(m.b / m.t, 20):
        Fe = min(Fe, angle_elastic_stress(m))
    values = compression(m, plates(m), Fe) if is_covered else {}
    if is_covered and m.year > 2010 and m.b / m.t > 0.71 * m.s:
        values["Pn"] = min(values["Pn"], curve(m.Fy, angle_elastic_stress(m)) * m.A)
    if m.axes == "principal":
        values |= principal_flexure(m)
    else:
        values["Mnx"] = geometric_flexure(m, "x", m.b, m.d, m.Sx, m.Ix / m.y)
        values["Mny"] = geometric_flexure(m, "y", m.d, m.b, m.Sy, m.Iy / m.x)
    m.Lx = m.Ly = m.Lw = m.Lz = max(m.Lx, m.Ly)
    m.fails = m.first_order and is_bent and m.alpha * m.P >= pi**2 * E * m.Iz / m.Lx**2
    values["Vnx"] = plate_shear(m, m.d * m.t, m.d / m.t)
    return values | {"Vny": plate_shear(m, m.b * m.t, m.b / m.t)}


def bending_terms(m, axis, values):
    """Each end's amplified moment over the capacity, with its sign."""
    if not any(m.ends[axis]):
        return 0.0, 0.0
    require(f"Mn{axis}" in values)
    length, B1 = getattr(m, f"L{axis}"), 1.0
    if m.first_order and m.P > 0:
        margin = 1 - m.alpha * m.P / (pi**2 * E * getattr(m, f"I{axis}") / length**2)
        Cm = 0.6 + 0.4 * moment_ratio(*m.ends[axis]) if length == m.L else 1
        m.fails |= margin <= 0
        B1 = max(1, Cm / margin)
    return tuple(B1 * each / values[f"moment_capacity_{axis}"] for each in m.ends[axis])


def at_three_points(m, p, values):
    signs = {"A": (-1, 1), "B": (0 if m.b == m.d else -1, -1), "C": (1, 1)}
    z_max, w_max = max(m.z["A"], m.z["C"]), max(m.w[point] for point in "ABC")
    ratios = []
    for mw, mz, point in product(*(bending_terms(m, axis, values) for axis in "wz"), signs):
        along_w, along_z = signs[point][0] * mw, signs[point][1] * mz
        ratios.append(abs(p + along_w + along_z))
        ratios.append(abs(p + along_w * m.z[point] / z_max + along_z * m.w[point] / w_max))
    return max(ratios)


def utilization(m, values):
    signed = m.P / values["axial_capacity" if m.P >= 0 else "tension_capacity"]
    shears = abs(m.Vx) / values["shear_capacity_x"], abs(m.Vy) / values["shear_capacity_y"]
    if m.kind == "single-angle" and m.axes == "principal":
        return max(at_three_points(m, signed, values), *shears)
    p, terms = abs(signed), [largest(bending_terms(m, axis, values)) for axis in "xy"]
    is_tee = m.kind in ("tee", "double-angle")
    if m.kind == "single-angle" or (is_tee and m.year == 2010 and m.P > 0):
        return max(p + sum(terms), *shears)
    bending = hypot(*terms) if m.kind == "round-tube" else sum(terms)
    ratios = [p, *shears, p + 8 * bending / 9 if p >= 0.2 else p / 2 + bending]
    if m.kind == "round-tube":
        v, torsion = hypot(*shears), abs(m.T) / (m.phi * values["Tn"])
        ratios += [v, torsion, p + bending + (v + torsion) ** 2 if torsion > 0.2 else 0]
    return max(ratios)


STRENGTHS = {
    "i-shape": i_or_channel,
    "channel": i_or_channel,
    "round-tube": round_tube,
    "tee": tee_or_double_angle,
    "double-angle": tee_or_double_angle,
    "single-angle": single_angle,
}
CAPACITIES = (
    {"Pn": "axial_capacity"}
    | {f"Mn{axis}": f"moment_capacity_{axis}" for axis in "xywz"}
    | {f"Vn{axis}": f"shear_capacity_{axis}" for axis in "xy"}
)


def calculate(year, kind, **case):
    if not is_described(kind, case):
        return {}
    m = member(kind, case, wall_factor=0.93)
    m.year, m.fails, m.first_order = year, False, m.analysis == "first-order"
    is_factored = m.loads == "factored"
    m.phi, phi_rupture, m.alpha = (0.9, 0.75, 1.0) if is_factored else (1 / 1.67, 1 / 2, 1.6)
    try:
        for sway, K, is_bent in (m.sway_x, m.Kx, m.bent["x"]), (m.sway_y, m.Ky, m.bent["y"]):
            if sway and m.first_order and m.P >= 0:
                require(K > 1 and not (m.P > 0 and is_bent))
        values = STRENGTHS[kind](m)
        values = {CAPACITIES[n]: m.phi * values[n] for n in CAPACITIES if n in values} | values
        rupture = phi_rupture * m.Fu * m.Ae_net if m.Fu and m.Ae_net else inf
        values["tension_capacity"] = min(m.phi * m.Fy * m.A, rupture)
        ratio = utilization(m, values)
    except OutOfScope:
        return no_verdict("out-of-scope")
    if m.fails:
        return no_verdict("fail", values)
    return verdict(values, ratio, unchecked=bool(m.T) and kind != "round-tube")
