format: 1
title: I-shaped cantilever post under axial load, bending and shear
source:
  document: ANSI/AISC 360-22, Specification for Structural Steel Buildings
  short: AISC 360-22
  year: 2022
  status: current
  evidence: primary
note: >-
  A present-day yardstick for the older sign post rules. Highway sign supports are governed by
  AASHTO, whose present rules for I-shapes were not at hand. LRFD on factored loads, ASD on service
  loads. The forces are first-order ones at the support. For lateral-torsional buckling the whole
  length is unbraced, whatever holds the tip, and Cb is 1, as for a cantilever.
member: sign-post
edition: ./edition
basis: either
not_checked:
  - torsion
  - torsional buckling (E4)
  - load applied above the shear centre
  - rupture of the net section
  - fatigue
  - the base and other connections
  - deflection

steps:
  E: {title: Modulus of elasticity, unit: ksi, clause: E3, expr: "29000[ksi]"}
  s: {title: Scale of the slenderness limits, clause: B4.1, expr: sqrt(E / Fy)}
  factors: {title: Design method, clause: B3, use: aisc-360-10/b3-factors}
  rx: {title: Radius of gyration about x, symbol: r_x, unit: in, clause: Geometry, expr: sqrt(Ix / A)}
  ry: {title: Radius of gyration about y, symbol: r_y, unit: in, clause: Geometry, expr: sqrt(Iy / A)}
  flange_ratio: {title: Half flange width over thickness, symbol: \lambda_f, clause: B4.1, expr: bf / (2 * tf)}
  web_ratio: {title: Web height over thickness, symbol: \lambda_w, clause: B4.1, expr: web_height / tw}

  # Flexure
  Mp: {title: Plastic moment about x, symbol: M_p, unit: kip*ft, clause: F2-1, expr: Fy * Zx}
  ho: {title: Distance between the flange centroids, symbol: h_o, unit: in, clause: Geometry, expr: d - tf}
  rts:
    title: Effective radius of gyration
    symbol: r_{ts}
    unit: in
    clause: F2.2
    expr: sqrt(Iy * ho / (2 * Sx))
  j: {title: Torsion parameter, clause: F2.2, expr: J / (Sx * ho)}
  FL: {title: Stress at which yielding starts, symbol: F_L, unit: ksi, clause: F2.2, expr: 0.7 * Fy}
  Lp: {title: Longest unbraced length for the plastic moment, symbol: L_p, unit: in, clause: F2-5, expr: 1.76 * ry * s}
  Lr:
    title: Longest unbraced length for inelastic buckling
    symbol: L_r
    unit: in
    clause: F2-6
    expr: 1.95 * rts * E / FL * sqrt(j + sqrt(j^2 + 6.76 * (FL / E)^2))
  Fcr:
    title: Elastic lateral-torsional buckling stress
    symbol: F_{cr}
    unit: ksi
    clause: F2-4
    when: L > Lr
    expr: pi^2 * E / (L / rts)^2 * sqrt(1 + 0.078 * j * (L / rts)^2)
  M_lateral:
    title: Strength for lateral-torsional buckling
    symbol: M_{nb}
    unit: kip*ft
    cases:
      - {when: L <= Lp, expr: Mp, clause: F2.2}
      - {when: Lp < L <= Lr, expr: Mp - (Mp - FL * Sx) * (L - Lp) / (Lr - Lp), clause: F2-2}
      - {when: L > Lr, expr: Fcr * Sx, clause: F2-3}
  noncompact:
    title: How far the flange is from compact (0) to slender (1)
    symbol: \xi
    clause: Table B4.1b
    when: flange_ratio > 0.38 * s
    expr: (flange_ratio - 0.38 * s) / (s - 0.38 * s)
  M_flange:
    title: Strength for flange local buckling
    symbol: M_{nf}
    unit: kip*ft
    cases:
      - {when: flange_ratio <= 0.38 * s, expr: Mp, clause: F2}
      - {when: flange_ratio > 0.38 * s, expr: Mp - (Mp - FL * Sx) * noncompact, clause: F3-1}
  Mnx:
    title: Nominal flexural strength about x
    symbol: M_{nx}
    unit: kip*ft
    clause: F2, F3
    expr: min(Mp, M_lateral, M_flange)
  Mpy:
    title: Plastic moment about y
    symbol: M_{py}
    unit: kip*ft
    clause: F6-1
    expr: min(Fy * Zy, 1.6 * Fy * Sy)
  Mny:
    title: Nominal flexural strength about y
    symbol: M_{ny}
    unit: kip*ft
    cases:
      - {when: flange_ratio <= 0.38 * s, expr: Mpy, clause: F6-1}
      - {when: flange_ratio > 0.38 * s, expr: Mpy - (Mpy - FL * Sy) * noncompact, clause: F6-2}
  moment_capacity_x:
    title: Available flexural strength about x
    symbol: M_{cx}
    unit: kip*ft
    clause: F1
    expr: if(basis == 'factored', factors.phi_b * Mnx, Mnx / factors.Omega_b)
  moment_capacity_y:
    title: Available flexural strength about y
    symbol: M_{cy}
    unit: kip*ft
    clause: F1
    expr: if(basis == 'factored', factors.phi_b * Mny, Mny / factors.Omega_b)

  # Axial force
  Kx: {title: Effective length factor about x, symbol: K_x, clause: E2, expr: 2}
  Ky:
    title: Effective length factor about y
    symbol: K_y
    clause: E2
    table: {by: tip, rows: {braced: 1, free: 2}}
  slenderness:
    title: Governing slenderness, KL/r
    symbol: \lambda
    clause: E2
    expr: max(Kx * L / rx, Ky * L / ry)
  elastic: {title: Flexural buckling, clause: E3, use: aisc-360-10/e3-elastic-stress, pass: [slenderness, E]}
  column:
    title: Column curve
    clause: E3
    use: aisc-360-10/e3-column-curve
    pass: [slenderness, E, Fy]
    with: {Fe: elastic.Fe}
  web:
    title: Effective width of the web
    clause: E7.1
    use: aisc-360-16/e7-effective-width
    pass: [Fy]
    with: {element: stiffened, ratio: web_ratio, slender_limit: 1.49 * s, t: tw, Fn: column.Fn}
  half_flange:
    title: Effective width of half a flange
    clause: E7.1
    use: aisc-360-16/e7-effective-width
    pass: [Fy]
    with: {element: other, ratio: flange_ratio, slender_limit: 0.56 * s, t: tf, Fn: column.Fn}
  Ae: {title: Effective area, symbol: A_e, unit: in^2, clause: E7, expr: A - web.lost - 4 * half_flange.lost}
  Pn: {title: Nominal compressive strength, symbol: P_n, unit: kip, clause: E7-1, expr: column.Fn * Ae}
  axial_capacity:
    title: Available compressive strength
    symbol: P_c
    unit: kip
    clause: E1
    expr: if(basis == 'factored', factors.phi_c * Pn, Pn / factors.Omega_c)
  in_tension: {title: Tension, clause: D2, when: P < 0, use: aisc-360-10/d2-tension, pass: [Fy, A]}
  tension_capacity:
    title: Available tensile strength, for yielding
    symbol: P_t
    unit: kip
    clause: D2-1
    when: P < 0
    expr: in_tension.Pt

  # Shear
  Cv1:
    title: Web shear coefficient
    symbol: C_{v1}
    clause: G2.1
    expr: min(1.10 * sqrt(5.34 * E / Fy) / web_ratio, 1)
  Vny: {title: Nominal shear strength of the web, symbol: "V_{ny}", unit: kip, clause: G2.1, expr: 0.6 * Fy * d * tw * Cv1}
  Vcy:
    title: Available shear strength of the web
    symbol: V_{cy}
    unit: kip
    note: The higher factors of G2.1(a) are for rolled shapes, which the post is taken to be.
    jump:
      up_to: 10.2%
      reason: >-
        Past the web slenderness of G2.1(a), the resistance factor falls from 1.00 to 0.90 and the
        safety factor rises from 1.50 to 1.67, with no transition.
    cases:
      - {when: web_ratio <= 2.24 * s and basis == 'factored', expr: 1.00 * Vny, clause: G2.1(a)}
      - {when: web_ratio <= 2.24 * s and basis == 'service', expr: Vny / 1.50, clause: G2.1(a)}
      - {when: web_ratio > 2.24 * s and basis == 'factored', expr: factors.phi_v * Vny, clause: G1}
      - {when: web_ratio > 2.24 * s and basis == 'service', expr: Vny / factors.Omega_v, clause: G1}
  Vnx: {title: Nominal shear strength of the flanges, symbol: "V_{nx}", unit: kip, clause: G6, expr: 0.6 * Fy * 2 * bf * tf}
  Vcx:
    title: Available shear strength of the flanges
    symbol: V_{cx}
    unit: kip
    clause: G1
    expr: if(basis == 'factored', factors.phi_v * Vnx, Vnx / factors.Omega_v)

  # Second-order moments and interaction
  Pex: {title: Euler load about x, symbol: "P_{ex}", unit: kip, clause: Appendix 8, expr: pi^2 * E * Ix / (Kx * L)^2}
  Pey: {title: Euler load about y, symbol: "P_{ey}", unit: kip, clause: Appendix 8, expr: pi^2 * E * Iy / (Ky * L)^2}
  amplifier_x:
    title: Moment amplifier about x
    symbol: B_x
    clause: Appendix 8
    when: factors.alpha * P < Pex
    cases:
      - {when: P > 0, expr: 1 / (1 - factors.alpha * P / Pex)}
      - {when: P <= 0, expr: 1}
  Mrx:
    title: Required flexural strength about x
    symbol: M_{rx}
    unit: kip*ft
    clause: Appendix 8
    when: factors.alpha * P < Pex
    expr: amplifier_x * abs(Mx)
  amplifier_y:
    title: Moment amplifier about y
    symbol: B_y
    clause: Appendix 8
    when: factors.alpha * P < Pey
    cases:
      - {when: P > 0, expr: 1 / (1 - factors.alpha * P / Pey)}
      - {when: P <= 0, expr: 1}
  Mry:
    title: Required flexural strength about y
    symbol: M_{ry}
    unit: kip*ft
    clause: Appendix 8
    when: factors.alpha * P < Pey
    expr: amplifier_y * abs(My)
  interaction:
    title: Axial force and bending
    clause: H1
    use: aisc-360-10/h1-interaction
    checks: yes
    pass: [P, Mrx, Mry]
    with: {Pc: axial_capacity, Pt: tension_capacity, Mcx: moment_capacity_x, Mcy: moment_capacity_y}

limits:
  prismatic:
    title: The post is not tapered
    require: d_tip == d and bf_tip == bf
    otherwise: out-of-scope
    clause: F2
    message: These rules are for a post of constant section. A tapered one needs a buckling analysis.
  compact_web:
    title: The web is compact in flexure
    require: web_ratio <= 3.76 * s
    otherwise: out-of-scope
    clause: Table B4.1b
    message: The web is not compact in flexure. That needs F4 or F5, which are not covered here.
  flange_range:
    title: The flanges are not slender in flexure
    require: flange_ratio <= s
    otherwise: out-of-scope
    clause: Table B4.1b
    message: The flanges are slender in flexure, which is not covered here. Use thicker flanges.
  stiffness_fits:
    title: The stiffness suits the section
    require: 1.1 * Lp < Lr
    otherwise: invalid
    clause: Geometry
    note: For any real I-shape, Lr is more than 1.5 Lp.
    message: No I-shape of this depth and area is so stiff. Check Ix against A and d.
  area_fits:
    title: The area suits the plates
    require: Ae > 0
    otherwise: invalid
    clause: Geometry
    message: The area is far less than that of the web and flanges. Check A against the dimensions.
  euler_x:
    title: The load is below the Euler limit about x
    require: factors.alpha * P < Pex
    otherwise: fail
    clause: Appendix 8
    message: At strength level the axial force reaches the Euler load about x. Use a stiffer post.
  euler_y:
    title: The load is below the Euler limit about y
    require: factors.alpha * P < Pey
    otherwise: fail
    clause: Appendix 8
    message: At strength level the axial force reaches the Euler load about y. Use a stiffer post or brace it.

checks:
  shear_y: {title: Shear in the web, when: Vy != 0, demand: abs(Vy), capacity: Vcy, clause: G2.1}
  shear_x: {title: Shear in the flanges, when: Vx != 0, demand: abs(Vx), capacity: Vcx, clause: G6}

old_names: ./sign-post-old-names
examples: sign-post.examples.yaml
