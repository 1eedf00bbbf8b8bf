format: 1
title: Weight, stiffness and peak stress of a pole section
source: {document: Statics, short: Statics, status: theory, evidence: derived}
extends: common/pole-flat
basis: none
note: What the analysis of a whole pole needs at each station, whichever provisions then check it.

steps:
  E:
    title: Modulus of elasticity
    unit: ksi
    clause: Steel
    expr: 29000[ksi]
  weight:
    title: Weight for each unit of length
    symbol: w
    unit: kip/in
    clause: Steel
    expr: 490[lbf/ft^3] * tube.A
  stiffness:
    title: Bending stiffness
    symbol: EI
    unit: kip*in^2
    clause: Statics
    expr: E * tube.I
  stress:
    title: Peak normal stress
    symbol: f
    unit: ksi
    clause: Statics
    cases:
      - when: not given(flat)
        expr: abs(fa) + fb
      - when: given(flat)
        expr: max(abs(fa_true + fb_corner_1), abs(fa_true + fb_corner_2))
