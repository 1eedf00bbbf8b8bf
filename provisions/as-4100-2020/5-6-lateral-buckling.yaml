format: 1
title: What I shapes and rectangular tubes share, with lateral-torsional buckling
source:
  document: AS 4100:2020, Steel structures
  short: AS 4100:2020
  year: 2020
  status: current
  evidence: secondary
note: >-
  Lb is the effective length, with the factors for twist, load height and rotation in it. The waiver
  for short segments (5.3.2.4) and the higher out-of-plane capacity of 8.4.4 are not used.
abstract: yes
extends: ./8-member
required: [J, Cw, lateral, flange_slenderness, web_slenderness, flange_plastic_limit, flange_yield_limit,
           web_compression_limit, slender_x, compact_y]

symbols: {Cw: I_w, Lb: l_e, Cb: "\\alpha_{m,\\mathrm{given}}"}

steps:
  G: {title: Shear modulus, symbol: G, unit: MPa, clause: 2.2.4, expr: "80000[MPa]"}

  # 5.2, the section about x
  web_governs:
    title: The web is nearer its yield limit than the flange
    symbol: \mathrm{web governs}
    clause: 5.2.2
    expr: web_slenderness / 115 > flange_slenderness / flange_yield_limit
  section_x:
    title: Section in bending about x
    clause: 5.2.2, Table 5.2
    use: ./5-2-effective-modulus
    labels: {axis: x}
    with:
      slenderness: if(web_governs, web_slenderness, flange_slenderness)
      plastic_limit: if(web_governs, 82, flange_plastic_limit)
      yield_limit: if(web_governs, 115, flange_yield_limit)
      S: Sx
      Z: Zx
      if_slender: slender_x
  Ze_x: {title: Effective section modulus about x, symbol: "Z_{ex}", unit: mm^3, clause: "5.2", expr: section_x.Ze}

  # 5.6, a segment without full lateral restraint
  unbraced: {title: The member can buckle sideways, symbol: "\\mathrm{unbraced}", clause: "5.6", expr: lateral and Lb > 0}
  Mo:
    title: Reference buckling moment
    symbol: M_o
    unit: kN*m
    clause: 5.6.1.1
    when: unbraced
    expr: sqrt(pi^2 * E * Iy / Lb^2 * (G * J + pi^2 * E * Cw / Lb^2))
  alpha_s:
    title: Slenderness reduction factor
    symbol: \alpha_s
    clause: 5.6.1.1
    when: unbraced
    expr: 0.6 * (sqrt((Fy * Ze_x / Mo)^2 + 3) - Fy * Ze_x / Mo)
  alpha_m:
    title: Moment modification factor
    symbol: \alpha_m
    when: unbraced
    jump: The end moments are known for the whole length only.
    cases:
      - {when: given(Cb), expr: "min(Cb, 2.5)", clause: 5.6.1.1}
      - {when: not given(Cb) and Lb == L and qx >= -0.6, expr: 1.75 - 1.05 * qx + 0.3 * qx^2, clause: Table 5.6.1}
      - {when: not given(Cb) and Lb == L and qx < -0.6, expr: 2.5, clause: Table 5.6.1}
      - {otherwise: 1, clause: 5.6.1.1}
  moment_capacity_x:
    title: Member moment capacity about x
    symbol: \phi M_{bx}
    unit: kN*m
    jump: "A square tube is taken not to buckle sideways, and one that is slightly deeper does."
    cases:
      - {when: not unbraced, expr: Ms_x, clause: "5.3"}
      - {when: unbraced, expr: "min(alpha_m * alpha_s, 1) * Ms_x", clause: 5.6.1.1}

  # 8.3 and 8.4, combined actions
  compact:
    title: The section is compact about each axis that carries moment
    symbol: \mathrm{compact}
    clause: "8.3"
    expr: (Mx_max == 0 or section_x.compact) and (My_max == 0 or compact_y)
  Mr_x:
    title: Section moment capacity about x under the axial force
    symbol: \phi M_{rx}
    unit: kN*m
    clause: 8.3.2
    when: combined and Mx_max > 0
    jump: Only a compact section has the higher capacity, and one that is not fully effective has its own.
    cases:
      - {when: not compact, expr: Ms_x * (1 - n)}
      - {when: compact and (P <= 0 or kf == 1), expr: "Ms_x * min(1.18 * (1 - n), 1)"}
      - when: compact and P > 0 and kf < 1
        expr: Ms_x * min((1 - n) * (1 + 0.18 * (82 - web_slenderness) / (82 - web_compression_limit)), 1)
  Mo_x:
    title: Out-of-plane moment capacity
    symbol: \phi M_{ox}
    unit: kN*m
    clause: 8.4.4
    when: combined and Mx_max > 0 and lateral
    cases:
      - {when: P > 0, expr: moment_capacity_x * (1 - P / Nc_y)}
      - {when: P <= 0, expr: moment_capacity_x * (1 + abs(P) / tension_capacity)}
  Mc_x:
    title: Lesser of the in-plane and out-of-plane capacities
    symbol: \phi M_{cx}
    unit: kN*m
    clause: 8.4.5
    when: combined and Mx_max > 0
    jump: "A square tube is taken not to buckle sideways, and one that is slightly deeper does."
    expr: if(lateral, min(in_plane_x.Mi, Mo_x), in_plane_x.Mi)

limits:
  web_range:
    title: The web is not slender in bending
    require: web_slenderness <= 115
    otherwise: out-of-scope
    clause: Table 5.2
    message: The web is slender in bending, which is not covered here. Use a thicker web or a lower grade.
  braced_ends:
    title: αm does not count on a restraint at each end
    when: unbraced and Mx_max > 0 and not given(Cb)
    require: alpha_m <= 1
    otherwise: caution
    clause: 5.6.1.1
    message: >-
      αm comes from the end moments, for a member held against twist at both ends. For a cantilever with
      a free tip, give Cb=1 and its effective length as Lb.

notes:
  - when: unbraced and Mx_max > 0
    message: >-
      Lb is taken as the effective length: both its ends are held against twist, and the loads act at
      the shear centre. A cantilever, or a load on the top flange, needs a longer Lb.
  - when: given(Cb) and not unbraced
    message: Cb is not used, as the member cannot buckle sideways.
