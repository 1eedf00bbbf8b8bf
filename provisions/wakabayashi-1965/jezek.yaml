format: 1
title: Ježek's strength of an angle loaded on its axis of symmetry
source:
  document: >-
    Wakabayashi and Nonaka, "On the Buckling Strength of Angles in Transmission Towers", Bulletin of
    the Disaster Prevention Research Institute 15(2), No. 91
  short: Wakabayashi 1965
  year: 1965
  status: theory
  evidence: primary
extends: wakabayashi-1965/theory
note: Inelastic bending in the plane of symmetry, between pinned ends.
not_checked: [local and torsional buckling, crookedness, end restraint]

steps:
  m:
    title: Eccentricity over the core radius
    clause: Text after Eq. 12
    note: The core radius is that for the face which the offset compresses.
    cases:
      - {when: ey > 0, expr: ey * y_heel / r_min^2}
      - {when: ey < 0, expr: abs(ey) * y_toe / r_min^2}
      - {when: ey == 0, expr: 0}
  eccentric:
    title: Strength with that eccentricity
    clause: Eqs. 11, 12
    use: common/jezek
    pass: [slenderness, m, E, Fy]
  critical_stress:
    title: Critical stress
    symbol: \sigma_c
    unit: kgf/cm^2
    clause: Eqs. 11, 12
    expr: eccentric.sigma

replace:
  load_position:
    title: A load on the axis of symmetry
    require: ex == 0
    otherwise: out-of-scope
    clause: Section 2(7)(iv)
    message: This theory is for an offset ey alone. wakabayashi-1965/linearized takes ex alone.

examples: jezek.examples.yaml
