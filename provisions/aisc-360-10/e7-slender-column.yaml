format: 1
title: Critical stress of a column with slender elements
source:
  document: ANSI/AISC 360-10, Specification for Structural Steel Buildings
  short: AISC 360-10
  year: 2010
  status: historic
  evidence: secondary
note: With Q = 1, these are E3-2 and E3-3.
abstract: yes
basis: none

inputs:
  Q: {title: Reduction for slender elements, above: 0}
  Fe: {title: Elastic buckling stress, symbol: F_e, unit: ksi, above: 0}
  slenderness:
    title: Slenderness, KL/r
    symbol: \lambda
    above: 0
    default: pi * sqrt(E / Fe)  # where twist governs, the slenderness that has the same Fe
  E: {title: Modulus of elasticity, unit: ksi, above: 0}
  Fy: {title: Yield stress, symbol: F_y, unit: ksi, above: 0}

steps:
  Fcr:
    title: Critical stress
    symbol: F_{cr}
    unit: ksi
    cases:
      - when: slenderness <= 4.71 * sqrt(E / (Q * Fy))
        expr: Q * 0.658^(Q * Fy / Fe) * Fy
        clause: E7-2
      - when: slenderness > 4.71 * sqrt(E / (Q * Fy))
        expr: 0.877 * Fe
        clause: E7-3
