format: 1
title: Shear capacity of a rectangular tube along one pair of walls
source:
  document: AS 4100:2020, Steel structures
  short: AS 4100:2020
  year: 2020
  status: current
  evidence: secondary
abstract: yes
basis: none

inputs:
  B: {title: Outside width, unit: mm, above: 0}
  H: {title: Outside depth along the shear, unit: mm, above: 0}
  t: {title: Design wall thickness, symbol: t_d, unit: mm, above: 0}
  slenderness: {title: Slenderness of those walls, symbol: \lambda_w, above: 0}
  Fy: {title: Yield stress, symbol: f_y, unit: MPa, above: 0}

steps:
  uniform:
    title: Under a uniform shear stress
    clause: "5.11"
    use: ./5-11-web-shear
    pass: [slenderness, Fy]
    with: {Aw: 2 * t * (H - 2 * t)}
  peak:
    title: Peak shear stress over the mean
    symbol: f_{vm}/f_{va}
    follows_from: statics
    evidence: derived
    expr: 3 * (2 * B + H) / (2 * (3 * B + H))
  Vv: {title: Nominal shear capacity, symbol: V_v, unit: kN, clause: "5.11", expr: "uniform.Vu * min(2 / (0.9 + peak), 1)"}
