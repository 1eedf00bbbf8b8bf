"""What the calculations for the Eurocode, CSA S16 and AS 4100 share. N, mm, MPa."""

from math import hypot, pi, sqrt
from types import SimpleNamespace

OUT_OF_SCOPE = {"status": "out-of-scope"}
LOADS = ("P", "Mx", "My", "Vx", "Vy", "T")


def over(a, b):
    """a > b by more than rounding, so that a member exactly on a limit stays on it."""
    return a > b + 1e-9 * abs(b)


def class_of(ratio, limits):
    return next((index for index, limit in enumerate(limits, 1) if not over(ratio, limit)), 4)


def member(kind, case, E, G, nominal_wall=1.0):
    """The case with its defaults, section properties and elastic buckling loads."""
    defaults = dict.fromkeys(LOADS, 0.0)
    defaults |= dict.fromkeys(("Cb", "Fu", "Ae_net"))
    defaults |= {"Kx": 1, "Ky": 1, "sway_x": False, "sway_y": False, "analysis": "first-order"}
    defaults |= {"wall": "nominal", "process": "cold-formed", "Lx": case["L"], "Ly": case["L"]}
    given = defaults | case
    given = {"Lz": given["Ly"], "Lb": given["Ly"], "Mx2": given["Mx"], "My2": given["My"]} | given
    if kind != "i-shape" and given["wall"] == "nominal":
        given["t"] *= nominal_wall
    m = SimpleNamespace(**(_SECTIONS[kind](**given) | given))
    m.is_i, m.is_rect, m.is_round = (kind == name for name in _SECTIONS)
    m.loaded = bool(case.keys() & LOADS)
    m.working = {}  # intermediate values, under the provisions' names
    m.hot = not m.is_i and m.process == "hot-finished"
    m.first_order = m.analysis == "first-order"
    m.lateral = m.is_i or (m.is_rect and m.d > m.b)
    m.Mx, q_about_x = _larger_and_ratio(m.Mx, m.Mx2)
    m.My, q_about_y = _larger_and_ratio(m.My, m.My2)
    m.qx = q_about_x if m.Lx == m.L else 1
    m.qy = q_about_y if m.Ly == m.L else 1
    m.qb = q_about_x if m.Lb == m.L else 1
    m.Vx, m.Vy, m.T = abs(m.Vx), abs(m.Vy), abs(m.T)
    if m.is_round:
        m.Vx = m.Vy = hypot(m.Vx, m.Vy)
    m.both = hypot if m.is_round else lambda x, y: x + y
    m.Nx = pi**2 * E * m.Ix / (m.Kx * m.Lx) ** 2
    m.Ny = pi**2 * E * m.Iy / (m.Ky * m.Ly) ** 2
    if m.is_i:
        m.NT = (G * m.J + pi**2 * E * m.Cw / m.Lz**2) * m.A / (m.Ix + m.Iy)
    m.Mo = None
    if m.lateral and m.Lb:
        m.Mo = sqrt(pi**2 * E * m.Iy / m.Lb**2 * (G * m.J + pi**2 * E * m.Cw / m.Lb**2))
    m.has_net = m.Fu is not None and m.Ae_net is not None
    axes = ((m.sway_x, m.Kx, m.Mx), (m.sway_y, m.Ky, m.My))
    m.sway_without_K = m.P >= 0 and any(sway and K <= 1 for sway, K, _ in axes)
    m.sway_moment = m.first_order and m.P > 0 and any(sway and M for sway, _, M in axes)
    m.wrong_way_round = (m.is_i and m.Iy > m.Ix) or (m.is_rect and m.b > m.d)
    return m


def _larger_and_ratio(first, second):
    small, large = sorted((first, second), key=abs)
    return abs(large), small / large if large else 1.0


def _i_shape(d, bf, tf, tw, kdes, **given):
    r, hw = kdes - tf, d - 2 * tf
    Ix = (bf * d**3 - (bf - tw) * hw**3) / 12 + 0.03 * r**4 + 0.2146 * r**2 * (hw - 0.4468 * r) ** 2
    Iy = (2 * tf * bf**3 + hw * tw**3) / 12 + 0.03 * r**4 + 0.2146 * r**2 * (tw + 0.4468 * r) ** 2
    Ix, Iy = given.get("Ix", Ix), given.get("Iy", Iy)
    circle = ((tf + r) ** 2 + tw * (r + tw / 4)) / (2 * r + tf)
    share = -0.042 + (0.2204 * tw + 0.1355 * r) / tf - (0.0865 * r * tw + 0.0725 * tw**2) / tf**2
    return {
        "r": r,
        "hw": hw,
        "A": 2 * bf * tf + hw * tw + (4 - pi) * r**2,
        "Ix": Ix,
        "Iy": Iy,
        "Sx": 2 * Ix / d,
        "Sy": 2 * Iy / bf,
        "Zx": bf * tf * (d - tf) + tw * hw**2 / 4 + 0.4292 * r**2 * (hw - 0.4468 * r),
        "Zy": tf * bf**2 / 2 + hw * tw**2 / 4 + 0.4292 * r**2 * (tw + 0.4468 * r),
        "J": (2 * bf * tf**3 + hw * tw**3) / 3 + 2 * max(share, 0) * circle**4 - 0.42 * tf**4,
        "Cw": Iy * (d - tf) ** 2 / 4,
    }


def _rect_tube(d, b, t, **given):
    r = given.get("corner_radius", 2 * t)

    def solid(B, H, r):
        k, c = (4 - pi) * r**2, r * (10 - 3 * pi) / (12 - 3 * pi)
        inertia = B * H**3 / 12 - k * H * (H / 4 - c) - r**4 * (4 - 5 * pi / 4)
        return B * H - k, inertia, B * H**2 / 4 - k * (H / 2 - c)

    def hollow(B, H):
        pairs = zip(solid(B, H, r), solid(B - 2 * t, H - 2 * t, r - t), strict=True)
        return [outside - inside for outside, inside in pairs]

    (A, Ix, Zx), (_, Iy, Zy) = hollow(b, d), hollow(d, b)
    Ap = (b - t) * (d - t) - (4 - pi) * (r - t / 2) ** 2
    J = 4 * Ap**2 * t / (2 * (b + d - 2 * t) - 2 * (4 - pi) * (r - t / 2))
    Sx, Sy = 2 * given.get("Ix", Ix) / d, 2 * given.get("Iy", Iy) / b
    return {
        "A": A,
        "Ix": Ix,
        "Iy": Iy,
        "Sx": Sx,
        "Sy": Sy,
        "Zx": Zx,
        "Zy": Zy,
        "Ap": Ap,
        "J": J,
        "Cw": 0,
    }


def _round_tube(D, t, **_):
    inertia, Z = pi * (D**4 - (D - 2 * t) ** 4) / 64, (D**3 - (D - 2 * t) ** 3) / 6
    S = 2 * inertia / D
    return {"A": pi * t * (D - t), "Ix": inertia, "Iy": inertia, "Sx": S, "Sy": S, "Zx": Z, "Zy": Z}


_SECTIONS = {"i-shape": _i_shape, "rect-tube": _rect_tube, "round-tube": _round_tube}


def modulus_less_flange(m, inertia, H, lost):
    """A rectangular tube's elastic modulus, with the area `lost` taken from one flange."""
    y = (H - m.t) / 2
    e = lost * y / (m.A - lost)
    return (inertia - lost * (y**2 + m.t**2 / 12) - (m.A - lost) * e**2) / (H / 2 + e)


def plain_ratios(m, values):
    """p, mx and my."""
    capacity = values["axial_capacity" if m.P > 0 else "tension_capacity"]
    return (
        abs(m.P) / capacity,
        m.Mx / values["moment_capacity_x"],
        m.My / values["moment_capacity_y"],
    )


def verdict(m, values, ratios, unchecked):
    values = values | m.working
    if not m.loaded:
        return values | {"status": "computed"}
    utilization = max(ratios)
    status = "fail" if over(utilization, 1) else "partial" if unchecked else "pass"
    return values | {"status": status, "utilization": utilization}
