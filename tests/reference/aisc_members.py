"""What the calculations of rolled shapes share: the case, the section and its elastic buckling.

kip, in, ksi. A section is given by all of its properties; none is worked out from its plates.
"""

from math import atan, cos, pi, sin, sqrt
from types import SimpleNamespace

import numpy as np

E, G = 29000.0, 11200.0

PROPERTIES = {
    "i-shape": "d bf tf tw kdes A Ix Iy Sx Sy Zx Zy J Cw",
    "channel": "d bf tf tw kdes A Ix Iy Sx Sy Zx Zy J Cw ro H",
    "tee": "d bf tf tw y A Ix Iy Sx Sy Zx Zy J ro H",
    "double-angle": "d b t y A Ix Iy Sx Sy Zx Zy J ro H rz",
    "single-angle": "b d t x y A Ix Iy Iz J Cw",
    "round-tube": "D t",
}
_DEFAULTS = dict.fromkeys(["P", "Mx", "My", "Vx", "Vy", "T", "beta_w"], 0.0) | {
    "Kx": 1.0,
    "Ky": 1.0,
    "Cb": None,
    "Fu": None,
    "Ae_net": None,
    "diagram_A": None,
    "sway_x": False,
    "sway_y": False,
    "analysis": "first-order",
    "wall": "nominal",
    "connectors": "snug",
    "strut": "concentric",
    "connected_leg": "long",
    "axes": "principal",
}


class OutOfScope(Exception):
    pass


def require(holds):
    if not holds:
        raise OutOfScope


def is_described(kind, case):
    return case.keys() >= set(PROPERTIES[kind].split())


def member(kind, case, wall_factor=1.0):
    """The case with its defaults, and what follows from the section's geometry."""
    case = _DEFAULTS | {"Lx": case["L"], "Ly": case["L"], "a": case["L"] / 3} | case
    case = {"Lz": case["Ly"], "Lb": case["Ly"], "Mx2": case["Mx"], "My2": case["My"]} | case
    m = SimpleNamespace(kind=kind, **case)
    m.ends = {"x": (m.Mx, m.Mx2), "y": (m.My, m.My2)}
    m.bent = {axis: any(ends) for axis, ends in m.ends.items()}
    m.s = sqrt(E / m.Fy)
    if kind == "round-tube":
        _add_ring(m, m.t * (wall_factor if m.wall == "nominal" else 1))
    m.rx, m.ry = sqrt(m.Ix / m.A), sqrt(m.Iy / m.A)
    m.lx, m.ly = m.Kx * m.Lx / m.rx, m.Ky * m.Ly / m.ry
    if kind == "single-angle":
        _add_principal_axes(m)
    return m


def _add_ring(m, t):
    inside = m.D - 2 * t
    m.t, m.ratio = t, m.D / t
    m.A = pi * (m.D**2 - inside**2) / 4
    m.Ix = m.Iy = pi * (m.D**4 - inside**4) / 64
    m.Sx = m.Sy = 2 * m.Ix / m.D
    m.Zx = (m.D**3 - inside**3) / 6


def _add_principal_axes(m):
    m.Iw = m.Ix + m.Iy - m.Iz
    m.rw, m.rz = sqrt(m.Iw / m.A), sqrt(m.Iz / m.A)
    m.Sx, m.Sy = m.Ix / (m.b - m.y), m.Iy / (m.d - m.x)
    theta = atan(sqrt((m.Iy - m.Iz) / (m.Ix - m.Iz)))
    m.cos, m.sin, half = cos(theta), sin(theta), m.t / 2
    points = {"A": (m.d, half), "B": (0, 0), "C": (half, m.b), "o": (half, half)}
    m.w = {key: abs((X - m.x) * m.cos + (Y - m.y) * m.sin) for key, (X, Y) in points.items()}
    m.z = {key: abs((Y - m.y) * m.cos - (X - m.x) * m.sin) for key, (X, Y) in points.items()}
    m.Lc = max(m.Kx * m.Lx, m.Ky * m.Ly)


def plates(m, h=None):
    """Each as its kind, width, thickness and number: the flange's, then the web's or the stem's."""
    if m.kind == "i-shape":
        return [("flange", m.bf / 2, m.tf, 4), ("web", h, m.tw, 1)]
    if m.kind == "channel":
        return [("flange", m.bf, m.tf, 2), ("web", h, m.tw, 1)]
    if m.kind == "tee":
        return [("flange", m.bf / 2, m.tf, 2), ("stem", m.d, m.tw, 1)]
    if m.kind == "double-angle":
        return [("leg", m.b, m.t, 2), ("leg", m.d, m.t, 2)]
    return [("leg", m.d, m.t, 1), ("leg", m.b, m.t, 1)]


def euler(slenderness):
    return pi**2 * E / slenderness**2


def coupled(F1, F2, H):
    """The lower root of H F² - (F1 + F2) F + F1 F2 = 0."""
    return 2 * F1 * F2 / (F1 + F2 + sqrt((F1 + F2) ** 2 - 4 * H * F1 * F2))


def elastic_stress(m):
    """Of a section with an axis of symmetry."""
    Fex, Fey = euler(m.lx), euler(m.ly)
    if m.kind in ("tee", "double-angle"):
        return min(Fex, coupled(Fey, G * m.J / (m.A * m.ro**2), m.H))
    if m.kind == "round-tube" or (m.kind == "i-shape" and m.Lz <= m.Ky * m.Ly):
        return min(Fex, Fey)
    stiffness = pi**2 * E * m.Cw / m.Lz**2 + G * m.J
    if m.kind == "channel":
        return min(Fey, coupled(Fex, stiffness / (m.A * m.ro**2), m.H))
    return min(Fex, Fey, stiffness / (m.Ix + m.Iy))


def angle_elastic_stress(m):
    """The lowest eigenvalue of the two sways and the twist."""
    wo, zo = m.w["o"], m.z["o"]
    polar = wo**2 + zo**2 + (m.Ix + m.Iy) / m.A
    torsion = (pi**2 * E * m.Cw / m.Lz**2 + G * m.J) / m.A
    flexibility = np.diag(np.array([euler(m.Lc / m.rw), euler(m.Lc / m.rz), torsion]) ** -0.5)
    load = np.array([[1, 0, wo], [0, 1, zo], [wo, zo, polar]])
    return 1 / float(np.linalg.eigvalsh(flexibility @ load @ flexibility).max())


def by_sense(ends, positive, negative):
    senses = [positive if each > 0 else negative for each in ends if each]
    return min(senses, default=positive)


def largest(ends):
    return max(map(abs, ends))
