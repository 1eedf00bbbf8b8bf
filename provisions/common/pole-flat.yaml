format: 1
title: Stresses in one flat of a polygon whose walls differ
abstract: yes
source: {document: Statics, short: Statics, status: theory, evidence: derived}
member: pole-section
basis: none
note: >-
  Give flat, with t as that flat's own wall, and the properties of the true section. The check of a
  whole pole does so for each flat of a section with uneven losses. The loads act on the pole's axis.

inputs:
  flat:
    title: Number of the flat; 1 faces +y, then clockwise from above
    symbol: i
    choices: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16]
    note: Only for a section whose walls differ.
  A_true: {title: Area of the true section, symbol: A_t, unit: in^2, above: 0}
  x_centroid: {title: Shift of its centroid along x, symbol: x_c, unit: in}
  y_centroid: {title: Shift of its centroid along y, symbol: y_c, unit: in}
  Ix_true: {title: Its moment of inertia about x, symbol: I_x, unit: in^4, above: 0}
  Iy_true: {title: Its moment of inertia about y, symbol: I_y, unit: in^4, above: 0}
  Ixy_true: {title: Its product of inertia, symbol: "I_{xy}", unit: in^4}

steps:
  Mx_centroid:
    title: Moment about the centroid's x axis
    symbol: M_{xc}
    when: given(flat)
    unit: kip*in
    follows_from: statics
    expr: Mx - P * y_centroid
  My_centroid:
    title: Moment about the centroid's y axis
    symbol: M_{yc}
    when: given(flat)
    unit: kip*in
    follows_from: statics
    expr: My - P * x_centroid
  gradient_x:
    title: Gain in compression along x
    symbol: g_x
    when: given(flat)
    unit: ksi/in
    follows_from: statics
    expr: (My_centroid * Ix_true - Mx_centroid * Ixy_true) / (Ix_true * Iy_true - Ixy_true^2)
  gradient_y:
    title: Gain in compression along y
    symbol: g_y
    when: given(flat)
    unit: ksi/in
    follows_from: statics
    expr: (Mx_centroid * Iy_true - My_centroid * Ixy_true) / (Ix_true * Iy_true - Ixy_true^2)
  bearing_1:
    title: Angle from +y to the flat's first corner, in radians
    symbol: \beta_1
    when: given(flat)
    follows_from: geometry
    expr: (2 * flat - 3) * pi / sides
  bearing_2:
    title: Angle from +y to the flat's second corner, in radians
    symbol: \beta_2
    when: given(flat)
    follows_from: geometry
    expr: (2 * flat - 1) * pi / sides
  fb_corner_1:
    title: Bending stress at the first corner, compression positive
    symbol: f_{b1}
    when: given(flat)
    unit: ksi
    follows_from: statics
    expr: gradient_x * (c * sin(bearing_1) - x_centroid) + gradient_y * (c * cos(bearing_1) - y_centroid)
  fb_corner_2:
    title: Bending stress at the second corner, compression positive
    symbol: f_{b2}
    when: given(flat)
    unit: ksi
    follows_from: statics
    expr: gradient_x * (c * sin(bearing_2) - x_centroid) + gradient_y * (c * cos(bearing_2) - y_centroid)
  fa_true:
    title: Axial stress on the true section
    symbol: f_{at}
    when: given(flat)
    unit: ksi
    follows_from: statics
    expr: P / A_true
  P_flat:
    title: Axial force that gives this stress with the flat's wall all round
    symbol: P_i
    when: given(flat)
    unit: kip
    follows_from: statics
    expr: fa_true * tube.A
  M_flat:
    title: Moment that gives the flat's compression with its wall all round
    symbol: M_i
    when: given(flat)
    unit: kip*in
    follows_from: statics
    expr: max(fb_corner_1, fb_corner_2, 0) * S
    note: So the flat's true stress meets the strength for its own slenderness.

limits:
  flat_exists:
    title: The polygon has this flat
    when: given(flat)
    require: flat <= sides
    otherwise: invalid
    follows_from: geometry
    message: The section has no flat with this number.
  true_inertias:
    title: The inertias are those of a section
    when: given(flat)
    require: Ixy_true^2 < Ix_true * Iy_true
    otherwise: invalid
    follows_from: geometry
    message: No section has so large a product of inertia.
