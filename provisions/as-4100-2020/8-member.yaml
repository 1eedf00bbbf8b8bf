format: 1
title: Capacity of a member under axial force, bending and shear
source:
  document: AS 4100:2020, Steel structures
  short: AS 4100:2020
  year: 2020
  status: current
  evidence: secondary
note: >-
  The file of each member kind gives the section's slenderness, its shear capacities and its moments
  under axial force. Every capacity includes φ.
abstract: yes
extends: common/beam-column-ratios
basis: factored
method: {factored: Limit states design}
required: [slenderness_x, slenderness_y, Ze_x, Ze_y, kf, alpha_b, compact, Mr_x, Mr_y, Mc_x,
           shear_capacity_x, shear_capacity_y]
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
  Fy: f_y
  Fu: f_u
  Ae_net: k_t A_n
  Sx: Z_x
  Sy: Z_y
  Zx: S_x
  Zy: S_y
  Kx: k_{ex}
  Ky: k_{ey}
  P: N^{*}
  Mx_max: M^{*}_{mx}
  My_max: M^{*}_{my}
  Vx: V^{*}_x
  Vy: V^{*}_y
  Nx: N_{omx}
  Ny: N_{omy}
  slenderness_x: (l_e/r)_x
  slenderness_y: (l_e/r)_y

steps:
  E: {title: Modulus of elasticity, symbol: E, unit: MPa, clause: 2.2.4, expr: "200000[MPa]"}
  phi: {title: Capacity factor, symbol: \phi, clause: Table 3.4, expr: 0.90}

  # 5.2, bending
  Ms_x: {title: Section moment capacity about x, symbol: "\\phi M_{sx}", unit: kN*m, clause: 5.2.1, expr: phi * Fy * Ze_x}
  moment_capacity_y: {title: Section moment capacity about y, symbol: "\\phi M_{sy}", unit: kN*m, clause: 5.2.1, expr: phi * Fy * Ze_y}

  # 6, compression
  Ns: {title: Section capacity in compression, symbol: \phi N_s, unit: kN, clause: 6.2.1, expr: phi * kf * A * Fy}
  column_x:
    title: Buckling about x
    clause: 6.3.3
    use: ./6-3-column-curve
    labels: {axis: x}
    pass: [kf, Fy, alpha_b]
    with: {slenderness: slenderness_x}
  Nc_x: {title: Member capacity about x, symbol: "\\phi N_{cx}", unit: kN, clause: 6.3.3, expr: column_x.alpha_c * Ns}
  column_y:
    title: Buckling about y
    clause: 6.3.3
    use: ./6-3-column-curve
    labels: {axis: y}
    pass: [kf, Fy, alpha_b]
    with: {slenderness: slenderness_y}
  Nc_y: {title: Member capacity about y, symbol: "\\phi N_{cy}", unit: kN, clause: 6.3.3, expr: column_y.alpha_c * Ns}
  axial_capacity: {title: Member capacity in compression, symbol: \phi N_c, unit: kN, clause: 6.3.3, expr: "min(Nc_x, Nc_y)"}

  # 7, tension
  tension_capacity:
    title: Section capacity in tension
    symbol: \phi N_t
    unit: kN
    clause: "7.2"
    cases:
      - {when: given(Fu) and given(Ae_net), expr: "phi * min(A * Fy, 0.85 * Ae_net * Fu)"}
      - otherwise: phi * A * Fy

  # 4.4, second-order effects
  amplified:
    title: First-order moments act with compression
    symbol: \mathrm{amplified}
    clause: 4.4.2.2
    expr: analysis == 'first-order' and P > 0 and not overloaded
  moment_x:
    title: Design moment about x
    clause: 4.4.2.2
    use: ./4-4-amplifier
    labels: {axis: x}
    pass: [P, amplified]
    with: {M: Mx_max, q: qx_braced, Nomb: Nx}
  moment_y:
    title: Design moment about y
    clause: 4.4.2.2
    use: ./4-4-amplifier
    labels: {axis: y}
    pass: [P, amplified]
    with: {M: My_max, q: qy_braced, Nomb: Ny}
  section_ratio_x: {title: Moment about x over the section's capacity, symbol: s_x, clause: "5.1", expr: moment_x.design / Ms_x}
  section_ratio_y: {title: Moment about y over the section's capacity, symbol: s_y, clause: "5.1", expr: moment_y.design / moment_capacity_y}

  # 5.12, shear and bending
  Vvm_x:
    title: Shear capacity along x beside the moment
    symbol: \phi V_{vmx}
    unit: kN
    clause: 5.12.3
    expr: shear_capacity_x * min(max(2.2 - 1.6 * section_ratio_y, 0.6), 1)
  Vvm_y:
    title: Shear capacity along y beside the moment
    symbol: \phi V_{vmy}
    unit: kN
    clause: 5.12.3
    expr: shear_capacity_y * min(max(2.2 - 1.6 * section_ratio_x, 0.6), 1)

  # 8, combined actions
  n:
    title: Axial force over the section's capacity
    symbol: n
    clause: "8.3"
    expr: if(P > 0, P / Ns, abs(P) / tension_capacity)
  combined: {title: The rules for combined actions apply, symbol: "\\mathrm{combined}", clause: "8.1", expr: bent and not overloaded}
  in_plane_x:
    title: In-plane capacity about x
    clause: 8.4.2
    when: combined and Mx_max > 0
    use: ./8-4-in-plane
    labels: {axis: x}
    pass: [P, Ns, compact, kf, Fy, alpha_b]
    with: {Ms: Ms_x, Mr: Mr_x, Nc: Nc_x, K: Kx, slenderness: slenderness_x, q: qx_braced}
  in_plane_y:
    title: In-plane capacity about y
    clause: 8.4.2
    when: combined and My_max > 0
    use: ./8-4-in-plane
    labels: {axis: y}
    pass: [P, Ns, compact, kf, Fy, alpha_b]
    with: {Ms: moment_capacity_y, Mr: Mr_y, Nc: Nc_y, K: Ky, slenderness: slenderness_y, q: qy_braced}
  member_ratio_x:
    title: Moment about x over the member's capacity under the axial force
    symbol: X
    clause: "8.4"
    when: combined
    expr: if(Mx_max > 0, moment_x.design / Mc_x, 0)
  member_ratio_y:
    title: Moment about y over the member's capacity under the axial force
    symbol: Y
    clause: 8.4.2
    when: combined
    expr: if(My_max > 0, moment_y.design / in_plane_y.Mi, 0)

limits:
  effective_section:
    title: Some of the section is effective
    require: kf > 0 and min(Ze_x, Ze_y) > 0
    otherwise: out-of-scope
    follows_from: geometry
    message: >-
      The slender parts lose more than the section has. Check any properties that are given, and a
      tube's corner radius, against the dimensions.
  grade:
    title: The yield stress is at most 690 MPa
    require: Fy <= 690[MPa]
    otherwise: out-of-scope
    clause: "1.1"
    message: >-
      The code covers yield stresses up to 690 MPa. This limit is unconfirmed: it has not been checked
      against a source.
  sway_length:
    title: K is above 1 on an axis that sways
    when: (sway_x or sway_y) and P >= 0
    require: (Kx > 1 or not sway_x) and (Ky > 1 or not sway_y)
    otherwise: out-of-scope
    clause: 6.3.2
    message: >-
      A column that sways needs the effective length of its frame, whatever the analysis. Give Kx or
      Ky above 1.
  sway_moment:
    title: Sway moments are second-order
    when: P > 0 and ((sway_x and Mx_max > 0) or (sway_y and My_max > 0))
    require: analysis == 'second-order'
    otherwise: out-of-scope
    clause: 4.4.2
    message: >-
      Sway moments need the storey's amplifier, which one member cannot give. Give second-order
      forces, with analysis=second-order.

checks:
  compression: {title: Compression, when: P >= 0, demand: P, capacity: axial_capacity, clause: "6.1"}
  tension: {title: Tension, when: P < 0, demand: abs(P), capacity: tension_capacity, clause: "7.1"}
  shear_x: {title: Shear along x, when: Vx != 0, demand: abs(Vx), capacity: Vvm_x, clause: 5.12.3}
  shear_y: {title: Shear along y, when: Vy != 0, demand: abs(Vy), capacity: Vvm_y, clause: 5.12.3}
  section_linear:
    title: Section under combined actions
    clause: 8.3.4
    note: A compact section's power law is left out, as it holds whenever the member's does.
    when: combined and not compact
    ratio: n + section_ratio_x + section_ratio_y
  member_x: {title: Member in bending about x, when: combined and Mx_max > 0, ratio: member_ratio_x, clause: "8.4"}
  member_y: {title: Member in bending about y, when: combined and My_max > 0, ratio: member_ratio_y, clause: 8.4.2}
  member_biaxial: {title: Member in bending about both axes, when: combined, ratio: member_ratio_x^1.4 + member_ratio_y^1.4, clause: 8.4.5}

notes:
  - message: >-
      The symbols follow AS 4100, where Z is an elastic modulus and S a plastic one. The inputs have
      them the other way round: the input Sx is elastic, and is printed as Zx.

causes: {amplifier_x: moment_x.delta, amplifier_y: moment_y.delta}
