format: 1
title: Equal-leg angle in a lattice tower
note: >-
  A single angle under axial force. y is the axis of symmetry, positive toward the heel, and bending
  about x is the weak way. Each provision asks only for the properties that it reads.

steps:
  slenderness:
    title: Slenderness ratio
    symbol: \lambda
    clause: Geometry
    expr: L / r_min

limits:
  leg_fits:
    title: The leg has a flat part
    when: given(b) and given(t)
    require: b > t + fillet
    otherwise: invalid
    clause: Geometry
    message: The thickness and the fillet take up the whole leg. Check b, t and fillet.
  net_area_fits:
    title: The net area is within the area
    when: given(A_net) and given(A)
    require: A_net <= A
    otherwise: invalid
    clause: Geometry
    message: The net area is larger than the area. Check A_net and A.
  radii_in_order:
    title: The radii of gyration are in order
    when: given(r_max)
    require: r_max >= r_min
    otherwise: invalid
    clause: Geometry
    message: The greatest radius of gyration is below the least. Check r_max and r_min.

results:
  axial_capacity: {title: Axial capacity in compression, unit: kgf, capacity: yes}

sketch:
  - title: Section, without its fillet
    shapes:
      - outline:
          - [0, 0]
          - [b / sqrt(2), -b / sqrt(2)]
          - [(b - t) / sqrt(2), -(b + t) / sqrt(2)]
          - [0, -sqrt(2) * t]
          - [(t - b) / sqrt(2), -(b + t) / sqrt(2)]
          - [-b / sqrt(2), -b / sqrt(2)]
    axes: [0, -(b^2 + b * t - t^2) / (sqrt(2) * (2 * b - t))]
    dimensions:
      - {show: b, from: [-b / sqrt(2), -b / sqrt(2)], to: [0, 0]}
      - {show: t, from: [(b - t / 2) / sqrt(2), -(b + t / 2) / sqrt(2)]}

causes:
  tension_capacity: {title: Capacity in tension}

section:
  shapes: [angle]
  dimensions: [b, t, fillet]

stations:
  axial: P

inputs:
  b: {title: Width of a leg, unit: cm, above: 0, typical: [2, 40]}
  t: {title: Thickness of a leg, unit: cm, above: 0, typical: [0.2, 5]}
  A: {title: Area, unit: cm^2, above: 0, typical: [1, 300]}
  r_min: {title: Least radius of gyration, symbol: 'r_{\mathrm{min}}', unit: cm, above: 0, typical: [0.3, 10]}
  L: {title: Length between joints, unit: cm, above: 0, typical: [10, 2000]}
  Fy: {title: Yield stress, symbol: F_y, unit: kgf/cm^2, above: 0, typical: [1500, 8000]}
  role:
    title: Role in the tower
    choices: [post, web, redundant]
    note: A post is a main leg of the tower; a redundant only braces another member.
  A_net:
    title: Net area
    symbol: A_n
    unit: cm^2
    typical: [0.5, 300]
    above: 0
    default: A
    caution: No bolt holes are deducted in tension. Give A_net for a bolted member.

  fillet: {title: Radius of the root fillet, symbol: r_f, unit: cm, min: 0, default: 0, typical: [0, 3]}
  eccentric_ends:
    title: Ends loaded eccentrically
    symbol: n_e
    choices: [0, 1, 2]
    default: 2
    note: An end bolted through one leg is eccentric. The default is the safe side.
  restrained_ends:
    title: Ends restrained against rotation
    symbol: n_r
    choices: [0, 1, 2]
    default: 0
    note: Partial restraint, as the code in use defines it. The default is the safe side.

  r_max: {title: Greatest radius of gyration, symbol: 'r_{\mathrm{max}}', unit: cm, above: 0, typical: [0.5, 20]}
  y0: {title: Centroid to shear centre, symbol: y_0, unit: cm, min: 0, typical: [0.5, 15]}
  J: {title: Torsion constant, unit: cm^4, above: 0, typical: [0.01, 2000]}
  Cw: {title: Warping constant, symbol: C_w, unit: cm^6, min: 0, typical: [0, 200000]}
  beta_x:
    title: Monosymmetry integral
    symbol: \beta_x
    unit: cm
    typical: [-30, 0]
    note: >-
      The integral of y(x² + y²) over the area, divided by Ix, with its sign and without the term
      −2·y0. Wakabayashi and Nonaka (1965) call it r_x. It is −5.98 cm for L90×90×7.
  y_heel: {title: Centroid to the heel, symbol: 'y_{\mathrm{heel}}', unit: cm, above: 0, typical: [0.5, 20]}
  y_toe: {title: "Centroid to the toes, along y", symbol: 'y_{\mathrm{toe}}', unit: cm, above: 0, typical: [0.5, 20]}
  ex: {title: Load's offset across the axis of symmetry, symbol: e_x, unit: cm, default: 0, typical: [-20, 20]}
  ey: {title: Load's offset toward the heel, symbol: e_y, unit: cm, default: 0, typical: [-20, 20]}

  P: {title: "Axial force, compression positive", unit: kgf, load: yes, typical: [-1000000, 1000000]}
