format: 1
title: Exact properties of a rectangular tube about one axis, for any corner radius
source: {document: Geometry of a tube with rounded corners, short: Tube section, status: theory, evidence: derived}
note: Each is that of the solid outline less that of the hole. The label `axis` names the axis.
abstract: yes
basis: none

inputs:
  B: {title: Outside width, unit: mm, above: 0}
  H: {title: Outside depth, unit: mm, above: 0}
  t: {title: Design wall thickness, symbol: t_d, unit: mm, above: 0}
  r: {title: Outside radius of the corners, symbol: r_o, unit: mm, above: 0}

steps:
  c:
    title: Centroid of what rounding takes from a corner, over the radius
    symbol: c
    follows_from: geometry
    expr: (10 - 3 * pi) / (12 - 3 * pi)
  I:
    title: Moment of inertia about <axis>, from the outline
    symbol: I_o
    unit: mm^4
    follows_from: geometry
    expr: >-
      (B * H^3 - (B - 2 * t) * (H - 2 * t)^3) / 12
      - (4 - pi) * (r^2 * H * (H / 4 - c * r) - (r - t)^2 * (H - 2 * t) * ((H - 2 * t) / 4 - c * (r - t)))
      - (4 - 5 * pi / 4) * (r^4 - (r - t)^4)
  Z:
    title: Plastic modulus about <axis>, from the outline
    symbol: Z_o
    unit: mm^3
    follows_from: geometry
    expr: >-
      (B * H^2 - (B - 2 * t) * (H - 2 * t)^2) / 4
      - (4 - pi) * (r^2 * (H / 2 - c * r) - (r - t)^2 * (H / 2 - t - c * (r - t)))
