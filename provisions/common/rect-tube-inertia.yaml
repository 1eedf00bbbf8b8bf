format: 1
title: Moment of inertia of a rectangular tube about one axis
source: {document: Geometry of a tube with rounded corners, short: Tube section, status: theory, evidence: derived}
abstract: yes
basis: none

inputs:
  B: {title: Outside width of the flange, unit: in, above: 0}
  H: {title: Outside depth, unit: in, above: 0}
  t: {title: Design wall thickness, unit: in, above: 0}

steps:
  webs:
    title: Flats of the two webs
    symbol: I_w
    unit: in^4
    follows_from: geometry
    expr: t * (H - 4 * t)^3 / 6
  flanges:
    title: Flats of the two flanges
    symbol: I_f
    unit: in^4
    follows_from: geometry
    expr: t * (B - 4 * t) * (H - t)^2 / 2 + (B - 4 * t) * t^3 / 6
  arm:
    title: Distance from the axis to a corner's centroid
    symbol: y_c
    unit: in
    follows_from: geometry
    expr: H / 2 - 2 * t / 3 * (3 - 14 / (3 * pi))
  corners:
    title: Four corners of outside radius 2t
    symbol: I_c
    unit: in^4
    follows_from: geometry
    note: >-
      The first term is as the 1989 tube worksheet prints it. It is a little low, which costs
      0.006% of the moment of inertia of a 16 x 12 x 1/2 tube.
    expr: 15 * t^4 * (pi / 8 - 8 / (9 * pi)) + 3 * pi * t^2 * arm^2
