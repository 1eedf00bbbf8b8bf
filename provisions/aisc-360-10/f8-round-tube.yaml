format: 1
title: Flexural strength of a round tube
source:
  document: ANSI/AISC 360-10, Specification for Structural Steel Buildings
  short: AISC 360-10
  year: 2010
  status: historic
  evidence: secondary
abstract: yes
basis: none

inputs:
  wall_ratio: {title: Diameter over wall, symbol: \lambda, above: 0}
  S: {title: Elastic modulus, unit: in^3, above: 0}
  Z: {title: Plastic modulus, unit: in^3, above: 0}
  E: {title: Modulus of elasticity, unit: ksi, above: 0}
  Fy: {title: Yield stress, symbol: F_y, unit: ksi, above: 0}

steps:
  wall: {title: The wall in flexure, clause: Table B4.1b, use: ./b4-flexure, labels: {part: t}, pass: [E, Fy], with: {element: round}}
  Mp: {title: Plastic moment, symbol: M_p, unit: kip*ft, clause: F8-1, expr: Fy * Z}
  Fcr:
    title: Buckling stress of a slender wall
    symbol: F_{cr}
    unit: ksi
    clause: F8-4
    when: wall_ratio > wall.lambda_r
    expr: 0.33 * E / wall_ratio
  Mn:
    title: Least of the limit states
    symbol: M_n
    unit: kip*ft
    cases:
      - {when: wall_ratio <= wall.lambda_p, expr: Mp, clause: F8-1}
      - when: wall.lambda_p < wall_ratio <= wall.lambda_r
        expr: min((0.021 * E / wall_ratio + Fy) * S, Mp)
        clause: F8-2
        jump: F8-2 starts at 1.3 Fy S, which is below the plastic moment of a thick wall.
      - {when: wall_ratio > wall.lambda_r, expr: Fcr * S, clause: F8-3}
