format: 1
title: Euler buckling of an angle
source:
  document: >-
    Wakabayashi and Nonaka, "On the Buckling Strength of Angles in Transmission Towers", Bulletin of
    the Disaster Prevention Research Institute 15(2), No. 91
  short: Wakabayashi 1965
  year: 1965
  status: theory
  evidence: primary
extends: wakabayashi-1965/theory
note: Elastic flexural buckling about the weak axis, under central thrust between pinned ends.
not_checked: [yielding, local and torsional buckling, eccentricity and crookedness, end restraint]

steps:
  sigma_e:
    title: Euler stress
    symbol: \sigma_e
    unit: kgf/cm^2
    clause: Eq. 1
    expr: pi^2 * E / slenderness^2
    note: The paper names Euler's theory; its Eq. 1 was not legible in the copy at hand.
  critical_stress:
    title: Critical stress
    symbol: \sigma_c
    unit: kgf/cm^2
    clause: Eq. 1
    expr: sigma_e

limits:
  elastic_range:
    title: Within the proportional limit
    when: given(Fy)
    require: sigma_e <= 0.8 * Fy
    otherwise: caution
    clause: Eq. 3
    message: >-
      The stress is past the proportional limit, so the angle will not reach it. Use
      wakabayashi-1965/tangent-modulus.

examples:
  - name: a long angle
    origin: computed
    given: {A: 12.22 cm^2, r_min: 2 cm, L: 300 cm, Fy: 2300 kgf/cm^2}
    expect: {status: computed, critical_stress: 921.16308 kgf/cm^2, axial_capacity: 11256.613 kgf}
    broken: []
  - name: exactly at the proportional limit
    origin: computed
    given: {A: 12.22 cm^2, r_min: 2 cm, L: 200 cm, Fy: 2590.77115529 kgf/cm^2}
    expect: {status: computed, critical_stress: 2072.6169 kgf/cm^2}
    broken: []
  - name: just past the proportional limit
    origin: computed
    given: {A: 12.22 cm^2, r_min: 2 cm, L: 200 cm, Fy: 2590 kgf/cm^2}
    expect: {status: computed, critical_stress: 2072.6169 kgf/cm^2}
    broken: [elastic_range]
  - name: an offset is ignored
    origin: computed
    given: {A: 12.22 cm^2, r_min: 2 cm, L: 300 cm, Fy: 2300 kgf/cm^2, ey: 1 cm}
    expect: {status: computed, critical_stress: 921.16308 kgf/cm^2}
    broken: [load_position]
