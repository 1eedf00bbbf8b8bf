format: 1
title: Wind combinations for a sign support
source:
  document: >-
    AASHO Specifications for the Design and Construction of Structural Supports for Highway Signs
    (1968), as quoted by Gunderson, Cetiner and Olson (1971), with their equation numbers
  short: AASHO 1968 in Gunderson
  year: 1968
  status: historic
  evidence: secondary
basis: none
note: Each combination has a force normal to the sign and a lateral one, acting together.
not_checked: [the wind force itself, dead load and ice, any member]

inputs:
  W: {title: Wind force normal to the sign, unit: lbf}

steps:
  normal_a:
    title: Normal force, combination (a)
    symbol: W_{na}
    unit: lbf
    clause: Discussion
    expr: 1.0 * W
  lateral_a:
    title: Lateral force, combination (a)
    symbol: W_{la}
    unit: lbf
    clause: Discussion
    expr: 0.2 * W
  normal_b:
    title: Normal force, combination (b)
    symbol: W_{nb}
    unit: lbf
    clause: Discussion
    expr: 0.6 * W
  lateral_b:
    title: Lateral force, combination (b)
    symbol: W_{lb}
    unit: lbf
    clause: Discussion
    expr: 0.3 * W

examples: wind.examples.yaml
