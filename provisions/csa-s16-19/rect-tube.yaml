format: 1
title: Rectangular tube under axial load, bending and shear
source:
  document: CSA S16:19, Design of steel structures
  short: CSA S16:19
  year: 2019
  status: current
  evidence: secondary
note: >-
  The sources span the editions of 2009 to 2024, so a number within 13.3, 13.8 or 13.9 may be off by
  one. The milder interaction that 2019 added for square tubes (13.8.3) is not used, for want of its
  text, which is on the safe side. A hot-finished tube stands for Class H. A wall's flat width is its
  outside width less 4t, whatever the corners.
extends: ./13-6-lateral-buckling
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
  tube: {title: The tube's wall and class, clause: "5.1", use: ./tube, pass: [t, wall, process]}
  t_design: {title: Design wall thickness, symbol: t_d, unit: mm, clause: "5.1", expr: tube.t_design}
  n: {title: Exponent of the column curve, symbol: n, clause: 13.3.1, expr: tube.n}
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

  # 11, classes. The b walls are the flanges about x, and the d walls about y.
  b_ratio: {title: Flat width over thickness of the b walls, symbol: (b/t)_b, clause: Table 2, expr: (b - 4 * t_design) / t_design}
  d_ratio: {title: Flat width over thickness of the d walls, symbol: (b/t)_d, clause: Table 2, expr: (d - 4 * t_design) / t_design}
  bent_x:
    title: Classes in bending about x
    clause: Table 2
    use: ./11-tube-walls
    labels: {axis: x}
    pass: [root_Fy, web_limit_1, web_limit_2, web_limit_3, t_design]
    with: {flange_ratio: b_ratio, web_ratio: d_ratio, S: Sx, H: d}
  bent_y:
    title: Classes in bending about y
    clause: Table 2
    use: ./11-tube-walls
    labels: {axis: y}
    pass: [root_Fy, web_limit_1, web_limit_2, web_limit_3, t_design]
    with: {flange_ratio: d_ratio, web_ratio: b_ratio, S: Sy, H: b}
  web_class_x: {title: Class of the webs about x, symbol: "\\mathrm{class}_{wx}", clause: Table 2, expr: bent_x.web.class}
  web_class_y: {title: Class of the webs about y, symbol: "\\mathrm{class}_{wy}", clause: Table 2, expr: bent_y.web.class}
  class_x: {title: Class in bending about x, symbol: "\\mathrm{class}_x", clause: "11.1", expr: "max(bent_x.flange.class, web_class_x)"}
  class_y: {title: Class in bending about y, symbol: "\\mathrm{class}_y", clause: "11.1", expr: "max(bent_y.flange.class, web_class_y)"}
  A_eff: {title: Effective area, symbol: A_e, unit: mm^2, clause: 13.3.4, expr: A - 2 * bent_x.lost - 2 * bent_y.lost}
  Se_x: {title: Elastic modulus about x to use, symbol: "S_{x,e}", unit: mm^3, clause: "13.5", expr: bent_x.effective.Se}
  Se_y: {title: Elastic modulus about y to use, symbol: "S_{y,e}", unit: mm^3, clause: "13.5", expr: bent_y.effective.Se}

  # 13.3 and 13.6, buckling
  Nyz: {title: "Elastic load about y, as a tube does not twist", symbol: "C_{e,yz}", unit: kN, clause: 13.3.1, expr: Ny}
  lateral: {title: The shape is prone to buckle sideways, symbol: "\\mathrm{lateral}", clause: "13.6", expr: d > b}

  # 13.4, shear
  along_d:
    title: Shear in the d walls
    clause: 13.4.1.1
    use: ./13-4-web-shear
    checks: yes
    labels: {axis: y}
    pass: [Fy, phi]
    with: {V: Vy, bending_ratio: section_ratio_x, h: d_ratio, Aw: 2 * d_ratio * t_design^2}
  along_b:
    title: Shear in the b walls
    clause: 13.4.1.1
    use: ./13-4-web-shear
    checks: yes
    labels: {axis: x}
    pass: [Fy, phi]
    with: {V: Vx, bending_ratio: bending_ratio_y, h: b_ratio, Aw: 2 * b_ratio * t_design^2}
  shear_capacity_y: {title: Factored shear resistance of the d walls, symbol: "V_{ry}", unit: kN, clause: 13.4.1.1, expr: along_d.Vr}
  shear_capacity_x: {title: Factored shear resistance of the b walls, symbol: "V_{rx}", unit: kN, clause: 13.4.1.1, expr: along_b.Vr}

  # 13.8.4, compression and bending
  factor_x: {title: Factor on the moment about x, symbol: c_x, clause: 13.8.4, expr: 1}
  factor_y: {title: Factor on the moment about y in the section, symbol: c_y, clause: 13.8.4, expr: 1}
  beta: {title: Factor on the moment about y in the member, symbol: \beta, clause: 13.8.4, expr: 1}

renumber: {eq_a: 13.8.4, eq_b: 13.8.4, eq_c: 13.8.4, cross_section: 13.8.4, overall: 13.8.4, lateral_torsional: 13.8.4}

limits:
  flat_walls:
    title: Each wall has a flat width
    require: b > 4 * t_design
    otherwise: out-of-scope
    clause: Table 2
    message: The code's flat width, the side less 4t, is not positive, so its rule for shear gives nothing.
  web_range:
    title: The d walls are not Class 4 in bending alone
    require: d_ratio <= 1900 / root_Fy
    otherwise: out-of-scope
    clause: Table 2
    message: The d walls are Class 4 in bending alone, which is not covered here. Use a thicker wall.

notes:
  - when: process == 'cold-formed' and not given(corner_radius) and not given(A)
    message: >-
      The corners' outside radius is taken as twice the design wall, as in North American tables. A thick
      cold-formed tube from elsewhere has rounder corners and less area: give its corner_radius.

examples: rect-tube.examples.yaml
