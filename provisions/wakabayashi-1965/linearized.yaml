format: 1
title: Linearized strength of an angle loaded off its axis of symmetry
source:
  document: >-
    Wakabayashi and Nonaka, "On the Buckling Strength of Angles in Transmission Towers", Bulletin of
    the Disaster Prevention Research Institute 15(2), No. 91
  short: Wakabayashi 1965
  year: 1965
  status: theory
  evidence: derived
extends: wakabayashi-1965/torsional-flexural
note: >-
  The paper gives this theory in words. A straight line runs from first yield at zero length to the
  knee: the point on the elastic curve of Eq. 8 where the angle yields just as it buckles. Past the
  knee Eq. 8 holds. The elastic limit is read as the yield stress, and the knee is sought between
  slendernesses of 20 and 1000.
not_checked: [distortion of the section, crookedness, end restraint]

remove: [inelastic]

steps:
  k:
    title: Offset ex over the core radius
    clause: Geometry
    expr: abs(ex) * b / (sqrt(2) * r_max^2)
  sigma_0:
    title: First yield at zero length
    symbol: \sigma_0
    unit: kgf/cm^2
    clause: Section 2(8)(iii)
    expr: Fy / (1 + k)
  shortest:
    title: Buckling at a slenderness of 20
    clause: Eq. 8
    use: wakabayashi-1965/peak-stress
    with: {L: 20 * r_min, A: A, r_min: r_min, r_max: r_max, y0: y0, J: J, Cw: Cw,
           beta_x: beta_x, ex: ex, ey: ey, E: E, G: G, k: k}
  longest:
    title: Buckling at a slenderness of 1000
    clause: Eq. 8
    use: wakabayashi-1965/peak-stress
    with: {L: 1000 * r_min, A: A, r_min: r_min, r_max: r_max, y0: y0, J: J, Cw: Cw,
           beta_x: beta_x, ex: ex, ey: ey, E: E, G: G, k: k}
  knee:
    title: Buckling at the knee
    clause: Eq. 8
    use: wakabayashi-1965/peak-stress
    with: {L: slenderness_knee * r_min, A: A, r_min: r_min, r_max: r_max, y0: y0, J: J, Cw: Cw,
           beta_x: beta_x, ex: ex, ey: ey, E: E, G: G, k: k}
  slenderness_knee:
    title: Slenderness at the knee
    symbol: \lambda_k
    clause: Section 2(8)(iii)
    solve: knee.peak == Fy
    between: [20, 1000]

replace:
  critical_stress:
    title: Critical stress
    symbol: \sigma_c
    unit: kgf/cm^2
    cases:
      - when: slenderness <= slenderness_knee
        expr: sigma_0 + (knee.sigma - sigma_0) * slenderness / slenderness_knee
        clause: Section 2(8)(iii)
      - when: slenderness > slenderness_knee
        expr: elastic.sigma
        clause: Eq. 8
  load_position:
    title: An offset ex alone
    require: ex != 0 and ey == 0
    otherwise: out-of-scope
    clause: Section 2(8)(iii)
    message: >-
      This theory is for an offset ex alone. Use wakabayashi-1965/torsional-flexural for a central
      load, or wakabayashi-1965/jezek for ey alone.

limits:
  knee_in_range:
    title: The knee is in range
    require: longest.peak <= Fy <= shortest.peak
    otherwise: out-of-scope
    clause: Section 2(8)(iii)
    message: >-
      Yield and buckling do not meet between slendernesses of 20 and 1000, so the line has no end.
      See wakabayashi-1965/torsional-flexural and wakabayashi-1965/modified-local.

examples:
  - name: on the line
    origin: computed
    given: {b: 9 cm, A: 12.22 cm^2, r_min: 1.77 cm, r_max: 3.48 cm, y0: 2.99 cm, J: 1.978 cm^4, Cw: 12.33 cm^6, beta_x: -5.98 cm, L: 70.8 cm, Fy: 3200 kgf/cm^2, ex: 1.74 cm}
    expect: {status: computed, critical_stress: 1579.8652 kgf/cm^2, slenderness_knee: 119.07331}
    broken: []
  - name: exactly at the knee
    origin: computed
    given: {b: 9 cm, A: 12.22 cm^2, r_min: 1.77 cm, r_max: 3.48 cm, y0: 2.99 cm, J: 1.978 cm^4, Cw: 12.33 cm^6, beta_x: -5.98 cm, L: 210.759762938 cm, Fy: 3200 kgf/cm^2, ex: 1.74 cm}
    expect: {status: computed, critical_stress: 1398.5704 kgf/cm^2}
  - name: past the knee
    origin: computed
    given: {b: 9 cm, A: 12.22 cm^2, r_min: 1.77 cm, r_max: 3.48 cm, y0: 2.99 cm, J: 1.978 cm^4, Cw: 12.33 cm^6, beta_x: -5.98 cm, L: 265.5 cm, Fy: 3200 kgf/cm^2, ex: -1.74 cm}
    expect: {status: computed, critical_stress: 898.32356 kgf/cm^2}
  - name: a knee at exactly 20
    origin: computed
    given: {b: 9 cm, A: 12.22 cm^2, r_min: 1.77 cm, r_max: 3.48 cm, y0: 2.99 cm, J: 1.978 cm^4, Cw: 12.33 cm^6, beta_x: -5.98 cm, L: 70.8 cm, Fy: 11591.6599219 kgf/cm^2, ex: 1.74 cm}
    expect: {status: computed, critical_stress: 4996.5331 kgf/cm^2}
    broken: []
  - name: a knee just under 20
    origin: computed
    given: {b: 9 cm, A: 12.22 cm^2, r_min: 1.77 cm, r_max: 3.48 cm, y0: 2.99 cm, J: 1.978 cm^4, Cw: 12.33 cm^6, beta_x: -5.98 cm, L: 70.8 cm, Fy: 11592 kgf/cm^2, ex: 1.74 cm}
    expect: {status: out-of-scope}
    broken: [knee_in_range]
  - name: a knee at exactly 1000
    origin: computed
    given: {b: 9 cm, A: 12.22 cm^2, r_min: 1.77 cm, r_max: 3.48 cm, y0: 2.99 cm, J: 1.978 cm^4, Cw: 12.33 cm^6, beta_x: -5.98 cm, L: 70.8 cm, Fy: 47.8693169573 kgf/cm^2, ex: 1.74 cm}
    expect: {status: computed, critical_stress: 24.833795 kgf/cm^2}
    broken: []
  - name: a knee just over 1000
    origin: computed
    given: {b: 9 cm, A: 12.22 cm^2, r_min: 1.77 cm, r_max: 3.48 cm, y0: 2.99 cm, J: 1.978 cm^4, Cw: 12.33 cm^6, beta_x: -5.98 cm, L: 70.8 cm, Fy: 47.86 kgf/cm^2, ex: 1.74 cm}
    expect: {status: out-of-scope}
    broken: [knee_in_range]
  - name: a central load
    origin: computed
    given: {b: 9 cm, A: 12.22 cm^2, r_min: 1.77 cm, r_max: 3.48 cm, y0: 2.99 cm, J: 1.978 cm^4, Cw: 12.33 cm^6, beta_x: -5.98 cm, L: 70.8 cm, Fy: 3200 kgf/cm^2, ex: 0 cm}
    expect: {status: out-of-scope}
    broken: [load_position]
  - name: both offsets
    origin: computed
    given: {b: 9 cm, A: 12.22 cm^2, r_min: 1.77 cm, r_max: 3.48 cm, y0: 2.99 cm, J: 1.978 cm^4, Cw: 12.33 cm^6, beta_x: -5.98 cm, L: 70.8 cm, Fy: 3200 kgf/cm^2, ex: 1.74 cm, ey: 1 cm}
    expect: {status: out-of-scope}
    broken: [load_position]
