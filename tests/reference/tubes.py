"""Rectangular tubes in plain Python, independent of the engine. kip, in, ksi.

Each provision is a function that returns its values, `status` and `utilization` in a dict.
Compression is positive, and end moments of the same sign are single curvature.
"""

from math import inf, pi, sqrt

E = 29000.0


def at_most(a, b):
    """a <= b, to within rounding, so that a member exactly on a limit stays on it."""
    return a <= b + 1e-9 * abs(b)


def area(b, d, t):
    return 2 * t * (b + d - 8 * t) + 3 * pi * t**2


def inertia(B, H, t):
    return (
        t * (H - 4 * t) ** 3 / 6
        + t * (B - 4 * t) * (H - t) ** 2 / 2
        + (B - 4 * t) * t**3 / 6
        + 15 * t**4 * (pi / 8 - 8 / (9 * pi))
        + 3 * pi * t**2 * (H / 2 - 2 * t / 3 * (3 - 14 / (3 * pi))) ** 2
    )


def plastic_modulus(B, H, t):
    def solid(B, H, r):
        return B * H**2 / 4 - (4 - pi) * r**2 * (H / 2 - r * (10 - 3 * pi) / (12 - 3 * pi))

    return solid(B, H, 2 * t) - solid(B - 2 * t, H - 2 * t, t)


def effective_modulus(B, H, t, be):
    A, a, y = area(B, H, t), (B - 3 * t - be) * t, (H - t) / 2
    e = a * y / (A - a)
    return (inertia(B, H, t) - a * (y**2 + t**2 / 12) - (A - a) * e**2) / (H / 2 + e)


def moment_ratio(M1, M2):
    small, large = (M1, M2) if abs(M1) < abs(M2) else (M2, M1)
    return small / large if large else 1.0


def verdict(values, utilization, unchecked=False):
    status = "fail" if utilization > 1 else "partial" if unchecked else "pass"
    return values | {"status": status, "utilization": utilization}


def no_verdict(status, values=None):
    return (values or {}) | {"status": status, "utilization": None}


def worksheet(
    d, b, t, Fy, L, P=0.0, Mx=0.0, My=0.0, Mx2=None, My2=None,
    Kx=1.0, Ky=1.0, sway_x=False, sway_y=False, Vx=0.0, Vy=0.0, T=0.0,
):  # fmt: skip
    """aisc-1989/tube-worksheet, from top to bottom."""
    Mx2 = Mx if Mx2 is None else Mx2
    My2 = My if My2 is None else My2
    if b < 4 * t or d < 4 * t:
        return no_verdict("invalid")
    slender = (max(b, d) - 3 * t) / t > 238 / sqrt(Fy)
    if Fy > 65 or P < 0 or slender or (sway_x and Kx <= 1) or (sway_y and Ky <= 1):
        return no_verdict("out-of-scope")

    A, Ix, Iy = area(b, d, t), inertia(b, d, t), inertia(d, b, t)
    Sx, Sy = 2 * Ix / d, 2 * Iy / b
    rx, ry = sqrt(Ix / A), sqrt(Iy / A)
    fa = P / A
    slenderness = max(Kx * L / rx, Ky * L / ry)
    Cc = sqrt(2 * pi**2 * E / Fy)
    z = slenderness / Cc
    if z < 1:
        Fa = Fy * (1 - z**2 / 2) / (5 / 3 + 3 * z / 8 - z**3 / 8)
    else:
        Fa = 12 * pi**2 * E / (23 * slenderness**2)

    qx, qy = moment_ratio(Mx, Mx2), moment_ratio(My, My2)
    CF = 2 if at_most((b - 3 * t) / t, 190 / sqrt(Fy)) else 1
    Cb = 1.0 if not sway_x and P > 0 else min(1.75 - 1.05 * qx + 0.3 * qx**2, 2.3)
    Lc = max(1950 - 1200 * qx, 1200) * b / Fy
    Fb = 0.66 * Fy if CF == 2 and at_most(L, Lc) and d <= 6 * b else 0.60 * Fy
    Fex = 12 * pi**2 * E / (23 * (Kx * L / rx) ** 2)
    Fey = 12 * pi**2 * E / (23 * (Ky * L / ry) ** 2)
    Cmx = 0.85 if sway_x else 0.6 + 0.4 * qx
    Cmy = 0.85 if sway_y else 0.6 + 0.4 * qy
    values = {
        "A": A, "weight": 3.4 * A / 12000, "Ix": Ix, "Iy": Iy, "Sx": Sx, "Sy": Sy, "rx": rx,
        "ry": ry, "fa": fa, "slenderness": slenderness, "Cc": Cc, "CF": CF, "Fa": Fa, "Cb": Cb,
        "Lc": Lc, "Fb": Fb, "Fex": Fex, "Fey": Fey, "Cmx": Cmx, "Cmy": Cmy,
        "axial_capacity": Fa * A, "moment_capacity_x": Fb * Sx, "moment_capacity_y": Fb * Sy,
    }  # fmt: skip
    if slenderness > 200 or fa >= Fex or fa >= Fey:
        return no_verdict("fail", values)

    H1_1 = H1_2 = 0.0
    for fbx, fby in (abs(Mx) / Sx, abs(My) / Sy), (abs(Mx2) / Sx, abs(My2) / Sy):
        bending = Cmx * fbx / ((1 - fa / Fex) * Fb) + Cmy * fby / ((1 - fa / Fey) * Fb)
        H1_1 = max(H1_1, fa / Fa + bending)
        H1_2 = max(H1_2, fa / (0.6 * Fy) + fbx / Fb + fby / Fb)
    utilization = max(H1_1, H1_2)
    values |= {"H1_1": H1_1, "H1_2": H1_2, "t_next": utilization * t}
    return verdict(values, utilization, unchecked=bool(Vx or Vy or T))


def width_1989(outside, t, Fy):
    w, root_f = outside - 3 * t, sqrt(0.6 * Fy)
    if w / t <= 238 / sqrt(Fy):
        return w
    return min(w, 253 * t / root_f * (1 - 50.3 / (w / t * root_f)))


def bending_1989(B, H, t, Fy, L, fa, q):
    """The allowable bending stress and the allowable moment."""
    n = max(fa, 0) / Fy
    web = (640 * (1 - 3.74 * n) if at_most(n, 0.16) else 257) / sqrt(Fy)
    compact = at_most((B - 3 * t) / t, 190 / sqrt(Fy)) and at_most(H / t, web)
    braced = H <= B or at_most(L, max(1950 - 1200 * q, 1200) * B / Fy)
    Fb = 0.66 * Fy if compact and braced else 0.60 * Fy
    return Fb, Fb * effective_modulus(B, H, t, width_1989(B, t, Fy))


def shear_1989(H, t, Fy):
    """The allowable shear force."""
    ratio = (H - 2 * t) / t
    if ratio <= 380 / sqrt(Fy):
        return 0.40 * Fy * 2 * H * t
    Cv = 45000 * 5.34 / (Fy * ratio**2)
    if not at_most(Cv, 0.8):
        Cv = 190 / ratio * sqrt(5.34 / Fy)
    return min(Fy * Cv / 2.89, 0.40 * Fy) * 2 * H * t


def aisc_1989(
    d, b, t, Fy, L, P=0.0, Mx=0.0, My=0.0, Mx2=None, My2=None,
    Kx=1.0, Ky=1.0, sway_x=False, sway_y=False, Vx=0.0, Vy=0.0, T=0.0,
    Lx=None, Ly=None, Lb=None, Fu=None, Ae_net=None,
):  # fmt: skip
    """aisc-1989/rect-tube."""
    lengths = {"x": Lx or L, "y": Ly or L}
    Lb = lengths["y"] if Lb is None else Lb
    if b < 4 * t or d < 4 * t:
        return no_verdict("invalid")
    axes = {
        "x": (b, d, Kx, sway_x, Mx, Mx if Mx2 is None else Mx2),
        "y": (d, b, Ky, sway_y, My, My if My2 is None else My2),
    }
    A = area(b, d, t)
    fa = P / A
    Q = 1 - sum(2 * (side - 3 * t - width_1989(side, t, Fy)) * t for side in (b, d)) / A
    tension = min(0.6 * Fy * A, 0.5 * Fu * Ae_net if Fu and Ae_net else inf)
    values = {"Q": Q, "tension_capacity": tension}
    slenderness, buckled, end_1, end_2, peaks, amplified = 0.0, False, 0.0, 0.0, 0.0, 0.0
    for axis, (B, H, K, sway, M1, M2) in axes.items():
        too_deep = H > 6 * B or (H - 2 * t) / t > 760 / sqrt(0.6 * Fy)
        if (sway and K <= 1 and P >= 0) or ((M1 or M2) and too_deep):
            return no_verdict("out-of-scope")
        ratio = K * lengths[axis] / sqrt(inertia(B, H, t) / A)
        slenderness = max(slenderness, ratio)
        q = moment_ratio(M1, M2)
        Fb, Mc = bending_1989(B, H, t, Fy, Lb, fa, q if Lb == L else 1)
        values |= {f"Fb{axis}": Fb, f"moment_capacity_{axis}": Mc}
        peak = max(abs(M1), abs(M2)) / Mc
        end_1, end_2, peaks = end_1 + abs(M1) / Mc, end_2 + abs(M2) / Mc, peaks + peak
        Fe = 12 * pi**2 * E / (23 * ratio**2)
        if fa >= Fe:
            buckled = True
        else:
            Cm = 0.85 if sway else 0.6 + 0.4 * q if lengths[axis] == L else 1
            amplified += Cm * peak / (1 - fa / Fe)

    z = slenderness / sqrt(2 * pi**2 * E / (Q * Fy))
    if z < 1:
        Fa = Q * Fy * (1 - z**2 / 2) / (5 / 3 + 3 * z / 8 - z**3 / 8)
    else:
        Fa = 12 * pi**2 * E / (23 * slenderness**2)
    values |= {"Fa": Fa, "axial_capacity": Fa * A}
    if buckled:
        return no_verdict("fail", values)

    at_ends = abs(fa) / (0.6 * Fy) + max(end_1, end_2)
    if P < 0:
        combined = -P / tension + max(end_1, end_2)
    elif at_most(fa / Fa, 0.15):
        combined = fa / Fa + peaks
    else:
        combined = max(fa / Fa + amplified, at_ends)
    shear = max(abs(Vy) / shear_1989(d, t, Fy), abs(Vx) / shear_1989(b, t, Fy))
    return verdict(values, max(combined, shear), unchecked=bool(T))


def compression_2010(b, d, t, Fy, slenderness, f=None):
    """Pn, with the stress f found by bisection unless it is given."""
    A, Fe = area(b, d, t), pi**2 * E / slenderness**2

    def strength(f):
        Ae, root = A, sqrt(E / f)
        for w in b - 3 * t, d - 3 * t:
            if w / t > 1.40 * sqrt(E / Fy) and w / t >= 1.40 * root:
                Ae -= 2 * t * (w - min(w, 1.92 * t * root * (1 - 0.38 * root / (w / t))))
        Q = Ae / A
        if slenderness <= 4.71 * sqrt(E / (Q * Fy)):
            return Q * 0.658 ** (Q * Fy / Fe) * Fy * A, Ae
        return 0.877 * Fe * A, Ae

    if f is None:
        low, high = 0.0, Fy
        for _ in range(50):
            f = (low + high) / 2
            Pn, Ae = strength(f)
            low, high = (f, high) if f < Pn / Ae else (low, f)
    return strength(f)[0]


def compression_2016(b, d, t, Fy, slenderness):
    s, Fe = sqrt(E / Fy), pi**2 * E / slenderness**2
    Fn = 0.658 ** (Fy / Fe) * Fy if slenderness <= 4.71 * s else 0.877 * Fe
    Ae, limit = area(b, d, t), 1.40 * s * sqrt(Fy / Fn)
    for w in b - 3 * t, d - 3 * t:
        if w / t > limit:
            x = 1.38 * limit / (w / t)
            Ae -= 2 * t * (w - min(w, w * (1 - 0.20 * x) * x))
    return Fn * Ae


def flexure_360(year, B, H, t, Fy, L, Cb=1.0):
    s, A = sqrt(E / Fy), area(B, H, t)
    flange, web = (B - 3 * t) / t, (H - 3 * t) / t
    Mp, My = Fy * plastic_modulus(B, H, t), Fy * 2 * inertia(B, H, t) / H
    strengths = [Mp]
    if flange > 1.40 * s:
        be = min(B - 3 * t, 1.92 * t * s * (1 - 0.38 * s / flange))
        strengths.append(Fy * effective_modulus(B, H, t, be))
    elif flange > 1.12 * s:
        share = (flange - 1.12 * s) / (0.28 * s) if year == 2022 else 3.57 * flange / s - 4.0
        strengths.append(Mp - (Mp - My) * share)
    if web > 2.42 * s:
        share = (web - 2.42 * s) / (3.28 * s) if year == 2022 else 0.305 * web / s - 0.738
        strengths.append(Mp - (Mp - My) * share)
    if year > 2010 and H > B:
        Ap = (B - t) * (H - t) - (4 - pi) * (1.5 * t) ** 2
        J = 4 * Ap**2 * t / (2 * (B + H - 2 * t) - 3 * t * (4 - pi))
        k = E * sqrt(inertia(H, B, t) / A) * sqrt(J * A)
        Lp, Lr = 0.13 * k / Mp, 2 * k / (0.7 * My)
        if Lr < L:
            strengths.append(Cb * 2 * k / L)
        elif Lp < L:
            strengths.append(Cb * (Mp - (Mp - 0.7 * My) * (L - Lp) / (Lr - Lp)))
    return min(strengths)


def shear_360(H, t, Fy):
    h, u = H - 3 * t, sqrt(5 * E / Fy)
    if h / t <= 1.10 * u:
        Cv = 1.0
    elif h / t <= 1.37 * u:
        Cv = 1.10 * u / (h / t)
    else:
        Cv = 1.51 * u**2 / (h / t) ** 2
    return 0.6 * Fy * 2 * h * t * Cv


def torsion_360(b, d, t, Fy):
    s, ratio = sqrt(E / Fy), (max(b, d) - 3 * t) / t
    if ratio <= 2.45 * s:
        Fcr = 0.6 * Fy
    elif ratio <= 3.07 * s:
        Fcr = 0.6 * Fy * 2.45 * s / ratio
    else:
        Fcr = 0.458 * pi**2 * E / ratio**2
    return Fcr * (2 * (b - t) * (d - t) * t - 4.5 * (4 - pi) * t**3)


def aisc_360(
    year, loads, d, b, t, Fy, L, P=0.0, Mx=0.0, My=0.0, Mx2=None, My2=None,
    Kx=1.0, Ky=1.0, sway_x=False, sway_y=False, Vx=0.0, Vy=0.0, T=0.0,
    wall="nominal", analysis="first-order", f=None,
    Lx=None, Ly=None, Lb=None, Cb=1.0, Fu=None, Ae_net=None,
):  # fmt: skip
    """aisc-360-10/rect-tube, aisc-360-16/rect-tube or aisc-360-22/rect-tube."""
    if b < 4 * t or d < 4 * t:
        return no_verdict("invalid")
    t = 0.93 * t if wall == "nominal" else t
    slender_web = (max(b, d) - 3 * t) / t > 5.70 * sqrt(E / Fy)
    if slender_web and any([Mx, Mx2, My, My2, Vx, Vy, T]):
        return no_verdict("out-of-scope")
    phi, alpha = (0.90, 1.0) if loads == "factored" else (1 / 1.67, 1.6)
    first_order = analysis == "first-order"
    lengths = {"x": Lx or L, "y": Ly or L}
    Lb = lengths["y"] if Lb is None else Lb
    axes = {
        "x": (b, d, Kx, sway_x, Mx, Mx if Mx2 is None else Mx2),
        "y": (d, b, Ky, sway_y, My, My if My2 is None else My2),
    }
    A = area(b, d, t)
    rupture = (0.75 if loads == "factored" else 0.5) * Fu * Ae_net if Fu and Ae_net else inf
    values = {"t_design": t, "tension_capacity": min(phi * Fy * A, rupture)}
    slenderness, buckled, m = 0.0, False, 0.0
    for axis, (B, H, K, sway, M1, M2) in axes.items():
        if sway and first_order and ((K <= 1 and P >= 0) or (P > 0 and (M1 or M2))):
            return no_verdict("out-of-scope")
        slenderness = max(slenderness, K * lengths[axis] / sqrt(inertia(B, H, t) / A))
        if slender_web:
            continue
        Mn = flexure_360(year, B, H, t, Fy, Lb, Cb)
        values |= {f"Mn{axis}": Mn, f"moment_capacity_{axis}": phi * Mn}
        Pe1, B1 = pi**2 * E * inertia(B, H, t) / lengths[axis] ** 2, 1.0
        if first_order and P > 0 and (M1 or M2):
            if alpha * P >= Pe1:
                buckled = True
            else:
                Cm = 0.6 + 0.4 * moment_ratio(M1, M2) if lengths[axis] == L else 1
                B1 = max(1, Cm / (1 - alpha * P / Pe1))
        m += B1 * max(abs(M1), abs(M2)) / (phi * Mn)

    if year == 2010:
        Pn = compression_2010(b, d, t, Fy, slenderness, f)
    else:
        Pn = compression_2016(b, d, t, Fy, slenderness)
    values |= {"Pn": Pn, "axial_capacity": phi * Pn}
    p = abs(P) / (phi * Pn if P >= 0 else values["tension_capacity"])
    if slender_web:
        return verdict(values, p)

    Vny, Vnx, Tn = shear_360(d, t, Fy), shear_360(b, t, Fy), torsion_360(b, d, t, Fy)
    values |= {"Vny": Vny, "Vnx": Vnx, "Tn": Tn}
    if buckled:
        return no_verdict("fail", values)

    shear, torsion = max(abs(Vy) / Vny, abs(Vx) / Vnx) / phi, abs(T) / (phi * Tn)
    ratios = [p + 8 * m / 9 if at_most(0.2, p) else p / 2 + m, p, shear, torsion]
    if torsion > 0.2:
        ratios.append(p + m + (shear + torsion) ** 2)
    return verdict(values, max(ratios))
