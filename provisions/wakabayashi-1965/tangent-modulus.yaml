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
    with: {sigma_e: sigma_e, Fy: Fy}

replace:
  critical_stress:
    title: Critical stress
    symbol: \sigma_c
    unit: kgf/cm^2
    clause: Eq. 2
    expr: inelastic.sigma

examples:
  - name: elastic
    origin: computed
    given: {A: 12.22 cm^2, r_min: 2 cm, L: 300 cm, Fy: 2300 kgf/cm^2}
    expect: {status: computed, critical_stress: 921.16308 kgf/cm^2}
  - name: exactly at the proportional limit
    origin: computed
    given: {A: 12.22 cm^2, r_min: 2 cm, L: 200 cm, Fy: 2590.77115529 kgf/cm^2}
    expect: {status: computed, critical_stress: 2072.6169 kgf/cm^2}
  - name: inelastic
    origin: computed
    given: {A: 12.22 cm^2, r_min: 2 cm, L: 140 cm, Fy: 2300 kgf/cm^2}
    expect: {status: computed, critical_stress: 2161.6548 kgf/cm^2, axial_capacity: 26415.422 kgf}
    broken: []
  - name: an offset is ignored
    origin: computed
    given: {A: 12.22 cm^2, r_min: 2 cm, L: 10 cm, Fy: 2300 kgf/cm^2, ex: 1 cm}
    expect: {status: computed, critical_stress: 2299.3617 kgf/cm^2}
    broken: [load_position]
