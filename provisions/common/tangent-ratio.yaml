format: 1
title: Tangent modulus of steel over its elastic modulus
source:
  document: >-
    Wakabayashi and Nonaka, "On the Buckling Strength of Angles in Transmission Towers", Bulletin of
    the Disaster Prevention Research Institute 15(2), No. 91
  short: Wakabayashi 1965
  year: 1965
  status: theory
  evidence: primary
abstract: yes
basis: none
note: The approximation of DIN 4114, as the paper quotes it. It holds up to the yield stress.

inputs:
  sigma: {title: Stress, symbol: \sigma, unit: kgf/cm^2}
  Fy: {title: Yield stress, symbol: F_y, unit: kgf/cm^2, above: 0}

steps:
  sigma_p:
    title: Proportional limit
    symbol: \sigma_p
    unit: kgf/cm^2
    clause: Eq. 3
    expr: 0.8 * Fy
  tau:
    title: Tangent modulus ratio
    symbol: \tau
    clause: Eq. 3
    cases:
      - when: sigma <= sigma_p
        expr: 1
      - when: sigma > sigma_p
        expr: 1 - ((sigma - sigma_p) / (Fy - sigma_p))^2
