format: 1
title: Elastic torsional buckling stress of a doubly symmetric section
source:
  document: ANSI/AISC 360-10, Specification for Structural Steel Buildings
  short: AISC 360-10
  year: 2010
  status: historic
  evidence: secondary
note: Braces are taken to be at the shear centre.
abstract: yes
basis: none

inputs:
  Lz: {title: Effective length for twist, symbol: L_z, unit: in, above: 0}
  Ix: {title: Moment of inertia about x, symbol: I_x, unit: in^4, above: 0}
  Iy: {title: Moment of inertia about y, symbol: I_y, unit: in^4, above: 0}
  J: {title: Torsional constant, unit: in^4, above: 0}
  Cw: {title: Warping constant, symbol: C_w, unit: in^6, min: 0}
  E: {title: Modulus of elasticity, unit: ksi, above: 0}
  G: {title: Shear modulus, unit: ksi, above: 0}

steps:
  Fe:
    title: Elastic torsional buckling stress
    symbol: F_{ez}
    unit: ksi
    clause: E4-4
    expr: (pi^2 * E * Cw / Lz^2 + G * J) / (Ix + Iy)
