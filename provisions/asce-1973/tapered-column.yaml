format: 1
title: Buckling of a tapered column by equivalent slenderness
source:
  document: ASCE Task Committee on Steel Transmission Poles, as reported by Gaylord (1973)
  short: ASCE 1973
  status: historic
  evidence: secondary
  year: 1973
member: tapered-column
basis: factored
note: >-
  The loads are factored and Fa is a strength. Equation numbers are Gaylord's. He prints no values
  of Gere's coefficient, so it is computed.
not_checked:
  - local buckling (see asce-1973/pole-section)
  - bending, and the column's own weight
  - flexibility of guys and foundations

steps:
  E:
    title: Modulus of elasticity
    unit: ksi
    clause: Notation
    expr: 29000[ksi]
    note: The paper gives no value.
  P_star:
    title: Gere's coefficient
    symbol: P^{*}
    clause: Eq. 1
    evidence: derived
    expr: gere_coefficient(rho, ends)
  P_elastic:
    title: Elastic buckling load
    symbol: P_{cr}
    unit: kip
    clause: Eq. 1
    expr: P_star * pi^2 * E * small_end.I / L^2
  r0:
    title: Radius of gyration at the small end
    symbol: r_0
    unit: in
    clause: Geometry
    expr: sqrt(small_end.I / small_end.A)
  slenderness:
    title: Equivalent slenderness
    symbol: \lambda
    clause: Eq. 2
    expr: L / (r0 * sqrt(P_star))
  column:
    title: Column curve
    clause: Eqs. 3a, 3b
    use: asce-1973/column-curve
    pass: [slenderness, Fy, E]
  Fa:
    title: Critical stress at the small end
    symbol: F_a
    unit: ksi
    clause: Eqs. 3a, 3b
    expr: column.F
  axial_capacity:
    title: Buckling load
    symbol: P_c
    unit: kip
    clause: Primary Buckling
    expr: Fa * small_end.A

limits:
  compression_only:
    title: No axial tension
    require: P >= 0
    otherwise: out-of-scope
    clause: Primary Buckling
    message: The rule is for compression. For tension, check the small end as a pole-section.
  taper_range:
    title: The taper is within the numerical solution
    require: rho < 100
    otherwise: out-of-scope
    clause: Geometry
    message: Gere's coefficient is computed for a large end less than 100 times as wide as the small.

checks:
  compression:
    title: Buckling of the column
    demand: P
    capacity: axial_capacity
    clause: Primary Buckling

examples: tapered-column.examples.yaml
