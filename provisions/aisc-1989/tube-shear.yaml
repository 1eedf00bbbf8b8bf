format: 1
title: Allowable shear of a rectangular tube along one axis
source:
  document: AISC Specification for Structural Steel Buildings, Allowable Stress Design
  short: AISC 1989
  year: 1989
  status: historic
  evidence: secondary
abstract: yes
basis: none

inputs:
  H: {title: Outside depth along the shear, unit: in, above: 0}
  t: {title: Wall thickness, unit: in, above: 0}
  Fy: {title: Yield stress, symbol: F_y, unit: ksi, above: 0}

steps:
  ratio: {title: Clear depth of a web over thickness, symbol: \lambda_v, clause: F4, expr: (H - 2 * t) / t}
  web: {title: Allowable shear stress, clause: F4, use: ./f4-shear, pass: [ratio, Fy]}
  capacity: {title: Allowable shear on two webs, symbol: V_a, unit: kip, clause: F4, expr: web.Fv * 2 * H * t}

old_names:
  yield_limit: web.yield_limit
  buckles: web.buckles
  kv: web.kv
  Cv_elastic: web.Cv_elastic
  Cv: web.Cv
  Fv: web.Fv
