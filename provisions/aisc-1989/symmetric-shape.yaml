format: 1
title: What the shapes with an axis of symmetry share
source:
  document: AISC Specification for Structural Steel Buildings, Allowable Stress Design
  short: AISC 1989
  year: 1989
  status: historic
  evidence: secondary
note: >-
  Their x and y are principal axes, so they buckle and bend about those. H1-1 amplifies the moments
  whatever the analysis.
abstract: yes
required: [Fe, moment_capacity_x, moment_capacity_y]
extends: ./shape

steps:
  # Chapter E, compression
  slenderness: {title: "Larger slenderness, KL/r", symbol: \lambda, clause: E2, expr: "max(slenderness_x, slenderness_y)"}
  Fex: {title: Elastic buckling stress about x, symbol: "F_{ex}", unit: ksi, clause: E2, expr: pi^2 * E / slenderness_x^2}
  Fey: {title: Elastic buckling stress about y, symbol: "F_{ey}", unit: ksi, clause: E2, expr: pi^2 * E / slenderness_y^2}
  column_slenderness:
    title: Slenderness for the column curve
    symbol: \lambda_e
    cases:
      - {when: "Fe >= min(Fex, Fey)", expr: slenderness, clause: E2}
      - when: Fe < min(Fex, Fey)
        expr: pi * sqrt(E / Fe)
        clause: E3
        evidence: unconfirmed
        note: E3 asks that twist be considered, and gives no formula. This slenderness has the same elastic stress.

  # Chapter H, combined stresses
  fa: {title: Axial stress, symbol: f_a, unit: ksi, follows_from: statics, expr: P / A}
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
  Fy_reduced:
    title: Yield stress in H1-2
    symbol: F_{yQ}
    unit: ksi
    when: P >= 0
    cases:
      - {when: Q < 1 and interaction.amplified, expr: Q * Fy, clause: Appendix B5.2d, evidence: unconfirmed}
      - {otherwise: Q * Fy, clause: H1-2}
  interaction:
    title: Axial force and bending
    clause: H1
    use: ./h1-interaction
    checks: yes
    pass: [P, Mx, Mx2, My, My2, fa]
    with: {Pa: axial_capacity, Max: moment_capacity_x, May: moment_capacity_y, Fy: Fy_reduced,
           amplifier_x: second_order_x.amplifier, amplifier_y: second_order_y.amplifier,
           Ft: tension_capacity / A}

causes: {amplifier_x: second_order_x.amplifier, amplifier_y: second_order_y.amplifier}
