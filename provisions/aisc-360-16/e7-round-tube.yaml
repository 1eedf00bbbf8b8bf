format: 1
title: Compressive strength of a round tube, whose wall may be slender
source:
  document: ANSI/AISC 360-16, Specification for Structural Steel Buildings
  short: AISC 360-16
  year: 2016
  status: historic
  evidence: secondary
note: As printed, the effective area starts at 1.01 A. It is held to A.
abstract: yes
edition: ./edition
basis: none

inputs:
  wall_ratio: {title: Diameter over wall, symbol: \lambda, above: 0}
  A: {title: Gross area, unit: in^2, above: 0}
  Fe: {title: Elastic buckling stress, symbol: F_e, unit: ksi, above: 0}
  Fn: {title: Buckling stress of the gross section, symbol: F_n, unit: ksi, above: 0}
  E: {title: Modulus of elasticity, unit: ksi, above: 0}
  Fy: {title: Yield stress, symbol: F_y, unit: ksi, above: 0}

steps:
  wall: {title: The wall in compression, clause: Table B4.1a, use: aisc-360-10/b4-compression, pass: [E, Fy], with: {element: round}}
  Ae:
    title: Effective area
    symbol: A_e
    unit: in^2
    cases:
      - {when: wall_ratio <= wall.lambda_r, expr: A, clause: E7-6}
      - {when: wall_ratio > wall.lambda_r, expr: "min(0.038 * E / (Fy * wall_ratio) + 2 / 3, 1) * A", clause: E7-7}
  Pn:
    title: Strength of the column
    symbol: P_n
    unit: kip
    cases:
      - {when: Ae >= A, expr: Fn * A, clause: E3-1}
      - {when: Ae < A, expr: Fn * Ae, clause: E7-1}
