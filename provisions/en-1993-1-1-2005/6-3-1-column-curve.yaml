format: 1
title: Reduction factor for the buckling of a column
source:
  document: EN 1993-1-1:2005, Eurocode 3 - Design of steel structures - General rules and rules for buildings
  short: EN 1993-1-1
  year: 2005
  status: current
  evidence: secondary
note: The label `mode` is the subscript of the buckling mode.
abstract: yes
basis: none

inputs:
  area: {title: Area, symbol: "A_{eff}", unit: mm^2, above: 0}
  Fy: {title: Yield strength, symbol: f_y, unit: MPa, above: 0}
  Ncr: {title: Elastic critical force, symbol: "N_{cr,<mode>}", unit: kN, above: 0}
  curve: {title: Buckling curve, choices: [a0, a, b, c, d]}

steps:
  alpha:
    title: Imperfection factor
    symbol: \alpha_<mode>
    clause: Table 6.1
    jump: A section takes one curve or another.
    table: {by: curve, rows: {a0: 0.13, a: 0.21, b: 0.34, c: 0.49, d: 0.76}}
  slenderness:
    title: Non-dimensional slenderness
    symbol: \bar{\lambda}_<mode>
    clause: 6.3.1.2
    expr: sqrt(area * Fy / Ncr)
  Phi:
    title: Value that fixes the reduction factor
    symbol: \Phi_<mode>
    clause: 6.3.1.2
    expr: 0.5 * (1 + alpha * (slenderness - 0.2) + slenderness^2)
  chi:
    title: Reduction factor
    symbol: \chi_<mode>
    clause: Eq. 6.49
    expr: min(1 / (Phi + sqrt(Phi^2 - slenderness^2)), 1)
