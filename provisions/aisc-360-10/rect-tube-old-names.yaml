format: 1
title: Earlier names in the rectangular tube
source:
  document: ANSI/AISC 360-10, Specification for Structural Steel Buildings
  short: AISC 360-10
  year: 2010
  status: historic
  evidence: secondary
abstract: yes

old_names:
  Fe: elastic.Fe
  Vcx: shear_capacity_x
  Vcy: shear_capacity_y
  Fcr: column.Fcr
  slender_limit: walls.lambda_r
  Fcr_torsion: in_torsion.Fcr
  C: in_torsion.C
  Tn: in_torsion.Tn
  torsion_ratio: with_torsion.torsion_ratio
  torsion: with_torsion.torsion
  combined_torsion: with_torsion.combined
  axial_ratio: interaction.axial_ratio
  bending_ratio: interaction.bending_ratio
  high_axial: interaction.high_axial
  low_axial: interaction.low_axial
  pure_compression: interaction.pure_compression
  pure_tension: interaction.pure_tension
  Pe1x: second_order_x.Pe1
  Pe1y: second_order_y.Pe1
  Cmx: second_order_x.Cm
  Cmy: second_order_y.Cm
  B1x: second_order_x.B1
  B1y: second_order_y.B1
  Mrx: second_order_x.Mr
  Mry: second_order_y.Mr
  sway_length_x: second_order_x.sway_length
  sway_length_y: second_order_y.sway_length
  sway_moment_x: second_order_x.sway_moment
  sway_moment_y: second_order_y.sway_moment
  euler_x: second_order_x.euler
  euler_y: second_order_y.euler
  method.alpha: factors.alpha
  method.phi:
    title: Available over nominal strength
    expr: if(basis == 'factored', factors.phi_c, 1 / factors.Omega_c)
    sets:
      factors.phi_c: method.phi
      factors.Omega_c: 1 / method.phi
      factors.phi_b: method.phi
      factors.Omega_b: 1 / method.phi
      factors.phi_v: method.phi
      factors.Omega_v: 1 / method.phi
      factors.phi_T: method.phi
      factors.Omega_T: 1 / method.phi
      in_tension.phi_yielding: method.phi
      in_tension.Omega_yielding: 1 / method.phi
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

  # about_x once held the shear along y too.
  about_x.Vn: webs_y.Vn
  about_x.Cv: webs_y.buckling.Cv
  about_x.u:
    title: Square root of kv E/Fy
    expr: sqrt(webs_y.buckling.kv * E / Fy)
    sets: {webs_y.buckling.kv: about_x.u^2 * Fy / E}
  about_x.H: {sets: {webs_y.H: about_x.H}}
  about_x.t: {sets: {webs_y.t: about_x.t}}
  about_x.E: {sets: {webs_y.E: about_x.E}}
  about_x.Fy: {sets: {webs_y.Fy: about_x.Fy, about_x.E: E * about_x.Fy / Fy}}
  about_x.web_ratio: {sets: {webs_y.ratio: about_x.web_ratio}}
  about_x.s:
    title: Square root of E/Fy
    expr: sqrt(E / Fy)
    sets:
      about_x.E: about_x.s^2 * Fy
      about_x.lambda_pf: 1.12 * about_x.s
      about_x.lambda_rf: 1.40 * about_x.s
      about_x.lambda_pw: 2.42 * about_x.s
      about_x.lambda_rw: 5.70 * about_x.s

  # about_y once held the shear along x too.
  about_y.Vn: webs_x.Vn
  about_y.Cv: webs_x.buckling.Cv
  about_y.u:
    title: Square root of kv E/Fy
    expr: sqrt(webs_x.buckling.kv * E / Fy)
    sets: {webs_x.buckling.kv: about_y.u^2 * Fy / E}
  about_y.H: {sets: {webs_x.H: about_y.H}}
  about_y.t: {sets: {webs_x.t: about_y.t}}
  about_y.E: {sets: {webs_x.E: about_y.E}}
  about_y.Fy: {sets: {webs_x.Fy: about_y.Fy, about_y.E: E * about_y.Fy / Fy}}
  about_y.web_ratio: {sets: {webs_x.ratio: about_y.web_ratio}}
  about_y.s:
    title: Square root of E/Fy
    expr: sqrt(E / Fy)
    sets:
      about_y.E: about_y.s^2 * Fy
      about_y.lambda_pf: 1.12 * about_y.s
      about_y.lambda_rf: 1.40 * about_y.s
      about_y.lambda_pw: 2.42 * about_y.s
      about_y.lambda_rw: 5.70 * about_y.s
