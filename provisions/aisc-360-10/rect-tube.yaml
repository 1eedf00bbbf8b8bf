format: 1
title: Rectangular tube under axial load, bending, shear and torsion
source:
  document: ANSI/AISC 360-10, Specification for Structural Steel Buildings
  short: AISC 360-10
  year: 2010
  status: historic
  evidence: secondary
note: >-
  LRFD on factored loads, ASD on service loads. This edition reduces a slender column by the factor
  Q, at a stress f that is solved for; pin f to Fy (@f=46ksi) for the shortcut that it permits. It
  has no lateral-torsional buckling rule for tubes.
extends: common/rect-tube-section
basis: either
not_checked:
  - lateral-torsional buckling
  - rupture of the net section
  - loads between the ends
  - concentrated forces on the walls
  - connections
  - fatigue
  - deflection

steps:
  t_design:
    title: Design wall thickness
    symbol: t_d
    unit: in
    clause: B4.2
    cases:
      - {when: wall == 'nominal', expr: 0.93 * t}
      - {when: wall == 'actual', expr: t}
  E: {title: Modulus of elasticity, unit: ksi, clause: E3, expr: "29000[ksi]"}
  s: {title: Scale of the slenderness limits, clause: B4.1, expr: sqrt(E / Fy)}
  method: {title: Design method, clause: B3, use: common/aisc-360-method}

  # Axial force
  Fe: {title: Elastic buckling stress, symbol: F_e, unit: ksi, clause: E3-4, expr: pi^2 * E / slenderness^2}
  slender_limit:
    title: Largest ratio of a wall that is not slender in compression
    symbol: \lambda_r
    clause: Table B4.1a
    expr: 1.40 * s
  f:
    title: Stress on the effective area, Pn/Ae
    unit: ksi
    clause: E7.2
    note: Where E7-18 starts to apply there can be two roots, within 0.1%. Either will do.
    solve: f == Fcr * A / Ae
    between: [0, Fy]
  wall_b:
    title: Effective width of the b walls
    clause: E7.2
    use: aisc-360-10/tube-wall
    with: {ratio: b_ratio, slender_limit: slender_limit, t: t_design, E: E, f: f}
  wall_d:
    title: Effective width of the d walls
    clause: E7.2
    use: aisc-360-10/tube-wall
    with: {ratio: d_ratio, slender_limit: slender_limit, t: t_design, E: E, f: f}
  Ae: {title: Effective area, symbol: A_e, unit: in^2, clause: E7, expr: A - 2 * wall_b.lost - 2 * wall_d.lost}
  Q: {title: Reduction for slender walls, clause: E7.2, expr: Ae / A}
  Fcr:
    title: Critical stress
    symbol: F_{cr}
    unit: ksi
    cases:
      - when: slenderness <= 4.71 * sqrt(E / (Q * Fy))
        expr: Q * 0.658^(Q * Fy / Fe) * Fy
        clause: E7-2
      - when: slenderness > 4.71 * sqrt(E / (Q * Fy))
        expr: 0.877 * Fe
        clause: E7-3
  Pn: {title: Nominal compressive strength, symbol: P_n, unit: kip, clause: E7-1, expr: Fcr * A}
  axial_capacity:
    title: Available compressive strength
    symbol: P_c
    unit: kip
    clause: E1
    expr: method.phi * Pn
  tension_capacity:
    title: Available tensile strength, for yielding
    symbol: P_t
    unit: kip
    clause: D2-1
    when: P < 0
    expr: method.phi * Fy * A

  # Flexure and shear
  axial_only:
    title: Only the axial strengths apply
    clause: Table B4.1b
    note: >-
      Chapters D and E hold for a wall of any slenderness. The other strengths are not given past
      the limit for a noncompact web.
    expr: wall_ratio > 5.70 * s and not bent_or_twisted
  bent_or_twisted:
    title: There is a moment, a shear or a torque
    clause: Statics
    expr: Mx_max > 0 or My_max > 0 or Vx != 0 or Vy != 0 or T != 0
  about_x:
    title: Bending about x, and shear along the depth d
    clause: F7, G5
    when: not axial_only
    use: aisc-360-10/tube-axis
    with: {B: b, H: d, t: t_design, A: A, I: Ix, S: Sx, E: E, Fy: Fy, s: s,
           flange_ratio: b_ratio, web_ratio: d_ratio}
  about_y:
    title: Bending about y, and shear along the width b
    clause: F7, G5
    when: not axial_only
    use: aisc-360-10/tube-axis
    with: {B: d, H: b, t: t_design, A: A, I: Iy, S: Sy, E: E, Fy: Fy, s: s,
           flange_ratio: d_ratio, web_ratio: b_ratio}
  Mnx: {title: Nominal flexural strength about x, symbol: "M_{nx}", unit: kip*ft, clause: F7, when: not axial_only, expr: about_x.Mn}
  Mny: {title: Nominal flexural strength about y, symbol: "M_{ny}", unit: kip*ft, clause: F7, when: not axial_only, expr: about_y.Mn}
  moment_capacity_x:
    title: Available flexural strength about x
    symbol: M_{cx}
    unit: kip*ft
    clause: F1
    when: not axial_only
    expr: method.phi * Mnx
  moment_capacity_y:
    title: Available flexural strength about y
    symbol: M_{cy}
    unit: kip*ft
    clause: F1
    when: not axial_only
    expr: method.phi * Mny
  Vny: {title: Nominal shear strength along d, symbol: "V_{ny}", unit: kip, clause: G5, when: not axial_only, expr: about_x.Vn}
  Vnx: {title: Nominal shear strength along b, symbol: "V_{nx}", unit: kip, clause: G5, when: not axial_only, expr: about_y.Vn}
  Vcy: {title: Available shear strength along d, symbol: "V_{cy}", unit: kip, clause: G1, when: not axial_only, expr: method.phi * Vny}
  Vcx: {title: Available shear strength along b, symbol: "V_{cx}", unit: kip, clause: G1, when: not axial_only, expr: method.phi * Vnx}

  # Torsion
  wall_ratio:
    title: Flat width over thickness, longer walls
    symbol: \lambda_t
    clause: H3.1
    expr: max(b_ratio, d_ratio)
  Fcr_torsion:
    title: Critical stress in torsion
    symbol: F_{cr,t}
    unit: ksi
    clause: H3.1
    when: not axial_only
    cases:
      - {when: wall_ratio <= 2.45 * s, expr: 0.6 * Fy}
      - {when: 2.45 * s < wall_ratio <= 3.07 * s, expr: 0.6 * Fy * 2.45 * s / wall_ratio}
      - {when: wall_ratio > 3.07 * s, expr: 0.458 * pi^2 * E / wall_ratio^2}
  C:
    title: Torsional shear constant
    unit: in^3
    clause: H3.1
    expr: 2 * (b - t_design) * (d - t_design) * t_design - 4.5 * (4 - pi) * t_design^3
  Tn: {title: Nominal torsional strength, symbol: T_n, unit: kip*ft, clause: H3.1, when: not axial_only, expr: Fcr_torsion * C}
  Tc: {title: Available torsional strength, symbol: T_c, unit: kip*ft, clause: H3.1, when: not axial_only, expr: method.phi * Tn}

  # Second-order moments and interaction
  Pe1x: {title: Euler load about x, symbol: "P_{e1x}", unit: kip, clause: Appendix 8, expr: pi^2 * E * Ix / L^2}
  Cmx:
    title: Equivalent moment factor about x
    symbol: C_{mx}
    clause: Appendix 8
    expr: 0.6 + 0.4 * qx
  B1x:
    title: Moment amplifier about x
    symbol: B_{1x}
    clause: Appendix 8
    when: analysis == 'second-order' or method.alpha * P < Pe1x
    cases:
      - when: analysis == 'first-order' and P > 0
        expr: max(Cmx / (1 - method.alpha * P / Pe1x), 1)
      - otherwise: 1
  Mrx:
    title: Required flexural strength about x
    symbol: M_{rx}
    unit: kip*ft
    clause: Appendix 8
    cases:
      - {when: Mx_max > 0, expr: B1x * Mx_max}
      - otherwise: 0
  Pe1y: {title: Euler load about y, symbol: "P_{e1y}", unit: kip, clause: Appendix 8, expr: pi^2 * E * Iy / L^2}
  Cmy:
    title: Equivalent moment factor about y
    symbol: C_{my}
    clause: Appendix 8
    expr: 0.6 + 0.4 * qy
  B1y:
    title: Moment amplifier about y
    symbol: B_{1y}
    clause: Appendix 8
    when: analysis == 'second-order' or method.alpha * P < Pe1y
    cases:
      - when: analysis == 'first-order' and P > 0
        expr: max(Cmy / (1 - method.alpha * P / Pe1y), 1)
      - otherwise: 1
  Mry:
    title: Required flexural strength about y
    symbol: M_{ry}
    unit: kip*ft
    clause: Appendix 8
    cases:
      - {when: My_max > 0, expr: B1y * My_max}
      - otherwise: 0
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
    cases:
      - {when: Mrx != 0 or Mry != 0, expr: Mrx / moment_capacity_x + Mry / moment_capacity_y}
      - otherwise: 0
  torsion_ratio:
    title: Required over available torsional strength
    symbol: \tau
    clause: H3.2
    when: not axial_only
    expr: abs(T) / Tc
  shear_ratio:
    title: Required over available shear strength, the larger
    symbol: v
    clause: H3.2
    when: not axial_only
    expr: max(abs(Vx) / Vcx, abs(Vy) / Vcy)

causes: {amplifier_x: B1x, amplifier_y: B1y, shear_capacity_x: Vcx, shear_capacity_y: Vcy}

limits:
  wall_range:
    title: No wall is slender as a web, or the load is axial
    require: wall_ratio <= 5.70 * s or not bent_or_twisted
    otherwise: out-of-scope
    clause: Table B4.1b
    message: >-
      A wall is past the limit for a noncompact web. Such a tube is covered here under axial force
      alone, with no moment, shear or torque. Use a thicker wall.
  sway_length_x:
    title: Kx is above 1 with sway
    when: sway_x and P >= 0 and analysis == 'first-order'
    require: Kx > 1
    otherwise: out-of-scope
    clause: Appendix 7
    message: >-
      A column that sways about x has Kx above 1. Give the Kx of its frame, or forces from a direct
      analysis with analysis=second-order.
  sway_moment_x:
    title: Sway moments about x are second-order
    when: sway_x and P > 0 and Mx_max > 0
    require: analysis == 'second-order'
    otherwise: out-of-scope
    clause: Appendix 8
    message: >-
      Sway moments about x need the storey's amplifier B2, which one member cannot give. Give
      second-order forces, with analysis=second-order.
  euler_x:
    title: The load is below the Euler limit about x
    when: analysis == 'first-order' and Mx_max > 0
    require: method.alpha * P < Pe1x
    otherwise: fail
    clause: Appendix 8
    message: >-
      At strength level the axial force reaches the Euler load about x, so the moment about x grows
      without bound. Use a stiffer tube or brace it.
  sway_length_y:
    title: Ky is above 1 with sway
    when: sway_y and P >= 0 and analysis == 'first-order'
    require: Ky > 1
    otherwise: out-of-scope
    clause: Appendix 7
    message: >-
      A column that sways about y has Ky above 1. Give the Ky of its frame, or forces from a direct
      analysis with analysis=second-order.
  sway_moment_y:
    title: Sway moments about y are second-order
    when: sway_y and P > 0 and My_max > 0
    require: analysis == 'second-order'
    otherwise: out-of-scope
    clause: Appendix 8
    message: >-
      Sway moments about y need the storey's amplifier B2, which one member cannot give. Give
      second-order forces, with analysis=second-order.
  euler_y:
    title: The load is below the Euler limit about y
    when: analysis == 'first-order' and My_max > 0
    require: method.alpha * P < Pe1y
    otherwise: fail
    clause: Appendix 8
    message: >-
      At strength level the axial force reaches the Euler load about y, so the moment about y grows
      without bound. Use a stiffer tube or brace it.
  slenderness_range:
    title: Slenderness is at most 200
    require: slenderness <= 200
    otherwise: caution
    clause: E2
    message: >-
      The slenderness is over 200. That matters if any load case compresses this member; one that
      is only ever in tension should preferably keep L/r within 300 (D1).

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
  shear_y: {title: Shear along the depth d, when: Vy != 0, demand: abs(Vy), capacity: Vcy, clause: G5}
  shear_x: {title: Shear along the width b, when: Vx != 0, demand: abs(Vx), capacity: Vcx, clause: G5}
  torsion: {title: Torsion, when: T != 0, demand: abs(T), capacity: Tc, clause: H3.1}
  combined_torsion:
    title: Torsion with axial force, bending and shear
    when: T != 0 and torsion_ratio > 0.2
    ratio: axial_ratio + bending_ratio + (shear_ratio + torsion_ratio)^2
    clause: H3-6

notes:
  - when: axial_only
    message: >-
      A wall is past the limit for a noncompact web, so no strength in bending, shear or torsion is
      given.

examples:
  - name: 12x8x3/16 column
    origin: published
    source: AISC Design Examples v13, E.10 (2005; the same rule)
    given: {d: 12 in, b: 8 in, t: 3/16 in, Fy: 46 ksi, L: 24 ft, loads: factored}
    expect: {axial_capacity: 155 kip}
    tolerance: 0.01
  - name: 12x10x3/8 column
    origin: published
    source: AISC Design Examples v14, E.9
    given: {d: 12 in, b: 10 in, t: 3/8 in, Fy: 46 ksi, L: 16 ft, loads: factored}
    expect: {axial_capacity: 518 kip}
    tolerance: 0.01
  - name: the worked column, ASD
    origin: computed
    given: {d: 16 in, b: 12 in, t: 0.5 in, Fy: 46 ksi, L: 138 in, loads: service, P: 200 kip, Mx: 1440 kip*in, My: 480 kip*in}
    expect: {status: pass, utilization: 0.8177171, governing: high_axial, t_design: 0.465 in, Pn: 1072.597 kip, Mnx: 6213.736 kip*in, Mny: 4802.509 kip*in, Vny: 374.8811 kip, Vnx: 272.2091 kip, Tn: 4588.889 kip*in}
    broken: []
  - name: the worked column, LRFD
    origin: computed
    given: {d: 16 in, b: 12 in, t: 0.5 in, Fy: 46 ksi, L: 138 in, loads: factored, P: 300 kip, Mx: 2160 kip*in, My: 720 kip*in}
    expect: {status: pass, utilization: 0.8151909, governing: high_axial, axial_capacity: 965.3369 kip, moment_capacity_x: 5592.362 kip*in, moment_capacity_y: 4322.258 kip*in}
  - name: amplified moments that vary along the length
    origin: computed
    given: {d: 8 in, b: 6 in, t: 0.5 in, Fy: 46 ksi, L: 240 in, loads: factored, P: 120 kip, Mx: 160 kip*in, Mx2: 200 kip*in, My: -100 kip*in, My2: -60 kip*in}
    expect: {status: pass, utilization: 0.8030201, governing: high_axial}
  - name: reverse curvature, where B1 is 1
    origin: computed
    given: {d: 8 in, b: 6 in, t: 0.5 in, Fy: 46 ksi, L: 120 in, loads: factored, P: 40 kip, Mx: 400 kip*in, Mx2: -400 kip*in, My: -100 kip*in, My2: 150 kip*in}
    expect: {status: pass, utilization: 0.5122488, governing: low_axial}
  - name: second-order forces, with sway
    origin: computed
    given: {d: 8 in, b: 6 in, t: 0.5 in, Fy: 46 ksi, L: 120 in, loads: factored, P: 120 kip, Mx: 300 kip*in, My: 100 kip*in, sway_x: yes, sway_y: yes, analysis: second-order}
    expect: {status: pass, utilization: 0.5966583}
    broken: []
  - name: tension, with sway
    origin: computed
    given: {d: 8 in, b: 6 in, t: 0.5 in, Fy: 46 ksi, L: 120 in, loads: factored, P: -200 kip, Mx: 300 kip*in, My: 100 kip*in, sway_x: yes, sway_y: yes}
    expect: {status: pass, utilization: 0.7140207, governing: high_axial}
    broken: []
  - name: axial ratio exactly 0.2
    origin: computed
    given: {d: 8 in, b: 6 in, t: 0.5 in, Fy: 46 ksi, L: 120 in, loads: factored, P: 80.225135683 kip, Mx: 1200 kip*in}
    expect: {status: fail, utilization: 1.081983, governing: high_axial}
  - name: axial ratio just under 0.2
    origin: computed
    given: {d: 8 in, b: 6 in, t: 0.5 in, Fy: 46 ksi, L: 120 in, loads: factored, P: 80.02 kip, Mx: 300 kip*in}
    expect: {status: pass, utilization: 0.3477748, governing: low_axial}
  - name: sway with K left at 1
    origin: computed
    given: {d: 8 in, b: 6 in, t: 0.5 in, Fy: 46 ksi, L: 120 in, loads: factored, P: 0 kip, sway_x: yes, sway_y: yes}
    expect: {status: out-of-scope}
    broken: [sway_length_x, sway_length_y]
  - name: first-order sway moments in compression
    origin: computed
    given: {d: 8 in, b: 6 in, t: 0.5 in, Fy: 46 ksi, L: 120 in, loads: factored, sway_x: yes, sway_y: yes, Kx: 1.005, Ky: 1.005, P: 0.5 kip, Mx: 0.5 kip*in, My: 0.5 kip*in}
    expect: {status: out-of-scope}
    broken: [sway_moment_x, sway_moment_y]
  - name: sway with no moment
    origin: computed
    given: {d: 8 in, b: 6 in, t: 0.5 in, Fy: 46 ksi, L: 120 in, loads: factored, sway_x: yes, sway_y: yes, Kx: 1.005, Ky: 1.005, P: 100 kip}
    expect: {status: pass, utilization: 0.2497483}
    broken: []
  - name: sway moments with no axial force
    origin: computed
    given: {d: 8 in, b: 6 in, t: 0.5 in, Fy: 46 ksi, L: 120 in, loads: factored, sway_x: yes, sway_y: yes, Kx: 1.005, Ky: 1.005, Mx: 300 kip*in, My: 100 kip*in}
    expect: {status: pass, utilization: 0.3346878}
    broken: []
  - name: exactly at the Euler load, with moments
    origin: computed
    given: {d: 12 in, b: 12 in, t: 0.5 in, Fy: 46 ksi, L: 700 in, wall: actual, loads: factored, P: 283.54253991 kip, Mx: 0.5 kip*in, My: 0.5 kip*in}
    expect: {status: fail}
    broken: [euler_x, euler_y]
  - name: past the Euler load with no moment, which fails by its ratio
    origin: computed
    given: {d: 12 in, b: 12 in, t: 0.5 in, Fy: 46 ksi, L: 700 in, wall: actual, loads: factored, P: 290 kip}
    expect: {status: fail, utilization: 1.295799, governing: high_axial}
    broken: []
  - name: past the Euler load, with second-order moments
    origin: computed
    given: {d: 12 in, b: 12 in, t: 0.5 in, Fy: 46 ksi, L: 700 in, wall: actual, loads: factored, P: 290 kip, Mx: 300 kip*in, My: 100 kip*in, analysis: second-order}
    expect: {status: fail, utilization: 1.385778, governing: high_axial}
    broken: []
  - name: fixed ends carry more than the Euler load of pinned ones
    origin: computed
    given: {d: 12 in, b: 12 in, t: 0.5 in, Fy: 46 ksi, L: 700 in, wall: actual, loads: factored, P: 290 kip, Kx: 0.65, Ky: 0.65}
    expect: {status: pass, utilization: 0.5950389, governing: high_axial}
    broken: []
  - name: light compression, which H1-1b would halve
    origin: computed
    given: {d: 8 in, b: 6 in, t: 0.5 in, Fy: 46 ksi, L: 120 in, loads: factored, P: 0.5 kip}
    expect: {status: pass, utilization: 0.001246492, governing: pure_compression}
    broken: []
  - name: light tension, which H1-1b would halve
    origin: computed
    given: {d: 8 in, b: 6 in, t: 0.5 in, Fy: 46 ksi, L: 120 in, loads: factored, P: -0.5 kip}
    expect: {status: pass, utilization: 0.001041301, governing: pure_tension}
    broken: []
  - name: slenderness exactly 200
    origin: computed
    given: {d: 16 in, b: 12 in, t: 0.5 in, Fy: 46 ksi, L: 968.26840057 in, loads: factored, wall: actual}
    expect: {status: computed, Pn: 165.3941 kip}
    broken: []
  - name: slenderness past 200
    origin: computed
    given: {d: 16 in, b: 12 in, t: 0.5 in, Fy: 46 ksi, L: 969 in, loads: factored, wall: actual}
    expect: {status: computed, Pn: 165.1445 kip}
    broken: [slenderness_range]
  - name: slenderness past 200, in tension
    origin: computed
    given: {d: 16 in, b: 12 in, t: 0.5 in, Fy: 46 ksi, L: 969 in, P: -20 kip, loads: factored, wall: actual}
    expect: {status: pass}
    broken: [slenderness_range]
  - name: slenderness exactly at the elastic limit
    origin: computed
    given: {d: 8 in, b: 8 in, t: 0.25 in, Fy: 46.4 ksi, L: 370.52184586 in, wall: actual, loads: factored}
    expect: {status: computed, Pn: 137.4447 kip}
  - name: slenderness just past the elastic limit
    origin: computed
    given: {d: 8 in, b: 8 in, t: 0.25 in, Fy: 46.4 ksi, L: 370.9 in, wall: actual, loads: factored}
    expect: {status: computed, Pn: 137.1124 kip}
  - name: four slender walls
    origin: computed
    given: {d: 16 in, b: 12 in, t: 0.25 in, Fy: 46.4 ksi, L: 240 in, wall: actual, loads: factored}
    expect: {status: computed, Pn: 435.014 kip, Mnx: 2741.833 kip*in, Mny: 2000.798 kip*in, Vny: 212.28 kip, Vnx: 156.6 kip, Tn: 2574.39 kip*in}
  - name: the shortcut f = Fy
    origin: computed
    pins: f=46.4ksi
    given: {d: 16 in, b: 12 in, t: 0.25 in, Fy: 46.4 ksi, L: 240 in, wall: actual, loads: factored}
    expect: {status: computed, Pn: 417.7551 kip}
  - name: f = Fy leaves a wall exactly on the slender limit whole
    origin: computed
    pins: f=46.4ksi
    given: {d: 9.5 in, b: 9.5125 in, t: 0.25 in, Fy: 46.4 ksi, L: 60 in, wall: actual, loads: factored}
    expect: {status: computed, Pn: 414.4562 kip}
  - name: one wall exactly where E7-18 starts, one just short
    origin: computed
    pins: f=11.6ksi
    given: {d: 18.25 in, b: 18.225 in, t: 0.25 in, Fy: 46.4 ksi, L: 60 in, wall: actual, loads: factored}
    expect: {status: computed, Pn: 823.0641 kip}
  - name: slender walls in a column that buckles elastically
    origin: computed
    given: {d: 24 in, b: 10 in, t: 0.25 in, Fy: 46.4 ksi, L: 720 in, wall: actual, loads: factored}
    expect: {status: computed, Pn: 153.5051 kip}
  - name: flanges exactly compact, and just noncompact
    origin: computed
    given: {d: 7.7625 in, b: 7.75 in, t: 0.25 in, Fy: 46.4 ksi, L: 60 in, wall: actual, loads: factored}
    expect: {status: computed, Mnx: 952.6534 kip*in, Mny: 950.8585 kip*in}
  - name: flanges exactly noncompact, and just slender
    origin: computed
    given: {d: 9.5125 in, b: 9.5 in, t: 0.25 in, Fy: 46.4 ksi, L: 60 in, wall: actual, loads: factored}
    expect: {status: computed, Mnx: 1257.258 kip*in, Mny: 1254.7 kip*in}
  - name: webs exactly compact
    origin: computed
    given: {d: 15.875 in, b: 6 in, t: 0.25 in, Fy: 46.4 ksi, L: 60 in, wall: actual, loads: factored}
    expect: {status: computed, Mnx: 2399.638 kip*in, Tn: 1248.945 kip*in}
  - name: webs just noncompact
    origin: computed
    given: {d: 15.90625 in, b: 6 in, t: 0.25 in, Fy: 46.4 ksi, L: 60 in, wall: actual, loads: factored}
    expect: {status: computed, Mnx: 2406.456 kip*in}
  - name: webs exactly on the slender limit
    origin: computed
    given: {d: 36.375 in, b: 7 in, t: 0.25 in, Fy: 46.4 ksi, L: 60 in, wall: actual, loads: factored}
    expect: {status: computed, Mnx: 7684.87 kip*in, Vny: 115.2368 kip, Tn: 786.6836 kip*in}
    broken: []
  - name: webs exactly on the slender limit, with a moment
    origin: computed
    given: {d: 7 in, b: 36.375 in, t: 0.25 in, Fy: 46.4 ksi, L: 60 in, wall: actual, loads: factored, My: 3000 kip*in}
    expect: {status: pass, utilization: 0.4337527, governing: low_axial}
    broken: []
  - name: slender webs under axial force alone
    origin: computed
    given: {d: 7 in, b: 36.40625 in, t: 0.25 in, Fy: 46.4 ksi, L: 60 in, wall: actual, loads: factored, P: 200 kip}
    expect: {status: pass, utilization: 0.5322303, governing: high_axial, Pn: 417.5302 kip}
    broken: []
  - name: slender webs with a moment
    origin: computed
    given: {d: 7 in, b: 36.40625 in, t: 0.25 in, Fy: 46.4 ksi, L: 60 in, wall: actual, loads: factored, P: 200 kip, My: 0.5 kip*in}
    expect: {status: out-of-scope}
    broken: [wall_range]
  - name: slender webs with a moment about the other axis
    origin: computed
    given: {d: 7 in, b: 36.40625 in, t: 0.25 in, Fy: 46.4 ksi, L: 60 in, wall: actual, loads: factored, Mx: 0.5 kip*in}
    expect: {status: out-of-scope}
    broken: [wall_range]
  - name: slender webs with a shear along b
    origin: computed
    given: {d: 7 in, b: 36.40625 in, t: 0.25 in, Fy: 46.4 ksi, L: 60 in, wall: actual, loads: factored, Vx: 0.5 kip}
    expect: {status: out-of-scope}
    broken: [wall_range]
  - name: slender webs with a shear along d
    origin: computed
    given: {d: 7 in, b: 36.40625 in, t: 0.25 in, Fy: 46.4 ksi, L: 60 in, wall: actual, loads: factored, Vy: 0.5 kip}
    expect: {status: out-of-scope}
    broken: [wall_range]
  - name: slender webs with a torque
    origin: computed
    given: {d: 7 in, b: 36.40625 in, t: 0.25 in, Fy: 46.4 ksi, L: 60 in, wall: actual, loads: factored, T: 0.5 kip*in}
    expect: {status: out-of-scope}
    broken: [wall_range]
  - name: shear exactly on both thresholds
    origin: computed
    given: {d: 14.5 in, b: 17.875 in, t: 0.25 in, Fy: 58 ksi, L: 60 in, wall: actual, loads: factored, Vy: -150 kip, Vx: 20 kip}
    expect: {status: pass, utilization: 0.6966214, governing: shear_y, Vny: 239.25 kip, Vnx: 239.25 kip}
  - name: shear just past both thresholds
    origin: computed
    given: {d: 14.525 in, b: 17.9 in, t: 0.25 in, Fy: 58 ksi, L: 60 in, wall: actual, loads: factored, Vy: 20 kip, Vx: -150 kip}
    expect: {status: pass, utilization: 0.6962523, governing: shear_x, Vny: 239.25 kip, Vnx: 239.3768 kip}
  - name: torsion exactly on the yield limit
    origin: computed
    given: {d: 16.0625 in, b: 8 in, t: 0.25 in, Fy: 46.4 ksi, L: 60 in, wall: actual, loads: factored}
    expect: {status: computed, Tn: 1704.172 kip*in}
  - name: torsion just past the yield limit
    origin: computed
    given: {d: 16.09375 in, b: 8 in, t: 0.25 in, Fy: 46.4 ksi, L: 60 in, wall: actual, loads: factored}
    expect: {status: computed, Tn: 1704.066 kip*in}
  - name: torsion exactly on the elastic limit
    origin: computed
    given: {d: 8 in, b: 19.9375 in, t: 0.25 in, Fy: 46.4 ksi, L: 60 in, wall: actual, loads: factored, T: -900 kip*in}
    expect: {status: pass, utilization: 0.5904519, governing: torsion, Tn: 1693.618 kip*in}
  - name: torsion just past the elastic limit
    origin: computed
    given: {d: 8 in, b: 19.96875 in, t: 0.25 in, Fy: 46.4 ksi, L: 60 in, wall: actual, loads: factored}
    expect: {status: computed, Tn: 1693.561 kip*in}
  - name: torsion ratio exactly 0.2
    origin: computed
    given: {d: 8 in, b: 6 in, t: 0.5 in, Fy: 46 ksi, L: 120 in, loads: factored, P: 100 kip, Mx: 300 kip*in, Vy: 30 kip, T: 190.76326187 kip*in}
    expect: {status: pass, utilization: 0.4721503, governing: high_axial}
  - name: torsion ratio just past 0.2
    origin: computed
    given: {d: 8 in, b: 6 in, t: 0.5 in, Fy: 46 ksi, L: 120 in, loads: factored, P: 100 kip, Mx: 300 kip*in, Vy: -30 kip, Vx: 5 kip, T: 191.2 kip*in}
    expect: {status: pass, utilization: 0.6576727, governing: combined_torsion}
  - name: torsion with the larger shear along b
    origin: computed
    given: {d: 8 in, b: 6 in, t: 0.5 in, Fy: 46 ksi, L: 120 in, loads: factored, My: 300 kip*in, Vy: 5 kip, Vx: -30 kip, T: -400 kip*in}
    expect: {status: pass, utilization: 0.7824214, governing: combined_torsion}
