format: 1
title: Rectangular tube under axial load, bending and shear
source:
  document: AS 4100:2020, Steel structures
  short: AS 4100:2020
  year: 2020
  status: current
  evidence: secondary
note: >-
  With Amendment 1. Every capacity includes φ. A ratio is as the code prints it, and under axial
  force few are in proportion to the loads. The code's rules for compact tubes name cold-formed ones,
  and serve here for hot-finished ones too. Lb is the effective length. The waiver for short segments
  (5.3.2.4) and the higher out-of-plane capacity of 8.4.4 are not used.
extends: ./5-6-lateral-buckling
member: rect-tube
remove: [corners_fit]

# A value from a table replaces that one property, as it stands.
inputs:
  A: {title: Area, unit: mm^2, above: 0, default: outline.area}
  Ix: {title: Moment of inertia about x, symbol: I_x, unit: mm^4, above: 0, default: outline.x.I}
  Iy: {title: Moment of inertia about y, symbol: I_y, unit: mm^4, above: 0, default: outline.y.I}
  Zx: {title: Plastic modulus about x, symbol: Z_x, unit: mm^3, above: 0, default: outline.x.Z}
  Zy: {title: Plastic modulus about y, symbol: Z_y, unit: mm^3, above: 0, default: outline.y.Z}
  J: {title: Torsion constant, unit: mm^4, above: 0, default: outline.J}

steps:
  t_design: {title: Design wall thickness, symbol: t_d, unit: mm, clause: 5.2.2, expr: t}
  outline:
    title: The section's outline
    follows_from: geometry
    use: common/rounded-tube
    pass: [d, b, t_design, corner_radius, Ae_net, A, Ix, Iy, Zx, Zy]
  Sx: {title: Elastic modulus about x, symbol: S_x, unit: mm^3, follows_from: geometry, expr: 2 * Ix / d}
  Sy: {title: Elastic modulus about y, symbol: S_y, unit: mm^3, follows_from: geometry, expr: 2 * Iy / b}
  Cw: {title: Warping constant, symbol: C_w, unit: mm^6, follows_from: geometry, expr: 0}
  slenderness_x: {title: Slenderness about x, follows_from: geometry, expr: Kx * Lx / sqrt(Ix / A)}
  slenderness_y: {title: Slenderness about y, follows_from: geometry, expr: Ky * Ly / sqrt(Iy / A)}

  # 5.2, slenderness and bending. The b walls are the flanges about x, and the d walls about y.
  clear_b: {title: Clear width of the b walls, symbol: b_c, unit: mm, follows_from: geometry, expr: b - 2 * t_design}
  clear_d: {title: Clear width of the d walls, symbol: d_c, unit: mm, follows_from: geometry, expr: d - 2 * t_design}
  flange_slenderness: {title: Slenderness of the b walls, symbol: "\\lambda_{ef}", clause: 5.2.2, expr: "clear_b / t_design * sqrt(Fy / 250[MPa])"}
  web_slenderness: {title: Slenderness of the d walls, symbol: "\\lambda_{ew}", clause: 5.2.2, expr: "clear_d / t_design * sqrt(Fy / 250[MPa])"}
  flange_plastic_limit: {title: Plasticity limit of a flange, symbol: "\\lambda_{ep}", clause: Table 5.2, expr: 30}
  flange_yield_limit:
    title: Yield limit of a wall in uniform compression
    symbol: \lambda_{ey}
    clause: Table 5.2, Table 6.2.4
    table: {by: process, rows: {cold-formed: 40, hot-finished: 45}}
  effective_b:
    title: Effective width of the b walls
    symbol: b_e
    unit: mm
    clause: 6.2.4
    expr: clear_b * min(flange_yield_limit / flange_slenderness, 1)
  effective_d:
    title: Effective width of the d walls
    symbol: d_e
    unit: mm
    clause: 6.2.4
    expr: clear_d * min(flange_yield_limit / web_slenderness, 1)
  reduced_x:
    title: Section less part of one b wall
    clause: 5.2.5
    use: common/rect-tube-effective-modulus
    pass: [A]
    with: {H: d, t: t_design, I: Ix, w: clear_b, be: effective_b}
  reduced_y:
    title: Section less part of one d wall
    clause: 5.2.5
    use: common/rect-tube-effective-modulus
    pass: [A]
    with: {H: b, t: t_design, I: Iy, w: clear_d, be: effective_d}
  slender_x: {title: Effective modulus about x with a slender flange, symbol: "Z_{sx}", unit: mm^3, clause: 5.2.5, expr: reduced_x.Se}
  section_y:
    title: Section in bending about y
    clause: 5.2.2, Table 5.2
    use: ./5-2-effective-modulus
    labels: {axis: y}
    with: {slenderness: web_slenderness, plastic_limit: flange_plastic_limit, yield_limit: flange_yield_limit,
           S: Sy, Z: Zy, if_slender: reduced_y.Se}
  Ze_y: {title: Effective section modulus about y, symbol: "Z_{ey}", unit: mm^3, clause: "5.2", expr: section_y.Ze}
  compact_y: {title: The section is compact about y, symbol: "\\mathrm{compact}_y", clause: 5.2.3, expr: section_y.compact}
  lateral: {title: The shape is prone to buckle sideways, symbol: "\\mathrm{lateral}", clause: "5.6", expr: d > b}

  # 5.11, shear
  along_d:
    title: Shear in the d walls
    clause: "5.11"
    use: ./5-11-tube-shear
    pass: [Fy]
    with: {B: b, H: d, t: t_design, slenderness: web_slenderness}
  along_b:
    title: Shear in the b walls
    clause: "5.11"
    use: ./5-11-tube-shear
    pass: [Fy]
    with: {B: d, H: b, t: t_design, slenderness: flange_slenderness}
  shear_capacity_y: {title: Shear capacity of the d walls, symbol: "\\phi V_{vy}", unit: kN, clause: "5.11", expr: phi * along_d.Vv}
  shear_capacity_x: {title: Shear capacity of the b walls, symbol: "\\phi V_{vx}", unit: kN, clause: "5.11", expr: phi * along_b.Vv}

  # 6, compression
  web_compression_limit: {title: Yield limit of the d walls in compression, symbol: "\\lambda_{wy}", clause: Table 6.2.4, expr: flange_yield_limit}
  kf:
    title: Form factor
    symbol: k_f
    clause: 6.2.2
    expr: 1 - 2 * t_design * (clear_b - effective_b + clear_d - effective_d) / A
  tube:
    title: Column curve of a tube
    clause: Table 6.3.3
    use: ./6-3-tube-constant
    pass: [process]
    with: {slenderness: web_slenderness, yield_limit: web_compression_limit}
  alpha_b: {title: Member section constant, symbol: \alpha_b, clause: Table 6.3.3, expr: tube.alpha_b}

  # 8.3, the section under axial force
  Mr_y:
    title: Section moment capacity about y under the axial force
    symbol: \phi M_{ry}
    unit: kN*m
    clause: 8.3.3
    when: combined and My_max > 0
    jump: Only a compact section has the higher capacity.
    cases:
      - {when: not compact, expr: moment_capacity_y * (1 - n)}
      - {when: compact, expr: "moment_capacity_y * min(1.18 * (1 - n), 1)"}

limits:
  corners_known:
    title: The corners of a thick cold-formed tube are given
    when: process == 'cold-formed' and not given(corner_radius) and not (given(A) and given(Zx) and given(Zy))
    require: t <= 3[mm]
    otherwise: caution
    follows_from: geometry
    message: >-
      The corners' outside radius is taken as 2t. A tube to AS/NZS 1163 has 2.5t for a wall over 3 mm,
      and so up to a few percent less strength. Give corner_radius, or add AS to the section's name.

examples: rect-tube.examples.yaml
