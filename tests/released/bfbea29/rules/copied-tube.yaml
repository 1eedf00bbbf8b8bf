format: 1
title: Rectangular tube under axial load, bending and shear, by allowable stress
source:
  document: AISC Specification for Structural Steel Buildings, Allowable Stress Design
  short: AISC 1989
  year: 1989
  status: historic
  evidence: secondary
note: >-
  The Specification's own rules, with slender walls, an allowable bending stress for each axis,
  tension and shear. There is no one-third increase for wind or earthquake, and no limit on the
  yield stress. H1-1 amplifies the moments whatever the analysis.
extends: aisc-1989/tube-column
not_checked:
  - torsion
  - fracture of the net section
  - loads between the ends
  - concentrated forces on the walls
  - connections
  - fatigue
  - deflection

steps:
  wall_b:
    title: Effective width of the b walls
    clause: Appendix B5.2
    use: aisc-1989/tube-wall
    with: {ratio: b_ratio, slender_limit: slender_limit, t: t_design, Fy: Fy}
  wall_d:
    title: Effective width of the d walls
    clause: Appendix B5.2
    use: aisc-1989/tube-wall
    with: {ratio: d_ratio, slender_limit: slender_limit, t: t_design, Fy: Fy}
  Q:
    title: Reduction for slender walls
    clause: Appendix B5.2
    note: Q Fy stands for Fy in the column formulas, in Cc too.
    expr: 1 - 2 * (wall_b.w - wall_b.be + wall_d.w - wall_d.be) * t_design / A

  web_limit:
    title: Largest depth over thickness of a compact web
    symbol: \lambda_{pw}
    clause: Table B5.1
    note: Tension counts as no axial stress.
    empirical: {fa: ksi, Fy: ksi}
    cases:
      - when: fa / Fy <= 0.16
        expr: 640 / sqrt(Fy) * (1 - 3.74 * max(fa, 0) / Fy)
      - when: fa / Fy > 0.16
        expr: 257 / sqrt(Fy)
  bending_x:
    title: Bending about x
    clause: F3
    use: aisc-1989/tube-bending
    with: {B: b, H: d, t: t_design, L: L, Fy: Fy, q: qx, M: Mx_max, flange_ratio: b_ratio,
           compact_limit: compact_limit, web_limit: web_limit}
  Fbx: {title: Allowable bending stress about x, symbol: "F_{bx}", unit: ksi, clause: F3, expr: bending_x.Fb}
  effective_x:
    title: Effective section about x
    clause: Appendix B5.2
    when: wall_b.slender
    use: common/rect-tube-effective-modulus
    with: {H: d, t: t_design, A: A, I: Ix, w: wall_b.w, be: wall_b.be}
  moment_capacity_x:
    title: Allowable moment about x
    symbol: M_{ax}
    unit: kip*ft
    cases:
      - {when: not wall_b.slender, expr: Fbx * Sx, clause: F3}
      - {when: wall_b.slender, expr: Fbx * effective_x.Se, clause: Appendix B5.2}
  bending_y:
    title: Bending about y
    clause: F3
    use: aisc-1989/tube-bending
    with: {B: d, H: b, t: t_design, L: L, Fy: Fy, q: qy, M: My_max, flange_ratio: d_ratio,
           compact_limit: compact_limit, web_limit: web_limit}
  Fby: {title: Allowable bending stress about y, symbol: "F_{by}", unit: ksi, clause: F3, expr: bending_y.Fb}
  effective_y:
    title: Effective section about y
    clause: Appendix B5.2
    when: wall_d.slender
    use: common/rect-tube-effective-modulus
    with: {H: b, t: t_design, A: A, I: Iy, w: wall_d.w, be: wall_d.be}
  moment_capacity_y:
    title: Allowable moment about y
    symbol: M_{ay}
    unit: kip*ft
    cases:
      - {when: not wall_d.slender, expr: Fby * Sy, clause: F3}
      - {when: wall_d.slender, expr: Fby * effective_y.Se, clause: Appendix B5.2}

  amplified:
    title: The compression is high enough to amplify the moments
    clause: H1
    expr: P > 0 and axial_ratio > 0.15
  H1_1:
    title: Interaction for stability, with each axis's larger end moment
    symbol: U_1
    clause: H1-1
    when: amplified
    expr: axial_ratio + amplifier_x * max(mx1, mx2) + amplifier_y * max(my1, my2)

  webs_y:
    title: Shear along the depth d
    clause: F4
    when: Vy != 0
    use: aisc-1989/tube-shear
    with: {H: d, t: t_design, Fy: Fy}
  webs_x:
    title: Shear along the width b
    clause: F4
    when: Vx != 0
    use: aisc-1989/tube-shear
    with: {H: b, t: t_design, Fy: Fy}

limits:
  slenderness_range:
    title: Slenderness is at most 200
    require: slenderness <= 200
    otherwise: caution
    clause: B7
    message: >-
      The slenderness is over 200. That matters if any load case compresses this member; one that
      is only ever in tension should preferably keep L/r within 300.

checks:
  stability:
    title: Stability under compression and bending
    when: amplified
    ratio: H1_1
    clause: H1-1
  yielding:
    title: Yielding under compression and bending
    when: amplified
    ratio: H1_2
    clause: H1-2
  light_compression:
    title: Bending with little or no compression
    when: P >= 0 and not amplified
    ratio: axial_ratio + max(mx1, mx2) + max(my1, my2)
    clause: H1-3
  tension:
    title: Tension and bending, at the worse end
    when: P < 0
    ratio: abs(fa) / (0.60 * Fy) + max(mx1 + my1, mx2 + my2)
    clause: H2-1
    evidence: unconfirmed
    note: H2-1 is recalled, with no source at hand.
  shear_y: {title: Shear along the depth d, when: Vy != 0, demand: abs(Vy), capacity: webs_y.capacity, clause: F4}
  shear_x: {title: Shear along the width b, when: Vx != 0, demand: abs(Vx), capacity: webs_x.capacity, clause: F4}

examples:
  - name: 7x5x3/8 column
    origin: published
    source: AISC Manual, 9th edition, p. 3-49, as quoted by Bentley
    given: {d: 7 in, b: 5 in, t: 3/8 in, Fy: 46 ksi, L: 25 ft}
    expect: {axial_capacity: 51 kip}
    tolerance: 0.005
  - name: the worked column
    origin: computed
    given: {d: 16 in, b: 12 in, t: 0.5 in, Fy: 46 ksi, L: 138 in, P: 200 kip, Mx: 1440 kip*in, My: 480 kip*in}
    expect: {status: pass, utilization: 0.8815852, governing: stability, Q: 1, Fa: 25.27735 ksi, Fbx: 30.36 ksi, Fby: 27.6 ksi}
    broken: []
  - name: reverse curvature, where yielding governs
    origin: computed
    given: {d: 8 in, b: 6 in, t: 0.5 in, Fy: 46 ksi, L: 120 in, P: 60 kip, Mx: 400 kip*in, Mx2: -400 kip*in, My: 150 kip*in, My2: -150 kip*in}
    expect: {status: pass, utilization: 0.9124365, governing: yielding}
  - name: peaks at opposite ends
    origin: computed
    given: {d: 8 in, b: 6 in, t: 0.5 in, Fy: 46 ksi, L: 120 in, P: 100 kip, Mx: 300 kip*in, Mx2: 100 kip*in, My: 20 kip*in, My2: 100 kip*in}
    expect: {status: pass, utilization: 0.7909664, governing: stability}
  - name: fa/Fa exactly 0.15
    origin: computed
    given: {d: 8 in, b: 6 in, t: 0.5 in, Fy: 46 ksi, L: 120 in, P: 41.534497375 kip, Mx: 300 kip*in, Mx2: -100 kip*in, My: -20 kip*in, My2: 100 kip*in}
    expect: {status: pass, utilization: 0.6835471, governing: light_compression}
  - name: fa/Fa just past 0.15
    origin: computed
    given: {d: 8 in, b: 6 in, t: 0.5 in, Fy: 46 ksi, L: 120 in, P: 41.62 kip, Mx: 300 kip*in, My: 100 kip*in}
    expect: {status: pass, utilization: 0.7091619, governing: stability}
  - name: fa/Fa just past 0.15, in reverse curvature
    origin: computed
    given: {d: 8 in, b: 6 in, t: 0.5 in, Fy: 46 ksi, L: 120 in, P: 41.62 kip, Mx: -200 kip*in, Mx2: 300 kip*in}
    expect: {status: pass, utilization: 0.5049697, governing: yielding}
  - name: bending alone
    origin: computed
    given: {d: 8 in, b: 6 in, t: 0.5 in, Fy: 46 ksi, L: 120 in, Mx: 100 kip*in, Mx2: 300 kip*in, My: 100 kip*in, My2: 0 kip*in}
    expect: {status: pass, utilization: 0.5335471, governing: light_compression}
  - name: tension, which needs no K for sway
    origin: computed
    given: {d: 8 in, b: 6 in, t: 0.5 in, Fy: 46 ksi, L: 120 in, P: -100 kip, Mx: 300 kip*in, Mx2: 100 kip*in, My: 20 kip*in, My2: 100 kip*in, sway_x: yes, sway_y: yes}
    expect: {status: pass, utilization: 0.7062803, governing: tension}
    broken: []
  - name: slenderness exactly Cc
    origin: computed
    given: {d: 16 in, b: 12 in, t: 0.5 in, Fy: 46 ksi, L: 540.07082479 in}
    expect: {status: computed, Fa: 12 ksi}
  - name: sway about x
    origin: computed
    given: {d: 8 in, b: 6 in, t: 0.5 in, Fy: 46 ksi, L: 120 in, P: 60 kip, Mx: 200 kip*in, Mx2: -150 kip*in, My: 80 kip*in, sway_x: yes, Kx: 1.005}
    expect: {status: pass, utilization: 0.5788519}
    broken: []
  - name: sway about y
    origin: computed
    given: {d: 8 in, b: 6 in, t: 0.5 in, Fy: 46 ksi, L: 120 in, P: 60 kip, Mx: 200 kip*in, My: -40 kip*in, My2: 80 kip*in, sway_y: yes, Ky: 1.005}
    expect: {status: pass, utilization: 0.5999153}
    broken: []
  - name: sway with K left at 1
    origin: computed
    given: {d: 8 in, b: 6 in, t: 0.5 in, Fy: 46 ksi, L: 120 in, P: 0 kip, sway_x: yes, sway_y: yes}
    expect: {status: out-of-scope}
    broken: [sway_length_x, sway_length_y]
  - name: exactly at the Euler stress about y
    origin: computed
    given: {d: 16 in, b: 12 in, t: 0.5 in, Fy: 46 ksi, L: 700 in, P: 188.26487636 kip}
    expect: {status: fail}
    broken: [euler_y]
  - name: exactly at the Euler stress about x
    origin: computed
    given: {d: 16 in, b: 12 in, t: 0.5 in, Fy: 46 ksi, L: 700 in, Ky: 0.5, P: 293.16724322 kip}
    expect: {status: fail}
    broken: [euler_x]
  - name: slenderness exactly 200
    origin: computed
    given: {d: 16 in, b: 12 in, t: 0.5 in, Fy: 46 ksi, L: 968.26840057 in, P: 20 kip}
    expect: {status: pass, utilization: 0.203262, Fa: 3.733285 ksi}
    broken: []
  - name: slenderness past 200
    origin: computed
    given: {d: 16 in, b: 12 in, t: 0.5 in, Fy: 46 ksi, L: 969 in, P: 20 kip}
    expect: {status: pass, utilization: 0.2035692}
    broken: [slenderness_range]
  - name: slenderness past 200, in tension
    origin: computed
    given: {d: 16 in, b: 12 in, t: 0.5 in, Fy: 46 ksi, L: 969 in, P: -20 kip}
    expect: {status: pass}
    broken: [slenderness_range]
  - name: four slender walls
    origin: computed
    given: {d: 12 in, b: 10 in, t: 0.1875 in, Fy: 46 ksi, L: 200 in, P: 50 kip, Mx: 200 kip*in, My: 100 kip*in}
    expect: {status: pass, utilization: 0.8603936, Q: 0.721715, Fa: 17.16388 ksi, moment_capacity_x: 709.0048 kip*in, moment_capacity_y: 579.0116 kip*in}
  - name: walls exactly on the slender limit
    origin: computed
    given: {d: 18.5 in, b: 18.5 in, t: 0.5 in, Fy: 49 ksi, L: 138 in}
    expect: {status: computed, Q: 1, moment_capacity_x: 6011.86 kip*in, moment_capacity_y: 6011.86 kip*in}
  - name: walls just slender
    origin: computed
    given: {d: 18.51 in, b: 18.51 in, t: 0.5 in, Fy: 49 ksi, L: 138 in}
    expect: {status: computed, Q: 0.9976459, moment_capacity_x: 6009.914 kip*in, moment_capacity_y: 6009.914 kip*in}
  - name: square, exactly compact and past Lc
    origin: computed
    given: {d: 20.5 in, b: 20.5 in, t: 0.5 in, Fy: 25 ksi, L: 1200 in}
    expect: {status: computed, Fbx: 16.5 ksi, Fby: 16.5 ksi}
  - name: square and just noncompact
    origin: computed
    given: {d: 20.51 in, b: 20.51 in, t: 0.5 in, Fy: 25 ksi, L: 100 in}
    expect: {status: computed, Fbx: 15 ksi, Fby: 15 ksi}
  - name: L exactly Lc, in uniform moment
    origin: computed
    given: {d: 12 in, b: 6 in, t: 0.5 in, Fy: 50 ksi, L: 144 in}
    expect: {status: computed, Fbx: 33 ksi, Fby: 33 ksi}
  - name: L just past Lc, in uniform moment
    origin: computed
    given: {d: 12 in, b: 6 in, t: 0.5 in, Fy: 50 ksi, L: 144.1 in}
    expect: {status: computed, Fbx: 30 ksi, Fby: 33 ksi}
  - name: L exactly Lc about y, in reverse curvature
    origin: computed
    given: {d: 6 in, b: 12 in, t: 0.5 in, Fy: 50 ksi, L: 306 in, My: 200 kip*in, My2: -100 kip*in}
    expect: {status: pass, utilization: 0.1267384, Fby: 33 ksi}
  - name: L just past Lc about y, in reverse curvature
    origin: computed
    given: {d: 6 in, b: 12 in, t: 0.5 in, Fy: 50 ksi, L: 306.1 in, My: 200 kip*in, My2: -100 kip*in}
    expect: {status: pass, utilization: 0.1394123, Fby: 30 ksi}
  - name: web exactly compact, with no axial force
    origin: computed
    given: {d: 20 in, b: 5 in, t: 0.25 in, Fy: 64 ksi, L: 60 in, Mx: 500 kip*in}
    expect: {status: pass, utilization: 0.2205093, Fbx: 42.24 ksi}
  - name: web just noncompact, in tension
    origin: computed
    given: {d: 20.01 in, b: 5 in, t: 0.25 in, Fy: 64 ksi, L: 60 in, Mx: 500 kip*in, P: -50 kip}
    expect: {status: pass, utilization: 0.3500257, Fbx: 38.4 ksi}
  - name: web exactly compact at fa = 0.1 Fy
    origin: computed
    given: {d: 12.52 in, b: 5 in, t: 0.25 in, Fy: 64 ksi, L: 60 in, P: 53.433911184 kip}
    expect: {status: pass, utilization: 0.2282612, Fbx: 42.24 ksi}
  - name: web just noncompact at fa = 0.1 Fy
    origin: computed
    given: {d: 12.53 in, b: 5 in, t: 0.25 in, Fy: 64 ksi, L: 60 in, P: 53.47 kip}
    expect: {status: pass, utilization: 0.2283808, Fbx: 38.4 ksi}
  - name: fa exactly 0.16 Fy
    origin: computed
    given: {d: 8.0318 in, b: 5 in, t: 0.25 in, Fy: 64 ksi, L: 60 in, P: 62.514673895 kip}
    expect: {status: pass, utilization: 0.2991054, Fbx: 42.24 ksi}
  - name: web exactly compact past fa = 0.16 Fy
    origin: computed
    given: {d: 8.03125 in, b: 5 in, t: 0.25 in, Fy: 64 ksi, L: 60 in, P: 62.71 kip}
    expect: {status: pass, utilization: 0.3000539, Fbx: 42.24 ksi}
  - name: web just noncompact past fa = 0.16 Fy
    origin: computed
    given: {d: 8.035 in, b: 5 in, t: 0.25 in, Fy: 64 ksi, L: 60 in, P: 100 kip}
    expect: {status: pass, utilization: 0.4783275, Fbx: 38.4 ksi}
  - name: depth exactly six widths
    origin: computed
    given: {d: 12 in, b: 2 in, t: 0.5 in, Fy: 46 ksi, L: 40 in, Mx: 500 kip*in}
    expect: {status: pass, utilization: 0.6392208}
  - name: depth past six widths
    origin: computed
    given: {d: 12.02 in, b: 2 in, t: 0.5 in, Fy: 46 ksi, L: 40 in, Mx: 0.5 kip*in}
    expect: {status: out-of-scope}
    broken: [bending_x.proportions]
  - name: webs exactly on the limit in bending
    origin: computed
    given: {d: 8 in, b: 19.3 in, t: 0.15 in, Fy: 60 ksi, L: 60 in, My: 100 kip*in}
    expect: {status: pass, utilization: 0.07918563}
  - name: webs slender in bending
    origin: computed
    given: {d: 8 in, b: 19.301 in, t: 0.15 in, Fy: 60 ksi, L: 60 in, My: 0.5 kip*in}
    expect: {status: out-of-scope}
    broken: [bending_y.web_range]
  - name: deep and thin, with no moment on that axis
    origin: computed
    given: {d: 40 in, b: 6 in, t: 0.25 in, Fy: 46 ksi, L: 60 in, P: 50 kip, My: 20 kip*in}
    expect: {status: pass, utilization: 0.2533509}
    broken: []
  - name: shear exactly on the yield limit
    origin: computed
    given: {d: 12.375 in, b: 8 in, t: 0.25 in, Fy: 64 ksi, L: 60 in, Vy: -100 kip}
    expect: {status: pass, utilization: 0.6313131, governing: shear_y}
  - name: shear just past the yield limit
    origin: computed
    given: {d: 8 in, b: 12.38 in, t: 0.25 in, Fy: 64 ksi, L: 60 in, Vx: -100 kip}
    expect: {status: pass, utilization: 0.6316397, governing: shear_x}
  - name: inelastic shear buckling
    origin: computed
    given: {d: 17.6 in, b: 8 in, t: 0.25 in, Fy: 64 ksi, L: 60 in, Vy: 100 kip}
    expect: {status: pass, utilization: 0.6395243, governing: shear_y}
  - name: shear with Cv exactly 0.8
    origin: computed
    given: {d: 17.627024287 in, b: 8 in, t: 0.25 in, Fy: 64 ksi, L: 60 in, Vy: 100 kip}
    expect: {status: pass, utilization: 0.6404406, governing: shear_y}
  - name: elastic shear buckling
    origin: computed
    given: {d: 8 in, b: 17.65 in, t: 0.25 in, Fy: 64 ksi, L: 60 in, Vx: 100 kip, Vy: 10 kip}
    expect: {status: pass, utilization: 0.6413241, governing: shear_x}
  - name: torsion is not checked
    origin: computed
    given: {d: 16 in, b: 12 in, t: 0.5 in, Fy: 46 ksi, L: 138 in, P: 200 kip, T: 60 kip*in}
    expect: {status: partial, utilization: 0.3002035}
