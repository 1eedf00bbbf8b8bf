format: 1
title: Tangent-modulus buckling stress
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
note: Reduces any elastic buckling stress that is proportional to the moduli.

inputs:
  sigma_e: {title: Elastic buckling stress, symbol: \sigma_e, unit: kgf/cm^2}
  Fy: {title: Yield stress, symbol: F_y, unit: kgf/cm^2, above: 0}

steps:
  steel:
    title: Stiffness at the buckling stress
    clause: Eq. 3
    use: common/tangent-ratio
    pass: [sigma, Fy]
  sigma:
    title: Tangent-modulus stress
    symbol: \sigma_t
    unit: kgf/cm^2
    clause: Eq. 2
    solve: sigma == steel.tau * sigma_e
    between: [0, Fy]
