format: 1
title: Flexural strength of a tee or a double angle about its axis of symmetry
source:
  document: ANSI/AISC 360-10, Specification for Structural Steel Buildings
  short: AISC 360-10
  year: 2010
  status: historic
  evidence: secondary
note: >-
  The Specification has no rule. The Commentary of 2022 takes yielding and the flange from F6, and
  lateral-torsional buckling from F10.
abstract: yes
basis: none

inputs:
  Lb: {title: Unbraced length, symbol: L_b, unit: in, min: 0}
  Ix: {title: Moment of inertia about x, symbol: I_x, unit: in^4, above: 0}
  Sy: {title: Elastic modulus about y, symbol: S_y, unit: in^3, above: 0}
  Zy: {title: Plastic modulus about y, symbol: Z_y, unit: in^3, above: 0}
  J: {title: Torsional constant, unit: in^4, above: 0}
  flange_ratio: {title: Width of the flange over thickness, symbol: \lambda_f, above: 0}
  lambda_pf: {title: Largest ratio of a compact flange, symbol: "\\lambda_{pf}", above: 0}
  lambda_rf: {title: Largest ratio of a noncompact flange, symbol: "\\lambda_{rf}", above: 0}
  E: {title: Modulus of elasticity, unit: ksi, above: 0}
  G: {title: Shear modulus, unit: ksi, above: 0}
  Fy: {title: Yield stress, symbol: F_y, unit: ksi, above: 0}

steps:
  flange:
    title: Yielding and local buckling of the flange
    clause: F6
    use: ./f6-minor-axis
    pass: [Sy, Zy, flange_ratio, lambda_pf, lambda_rf, E, Fy]
  Mcr:
    title: Elastic lateral-torsional buckling moment
    symbol: M_{cr}
    unit: kip*ft
    clause: Commentary F9
    when: Lb > 0
    expr: pi / Lb * sqrt(E * Ix * G * J)
  lateral:
    title: Lateral-torsional buckling
    clause: F10.2
    when: Lb > 0
    use: ./f10-lateral-buckling
    pass: [Mcr]
    with: {M_yield: Fy * Sy}
  Mn:
    title: Least of the limit states
    symbol: M_n
    unit: kip*ft
    clause: Commentary F9
    note: F10 holds any unbraced length to 1.5 times the yield moment, and F6 allows 1.6.
    expr: if(Lb > 0, min(flange.Mn, lateral.Mn), flange.Mn)
