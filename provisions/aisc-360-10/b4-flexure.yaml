format: 1
title: Limiting width-to-thickness ratios of an element in flexure
source:
  document: ANSI/AISC 360-10, Specification for Structural Steel Buildings
  short: AISC 360-10
  year: 2010
  status: historic
  evidence: secondary
note: >-
  The label `part` is the letter that the symbols end in, such as f or w. A tee's stem is not here,
  as F9 prints its limits and they differ between the editions.
abstract: yes
basis: none

inputs:
  element: {title: Element, choices: [flange, leg, web, tube-flange, tube-web, round]}
  E: {title: Modulus of elasticity, unit: ksi, above: 0}
  Fy: {title: Yield stress, symbol: F_y, unit: ksi, above: 0}

steps:
  lambda_p:
    title: Largest ratio that is compact
    symbol: \lambda_{p<part>}
    clause: Table B4.1b
    table:
      by: element
      rows:
        flange: 0.38 * sqrt(E / Fy)       # of a rolled I-shape, channel or tee
        leg: 0.54 * sqrt(E / Fy)          # of a single angle
        web: 3.76 * sqrt(E / Fy)          # of a doubly symmetric I-shape or a channel
        tube-flange: 1.12 * sqrt(E / Fy)  # of a rectangular HSS
        tube-web: 2.42 * sqrt(E / Fy)
        round: 0.07 * E / Fy              # D/t of a round HSS
  lambda_r:
    title: Largest ratio that is not slender
    symbol: \lambda_{r<part>}
    clause: Table B4.1b
    table:
      by: element
      rows:
        flange: 1.0 * sqrt(E / Fy)
        leg: 0.91 * sqrt(E / Fy)
        web: 5.70 * sqrt(E / Fy)
        tube-flange: 1.40 * sqrt(E / Fy)
        tube-web: 5.70 * sqrt(E / Fy)
        round: 0.31 * E / Fy

examples: b4-flexure.examples.yaml
