format: 1
title: Shear strength of a rectangular tube along one axis
source:
  document: ANSI/AISC 360-10, Specification for Structural Steel Buildings
  short: AISC 360-10
  year: 2010
  status: historic
  evidence: secondary
abstract: yes
basis: none

inputs:
  H: {title: Outside depth along the shear, unit: in, above: 0}
  t: {title: Design wall thickness, symbol: t_d, unit: in, above: 0}
  ratio: {title: Flat width of a web over thickness, symbol: \lambda_w, above: 0}
  E: {title: Modulus of elasticity, unit: ksi, above: 0}
  Fy: {title: Yield stress, symbol: F_y, unit: ksi, above: 0}

steps:
  Aw: {title: Area of the two webs, symbol: A_w, unit: in^2, clause: G5, expr: 2 * (H - 3 * t) * t}
  buckling:
    title: Shear buckling of the webs
    clause: G5
    use: ./g2-shear-buckling
    pass: [ratio, E, Fy]
    with: {kv: 5}
  Vn: {title: Strength of the two webs, symbol: V_n, unit: kip, clause: G5, expr: 0.6 * Fy * Aw * buckling.Cv}
