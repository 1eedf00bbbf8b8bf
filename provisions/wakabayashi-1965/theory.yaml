format: 1
title: Buckling theory for an angle
source:
  document: >-
    Wakabayashi and Nonaka, "On the Buckling Strength of Angles in Transmission Towers", Bulletin of
    the Disaster Prevention Research Institute 15(2), No. 91
  short: Wakabayashi 1965
  year: 1965
  status: theory
  evidence: primary
abstract: yes
member: angle
basis: none
required: [critical_stress]

steps:
  E:
    title: Modulus of elasticity
    unit: kgf/cm^2
    clause: Section 2(7)
    evidence: derived
    expr: 2.1e6[kgf/cm^2]
    note: The paper prints no moduli. This value reproduces its results.
  axial_capacity:
    title: Critical load
    symbol: P_c
    unit: kgf
    clause: Statics
    expr: critical_stress * A

limits:
  load_position:
    title: A central load
    require: ex == 0 and ey == 0
    otherwise: caution
    clause: Section 2(7)
    message: >-
      This theory ignores ex and ey, which lower the strength. Use wakabayashi-1965/jezek for ey, or
      wakabayashi-1965/linearized for ex.
