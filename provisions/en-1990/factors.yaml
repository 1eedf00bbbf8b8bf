format: 1
title: The recommended factors for buildings
source:
  document: EN 1990, Eurocode - Basis of structural design
  short: EN 1990
  year: 2002
  status: current
  evidence: secondary
abstract: yes
basis: factored
not_checked:
  - static equilibrium (EQU) and the ground (GEO)
  - accidental and serviceability combinations
  - temperature

inputs:
  category:
    title: Category of the imposed load
    choices: [A, B, C, D, E, F, G]
    default: A
    caution: >-
      The imposed load is taken as that of a dwelling or an office. Categories C to F have higher
      factors.
  high_snow:
    title: The site is above 1000 m, or in Finland, Iceland, Norway or Sweden
    type: boolean
    default: no
    caution: The snow is taken as that of a site below 1000 m and outside the Nordic countries.

steps:
  gamma_sup: {title: Factor on a permanent load that is unfavourable, symbol: '\gamma_{G,sup}', clause: Table A1.2(B), expr: 1.35}
  gamma_inf: {title: Factor on a permanent load that helps, symbol: '\gamma_{G,inf}', clause: Table A1.2(B), expr: 1.0}
  gamma_Q: {title: Factor on a variable load, symbol: '\gamma_Q', clause: Table A1.2(B), expr: 1.5}
  psi0_L:
    title: Combination factor of the imposed load
    symbol: '\psi_{0,L}'
    clause: Table A1.1
    expr: if(category == 'E', 1.0, 0.7)
  psi0_S: {title: Combination factor of snow, symbol: '\psi_{0,S}', clause: Table A1.1, expr: "if(high_snow, 0.7, 0.5)"}
  psi0_W: {title: Combination factor of wind, symbol: '\psi_{0,W}', clause: Table A1.1, expr: 0.6}
  psi2_L:
    title: Quasi-permanent factor of the imposed load
    symbol: '\psi_{2,L}'
    clause: Table A1.1
    table:
      by: category
      rows: {A: 0.3, B: 0.3, C: 0.6, D: 0.6, E: 0.8, F: 0.6, G: 0.3}
  psi2_S: {title: Quasi-permanent factor of snow, symbol: '\psi_{2,S}', clause: Table A1.1, expr: "if(high_snow, 0.2, 0)"}

load_types:
  D: Permanent
  L: Imposed
  Lr: Imposed on a roof of category H
  S: {title: Snow, level: service}
  W: {title: Wind, level: service}
  E: {title: Earthquake, level: strength}
