format: 1
title: Allowable bending stress of a channel about its major axis
source:
  document: AISC Specification for Structural Steel Buildings, Allowable Stress Design
  short: AISC 1989
  year: 1989
  status: historic
  evidence: secondary
abstract: yes
basis: none

inputs:
  Lb: {title: Unbraced length, symbol: L_b, unit: in, min: 0}
  Cb: {title: Moment gradient factor, symbol: C_b, above: 0}
  d: {title: Depth, unit: in, above: 0}
  bf: {title: Flange width, symbol: b_f, unit: in, above: 0}
  tf: {title: Flange thickness, symbol: t_f, unit: in, above: 0}
  Qs: {title: Reduction for slender flanges, symbol: Q_s, above: 0}
  Fy: {title: Yield stress, symbol: F_y, unit: ksi, above: 0}

steps:
  Af: {title: Area of a flange, symbol: A_f, unit: in^2, follows_from: geometry, expr: bf * tf}
  Lc:
    title: Longest unbraced length with no lateral buckling
    symbol: L_c
    unit: in
    clause: F1-2
    empirical: {bf: in, d: in, Af: in^2, Fy: ksi}
    expr: min(76 * bf / sqrt(Fy), 20000 / (d / Af * Fy))
  Fb_noncompact: {title: Allowable stress of a section that is not compact, symbol: "F_{bn}", unit: ksi, clause: F1-5, expr: 0.60 * Fy * Qs}
  Fb_torsion:
    title: Allowable stress for lateral buckling, by torsional stiffness
    symbol: F_{bt}
    unit: ksi
    clause: F1-8
    when: Lb > Lc
    empirical: {Lb: in, Lc: in, d: in, Af: in^2}
    expr: 12000 * Cb / (Lb * d / Af)
  Fb:
    title: Allowable bending stress
    symbol: F_b
    unit: ksi
    jump: With Cb below 1, F1-8 starts under F1-5.
    cases:
      - {when: Lb <= Lc, expr: Fb_noncompact, clause: F1-5}
      - {when: Lb > Lc, expr: "min(Fb_torsion, Fb_noncompact)", clause: F1.3}
