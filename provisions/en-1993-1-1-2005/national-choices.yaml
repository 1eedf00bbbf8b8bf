format: 1
title: The nationally determined parameters, as recommended
source:
  document: EN 1993-1-1:2005, Eurocode 3 - Design of steel structures - General rules and rules for buildings
  short: EN 1993-1-1
  year: 2005
  status: current
  evidence: secondary
note: A national annex extends this file, and swaps its own for it.
abstract: yes
basis: none

inputs:
  i_shape: {title: The section is a rolled I shape, type: boolean}
  cold_formed: {title: The section is a cold-formed tube, type: boolean}
  aspect: {title: Depth over width, symbol: h/b, above: 0}

steps:
  gamma_M0: {title: Partial factor for cross-sections, symbol: "\\gamma_{M0}", clause: "6.1", expr: 1.00}
  gamma_M1: {title: Partial factor for buckling, symbol: "\\gamma_{M1}", clause: "6.1", expr: 1.00}
  gamma_M2: {title: Partial factor for fracture, symbol: "\\gamma_{M2}", clause: "6.1", expr: 1.25}
  eta: {title: "Shear area factor, from EN 1993-1-5, 5.1", symbol: \eta, clause: 6.2.6, expr: 1.2}
  lambda_LT0:
    title: Plateau of the lateral-torsional buckling curves
    symbol: \bar{\lambda}_{LT,0}
    clause: 6.3.2.3
    expr: 0.4
  beta_LT: {title: Factor of the curves for rolled sections, symbol: \beta, clause: 6.3.2.3, expr: 0.75}
  rolled_method:
    title: The method for rolled sections applies
    symbol: \mathrm{rolled method}
    clause: 6.3.2.3
    expr: i_shape
  alpha_LT:
    title: Imperfection factor for lateral-torsional buckling
    symbol: \alpha_{LT}
    jump: The section takes one curve or another.
    cases:
      - {when: i_shape and aspect <= 2, expr: 0.34, clause: Table 6.5, note: Curve b.}
      - {when: i_shape and aspect > 2, expr: 0.49, clause: Table 6.5, note: Curve c.}
      - {when: not i_shape, expr: 0.76, clause: Table 6.4, note: Curve d.}
