format: 1
title: Resistance of the cross-section
source:
  document: EN 1993-1-1:2005, Eurocode 3 - Design of steel structures - General rules and rules for buildings
  short: EN 1993-1-1
  year: 2005
  status: current
  evidence: secondary
note: >-
  The file of each member kind gives the classes, the shear and the moments under axial force. In
  the symbols y-y is the major axis and z-z the minor; in the names they are x and y.
abstract: yes
extends: common/beam-column-ratios
basis: factored
method: {factored: Partial factor method}
required: [i_shape, cold_formed, aspect, class_x, class_y, section_class, A_eff, Se_x, Se_y, shear_ratio_x, shear_ratio_y,
           web_share_N, web_share_x, web_share_y, MN_x, MN_y, exponent_x, exponent_y]
not_checked:
  - torsion of an I shape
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
  Ae_net: A_{net}
  Ix: I_y
  Iy: I_z
  Sx: W_{el,y}
  Sy: W_{el,z}
  Zx: W_{pl,y}
  Zy: W_{pl,z}
  Lx: L_y
  Ly: L_z
  Lb: L_{LT}
  Kx: k_y
  Ky: k_z
  sway_x: \mathrm{sway}_y
  sway_y: \mathrm{sway}_z
  P: N_{Ed}
  Mx: M_{y,1}
  Mx2: M_{y,2}
  My: M_{z,1}
  My2: M_{z,2}
  Mx_max: M_{y,Ed}
  My_max: M_{z,Ed}
  Vx: V_{y,Ed}
  Vy: V_{z,Ed}
  T: T_{Ed}
  qx: q_y
  qy: q_z
  qx_braced: \psi_y
  qy_braced: \psi_z
  Nx: N_{cr,y}
  Ny: N_{cr,z}
  bending_ratio_x: m_y
  bending_ratio_y: m_z

steps:
  E: {title: Modulus of elasticity, symbol: E, unit: MPa, clause: 3.2.6, expr: "210000[MPa]"}
  epsilon: {title: Material factor, symbol: \varepsilon, clause: Table 5.2, expr: "sqrt(235[MPa] / Fy)"}
  national: {title: National choices, clause: "6.1", use: ./national-choices, pass: [i_shape, cold_formed, aspect]}
  plastic_class: {title: The section is Class 1 or 2, symbol: "\\mathrm{plastic class}", clause: 5.5.2, expr: section_class < 3}

  # 6.2.3, tension
  Npl: {title: Plastic resistance of the gross section, symbol: "N_{pl,Rd}", unit: kN, clause: Eq. 6.6, expr: A * Fy / national.gamma_M0}
  Nu:
    title: Ultimate resistance of the net section
    symbol: N_{u,Rd}
    unit: kN
    clause: Eq. 6.7
    when: given(Fu) and given(Ae_net)
    expr: 0.9 * Ae_net * Fu / national.gamma_M2
  tension_capacity:
    title: Tension resistance
    symbol: N_{t,Rd}
    unit: kN
    clause: 6.2.3
    expr: if(given(Fu) and given(Ae_net), min(Npl, Nu), Npl)

  # 6.2.4, compression
  Nc:
    title: Compression resistance of the section
    symbol: N_{c,Rd}
    unit: kN
    clause: Eq. 6.10, 6.11
    expr: A_eff * Fy / national.gamma_M0

  # 6.2.5, bending. Under two moments, both axes take the worse class.
  Wx:
    title: Section modulus for its class, major axis
    symbol: W_y
    unit: mm^3
    cases:
      - {when: class_x < 3 and (not biaxial or class_y < 3), expr: Zx, clause: Eq. 6.13}
      - {otherwise: Se_x, clause: "Eq. 6.14, 6.15"}
  Wy:
    title: Section modulus for its class, minor axis
    symbol: W_z
    unit: mm^3
    cases:
      - {when: class_y < 3 and (not biaxial or class_x < 3), expr: Zy, clause: Eq. 6.13}
      - {otherwise: Se_y, clause: "Eq. 6.14, 6.15"}
  Mc_x:
    title: Bending resistance of the section, major axis
    symbol: M_{c,y,Rd}
    unit: kN*m
    clause: 6.2.5
    expr: Wx * Fy / national.gamma_M0
  moment_capacity_y:
    title: Bending resistance, minor axis
    symbol: M_{c,z,Rd}
    unit: kN*m
    clause: 6.2.5
    expr: Wy * Fy / national.gamma_M0

  # 6.2.8 and 6.2.10, high shear
  rho_x:
    title: Loss of yield strength to the shear that bends the minor axis
    symbol: \rho_y
    clause: 6.2.8
    jump: {at: shear_ratio_x <= 1, reason: Past its shear resistance the member has already failed.}
    expr: if(0.5 < shear_ratio_x and shear_ratio_x <= 1, (2 * shear_ratio_x - 1)^2, 0)
  rho_y:
    title: Loss of yield strength to the shear that bends the major axis
    symbol: \rho_z
    clause: 6.2.8
    jump: {at: shear_ratio_y <= 1, reason: Past its shear resistance the member has already failed.}
    expr: if(0.5 < shear_ratio_y and shear_ratio_y <= 1, (2 * shear_ratio_y - 1)^2, 0)
  high_shear: {title: A shear is over half its resistance, symbol: "\\mathrm{high shear}", clause: 6.2.8, expr: rho_x + rho_y > 0}
  # The webs lose strength to their shear, and the flanges to theirs. kept_x gives Eq. 6.30.
  kept_N:
    title: Share of the axial resistance that the shear leaves
    symbol: r_N
    clause: 6.2.10
    evidence: derived
    expr: if(high_shear, 1 - rho_y * web_share_N - rho_x * (1 - web_share_N), 1)
  kept_x:
    title: Share of the major-axis resistance that the shear leaves
    symbol: r_y
    clause: 6.2.8
    evidence: derived
    expr: if(high_shear, 1 - rho_y * web_share_x - rho_x * (1 - web_share_x), 1)
  kept_y:
    title: Share of the minor-axis resistance that the shear leaves
    symbol: r_z
    clause: 6.2.8
    evidence: derived
    expr: if(high_shear, 1 - rho_y * web_share_y - rho_x * (1 - web_share_y), 1)
  strength_left:
    title: The shear leaves some strength
    symbol: \mathrm{strength left}
    clause: 6.2.10
    expr: min(kept_N, kept_x, kept_y) > 0
  MV_x:
    title: Bending resistance under the shear, major axis
    symbol: M_{V,y,Rd}
    unit: kN*m
    clause: 6.2.8
    expr: kept_x * Mc_x
  MV_y:
    title: Bending resistance under the shear, minor axis
    symbol: M_{V,z,Rd}
    unit: kN*m
    clause: 6.2.8
    expr: kept_y * moment_capacity_y

  # 6.2.9, bending and axial force
  Ai:
    title: Area for the section's class
    symbol: A_i
    unit: mm^2
    clause: Table 6.7
    jump: A section of Class 4 has lost area only in compression.
    expr: if(section_class == 4 and P > 0, A_eff, A)
  n:
    title: Axial force over the section's resistance
    symbol: n
    clause: 6.2.9
    when: strength_left
    expr: abs(P) / (kept_N * Ai * Fy / national.gamma_M0)
  combined:
    title: The section carries a moment, or an axial force with high shear
    symbol: \mathrm{combined}
    clause: 6.2.9
    expr: not overloaded and (bent or (P != 0 and high_shear))
  plastic_section:
    title: The plastic interaction applies
    symbol: \mathrm{plastic}
    clause: 6.2.9.1
    expr: plastic_class and strength_left and n < 1
  eq_6_41:
    title: Biaxial bending of a plastic section
    symbol: u_{6.41}
    clause: Eq. 6.41
    when: plastic_section
    expr: (Mx_max / MN_x)^exponent_x + (My_max / MN_y)^exponent_y

limits:
  effective_section:
    title: Some of the section is effective
    require: A_eff > 0 and min(Se_x, Se_y) > 0
    otherwise: out-of-scope
    follows_from: geometry
    message: >-
      The slender parts lose more than the section has. Check any properties that are given, and a
      tube's corner radius, against the dimensions.
  grade:
    title: The grade is at most S460
    require: Fy <= 460[MPa]
    otherwise: out-of-scope
    clause: Table 3.1
    message: This part covers steels up to S460. Stronger ones need EN 1993-1-12.
  shear_leaves_strength:
    title: The shear leaves strength for the other forces
    when: combined
    require: strength_left
    otherwise: fail
    clause: 6.2.10
    message: The shear takes the whole section, and leaves nothing for the axial force or the moments.

checks:
  tension: {title: Tension, when: P < 0, demand: abs(P), capacity: tension_capacity, clause: 6.2.3}
  bending_y: {title: Bending about the minor axis, when: My_max > 0, demand: My_max, capacity: moment_capacity_y, clause: 6.2.5}
  shear_x: {title: "Shear along x, the Eurocode's y", when: shear_ratio_x > 0, ratio: shear_ratio_x, clause: 6.2.6}
  shear_y: {title: "Shear along y, the Eurocode's z", when: shear_ratio_y > 0, ratio: shear_ratio_y, clause: 6.2.6}
  section_elastic:
    title: Section under combined forces, as a linear sum
    clause: Eq. 6.42, 6.44
    when: combined and not plastic_section
    ratio: n + Mx_max / MV_x + My_max / MV_y
  section_plastic:
    title: Section under combined forces, each axis alone
    clause: Eq. 6.31
    when: combined and plastic_section
    ratio: max(n, Mx_max / MN_x, My_max / MN_y)
  section_two_axes:
    title: Section under combined forces, both axes
    clause: Eq. 6.41
    when: combined and plastic_section and bent
    ratio: eq_6_41

notes:
  - message: >-
      The symbols follow the Eurocode's axes. Its y-y, the major axis, is x in the inputs, the titles
      and the sketch; its z-z is y. So Mx is My,Ed, My is Mz,Ed, Vy is Vz,Ed, Ix is Iy, and
      Ly is the length about z-z.

# A pin or an amendment may name a national choice without its prefix.
old_names:
  gamma_M0: national.gamma_M0
  gamma_M1: national.gamma_M1
  gamma_M2: national.gamma_M2
  eta: national.eta
  lambda_LT0: national.lambda_LT0
  beta_LT: national.beta_LT
  rolled_method: national.rolled_method
  alpha_LT: national.alpha_LT
