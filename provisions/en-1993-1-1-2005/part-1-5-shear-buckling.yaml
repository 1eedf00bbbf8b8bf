format: 1
title: Shear buckling of webs that are stiffened at the supports only
source:
  document: EN 1993-1-5:2006, Eurocode 3 - Design of steel structures - Plated structural elements
  short: EN 1993-1-5
  year: 2006
  status: current
  evidence: secondary
note: The end posts are taken as non-rigid, and the flanges add nothing.
abstract: yes
basis: none

inputs:
  hw: {title: Depth of a web, symbol: h_w, unit: mm, above: 0}
  t: {title: Thickness, unit: mm, above: 0}
  webs: {title: Number of webs, symbol: k, above: 0}
  Fy: {title: Yield strength, symbol: f_y, unit: MPa, above: 0}
  epsilon: {title: Material factor, symbol: \varepsilon, above: 0}
  gamma_M1: {title: Partial factor for buckling, symbol: "\\gamma_{M1}", above: 0}

steps:
  lambda_w: {title: Slenderness of the web, symbol: "\\bar{\\lambda}_w", clause: "5.3", expr: hw / (86.4 * t * epsilon)}
  chi_w: {title: Reduction factor for shear buckling, symbol: \chi_w, clause: Table 5.1, expr: 0.83 / lambda_w}
  Vb:
    title: Shear buckling resistance
    symbol: V_{b,Rd}
    unit: kN
    clause: "5.2"
    expr: webs * chi_w * Fy * hw * t / (sqrt(3) * gamma_M1)
