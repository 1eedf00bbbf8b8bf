format: 1
title: Flexural strength of an angle about its major principal axis, in one sense
source:
  document: ANSI/AISC 360-10, Specification for Structural Steel Buildings
  short: AISC 360-10
  year: 2010
  status: historic
  evidence: secondary
abstract: yes
basis: none

inputs:
  Lb: {title: Unbraced length, symbol: L_b, unit: in, min: 0}
  Cb: {title: Moment gradient factor, symbol: C_b, above: 0}
  b: {title: Long leg, unit: in, above: 0}
  d: {title: Short leg, unit: in, above: 0}
  t: {title: Thickness of the legs, unit: in, above: 0}
  A: {title: Gross area, unit: in^2, above: 0}
  Iz: {title: Moment of inertia about z, symbol: I_z, unit: in^4, above: 0}
  rz: {title: Radius of gyration about z, symbol: r_z, unit: in, above: 0}
  beta: {title: "Monosymmetry constant, negative with the long leg in compression", symbol: \beta, unit: in}
  M_yield: {title: Yield moment, symbol: "M_{y0}", unit: kip*ft, above: 0}
  ratio: {title: Compressed leg over thickness, symbol: \lambda, above: 0}
  Sc: {title: Elastic modulus to the toe in compression, symbol: S_c, unit: in^3, above: 0}
  E: {title: Modulus of elasticity, unit: ksi, above: 0}
  Fy: {title: Yield stress, symbol: F_y, unit: ksi, above: 0}

steps:
  Mcr:
    title: Elastic lateral-torsional buckling moment
    symbol: M_{cr}
    unit: kip*ft
    evidence: unconfirmed
    when: Lb > 0
    jump: Equal legs have a formula of their own.
    cases:
      - {when: b == d, expr: 0.46 * E * b^2 * t^2 * Cb / Lb, clause: F10-4}
      - when: b != d
        expr: 4.9 * E * Iz * Cb / Lb^2 * (sqrt(beta^2 + 0.052 * (Lb * t / rz)^2) + beta)
        clause: F10-5
  lateral: {title: Lateral-torsional buckling, clause: F10.2, when: Lb > 0, use: ./f10-lateral-buckling, pass: [M_yield, Mcr]}
  M_lateral:
    title: Strength for yielding and lateral-torsional buckling
    symbol: M_{n0}
    unit: kip*ft
    note: As the length tends to zero, Mcr stays finite with the long leg in compression.
    cases:
      - {when: Lb == 0, expr: 1.5 * M_yield, clause: F10-1}
      - {when: Lb > 0, expr: lateral.Mn, clause: F10.2}
  local: {title: Local buckling, clause: F10.3, use: ./f10-leg-buckling, pass: [ratio, Sc, E, Fy], with: {M_most: M_lateral}}
