format: 1
title: Ideal and actual strength of a tower angle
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
  The two strengths on which section 3 of the paper bases its safety factors: under central thrust,
  and with the eccentricity and crookedness found in towers. Neither counts end restraint.

inputs:
  slenderness: {title: Slenderness ratio, symbol: \lambda, above: 0}
  role: {title: Role in the tower, choices: [post, web, redundant]}
  E: {title: Modulus of elasticity, unit: kgf/cm^2, above: 0}
  Fy: {title: Yield stress, symbol: F_y, unit: kgf/cm^2, above: 0}

steps:
  sigma_e:
    title: Euler stress
    symbol: \sigma_e
    unit: kgf/cm^2
    clause: Eq. 1
    expr: pi^2 * E / slenderness^2
  ideal:
    title: Strength under central thrust
    clause: Eq. 2
    use: common/tangent-modulus
    pass: [sigma_e, Fy]
  n:
    title: Eccentricity constant
    clause: Table 5
    note: The paper knows posts and web members. A redundant is taken as a web member.
    cases:
      - {when: role == 'post', expr: 20}
      - otherwise: 5
  m:
    title: Eccentricity over the core radius
    clause: Eqs. 13, 14
    expr: 2 * (1 / n + slenderness / 1000)
    note: Table 5 gives r/c = 2, and a crookedness of the length over 1000.
  eccentric:
    title: Strength with that eccentricity
    clause: Section 3(1)
    use: common/jezek
    pass: [slenderness, m, E, Fy]
  actual:
    title: Strength in a tower
    symbol: \sigma_u
    unit: kgf/cm^2
    clause: Section 3(1)
    cases:
      - when: role == 'post'
        expr: eccentric.sigma
      - otherwise: min(eccentric.sigma, 0.6 * Fy)
        note: A short web member twists, being loaded off its axis of symmetry.
