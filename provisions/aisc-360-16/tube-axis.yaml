format: 1
title: Flexural and shear strength of a rectangular tube, for one axis
source:
  document: ANSI/AISC 360-16, Specification for Structural Steel Buildings
  short: AISC 360-16
  year: 2016
  status: historic
  evidence: secondary
abstract: yes
retired: Use aisc-360-16/f7-tube-flexure and aisc-360-10/g5-tube-shear.
extends: aisc-360-10/tube-axis

inputs:
  L: {title: Unbraced length, unit: in, above: 0}
  r: {title: Radius of gyration about the other axis, unit: in, above: 0}
  J: {title: Torsional constant, unit: in^4, above: 0}

steps:
  major: {title: Bending is about the major axis, clause: F7.4, expr: H > B}
  k:
    title: Stiffness against lateral-torsional buckling
    unit: kip*in^2
    clause: F7.4
    when: major
    expr: E * r * sqrt(J * A)
  Lp:
    title: Longest unbraced length for the plastic moment
    symbol: L_p
    unit: in
    clause: F7-12
    when: major
    expr: 0.13 * k / Mp
  Lr:
    title: Longest unbraced length for inelastic buckling
    symbol: L_r
    unit: in
    clause: F7-13
    when: major
    expr: 2 * k / (0.7 * Fy * S)
  M_lateral:
    title: Strength for lateral-torsional buckling
    symbol: M_{nb}
    unit: kip*ft
    note: Cb is taken as 1, which is on the safe side.
    jump:
      at: major
      reason: >-
        F7.4 does not apply to a square tube or about the minor axis, but applies in full to a tube
        that is deeper than it is wide, by however little.
    cases:
      - when: not major or L <= Lp
        expr: Mp
        clause: F7.4
      - when: major and Lp < L <= Lr
        expr: Mp - (Mp - 0.7 * Fy * S) * (L - Lp) / (Lr - Lp)
        clause: F7-10
      - when: major and L > Lr
        expr: 2 * k / L
        clause: F7-11

replace:
  Mn:
    title: Nominal flexural strength
    symbol: M_n
    unit: kip*ft
    clause: F7
    expr: min(Mp, M_flange, M_web, M_lateral)

renumber: {M_web: [F7.3, F7-6], u: G4, Cv: G4, Vn: G4}
