format: 1
title: Torsional strength of a rectangular tube
source:
  document: ANSI/AISC 360-10, Specification for Structural Steel Buildings
  short: AISC 360-10
  year: 2010
  status: historic
  evidence: secondary
abstract: yes
basis: none

inputs:
  b: {title: Outside width, unit: in, above: 0}
  d: {title: Outside depth, unit: in, above: 0}
  t: {title: Design wall thickness, symbol: t_d, unit: in, above: 0}
  ratio: {title: "Flat width over thickness, longer walls", symbol: \lambda_t, above: 0}
  E: {title: Modulus of elasticity, unit: ksi, above: 0}
  Fy: {title: Yield stress, symbol: F_y, unit: ksi, above: 0}

steps:
  Fcr:
    title: Critical stress in torsion
    symbol: F_{cr,t}
    unit: ksi
    clause: H3.1
    cases:
      - when: ratio <= 2.45 * sqrt(E / Fy)
        expr: 0.6 * Fy
      - when: 2.45 * sqrt(E / Fy) < ratio <= 3.07 * sqrt(E / Fy)
        expr: 0.6 * Fy * 2.45 * sqrt(E / Fy) / ratio
      - when: ratio > 3.07 * sqrt(E / Fy)
        expr: 0.458 * pi^2 * E / ratio^2
  C:
    title: Torsional shear constant
    symbol: C
    unit: in^3
    clause: H3.1
    expr: 2 * (b - t) * (d - t) * t - 4.5 * (4 - pi) * t^3
  Tn: {title: Nominal torsional strength, symbol: T_n, unit: kip*ft, clause: H3-1, expr: Fcr * C}
