format: 1
title: Limiting width-to-thickness ratio of an element in axial compression
source:
  document: ANSI/AISC 360-10, Specification for Structural Steel Buildings
  short: AISC 360-10
  year: 2010
  status: historic
  evidence: secondary
abstract: yes
basis: none

inputs:
  element: {title: Element, choices: [flange, leg, stem, web, tube-wall, round]}
  E: {title: Modulus of elasticity, unit: ksi, above: 0}
  Fy: {title: Yield stress, symbol: F_y, unit: ksi, above: 0}

steps:
  lambda_r:
    title: Largest ratio that is not slender in compression
    symbol: \lambda_r
    clause: Table B4.1a
    table:
      by: element
      rows:
        flange: 0.56 * sqrt(E / Fy)     # of a rolled I-shape, channel or tee
        leg: 0.45 * sqrt(E / Fy)        # of a single angle, or a double one with separators
        stem: 0.75 * sqrt(E / Fy)       # of a tee
        web: 1.49 * sqrt(E / Fy)        # of a doubly symmetric I-shape or a channel
        tube-wall: 1.40 * sqrt(E / Fy)  # of a rectangular HSS
        round: 0.11 * E / Fy            # D/t of a round HSS

examples: b4-compression.examples.yaml
