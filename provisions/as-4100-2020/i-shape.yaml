format: 1
title: Rolled I shape under axial load, bending and shear
source:
  document: AS 4100:2020, Steel structures
  short: AS 4100:2020
  year: 2020
  status: current
  evidence: secondary
note: >-
  With Amendment 1. Every capacity includes φ. A ratio is as the code prints it, and under axial
  force few are in proportion to the loads. Fy is the one value for the whole section, where
  published tables take the web's own, higher, yield stress for shear. Lb is the effective length.
  The waiver for short segments (5.3.2.4) and the higher out-of-plane capacity of 8.4.4 are not used.
extends: ./5-6-lateral-buckling
member: i-shape

symbols: {hw: d_1}

steps:
  # 5.2, slenderness and bending
  outstand: {title: Clear width of an outstand, symbol: b_o, unit: mm, follows_from: geometry, expr: (bf - tw) / 2}
  flange_slenderness: {title: Slenderness of a flange, symbol: "\\lambda_{ef}", clause: 5.2.2, expr: "outstand / tf * sqrt(Fy / 250[MPa])"}
  web_slenderness: {title: Slenderness of the web, symbol: "\\lambda_{ew}", clause: 5.2.2, expr: "hw / tw * sqrt(Fy / 250[MPa])"}
  flange_plastic_limit: {title: Plasticity limit of a flange, symbol: "\\lambda_{ep}", clause: Table 5.2, expr: 9}
  flange_yield_limit: {title: Yield limit of a flange in uniform compression, symbol: "\\lambda_{ey}", clause: "Table 5.2, Table 6.2.4", expr: 16}
  slender_x:
    title: Effective modulus about x with a slender flange
    symbol: Z_{sx}
    unit: mm^3
    clause: 5.2.5
    expr: Sx * flange_yield_limit / flange_slenderness
  section_y:
    title: Section in bending about y
    clause: 5.2.2, Table 5.2
    use: ./5-2-effective-modulus
    labels: {axis: y}
    with: {slenderness: flange_slenderness, plastic_limit: flange_plastic_limit, yield_limit: 25, S: Sy, Z: Zy,
           if_slender: Sy * (25 / flange_slenderness)^2}
  Ze_y: {title: Effective section modulus about y, symbol: "Z_{ey}", unit: mm^3, clause: "5.2", expr: section_y.Ze}
  compact_y: {title: The section is compact about y, symbol: "\\mathrm{compact}_y", clause: 5.2.3, expr: section_y.compact}
  lateral: {title: The shape is prone to buckle sideways, symbol: "\\mathrm{lateral}", clause: "5.6", expr: yes}

  # 5.11, shear
  web:
    title: Shear in the web
    clause: "5.11"
    use: ./5-11-web-shear
    pass: [Fy]
    with: {Aw: d * tw, slenderness: web_slenderness}
  shear_capacity_y: {title: Shear capacity of the web, symbol: "\\phi V_{vy}", unit: kN, clause: "5.11", expr: phi * web.Vu}
  shear_capacity_x:
    title: Shear capacity of the flanges
    symbol: \phi V_{vx}
    unit: kN
    clause: "5.11"
    evidence: derived
    note: That of the two flanges, whose peak shear stress is 1.5 times the mean.
    expr: phi * Fy * bf * tf

  # 6, compression
  web_compression_limit: {title: Yield limit of the web in compression, symbol: "\\lambda_{wy}", clause: Table 6.2.4, expr: 45}
  area_lost:
    title: Area that is not effective
    symbol: \Delta A
    unit: mm^2
    clause: 6.2.4
    expr: >-
      4 * outstand * tf * max(1 - flange_yield_limit / flange_slenderness, 0)
      + hw * tw * max(1 - web_compression_limit / web_slenderness, 0)
  kf: {title: Form factor, symbol: k_f, clause: 6.2.2, expr: 1 - area_lost / A}
  alpha_b:
    title: Member section constant
    symbol: \alpha_b
    clause: Table 6.3.3
    jump: A section with flanges over 40 mm thick takes a lower curve.
    expr: if(tf <= 40[mm], 0, 1)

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
      - {when: compact, expr: "moment_capacity_y * min(1.19 * (1 - n^2), 1)"}

notes:
  - when: given(diagram_A) and not given(Cb)
    message: >-
      The end moments do not describe the diagram about x, so the moment is taken as uniform, which is on
      the safe side. Give Cb, which is this code's αm, to gain from the diagram's shape.

examples: i-shape.examples.yaml
