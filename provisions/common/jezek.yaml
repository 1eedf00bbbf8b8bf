format: 1
title: Ježek's strength of an eccentrically loaded column
source:
  document: >-
    Wakabayashi and Nonaka, "On the Buckling Strength of Angles in Transmission Towers", Bulletin of
    the Disaster Prevention Research Institute 15(2), No. 91
  short: Wakabayashi 1965
  year: 1965
  status: theory
  evidence: primary
abstract: yes
basis: none
note: >-
  The greatest mean stress of a pin-ended column of elastic, perfectly plastic steel that bends in
  one plane. p is that stress over the yield stress.

inputs:
  slenderness: {title: Slenderness ratio, symbol: \lambda, above: 0}
  m: {title: Eccentricity over the core radius, min: 0}
  E: {title: Modulus of elasticity, unit: kgf/cm^2, above: 0}
  Fy: {title: Yield stress, symbol: F_y, unit: kgf/cm^2, above: 0}

steps:
  slenderness_switch:
    title: Slenderness below which both faces yield
    symbol: \lambda_s
    when: 0 < m < 3
    clause: Eqs. 11, 12
    expr: sqrt(pi^2 * E * m^3 / (9 * Fy * (3 - m)))
    note: From m = 3 up, both faces yield at any slenderness.
  p_one:
    title: Stress ratio, yielding on the compressed face
    symbol: p_1
    when: 0 < m < 3 and slenderness >= slenderness_switch
    clause: Eq. 11
    solve: slenderness^2 == pi^2 * E / (p_one * Fy) * (1 - m * p_one / (3 * (1 - p_one)))^3
    between: [0, 3 / (3 + m)]
  p_both:
    title: Stress ratio, yielding on both faces
    symbol: p_2
    when: m >= 3 or (m > 0 and slenderness < slenderness_switch)
    clause: Eq. 12
    solve: slenderness^2 == pi^2 * E / Fy * sqrt(p_both * (1 / p_both - p_both - 2 * m / 3)^3)
    between: [0, sqrt(1 + m^2 / 9) - m / 3]
  sigma:
    title: Ježek's stress
    symbol: \sigma_J
    unit: kgf/cm^2
    cases:
      - when: m == 0
        expr: min(Fy, pi^2 * E / slenderness^2)
        clause: Eq. 11
        note: The limit of Eq. 11 as the eccentricity vanishes.
      - when: 0 < m < 3 and slenderness >= slenderness_switch
        expr: p_one * Fy
        clause: Eq. 11
      - when: m >= 3 or (m > 0 and slenderness < slenderness_switch)
        expr: p_both * Fy
        clause: Eq. 12

errata:
  - clause: Eqs. 11, 12
    printed: Eq. 11 wherever λ² ≥ π²E·m³/(9σy(3 − m))
    read: That test only for m < 3; Eq. 12 from m = 3 up
    why: >-
      The printed test divides by zero at m = 3. Above 3 its right side is negative, so it always
      picks Eq. 11, which at m = 4 and λ = 20 is 14% on the unsafe side.
