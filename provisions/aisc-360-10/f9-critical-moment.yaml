format: 1
title: Elastic lateral-torsional buckling moment of a tee or a double angle
source:
  document: ANSI/AISC 360-10, Specification for Structural Steel Buildings
  short: AISC 360-10
  year: 2010
  status: historic
  evidence: secondary
abstract: yes
basis: none

inputs:
  sign: {title: "1 with the stem in tension, -1 with it in compression", symbol: "\\mathrm{sign}"}
  Lb: {title: Unbraced length, symbol: L_b, unit: in, above: 0}
  d: {title: Depth, unit: in, above: 0}
  Iy: {title: Moment of inertia about y, symbol: I_y, unit: in^4, above: 0}
  J: {title: Torsional constant, unit: in^4, above: 0}
  E: {title: Modulus of elasticity, unit: ksi, above: 0}
  G: {title: Shear modulus, unit: ksi, above: 0}

steps:
  B: {title: Effect of the section's asymmetry, symbol: B, clause: F9-5, expr: sign * 2.3 * (d / Lb) * sqrt(Iy / J)}
  Mcr:
    title: Elastic lateral-torsional buckling moment
    symbol: M_{cr}
    unit: kip*ft
    clause: F9-4
    expr: pi * sqrt(E * Iy * G * J) / Lb * (B + sqrt(1 + B^2))
