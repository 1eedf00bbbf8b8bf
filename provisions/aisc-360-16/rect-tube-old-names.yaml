format: 1
title: Earlier names in the rectangular tube, besides those of 2010
source:
  document: ANSI/AISC 360-16, Specification for Structural Steel Buildings
  short: AISC 360-16
  year: 2016
  status: historic
  evidence: secondary
abstract: yes

old_names:
  s:
    title: Square root of E/Fy
    expr: sqrt(E / Fy)
    sets:
      walls.E: s^2 * Fy
      flanges.E: s^2 * Fy
      webs.E: s^2 * Fy
      about_x.E: s^2 * Fy
      about_y.E: s^2 * Fy
      in_torsion.E: s^2 * Fy
      column.E: s^2 * Fy
      about_x.r: ry * E / (s^2 * Fy)
      about_y.r: rx * E / (s^2 * Fy)
  column.Fy: {sets: {column.E: E * column.Fy / Fy}}
  column.s:
    title: Square root of E/Fy
    expr: sqrt(E / Fy)
    sets: {column.E: column.s^2 * column.Fy}
  wall_b.full_limit:
    title: Largest ratio that is fully effective
    expr: wall_b.slender_limit * sqrt(wall_b.Fy / wall_b.Fn)
    sets: {wall_b.slender_limit: wall_b.full_limit * sqrt(wall_b.Fn / wall_b.Fy)}
  wall_b.x:
    title: Square root of Fel/Fn
    expr: sqrt(wall_b.Fel / wall_b.Fn)
    sets: {wall_b.Fel: wall_b.x^2 * wall_b.Fn}
  wall_b.reduced:
    title: The element is not fully effective
    expr: wall_b.ratio > wall_b.full_limit
    sets: {wall_b.be: "wall_b.w * if(wall_b.reduced, min((1 - wall_b.c1 * wall_b.x) * wall_b.x, 1), 1)"}
  wall_d.full_limit:
    title: Largest ratio that is fully effective
    expr: wall_d.slender_limit * sqrt(wall_d.Fy / wall_d.Fn)
    sets: {wall_d.slender_limit: wall_d.full_limit * sqrt(wall_d.Fn / wall_d.Fy)}
  wall_d.x:
    title: Square root of Fel/Fn
    expr: sqrt(wall_d.Fel / wall_d.Fn)
    sets: {wall_d.Fel: wall_d.x^2 * wall_d.Fn}
  wall_d.reduced:
    title: The element is not fully effective
    expr: wall_d.ratio > wall_d.full_limit
    sets: {wall_d.be: "wall_d.w * if(wall_d.reduced, min((1 - wall_d.c1 * wall_d.x) * wall_d.x, 1), 1)"}

  about_x.L: about_x.Lb
  about_x.Fy:
    sets:
      webs_y.Fy: about_x.Fy
      about_x.E: E * about_x.Fy / Fy
      about_x.r: ry * Fy / about_x.Fy
  about_x.k:
    title: Stiffness against lateral-torsional buckling
    unit: kip*in^2
    expr: about_x.E * about_x.r * sqrt(about_x.J * about_x.A)
    sets: {about_x.r: about_x.k / (about_x.E * sqrt(about_x.J * about_x.A))}
  about_x.s:
    title: Square root of E/Fy
    expr: sqrt(E / Fy)
    sets:
      about_x.E: about_x.s^2 * Fy
      about_x.lambda_pf: 1.12 * about_x.s
      about_x.lambda_rf: 1.40 * about_x.s
      about_x.lambda_pw: 2.42 * about_x.s
      about_x.lambda_rw: 5.70 * about_x.s
      about_x.r: ry * E / (about_x.s^2 * Fy)

  about_y.L: about_y.Lb
  about_y.Fy:
    sets:
      webs_x.Fy: about_y.Fy
      about_y.E: E * about_y.Fy / Fy
      about_y.r: rx * Fy / about_y.Fy
  about_y.k:
    title: Stiffness against lateral-torsional buckling
    unit: kip*in^2
    expr: about_y.E * about_y.r * sqrt(about_y.J * about_y.A)
    sets: {about_y.r: about_y.k / (about_y.E * sqrt(about_y.J * about_y.A))}
  about_y.s:
    title: Square root of E/Fy
    expr: sqrt(E / Fy)
    sets:
      about_y.E: about_y.s^2 * Fy
      about_y.lambda_pf: 1.12 * about_y.s
      about_y.lambda_rf: 1.40 * about_y.s
      about_y.lambda_pw: 2.42 * about_y.s
      about_y.lambda_rw: 5.70 * about_y.s
      about_y.r: rx * E / (about_y.s^2 * Fy)
