format: 1
title: What the rules for pole sections have in common
abstract: yes
required: [Fa, Fb]
source: {document: Statics, short: Statics, status: theory, evidence: derived}
extends: ./pole-flat
basis: factored

steps:
  D_t:
    title: Diameter over thickness
    symbol: (D/t)
    when: sides == 0
    clause: Geometry
    expr: D / t
  w:
    title: Flat width of a side
    when: sides > 0
    unit: in
    clause: Geometry
    expr: tube.k * (D - 2 * t - 2 * min(bend_radius, 4 * t))
    note: A bend radius counts up to 4t.
  w_t:
    title: Flat width over thickness
    symbol: (w/t)
    when: sides > 0
    clause: Geometry
    expr: w / t
  sigma_t:
    title: Peak tensile stress
    symbol: \sigma_t
    unit: ksi
    clause: Statics
    cases:
      - when: not given(flat)
        expr: max(fb - fa, 0)
      - when: given(flat)
        expr: max(-fb_corner_1 - fa_true, -fb_corner_2 - fa_true, 0)
  axial_capacity:
    title: Axial strength of the section
    symbol: P_c
    unit: kip
    clause: Statics
    expr: Fa * tube.A
  moment_capacity:
    title: Bending strength of the section
    symbol: M_c
    unit: kip*in
    clause: Statics
    expr: Fb * S

checks:
  round_interaction:
    title: Local buckling of a round tube in compression and bending
    when: sides == 0
    ratio: max(P, 0) / axial_capacity + M / moment_capacity
    clause: Statics
    note: Axial tension is given no credit.
