format: 1
title: Torsional strength of a round tube
source:
  document: ANSI/AISC 360-10, Specification for Structural Steel Buildings
  short: AISC 360-10
  year: 2010
  status: historic
  evidence: secondary
abstract: yes
basis: none

inputs:
  L: {title: Length between the ends, unit: in, above: 0}
  D: {title: Outside diameter, unit: in, above: 0}
  wall_ratio: {title: Diameter over wall, symbol: \lambda, above: 0}
  S: {title: Elastic modulus, unit: in^3, above: 0}
  E: {title: Modulus of elasticity, unit: ksi, above: 0}
  Fy: {title: Yield stress, symbol: F_y, unit: ksi, above: 0}

steps:
  Fcr_short:
    title: Torsional buckling stress of a short tube
    symbol: F_{cr,a}
    unit: ksi
    clause: H3-2a
    expr: 1.23 * E / (sqrt(L / D) * wall_ratio^(5 / 4))
  Fcr_long: {title: Torsional buckling stress of a long tube, symbol: "F_{cr,b}", unit: ksi, clause: H3-2b, expr: 0.60 * E / wall_ratio^(3 / 2)}
  Fcr: {title: Critical stress in torsion, symbol: "F_{cr,t}", unit: ksi, clause: H3.1, expr: "min(max(Fcr_short, Fcr_long), 0.6 * Fy)"}
  C:
    title: Torsional shear constant
    symbol: C
    unit: in^3
    clause: H3.1
    note: As in the shapes table. The User Note's formula is a few percent larger.
    expr: 2 * S
  Tn: {title: Strength in torsion, symbol: T_n, unit: kip*ft, clause: H3-1, expr: Fcr * C}
