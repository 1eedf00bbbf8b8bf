format: 1
title: Shear coefficient of the web of an I shape or a channel, with no stiffeners
source:
  document: ANSI/AISC 360-10, Specification for Structural Steel Buildings
  short: AISC 360-10
  year: 2010
  status: historic
  evidence: secondary
note: It is 1 for every web that G2-2 covers.
abstract: yes
basis: none

inputs:
  web_ratio: {title: Depth of the web over thickness, symbol: \lambda_w, above: 0}
  E: {title: Modulus of elasticity, unit: ksi, above: 0}
  Fy: {title: Yield stress, symbol: F_y, unit: ksi, above: 0}

steps:
  kv: {title: Shear buckling coefficient, symbol: k_v, clause: G2.1, expr: 5}
  buckling: {title: Shear buckling, clause: G2.1, use: ./g2-shear-buckling, pass: [kv, E, Fy], with: {ratio: web_ratio}}
  Cv: {title: Shear coefficient of the web, symbol: C_v, clause: G2.1, expr: buckling.Cv}
