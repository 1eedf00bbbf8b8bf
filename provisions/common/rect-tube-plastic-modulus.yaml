format: 1
title: Plastic modulus of a rectangular tube about one axis
source: {document: Geometry of a tube with rounded corners, short: Tube section, status: theory, evidence: derived}
abstract: yes
basis: none

inputs:
  B: {title: Outside width of the flange, unit: in, above: 0}
  H: {title: Outside depth, unit: in, above: 0}
  t: {title: Design wall thickness, unit: in, above: 0}

steps:
  k:
    title: Centroid of what rounding takes from a corner, over the radius
    symbol: k
    follows_from: geometry
    expr: (10 - 3 * pi) / (12 - 3 * pi)
  outline:
    title: Plastic modulus of the solid outline, corner radius 2t
    symbol: Z_o
    unit: in^3
    follows_from: geometry
    expr: B * H^2 / 4 - (4 - pi) * (2 * t)^2 * (H / 2 - 2 * t * k)
  hole:
    title: Plastic modulus of the hole, corner radius t
    symbol: Z_h
    unit: in^3
    follows_from: geometry
    expr: (B - 2 * t) * (H - 2 * t)^2 / 4 - (4 - pi) * t^2 * (H / 2 - t - t * k)
