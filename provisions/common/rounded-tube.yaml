format: 1
title: Exact properties of a rectangular tube, for any corner radius
source: {document: Geometry of a tube with rounded corners, short: Tube section, status: theory, evidence: derived}
note: For the codes that take x as the major axis, and let a table's properties stand in for these.
abstract: yes
basis: none

inputs:
  d: {title: Outside depth, unit: mm, above: 0}
  b: {title: Outside width, unit: mm, above: 0}
  t_design: {title: Design wall thickness, symbol: t_d, unit: mm, above: 0}
  corner_radius: {title: Outside radius of the corners, symbol: r_c, unit: mm, above: 0}
  Ae_net: {title: Effective net area, symbol: "A_{e,\\mathrm{net}}", unit: mm^2, above: 0}
  A: {title: Area, unit: mm^2, above: 0}
  Ix: {title: Moment of inertia about x, symbol: "I_{maj}", unit: mm^4, above: 0}
  Iy: {title: Moment of inertia about y, symbol: "I_{min}", unit: mm^4, above: 0}
  Zx: {title: Plastic modulus about x, symbol: "Z_{maj}", unit: mm^3, above: 0}
  Zy: {title: Plastic modulus about y, symbol: "Z_{min}", unit: mm^3, above: 0}

steps:
  r:
    title: Outside radius of the corners
    symbol: r_o
    unit: mm
    follows_from: geometry
    expr: if(given(corner_radius), corner_radius, 2 * t_design)
  perimeter:
    title: Length of the wall's centre line
    symbol: p_m
    unit: mm
    follows_from: geometry
    expr: 2 * (b + d - 2 * t_design) - 2 * (4 - pi) * (r - t_design / 2)
  area: {title: "Area, from the outline", symbol: A_o, unit: mm^2, follows_from: geometry, expr: perimeter * t_design}
  Ap:
    title: Area within the wall's centre line
    symbol: A_p
    unit: mm^2
    follows_from: geometry
    expr: (b - t_design) * (d - t_design) - (4 - pi) * (r - t_design / 2)^2
  J: {title: "Torsion constant, from the outline", symbol: J_o, unit: mm^4, follows_from: geometry, expr: 4 * Ap^2 * t_design / perimeter}
  x:
    title: About x
    follows_from: geometry
    use: ./rounded-tube-axis
    labels: {axis: x}
    pass: [r]
    with: {B: b, H: d, t: t_design}
  y:
    title: About y
    follows_from: geometry
    use: ./rounded-tube-axis
    labels: {axis: y}
    pass: [r]
    with: {B: d, H: b, t: t_design}

limits:
  corners_fit:
    title: The corners fit
    require: t_design <= r <= min(b, d) / 2
    otherwise: invalid
    follows_from: geometry
    message: The corners' outside radius must be from the wall to half a side. It is 2t unless corner_radius gives it.
  net_area_fits:
    title: The net area is within the area
    when: given(Ae_net)
    require: Ae_net <= A
    otherwise: invalid
    follows_from: geometry
    message: The effective net area is larger than the area. Check Ae_net.
  properties_fit:
    title: Given properties suit the outline
    require: max(A / area, Ix / x.I, Iy / y.I, Zx / x.Z, Zy / y.Z) <= 1.05
    otherwise: caution
    follows_from: geometry
    message: >-
      A given property is over 5% more than this outline has with its design wall. Check the wall, and
      the axes: a European table's Iy and Wpl,y are Ix and Zx here, and its Iz and Wpl,z are Iy and Zy.
  major_axis:
    title: x is the major axis
    require: d >= b
    otherwise: out-of-scope
    follows_from: geometry
    message: >-
      These rules take x as the major axis. Exchange d with b, and x with y in the loads, lengths and
      factors.
