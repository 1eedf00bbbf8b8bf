format: 1
title: Elastic flexural-torsional buckling stress of a single angle
source:
  document: ANSI/AISC 360-10, Specification for Structural Steel Buildings
  short: AISC 360-10
  year: 2010
  status: historic
  evidence: secondary
note: >-
  w and z are the principal axes, and o is the shear centre. With equal legs w is an axis of symmetry,
  and the cubic falls apart into buckling about z and the formula for one axis of symmetry.
abstract: yes
basis: none

inputs:
  Lc: {title: Effective length, symbol: L_c, unit: in, above: 0}
  Lz: {title: Effective length for twist, symbol: L_z, unit: in, above: 0}
  A: {title: Gross area, unit: in^2, above: 0}
  rw: {title: Radius of gyration about w, symbol: r_w, unit: in, above: 0}
  rz: {title: Radius of gyration about z, symbol: r_z, unit: in, above: 0}
  wo: {title: Shear centre from the z axis, symbol: w_o, unit: in}
  zo: {title: Shear centre from the w axis, symbol: z_o, unit: in}
  J: {title: Torsional constant, unit: in^4, above: 0}
  Cw: {title: Warping constant, symbol: C_w, unit: in^6, min: 0}
  E: {title: Modulus of elasticity, unit: ksi, above: 0}
  G: {title: Shear modulus, unit: ksi, above: 0}

steps:
  ro:
    title: Polar radius about the shear centre
    symbol: \bar{r}_o
    unit: in
    clause: E4-11
    expr: sqrt(wo^2 + zo^2 + rw^2 + rz^2)
  Few: {title: Elastic buckling stress about w, symbol: "F_{ew}", unit: ksi, clause: E4, expr: pi^2 * E / (Lc / rw)^2}
  Fez: {title: Elastic buckling stress about z, symbol: "F_{ez}", unit: ksi, clause: E4, expr: pi^2 * E / (Lc / rz)^2}
  Feo:
    title: Elastic torsional buckling stress
    symbol: F_{eo}
    unit: ksi
    clause: E4-9
    expr: (pi^2 * E * Cw / Lz^2 + G * J) / (A * ro^2)
  H: {title: Flexural constant, symbol: H, clause: E4, when: zo == 0, expr: 1 - wo^2 / ro^2}
  Fe_symmetric:
    title: Elastic stress for twist with buckling about w
    symbol: F_{eft}
    unit: ksi
    clause: E4-5
    when: zo == 0
    expr: (Few + Feo) / (2 * H) * (1 - sqrt(1 - 4 * Few * Feo * H / (Few + Feo)^2))
  root:
    title: Lowest root of the cubic
    symbol: F_{e1}
    unit: ksi
    clause: E4-6
    when: zo != 0
    solve: >-
      (root - Few) * (root - Fez) * (root - Feo)
      == root^2 * (root - Fez) * (wo / ro)^2 + root^2 * (root - Few) * (zo / ro)^2
    between: [0, "min(Fez, Feo)"]
  Fe:
    title: Elastic flexural-torsional buckling stress
    symbol: F_e
    unit: ksi
    clause: E4
    expr: if(zo == 0, min(Fez, Fe_symmetric), root)
