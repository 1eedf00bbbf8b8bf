format: 1
title: Rolled I shape under axial load, bending and shear
source:
  document: CSA S16:19, Design of steel structures
  short: CSA S16:19
  year: 2019
  status: current
  evidence: secondary
note: >-
  The sources span the editions of 2009 to 2024, so a number within 13.3, 13.8 or 13.9 may be off by
  one. The milder interaction for I shapes in tension is not used, for want of its text, which is on
  the safe side. Fy is the one value for the whole section.
extends: ./13-6-lateral-buckling
member: i-shape

symbols: {bf: b, tf: t, tw: w, hw: h}

steps:
  # 11, classes
  flange_ratio: {title: Half the flange's width over its thickness, symbol: b/2t, clause: Table 2, expr: bf / (2 * tf)}
  web_ratio: {title: Depth of the web over its thickness, symbol: h/w, clause: Table 2, expr: hw / tw}
  flange_x:
    title: Flange in bending about x
    clause: Table 2
    use: ./11-class
    labels: {part: flange}
    with: {ratio: flange_ratio, limit_1: 145 / root_Fy, limit_2: 170 / root_Fy, limit_3: 200 / root_Fy}
  flange_y:
    title: Flange in bending about y
    clause: Table 2
    use: ./11-class
    labels: {part: flange}
    with: {ratio: flange_ratio, limit_1: 145 / root_Fy, limit_2: 170 / root_Fy, limit_3: 340 / root_Fy}
  web_x:
    title: Web in bending about x
    clause: Table 2
    use: ./11-class
    labels: {part: web}
    with: {ratio: web_ratio, limit_1: web_limit_1, limit_2: web_limit_2, limit_3: web_limit_3}
  web_y:
    title: Web in bending about y, under low compression
    clause: Table 2
    when: u <= 0.4
    use: ./11-class
    labels: {part: web}
    with: {ratio: web_ratio, limit_1: 1100 / root_Fy * (1 - 1.31 * u), limit_2: 1700 / root_Fy * (1 - 1.73 * u),
           limit_3: web_limit_3}
  web_compressed:
    title: Web that is mainly in compression
    clause: Table 2
    use: ./11-class
    labels: {part: web}
    with: {ratio: web_ratio, limit_1: 525 / root_Fy, limit_2: 525 / root_Fy, limit_3: web_limit_3}
  web_class_x:
    title: Class of the web about x
    symbol: \mathrm{class}_{wx}
    clause: Table 2
    jump: The web has one row of the table or another.
    cases:
      - {when: biaxial and P > 0 and My_max / Sy > 0.9 * Mx_max / Sx, expr: web_compressed.class}
      - otherwise: web_x.class
  web_class_y:
    title: Class of the web about y
    symbol: \mathrm{class}_{wy}
    clause: Table 2
    cases:
      - {when: biaxial, expr: web_class_x}
      - {when: not biaxial and u <= 0.4, expr: web_y.class}
      - {when: not biaxial and u > 0.4, expr: web_compressed.class}
  class_x: {title: Class in bending about x, symbol: "\\mathrm{class}_x", clause: "11.1", expr: "max(flange_x.class, web_class_x)"}
  class_y: {title: Class in bending about y, symbol: "\\mathrm{class}_y", clause: "11.1", expr: "max(flange_y.class, web_class_y)"}

  # The effective section
  flange_lost:
    title: Area that one flange loses
    symbol: a_f
    unit: mm^2
    clause: Table 1
    note: One account of the 2024 edition has 250 for 200.
    expr: 2 * max(flange_ratio - 200 / root_Fy, 0) * tf^2
  web_lost: {title: Area that the web loses, symbol: a_w, unit: mm^2, clause: Table 1, expr: "max(web_ratio - 670 / root_Fy, 0) * tw^2"}
  A_eff: {title: Effective area, symbol: A_e, unit: mm^2, clause: 13.3.4, expr: A - 2 * flange_lost - web_lost}
  effective_x:
    title: Effective section about x
    clause: "13.5"
    use: ./13-5-effective-modulus
    labels: {axis: x}
    with: {S: Sx, lost: flange_lost, H: d, t: tf}
  Se_x: {title: Elastic modulus about x to use, symbol: "S_{x,e}", unit: mm^3, clause: "13.5", expr: effective_x.Se}
  Se_y: {title: Elastic modulus about y to use, symbol: "S_{y,e}", unit: mm^3, clause: "13.5", expr: Sy}

  # 13.3 and 13.6, buckling
  n: {title: Exponent of the column curve, symbol: n, clause: 13.3.1, expr: 1.34}
  NT:
    title: Elastic load for torsional buckling
    symbol: C_{ez}
    unit: kN
    clause: 13.3.1
    expr: (pi^2 * E * Cw / Lz^2 + G * J) * A / (Ix + Iy)
  Nyz: {title: Elastic load for buckling about y or by twist, symbol: "C_{e,yz}", unit: kN, clause: 13.3.1, expr: "min(Ny, NT)"}
  lateral: {title: The shape is prone to buckle sideways, symbol: "\\mathrm{lateral}", clause: "13.6", expr: yes}

  # 13.4, shear
  web:
    title: Shear in the web
    clause: 13.4.1.1
    use: ./13-4-web-shear
    checks: yes
    labels: {axis: y}
    pass: [Fy, phi]
    with: {V: Vy, bending_ratio: section_ratio_x, h: web_ratio, Aw: d * tw}
  shear_capacity_y: {title: Factored shear resistance of the web, symbol: "V_{ry}", unit: kN, clause: 13.4.1.1, expr: web.Vr}
  shear_capacity_x:
    title: Factored shear resistance of the flanges
    symbol: V_{rx}
    unit: kN
    clause: 13.4.3
    expr: 0.66 * phi * Fy * 4 * bf * tf / 3

  # 13.8.2 is for Classes 1 and 2. The others have 13.8.4, which is the same with factors of 1.
  plastic: {title: The section is Class 1 or 2, symbol: "\\mathrm{plastic}", clause: 13.8.2, when: beam_column, expr: section_class < 3}
  factor_x: {title: Factor on the moment about x, symbol: c_x, clause: "13.8.2, 13.8.4", when: beam_column, expr: "if(plastic, 0.85, 1)"}
  factor_y: {title: Factor on the moment about y in the section, symbol: c_y, clause: "13.8.2, 13.8.4", when: beam_column, expr: "if(plastic, 0.6, 1)"}
  beta:
    title: Factor on the moment about y in the member
    symbol: \beta
    clause: 13.8.2, 13.8.4
    when: beam_column
    expr: if(plastic, min(0.6 + 0.4 * sqrt(A * Fy / Ny), 0.85), 1)

limits:
  flange_range:
    title: The flanges are at most Class 3 about y
    require: flange_ratio <= 340 / root_Fy
    otherwise: out-of-scope
    clause: Table 2
    message: The flanges are more slender than is covered here. Use thicker flanges or a lower grade.
  web_range:
    title: The web is not Class 4 in bending alone
    require: web_ratio <= 1900 / root_Fy
    otherwise: out-of-scope
    clause: Table 2
    message: The web is Class 4 in bending alone. That is a plate girder, for Clause 14.

checks:
  flange_shear:
    title: Shear along x
    clause: 13.4.3
    evidence: unconfirmed
    when: Vx != 0
    demand: abs(Vx)
    capacity: shear_capacity_x

notes:
  - when: given(diagram_A) and not given(Cb)
    message: >-
      The end moments do not describe the diagram about x, so the moment is taken as uniform, which is on
      the safe side. Give Cb, which is this code's ω2, to gain from the diagram's shape.
  - when: Vx == 0
    message: The capacity in shear along x, which no check reads here, is by an unconfirmed formula.

examples: i-shape.examples.yaml
