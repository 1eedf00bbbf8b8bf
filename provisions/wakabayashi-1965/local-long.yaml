format: 1
title: Local buckling of a long angle's leg
source:
  document: >-
    Wakabayashi and Nonaka, "On the Buckling Strength of Angles in Transmission Towers", Bulletin of
    the Disaster Prevention Research Institute 15(2), No. 91
  short: Wakabayashi 1965
  year: 1965
  status: theory
  evidence: primary
extends: wakabayashi-1965/local
note: Eq. 4 for a length far greater than the width of a leg.

renumber: {k: Eq. 5, critical_stress: Eq. 5}

replace:
  sigma_leg:
    title: Buckling stress of a leg
    symbol: \sigma_l
    unit: kgf/cm^2
    clause: Eq. 5
    solve: sigma_leg == 0.425 * k * sqrt(steel.tau)
    between: [0, Fy]

examples: local-long.examples.yaml
