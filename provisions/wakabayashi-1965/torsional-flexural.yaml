format: 1
title: Torsional-flexural buckling of an angle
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
  Bending and twist together, between pinned ends. It is inelastic for a central load and elastic
  for an eccentric one. The paper has twist governing L90×90×7 under a slenderness of 62; this gives
  65.3, or 62.6 with the fillet's share of J (2.152 cm⁴).
not_checked:
  - yielding under an eccentric load
  - distortion of the section
  - crookedness
  - end restraint

steps:
  G:
    title: Shear modulus
    unit: kgf/cm^2
    clause: Section 2(7)
    evidence: derived
    expr: 8.1e5[kgf/cm^2]
    note: The paper prints no moduli. This value reproduces its results.
  elastic:
    title: Elastic buckling
    clause: Eq. 8
    use: wakabayashi-1965/elastic-root
    pass: [L, A, r_min, r_max, y0, J, Cw, beta_x, ex, ey, E, G]
  inelastic:
    title: Reduction past the proportional limit
    when: ex == 0 and ey == 0
    clause: Eq. 10
    use: common/tangent-modulus
    pass: [Fy]
    with: {sigma_e: elastic.sigma}
  critical_stress:
    title: Critical stress
    symbol: \sigma_c
    unit: kgf/cm^2
    cases:
      - when: ex == 0 and ey == 0
        expr: inelastic.sigma
        clause: Eq. 10
      - otherwise: elastic.sigma
        clause: Eq. 8

replace:
  load_position:
    title: A central load
    require: ex == 0 and ey == 0
    otherwise: caution
    clause: Section 2(7)(iv)
    message: >-
      With an offset this stress is elastic, and yielding may come well before it. Use
      wakabayashi-1965/jezek for ey, or wakabayashi-1965/linearized for ex.

examples: torsional-flexural.examples.yaml
