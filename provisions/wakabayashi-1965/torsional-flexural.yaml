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
    with: {L: L, A: A, r_min: r_min, r_max: r_max, y0: y0, J: J, Cw: Cw, beta_x: beta_x,
           ex: ex, ey: ey, E: E, G: G}
  inelastic:
    title: Reduction past the proportional limit
    when: ex == 0 and ey == 0
    clause: Eq. 10
    use: common/tangent-modulus
    with: {sigma_e: elastic.sigma, Fy: Fy}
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

examples:
  - name: central and short, so twist governs
    origin: computed
    given: {A: 12.22 cm^2, r_min: 1.77 cm, r_max: 3.48 cm, y0: 2.99 cm, J: 1.978 cm^4, Cw: 12.33 cm^6, beta_x: -5.98 cm, L: 70.8 cm, Fy: 3100 kgf/cm^2}
    expect: {status: computed, critical_stress: 2899.8894 kgf/cm^2, elastic.sigma: 5356.8272 kgf/cm^2}
    broken: []
  - name: central and long, so bending governs
    origin: computed
    given: {A: 12.22 cm^2, r_min: 1.77 cm, r_max: 3.48 cm, y0: 2.99 cm, J: 1.978 cm^4, Cw: 12.33 cm^6, beta_x: -5.98 cm, L: 265.5 cm, Fy: 3100 kgf/cm^2}
    expect: {status: computed, critical_stress: 921.16308 kgf/cm^2}
  - name: an offset ey
    origin: computed
    given: {A: 12.22 cm^2, r_min: 1.77 cm, r_max: 3.48 cm, y0: 2.99 cm, J: 1.978 cm^4, Cw: 12.33 cm^6, beta_x: -5.98 cm, L: 70.8 cm, Fy: 3100 kgf/cm^2, ey: -1.77 cm}
    expect: {status: computed, critical_stress: 2894.2231 kgf/cm^2}
    broken: [load_position]
  - name: an offset ex
    origin: computed
    given: {A: 12.22 cm^2, r_min: 1.77 cm, r_max: 3.48 cm, y0: 2.99 cm, J: 1.978 cm^4, Cw: 12.33 cm^6, beta_x: -5.98 cm, L: 177 cm, Fy: 3100 kgf/cm^2, ex: 1.74 cm}
    expect: {status: computed, critical_stress: 1930.8255 kgf/cm^2}
    broken: [load_position]
  - name: both offsets
    origin: computed
    given: {A: 12.22 cm^2, r_min: 1.77 cm, r_max: 3.48 cm, y0: 2.99 cm, J: 1.978 cm^4, Cw: 12.33 cm^6, beta_x: -5.98 cm, L: 106.2 cm, Fy: 3100 kgf/cm^2, ex: -1.5 cm, ey: 1 cm}
    expect: {status: computed, critical_stress: 4938.5144 kgf/cm^2}
  - name: two roots coincide
    origin: computed
    given: {A: 12.22 cm^2, r_min: 1.77 cm, r_max: 1.77 cm, y0: 2.99 cm, J: 1.978 cm^4, Cw: 12.33 cm^6, beta_x: -5.98 cm, L: 265.5 cm, Fy: 3100 kgf/cm^2, ey: 2.99 cm}
    expect: {status: computed, critical_stress: 921.16308 kgf/cm^2}
  - name: radii of gyration swapped
    origin: computed
    given: {A: 12.22 cm^2, r_min: 3.48 cm, r_max: 1.77 cm, y0: 2.99 cm, J: 1.978 cm^4, Cw: 12.33 cm^6, beta_x: -5.98 cm, L: 70.8 cm, Fy: 3100 kgf/cm^2}
    expect: {status: invalid}
