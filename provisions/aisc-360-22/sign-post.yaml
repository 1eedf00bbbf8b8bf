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
  method: {title: Design method, clause: B3, use: common/aisc-360-method}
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
    expr: method.phi * Mnx
  moment_capacity_y:
    title: Available flexural strength about y
    symbol: M_{cy}
    unit: kip*ft
    clause: F1
    expr: method.phi * Mny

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
  Fe: {title: Elastic buckling stress, symbol: F_e, unit: ksi, clause: E3-4, expr: pi^2 * E / slenderness^2}
  column:
    title: Flexural buckling
    clause: E3
    use: common/aisc-360-column-curve
    with: {slenderness: slenderness, Fe: Fe, Fy: Fy, s: s}
  web:
    title: Effective width of the web
    clause: E7.1
    use: common/aisc-360-effective-width
    with: {ratio: web_ratio, slender_limit: 1.49 * s, t: tw, c1: 0.18, c2: 1.31, Fy: Fy, Fn: column.Fn}
  half_flange:
    title: Effective width of half a flange
    clause: E7.1
    use: common/aisc-360-effective-width
    with: {ratio: flange_ratio, slender_limit: 0.56 * s, t: tf, c1: 0.22, c2: 1.49, Fy: Fy, Fn: column.Fn}
  Ae: {title: Effective area, symbol: A_e, unit: in^2, clause: E7, expr: A - web.lost - 4 * half_flange.lost}
  Pn: {title: Nominal compressive strength, symbol: P_n, unit: kip, clause: E7-1, expr: column.Fn * Ae}
  axial_capacity: {title: Available compressive strength, symbol: P_c, unit: kip, clause: E1, expr: method.phi * Pn}
  tension_capacity:
    title: Available tensile strength, for yielding
    symbol: P_t
    unit: kip
    clause: D2-1
    when: P < 0
    expr: method.phi * Fy * A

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
      - {when: web_ratio > 2.24 * s, expr: method.phi * Vny, clause: G1}
  Vnx: {title: Nominal shear strength of the flanges, symbol: "V_{nx}", unit: kip, clause: G6, expr: 0.6 * Fy * 2 * bf * tf}
  Vcx: {title: Available shear strength of the flanges, symbol: "V_{cx}", unit: kip, clause: G1, expr: method.phi * Vnx}

  # Second-order moments and interaction
  Pex: {title: Euler load about x, symbol: "P_{ex}", unit: kip, clause: Appendix 8, expr: pi^2 * E * Ix / (Kx * L)^2}
  Pey: {title: Euler load about y, symbol: "P_{ey}", unit: kip, clause: Appendix 8, expr: pi^2 * E * Iy / (Ky * L)^2}
  amplifier_x:
    title: Moment amplifier about x
    symbol: B_x
    clause: Appendix 8
    when: method.alpha * P < Pex
    cases:
      - {when: P > 0, expr: 1 / (1 - method.alpha * P / Pex)}
      - {when: P <= 0, expr: 1}
  Mrx:
    title: Required flexural strength about x
    symbol: M_{rx}
    unit: kip*ft
    clause: Appendix 8
    when: method.alpha * P < Pex
    expr: amplifier_x * abs(Mx)
  amplifier_y:
    title: Moment amplifier about y
    symbol: B_y
    clause: Appendix 8
    when: method.alpha * P < Pey
    cases:
      - {when: P > 0, expr: 1 / (1 - method.alpha * P / Pey)}
      - {when: P <= 0, expr: 1}
  Mry:
    title: Required flexural strength about y
    symbol: M_{ry}
    unit: kip*ft
    clause: Appendix 8
    when: method.alpha * P < Pey
    expr: amplifier_y * abs(My)
  axial_ratio:
    title: Required over available axial strength
    symbol: p
    cases:
      - {when: P >= 0, expr: P / axial_capacity, clause: H1.1}
      - {when: P < 0, expr: abs(P) / tension_capacity, clause: H1.2}
  bending_ratio:
    title: Required over available flexural strength, both axes
    symbol: m
    clause: H1.1
    expr: Mrx / moment_capacity_x + Mry / moment_capacity_y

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
    require: method.alpha * P < Pex
    otherwise: fail
    clause: Appendix 8
    message: At strength level the axial force reaches the Euler load about x. Use a stiffer post.
  euler_y:
    title: The load is below the Euler limit about y
    require: method.alpha * P < Pey
    otherwise: fail
    clause: Appendix 8
    message: At strength level the axial force reaches the Euler load about y. Use a stiffer post or brace it.

checks:
  high_axial:
    title: Axial force and bending
    when: axial_ratio >= 0.2
    ratio: axial_ratio + 8 / 9 * bending_ratio
    clause: H1-1a
  low_axial:
    title: Bending with little or no axial force
    when: axial_ratio < 0.2
    ratio: axial_ratio / 2 + bending_ratio
    clause: H1-1b
  pure_compression: {title: Compression alone, when: P > 0, ratio: axial_ratio, clause: E1}
  pure_tension: {title: Tension alone, when: P < 0, ratio: axial_ratio, clause: D2}
  shear_y: {title: Shear in the web, when: Vy != 0, demand: abs(Vy), capacity: Vcy, clause: G2.1}
  shear_x: {title: Shear in the flanges, when: Vx != 0, demand: abs(Vx), capacity: Vcx, clause: G6}

examples:
  - name: W18x50 at its plastic moment
    origin: published
    source: AISC Design Examples v16, F.1-1B (W18x50, braced)
    given: {d: 18 in, bf: 7.5 in, tf: 0.57 in, tw: 0.355 in, A: 14.7 in^2, Ix: 800 in^4, Iy: 40.1 in^4, J: 1.24 in^4, Zx: 101 in^3, Zy: 16.6 in^3, Fy: 50 ksi, tip: free, loads: factored, L: 1 ft}
    expect: {moment_capacity_x: 379 kip-ft}
    tolerance: 0.005
  - name: elastic lateral-torsional buckling, ASD
    origin: computed
    given: {d: 13.7 in, bf: 5 in, tf: 0.335 in, tw: 0.23 in, L: 240 in, Fy: 50 ksi, tip: braced, loads: service, Mx: 150 kip*in}
    expect: {status: pass, utilization: 0.7142247, governing: low_axial, Lp: 44.48958 in, Lr: 126.0118 in, Mnx: 350.73 kip*in, Mny: 217.9911 kip*in, Pn: 30.47192 kip}
    broken: []
  - name: inelastic lateral-torsional buckling, free tip
    origin: computed
    given: {d: 12 in, bf: 8 in, tf: 0.5 in, tw: 0.4 in, L: 120 in, Fy: 46.4 ksi, tip: free, loads: factored, P: 80 kip, Mx: -600 kip*in, My: -100 kip*in}
    expect: {status: pass, utilization: 0.9372098, governing: high_axial, Mnx: 2480.393 kip*in, Pn: 186.1917 kip}
  - name: compression and bending, ASD
    origin: computed
    given: {d: 12 in, bf: 8 in, tf: 0.5 in, tw: 0.4 in, L: 120 in, Fy: 46.4 ksi, tip: braced, loads: service, P: 80 kip, Mx: 400 kip*in, My: 100 kip*in}
    expect: {status: pass, utilization: 0.798629, governing: high_axial, Pn: 433.2963 kip}
  - name: tension
    origin: computed
    given: {d: 12 in, bf: 8 in, tf: 0.5 in, tw: 0.4 in, L: 120 in, Fy: 46.4 ksi, tip: braced, loads: factored, P: -200 kip, Mx: -600 kip*in, My: -100 kip*in}
    expect: {status: pass, utilization: 0.7546172, governing: high_axial}
  - name: axial ratio exactly 0.2
    origin: computed
    given: {d: 12 in, bf: 8 in, tf: 0.5 in, tw: 0.4 in, L: 120 in, Fy: 46.4 ksi, tip: braced, loads: factored, P: 77.993332231 kip, Mx: 2400 kip*in}
    expect: {status: fail, utilization: 1.206777, governing: high_axial}
  - name: axial ratio just under 0.2
    origin: computed
    given: {d: 12 in, bf: 8 in, tf: 0.5 in, tw: 0.4 in, L: 120 in, Fy: 46.4 ksi, tip: braced, loads: factored, P: 77.78 kip, Mx: 600 kip*in}
    expect: {status: pass, utilization: 0.3828411, governing: low_axial}
  - name: light compression, which H1-1b would halve
    origin: computed
    given: {d: 12 in, bf: 8 in, tf: 0.5 in, tw: 0.4 in, L: 120 in, Fy: 46.4 ksi, tip: braced, loads: factored, P: 0.5 kip}
    expect: {status: pass, utilization: 0.001282161, governing: pure_compression}
    broken: []
  - name: light tension, which H1-1b would halve
    origin: computed
    given: {d: 12 in, bf: 8 in, tf: 0.5 in, tw: 0.4 in, L: 120 in, Fy: 46.4 ksi, tip: braced, loads: factored, P: -0.5 kip}
    expect: {status: pass, utilization: 0.000965579, governing: pure_tension}
    broken: []
  - name: L exactly Lp
    origin: computed
    given: {d: 12 in, bf: 8 in, tf: 0.5 in, tw: 0.4 in, L: 81.674138785 in, Fy: 46.4 ksi, tip: braced, loads: factored}
    expect: {status: computed, Mnx: 2695.84 kip*in}
  - name: L exactly Lr
    origin: computed
    given: {d: 12 in, bf: 8 in, tf: 0.5 in, tw: 0.4 in, L: 263.6445912 in, Fy: 46.4 ksi, tip: braced, loads: factored}
    expect: {status: computed, Mnx: 1672.9 kip*in}
  - name: flanges exactly compact
    origin: computed
    given: {d: 12 in, bf: 9.5 in, tf: 0.5 in, tw: 0.4 in, L: 48 in, Fy: 46.4 ksi, tip: braced, loads: factored}
    expect: {status: computed, Mnx: 3096.04 kip*in, Mny: 1067.316 kip*in}
  - name: flanges just noncompact
    origin: computed
    given: {d: 12 in, bf: 9.52 in, tf: 0.5 in, tw: 0.4 in, L: 48 in, Fy: 46.4 ksi, tip: braced, loads: factored}
    expect: {status: computed, Mnx: 3099.884 kip*in, Mny: 1070.979 kip*in}
  - name: thick web, so 1.6 Sy caps the plastic moment about y
    origin: computed
    given: {d: 24 in, bf: 4 in, tf: 0.3 in, tw: 0.6 in, L: 48 in, Fy: 46.4 ksi, tip: braced, loads: factored}
    expect: {status: computed, Mny: 134.4189 kip*in}
  - name: web and flanges exactly on their limits, both slender in compression
    origin: computed
    given: {d: 24 in, bf: 12.5 in, tf: 0.25 in, tw: 0.25 in, L: 60 in, Fy: 46.4 ksi, tip: braced, loads: factored}
    expect: {status: computed, Mnx: 3117.41 kip*in, Mny: 423.0757 kip*in, Pn: 318.9337 kip, Vny: 112.9265 kip}
    broken: []
  - name: a noncompact web
    origin: computed
    given: {d: 24.02 in, bf: 12.5 in, tf: 0.25 in, tw: 0.25 in, L: 60 in, Fy: 46.4 ksi, tip: braced, loads: factored}
    expect: {status: out-of-scope}
    broken: [compact_web]
  - name: slender flanges
    origin: computed
    given: {d: 24 in, bf: 12.52 in, tf: 0.25 in, tw: 0.25 in, L: 60 in, Fy: 46.4 ksi, tip: braced, loads: factored}
    expect: {status: out-of-scope}
    broken: [flange_range]
  - name: web and flanges just slender in compression
    origin: computed
    given: {d: 9.84 in, bf: 7.01 in, tf: 0.25 in, tw: 0.25 in, L: 6 in, Fy: 46.4 ksi, tip: braced, loads: factored}
    expect: {status: computed, Pn: 270.6426 kip}
  - name: tapered in depth
    origin: computed
    given: {d: 13.7 in, bf: 5 in, tf: 0.335 in, tw: 0.23 in, L: 240 in, Fy: 50 ksi, tip: braced, loads: factored, d_tip: 9 in}
    expect: {status: out-of-scope}
    broken: [prismatic]
  - name: tapered in width
    origin: computed
    given: {d: 13.7 in, bf: 5 in, tf: 0.335 in, tw: 0.23 in, L: 240 in, Fy: 50 ksi, tip: braced, loads: factored, bf_tip: 4 in}
    expect: {status: out-of-scope}
    broken: [prismatic]
  - name: web exactly stocky in shear, LRFD
    origin: computed
    given: {d: 15 in, bf: 8 in, tf: 0.5 in, tw: 0.25 in, L: 48 in, Fy: 46.4 ksi, tip: braced, loads: factored, Vy: -80 kip, Vx: 10 kip}
    expect: {status: pass, utilization: 0.7662835, governing: shear_y}
  - name: web exactly stocky in shear, ASD
    origin: computed
    given: {d: 15 in, bf: 8 in, tf: 0.5 in, tw: 0.25 in, L: 48 in, Fy: 46.4 ksi, tip: braced, loads: service, Vy: 50 kip}
    expect: {status: pass, utilization: 0.7183908, governing: shear_y}
  - name: web just past stocky in shear
    origin: computed
    given: {d: 15.02 in, bf: 8 in, tf: 0.5 in, tw: 0.25 in, L: 48 in, Fy: 46.4 ksi, tip: braced, loads: factored, Vy: 80 kip}
    expect: {status: pass, utilization: 0.8502924, governing: shear_y}
  - name: web just past stocky in shear, ASD
    origin: computed
    given: {d: 15.02 in, bf: 8 in, tf: 0.5 in, tw: 0.25 in, L: 48 in, Fy: 46.4 ksi, tip: braced, loads: service, Vy: 50 kip}
    expect: {status: pass, utilization: 0.7987434, governing: shear_y}
  - name: shear in the flanges
    origin: computed
    given: {d: 12 in, bf: 8 in, tf: 0.5 in, tw: 0.4 in, L: 120 in, Fy: 46.4 ksi, tip: braced, loads: factored, Vx: -100 kip, Vy: 10 kip}
    expect: {status: pass, utilization: 0.4988825, governing: shear_x, Vnx: 222.72 kip}
  - name: exactly at the Euler load about y
    origin: computed
    given: {d: 12 in, bf: 8 in, tf: 0.5 in, tw: 0.4 in, L: 120 in, Fy: 46.4 ksi, tip: braced, loads: factored, P: 849.22097217 kip}
    expect: {status: fail}
    broken: [euler_y]
  - name: buckling about x governs
    origin: computed
    given: {d: 8 in, bf: 10 in, tf: 0.5 in, tw: 0.4 in, L: 120 in, Fy: 46.4 ksi, tip: braced, loads: factored}
    expect: {status: computed, Pn: 427.6047 kip}
  - name: exactly at the Euler load about x
    origin: computed
    given: {d: 8 in, bf: 10 in, tf: 0.5 in, tw: 0.4 in, L: 120 in, Fy: 46.4 ksi, tip: braced, loads: factored, P: 756.62397814 kip}
    expect: {status: fail}
    broken: [euler_x]
  - name: a moment of inertia ten times too large
    origin: computed
    given: {d: 12 in, bf: 8 in, tf: 0.5 in, tw: 0.4 in, Ix: 3090 in^4, L: 120 in, Fy: 46.4 ksi, tip: braced, loads: factored}
    expect: {status: invalid}
  - name: an area less than the web loses to buckling
    origin: computed
    given: {d: 24 in, bf: 8 in, tf: 0.5 in, tw: 0.26 in, A: 2 in^2, Ix: 250 in^4, L: 12 in, Fy: 46.4 ksi, tip: braced, loads: factored}
    expect: {status: invalid}
  - name: a web height less the fillets
    origin: computed
    given: {d: 24 in, bf: 8 in, tf: 0.5 in, tw: 0.26 in, web_height: 22 in, L: 120 in, Fy: 46.4 ksi, tip: braced, loads: factored}
    expect: {status: computed, Pn: 392.88398 kip, Vny: 130.46914 kip}
