format: 1
title: Round steel tube or pipe
note: >-
  A circular hollow section. Its properties are worked out with the provision's design wall,
  t_design, and are the same about every axis.
extends: steel-shape
required: [t_design]

steps:
  Di: {title: Inside diameter, symbol: D_i, unit: in, follows_from: geometry, expr: D - 2 * t_design}
  A: {title: Area, unit: in^2, follows_from: geometry, expr: pi * t_design * (D - t_design)}
  Ix: {title: Moment of inertia about x, symbol: I_x, unit: in^4, follows_from: geometry, expr: pi * (D^4 - Di^4) / 64}
  Iy: {title: Moment of inertia about y, symbol: I_y, unit: in^4, follows_from: geometry, expr: Ix}
  Sx: {title: Elastic modulus about x, symbol: S_x, unit: in^3, follows_from: geometry, expr: 2 * Ix / D}
  Sy: {title: Elastic modulus about y, symbol: S_y, unit: in^3, follows_from: geometry, expr: Sx}
  Zx: {title: Plastic modulus about x, symbol: Z_x, unit: in^3, follows_from: geometry, expr: (D^3 - Di^3) / 6}
  Zy: {title: Plastic modulus about y, symbol: Z_y, unit: in^3, follows_from: geometry, expr: Zx}
  wall_ratio: {title: Diameter over wall, symbol: \lambda, follows_from: geometry, expr: D / t_design}

limits:
  wall_fits:
    title: The wall leaves a bore
    require: D > 2 * t
    otherwise: invalid
    follows_from: geometry
    message: The wall fills the whole diameter. Check D and t.

results:
  t_design: {title: Design wall thickness, unit: in}

sketch:
  - title: Section
    shapes:
      - polygon: {sides: 72, width: D}
      - {polygon: {sides: 72, width: D - 2 * t}, hole: yes}
    axes: [0, 0]
    dimensions:
      - {show: D, from: [-D / 2, -D / 2], to: [-D / 2, D / 2]}
      - {show: t, from: [0.433 * D, D / 4]}

section:
  shapes: [round-tube]
  dimensions: [D, t]

inputs:
  D: {title: Outside diameter, unit: in, above: 0, typical: [0.8, 60]}
  t: {title: Wall thickness, unit: in, above: 0, typical: [0.04, 2]}
  wall:
    title: What the wall thickness is
    choices: [nominal, actual]
    default: nominal
    note: Choose actual for a measured wall, ASTM A1085 or CSA G40.20. Some codes reduce a nominal wall.
  process: {title: How the tube was made, choices: [cold-formed, hot-finished], default: cold-formed}
