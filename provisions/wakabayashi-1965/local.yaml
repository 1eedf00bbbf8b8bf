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
    with: {sigma: sigma_leg, Fy: Fy}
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

examples:
  - name: L90×90×7, inelastic
    origin: computed
    given: {b: 9 cm, t: 0.7 cm, A: 12.22 cm^2, r_min: 1.77 cm, L: 35.4 cm, Fy: 3100 kgf/cm^2}
    expect: {status: computed, critical_stress: 2991.7225 kgf/cm^2}
  - name: a thin leg, elastic
    origin: computed
    given: {b: 9 cm, t: 0.4 cm, A: 7.04 cm^2, r_min: 1.77 cm, L: 35.4 cm, Fy: 3100 kgf/cm^2}
    expect: {status: computed, critical_stress: 1835.7149 kgf/cm^2}
  - name: a leg as thick as it is wide
    origin: computed
    given: {b: 9 cm, t: 9 cm, A: 12.22 cm^2, r_min: 1.77 cm, L: 35.4 cm, Fy: 3100 kgf/cm^2}
    expect: {status: invalid}
