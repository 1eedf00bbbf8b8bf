format: 1
title: Combinations of actions for strength
source:
  document: AS/NZS 1170.0, Structural design actions - General principles
  short: AS/NZS 1170.0
  year: 2002
  status: current
  evidence: secondary
note: G is D here, and Q is L + Lr. Wind, snow and earthquake are the ultimate actions.
basis: factored
not_checked:
  - ponding of rain
  - liquid and earth pressure
  - stability against overturning

inputs:
  occupancy:
    title: What the imposed action is of
    choices: [floor, storage, roof]
    default: floor
    caution: The imposed action is taken as that of an ordinary floor. Storage has higher factors.

steps:
  psi_l:
    title: Long-term factor
    symbol: '\psi_l'
    clause: Table 4.1
    cases:
      - {when: occupancy == 'floor', expr: 0.4}
      - {when: occupancy == 'storage', expr: 0.6, evidence: unconfirmed}
      - {when: occupancy == 'roof', expr: 0, evidence: unconfirmed}
  psi_c:
    title: Combination factor
    symbol: '\psi_c'
    clause: Table 4.1
    cases:
      - {when: occupancy == 'floor', expr: 0.4}
      - {when: occupancy == 'storage', expr: 0.6, evidence: unconfirmed}
      - {when: occupancy == 'roof', expr: 0, evidence: unconfirmed}
  psi_E:
    title: Combination factor for earthquake
    symbol: '\psi_E'
    clause: Table 4.1
    cases:
      - {when: occupancy == 'floor', expr: 0.3}
      - {when: occupancy == 'storage', expr: 0.6, evidence: unconfirmed}
      - {when: occupancy == 'roof', expr: 0, evidence: unconfirmed}

load_types:
  D: Permanent
  L: Imposed
  Lr: Imposed on a roof
  S: {title: Snow, level: strength}
  W: {title: Wind, level: strength}
  E: {title: Earthquake, level: strength}

combinations:
  a: {clause: 4.2.2, sum: 1.35D}
  b: {clause: 4.2.2, sum: 1.2D + 1.5(L + Lr)}
  c: {clause: 4.2.2, sum: 1.2D + 1.5 * psi_l * L}
  d: {clause: 4.2.2, sum: 1.2D + W + psi_c * L}
  e: {clause: 4.2.2, sum: 0.9D + W}
  f: {clause: 4.2.2, sum: D + E + psi_E * L}
  g: {clause: 4.2.2, sum: 1.2D + S + psi_c * L}

examples:
  - {name: a floor, given: {occupancy: floor}, expect: {psi_l: 0.4, psi_c: 0.4, psi_E: 0.3}}
  - {name: storage, given: {occupancy: storage}, expect: {psi_l: 0.6, psi_c: 0.6, psi_E: 0.6}}
  - {name: a roof, given: {occupancy: roof}, expect: {psi_l: 0, psi_c: 0, psi_E: 0}}
