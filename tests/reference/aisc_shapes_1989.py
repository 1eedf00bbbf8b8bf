"""Rolled shapes and round tubes under the AISC Specification of 1989. kip, in, ksi."""

from math import hypot, inf, pi, sqrt

from reference.aisc_members import (
    E,
    OutOfScope,
    angle_elastic_stress,
    by_sense,
    elastic_stress,
    euler,
    is_described,
    member,
    plates,
    require,
)
from reference.tubes import at_most, moment_ratio, no_verdict, verdict

# Where the line starts, its two constants, where it ends, and the constant of the elastic curve.
QS = {
    "flange": (95, 1.293, 0.00309, 195, 26200),
    "leg": (76, 1.340, 0.00447, 155, 15500),
    "stem": (127, 1.908, 0.00715, 176, 20000),
}


def reduction(m, plate):
    kind, w, t, _ = plate
    u = w / t * sqrt(m.Fy)
    if kind == "web":
        root_f = sqrt(0.6 * m.Fy)
        effective = 253 * t / root_f * (1 - 44.3 * t / (w * root_f)) if u > 253 else w
        return 1 - max(0, w - effective) * t / m.A
    first, start, slope, last, elastic = QS[kind]
    return 1.0 if u <= first else min(1, start - slope * u if u < last else elastic / u**2)


def compression(m, Fe, Q):
    z = pi * sqrt(E / Fe) / sqrt(2 * pi**2 * E / (Q * m.Fy))
    inelastic = Q * m.Fy * (1 - z**2 / 2) / (5 / 3 + 3 * z / 8 - z**3 / 8) if z < 1 else None
    return {"Fe": Fe, "Q": Q, "Fa": inelastic or 12 * Fe / 23}


def plate_shear(m, plate):
    _, w, t, count = plate
    return 0.40 * m.Fy * count * w * t / 1.5


def gradient(m):
    q, most = moment_ratio(*m.ends["x"]), 1.0 if m.P > 0 and not m.sway_x else 2.3
    is_straight = m.Lb == m.L and m.diagram_A is None
    return min(m.Cb or (1.75 - 1.05 * q + 0.3 * q**2 if is_straight else 1.0), most)


def major_stress(m, h, u, Fc):
    Fy, Af, Cb, is_i = m.Fy, m.bf * m.tf, gradient(m), m.kind == "i-shape"
    if m.Lb <= min(76 * m.bf / sqrt(Fy), 20000 * Af / (m.d * Fy)):
        n = max(m.P, 0) / (m.A * Fy)
        is_compact = m.d / m.tw * sqrt(Fy) <= (640 * (1 - 3.74 * n) if n <= 0.16 else 257)
        if is_i and Fy <= 65 and is_compact and u <= 95:
            return Fy * (0.66 if u <= 65 else 0.79 - 0.002 * u)
        return Fc
    stresses = [12000 * Cb * Af / (m.Lb * m.d)]
    if is_i:
        n = m.Lb**2 * 12 * (Af + h * m.tw / 6) / (m.tf * m.bf**3 + h * m.tw**3 / 6)
        is_inelastic = n <= 510000 * Cb / Fy
        stresses.append(Fy * (2 / 3 - Fy * n / (1530000 * Cb)) if is_inelastic else 170000 * Cb / n)
    return min(max(stresses), Fc)


def web_shear(m, h):
    ratio = h / m.tw
    if ratio <= 380 / sqrt(m.Fy):
        return 0.40 * m.Fy * m.d * m.tw
    Cv = 45000 * 5.34 / (m.Fy * ratio**2)
    if Cv > 0.8:
        Cv = 190 / ratio * sqrt(5.34 / m.Fy)
    return min(Cv / 2.89, 0.40) * m.Fy * h * m.tw


def i_or_channel(m):
    h = m.d - 2 * m.tf
    require(at_most(h / m.tw, 970 / sqrt(m.Fy)))
    flange, web = plates(m, h)
    u, Fc = flange[1] / m.tf * sqrt(m.Fy), 0.60 * m.Fy * reduction(m, flange)
    Fbx, Fby = major_stress(m, h, u, Fc), Fc
    if m.kind == "i-shape" and m.Fy <= 65 and u <= 95:
        Fby = m.Fy * min(0.75, 1.075 - 0.005 * u)
    return compression(m, elastic_stress(m), reduction(m, flange) * reduction(m, web)) | {
        "Fbx": Fbx,
        "Fby": Fby,
        "moment_capacity_x": Fbx * m.Sx,
        "moment_capacity_y": Fby * m.Sy,
        "shear_capacity_x": plate_shear(m, flange),
        "shear_capacity_y": web_shear(m, h),
    }


def round_tube(m):
    require(not at_most(13000 / m.Fy, m.ratio))
    values = compression(m, elastic_stress(m), 1.0)
    if at_most(m.ratio, 3300 / m.Fy):
        values |= dict.fromkeys(["moment_capacity_x", "moment_capacity_y"], 0.66 * m.Fy * m.Sx)
    else:
        values["Fa"] = min(values["Fa"], 662 / m.ratio + 0.40 * m.Fy)
    return values | dict.fromkeys(["shear_capacity_x", "shear_capacity_y"], 0.20 * m.Fy * m.A)


def tee_or_double_angle(m):
    if m.kind == "double-angle" and m.P > 0:
        require(m.connectors == "welded")
        m.fails = not (at_most(m.a / m.rz, 0.75 * max(m.lx, m.ly)) and at_most(m.a, m.L / 3))
    flange, stem = plates(m)
    Qf, Qw, Fb = reduction(m, flange), reduction(m, stem), 0.60 * m.Fy
    values = compression(m, elastic_stress(m), min(Qf, Qw))
    if at_most(m.Lb, 76 * 2 * flange[1] / sqrt(m.Fy)):
        modulus = by_sense(m.ends["x"], min(m.Sx, Qf * m.Ix / m.y), Qw * m.Sx)
        values["moment_capacity_x"] = Fb * modulus
    if m.Iy <= m.Ix or at_most(m.Lb, 76 * m.d / sqrt(m.Fy)):
        values["moment_capacity_y"] = Fb * Qf * m.Sy
    values["shear_capacity_x"] = plate_shear(m, flange)
    return values | {"shear_capacity_y": plate_shear(m, stem)}


def single_angle(m):
    require(m.strut == "concentric" or m.P < 0)
    short, long = plates(m)
    values = {"shear_capacity_x": plate_shear(m, short), "shear_capacity_y": plate_shear(m, long)}
    if m.strut == "concentric":
        values |= compression(m, angle_elastic_stress(m), reduction(m, long))
    return values


def interaction(m, values, total):
    """`total` adds the two axes' terms."""
    p, fa = abs(m.P) / values["axial_capacity" if m.P >= 0 else "tension_capacity"], m.P / m.A
    ends, amplified = [], []
    for axis, slenderness, length, sway in ("x", m.lx, m.Lx, m.sway_x), ("y", m.ly, m.Ly, m.sway_y):
        require(not m.bent[axis] or f"moment_capacity_{axis}" in values)
        ends.append([abs(M) / values.get(f"moment_capacity_{axis}", inf) for M in m.ends[axis]])
        Cm = 0.85 if sway else 0.6 + 0.4 * moment_ratio(*m.ends[axis]) if length == m.L else 1
        margin = 1 - fa / (12 * euler(slenderness) / 23)
        m.fails |= margin <= 0 and m.kind != "single-angle"
        amplified.append(Cm * max(ends[-1]) / margin)
    at_ends = max(map(total, *ends))
    if m.P < 0:
        return p + at_ends
    if p <= 0.15:
        return p + total(*map(max, ends))
    return max(p + total(*amplified), fa / (0.60 * m.Fy * values["Q"]) + at_ends)


STRENGTHS = {
    "i-shape": i_or_channel,
    "channel": i_or_channel,
    "round-tube": round_tube,
    "tee": tee_or_double_angle,
    "double-angle": tee_or_double_angle,
    "single-angle": single_angle,
}


def calculate(kind, **case):
    if not is_described(kind, case):
        return {}
    m = member(kind, case)
    m.fails, is_round = False, kind == "round-tube"
    try:
        require(m.P < 0 or not ((m.sway_x and m.Kx <= 1) or (m.sway_y and m.Ky <= 1)))
        values = STRENGTHS[kind](m)
        if "Fa" in values:
            values["axial_capacity"] = values["Fa"] * m.A
        rupture = 0.50 * m.Fu * m.Ae_net if m.Fu and m.Ae_net else inf
        values["tension_capacity"] = min(0.60 * m.Fy * m.A, rupture)
        combined = interaction(m, values, hypot if is_round else lambda x, y: x + y)
    except OutOfScope:
        return no_verdict("out-of-scope")
    if m.fails:
        return no_verdict("fail", values)
    shears = abs(m.Vx) / values["shear_capacity_x"], abs(m.Vy) / values["shear_capacity_y"]
    ratio = max(combined, hypot(*shears) if is_round else max(shears))
    return verdict(values, ratio, unchecked=bool(m.T))
