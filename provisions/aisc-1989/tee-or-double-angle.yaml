format: 1
title: What tees and double angles share
source:
  document: AISC Specification for Structural Steel Buildings, Allowable Stress Design
  short: AISC 1989
  year: 1989
  status: historic
  evidence: secondary
note: >-
  y is the axis of symmetry, and a positive Mx compresses the flange. This edition has no formula for
  their lateral buckling, so it gives a moment only where they are closely braced.
abstract: yes
required: [flange_width, flange, stem]
extends: ./symmetric-shape

steps:
  # Chapter E, compression
  G: {title: Shear modulus, symbol: G, unit: ksi, clause: E3, expr: "11200[ksi]"}
  twist:
    title: Flexural-torsional buckling
    clause: E3
    use: ./e3-no-warping
    pass: [A, J, ro, H, G]
    with: {Fe_flexural: Fey}
  Fe: {title: Least elastic buckling stress, symbol: F_e, unit: ksi, clause: E3, expr: "min(Fex, twist.Fe)"}
  Q: {title: Reduction for slender elements, symbol: Q, clause: Appendix B5.2, expr: "min(flange.Qs, stem.Qs)"}

  # Chapter F, bending
  Lcx:
    title: Longest unbraced length for bending about x
    symbol: L_{cx}
    unit: in
    clause: F1.2
    empirical: {flange_width: in, Fy: ksi}
    expr: 76 * flange_width / sqrt(Fy)
  M_positive:
    title: Allowable moment with the flange in compression
    symbol: M_{a,\mathrm{pos}}
    unit: kip*ft
    clause: F1-5
    when: Lb <= Lcx
    expr: 0.60 * Fy * min(Sx, flange.Qs * Sxc)
  M_negative:
    title: Allowable moment with the stem in compression
    symbol: M_{a,\mathrm{neg}}
    unit: kip*ft
    clause: F1-5
    when: Lb <= Lcx
    expr: 0.60 * Fy * stem.Qs * Sx
  sense_x:
    title: Side in compression
    follows_from: statics
    when: Lb <= Lcx
    use: common/by-sense
    labels: {axis: x}
    with: {M1: Mx, M2: Mx2, positive: M_positive, negative: M_negative}
  moment_capacity_x: {title: Allowable moment about x, symbol: "M_{ax}", unit: kip*ft, clause: F1-5, when: Lb <= Lcx, expr: sense_x.M}
  Lcy:
    title: Longest unbraced length for bending about y
    symbol: L_{cy}
    unit: in
    clause: F1.2
    note: Where y is the strong axis, it can buckle sideways, so F1's length is taken with the depth for the width.
    when: Iy > Ix
    empirical: {d: in, Fy: ksi}
    expr: 76 * d / sqrt(Fy)
  moment_capacity_y:
    title: Allowable moment about y
    symbol: M_{ay}
    unit: kip*ft
    clause: F2-2
    when: Iy <= Ix or Lb <= Lcy
    expr: 0.60 * Fy * flange.Qs * Sy

limits:
  braced_x:
    title: It is braced closely enough for a moment about x
    when: Mx_max > 0
    require: Lb <= Lcx
    otherwise: out-of-scope
    clause: F1.2
    message: This edition gives no bending stress for this shape at such an unbraced length. Brace it, or use a later edition.
  braced_y:
    title: It is braced closely enough for a moment about y
    when: My_max > 0 and Iy > Ix
    require: Lb <= Lcy
    otherwise: out-of-scope
    clause: F1.2
    message: >-
      y is the strong axis, and this edition gives no bending stress for this shape at such an unbraced
      length. Brace it, or use a later edition.
