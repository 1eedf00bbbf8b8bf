format: 1
title: What the 1989 tube worksheet and the Specification share
source:
  document: AISC Specification for Structural Steel Buildings, Allowable Stress Design
  short: AISC 1989
  year: 1989
  status: historic
  evidence: secondary
abstract: yes
required: [Q, moment_capacity_x, moment_capacity_y]
extends: common/rect-tube-section
basis: service

steps:
  t_design:
    title: Design wall thickness
    symbol: t_d
    unit: in
    clause: Geometry
    note: The 1989 rules use the full wall, whether nominal or measured.
    expr: t
  E: {title: Modulus of elasticity, unit: ksi, clause: E2, expr: "29000[ksi]"}
  weight:
    title: Weight per length
    symbol: W
    unit: lbf/ft
    clause: Geometry
    empirical: {A: in^2}
    expr: 3.4 * A
  compact_limit:
    title: Largest ratio of a compact wall
    symbol: \lambda_p
    clause: Table B5.1
    empirical: {Fy: ksi}
    expr: 190 / sqrt(Fy)
  slender_limit:
    title: Largest ratio of a wall that is not slender
    symbol: \lambda_r
    clause: Table B5.1
    empirical: {Fy: ksi}
    expr: 238 / sqrt(Fy)

  fa: {title: Axial stress, symbol: f_a, unit: ksi, clause: Statics, expr: P / A}
  Cc:
    title: Slenderness at which buckling turns elastic
    symbol: C_c
    clause: E2
    expr: sqrt(2 * pi^2 * E / (Q * Fy))
  z: {title: Relative slenderness, clause: E2, expr: slenderness / Cc}
  Fa:
    title: Allowable axial stress
    symbol: F_a
    unit: ksi
    cases:
      - when: z < 1
        expr: Q * Fy * (1 - z^2 / 2) / (5 / 3 + 3 * z / 8 - z^3 / 8)
        clause: E2-1
      - when: z >= 1
        expr: 12 * pi^2 * E / (23 * slenderness^2)
        clause: E2-2
  axial_capacity: {title: Allowable compression, symbol: P_a, unit: kip, clause: E2, expr: Fa * A}

  Fex:
    title: Euler stress about x, over its safety factor
    symbol: F'_{ex}
    unit: ksi
    clause: H1
    expr: 12 * pi^2 * E / (23 * slenderness_x^2)
  Fey:
    title: Euler stress about y, over its safety factor
    symbol: F'_{ey}
    unit: ksi
    clause: H1
    expr: 12 * pi^2 * E / (23 * slenderness_y^2)
  Cmx:
    title: Equivalent moment factor about x
    symbol: C_{mx}
    clause: H1
    note: Sources differ on a floor of 0.4, and none is applied.
    cases:
      - {when: not sway_x, expr: 0.6 + 0.4 * qx}
      - {when: sway_x, expr: 0.85}
  Cmy:
    title: Equivalent moment factor about y
    symbol: C_{my}
    clause: H1
    cases:
      - {when: not sway_y, expr: 0.6 + 0.4 * qy}
      - {when: sway_y, expr: 0.85}
  amplifier_x:
    title: Factor on the bending stress about x in H1-1
    symbol: k_x
    clause: H1-1
    when: 0 <= fa < Fex
    expr: Cmx / (1 - fa / Fex)
  amplifier_y:
    title: Factor on the bending stress about y in H1-1
    symbol: k_y
    clause: H1-1
    when: 0 <= fa < Fey
    expr: Cmy / (1 - fa / Fey)

  axial_ratio:
    title: Axial stress over allowable, fa/Fa
    symbol: p
    clause: H1
    when: P >= 0
    expr: P / axial_capacity
  mx1:
    title: Bending stress over allowable, about x at end 1
    symbol: m_{x1}
    clause: H1
    expr: abs(Mx) / moment_capacity_x
  my1:
    title: Bending stress over allowable, about y at end 1
    symbol: m_{y1}
    clause: H1
    expr: abs(My) / moment_capacity_y
  mx2:
    title: Bending stress over allowable, about x at end 2
    symbol: m_{x2}
    clause: H1
    expr: abs(Mx2) / moment_capacity_x
  my2:
    title: Bending stress over allowable, about y at end 2
    symbol: m_{y2}
    clause: H1
    expr: abs(My2) / moment_capacity_y
  H1_2:
    title: Interaction for yielding, at the worse end
    symbol: U_2
    clause: H1-2
    when: P >= 0
    expr: fa / (0.60 * Fy) + max(mx1 + my1, mx2 + my2)

limits:
  sway_length_x:
    title: Kx is above 1 with sway
    when: sway_x and P >= 0
    require: Kx > 1
    otherwise: out-of-scope
    clause: C2.2
    message: A column that sways about x has Kx above 1. Give the Kx of its frame.
  sway_length_y:
    title: Ky is above 1 with sway
    when: sway_y and P >= 0
    require: Ky > 1
    otherwise: out-of-scope
    clause: C2.2
    message: A column that sways about y has Ky above 1. Give the Ky of its frame.
  euler_x:
    title: The load is below the Euler limit about x
    require: fa < Fex
    otherwise: fail
    clause: H1
    message: The axial stress reaches the allowable Euler stress about x. Use a stiffer tube or brace it.
  euler_y:
    title: The load is below the Euler limit about y
    require: fa < Fey
    otherwise: fail
    clause: H1
    message: The axial stress reaches the allowable Euler stress about y. Use a stiffer tube or brace it.
