format: 1
title: Single angle under axial load, bending and shear
source:
  document: ANSI/AISC 360-10, Specification for Structural Steel Buildings
  short: AISC 360-10
  year: 2010
  status: historic
  evidence: secondary
note: >-
  LRFD on factored loads, ASD on service loads. The larger effective length serves for buckling about
  every axis, and the larger unbraced length for every amplifier. Bending is about the principal axes,
  or with axes=geometric about x and y. H2-1 stands for H1-1.
extends: ./shape
member: single-angle

steps:
  G: {title: Shear modulus, symbol: G, unit: ksi, clause: E4, expr: "11200[ksi]"}
  principal: {title: Bending is about the principal axes, symbol: "\\mathrm{principal}", clause: F10, expr: axes == 'principal'}

  # Chapter E, compression
  Lc: {title: Effective length, symbol: L_c, unit: in, clause: E2, expr: "max(Kx * Lx, Ky * Ly)"}
  truss:
    title: Member of a truss
    clause: E5
    when: strut != 'concentric'
    use: ./e5-truss-angle
    pass: [strut, connected_leg, L, b, d, rx, ry, rz]
  slenderness:
    title: Slenderness, KL/r
    symbol: \lambda
    cases:
      - {when: strut == 'concentric', expr: Lc / rz, clause: E2}
      - {when: strut != 'concentric', expr: truss.slenderness, clause: E5}
  elastic: {title: Flexural buckling, clause: E3, use: ./e3-elastic-stress, pass: [slenderness, E]}
  twists: {title: The legs are thin enough to twist, symbol: "\\mathrm{twists}", clause: E5, expr: b / t > 20}
  twist:
    title: Flexural-torsional buckling
    clause: E4
    when: twists
    use: ./e4-unsymmetric
    pass: [Lc, Lz, A, rw, rz, wo, zo, J, Cw, E, G]
  Ft: {title: Elastic stress with twist, symbol: "F_{et}", unit: ksi, clause: E4, when: twists, expr: twist.Fe}
  Fe:
    title: Elastic buckling stress
    symbol: F_e
    unit: ksi
    jump: Twist counts in full once the legs are thin enough.
    cases:
      - {when: not twists, expr: elastic.Fe, clause: E3}
      - {when: twists, expr: "min(elastic.Fe, Ft)", clause: E4, evidence: unconfirmed, note: The limit of 20 on b/t is recalled.}
  column:
    title: Slender elements
    clause: E7
    use: ./e7-open-section
    labels: {flanges: short leg, web: long leg}
    pass: [A, Fe, Fn, E, Fy]
    with: {flange_element: leg, flange_ratio: d / t, tf: t, flange_count: 1, web_element: leg, web_ratio: b / t, tw: t}
  Q: {title: Reduction for slender elements, symbol: Q, clause: E7, expr: column.Q}
  Pn: {title: Nominal compressive strength, symbol: P_n, unit: kip, clause: E1, expr: column.Pn}

  # Chapter F, flexure about the principal axes
  unbraced: {title: Unbraced length, follows_from: geometry, use: common/real-unbraced-length, pass: [Lb]}
  moments_w:
    title: Moments about w
    follows_from: statics
    when: principal
    use: common/principal-moments
    labels: {axis: w}
    pass: [Mx, Mx2, My, My2]
    with: {along_x: cos(theta), along_y: -sin(theta)}
  moments_z:
    title: Moments about z
    follows_from: statics
    when: principal
    use: common/principal-moments
    labels: {axis: z}
    pass: [Mx, Mx2, My, My2]
    with: {along_x: sin(theta), along_y: cos(theta)}
  w_max: {title: Farthest point from the z axis, symbol: "w_{\\mathrm{max}}", unit: in, follows_from: geometry, when: principal, expr: "max(wA, wB, wC)"}
  z_max: {title: Farthest point from the w axis, symbol: "z_{\\mathrm{max}}", unit: in, follows_from: geometry, when: principal, expr: "max(zA, zC)"}
  gradient_w:
    title: Moment gradient about w
    clause: F1
    when: principal
    use: ./f1-moment-gradient
    labels: {axis: w}
    pass: [L, Lb]
    with: {Cb_given: Cb, q: moments_w.q}
  bending:
    title: Bending about the principal axes
    clause: F10
    when: principal
    use: ./f10-principal-axes
    pass: [Lb, b, d, t, A, Iw, Iz, rz, beta_w, wA, wC, w_max, zA, zC, z_max, E, Fy]
    with: {Cb: "min(gradient_w.Cb, 1.5)"}
  sense_w:
    title: Side in compression, about w
    follows_from: statics
    when: principal
    use: common/by-sense
    labels: {axis: w}
    with: {M1: moments_w.M1, M2: moments_w.M2, positive: bending.Mw_positive, negative: bending.Mw_negative}
  sense_z:
    title: Side in compression, about z
    follows_from: statics
    when: principal
    use: common/by-sense
    labels: {axis: z}
    with: {M1: moments_z.M1, M2: moments_z.M2, positive: bending.Mz_positive, negative: bending.Mz_negative}
  Mnw: {title: Nominal flexural strength about w, symbol: "M_{nw}", unit: kip*ft, clause: F10, when: principal, expr: sense_w.M}
  Mnz: {title: Nominal flexural strength about z, symbol: "M_{nz}", unit: kip*ft, clause: F10, when: principal, expr: sense_z.M}
  moment_capacity_w:
    title: Available flexural strength about w
    symbol: M_{cw}
    unit: kip*ft
    clause: F1
    when: principal
    expr: if(basis == 'factored', factors.phi_b * Mnw, Mnw / factors.Omega_b)
  moment_capacity_z:
    title: Available flexural strength about z
    symbol: M_{cz}
    unit: kip*ft
    clause: F1
    when: principal
    expr: if(basis == 'factored', factors.phi_b * Mnz, Mnz / factors.Omega_b)

  # Chapter F, flexure about x and y. With principal axes, each is the moment that alone brings H2-1 to 1.
  gradient_x:
    title: Moment gradient about x
    clause: F1
    when: not principal
    use: ./f1-moment-gradient
    labels: {axis: x}
    pass: [L, Lb]
    with: {Cb_given: Cb, q: qx}
  about_x:
    title: Bending about x
    clause: F10
    when: not principal
    use: ./f10-geometric-axis
    labels: {axis: x}
    pass: [Lb, t, E, Fy]
    with: {Cb: "min(gradient_x.Cb, 1.5)", upright: b, flat: d, S: Sx, S_flat: Ix / y}
  sense_x:
    title: Side in compression, about x
    follows_from: statics
    use: common/by-sense
    labels: {axis: x}
    with:
      M1: Mx
      M2: Mx2
      positive: if(principal, 1 / (cos(theta) / bending.Mw_positive + sin(theta) / bending.Mz_positive), about_x.M_positive)
      negative: if(principal, 1 / (cos(theta) / bending.Mw_negative + sin(theta) / bending.Mz_negative), about_x.M_negative)
  Mnx: {title: Nominal flexural strength about x, symbol: "M_{nx}", unit: kip*ft, clause: F10, expr: sense_x.M}
  moment_capacity_x:
    title: Available flexural strength about x
    symbol: M_{cx}
    unit: kip*ft
    clause: F1
    expr: if(basis == 'factored', factors.phi_b * Mnx, Mnx / factors.Omega_b)
  gradient_y:
    title: Moment gradient about y
    clause: F1
    when: not principal
    use: ./f1-moment-gradient
    labels: {axis: y}
    pass: [L, Lb]
    with: {Cb_given: Cb, q: qy}
  about_y:
    title: Bending about y
    clause: F10
    when: not principal
    use: ./f10-geometric-axis
    labels: {axis: y}
    pass: [Lb, t, E, Fy]
    with: {Cb: "min(gradient_y.Cb, 1.5)", upright: d, flat: b, S: Sy, S_flat: Iy / x}
  sense_y:
    title: Side in compression, about y
    follows_from: statics
    use: common/by-sense
    labels: {axis: y}
    with:
      M1: My
      M2: My2
      positive: if(principal, 1 / (sin(theta) / bending.Mw_negative + cos(theta) / bending.Mz_positive), about_y.M_positive)
      negative: if(principal, 1 / (sin(theta) / bending.Mw_positive + cos(theta) / bending.Mz_negative), about_y.M_negative)
  Mny: {title: Nominal flexural strength about y, symbol: "M_{ny}", unit: kip*ft, clause: F10, expr: sense_y.M}
  moment_capacity_y:
    title: Available flexural strength about y
    symbol: M_{cy}
    unit: kip*ft
    clause: F1
    expr: if(basis == 'factored', factors.phi_b * Mny, Mny / factors.Omega_b)

  # Chapter G, shear
  long_shear: {title: Shear buckling of the long leg, clause: G4, use: ./g2-shear-buckling, pass: [E, Fy], with: {ratio: b / t, kv: 1.2}}
  short_shear: {title: Shear buckling of the short leg, clause: G4, use: ./g2-shear-buckling, pass: [E, Fy], with: {ratio: d / t, kv: 1.2}}
  Vny: {title: Nominal shear strength of the long leg, symbol: "V_{ny}", unit: kip, clause: G4, expr: 0.6 * Fy * b * t * long_shear.Cv}
  Vnx: {title: Nominal shear strength of the short leg, symbol: "V_{nx}", unit: kip, clause: G4, expr: 0.6 * Fy * d * t * short_shear.Cv}

  # Appendix 8 and Chapter H, combined forces
  Lm: {title: Larger unbraced length, symbol: L_m, unit: in, clause: Appendix 8, expr: "max(Lx, Ly)"}
  frame_x:
    title: Sway about x
    clause: Appendix 8
    use: ./appendix-8-sway
    labels: {axis: x}
    pass: [P, analysis]
    with: {M: Mx_max, K: Kx, sway: sway_x}
  frame_y:
    title: Sway about y
    clause: Appendix 8
    use: ./appendix-8-sway
    labels: {axis: y}
    pass: [P, analysis]
    with: {M: My_max, K: Ky, sway: sway_y}
  second_order_w:
    title: Second-order moment about w
    clause: Appendix 8
    when: principal
    use: ./appendix-8-second-order
    labels: {axis: w}
    pass: [P, E, analysis]
    with: {M: moments_w.M_max, q: moments_w.q, I: Iw, L: Lm, L_member: L, sway: no, alpha: factors.alpha}
  second_order_z:
    title: Second-order moment about z
    clause: Appendix 8
    when: principal
    use: ./appendix-8-second-order
    labels: {axis: z}
    pass: [P, E, analysis]
    with: {M: moments_z.M_max, q: moments_z.q, I: Iz, L: Lm, L_member: L, sway: no, alpha: factors.alpha}
  second_order_x:
    title: Second-order moment about x
    clause: Appendix 8
    when: not principal
    use: ./appendix-8-second-order
    labels: {axis: x}
    pass: [P, E, analysis]
    with: {M: Mx_max, q: qx, I: Ix, L: Lm, L_member: L, sway: no, alpha: factors.alpha}
  second_order_y:
    title: Second-order moment about y
    clause: Appendix 8
    when: not principal
    use: ./appendix-8-second-order
    labels: {axis: y}
    pass: [P, E, analysis]
    with: {M: My_max, q: qy, I: Iy, L: Lm, L_member: L, sway: no, alpha: factors.alpha}
  p:
    title: Required over available axial strength, negative in tension
    symbol: p
    clause: H2
    expr: if(P >= 0, P / axial_capacity, P / tension_capacity)
  interaction:
    title: Axial force and bending
    clause: H2
    when: principal
    use: ./h2-angle-interaction
    checks: yes
    pass: [p, b, d, wA, wB, wC, w_max, zA, zB, zC, z_max]
    with: {Mw1: moments_w.M1, Mw2: moments_w.M2, Mz1: moments_z.M1, Mz2: moments_z.M2,
           B1w: second_order_w.B1, B1z: second_order_z.B1, Mcw: moment_capacity_w, Mcz: moment_capacity_z}

replace:
  r_least: {unit: in, follows_from: geometry, expr: rz}
  axial_capacity:
    unit: kip
    clause: E1
    when: strut == 'concentric' or (b / d < 1.7 and slenderness <= 200)
    expr: if(basis == 'factored', factors.phi_c * Pn, Pn / factors.Omega_c)

limits:
  truss_range:
    title: A truss member has E5's proportions
    when: strut != 'concentric' and P >= 0
    require: b / d < 1.7 and slenderness <= 200
    otherwise: out-of-scope
    clause: E5
    message: >-
      E5 covers legs in a ratio below 1.7, and an effective slenderness up to 200. Otherwise take
      strut=concentric, and give the moments from the connection's eccentricity.
  truss_unbent:
    title: A truss member carries no moment
    when: strut != 'concentric' and P >= 0
    require: Mx_max == 0 and My_max == 0
    otherwise: out-of-scope
    clause: E5
    message: E5 is for axial force alone. Take strut=concentric, and add the moments from the connection's eccentricity.
  geometric_range:
    title: An unrestrained angle may be bent about a geometric axis
    when: not principal and Lb > 0
    require: b == d and P <= 0 and (Mx_max == 0 or My_max == 0)
    otherwise: out-of-scope
    clause: F10.2
    message: >-
      Without continuous restraint, geometric axes serve only for equal legs, with no compression and a
      moment about one axis. Take axes=principal.
  euler:
    title: The load is below the Euler limit about z
    when: analysis == 'first-order' and (Mx_max > 0 or My_max > 0)
    require: factors.alpha * P < pi^2 * E * Iz / Lm^2
    otherwise: fail
    clause: Appendix 8
    message: At strength level the axial force reaches the Euler load about z, so any moment grows without bound. Use a stiffer angle or brace it.

checks:
  summed:
    title: Axial force and bending about the geometric axes
    when: not principal
    ratio: abs(p) + second_order_x.Mr / moment_capacity_x + second_order_y.Mr / moment_capacity_y
    clause: H2-1

notes:
  - when: strut != 'concentric' and P >= 0 and Lc != L
    message: E5 takes a truss member's whole length, so Kx, Ky, Lx and Ly count only for twist.
  - when: strut == 'concentric' and given(connected_leg)
    message: connected_leg counts only for a truss member, and is not used.
  - when: given(Cb) and Cb > 1.5
    message: The given Cb is not used in full. F10 holds it to 1.5.

causes: {amplifier_x: second_order_x.B1, amplifier_y: second_order_y.B1}

examples: single-angle.examples.yaml
