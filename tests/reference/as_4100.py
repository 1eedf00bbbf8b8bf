"""AS 4100:2020 in plain Python, independent of the engine. N, mm, MPa.

S is the elastic modulus and Z the plastic one, as in the inputs.
"""

from math import sqrt

from reference.members import OUT_OF_SCOPE, member, modulus_less_flange, over, plain_ratios, verdict

PHI = 0.9


def calculate(kind, **case):
    m = member(kind, case, E=200_000, G=80_000)
    _slenderness(m)
    if over(m.Fy, 690) or m.wrong_way_round or m.sway_without_K or m.sway_moment:
        return OUT_OF_SCOPE
    if not m.is_round and over(m.web, 115):
        return OUT_OF_SCOPE
    if min(m.kf, _effective_modulus(m, "x")[0], _effective_modulus(m, "y")[0]) <= 0:
        return OUT_OF_SCOPE
    values = _axial(m) | _bending(m) | _shear(m)
    p, mx, my = plain_ratios(m, values)
    if m.first_order and m.P > 0 and p < 1:
        delta_x = max(1, (0.6 + 0.4 * m.qx) / (1 - m.P / m.Nx))
        delta_y = max(1, (0.6 + 0.4 * m.qy) / (1 - m.P / m.Ny))
        if (m.Mx and delta_x > 1.4) or (m.My and delta_y > 1.4):
            return OUT_OF_SCOPE
        m.Mx, m.My = delta_x * m.Mx, delta_y * m.My
    sx, sy = m.Mx / m.Msx, m.My / m.Msy
    with_x, with_y = (m.both(sx, sy),) * 2 if m.is_round else (sy, sx)
    Vvm_x = values["shear_capacity_x"] * min(1, max(0.6, 2.2 - 1.6 * with_x))
    Vvm_y = values["shear_capacity_y"] * min(1, max(0.6, 2.2 - 1.6 * with_y))
    m.working |= {"Vvm_x": Vvm_x, "Vvm_y": Vvm_y}
    checks = [p + mx + my] if p >= 1 else _combined(m, values, p)
    return verdict(m, values, [p, m.Vx / Vvm_x, m.Vy / Vvm_y, *checks], m.T)


def _slenderness(m):
    m.s = sqrt(m.Fy / 250)
    if m.is_round:
        m.wall = m.s**2 * m.D / m.t
        de = m.D * min(1, sqrt(82 / m.wall), (246 / m.wall) ** 2)
        m.kf = (de - m.t) / (m.D - m.t)
        return
    # Each kind of plate: how many, clear width, thickness, and yield limit in compression.
    if m.is_i:
        plates = (4, (m.bf - m.tw) / 2, m.tf, 16), (1, m.hw, m.tw, 45)
    else:
        plates = [(2, side - 2 * m.t, m.t, 45 if m.hot else 40) for side in (m.b, m.d)]
    m.flange, m.web = (m.s * width / t for _, width, t, _ in plates)
    m.web_limit = plates[1][3]
    lost = sum(n * w * t * max(0, 1 - limit / (m.s * w / t)) for n, w, t, limit in plates)
    m.kf = 1 - lost / m.A


def _column(m, length, inertia):
    modified = length / sqrt(inertia / m.A) * m.s * sqrt(m.kf)
    if modified <= 13.5:
        return m.Ns
    alpha_b = -1 if m.hot and m.kf == 1 else -0.5
    if m.is_i:
        alpha_b = 1 if over(m.tf, 40) else 0
    lam = modified + alpha_b * 2100 * (modified - 13.5) / (modified**2 - 15.3 * modified + 2050)
    xi = ((lam / 90) ** 2 + 1 + max(0, 0.00326 * (lam - 13.5))) / (2 * (lam / 90) ** 2)
    return m.Ns * min(1, xi * (1 - sqrt(1 - (90 / (xi * lam)) ** 2)))


def _axial(m):
    m.Ns = PHI * m.kf * m.A * m.Fy
    Nc_x, Nc_y = _column(m, m.Kx * m.Lx, m.Ix), _column(m, m.Ky * m.Ly, m.Iy)
    tension = min(m.A * m.Fy, 0.85 * m.Ae_net * m.Fu) if m.has_net else m.A * m.Fy
    values = {"kf": m.kf, "Nc_x": Nc_x, "Nc_y": Nc_y, "axial_capacity": min(Nc_x, Nc_y)}
    return values | {"tension_capacity": PHI * tension}


def _effective_modulus(m, axis):
    """Ze, and whether the section is compact about this axis."""
    S, Z = (m.Sx, m.Zx) if axis == "x" else (m.Sy, m.Zy)
    if m.is_round:
        part = m.wall, 50, 120
    elif m.is_i:
        part = m.flange, 9, 16 if axis == "x" else 25
    else:
        part = m.flange if axis == "x" else m.web, 30, m.web_limit
    if axis == "x" and not m.is_round and over(m.web / 115, part[0] / part[2]):
        part = m.web, 82, 115
    lam, plastic, yielding = part
    Zc, k = min(Z, 1.5 * S), yielding / lam
    if not over(lam, plastic):
        return Zc, True
    if not over(lam, yielding):
        return S + (Zc - S) * (yielding - lam) / (yielding - plastic), False
    if m.is_round:
        return S * min(sqrt(k), 4 * k**2), False
    if m.is_i:
        return S * (k if axis == "x" else k**2), False
    inertia, B, H = (m.Ix, m.b, m.d) if axis == "x" else (m.Iy, m.d, m.b)
    return modulus_less_flange(m, inertia, H, (1 - k) * (B - 2 * m.t) * m.t), False


def _bending(m):
    (Zex, compact_x), (Zey, compact_y) = _effective_modulus(m, "x"), _effective_modulus(m, "y")
    m.compact = not m.is_round and (compact_x or not m.Mx) and (compact_y or not m.My)
    m.Msx, m.Msy, reduction = PHI * Zex * m.Fy, PHI * Zey * m.Fy, 1
    if m.Mo:
        z = Zex * m.Fy / m.Mo
        from_ends = 2.5 if over(-0.6, m.qb) else 1.75 - 1.05 * m.qb + 0.3 * m.qb**2
        reduction = min(1, min(m.Cb or from_ends, 2.5) * 0.6 * (sqrt(z**2 + 3) - z))
    return {"Ms_x": m.Msx, "moment_capacity_x": reduction * m.Msx, "moment_capacity_y": m.Msy}


def _shear(m):
    def web(area, lam, f):
        return 0.6 * PHI * m.Fy * area * min(1, (82 / lam) ** 2) * min(1, 2 / (0.9 + f))

    def walls(B, H, lam):
        return web(2 * m.t * (H - 2 * m.t), lam, 3 * (2 * B + H) / (2 * (3 * B + H)))

    if m.is_round:
        x = y = 0.36 * PHI * m.Fy * m.A
    elif m.is_i:
        x, y = PHI * m.Fy * m.bf * m.tf, web(m.d * m.tw, m.web, 1)
    else:
        x, y = walls(m.d, m.b, m.flange), walls(m.b, m.d, m.web)
    return {"shear_capacity_x": x, "shear_capacity_y": y}


def _combined(m, values, p):
    n = m.P / m.Ns if m.P > 0 else p
    if m.compact:
        g = 1.18 if m.P <= 0 or m.kf == 1 else 1 + 0.18 * (82 - m.web) / (82 - m.web_limit)
        Mrx = m.Msx * min(1, g * (1 - n))
        Mry = m.Msy * min(1, 1.19 * (1 - n**2) if m.is_i else 1.18 * (1 - n))
        checks = []
    else:
        Mrx, Mry = m.Msx * (1 - n), m.Msy * (1 - n)
        checks = [n + m.both(m.Mx / m.Msx, m.My / m.Msy)]
    m.working |= {"Mr_x": Mrx, "Mr_y": Mry}

    def in_plane(Mr, Ms, K, length, inertia, q):
        if m.P <= 0:
            return Mr
        z = 1 - m.P / _column(m, min(K, 1) * length, inertia)
        c = ((1 - q) / 2) ** 3 if m.compact and m.kf == 1 and K >= 1 else 0
        return min(Mr, Ms * ((1 - c) * z + 1.18 * c * sqrt(z)))

    Mcx = in_plane(Mrx, m.Msx, m.Kx, m.Lx, m.Ix, m.qx)
    if m.lateral:
        left = 1 - m.P / values["Nc_y"] if m.P > 0 else 1 + p
        Mcx = min(Mcx, values["moment_capacity_x"] * left)
    X, Y = m.Mx / Mcx, m.My / in_plane(Mry, m.Msy, m.Ky, m.Ly, m.Iy, m.qy)
    return [*checks, X, Y, m.both(X, Y) if m.is_round else X**1.4 + Y**1.4]
