"""EN 1993-1-1:2005 in plain Python, independent of the engine. N, mm, MPa.

The partial factors γM0 and γM1 are 1 in both sets of national choices, and are left out.
"""

from math import pi, sqrt

from reference.members import (
    OUT_OF_SCOPE,
    class_of,
    member,
    modulus_less_flange,
    over,
    plain_ratios,
    verdict,
)

CURVES = {"a0": 0.13, "a": 0.21, "b": 0.34, "c": 0.49, "d": 0.76}


def calculate(kind, uk=False, **case):
    m = member(kind, case, E=210_000, G=81_000)
    m.uk, m.eps, m.eta = uk, sqrt(235 / m.Fy), 1 if uk else 1.2
    if _out_of_scope(m):
        return OUT_OF_SCOPE
    _classify(m)
    if m.nothing_left:
        return OUT_OF_SCOPE
    values = {"section_class": m.section_class, "A_eff": m.A_eff}
    values |= _axial(m) | _bending(m) | _shear(m)
    p, mx, my = plain_ratios(m, values)
    tau = 0 if m.is_i else m.T * sqrt(3) / (m.Fy * 2 * (m.Sx if m.is_round else m.Ap * m.t))
    vx, vy = m.Vx / values["shear_capacity_x"] + tau, m.Vy / values["shear_capacity_y"] + tau
    ratios = [p, vx, vy, mx, my]
    if p >= 1:
        ratios.append(p + mx + my)
    else:
        m.Ai = m.A_eff if m.section_class == 4 and m.P > 0 else m.A
        ratios += _section(m, values, vx, vy) + _member(m, values, mx, my)
    return verdict(m, values, ratios, unchecked=m.is_i and m.T)


def _out_of_scope(m):
    if over(m.Fy, 460) or m.wrong_way_round or (m.sway_without_K and m.first_order):
        return True
    if m.is_round:
        return over(m.D / m.t, 90 * m.eps**2)
    if m.is_i:
        m.outstand, m.web = ((m.bf - m.tw) / 2 - m.r) / m.tf, (m.d - 2 * m.kdes) / m.tw
        no_curve = over(m.d / m.bf, 1.2) and over(m.tf, 100)
        return over(m.outstand, 14 * m.eps) or over(m.web, 124 * m.eps) or no_curve
    m.wall_b, m.wall_d = m.b / m.t - 3, m.d / m.t - 3
    return (
        not over(m.b, 3 * m.t)
        or over(m.wall_d, 124 * m.eps)
        or (over(m.wall_b, 42 * m.eps) and over(m.wall_d, 83 * m.eps))
        or (m.T and over(m.d / m.t - 2, 72 * m.eps / m.eta))
    )


def _classify(m):
    def uniform(ratio):
        return class_of(ratio / m.eps, (33, 38, 42))

    def bent(name, ratio, t, webs):
        limits = 72, 83, 124
        if m.P > 0:
            alpha = min(1, (1 + m.P / (webs * ratio * t * t * m.Fy)) / 2)
            psi = min(1, 2 * m.P / (m.A * m.Fy) - 1)
            limits = 396 / (13 * alpha - 1), 456 / (13 * alpha - 1), 42 / (0.67 + 0.33 * psi)
        m.working |= {f"{name}.limit_{n}": limit * m.eps for n, limit in enumerate(limits, 1)}
        m.working[f"{name}.class_compressed"] = uniform(ratio)
        return class_of(ratio / m.eps, limits)

    def lost(ratio, t):
        if not over(ratio, 42 * m.eps):
            return 0
        slenderness = ratio / (56.8 * m.eps)
        return (1 - (slenderness - 0.22) / slenderness**2) * ratio * t * t

    Sx, Sy, m.A_eff = m.Sx, m.Sy, m.A
    if m.is_round:
        x = y = axial = class_of(m.D / m.t / m.eps**2, (50, 70, 90))
    elif m.is_i:
        flange = class_of(m.outstand / m.eps, (9, 10, 14))
        x, axial = max(flange, bent("web", m.web, m.tw, 1)), max(flange, uniform(m.web))
        y = axial if m.P > 0 and not m.Mx else flange
        m.A_eff -= lost(m.web, m.tw)
    else:
        x = max(uniform(m.wall_b), bent("wall_d", m.wall_d, m.t, 2))
        y = max(uniform(m.wall_d), bent("wall_b", m.wall_b, m.t, 2))
        axial = uniform(m.wall_d)
        m.A_eff -= 2 * lost(m.wall_b, m.t) + 2 * lost(m.wall_d, m.t)
        Sx = modulus_less_flange(m, m.Ix, m.d, lost(m.wall_b, m.t))
        Sy = modulus_less_flange(m, m.Iy, m.b, lost(m.wall_d, m.t))
    if m.Mx and m.My:
        x = y = max(x, y)
    m.section_class = x if m.Mx else y if m.My else axial
    m.nothing_left = min(m.A_eff, Sx, Sy) <= 0
    m.Wx, m.Wy = m.Zx if x <= 2 else Sx, m.Zy if y <= 2 else Sy


def _chi(slenderness, alpha, plateau=0.2, beta=1):
    if slenderness <= plateau:
        return 1
    Phi = (1 + alpha * (slenderness - plateau) + beta * slenderness**2) / 2
    return min(1, 1 / (Phi + sqrt(Phi**2 - beta * slenderness**2)))


def _buckling(m, area, N, axis):
    if not m.is_i:
        ordinary, s460 = (("a", "a"), ("a0", "a0")) if m.hot else (("c", "c"), ("c", "c"))
    elif over(m.d / m.bf, 1.2) and not over(m.tf, 40):
        ordinary, s460 = ("a", "b"), ("a0", "a0")
    elif not over(m.tf, 100):
        ordinary, s460 = ("b", "c"), ("a", "a")
    else:
        ordinary, s460 = ("d", "d"), ("c", "c")
    curve = (ordinary if over(460, m.Fy) else s460)["xy".index(axis)]
    return _chi(sqrt(area * m.Fy / N), CURVES[curve]) * area * m.Fy


def _axial(m):
    values = {"Nb_x": _buckling(m, m.A_eff, m.Nx, "x"), "Nb_y": _buckling(m, m.A_eff, m.Ny, "y")}
    if m.is_i:
        values["Nb_T"] = _buckling(m, m.A_eff, m.NT, "y")
    tension = m.A * m.Fy
    if m.has_net:
        tension = min(tension, 0.9 * m.Ae_net * m.Fu / (1.1 if m.uk else 1.25))
    return values | {"axial_capacity": min(values.values()), "tension_capacity": tension}


def _lateral_curve(m):
    """The curve of the method for rolled sections, or None for the general case."""
    aspect = m.d / (m.bf if m.is_i else m.b)
    if not m.uk:
        return None if not m.is_i else "c" if over(aspect, 2) else "b"
    curves = ("b", "c", "d") if m.is_i or m.hot else ("c", "d", None)
    return curves[over(aspect, 2) + over(aspect, 3.1)]


def _bending(m):
    values, m.chi_LT = {"Mc_x": m.Wx * m.Fy, "moment_capacity_y": m.Wy * m.Fy}, 1
    if m.Mo:
        C1 = m.Cb or (1.33 - 0.33 * m.qb) ** 2
        values["Mcr"] = C1 * m.Mo
        slenderness, curve = sqrt(m.Wx * m.Fy / values["Mcr"]), _lateral_curve(m)
        if slenderness > 0.4 and curve:
            kc = min(1, 1 / sqrt(C1))
            m.working["kc"] = kc
            f = min(1, 1 - 0.5 * (1 - kc) * (1 - 2 * (slenderness - 0.8) ** 2))
            m.chi_LT = min(_chi(slenderness, CURVES[curve], 0.4, 0.75) / f, 1, 1 / slenderness**2)
        elif slenderness > 0.4:
            m.chi_LT = _chi(slenderness, 0.76)
    return values | {"chi_LT": m.chi_LT, "moment_capacity_x": m.chi_LT * m.Wx * m.Fy}


def _shear(m):
    def area(Av, hw, t, webs):
        if not over(hw / t, 72 * m.eps / m.eta):
            return Av
        return min(Av, 0.83 / (hw / (86.4 * t * m.eps)) * webs * hw * t)

    if m.is_round:
        x = y = 2 * m.A / pi
    elif m.is_i:
        Av = max(m.A - 2 * m.bf * m.tf + (m.tw + 2 * m.r) * m.tf, m.eta * m.hw * m.tw)
        x, y = 2 * m.bf * m.tf, area(Av, m.hw, m.tw, 1)
    else:
        x, y = (area(m.A * H / (m.b + m.d), H - 2 * m.t, m.t, 2) for H in (m.b, m.d))
    return {"shear_capacity_x": x * m.Fy / sqrt(3), "shear_capacity_y": y * m.Fy / sqrt(3)}


def _kept_under_shear(m, vx, vy):
    rho_x, rho_y = ((2 * v - 1) ** 2 if 0.5 < v <= 1 else 0 for v in (vx, vy))
    if m.is_round:
        return [1 - rho_y] * 3
    if m.is_i:
        web = m.hw * m.tw, m.tw * m.hw**2 / 4, m.hw * m.tw**2 / 4
    else:
        hw = m.d - 2 * m.t
        web = 2 * hw * m.t, m.t * hw**2 / 2, hw * m.t * (m.b - m.t)
    shares = (part / whole for part, whole in zip(web, (m.A, m.Zx, m.Zy), strict=True))
    return [1 - rho_y * share - rho_x * (1 - share) for share in shares]


def _section(m, values, vx, vy):
    kN, kx, ky = _kept_under_shear(m, vx, vy)
    m.working |= {"kept_N": kN, "kept_x": kx, "kept_y": ky}
    n, MVx, MVy = abs(m.P) / (kN * m.Ai * m.Fy), kx * m.Wx * m.Fy, ky * m.Wy * m.Fy
    if m.section_class > 2 or n >= 1:
        return [n + m.both(m.Mx / MVx, m.My / MVy)]

    def g(flanges):
        return min(1, (1 - n) / (1 - min(0.5, 1 - flanges / m.A) / 2))

    if m.is_round:
        x = y = 1 - n**1.7
        alpha = beta = 2
    elif m.is_i:
        a = min(0.5, 1 - 2 * m.bf * m.tf / m.A)
        x, y = g(2 * m.bf * m.tf), 1 if n <= a else 1 - ((n - a) / (1 - a)) ** 2
        alpha, beta = 2, max(1, 5 * n)
    else:
        x, y = g(2 * m.b * m.t), g(2 * m.d * m.t)
        alpha = beta = 1.66 / max(1 - 1.13 * n**2, 1.66 / 6)
    values |= {"MN_x": x * MVx, "MN_y": y * MVy}
    about_x, about_y = m.Mx / (x * MVx), m.My / (y * MVy)
    values["eq_6_41"] = about_x**alpha + about_y**beta
    return [n, about_x, about_y, values["eq_6_41"]]


def _member(m, values, mx, my):
    nx = max(m.P, 0) / _buckling(m, m.Ai, m.Nx, "x")
    ny = max(m.P, 0) / _buckling(m, m.Ai, m.Ny, "y")
    lx, ly = (min(1, sqrt(m.Ai * m.Fy / N)) for N in (m.Nx, m.Ny))
    Cmx, Cmy, CmLT = (max(0.4, 0.6 + 0.4 * q) for q in (m.qx, m.qy, m.qb))
    Cmx, Cmy = 0.9 if m.sway_x else Cmx, 0.9 if m.sway_y else Cmy
    stiff_in_torsion = not m.is_i and m.chi_LT == 1
    if m.section_class <= 2:
        kxx = Cmx * (1 + (lx - 0.2) * nx)
        kyy = Cmy * (1 + (2 * ly - 0.6 if m.is_i else ly - 0.2) * ny)
        kxy, kyx = 0.6 * kyy, 1 - 0.1 * ly * ny / (CmLT - 0.25)
        if ly < 0.4:
            kyx = min(kyx, 0.6 + ly)
        if stiff_in_torsion:
            kyx = 0.6 * kxx
    else:
        kxx = Cmx * (1 + 0.6 * lx * nx)
        kxy = kyy = Cmy * (1 + 0.6 * ly * ny)
        kyx = 0.8 * kxx if stiff_in_torsion else 1 - 0.05 * ly * ny / (CmLT - 0.25)
    m.working |= {"kxx": kxx, "kyy": kyy, "kyx": kyx}
    values |= {"eq_6_61": nx + kxx * mx + kxy * my, "eq_6_62": ny + kyx * mx + kyy * my}
    return [values["eq_6_61"], values["eq_6_62"]]
