"""aisc-360-22/sign-post in plain Python, independent of the engine. kip, in, ksi."""

from math import pi, sqrt

E = 29000.0


def three_plates(d, bf, tf, tw):
    h = d - 2 * tf
    return {
        "A": 2 * bf * tf + h * tw,
        "Ix": (bf * d**3 - (bf - tw) * h**3) / 12,
        "Iy": (2 * tf * bf**3 + h * tw**3) / 12,
        "J": (2 * bf * tf**3 + h * tw**3) / 3,
        "Zx": bf * tf * (d - tf) + tw * h**2 / 4,
        "Zy": tf * bf**2 / 2 + h * tw**2 / 4,
        "web_height": h,
    }


def lost_area(w, t, limit, c1, c2):
    """What E7 takes from one element; `limit` already holds the factor sqrt(Fy/Fn)."""
    if w / t <= limit:
        return 0.0
    x = c2 * limit / (w / t)
    return (w - min(w, w * (1 - c1 * x) * x)) * t


def sign_post(
    loads, d, bf, tf, tw, L, Fy, tip, P=0.0, Mx=0.0, My=0.0, Vx=0.0, Vy=0.0,
    d_tip=None, bf_tip=None, **properties,
):  # fmt: skip
    """The values, `status` and `utilization`; `properties` override those of three plates."""
    A, Ix, Iy, J, Zx, Zy, h = (three_plates(d, bf, tf, tw) | properties).values()
    s, flange, web = sqrt(E / Fy), bf / (2 * tf), h / tw
    if d_tip not in (None, d) or bf_tip not in (None, bf) or web > 3.76 * s or flange > s:
        return {"status": "out-of-scope", "utilization": None}
    phi, alpha = (0.90, 1.0) if loads == "factored" else (1 / 1.67, 1.6)
    Sx, Sy, rx, ry = 2 * Ix / d, 2 * Iy / bf, sqrt(Ix / A), sqrt(Iy / A)

    Mp, Mpy, ho = Fy * Zx, min(Fy * Zy, 1.6 * Fy * Sy), d - tf
    rts, j = sqrt(Iy * ho / (2 * Sx)), J / (Sx * ho)
    Lp = 1.76 * ry * s
    Lr = 1.95 * rts * E / (0.7 * Fy) * sqrt(j + sqrt(j**2 + 6.76 * (0.7 * Fy / E) ** 2))
    Mnx, Mny = Mp, Mpy
    if Lr < L:
        Mnx = min(Mp, Sx * pi**2 * E / (L / rts) ** 2 * sqrt(1 + 0.078 * j * (L / rts) ** 2))
    elif Lp < L:
        Mnx = min(Mp, Mp - (Mp - 0.7 * Fy * Sx) * (L - Lp) / (Lr - Lp))
    if flange > 0.38 * s:
        share = (flange - 0.38 * s) / (0.62 * s)
        Mnx = min(Mnx, Mp - (Mp - 0.7 * Fy * Sx) * share)
        Mny = min(Mny, Mpy - (Mpy - 0.7 * Fy * Sy) * share)

    Ky = 1 if tip == "braced" else 2
    slenderness = max(2 * L / rx, Ky * L / ry)
    Fe = pi**2 * E / slenderness**2
    Fn = 0.658 ** (Fy / Fe) * Fy if slenderness <= 4.71 * s else 0.877 * Fe
    root = s * sqrt(Fy / Fn)
    Ae = A - lost_area(h, tw, 1.49 * root, 0.18, 1.31)
    Ae -= 4 * lost_area(bf / 2, tf, 0.56 * root, 0.22, 1.49)
    Pn = Fn * Ae

    Vny = 0.6 * Fy * d * tw * min(1, 1.10 * sqrt(5.34 * E / Fy) / web)
    Vnx = 0.6 * Fy * 2 * bf * tf
    phi_web = phi if web > 2.24 * s else 1.0 if loads == "factored" else 1 / 1.50
    values = {
        "Mnx": Mnx, "Mny": Mny, "Pn": Pn, "Vny": Vny, "Vnx": Vnx, "Lp": Lp, "Lr": Lr,
        "moment_capacity_x": phi * Mnx,
    }  # fmt: skip
    Pex, Pey = pi**2 * E * Ix / (2 * L) ** 2, pi**2 * E * Iy / (Ky * L) ** 2
    if alpha * P >= min(Pex, Pey):
        return values | {"status": "fail", "utilization": None}

    push = alpha * max(P, 0)
    m = abs(Mx) / (1 - push / Pex) / (phi * Mnx) + abs(My) / (1 - push / Pey) / (phi * Mny)
    p = abs(P) / (phi * (Pn if P >= 0 else Fy * A))
    combined = p + 8 * m / 9 if p >= 0.2 else p / 2 + m
    utilization = max(combined, p, abs(Vy) / (phi_web * Vny), abs(Vx) / (phi * Vnx))
    return values | {"status": "fail" if utilization > 1 else "pass", "utilization": utilization}
