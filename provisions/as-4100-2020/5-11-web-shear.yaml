format: 1
title: Shear capacity of an unstiffened web, or of a tube's two walls
source:
  document: AS 4100:2020, Steel structures
  short: AS 4100:2020
  year: 2020
  status: current
  evidence: secondary
abstract: yes
basis: none

inputs:
  Aw: {title: Area of the web, symbol: A_w, unit: mm^2, above: 0}
  slenderness: {title: Slenderness of the web, symbol: \lambda_w, above: 0}
  Fy: {title: Yield stress, symbol: f_y, unit: MPa, above: 0}

steps:
  Vw: {title: Nominal shear yield capacity, symbol: V_w, unit: kN, clause: 5.11.4, expr: 0.6 * Fy * Aw}
  Vu: {title: Nominal capacity under a uniform shear stress, symbol: V_u, unit: kN, clause: "5.11", expr: "min((82 / slenderness)^2, 1) * Vw"}
