format: 1
title: Critical stress of a column
abstract: yes
source:
  document: ASCE Task Committee on Steel Transmission Poles, as reported by Gaylord (1973)
  short: ASCE 1973
  status: historic
  evidence: secondary
  year: 1973
basis: none

inputs:
  slenderness: {title: Effective slenderness, symbol: \lambda, min: 0}
  Fy: {title: Yield stress, symbol: F_y, unit: ksi, above: 0}
  E: {title: Modulus of elasticity, unit: ksi, above: 0}

steps:
  Cc:
    title: Slenderness at which buckling becomes elastic
    symbol: C_c
    clause: Eqs. 3a, 3b
    expr: pi * sqrt(2 * E / Fy)
  F:
    title: Critical stress
    symbol: F_{cr}
    unit: ksi
    cases:
      - when: slenderness <= Cc
        expr: Fy * (1 - (slenderness / Cc)^2 / 2)
        clause: Eq. 3a
      - when: slenderness > Cc
        expr: pi^2 * E / slenderness^2
        clause: Eq. 3b
