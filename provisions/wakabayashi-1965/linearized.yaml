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
    pass: [A, r_min, r_max, y0, J, Cw, beta_x, ex, ey, E, G, k]
    with: {L: 20 * r_min}
  longest:
    title: Buckling at a slenderness of 1000
    clause: Eq. 8
    use: wakabayashi-1965/peak-stress
    pass: [A, r_min, r_max, y0, J, Cw, beta_x, ex, ey, E, G, k]
    with: {L: 1000 * r_min}
  knee:
    title: Buckling at the knee
    clause: Eq. 8
    use: wakabayashi-1965/peak-stress
    pass: [A, r_min, r_max, y0, J, Cw, beta_x, ex, ey, E, G, k]
    with: {L: slenderness_knee * r_min}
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

examples: linearized.examples.yaml
