format: 1
title: Buckling of a tapered column by tangent modulus at each station
source:
  document: ASCE Task Committee on Steel Transmission Poles, as reported by Gaylord (1973)
  short: ASCE 1973
  status: historic
  evidence: derived
  year: 1973
extends: asce-1973/tapered-column
note: >-
  The numerical analysis that the paper describes in words. Only the stations near the small end
  soften, so the load is 1.00 to 1.33 times that of asce-1973/tapered-column, which softens the
  whole length. The loads are factored and Fa is a strength.

remove: [r0, slenderness, column]

steps:
  P_yield:
    title: Yield load of the small end
    symbol: P_y
    unit: kip
    clause: Primary Buckling
    expr: Fy * small_end.A
  proportional_limit:
    title: Proportional limit over Fy
    symbol: p
    clause: Eq. 3a
    expr: 0.5
    note: >-
      Eq. 3a implies a tangent modulus of E up to a stress of Fy/2, and 4Es(1 - s) above it, where
      s is the stress over Fy.
  load_ratio:
    title: Buckling load over the yield load, at most 1
    symbol: s_0
    clause: Primary Buckling
    expr: tangent_load_ratio(rho, ends, P_elastic / P_yield, proportional_limit)

replace:
  Fa:
    title: Critical stress at the small end
    symbol: F_a
    unit: ksi
    clause: Primary Buckling
    expr: load_ratio * Fy

examples: tapered-column-numerical.examples.yaml
