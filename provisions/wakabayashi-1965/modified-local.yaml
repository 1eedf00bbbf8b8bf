format: 1
title: Local buckling of an angle loaded off its axis of symmetry
source:
  document: >-
    Wakabayashi and Nonaka, "On the Buckling Strength of Angles in Transmission Towers", Bulletin of
    the Disaster Prevention Research Institute 15(2), No. 91
  short: Wakabayashi 1965
  year: 1965
  status: theory
  evidence: derived
extends: wakabayashi-1965/local-long
note: >-
  The paper gives this theory in words. Each leg carries a uniform stress, the two share the load by
  the lever rule, and the member fails when the more loaded leg reaches the stress of Eq. 5.
not_checked: [flexural buckling of the member, crookedness, end restraint]

steps:
  a:
    title: Axis of symmetry to the middle of a leg
    unit: cm
    clause: Geometry
    expr: (b - t / 2) / (2 * sqrt(2))

replace:
  critical_stress:
    title: Critical stress
    symbol: \sigma_c
    unit: kgf/cm^2
    clause: Section 2(7)(v)
    expr: sigma_leg / (1 + abs(ex) / a)
  load_position:
    title: An offset ex alone
    require: ey == 0
    otherwise: out-of-scope
    clause: Section 2(7)(v)
    message: This theory is for an offset ex alone. wakabayashi-1965/jezek takes ey alone.

examples: modified-local.examples.yaml
