format: 1
title: Strength of a prismatic beam-column
source:
  document: ASCE Task Committee on Steel Transmission Poles, as reported by Gaylord (1973)
  short: ASCE 1973
  status: historic
  evidence: secondary
  year: 1973
member: beam-column
basis: factored
note: >-
  The loads are factored and the F values are strengths. Equation numbers are Gaylord's. For a
  tapered cantilever he asks for a second-order analysis instead, as of a whole pole.
not_checked:
  - local buckling
  - shear and torsion
  - bending about the weak axis
  - torsional buckling under axial force
  - connections and the strength of the bracing
errata:
  - clause: Eq. 3a
    printed: eight percent below yield, for the 6 x 30 in box with L/r_eq = 24
    read: 3.3% below yield at Fy = 65 ksi
    why: The slenderness is reproduced, but Eq. 3a would need an Fy near 160 ksi to lose 8% there.

steps:
  E:
    title: Modulus of elasticity
    unit: ksi
    clause: Notation
    expr: 29000[ksi]
    note: The paper gives no value for E or G.
  G:
    title: Shear modulus
    unit: ksi
    clause: Notation
    expr: E / 2.6
  Cm:
    title: Moment gradient coefficient
    symbol: C_m
    clause: Eq. 6
    expr: max(0.6 + 0.4 * q, 0.4)
  KL:
    title: Effective length out of the plane of bending
    symbol: L_e
    unit: in
    clause: Eq. 4
    expr: Ky * L
  M_cr:
    title: Elastic lateral-torsional buckling moment
    symbol: M_{cr}
    unit: kip*in
    clause: Eq. 4
    expr: sqrt(pi^2 * E * Iy * G * J / KL^2 + pi^4 * E^2 * Iy * Cw / KL^4) / Cm
    note: For information. The strength uses Eq. 5, which is this equation rearranged and rounded.
  r_eq:
    title: Equivalent radius of gyration
    symbol: r_{eq}
    unit: in
    clause: Eq. 5
    expr: sqrt(sqrt(Iy) * sqrt(Cw + 0.04 * J * KL^2) / (Cm * Sx))
  slenderness_ltb:
    title: Slenderness for lateral-torsional buckling
    symbol: \lambda_{LT}
    clause: Eq. 5
    expr: KL / r_eq
  slenderness_x:
    title: Slenderness in the plane of bending
    symbol: \lambda_x
    clause: Eq. 7b
    expr: Kx * L / rx
  slenderness:
    title: Slenderness for axial compression
    symbol: \lambda
    cases:
      - when: laterally_braced
        expr: slenderness_x
        clause: Eq. 7b
      - when: not laterally_braced
        expr: max(slenderness_x, KL / sqrt(Iy / A))
        clause: Eq. 7c
        note: The paper names the weak axis. The strong one is taken where it is the more slender.
  column:
    title: Column curve for axial compression
    clause: Eqs. 3a, 3b
    use: asce-1973/column-curve
    pass: [slenderness, Fy, E]
  beam:
    title: Column curve for lateral-torsional buckling
    when: not laterally_braced
    clause: Eqs. 3a, 3b
    use: asce-1973/column-curve
    pass: [Fy, E]
    with: {slenderness: slenderness_ltb}
  Fa:
    title: Strength in axial compression
    symbol: F_a
    unit: ksi
    clause: Eqs. 3a, 3b
    expr: column.F
  Fb:
    title: Strength in bending
    symbol: F_b
    unit: ksi
    cases:
      - when: laterally_braced
        expr: Fy
        clause: Eq. 7b
      - when: not laterally_braced
        expr: beam.F
        clause: Eq. 7c
  axial_capacity:
    title: Strength in axial compression alone
    symbol: P_c
    unit: kip
    clause: Statics
    expr: Fa * A
  moment_capacity_x:
    title: Strength in bending alone
    symbol: M_c
    unit: kip*in
    clause: Statics
    expr: Fb * Sx
  FE:
    title: Euler stress in the plane of bending
    symbol: F_E
    unit: ksi
    clause: Eq. 7b
    expr: pi^2 * E / slenderness_x^2
  fa:
    title: Axial stress
    symbol: f_a
    unit: ksi
    clause: Eq. 7a
    expr: P / A
  fb:
    title: Bending stress
    symbol: f_b
    unit: ksi
    clause: Eq. 7a
    expr: M / Sx

limits:
  compression_only:
    title: No axial tension
    require: P >= 0
    otherwise: out-of-scope
    clause: Eqs. 7a, 7b, 7c
    message: The equations are for bending with compression. The paper has none for tension.
  below_euler:
    title: Below the Euler stress
    require: fa < FE
    otherwise: fail
    clause: Eqs. 7b, 7c
    message: The axial stress reaches the Euler stress, so the member buckles in the plane of bending.

checks:
  yielding:
    title: Yield at the supports
    demand: fa + fb
    capacity: Fy
    clause: Eq. 7a
  braced_stability:
    title: Stability in the plane of bending
    when: laterally_braced
    ratio: P / axial_capacity + Cm * M / (moment_capacity_x * (1 - fa / FE))
    clause: Eq. 7b
  unbraced_stability:
    title: Stability with lateral-torsional buckling
    when: not laterally_braced
    ratio: P / axial_capacity + M / (moment_capacity_x * (1 - fa / FE))
    clause: Eq. 7c
    note: Cm is not here, as Eq. 5 holds it already.

examples: beam-column.examples.yaml
