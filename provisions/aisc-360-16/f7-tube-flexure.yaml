format: 1
title: Flexural strength of a rectangular tube about one axis
source:
  document: ANSI/AISC 360-16, Specification for Structural Steel Buildings
  short: AISC 360-16
  year: 2016
  status: historic
  evidence: secondary
abstract: yes
extends: aisc-360-10/f7-tube-flexure
edition: ./edition

inputs:
  Lb: {title: Unbraced length, symbol: L_b, unit: in, min: 0}
  Cb: {title: Moment gradient factor, symbol: C_b, above: 0, default: 1}
  r: {title: Radius of gyration about the other axis, unit: in, above: 0}
  J: {title: Torsional constant, unit: in^4, above: 0}

steps:
  # F7.4, lateral-torsional buckling
  major: {title: Bending is about the major axis, symbol: "\\mathrm{major}", clause: F7.4, expr: H > B}
  Lp:
    title: Longest unbraced length for the plastic moment
    symbol: L_p
    unit: in
    clause: F7-12
    when: major
    expr: 0.13 * E * r * sqrt(J * A) / Mp
  Lr:
    title: Longest unbraced length for inelastic buckling
    symbol: L_r
    unit: in
    clause: F7-13
    when: major
    expr: 2 * E * r * sqrt(J * A) / (0.7 * Fy * S)
  M_lateral:
    title: Strength for lateral-torsional buckling
    symbol: M_{nb}
    unit: kip*ft
    jump:
      at: major
      reason: >-
        F7.4 does not apply to a square tube or about the minor axis, but applies in full to a tube
        that is deeper than it is wide, by however little.
    cases:
      - when: not major or Lb <= Lp
        expr: Mp
        clause: F7.4
      - when: major and Lp < Lb <= Lr
        expr: min(Cb * (Mp - (Mp - 0.7 * Fy * S) * (Lb - Lp) / (Lr - Lp)), Mp)
        clause: F7-10
      - when: major and Lb > Lr
        expr: min(2 * E * Cb * sqrt(J * A) / (Lb / r), Mp)
        clause: F7-11

replace:
  Mn:
    unit: kip*ft
    clause: F7
    expr: min(Mp, M_flange, M_web, M_lateral)
