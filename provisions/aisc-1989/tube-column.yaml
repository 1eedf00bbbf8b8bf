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
    follows_from: geometry
    note: The 1989 rules use the full wall, whether nominal or measured.
    expr: t
  E: {title: Modulus of elasticity, symbol: E, unit: ksi, clause: E2, expr: "29000[ksi]"}
  weight:
    title: Weight per length
    symbol: W
    unit: lbf/ft
    follows_from: geometry
    empirical: {A: in^2}
    expr: 3.4 * A
  compact_limit:
    title: Largest ratio of a compact wall
    symbol: \lambda_p
    clause: Table B5.1
    empirical: {Fy: ksi}
    expr: 190 / sqrt(Fy)
  slender_limit:
    title: Largest ratio that is not slender
    symbol: \lambda_r
    clause: Table B5.1
    empirical: {Fy: ksi}
    expr: 238 / sqrt(Fy)

  fa: {title: Axial stress, symbol: f_a, unit: ksi, follows_from: statics, expr: P / A}
  column: {title: Column curve, clause: E2, use: ./e2-column, pass: [slenderness, Q, E, Fy]}
  axial_capacity: {title: Allowable compression, symbol: P_a, unit: kip, clause: E2, expr: column.Fa * A}

  second_order_x:
    title: Amplification about x
    clause: H1
    use: ./h1-amplifier
    labels: {axis: x}
    pass: [P, fa, E, L]
    with: {slenderness: slenderness_x, q: qx, L_braced: Lx, K: Kx, sway: sway_x}
  second_order_y:
    title: Amplification about y
    clause: H1
    use: ./h1-amplifier
    labels: {axis: y}
    pass: [P, fa, E, L]
    with: {slenderness: slenderness_y, q: qy, L_braced: Ly, K: Ky, sway: sway_y}
  interaction:
    title: Stresses over their allowable values
    clause: H1
    use: ./h1-stress-ratios
    pass: [P, Mx, Mx2, My, My2, fa, Fy]
    with: {Pa: axial_capacity, Max: moment_capacity_x, May: moment_capacity_y}

causes: {amplifier_x: second_order_x.amplifier, amplifier_y: second_order_y.amplifier}

old_names: ./tube-column-old-names
