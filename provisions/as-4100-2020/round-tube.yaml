format: 1
title: Round tube under axial load, bending and shear
source:
  document: AS 4100:2020, Steel structures
  short: AS 4100:2020
  year: 2020
  status: current
  evidence: secondary
note: >-
  With Amendment 1. Every capacity includes φ. A ratio is as the code prints it, and under axial
  force few are in proportion to the loads. The two shears, and the two moments, are taken as their
  resultant.
extends: ./8-member
member: round-tube

symbols: {D: d_o, Di: d_i, wall_ratio: d_o/t}

steps:
  t_design: {title: Design wall thickness, symbol: t_d, unit: mm, clause: 5.2.2, expr: t}

  # 5.2, bending
  wall_slenderness: {title: Slenderness of the wall, symbol: \lambda_s, clause: 5.2.2, expr: "wall_ratio * (Fy / 250[MPa])"}
  bent_section:
    title: Section in bending
    clause: 5.2.2, Table 5.2
    use: ./5-2-effective-modulus
    labels: {axis: x}
    with: {slenderness: wall_slenderness, plastic_limit: 50, yield_limit: 120, S: Sx, Z: Zx,
           if_slender: "Sx * min(sqrt(120 / wall_slenderness), (2 * 120 / wall_slenderness)^2)"}
  Ze_x: {title: Effective section modulus about x, symbol: "Z_{ex}", unit: mm^3, clause: "5.2", expr: bent_section.Ze}
  Ze_y: {title: Effective section modulus about y, symbol: "Z_{ey}", unit: mm^3, clause: "5.2", expr: bent_section.Ze}
  moment_capacity_x: {title: Member moment capacity about x, symbol: "\\phi M_{bx}", unit: kN*m, clause: "5.3", expr: Ms_x}

  # 5.11, shear
  V: {title: Resultant shear, symbol: "V^{*}", unit: kN, follows_from: statics, expr: sqrt(Vx^2 + Vy^2)}
  shear_capacity_y: {title: Shear capacity, symbol: \phi V_v, unit: kN, clause: 5.11.4, expr: phi * 0.36 * Fy * A}
  shear_capacity_x: {title: The same in any direction, symbol: "\\phi V_{vx}", unit: kN, clause: 5.11.4, expr: shear_capacity_y}
  section_ratio:
    title: Resultant moment over the section's capacity
    symbol: s
    follows_from: statics
    expr: sqrt(section_ratio_x^2 + section_ratio_y^2)

  # 6, compression
  de:
    title: Effective outside diameter
    symbol: d_e
    unit: mm
    clause: 6.2.4
    expr: D * min(sqrt(82 / wall_slenderness), (3 * 82 / wall_slenderness)^2, 1)
  kf: {title: Form factor, symbol: k_f, clause: 6.2.2, expr: (de - t_design) / (D - t_design)}
  tube:
    title: Column curve of a tube
    clause: Table 6.3.3
    use: ./6-3-tube-constant
    pass: [process]
    with: {slenderness: wall_slenderness, yield_limit: 82}
  alpha_b: {title: Member section constant, symbol: \alpha_b, clause: Table 6.3.3, expr: tube.alpha_b}

  # 8, combined actions
  compact: {title: The higher capacities of compact sections apply, symbol: "\\mathrm{compact}", clause: "8.3", expr: no}
  Mr_x:
    title: Section moment capacity about x under the axial force
    symbol: \phi M_{rx}
    unit: kN*m
    clause: 8.3.2
    when: combined and Mx_max > 0
    expr: Ms_x * (1 - n)
  Mr_y:
    title: Section moment capacity about y under the axial force
    symbol: \phi M_{ry}
    unit: kN*m
    clause: 8.3.3
    when: combined and My_max > 0
    expr: moment_capacity_y * (1 - n)
  Mc_x:
    title: Member moment capacity about x under the axial force
    symbol: \phi M_{cx}
    unit: kN*m
    clause: 8.4.2
    when: combined and Mx_max > 0
    expr: in_plane_x.Mi

replace:
  Vvm_y:
    title: Shear capacity beside the moment
    symbol: \phi V_{vm}
    unit: kN
    clause: 5.12.3
    expr: shear_capacity_y * min(max(2.2 - 1.6 * section_ratio, 0.6), 1)
  shear_y: {title: Shear, when: V > 0, demand: V, capacity: Vvm_y, clause: 5.12.3}
  section_linear: {clause: 8.3.4, ratio: n + section_ratio}
  member_biaxial:
    clause: 8.4.5
    evidence: derived
    ratio: sqrt(member_ratio_x^2 + member_ratio_y^2)

remove: [shear_x, Vvm_x]

examples: round-tube.examples.yaml
