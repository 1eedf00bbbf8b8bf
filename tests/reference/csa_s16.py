"""CSA S16:19 in plain Python, independent of the engine. N, mm, MPa."""

from math import pi, sqrt

from reference.members import OUT_OF_SCOPE, class_of, member, over, plain_ratios, verdict

PHI = 0.9


def calculate(kind, E=200_000, G=77_000, **case):
    m = member(kind, case, E, G, nominal_wall=0.9)
    m.E, m.root = E, sqrt(m.Fy)
    if _out_of_scope(m):
        return OUT_OF_SCOPE
    _classify(m)
    if m.nothing_left:
        return OUT_OF_SCOPE
    values = {"A_eff": m.A_eff} | _axial(m) | _bending(m) | _shear(m)
    if (m.P > 0 and "axial_capacity" not in values) or (m.Vy and "shear_capacity_y" not in values):
        return OUT_OF_SCOPE
    p, mx, my = plain_ratios(m, values)
    if p < 1 and m.slender_web:
        return OUT_OF_SCOPE
    m.Cex, m.Cey = pi**2 * E * m.Ix / m.Lx**2, pi**2 * E * m.Iy / m.Ly**2
    slenderness = max(m.Kx * m.Lx / sqrt(m.Ix / m.A), m.Ky * m.Ly / sqrt(m.Iy / m.A))
    if (m.P > 0 and over(slenderness, 200)) or (m.Mx and m.Cex <= m.P) or (m.My and m.Cey <= m.P):
        return values | {"status": "fail"}
    sx = m.Mx / values["Mr_x"]
    ratios = [p, _shear_ratio(m, values, "x", my), _shear_ratio(m, values, "y", sx)]
    if p >= 1:
        return verdict(m, values, [*ratios, p + mx + my], m.T)
    ratios.append(m.both(mx, my) - max(-m.P, 0) * m.Wx / (m.A * values["moment_capacity_x"]))
    if m.P < 0:
        ratios.append(p + m.both(sx, my))
    if m.P > 0 and (m.Mx or m.My):
        checks = _beam_column(m, sx, mx, my)
        values |= checks
        ratios += checks.values()
    return verdict(m, values, ratios, m.T)


def _out_of_scope(m):
    if m.wrong_way_round or (m.sway_without_K and m.first_order) or m.sway_moment:
        return True
    if m.is_round:
        return over(m.D / m.t * m.Fy, 66_000)
    if m.is_i:
        m.flange, m.web = m.bf / (2 * m.tf), m.hw / m.tw
        return over(m.flange * m.root, 340) or over(m.web * m.root, 1900)
    m.flange, m.web = m.b / m.t - 4, m.d / m.t - 4
    return over(m.web * m.root, 1900) or not over(m.b, 4 * m.t)


def _classify(m):
    u = max(m.P, 0) / (PHI * m.A * m.Fy)
    w3 = 1900 * (1 - 0.65 * u)
    about_x = 1100 * (1 - 0.39 * u), 1700 * (1 - 0.61 * u), w3

    if not m.is_round:
        m.working |= {f"web_limit_{n}": limit / m.root for n, limit in enumerate(about_x, 1)}

    def lost(ratio, limit, t):
        return max(0, ratio - limit / m.root) * t**2

    def reduced(S, area, H, t):
        return S - 4 * area * ((H - t) ** 2 / 4 + t**2 / 12) / H

    Sx, Sy, m.A_eff, webs = m.Sx, m.Sy, m.A, (1, 1)
    if m.is_round:
        flanges = (class_of(m.D / m.t * m.Fy, (13_000, 18_000, 66_000)),) * 2
    elif m.is_i:
        flanges = [class_of(m.flange * m.root, (145, 170, last)) for last in (200, 340)]
        about_y = (1100 * (1 - 1.31 * u), 1700 * (1 - 1.73 * u), w3) if u <= 0.4 else (525, 525, w3)
        if m.Mx and m.My:
            if m.P > 0 and m.My / m.Sy > 0.9 * m.Mx / m.Sx:
                about_x = 525, 525, w3
            about_y = about_x
        webs = [class_of(m.web * m.root, limits) for limits in (about_x, about_y)]
        m.working |= {
            "flange_x.class": flanges[0],
            "flange_y.class": flanges[1],
            "web_class_y": webs[1],
        }
        m.A_eff -= 4 * lost(m.flange, 200, m.tf) + lost(m.web, 670, m.tw)
        Sx = reduced(Sx, 2 * lost(m.flange, 200, m.tf), m.d, m.tf)
    else:
        flanges = [class_of(ratio * m.root, (420, 525, 670)) for ratio in (m.flange, m.web)]
        webs = [class_of(ratio * m.root, about_x) for ratio in (m.web, m.flange)]
        from_b, from_d = lost(m.flange, 670, m.t), lost(m.web, 670, m.t)
        m.A_eff -= 2 * (from_b + from_d)
        Sx, Sy = reduced(Sx, from_b, m.d, m.t), reduced(Sy, from_d, m.b, m.t)
    x, y = max(flanges[0], webs[0]), max(flanges[1], webs[1])
    if m.Mx and m.My:
        x = y = max(x, y)
    m.section_class = x if m.Mx else y
    m.working |= {"class_x": max(flanges[0], webs[0]), "class_y": max(flanges[1], webs[1])}
    if m.Mx or m.My:
        m.working["section_class"] = m.section_class
    m.slender_web = (m.Mx and webs[0] == 4) or (m.My and webs[1] == 4)
    m.nothing_left = min(m.A_eff, Sx, Sy) <= 0
    m.Wx, m.Wy = m.Zx if x <= 2 else Sx, m.Zy if y <= 2 else Sy


def _column(m, N):
    n = 2.24 if m.hot else 1.34
    return PHI * m.A_eff * m.Fy * (1 + (m.A * m.Fy / N) ** n) ** (-1 / n)


def _axial(m):
    m.Nyz = min(m.Ny, m.NT) if m.is_i else m.Ny
    tension = PHI * m.A * m.Fy
    values = {"tension_capacity": min(tension, 0.75 * m.Ae_net * m.Fu) if m.has_net else tension}
    if not (m.is_round and over(m.D / m.t * m.Fy, 23_000)):
        values["axial_capacity"] = _column(m, min(m.Nx, m.Nyz))
    return values


def _bending(m):
    M = m.Wx * m.Fy
    values = {"Mr_x": PHI * M, "moment_capacity_x": PHI * M, "moment_capacity_y": PHI * m.Wy * m.Fy}
    if m.Mo:
        Mu = min(2.5, m.Cb or 1.75 - 1.05 * m.qb + 0.3 * m.qb**2) * m.Mo
        nominal = min(M, 1.15 * M * (1 - 0.28 * M / Mu)) if Mu > 0.67 * M else Mu
        values |= {"Mu": Mu, "moment_capacity_x": PHI * nominal}
    return values


def _shear(m):
    def stress(h):
        if h * m.root <= 1014:
            return 0.66 * m.Fy
        return 670 * m.root / h if h * m.root <= 1435 else 961_200 / h**2

    if m.is_round:
        m.webs = {}
        if m.section_class > 2:
            return {}
        return dict.fromkeys(("shear_capacity_x", "shear_capacity_y"), 0.66 * PHI * m.Fy * m.A / 2)
    if m.is_i:
        m.webs = {"y": m.d * m.tw}
        along_x = 0.66 * PHI * m.Fy * 4 * m.bf * m.tf / 3
    else:
        m.webs = {"x": 2 * m.flange * m.t**2, "y": 2 * m.web * m.t**2}
        along_x = PHI * m.webs["x"] * stress(m.flange)
    return {"shear_capacity_x": along_x, "shear_capacity_y": PHI * m.webs["y"] * stress(m.web)}


def _shear_ratio(m, values, axis, bending):
    V = m.Vx if axis == "x" else m.Vy
    if not V:
        return 0
    Vr = values[f"shear_capacity_{axis}"]
    if axis in m.webs:
        Vr = min(Vr, max(Vr * (2.2 - 1.6 * bending), 0.6 * PHI * m.webs[axis] * m.Fy))
        walls = "web" if m.is_i else "along_d" if axis == "y" else "along_b"
        m.working[f"{walls}.with_moment"] = Vr
    return V / Vr


def _beam_column(m, sx, mx, my):
    def U(M, sway, q, Ce):
        return max(0.4, 0.6 + 0.4 * q) / (1 - m.P / Ce) if M and not sway else 1

    Ux, Uy = U(m.Mx, m.sway_x, m.qx, m.Cex), U(m.My, m.sway_y, m.qy, m.Cey)
    cx = cy = beta = 1
    if m.is_i and m.section_class <= 2:
        cx, cy, beta = 0.85, 0.6, min(0.85, 0.6 + 0.4 * sqrt(m.A * m.Fy / m.Ny))
    N = min(m.Cex, m.Cey) if m.My else m.Cex
    checks = {
        "eq_a": m.P / (PHI * m.A_eff * m.Fy) + m.both(cx * max(Ux, 1) * sx, cy * max(Uy, 1) * my),
        "eq_b": m.P / _column(m, N) + m.both(cx * Ux * sx, beta * Uy * my),
    }
    if m.lateral and m.Mx:
        checks["eq_c"] = m.P / _column(m, m.Nyz) + cx * max(Ux, 1) * mx + beta * Uy * my
    return checks
