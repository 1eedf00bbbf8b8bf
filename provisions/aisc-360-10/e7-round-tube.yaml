format: 1
title: Compressive strength of a round tube, whose wall may be slender
source:
  document: ANSI/AISC 360-10, Specification for Structural Steel Buildings
  short: AISC 360-10
  year: 2010
  status: historic
  evidence: secondary
note: As printed, the reduction starts at 1.01. It is held to 1.
abstract: yes
basis: none

inputs:
  wall_ratio: {title: Diameter over wall, symbol: \lambda, above: 0}
  A: {title: Gross area, unit: in^2, above: 0}
  Fe: {title: Elastic buckling stress, symbol: F_e, unit: ksi, above: 0}
  Fn: {title: Buckling stress of the gross section, symbol: F_n, unit: ksi, above: 0}
  E: {title: Modulus of elasticity, unit: ksi, above: 0}
  Fy: {title: Yield stress, symbol: F_y, unit: ksi, above: 0}

steps:
  wall: {title: The wall in compression, clause: Table B4.1a, use: ./b4-compression, pass: [E, Fy], with: {element: round}}
  Q:
    title: Reduction for a slender wall
    symbol: Q
    cases:
      - {when: wall_ratio <= wall.lambda_r, expr: 1.0, clause: E7.2}
      - {when: wall_ratio > wall.lambda_r, expr: "min(0.038 * E / (Fy * wall_ratio) + 2 / 3, 1)", clause: E7-19}
  reduced: {title: Column with a slender wall, clause: E7, when: Q < 1, use: ./e7-slender-column, pass: [Q, Fe, E, Fy]}
  Pn:
    title: Strength of the column
    symbol: P_n
    unit: kip
    cases:
      - {when: Q >= 1, expr: Fn * A, clause: E3-1}
      - {when: Q < 1, expr: reduced.Fcr * A, clause: E7-1}
