format: 1
title: Factored compressive resistance for one buckling load
source:
  document: CSA S16:19, Design of steel structures
  short: CSA S16:19
  year: 2019
  status: current
  evidence: secondary
note: The label `mode` is the subscript of the buckling load.
abstract: yes
basis: none

inputs:
  Ce: {title: Elastic buckling load, symbol: "C_{e,<mode>}", unit: kN, above: 0}
  A: {title: Area, unit: mm^2, above: 0}
  A_eff: {title: Effective area, symbol: A_e, unit: mm^2, above: 0}
  Fy: {title: Yield stress, symbol: F_y, unit: MPa, above: 0}
  n: {title: Exponent of the column curve, above: 0}
  phi: {title: Resistance factor, symbol: \phi, above: 0}

steps:
  slenderness: {title: Non-dimensional slenderness, symbol: \lambda, clause: 13.3.1, expr: sqrt(A * Fy / Ce)}
  Cr:
    title: Factored compressive resistance
    symbol: C_{r,<mode>}
    unit: kN
    clause: 13.3.1
    expr: phi * A_eff * Fy / (1 + slenderness^(2 * n))^(1 / n)
