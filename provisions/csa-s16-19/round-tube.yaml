format: 1
title: Round tube under axial load, bending and shear
source:
  document: CSA S16:19, Design of steel structures
  short: CSA S16:19
  year: 2019
  status: current
  evidence: secondary
note: >-
  The sources span the editions of 2009 to 2024, so a number within 13.3, 13.8 or 13.9 may be off by
  one. The milder interaction that 2019 added for round tubes (13.8.3) is not used, for want of its
  text, which is on the safe side. The two shears, and the two moments, are taken as their resultant.
  A hot-finished tube stands for Class H.
extends: ./13-member
member: round-tube

symbols: {wall_ratio: D/t}

steps:
  tube: {title: The tube's wall and class, clause: "5.1", use: ./tube, pass: [t, wall, process]}
  t_design: {title: Design wall thickness, symbol: t_d, unit: mm, clause: "5.1", expr: tube.t_design}
  n: {title: Exponent of the column curve, symbol: n, clause: 13.3.1, expr: tube.n}

  # 11, classes
  bent_wall:
    title: Wall in bending
    clause: Table 2
    use: ./11-class
    labels: {part: wall}
    with: {ratio: wall_ratio, limit_1: "13000[MPa] / Fy", limit_2: "18000[MPa] / Fy", limit_3: "66000[MPa] / Fy"}
  class_x: {title: Class in bending about x, symbol: "\\mathrm{class}_x", clause: "11.1", expr: bent_wall.class}
  class_y: {title: Class in bending about y, symbol: "\\mathrm{class}_y", clause: "11.1", expr: bent_wall.class}
  stocky:
    title: The wall does not buckle in compression
    symbol: \mathrm{stocky}
    clause: Table 1
    expr: wall_ratio <= 23000[MPa] / Fy
  A_eff: {title: Effective area, symbol: A_e, unit: mm^2, clause: 13.3.4, expr: A}
  Se_x: {title: Elastic modulus about x to use, symbol: "S_{x,e}", unit: mm^3, clause: "13.5", expr: Sx}
  Se_y: {title: Elastic modulus about y to use, symbol: "S_{y,e}", unit: mm^3, clause: "13.5", expr: Sy}

  # 13.3 and 13.5
  Nyz: {title: "Elastic load about y, as a tube does not twist", symbol: "C_{e,yz}", unit: kN, clause: 13.3.1, expr: Ny}
  moment_capacity_x: {title: Factored moment resistance about x, symbol: "M_{rx}", unit: kN*m, clause: "13.5", expr: Mr_x}

  # 13.4, shear
  V: {title: Resultant shear, symbol: V_f, unit: kN, follows_from: statics, expr: sqrt(Vx^2 + Vy^2)}
  shear_capacity_y:
    title: Factored shear resistance
    symbol: V_r
    unit: kN
    clause: 13.4.1.3
    when: class_x < 3
    expr: 0.66 * phi * (A / 2) * Fy
  shear_capacity_x: {title: The same in any direction, symbol: "V_{rx}", unit: kN, clause: 13.4.1.3, when: class_x < 3, expr: shear_capacity_y}

  # 13.8.4, compression and bending
  eq_a:
    title: Cross-sectional strength
    symbol: u_a
    clause: 13.8.4
    when: beam_column
    expr: >-
      P / (phi * A_eff * Fy)
      + sqrt((max(about_x.U1, 1) * section_ratio_x)^2 + (max(about_y.U1, 1) * bending_ratio_y)^2)
  eq_b:
    title: Overall member strength
    symbol: u_b
    clause: 13.8.4
    when: beam_column
    expr: P / in_plane.Cr + sqrt((about_x.U1 * section_ratio_x)^2 + (about_y.U1 * bending_ratio_y)^2)

replace:
  axial_capacity: {unit: kN, clause: 13.3.1, when: stocky, expr: column.Cr}
  bending:
    clause: 13.8.2, 13.9
    ratio: max(sqrt(bending_ratio_x^2 + bending_ratio_y^2) - tension_relief, 0)
  tension_and_bending:
    clause: 13.9.1
    ratio: axial_ratio + sqrt(section_ratio_x^2 + bending_ratio_y^2)

renumber: {cross_section: 13.8.4, overall: 13.8.4}

limits:
  wall_range:
    title: The wall is not Class 4 in bending
    require: bent_wall.class < 4
    otherwise: out-of-scope
    clause: Table 2
    message: The wall is Class 4 in bending, which is not covered here. Use a thicker wall.
  wall_in_compression:
    title: The wall is not Class 4 in compression
    when: P > 0
    require: stocky
    otherwise: out-of-scope
    clause: Table 1
    message: The wall is Class 4 in compression, which is not covered here. Use a thicker wall.
  wall_in_shear:
    title: The wall is Class 1 or 2 under shear
    when: V > 0
    require: class_x < 3
    otherwise: out-of-scope
    clause: 13.4.1.3
    message: The rule for shear is for a tube of Class 1 or 2. Use a thicker wall.

checks:
  shear: {title: Shear, when: V > 0, demand: V, capacity: shear_capacity_y, clause: 13.4.1.3}

examples: round-tube.examples.yaml
