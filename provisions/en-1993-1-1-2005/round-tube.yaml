format: 1
title: Round tube under axial load, bending, shear and torsion
source:
  document: EN 1993-1-1:2005, Eurocode 3 - Design of steel structures - General rules and rules for buildings
  short: EN 1993-1-1
  year: 2005
  status: current
  evidence: secondary
note: >-
  With the corrigenda, Annex B and the recommended national choices. A ratio is as the code prints
  it, and few are in proportion to the loads. In Annex B the tube is taken as a rectangular one. The
  two shears, and the two moments in the section, are taken as their resultant.
extends: ./6-3-member
member: round-tube

symbols: {D: d, Di: d_i, wall_ratio: d/t, rx: i_y, ry: i_z, slenderness_x: \lambda_y, slenderness_y: \lambda_z}

steps:
  t_design: {title: Design wall thickness, symbol: t_d, unit: mm, clause: 6.2.2.1, expr: t}
  i_shape: {title: The section is a rolled I shape, symbol: "\\mathrm{rolled}", clause: Table 6.2, expr: no}
  cold_formed: {title: The section is a cold-formed tube, symbol: "\\mathrm{cold-formed}", clause: Table 6.2, expr: process == 'cold-formed'}
  aspect: {title: Depth over width, symbol: h/b, follows_from: geometry, expr: 1}

  # 5.5, classes
  section_class:
    title: Class of the section
    symbol: \mathrm{class}
    clause: Table 5.2
    jump: A part is in one class or the next.
    cases:
      - {when: wall_ratio <= 50 * epsilon^2, expr: 1}
      - {when: 50 * epsilon^2 < wall_ratio <= 70 * epsilon^2, expr: 2}
      - otherwise: 3
  class_x: {title: Class in bending about the major axis, symbol: "\\mathrm{class}_y", clause: 5.5.2, expr: section_class}
  class_y: {title: Class in bending about the minor axis, symbol: "\\mathrm{class}_z", clause: 5.5.2, expr: section_class}
  A_eff: {title: Effective area, symbol: "A_{eff}", unit: mm^2, clause: 6.2.2.5, expr: A}
  Se_x: {title: "Effective modulus, major axis", symbol: "W_{eff,y}", unit: mm^3, clause: 6.2.2.5, expr: Sx}
  Se_y: {title: "Effective modulus, minor axis", symbol: "W_{eff,z}", unit: mm^3, clause: 6.2.2.5, expr: Sy}

  # 6.2.6 to 6.2.8, shear and torsion
  V: {title: Resultant shear, symbol: "V_{Ed}", unit: kN, follows_from: statics, expr: sqrt(Vx^2 + Vy^2)}
  Av: {title: Shear area, symbol: A_v, unit: mm^2, clause: 6.2.6(3), expr: 2 * A / pi}
  shear_capacity_y: {title: Plastic shear resistance, symbol: "V_{pl,Rd}", unit: kN, clause: Eq. 6.18, expr: Av * (Fy / sqrt(3)) / national.gamma_M0}
  shear_capacity_x: {title: The same in any direction, symbol: "V_{pl,y,Rd}", unit: kN, clause: Eq. 6.18, expr: shear_capacity_y}
  T_Rd:
    title: Torsion resistance
    symbol: T_{Rd}
    unit: kN*m
    clause: 6.2.7
    evidence: derived
    expr: 2 * Sx * (Fy / sqrt(3)) / national.gamma_M0
  shear_ratio_y:
    title: Shear and torque over their resistances
    symbol: v_z
    clause: Eq. 6.23, 6.28
    expr: V / shear_capacity_y + abs(T) / T_Rd
  shear_ratio_x: {title: The same in any direction, symbol: v_y, clause: Eq. 6.28, expr: shear_ratio_y}
  web_share_N: {title: Share of the area that carries the shear, symbol: s_N, follows_from: geometry, expr: 1}
  web_share_x: {title: "Its share of the plastic modulus, major axis", symbol: s_y, follows_from: geometry, expr: 1}
  web_share_y: {title: "Its share of the plastic modulus, minor axis", symbol: s_z, follows_from: geometry, expr: 1}

  # 6.2.9.1, bending and axial force
  MN_x:
    title: Plastic moment under the axial force, major axis
    symbol: M_{N,y,Rd}
    unit: kN*m
    clause: 6.2.9.1
    when: plastic_section
    expr: MV_x * (1 - n^1.7)
  MN_y:
    title: Plastic moment under the axial force, minor axis
    symbol: M_{N,z,Rd}
    unit: kN*m
    clause: 6.2.9.1
    when: plastic_section
    expr: MV_y * (1 - n^1.7)
  exponent_x: {title: Exponent for the major axis, symbol: \alpha_N, clause: 6.2.9.1, when: plastic_section, expr: 2}
  exponent_y: {title: Exponent for the minor axis, symbol: \beta_N, clause: 6.2.9.1, when: plastic_section, expr: 2}

  # 6.3, buckling
  tube: {title: Buckling curve, clause: Table 6.2, use: ./6-3-1-tube-curve, pass: [process, Fy]}
  curve_x: {title: "Buckling curve, major axis", symbol: "\\mathrm{curve}_y", clause: Table 6.2, expr: tube.curve}
  curve_y: {title: "Buckling curve, minor axis", symbol: "\\mathrm{curve}_z", clause: Table 6.2, expr: tube.curve}
  axial_capacity: {title: Compression resistance, symbol: "N_{b,Rd}", unit: kN, clause: 6.3.1.1, expr: "min(Nc, Nb_x, Nb_y)"}
  chi_LT: {title: A round tube does not buckle sideways, symbol: "\\chi_{LT}", clause: 6.3.2.1, expr: 1}
  kyx:
    title: Interaction factor, major-axis moment in minor-axis buckling
    symbol: k_{zy}
    clause: Table B.1
    expr: if(plastic_class, 0.6 * kxx, 0.8 * kxx)

replace:
  shear_y: {title: Shear and torsion, when: shear_ratio_y > 0, ratio: shear_ratio_y, clause: "6.2.6, 6.2.7"}
  section_elastic:
    clause: Eq. 6.42, 6.44
    ratio: n + sqrt((Mx_max / MV_x)^2 + (My_max / MV_y)^2)

remove: [shear_x]

limits:
  wall_range:
    title: The wall is not Class 4
    require: wall_ratio <= 90 * epsilon^2
    otherwise: out-of-scope
    clause: Table 5.2
    message: The wall is Class 4. That is a shell, for EN 1993-1-6.

examples: round-tube.examples.yaml
