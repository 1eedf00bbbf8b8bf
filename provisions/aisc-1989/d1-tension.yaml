format: 1
title: Allowable tension
source:
  document: AISC Specification for Structural Steel Buildings, Allowable Stress Design
  short: AISC 1989
  year: 1989
  status: historic
  evidence: secondary
note: Fracture counts only where both Fu and the effective net area are given.
abstract: yes
basis: none

inputs:
  Fy: {title: Yield stress, symbol: F_y, unit: ksi, above: 0}
  A: {title: Gross area, unit: in^2, above: 0}
  Fu: {title: Tensile strength, symbol: F_u, unit: ksi, above: 0}
  Ae_net: {title: Effective net area, symbol: "A_{e,\\mathrm{net}}", unit: in^2, above: 0}

steps:
  Ft:
    title: Allowable tensile stress, on the gross area
    symbol: F_t
    unit: ksi
    clause: D1
    expr: if(given(Fu) and given(Ae_net), min(0.60 * Fy, 0.50 * Fu * Ae_net / A), 0.60 * Fy)

examples: d1-tension.examples.yaml
