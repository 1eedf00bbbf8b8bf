format: 1
title: What I shapes and rectangular tubes share, with lateral-torsional buckling
source:
  document: CSA S16:19, Design of steel structures
  short: CSA S16:19
  year: 2019
  status: current
  evidence: secondary
abstract: yes
extends: ./13-member
required: [J, Cw, lateral, web_class_x, web_class_y, factor_x, factor_y, beta]

symbols: {Cb: "\\omega_{2,\\mathrm{given}}"}

steps:
  G: {title: Shear modulus, symbol: G, unit: MPa, clause: "3.2", expr: "77000[MPa]"}

  # Table 2, a web in bending and compression
  u: {title: Compression over the factored yield load, symbol: u, clause: Table 2, expr: "max(P, 0) / (phi * A * Fy)"}
  web_limit_1:
    title: Largest ratio of a Class 1 web
    symbol: (h/w)_1
    clause: Table 2
    empirical: {Fy: MPa}
    expr: 1100 / sqrt(Fy) * (1 - 0.39 * u)
  web_limit_2:
    title: Largest ratio of a Class 2 web
    symbol: (h/w)_2
    clause: Table 2
    empirical: {Fy: MPa}
    expr: 1700 / sqrt(Fy) * (1 - 0.61 * u)
  web_limit_3:
    title: Largest ratio of a Class 3 web
    symbol: (h/w)_3
    clause: Table 2
    empirical: {Fy: MPa}
    expr: 1900 / sqrt(Fy) * (1 - 0.65 * u)
  root_Fy: {title: Root of the yield stress in MPa, symbol: "\\sqrt{F_y}", clause: Table 2, expr: "sqrt(Fy / 1[MPa])"}

  # 13.6, a member without continuous lateral support
  unbraced: {title: The member can buckle sideways, symbol: "\\mathrm{unbraced}", clause: "13.6", expr: lateral and Lb > 0}
  omega_2:
    title: Moment gradient factor
    symbol: \omega_2
    clause: "13.6"
    when: unbraced
    jump: The end moments are known for the whole length only.
    cases:
      - {when: given(Cb), expr: "min(Cb, 2.5)"}
      - {when: not given(Cb) and Lb == L, expr: "min(1.75 - 1.05 * qx + 0.3 * qx^2, 2.5)"}
      - otherwise: 1
  Mu:
    title: Critical elastic moment
    symbol: M_u
    unit: kN*m
    clause: "13.6"
    when: unbraced
    expr: omega_2 * pi / Lb * sqrt(E * Iy * G * J + (pi * E / Lb)^2 * Iy * Cw)
  M: {title: Plastic or yield moment for the class, symbol: M_p, unit: kN*m, clause: "13.6", when: unbraced, expr: Wx * Fy}
  moment_capacity_x:
    title: Factored moment resistance about x
    symbol: M_{rx}
    unit: kN*m
    jump: >-
      A square tube is taken not to buckle sideways, and one that is slightly deeper does. The
      curve itself is continuous, but the gradient counts only where Lb is L.
    cases:
      - {when: not unbraced, expr: Mr_x, clause: "13.5"}
      - {when: unbraced and Mu > 0.67 * M, expr: "min(1.15 * phi * M * (1 - 0.28 * M / Mu), phi * M)", clause: "13.6"}
      - {when: unbraced and Mu <= 0.67 * M, expr: phi * Mu, clause: "13.6"}

  # 13.8, compression and bending
  eq_a:
    title: Cross-sectional strength
    symbol: u_a
    clause: 13.8.2(a)
    when: beam_column
    expr: >-
      P / (phi * A_eff * Fy) + factor_x * max(about_x.U1, 1) * section_ratio_x
      + factor_y * max(about_y.U1, 1) * bending_ratio_y
  eq_b:
    title: Overall member strength
    symbol: u_b
    clause: 13.8.2(b)
    when: beam_column
    expr: P / in_plane.Cr + factor_x * about_x.U1 * section_ratio_x + beta * about_y.U1 * bending_ratio_y
  out_of_plane:
    title: Column curve for buckling about y or by twist
    clause: 13.8.2(c)
    when: beam_column and lateral and Mx_max > 0
    use: ./13-3-column-curve
    labels: {mode: yz}
    pass: [A, A_eff, Fy, n, phi]
    with: {Ce: Nyz}
  eq_c:
    title: Lateral-torsional buckling strength
    symbol: u_c
    clause: 13.8.2(c)
    when: beam_column and lateral and Mx_max > 0
    expr: P / out_of_plane.Cr + factor_x * max(about_x.U1, 1) * bending_ratio_x + beta * about_y.U1 * bending_ratio_y

limits:
  web_class:
    title: No web is Class 4 under its moment
    when: bent and not overloaded
    require: (Mx_max == 0 or web_class_x < 4) and (My_max == 0 or web_class_y < 4)
    otherwise: out-of-scope
    clause: Table 2
    message: Under this axial force a web is Class 4 in bending, which is not covered here. Use a thicker web.
  braced_ends:
    title: ω2 does not count on a restraint at each end
    when: unbraced and Mx_max > 0 and not given(Cb)
    require: omega_2 <= 1
    otherwise: caution
    clause: "13.6"
    message: >-
      ω2 comes from the end moments, for a member held against twist at both ends. For a cantilever with
      a free tip, give Cb=1 and its effective length as Lb.

checks:
  lateral_torsional:
    title: Compression and bending, lateral-torsional buckling
    clause: 13.8.2(c)
    when: beam_column and lateral and Mx_max > 0
    ratio: eq_c

notes:
  - when: unbraced and Mx_max > 0
    message: >-
      Both ends of Lb are taken as held against twist, and the loads as acting at the shear centre.
      A cantilever, or a load on the top flange, needs a longer Lb.
  - when: given(Cb) and not unbraced
    message: Cb is not used, as the member cannot buckle sideways.
