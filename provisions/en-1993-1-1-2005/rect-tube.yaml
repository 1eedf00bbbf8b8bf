format: 1
title: Rectangular tube under axial load, bending, shear and torsion
source:
  document: EN 1993-1-1:2005, Eurocode 3 - Design of steel structures - General rules and rules for buildings
  short: EN 1993-1-1
  year: 2005
  status: current
  evidence: secondary
note: >-
  With the corrigenda, Annex B and the recommended national choices. A ratio is as the code prints
  it, and few are in proportion to the loads. A wall's flat width is its outside width less 3t,
  whatever the corners.
extends: ./6-3-2-lateral-buckling
member: rect-tube
remove: [corners_fit]

symbols: {d: h}

# A value from a table replaces that one property, as it stands.
inputs:
  A: {title: Area, unit: mm^2, above: 0, default: outline.area}
  Ix: {title: Moment of inertia about x, symbol: I_x, unit: mm^4, above: 0, default: outline.x.I}
  Iy: {title: Moment of inertia about y, symbol: I_y, unit: mm^4, above: 0, default: outline.y.I}
  Zx: {title: Plastic modulus about x, symbol: Z_x, unit: mm^3, above: 0, default: outline.x.Z}
  Zy: {title: Plastic modulus about y, symbol: Z_y, unit: mm^3, above: 0, default: outline.y.Z}
  J: {title: Torsion constant, unit: mm^4, above: 0, default: outline.J}

steps:
  t_design: {title: Design wall thickness, symbol: t_d, unit: mm, clause: 6.2.2.1, expr: t}
  outline:
    title: The section's outline
    follows_from: geometry
    use: common/rounded-tube
    pass: [d, b, t_design, corner_radius, Ae_net, A, Ix, Iy, Zx, Zy]
  Sx: {title: Elastic modulus about x, symbol: S_x, unit: mm^3, follows_from: geometry, expr: 2 * Ix / d}
  Sy: {title: Elastic modulus about y, symbol: S_y, unit: mm^3, follows_from: geometry, expr: 2 * Iy / b}
  Cw: {title: Warping constant, symbol: C_w, unit: mm^6, follows_from: geometry, expr: 0}
  i_shape: {title: The section is a rolled I shape, symbol: "\\mathrm{rolled}", clause: Table 6.2, expr: no}
  cold_formed: {title: The section is a cold-formed tube, symbol: "\\mathrm{cold-formed}", clause: Table 6.2, expr: process == 'cold-formed'}
  aspect: {title: Depth over width, symbol: h/b, follows_from: geometry, expr: d / b}

  # 5.5, classes. The b walls are the flanges about x, and the d walls about y.
  b_ratio: {title: Flat width over thickness of the b walls, symbol: c_b/t, clause: Table 5.2, expr: (b - 3 * t_design) / t_design}
  d_ratio: {title: Flat width over thickness of the d walls, symbol: c_d/t, clause: Table 5.2, expr: (d - 3 * t_design) / t_design}
  wall_b:
    title: Class of the b walls
    clause: Table 5.2
    use: ./5-5-internal-part
    labels: {part: b wall}
    pass: [P, A, Fy, epsilon]
    with: {ratio: b_ratio, t: t_design, webs: 2}
  wall_d:
    title: Class of the d walls
    clause: Table 5.2
    use: ./5-5-internal-part
    labels: {part: d wall}
    pass: [P, A, Fy, epsilon]
    with: {ratio: d_ratio, t: t_design, webs: 2}
  class_x:
    title: Class in bending about the major axis
    symbol: \mathrm{class}_y
    clause: 5.5.2
    expr: max(wall_b.class_compressed, wall_d.class_bent)
  class_y:
    title: Class in bending about the minor axis
    symbol: \mathrm{class}_z
    clause: 5.5.2
    expr: max(wall_d.class_compressed, wall_b.class_bent)
  section_class:
    title: Class of the section
    symbol: \mathrm{class}
    clause: 5.5.2
    cases:
      - {when: biaxial, expr: "max(class_x, class_y)"}
      - {when: Mx_max > 0 and My_max == 0, expr: class_x}
      - {when: Mx_max == 0 and My_max > 0, expr: class_y}
      - {when: not bent, expr: wall_d.class_compressed}
  A_eff: {title: Effective area, symbol: "A_{eff}", unit: mm^2, clause: 6.2.2.5, expr: A - 2 * wall_b.lost - 2 * wall_d.lost}
  effective_x:
    title: Section less part of one b wall
    clause: 6.2.2.5
    when: wall_b.lost > 0
    use: common/rect-tube-effective-modulus
    pass: [A]
    with: {H: d, t: t_design, I: Ix, w: b_ratio * t_design, be: wall_b.effective.rho * b_ratio * t_design}
  effective_y:
    title: Section less part of one d wall
    clause: 6.2.2.5
    when: wall_d.lost > 0
    use: common/rect-tube-effective-modulus
    pass: [A]
    with: {H: b, t: t_design, I: Iy, w: d_ratio * t_design, be: wall_d.effective.rho * d_ratio * t_design}
  Se_x:
    title: Effective modulus, major axis
    symbol: W_{eff,y}
    unit: mm^3
    clause: 6.2.2.5
    expr: if(wall_b.lost > 0, effective_x.Se, Sx)
  Se_y:
    title: Effective modulus, minor axis
    symbol: W_{eff,z}
    unit: mm^3
    clause: 6.2.2.5
    expr: if(wall_d.lost > 0, effective_y.Se, Sy)

  # 6.2.6 to 6.2.8, shear and torsion
  hw: {title: Clear depth of the d walls, symbol: h_w, unit: mm, follows_from: geometry, expr: d - 2 * t_design}
  along_d:
    title: Shear in the d walls
    clause: 6.2.6
    use: ./6-2-6-web-shear
    labels: {axis: z}
    pass: [hw, Fy, epsilon]
    with: {V: Vy, Av: A * d / (b + d), t: t_design, webs: 2,
           eta: national.eta, gamma_M0: national.gamma_M0, gamma_M1: national.gamma_M1}
  along_b:
    title: Shear in the b walls
    clause: 6.2.6
    use: ./6-2-6-web-shear
    labels: {axis: y}
    pass: [Fy, epsilon]
    with: {V: Vx, Av: A * b / (b + d), hw: b - 2 * t_design, t: t_design, webs: 2,
           eta: national.eta, gamma_M0: national.gamma_M0, gamma_M1: national.gamma_M1}
  shear_capacity_y: {title: Shear resistance of the d walls, symbol: "V_{z,Rd}", unit: kN, clause: 6.2.6, expr: along_d.resistance}
  shear_capacity_x: {title: Shear resistance of the b walls, symbol: "V_{y,Rd}", unit: kN, clause: 6.2.6, expr: along_b.resistance}
  T_Rd:
    title: Torsion resistance
    symbol: T_{Rd}
    unit: kN*m
    clause: 6.2.7
    evidence: derived
    expr: 2 * outline.Ap * t_design * (Fy / sqrt(3)) / national.gamma_M0
  shear_ratio_x:
    title: Shear in the b walls and torque, over their resistances
    symbol: v_y
    clause: Eq. 6.23, 6.28
    expr: abs(Vx) / shear_capacity_x + abs(T) / T_Rd
  shear_ratio_y:
    title: Shear in the d walls and torque, over their resistances
    symbol: v_z
    clause: Eq. 6.23, 6.28
    expr: abs(Vy) / shear_capacity_y + abs(T) / T_Rd
  web_share_N: {title: The d walls' share of the area, symbol: s_N, follows_from: geometry, expr: 2 * hw * t_design / A}
  web_share_x: {title: "Their share of the plastic modulus, major axis", symbol: s_y, follows_from: geometry, expr: t_design * hw^2 / (2 * Zx)}
  web_share_y:
    title: Their share of the plastic modulus, minor axis
    symbol: s_z
    follows_from: geometry
    expr: hw * t_design * (b - t_design) / Zy

  # 6.2.9.1, bending and axial force
  a_w: {title: Share of the area outside the b walls, symbol: a_w, clause: 6.2.9.1, expr: "min((A - 2 * b * t_design) / A, 0.5)"}
  a_f: {title: Share of the area outside the d walls, symbol: a_f, clause: 6.2.9.1, expr: "min((A - 2 * d * t_design) / A, 0.5)"}
  MN_x:
    title: Plastic moment under the axial force, major axis
    symbol: M_{N,y,Rd}
    unit: kN*m
    clause: Eq. 6.39
    when: plastic_section
    expr: MV_x * min((1 - n) / (1 - 0.5 * a_w), 1)
  MN_y:
    title: Plastic moment under the axial force, minor axis
    symbol: M_{N,z,Rd}
    unit: kN*m
    clause: Eq. 6.40
    when: plastic_section
    expr: MV_y * min((1 - n) / (1 - 0.5 * a_f), 1)
  exponent_x:
    title: Exponent for the major axis
    symbol: \alpha_N
    clause: 6.2.9.1
    note: It is at most 6.
    when: plastic_section
    expr: 1.66 / max(1 - 1.13 * n^2, 1.66 / 6)
  exponent_y: {title: Exponent for the minor axis, symbol: \beta_N, clause: 6.2.9.1, when: plastic_section, expr: exponent_x}

  # 6.3, buckling
  tube: {title: Buckling curve, clause: Table 6.2, use: ./6-3-1-tube-curve, pass: [process, Fy]}
  curve_x: {title: "Buckling curve, major axis", symbol: "\\mathrm{curve}_y", clause: Table 6.2, expr: tube.curve}
  curve_y: {title: "Buckling curve, minor axis", symbol: "\\mathrm{curve}_z", clause: Table 6.2, expr: tube.curve}
  axial_capacity: {title: Compression resistance, symbol: "N_{b,Rd}", unit: kN, clause: 6.3.1.1, expr: "min(Nc, Nb_x, Nb_y)"}
  lateral: {title: The member can buckle sideways, symbol: "\\mathrm{lateral}", clause: 6.3.2.1, expr: d > b and Lb > 0}

limits:
  flat_walls:
    title: Each wall has a flat width
    require: b > 3 * t_design
    otherwise: out-of-scope
    clause: Table 5.2
    message: The code's flat width, the side less 3t, is not positive, so the wall has no class.
  web_range:
    title: The d walls are not Class 4 in bending alone
    require: d_ratio <= 124 * epsilon
    otherwise: out-of-scope
    clause: Table 5.2
    message: The d walls are Class 4 in bending alone, which is not covered here. Use a thicker wall.
  slender_walls:
    title: A Class 4 flange has stocky webs
    require: b_ratio <= 42 * epsilon or d_ratio <= 83 * epsilon
    otherwise: out-of-scope
    clause: Table 5.2
    message: >-
      The b walls are Class 4 and the d walls are slender too, so both would lose width in bending.
      That is not covered here. Use a thicker wall.
  torsion_range:
    title: Walls under torque cannot buckle in shear
    when: T != 0
    require: not along_d.can_buckle
    otherwise: out-of-scope
    clause: 6.2.7
    message: The d walls can buckle in shear, and torsion is not covered here for such a tube.
  corners_known:
    title: The corners of a thick cold-formed tube are given
    when: cold_formed and not given(corner_radius) and not (given(A) and given(Zx) and given(Zy))
    require: t <= 6[mm]
    otherwise: caution
    follows_from: geometry
    message: >-
      The corners' outside radius is taken as 2t. A cold-formed tube to EN 10219 has 2.5t for a wall over
      6 mm and 3t over 10 mm, and so several percent less strength. Give corner_radius, or add CF to the
      section's name.

examples: rect-tube.examples.yaml
