format: 1
title: Flexural strengths of an angle about its principal axes
source:
  document: ANSI/AISC 360-10, Specification for Structural Steel Buildings
  short: AISC 360-10
  year: 2010
  status: historic
  evidence: secondary
note: >-
  A positive moment about w compresses the long leg's toe C, and a negative one the short leg's toe A. A
  positive moment about z compresses both toes, and a negative one the heel B.
abstract: yes
basis: none

inputs:
  Lb: {title: Unbraced length, symbol: L_b, unit: in, min: 0}
  Cb: {title: Moment gradient factor, symbol: C_b, above: 0}
  b: {title: Long leg, unit: in, above: 0}
  d: {title: Short leg, unit: in, above: 0}
  t: {title: Thickness of the legs, unit: in, above: 0}
  A: {title: Gross area, unit: in^2, above: 0}
  Iw: {title: Moment of inertia about w, symbol: I_w, unit: in^4, above: 0}
  Iz: {title: Moment of inertia about z, symbol: I_z, unit: in^4, above: 0}
  rz: {title: Radius of gyration about z, symbol: r_z, unit: in, above: 0}
  beta_w: {title: Size of the monosymmetry constant, symbol: \beta_w, unit: in, min: 0}
  wA: {title: Short leg's toe from the z axis, symbol: w_A, unit: in}
  wC: {title: Long leg's toe from the z axis, symbol: w_C, unit: in}
  w_max: {title: Farthest point from the z axis, symbol: "w_{\\mathrm{max}}", unit: in}
  zA: {title: Short leg's toe from the w axis, symbol: z_A, unit: in}
  zC: {title: Long leg's toe from the w axis, symbol: z_C, unit: in}
  z_max: {title: Farthest point from the w axis, symbol: "z_{\\mathrm{max}}", unit: in}
  E: {title: Modulus of elasticity, unit: ksi, above: 0}
  Fy: {title: Yield stress, symbol: F_y, unit: ksi, above: 0}

steps:
  # About w
  M_yield: {title: Yield moment about w, symbol: "M_{yw}", unit: kip*ft, clause: F10.1, expr: Fy * Iw / z_max}
  long_toe:
    title: Bending about w with the long leg in compression
    clause: F10
    use: ./f10-major-axis
    pass: [Lb, Cb, b, d, t, A, Iz, rz, M_yield, E, Fy]
    with: {beta: -beta_w, ratio: b / t, Sc: Iw / zC}
  short_toe:
    title: Bending about w with the short leg in compression
    clause: F10
    use: ./f10-major-axis
    pass: [Lb, Cb, b, d, t, A, Iz, rz, M_yield, E, Fy]
    with: {beta: beta_w, ratio: d / t, Sc: Iw / zA}
  Mw_positive: {title: Strength for a positive moment about w, symbol: "M_{nw,\\mathrm{pos}}", unit: kip*ft, clause: F10, expr: long_toe.local.Mn}
  Mw_negative: {title: Strength for a negative moment about w, symbol: "M_{nw,\\mathrm{neg}}", unit: kip*ft, clause: F10, expr: short_toe.local.Mn}

  # About z
  Mz_negative:
    title: Strength for a negative moment about z, by yielding
    symbol: M_{nz,\mathrm{neg}}
    unit: kip*ft
    clause: F10-1
    expr: 1.5 * Fy * Iz / w_max
  long_leg:
    title: Local buckling of the long leg in bending about z
    clause: F10.3
    use: ./f10-leg-buckling
    pass: [E, Fy]
    with: {ratio: b / t, Sc: Iz / wC, M_most: Mz_negative}
  short_leg:
    title: Local buckling of the short leg in bending about z
    clause: F10.3
    use: ./f10-leg-buckling
    pass: [E, Fy]
    with: {ratio: d / t, Sc: Iz / wA, M_most: Mz_negative}
  Mz_positive:
    title: Strength for a positive moment about z
    symbol: M_{nz,\mathrm{pos}}
    unit: kip*ft
    clause: F10
    expr: min(long_leg.Mn, short_leg.Mn)
