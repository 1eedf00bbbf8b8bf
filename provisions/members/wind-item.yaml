format: 1
title: Pole, or something on it, in the wind
note: >-
  A length of tube, a sign or an attachment. A provision gives the wind on it: a load for each
  length of a tube, and a force on anything else.

results:
  pressure: {title: Wind pressure, unit: psf}
  line_load: {title: Wind on each length of a tube, unit: plf}
  force: {title: Wind force, unit: lbf}

limits:
  corner_fits:
    title: The corners fit the tube
    when: given(corner_radius) and given(D)
    require: corner_radius <= D / 2
    otherwise: invalid
    follows_from: geometry
    message: A corner's radius cannot be more than half the width.

inputs:
  item: {title: What the wind acts on, choices: [sign, tube, attachment]}
  z: {title: Height of its centre above the ground, unit: ft, min: 0}
  height: {title: Height of the whole structure, symbol: h, unit: ft, above: 0}
  is_shaft:
    title: The tube is the pole itself
    type: boolean
    default: no
  sides: {title: "Number of sides, 0 for round", symbol: n, choices: [0, 4, 6, 8, 12, 16]}
  D: {title: "Outside diameter, or width across flats", unit: in, above: 0, typical: [2, 200]}
  corner_radius: {title: Outside radius of the corners, symbol: r_o, unit: in, min: 0, default: 0}
  sign_width: {title: Width of the sign, symbol: b, unit: ft, above: 0, typical: [1, 60]}
  sign_height: {title: Height of the sign, symbol: h_s, unit: ft, above: 0, typical: [1, 30]}
  shape:
    title: Kind of surface
    choices: [round, flat, lattice]
    note: A lattice is of flat members, and takes the area of one face.
  area: {title: Projected area, symbol: A, unit: ft^2, min: 0, default: 0}
  EPA:
    title: Effective projected area, with the drag in it
    symbol: \mathrm{EPA}
    unit: ft^2
    min: 0
    typical: [0.2, 200]
