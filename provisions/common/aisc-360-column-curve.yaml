format: 1
title: Flexural buckling stress of a column
source:
  document: ANSI/AISC 360, Specification for Structural Steel Buildings
  short: AISC 360
  status: current
  evidence: primary
note: The same in the 2016 and 2022 editions. 2016 calls the stress Fcr.
abstract: yes
retired: Use aisc-360-10/e3-column-curve.
basis: none

inputs:
  slenderness: {title: "Slenderness, KL/r", symbol: \lambda, above: 0}
  Fe: {title: Elastic buckling stress, symbol: F_e, unit: ksi, above: 0}
  Fy: {title: Yield stress, symbol: F_y, unit: ksi, above: 0}
  s: {title: Square root of E/Fy, above: 0}

steps:
  Fn:
    title: Nominal stress
    symbol: F_n
    unit: ksi
    cases:
      - {when: slenderness <= 4.71 * s, expr: 0.658^(Fy / Fe) * Fy, clause: E3-2}
      - {when: slenderness > 4.71 * s, expr: 0.877 * Fe, clause: E3-3}
