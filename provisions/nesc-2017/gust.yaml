format: 1
title: Height and gust factors of Rule 250C
source:
  document: National Electrical Safety Code, C2-2017
  short: NESC 2017
  year: 2017
  status: current
  evidence: secondary
abstract: yes
basis: none
note: >-
  The formulas of ASCE 74 for exposure C, which the NESC adopts; their printing there was not
  seen. The code's tables of ranges are not used.
errata:
  - clause: Table 250-3
    printed: An exponent of 1/9.5 in the exposure factor, in one source
    read: 1/7
    why: Only 1/7 gives the values that Peyrot (2009) publishes.

inputs:
  z: {title: Height at which the pressure is wanted, unit: ft, min: 0}
  z_gust: {title: Height for the gust, symbol: z_g, unit: ft, above: 0}
  B: {title: Response term}

steps:
  profile:
    title: Growth of the pressure with height
    symbol: k
    clause: Table 250-2
    expr: 2.01 * (z / 900[ft])^(2 / 9.5)
  kz:
    title: Velocity pressure exposure coefficient
    symbol: k_z
    clause: Table 250-2
    cases:
      - {when: profile >= 0.85, expr: profile}
      - {when: profile < 0.85, expr: 0.85, evidence: unconfirmed}
  E:
    title: Exposure factor
    clause: Table 250-3
    expr: 0.346 * (33[ft] / z_gust)^(1 / 7)
  GRF:
    title: Gust response factor
    symbol: G_{RF}
    clause: Table 250-3
    expr: (1 + 2.7 * E * sqrt(B)) / 1.43^2

limits:
  height_range:
    title: The height is within the formulas
    require: z <= 900[ft]
    otherwise: out-of-scope
    clause: Table 250-2
    message: The formula for kz stops at 900 ft.
