format: 1
title: Earlier names in the sign post
source:
  document: ANSI/AISC 360-22, Specification for Structural Steel Buildings
  short: AISC 360-22
  year: 2022
  status: current
  evidence: primary
abstract: yes

old_names:
  Fe: elastic.Fe
  axial_ratio: interaction.axial_ratio
  bending_ratio: interaction.bending_ratio
  high_axial: interaction.high_axial
  low_axial: interaction.low_axial
  pure_compression: interaction.pure_compression
  pure_tension: interaction.pure_tension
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
      in_tension.phi_yielding: method.phi
      in_tension.Omega_yielding: 1 / method.phi
  s: {sets: {column.E: s^2 * Fy}}
  column.Fy: {sets: {column.E: E * column.Fy / Fy}}
  column.s:
    title: Square root of E/Fy
    expr: sqrt(E / Fy)
    sets: {column.E: column.s^2 * column.Fy}
  web.full_limit:
    title: Largest ratio that is fully effective
    expr: web.slender_limit * sqrt(web.Fy / web.Fn)
    sets: {web.slender_limit: web.full_limit * sqrt(web.Fn / web.Fy)}
  web.x:
    title: Square root of Fel/Fn
    expr: sqrt(web.Fel / web.Fn)
    sets: {web.Fel: web.x^2 * web.Fn}
  web.reduced:
    title: The element is not fully effective
    expr: web.ratio > web.full_limit
    sets: {web.be: "web.w * if(web.reduced, min((1 - web.c1 * web.x) * web.x, 1), 1)"}
  half_flange.full_limit:
    title: Largest ratio that is fully effective
    expr: half_flange.slender_limit * sqrt(half_flange.Fy / half_flange.Fn)
    sets: {half_flange.slender_limit: half_flange.full_limit * sqrt(half_flange.Fn / half_flange.Fy)}
  half_flange.x:
    title: Square root of Fel/Fn
    expr: sqrt(half_flange.Fel / half_flange.Fn)
    sets: {half_flange.Fel: half_flange.x^2 * half_flange.Fn}
  half_flange.reduced:
    title: The element is not fully effective
    expr: half_flange.ratio > half_flange.full_limit
    sets: {half_flange.be: "half_flange.w * if(half_flange.reduced, min((1 - half_flange.c1 * half_flange.x) * half_flange.x, 1), 1)"}
