format: 1
title: The weather and the load factors of Rules 250 and 253
source:
  document: National Electrical Safety Code, C2-2017
  short: NESC 2017
  year: 2017
  status: current
  evidence: secondary
abstract: yes
required: [kz, GRF]
basis: none

inputs:
  rule:
    title: Loading rule
    choices: [250B, 250C, 250D]
    note: 250B is the district's ice and wind, 250C extreme wind, and 250D extreme ice with wind.
  district: {title: Loading district, choices: [heavy, medium, light]}
  grade: {title: Grade of construction, choices: [B, C]}
  crossing: {title: At a crossing, type: boolean, default: yes}
  metal_reduction:
    title: Take the lower factors for metal in grade C
    type: boolean
    default: no
  wind_speed:
    title: Wind speed from the map, a 3 s gust at 33 ft
    symbol: V
    unit: mph
    min: 0
    typical: [20, 200]
    note: From the maps of this edition. Those of 2023 go with other gust factors.

steps:
  vertical_factor:
    title: Load factor on weight
    symbol: \gamma_v
    clause: Table 253-1
    cases:
      - when: rule == '250B' and grade == 'B'
        expr: 1.50
      - when: rule == '250B' and grade == 'C' and not metal_reduction
        expr: 1.90
      - when: rule == '250B' and grade == 'C' and metal_reduction
        expr: 1.50
        evidence: unconfirmed
      - when: rule != '250B'
        expr: 1.00
  wind_factor:
    title: Load factor on wind
    symbol: \gamma_w
    clause: Table 253-1
    cases:
      - when: rule == '250B' and grade == 'B'
        expr: 2.50
      - when: rule == '250B' and grade == 'C'
        expr: if(crossing, 2.20, 1.75)
      - when: rule == '250C'
        expr: if(grade == 'B', 1.00, 0.87)
        note: Above 100 mph, grade C may be allowed 0.75 (unconfirmed). Pin that.
      - when: rule == '250D'
        expr: 1.00
  pressure:
    title: Wind pressure, unfactored
    symbol: p
    unit: psf
    empirical: {wind_speed: mph}
    cases:
      - when: rule == '250B'
        expr: if(district == 'light', 9, 4)
        clause: Table 250-1
      - when: rule == '250C'
        expr: 0.00256 * wind_speed^2 * kz * GRF
        clause: Rule 250C
      - when: rule == '250D'
        expr: 0.00256 * wind_speed^2
        clause: Rule 250D

notes:
  - when: rule != '250B'
    message: >-
      The NESC asks for Rules 250C and 250D where the structure or its wires stand above 60 ft.
      They are computed here at any height, as some owners require.
