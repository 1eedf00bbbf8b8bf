format: 1
title: Shear strength of a round tube
source:
  document: ANSI/AISC 360-10, Specification for Structural Steel Buildings
  short: AISC 360-10
  year: 2010
  status: historic
  evidence: secondary
abstract: yes
basis: none

inputs:
  Lv: {title: Distance from the largest shear to none, symbol: L_v, unit: in, above: 0}
  D: {title: Outside diameter, unit: in, above: 0}
  wall_ratio: {title: Diameter over wall, symbol: \lambda, above: 0}
  A: {title: Gross area, unit: in^2, above: 0}
  E: {title: Modulus of elasticity, unit: ksi, above: 0}
  Fy: {title: Yield stress, symbol: F_y, unit: ksi, above: 0}

steps:
  Fcr_short:
    title: Shear buckling stress of a short tube
    symbol: F_{cr,a}
    unit: ksi
    clause: G6-2a
    expr: 1.60 * E / (sqrt(Lv / D) * wall_ratio^(5 / 4))
  Fcr_long: {title: Shear buckling stress of a long tube, symbol: "F_{cr,b}", unit: ksi, clause: G6-2b, expr: 0.78 * E / wall_ratio^(3 / 2)}
  Fcr: {title: Critical stress in shear, symbol: "F_{cr,v}", unit: ksi, clause: G6, expr: "min(max(Fcr_short, Fcr_long), 0.6 * Fy)"}
  Vn: {title: Strength in shear, symbol: V_n, unit: kip, clause: G6-1, expr: Fcr * A / 2}
