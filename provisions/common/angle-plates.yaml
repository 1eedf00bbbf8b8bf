format: 1
title: Properties of an angle with square corners
source: {document: Geometry of two plates at a right angle, short: Angle section, status: theory, evidence: derived}
abstract: yes
basis: none

inputs:
  B: {title: Leg along x, unit: in}
  H: {title: Leg along y, unit: in}
  t: {title: Thickness, unit: in}

steps:
  A: {title: Area, unit: in^2, follows_from: geometry, expr: t * (B + H - t)}
  x:
    title: Heel to the centroid, along x
    symbol: \bar{x}
    unit: in
    follows_from: geometry
    expr: t * (B^2 + (H - t) * t) / (2 * A)
  y:
    title: Heel to the centroid, along y
    symbol: \bar{y}
    unit: in
    follows_from: geometry
    expr: t * (H^2 + (B - t) * t) / (2 * A)
  Ix:
    title: Moment of inertia about x
    symbol: I_x
    unit: in^4
    follows_from: geometry
    expr: t * (H^3 + (B - t) * t^2) / 3 - A * y^2
  Iy:
    title: Moment of inertia about y
    symbol: I_y
    unit: in^4
    follows_from: geometry
    expr: t * (B^3 + (H - t) * t^2) / 3 - A * x^2
  Ixy:
    title: Product of inertia
    symbol: I_{xy}
    unit: in^4
    follows_from: geometry
    expr: t^2 * (B^2 + H^2 - t^2) / 4 - A * x * y
  Iz:
    title: Least moment of inertia
    symbol: I_z
    unit: in^4
    follows_from: geometry
    expr: (Ix + Iy) / 2 - sqrt((Ix - Iy)^2 / 4 + Ixy^2)
