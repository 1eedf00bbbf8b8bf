format: 1
title: Local buckling of an angle's leg
source:
  document: >-
    Wakabayashi and Nonaka, "On the Buckling Strength of Angles in Transmission Towers", Bulletin of
    the Disaster Prevention Research Institute 15(2), No. 91
  short: Wakabayashi 1965
  year: 1965
  status: theory
  evidence: primary
extends: wakabayashi-1965/theory
note: >-
  Bleich's plate, simply supported on three edges and free at the toe, under central thrust. It
  governs only short angles.
not_checked: [flexural buckling of the member, eccentricity and crookedness, end restraint]

steps:
  mu:
    title: Poisson's ratio
    symbol: \mu
    clause: Section 2(7)
    evidence: derived
    expr: 0.3
    note: The paper prints no value. This one reproduces its results.
  k:
    title: Reference stress of the plate
    unit: kgf/cm^2
    clause: Eq. 4
    expr: pi^2 * E * (t / b)^2 / (12 * (1 - mu^2))
  steel:
    title: Stiffness at the buckling stress
    clause: Eq. 3
    use: common/tangent-ratio
    pass: [Fy]
    with: {sigma: sigma_leg}
  sigma_leg:
    title: Buckling stress of a leg
    symbol: \sigma_l
    unit: kgf/cm^2
    clause: Eq. 4
    solve: sigma_leg == k * sqrt(steel.tau) * (0.425 + (b / L)^2 * sqrt(steel.tau))
    between: [0, Fy]
  critical_stress:
    title: Critical stress
    symbol: \sigma_c
    unit: kgf/cm^2
    clause: Eq. 4
    expr: sigma_leg

examples: local.examples.yaml
