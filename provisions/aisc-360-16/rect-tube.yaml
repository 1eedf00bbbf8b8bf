format: 1
title: Rectangular tube under axial load, bending, shear and torsion
source:
  document: ANSI/AISC 360-16, Specification for Structural Steel Buildings
  short: AISC 360-16
  year: 2016
  status: historic
  evidence: secondary
note: >-
  LRFD on factored loads, ASD on service loads. Since 2010: a slender column takes the stress of
  the gross section on an effective area, with no Q and no iteration, and a tube bent about its
  major axis is checked for lateral-torsional buckling, with Cb = 1 unless it is given.
extends: aisc-360-10/rect-tube
edition: ./edition
not_checked:
  - loads between the ends
  - concentrated forces on the walls
  - connections
  - fatigue
  - deflection

steps:
  Ap:
    title: Area inside the midline of the wall
    symbol: A_p
    unit: in^2
    follows_from: geometry
    expr: (b - t_design) * (d - t_design) - (4 - pi) * (1.5 * t_design)^2
  perimeter:
    title: Length of the midline
    symbol: p_m
    unit: in
    follows_from: geometry
    expr: 2 * (b + d - 2 * t_design) - 3 * t_design * (4 - pi)
  J: {title: Torsional constant, symbol: J, unit: in^4, follows_from: geometry, expr: 4 * Ap^2 * t_design / perimeter}
  Cb_used:
    title: Moment gradient factor
    symbol: C_b
    clause: F1
    note: It is 1 unless it is given, which is on the safe side.
    expr: if(given(Cb), Cb, 1)

replace:
  # Chapter E, compression
  column:
    title: Column curve
    clause: E3
    use: aisc-360-10/e3-column-curve
    pass: [slenderness, E, Fy]
    with: {Fe: elastic.Fe}
  wall_b:
    clause: E7.1
    use: ./e7-effective-width
    pass: [Fy]
    with: {element: tube-wall, ratio: b_ratio, slender_limit: walls.lambda_r, t: t_design, Fn: column.Fn}
  wall_d:
    clause: E7.1
    use: ./e7-effective-width
    pass: [Fy]
    with: {element: tube-wall, ratio: d_ratio, slender_limit: walls.lambda_r, t: t_design, Fn: column.Fn}
  Pn: {unit: kip, clause: E7-1, expr: column.Fn * Ae}

  # Chapter F, flexure
  about_x:
    title: Bending about x
    clause: F7
    when: not axial_only
    use: ./f7-tube-flexure
    labels: {axis: x}
    pass: [A, E, Fy, J, Lb]
    with: {B: b, H: d, t: t_design, I: Ix, S: Sx, flange_ratio: b_ratio, web_ratio: d_ratio, Cb: Cb_used, r: ry,
           lambda_pf: flanges.lambda_p, lambda_rf: flanges.lambda_r,
           lambda_pw: webs.lambda_p, lambda_rw: webs.lambda_r}
  about_y:
    title: Bending about y
    clause: F7
    when: not axial_only
    use: ./f7-tube-flexure
    labels: {axis: y}
    pass: [A, E, Fy, J, Lb]
    with: {B: d, H: b, t: t_design, I: Iy, S: Sy, flange_ratio: d_ratio, web_ratio: b_ratio, Cb: Cb_used, r: rx,
           lambda_pf: flanges.lambda_p, lambda_rf: flanges.lambda_r,
           lambda_pw: webs.lambda_p, lambda_rw: webs.lambda_r}

remove: [f, Q]

old_names: ./rect-tube-old-names
examples: rect-tube.examples.yaml
