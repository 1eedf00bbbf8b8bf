format: 1
title: Strength of an angle for local buckling of a leg whose toe is in compression
source:
  document: ANSI/AISC 360-10, Specification for Structural Steel Buildings
  short: AISC 360-10
  year: 2010
  status: historic
  evidence: secondary
note: A compact leg does not buckle, so the result is never above the strength for the other limit states.
abstract: yes
basis: none

inputs:
  ratio: {title: Leg over thickness, symbol: \lambda, above: 0}
  Sc: {title: Elastic modulus to the toe in compression, symbol: S_c, unit: in^3, above: 0}
  M_most: {title: Strength for the other limit states, symbol: "M_{n0}", unit: kip*ft}
  E: {title: Modulus of elasticity, unit: ksi, above: 0}
  Fy: {title: Yield stress, symbol: F_y, unit: ksi, above: 0}

steps:
  leg: {title: The leg in flexure, clause: Table B4.1b, use: ./b4-flexure, labels: {part: l}, pass: [E, Fy], with: {element: leg}}
  Fcr:
    title: Buckling stress of a slender leg
    symbol: F_{cr}
    unit: ksi
    clause: F10-9
    when: ratio > leg.lambda_r
    expr: 0.71 * E / ratio^2
  Mn:
    title: Strength with local buckling of the leg
    symbol: M_{nl}
    unit: kip*ft
    jump: The printed constants are rounded, and F10.3 starts from 1.5 Fy Sc whatever the other limit states give.
    cases:
      - {when: ratio <= leg.lambda_p, expr: M_most, clause: F10.3}
      - when: leg.lambda_p < ratio <= leg.lambda_r
        expr: min(Fy * Sc * (2.43 - 1.72 * ratio * sqrt(Fy / E)), M_most)
        clause: F10-7
      - {when: ratio > leg.lambda_r, expr: "min(Fcr * Sc, M_most)", clause: F10-8}
