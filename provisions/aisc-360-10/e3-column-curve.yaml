format: 1
title: Buckling stress of a column
source:
  document: ANSI/AISC 360-10, Specification for Structural Steel Buildings
  short: AISC 360-10
  year: 2010
  status: historic
  evidence: secondary
note: The editions before 2022 write Fcr for Fn.
abstract: yes
basis: none

inputs:
  Fe: {title: Elastic buckling stress, symbol: F_e, unit: ksi, above: 0}
  slenderness:
    title: Slenderness, KL/r
    symbol: \lambda
    above: 0
    default: pi * sqrt(E / Fe)  # where twist governs, the slenderness that has the same Fe
  E: {title: Modulus of elasticity, unit: ksi, above: 0}
  Fy: {title: Yield stress, symbol: F_y, unit: ksi, above: 0}

steps:
  Fn:
    title: Nominal stress
    symbol: F_n
    unit: ksi
    cases:
      - {when: slenderness <= 4.71 * sqrt(E / Fy), expr: 0.658^(Fy / Fe) * Fy, clause: E3-2}
      - {when: slenderness > 4.71 * sqrt(E / Fy), expr: 0.877 * Fe, clause: E3-3}
