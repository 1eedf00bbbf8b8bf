"""NESC loads, and AASHTO's wind and pole strength, written without the engine.

Loads are in pounds, feet and seconds. The pole's strength is in kips and inches.
"""

import math

import numpy as np

from reference import aisc_sign_post, sign_posts
from reference.poles import tube

MPH = 5280 / 3600
E = 29000


def _weather(rule, grade, crossing, metal_reduction):
    """The factors on weight, wind and tension."""
    if rule == "250D":
        return 1, 1, 1
    if rule == "250C":
        return 1, {"B": 1, "C": 0.87}[grade], 1
    if grade == "B":
        return 1.5, 2.5, 1.65
    wind = 2.2 if crossing else 1.75
    return (1.5, wind, 1.1) if metal_reduction else (1.9, wind, 1.3)


def _kz(z):
    return max(2.01 * (z / 900) ** (2 / 9.5), 0.85)


def _gust(z, B):
    return (1 + 2.7 * 0.346 * (33 / z) ** (1 / 7) * math.sqrt(B)) / 1.43**2


_DISTRICTS = {"heavy": (0.5 / 12, 4, 0.3), "medium": (0.25 / 12, 4, 0.2), "light": (0, 9, 0.05)}


def wire(rule, grade, d, w, wind_span, crossing=True, metal_reduction=False, **more):
    on_weight, on_wind, on_tension = _weather(rule, grade, crossing, metal_reduction)
    found = {"vertical_factor": on_weight, "wind_factor": on_wind, "tension_factor": on_tension}
    ice, pressure, K = 0, 0.00256 * (more.get("wind_speed", 0) / MPH) ** 2, 0
    if rule == "250B":
        ice, pressure, K = _DISTRICTS[more["district"]]
    elif rule == "250C":
        found["kz"] = _kz(more["height"])
        found["GRF"] = _gust(more["height"], 1 / (1 + 0.8 * more.get("span", wind_span) / 220))
        found["kz_GRF"] = found["kz"] * found["GRF"]
        pressure *= found["kz_GRF"]
    else:
        ice = more["ice"] * (1 if grade == "B" else 0.8)
    down = w + 57 * math.pi / 4 * ((d + 2 * ice) ** 2 - d**2)
    across = pressure * (d + 2 * ice)
    count, sense = more.get("count", 1), {"outside": -1, "along": 0}.get(more.get("wind_toward"), 1)
    pull = 2 * more.get("tension", 0) * math.sin(more.get("line_angle", 0) / 2)
    weight = count * down * more.get("weight_span", wind_span) + more.get("attachment_weight", 0)
    return found | {
        "ice_thickness": ice,
        "pressure": pressure,
        "unit_vertical": down,
        "unit_transverse": across,
        "unit_resultant": math.hypot(down, across) + K,
        "vertical": on_weight * weight,
        "transverse": count * (sense * on_wind * across * wind_span + on_tension * pull),
    }


def structure_wind(rule, grade, crossing=True, metal_reduction=False, **more):
    on_weight, on_wind, _ = _weather(rule, grade, crossing, metal_reduction)
    found = {"vertical_factor": on_weight, "wind_factor": on_wind}
    pressure = 0.00256 * (more.get("wind_speed", 0) / MPH) ** 2
    if rule == "250B":
        pressure = _DISTRICTS[more["district"]][1]
    elif rule == "250C":
        centre = 0.67 * more["height"]
        found["kz"] = _kz(centre if more.get("is_shaft") else more.get("z", centre))
        found["GRF"] = _gust(centre, 1 / (1 + 0.375 * more["height"] / 220))
        pressure *= found["kz"] * found["GRF"]
    shape = more.get("shape", "round" if more.get("sides") in (0, 12, 16) else "flat")
    Cf = {"round": 1, "flat": 1.6, "lattice": 3.2}[shape]
    factored = on_wind * Cf * pressure
    area = more.get("area", more.get("sign_width", 0) * more.get("sign_height", 0))
    return found | {
        "pressure": pressure,
        "Cf": Cf,
        "factored_pressure": factored,
        "force": factored * area,
        "line_load": factored * more.get("D", 0),
    }


def _tube_drag(sides, x, radius_over_width):
    rc = 2 * radius_over_width
    if sides == 4:
        return max(2 - 6 * radius_over_width, 1.25)
    if sides == 8 or x <= 39 * (1 + 1e-9):
        return 1.2 if sides in (8, 12) else 1.1
    is_high = x >= 78 * (1 - 1e-9)
    if sides == 0:
        return 0.45 if is_high else 129 / x**1.3
    if sides == 12:
        return 0.79 if is_high else 10.8 / x**0.6
    if rc >= 0.26:
        return 0.55 if is_high else 0.55 + (78.2 - x) / 71
    return 0.83 - 1.08 * rc if is_high else 1.37 + 1.08 * rc - x / 145 - x * rc / 36


def highway_wind(wind_speed, z, item, support="pole", limit_state="extreme", **more):
    V = wind_speed / MPH
    Kz = 2 * (max(z, 16) / 900) ** (2 / 9.5)
    Kd = {"pole": 0.95, "square-pole": 0.9, "arm": 0.85}[support]
    base = 0.00256 * Kz * Kd * 1.14 * V**2
    if item == "tube":
        x = (0.8 if limit_state == "extreme" else 1) * V * more["D"]
        Cd = _tube_drag(more["sides"], x, more.get("corner_radius", 0) / more["D"])
        found = {"line_load": base * Cd * more["D"]}
    elif item == "sign":
        short, long = sorted((more["sign_width"], more["sign_height"]))
        Cd = float(np.interp(long / short, (1, 2, 5, 10, 15), (1.12, 1.19, 1.2, 1.23, 1.3)))
        force = base * Cd * short * long
        found = {"force": force, "torque": 0.15 * more["sign_width"] * force}
    else:
        Cd, found = 1, {"force": base * more["EPA"]}
    return found | {"Kz": Kz, "Kd": Kd, "base_pressure": base, "Cd": Cd, "pressure": base * Cd}


_FLATS = {
    8: (1.53, lambda x: 1.5 - 0.45 * x, lambda x: 1.14 - 0.22 * x),
    12: (1.41, lambda x: 1.77 - 0.69 * x, lambda x: 1.15 - 0.25 * x),
    16: (1.26, lambda x: 2.59 - 1.43 * x, lambda x: 1.12 - 0.26 * x),
}


def highway_section(sides, D, t, Fy, L, K=2.1, P=0, Mx=0, My=0, V=0, T=0, **more):
    area, inertia = tube(sides, D, t)[:2]
    slenderness = K * L / more.get("r_mid", math.sqrt(inertia / area))
    Fe = math.pi**2 * E / slenderness**2

    def critical(Q):
        if slenderness <= 4.71 * math.sqrt(E / (Q * Fy)):
            return Q * Fy * 0.658 ** (Q * Fy / Fe)
        return 0.877 * Fe

    Z, x, R = (D**3 - (D - 2 * t) ** 3) / 6, D / t * Fy / E, (D - t) / 2
    own = Mn = Fy * Z * (1 if x <= 0.07 else 0.77 + 0.016 / x if x <= 0.31 else 0.25 / x)
    if sides:
        k, bend = math.tan(math.pi / sides), more.get("bend_radius", 4 * t)
        w = k * (D - 2 * t - 2 * min(bend, 4 * t))
        Z, x = Z / math.cos(math.pi / sides), w / t * math.sqrt(Fy / E)
        xr, noncompact, slender = _FLATS[sides]
        own = Fy * Z * (1 if x <= 1.12 else noncompact(x) if x <= xr else slender(x))
        Mn = min(Mn, own)
        u = min(math.sqrt(E / critical(1)) / (w / t), 1)
        lost = w * max(1 - 1.92 * u * (1 - 0.34 * u), 0)
        Q = 1 if x <= xr else 1 - sides * lost * t / area
        ratio = (bend / t + 1) / (bend / t)
        kt = max(t / R * (R / bend - (1 + ratio) / 2) / math.log(ratio) + bend / R, 1)
        Fnv, Fnt, Ct = 0.6 * Fy, 0.6 * Fy, 2 * sides * k * R**2 * t / kt
    else:
        Q = min(0.67 + 0.038 / x, 1)
        a, b = E / (math.sqrt(L / D) * (D / t) ** 1.25), E / (D / t) ** 1.5
        Fnv, Fnt = min(max(1.6 * a, 0.78 * b), 0.6 * Fy), min(max(1.23 * a, 0.6 * b), 0.6 * Fy)
        Ct = 2 * math.pi * R**2 * t
    found = {
        "Z": Z,
        "Mn_own": own,
        "Q": Q,
        "Fa": 0.9 * critical(Q),
        "axial_capacity": 0.9 * critical(Q) * area,
        "tension_capacity": 0.9 * Fy * area,
        "moment_capacity": 0.9 * Mn,
        "shear_capacity": 0.9 * Fnv * area / 2,
        "torsion_capacity": 0.95 * Fnt * Ct,
        "B": 1 / (1 - P / (Fe * area)) if more.get("analysis") == "first-order" and P > 0 else 1,
    }
    p = abs(P) / found["axial_capacity" if P >= 0 else "tension_capacity"]
    m = found["B"] * math.hypot(Mx, My) / found["moment_capacity"]
    v, tau = abs(V) / found["shear_capacity"], abs(T) / found["torsion_capacity"]
    if tau > 0.2:
        found["interaction"] = p + m + (v + tau) ** 2
    else:
        found["interaction"] = p + 8 * m / 9 if p >= 0.2 else p / 2 + m
    return found | {"utilization": max(p, v, tau, found["interaction"])}


def roadside_sign(year, sign_width, sign_height, clearance, sign_weight, wind_speed, posts, **post):
    """In pounds and inches. `post` has its sizes and its stresses."""
    share, L = post.pop("share", 1 / posts), clearance + sign_height
    speed, centre = wind_speed / 12, clearance + sign_height / 2

    def on_post(width, top):
        return highway_wind(speed, top / 12, "tube", sides=4, D=width / 12)["line_load"] / 12

    sizes = {"sign_width": sign_width / 12, "sign_height": sign_height / 12}
    on_panel = share * highway_wind(speed, centre / 12, "sign", **sizes)["force"]
    under_panel = on_post(post["bf"], clearance) * clearance
    V, M = on_panel + under_panel, on_panel * centre + under_panel * clearance / 2
    plates = {name: post[name] for name in ("d", "bf", "tf", "tw")}
    properties = aisc_sign_post.three_plates(**plates)
    dead = share * sign_weight + 490 / 1728 * properties["A"] * L
    if year == 1968:
        post |= {"L": L, "tip": "free", "P": dead}
        checks = [
            sign_posts.calculate(
                "aasho-1968/sign-post", post | {"Vy": a * V, "Mx": a * M, "Vx": b * V, "My": b * M}
            )
            for a, b in ((1, 0.2), (0.6, 0.3))
        ]
        ratios = [each["utilization"] for each in checks]
        found = {"a.interaction": ratios[0], "b.interaction": ratios[1]}
        return found | {"Mx": M, "utilization": max(ratios)}
    along = on_post(post["d"], L) * L
    fixed = plates | {"L": L, "tip": "free", "loads": "factored", "Fy": post["Fy"] / 1000}
    checks = [
        aisc_sign_post.sign_post(
            **fixed,
            P=1.1 * dead / 1000,
            Vy=a * V / 1000,
            Mx=a * M / 1000,
            Vx=b * along / 1000,
            My=b * along * L / 2000,
        )
        for a, b in ((1, 0), (0, 1), (0.75, 0.75))
    ]
    alone = 1.25 * dead / 1000 / (0.9 * checks[0]["Pn"])
    utilization = max(alone, *(each["utilization"] for each in checks))
    found = {"Mx": M, "My": along * L / 2, "weight_alone": alone, "utilization": utilization}
    return found | properties
