format: 1
title: Elastic flexural-torsional buckling stress of a singly symmetric section
source:
  document: ANSI/AISC 360-10, Specification for Structural Steel Buildings
  short: AISC 360-10
  year: 2010
  status: historic
  evidence: secondary
abstract: yes
basis: none

inputs:
  Fe_flexural: {title: Flexural buckling stress about the axis of symmetry, symbol: "F_{es}", unit: ksi, above: 0}
  Lz: {title: Effective length for twist, symbol: L_z, unit: in, above: 0}
  A: {title: Gross area, unit: in^2, above: 0}
  J: {title: Torsional constant, unit: in^4, above: 0}
  Cw: {title: Warping constant, symbol: C_w, unit: in^6, min: 0}
  ro: {title: Polar radius about the shear centre, symbol: '\bar{r}_o', unit: in, above: 0}
  H: {title: Flexural constant, above: 0}
  E: {title: Modulus of elasticity, unit: ksi, above: 0}
  G: {title: Shear modulus, unit: ksi, above: 0}

steps:
  Fez:
    title: Elastic torsional buckling stress
    symbol: F_{ez}
    unit: ksi
    clause: E4-9
    expr: (pi^2 * E * Cw / Lz^2 + G * J) / (A * ro^2)
  Fe:
    title: Elastic flexural-torsional buckling stress
    symbol: F_{eft}
    unit: ksi
    clause: E4-5
    expr: (Fe_flexural + Fez) / (2 * H) * (1 - sqrt(1 - 4 * Fe_flexural * Fez * H / (Fe_flexural + Fez)^2))
