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

examples: euler.examples.yaml
