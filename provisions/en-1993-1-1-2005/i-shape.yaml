format: 1
title: Rolled I shape under axial load, bending and shear
source:
  document: EN 1993-1-1:2005, Eurocode 3 - Design of steel structures - General rules and rules for buildings
  short: EN 1993-1-1
  year: 2005
  status: current
  evidence: secondary
note: >-
  With the corrigenda, Annex B and the recommended national choices. A ratio is as the code prints
  it, and few are in proportion to the loads. Fy is the one value for the whole section. An
  outstand has the limits for uniform compression about either axis, which is on the safe side.
extends: ./6-3-2-lateral-buckling
member: i-shape

symbols: {d: h, bf: b, Lz: L_T, rx: i_y, ry: i_z, slenderness_x: \lambda_y, slenderness_y: \lambda_z}

steps:
  i_shape: {title: The section is a rolled I shape, symbol: "\\mathrm{rolled}", clause: Table 6.2, expr: yes}
  cold_formed: {title: The section is a cold-formed tube, symbol: "\\mathrm{cold-formed}", clause: Table 6.2, expr: no}
  aspect: {title: Depth over width, symbol: h/b, follows_from: geometry, expr: d / bf}

  # 5.5, classes
  outstand_ratio:
    title: Width over thickness of an outstand
    symbol: c_f/t_f
    clause: Table 5.2
    expr: ((bf - tw) / 2 - root_radius) / tf
  flange_class:
    title: Class of the flanges
    symbol: \mathrm{class}_f
    clause: Table 5.2
    jump: A part is in one class or the next.
    cases:
      - {when: outstand_ratio <= 9 * epsilon, expr: 1}
      - {when: 9 * epsilon < outstand_ratio <= 10 * epsilon, expr: 2}
      - otherwise: 3
  web_ratio: {title: Width over thickness of the web, symbol: c/t, clause: Table 5.2, expr: (d - 2 * kdes) / tw}
  web:
    title: Class of the web
    clause: Table 5.2
    use: ./5-5-internal-part
    labels: {part: web}
    pass: [P, A, Fy, epsilon]
    with: {ratio: web_ratio, t: tw, webs: 1}
  class_x:
    title: Class in bending about the major axis
    symbol: \mathrm{class}_y
    clause: 5.5.2
    expr: max(flange_class, web.class_bent)
  class_y:
    title: Class in bending about the minor axis
    symbol: \mathrm{class}_z
    clause: 5.5.2
    jump: The web counts only where it is in uniform compression.
    expr: if(P > 0 and Mx_max == 0, max(flange_class, web.class_compressed), flange_class)
  section_class:
    title: Class of the section
    symbol: \mathrm{class}
    clause: 5.5.2
    cases:
      - {when: Mx_max > 0, expr: class_x}
      - {when: Mx_max == 0 and My_max > 0, expr: class_y}
      - otherwise: max(flange_class, web.class_compressed)
  A_eff: {title: Effective area, symbol: "A_{eff}", unit: mm^2, clause: 6.2.2.5, expr: A - web.lost}
  Se_x: {title: "Effective modulus, major axis", symbol: "W_{eff,y}", unit: mm^3, clause: 6.2.2.5, expr: Sx}
  Se_y: {title: "Effective modulus, minor axis", symbol: "W_{eff,z}", unit: mm^3, clause: 6.2.2.5, expr: Sy}

  # 6.2.6 and 6.2.8, shear
  Av:
    title: Shear area of the web
    symbol: A_{v,z}
    unit: mm^2
    clause: 6.2.6(3)
    expr: max(A - 2 * bf * tf + (tw + 2 * root_radius) * tf, national.eta * hw * tw)
  web_shear:
    title: Shear in the web
    clause: 6.2.6
    use: ./6-2-6-web-shear
    labels: {axis: z}
    pass: [Av, hw, Fy, epsilon]
    with: {V: Vy, t: tw, webs: 1, eta: national.eta, gamma_M0: national.gamma_M0, gamma_M1: national.gamma_M1}
  shear_capacity_y: {title: Shear resistance of the web, symbol: "V_{z,Rd}", unit: kN, clause: 6.2.6, expr: web_shear.resistance}
  shear_capacity_x:
    title: Shear resistance of the flanges
    symbol: V_{y,Rd}
    unit: kN
    clause: Eq. 6.18
    evidence: derived
    note: 6.2.6 gives no shear area for a rolled shape in this direction. It is taken as the two flanges.
    expr: 2 * bf * tf * (Fy / sqrt(3)) / national.gamma_M0
  shear_ratio_x: {title: Shear over the resistance of the flanges, symbol: v_y, clause: 6.2.6, expr: abs(Vx) / shear_capacity_x}
  shear_ratio_y: {title: Shear over the resistance of the web, symbol: v_z, clause: 6.2.6, expr: abs(Vy) / shear_capacity_y}
  web_share_N: {title: The web's share of the area, symbol: s_N, follows_from: geometry, expr: hw * tw / A}
  web_share_x: {title: "Its share of the plastic modulus, major axis", symbol: s_y, follows_from: geometry, expr: tw * hw^2 / (4 * Zx)}
  web_share_y: {title: "Its share of the plastic modulus, minor axis", symbol: s_z, follows_from: geometry, expr: hw * tw^2 / (4 * Zy)}

  # 6.2.9.1, bending and axial force
  a: {title: Share of the area outside the flanges, symbol: a, clause: 6.2.9.1, expr: "min((A - 2 * bf * tf) / A, 0.5)"}
  MN_x:
    title: Plastic moment under the axial force, major axis
    symbol: M_{N,y,Rd}
    unit: kN*m
    clause: Eq. 6.36
    when: plastic_section
    expr: MV_x * min((1 - n) / (1 - 0.5 * a), 1)
  MN_y:
    title: Plastic moment under the axial force, minor axis
    symbol: M_{N,z,Rd}
    unit: kN*m
    when: plastic_section
    cases:
      - {when: n <= a, expr: MV_y, clause: Eq. 6.37}
      - {when: n > a, expr: MV_y * (1 - ((n - a) / (1 - a))^2), clause: Eq. 6.38}
  exponent_x: {title: Exponent for the major axis, symbol: \alpha_N, clause: 6.2.9.1, when: plastic_section, expr: 2}
  exponent_y: {title: Exponent for the minor axis, symbol: \beta_N, clause: 6.2.9.1, when: plastic_section, expr: "max(5 * n, 1)"}

  # 6.3, buckling
  curve_x:
    title: Buckling curve, major axis
    symbol: \mathrm{curve}_y
    clause: Table 6.2
    cases:
      - {when: "aspect > 1.2 and tf <= 40[mm]", expr: "if(Fy < 460[MPa], 'a', 'a0')"}
      - {when: "aspect <= 1.2 and tf > 100[mm]", expr: "if(Fy < 460[MPa], 'd', 'c')"}
      - otherwise: if(Fy < 460[MPa], 'b', 'a')
  curve_y:
    title: Buckling curve, minor axis
    symbol: \mathrm{curve}_z
    clause: Table 6.2
    cases:
      - {when: "aspect > 1.2 and tf <= 40[mm]", expr: "if(Fy < 460[MPa], 'b', 'a0')"}
      - {when: "aspect <= 1.2 and tf > 100[mm]", expr: "if(Fy < 460[MPa], 'd', 'c')"}
      - otherwise: if(Fy < 460[MPa], 'c', 'a')
  NT:
    title: Elastic critical force for torsional buckling
    symbol: N_{cr,T}
    unit: kN
    clause: 6.3.1.4
    expr: A / (Ix + Iy) * (G * J + pi^2 * E * Cw / Lz^2)
  column_T:
    title: Torsional buckling
    clause: 6.3.1.4
    use: ./6-3-1-column-curve
    labels: {mode: T}
    pass: [Fy]
    with: {area: A_eff, Ncr: NT, curve: curve_y}
  Nb_T:
    title: Torsional buckling resistance
    symbol: N_{b,T,Rd}
    unit: kN
    clause: Eq. 6.47, 6.48
    expr: column_T.chi * A_eff * Fy / national.gamma_M1
  axial_capacity: {title: Compression resistance, symbol: "N_{b,Rd}", unit: kN, clause: 6.3.1.1, expr: "min(Nc, Nb_x, Nb_y, Nb_T)"}
  lateral: {title: The member can buckle sideways, symbol: "\\mathrm{lateral}", clause: 6.3.2.1, expr: Lb > 0}

limits:
  flange_range:
    title: The flanges are not Class 4
    require: outstand_ratio <= 14 * epsilon
    otherwise: out-of-scope
    clause: Table 5.2
    message: The flanges are Class 4, which is not covered here. Use thicker flanges or a lower grade.
  web_range:
    title: The web is not Class 4 in bending alone
    require: web_ratio <= 124 * epsilon
    otherwise: out-of-scope
    clause: Table 5.2
    message: The web is Class 4 in bending alone. That is a plate girder, for EN 1993-1-5.
  has_curve:
    title: The section has a buckling curve
    require: aspect <= 1.2 or tf <= 100[mm]
    otherwise: out-of-scope
    clause: Table 6.2
    message: Table 6.2 has no curve for a deep section with flanges over 100 mm thick.
  web_class_holds:
    title: The web's class does not rest on Mx
    when: P > 0 and biaxial
    require: web.class_compressed <= web.class_bent
    otherwise: caution
    clause: Table 5.2
    message: >-
      The web is classed as in bending, because there is an Mx. Without it the web would be of a
      worse class. If Mx is small, check the member with Mx=0 too.

notes:
  - when: given(diagram_A) and not given(Cb)
    message: >-
      The end moments do not describe the diagram about x, so the moment is taken as uniform, which is on
      the safe side. Give Cb, which is this code's C1, to gain from the diagram's shape.

examples: i-shape.examples.yaml
