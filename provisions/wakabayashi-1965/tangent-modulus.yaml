format: 1
title: Tangent-modulus buckling of an angle
source:
  document: >-
    Wakabayashi and Nonaka, "On the Buckling Strength of Angles in Transmission Towers", Bulletin of
    the Disaster Prevention Research Institute 15(2), No. 91
  short: Wakabayashi 1965
  year: 1965
  status: theory
  evidence: primary
extends: wakabayashi-1965/euler
note: Flexural buckling about the weak axis, elastic or not, under central thrust between pinned ends.
not_checked: [local and torsional buckling, eccentricity and crookedness, end restraint]

remove: [elastic_range]

steps:
  inelastic:
    title: Reduction past the proportional limit
    clause: Eq. 2
    use: common/tangent-modulus
    pass: [sigma_e, Fy]

replace:
  critical_stress:
    title: Critical stress
    symbol: \sigma_c
    unit: kgf/cm^2
    clause: Eq. 2
    expr: inelastic.sigma

examples: tangent-modulus.examples.yaml
