format: 1
title: Flexural buckling stress of a pole
source:
  document: AASHTO LRFD Specifications for Structural Supports for Highway Signs, Luminaires, and Traffic Signals
  short: AASHTO LRFDLTS-1
  year: 2015
  status: current
  evidence: secondary
abstract: yes
basis: none

inputs:
  slenderness: {title: Slenderness of the pole, symbol: \lambda, above: 0}
  Fe: {title: Elastic buckling stress, symbol: F_e, unit: ksi, above: 0}
  E: {title: Modulus of elasticity, unit: ksi, above: 0}
  Fy: {title: Yield stress, symbol: F_y, unit: ksi, above: 0}
  Q: {title: Reduction for local buckling, above: 0}

steps:
  Fcr:
    title: Critical stress
    symbol: F_{cr}
    unit: ksi
    clause: "5.10"
    cases:
      - when: slenderness <= 4.71 * sqrt(E / (Q * Fy))
        expr: Q * Fy * 0.658^(Q * Fy / Fe)
      - otherwise: 0.877 * Fe
