format: 1
title: Resistance of a member to axial force and bending
source:
  document: CSA S16:19, Design of steel structures
  short: CSA S16:19
  year: 2019
  status: current
  evidence: secondary
note: >-
  The file of each member kind gives the classes, the effective section and the shear. The sources
  span the editions of 2009 to 2024, so a number within 13.3, 13.8 or 13.9 may be off by one.
abstract: yes
extends: common/beam-column-ratios
basis: factored
method: {factored: Limit states design}
required: [slenderness_x, slenderness_y, class_x, class_y, A_eff, Se_x, Se_y, n, Nyz, eq_a, eq_b]
not_checked:
  - torsion
  - web bearing
  - holes in flanges
  - connections
  - fatigue
  - deflection
  - plastic analysis
  - seismic rules

symbols:
  P: C_f
  Mx_max: M_{fx}
  My_max: M_{fy}
  Vx: V_{fx}
  Vy: V_{fy}
  Ae_net: A_{ne}
  Nx: C_{e,Kx}
  Ny: C_{e,Ky}
  slenderness_x: (KL/r)_x
  slenderness_y: (KL/r)_y

steps:
  E: {title: Modulus of elasticity, symbol: E, unit: MPa, clause: "3.2", expr: "200000[MPa]"}
  phi: {title: Resistance factor, symbol: \phi, clause: "13.1", expr: 0.90}
  section_class:
    title: Class of the section
    symbol: \mathrm{class}
    clause: "11.1"
    when: bent
    cases:
      - {when: biaxial, expr: "max(class_x, class_y)"}
      - {when: My_max == 0, expr: class_x}
      - {when: Mx_max == 0, expr: class_y}

  # 13.2, tension
  Tr_gross: {title: Resistance to yield of the gross section, symbol: "T_{r,g}", unit: kN, clause: "13.2", expr: phi * A * Fy}
  Tr_net:
    title: Resistance to fracture of the net section
    symbol: T_{r,n}
    unit: kN
    clause: "13.2"
    when: given(Fu) and given(Ae_net)
    expr: 0.75 * Ae_net * Fu
  tension_capacity:
    title: Factored tensile resistance
    symbol: T_r
    unit: kN
    clause: "13.2"
    expr: if(given(Fu) and given(Ae_net), min(Tr_gross, Tr_net), Tr_gross)

  # 13.3, compression
  column:
    title: Column curve
    clause: 13.3.1
    use: ./13-3-column-curve
    labels: {mode: min}
    pass: [A, A_eff, Fy, n, phi]
    with: {Ce: "min(Nx, Nyz)"}
  axial_capacity: {title: Factored compressive resistance, symbol: C_r, unit: kN, clause: 13.3.1, expr: column.Cr}

  # 13.5, bending. Under two moments, both axes take the worse class.
  Wx:
    title: Section modulus about x for its class
    symbol: W_x
    unit: mm^3
    cases:
      - {when: class_x < 3 and (not biaxial or class_y < 3), expr: Zx, clause: 13.5(a)}
      - {otherwise: Se_x, clause: "13.5"}
  Wy:
    title: Section modulus about y for its class
    symbol: W_y
    unit: mm^3
    cases:
      - {when: class_y < 3 and (not biaxial or class_x < 3), expr: Zy, clause: 13.5(a)}
      - {otherwise: Se_y, clause: "13.5"}
  Mr_x: {title: Moment resistance of the section about x, symbol: "M_{rx,s}", unit: kN*m, clause: "13.5", expr: phi * Wx * Fy}
  moment_capacity_y: {title: Factored moment resistance about y, symbol: "M_{ry}", unit: kN*m, clause: "13.5", expr: phi * Wy * Fy}
  section_ratio_x: {title: Moment about x over the section's resistance, symbol: s_x, clause: "13.5", expr: Mx_max / Mr_x}

  # 13.8, compression and bending
  beam_column:
    title: The member carries compression and a moment
    symbol: \mathrm{beam-column}
    clause: "13.8"
    expr: P > 0 and bent and not overloaded
  about_x:
    title: Amplifier about x
    clause: 13.8.5
    use: ./13-8-amplifier
    labels: {axis: x}
    pass: [P, E]
    with: {M: Mx_max, q: qx_braced, I: Ix, L: Lx, sway: sway_x}
  about_y:
    title: Amplifier about y
    clause: 13.8.5
    use: ./13-8-amplifier
    labels: {axis: y}
    pass: [P, E]
    with: {M: My_max, q: qy_braced, I: Iy, L: Ly, sway: sway_y}
  in_plane:
    title: Column curve with K = 1, in the planes of bending
    clause: 13.8.2(b)
    when: beam_column
    use: ./13-3-column-curve
    labels: {mode: b}
    pass: [A, A_eff, Fy, n, phi]
    with: {Ce: "if(My_max > 0, min(about_x.Ce, about_y.Ce), about_x.Ce)"}

  # 13.9, tension and bending
  tension_relief:
    title: What the tension takes from the compression flange
    symbol: u_T
    clause: "13.9"
    cases:
      - {when: P < 0, expr: abs(P) * Wx / (A * moment_capacity_x)}
      - {when: P >= 0, expr: 0}

limits:
  effective_section:
    title: Some of the section is effective
    require: A_eff > 0 and min(Se_x, Se_y) > 0
    otherwise: out-of-scope
    follows_from: geometry
    message: >-
      The slender parts lose more than the section has. Check any properties that are given, and a
      tube's corner radius, against the dimensions.
  slenderness_range:
    title: KL/r is at most 200 in compression
    when: P > 0
    require: max(slenderness_x, slenderness_y) <= 200
    otherwise: fail
    clause: 10.4.2.1
    message: >-
      The slenderness is over 200, the most that a member in compression may have. This limit is
      unconfirmed: it has not been checked against a source.
  sway_length:
    title: K is above 1 on an axis that sways
    when: (sway_x or sway_y) and P >= 0 and analysis == 'first-order'
    require: (Kx > 1 or not sway_x) and (Ky > 1 or not sway_y)
    otherwise: out-of-scope
    clause: "8.4"
    message: >-
      With first-order forces, a column that sways needs the effective length of its frame. Give Kx
      or Ky above 1, or second-order forces with analysis=second-order.
  sway_moment:
    title: Sway moments are second-order
    when: P > 0 and ((sway_x and Mx_max > 0) or (sway_y and My_max > 0))
    require: analysis == 'second-order'
    otherwise: out-of-scope
    clause: "8.4"
    message: >-
      Sway moments need the storey's second-order effects, which one member cannot give. Give
      second-order forces, with analysis=second-order.

checks:
  compression: {title: Compression, when: P > 0, demand: P, capacity: axial_capacity, clause: 13.3.1}
  tension: {title: Tension, when: P < 0, demand: abs(P), capacity: tension_capacity, clause: "13.2"}
  bending:
    title: Bending
    clause: 13.8.2, 13.9
    when: not overloaded
    ratio: max(bending_ratio_x + bending_ratio_y - tension_relief, 0)
  tension_and_bending:
    title: Tension and bending
    clause: 13.9.1
    when: P < 0 and bent and not overloaded
    ratio: axial_ratio + section_ratio_x + bending_ratio_y
  cross_section: {title: "Compression and bending, the section", when: beam_column, ratio: eq_a, clause: 13.8.2(a)}
  overall: {title: "Compression and bending, the member", when: beam_column, ratio: eq_b, clause: 13.8.2(b)}

causes: {amplifier_x: about_x.U1, amplifier_y: about_y.U1}
