format: 1
title: Compressive strength of an open section, whose elements may be slender
source:
  document: ANSI/AISC 360-10, Specification for Structural Steel Buildings
  short: AISC 360-10
  year: 2010
  status: historic
  evidence: secondary
note: >-
  An open section has two sets of elements, which the labels `flanges` and `web` name. A web's
  effective depth is found at the stress for Q = 1, so there is no iteration.
abstract: yes
basis: none

inputs:
  flange_element: {title: Kind of element in the <flanges>, choices: [flange, leg]}
  flange_ratio: {title: Width over thickness of the <flanges>, symbol: \lambda_f, above: 0}
  tf: {title: Thickness of the <flanges>, symbol: t_f, unit: in, above: 0}
  flange_count: {title: Number of elements in the <flanges>, symbol: n_f, above: 0}
  web_element: {title: Kind of element in the <web>, choices: [web, stem, leg]}
  web_ratio: {title: Width over thickness of the <web>, symbol: \lambda_w, above: 0}
  tw: {title: Thickness of the <web>, symbol: t_w, unit: in, above: 0}
  web_count: {title: Number of elements in the <web>, symbol: n_w, above: 0, default: 1}
  A: {title: Gross area, unit: in^2, above: 0}
  Fe: {title: Elastic buckling stress, symbol: F_e, unit: ksi, above: 0}
  Fn: {title: Buckling stress of the gross section, symbol: F_n, unit: ksi, above: 0}
  E: {title: Modulus of elasticity, unit: ksi, above: 0}
  Fy: {title: Yield stress, symbol: F_y, unit: ksi, above: 0}

steps:
  flanges:
    title: The <flanges> in compression
    clause: E7.1
    use: ./e7-unstiffened
    pass: [E, Fy]
    with: {element: flange_element, ratio: flange_ratio}
  stem:
    title: The <web> in compression
    clause: E7.1
    when: web_element != 'web'
    use: ./e7-unstiffened
    pass: [E, Fy]
    with: {element: web_element, ratio: web_ratio}
  he:
    title: Effective depth of the web
    symbol: h_e
    unit: in
    when: web_element == 'web'
    jump: {up_to: 0.6%, reason: The printed constants are rounded.}
    cases:
      - {when: web_ratio < 1.49 * sqrt(E / Fn), expr: web_ratio * tw, clause: E7.2}
      - when: web_ratio >= 1.49 * sqrt(E / Fn)
        expr: min(1.92 * tw * sqrt(E / Fn) * (1 - 0.34 / web_ratio * sqrt(E / Fn)), web_ratio * tw)
        clause: E7-17
  Qa:
    title: Reduction for the web
    symbol: Q_a
    clause: E7-16
    when: web_element == 'web'
    expr: 1 - (web_ratio * tw - he) * tw / A
  Q:
    title: Reduction for slender elements
    symbol: Q
    clause: E7
    expr: if(web_element == 'web', flanges.Qs * Qa, min(flanges.Qs, stem.Qs))
  reduced: {title: Column with slender elements, clause: E7, when: Q < 1, use: ./e7-slender-column, pass: [Q, Fe, E, Fy]}
  Pn:
    title: Strength of the column
    symbol: P_n
    unit: kip
    note: Where twist governs, E3-1 is printed again as E4-1.
    cases:
      - {when: Q >= 1, expr: Fn * A, clause: E3-1}
      - {when: Q < 1, expr: reduced.Fcr * A, clause: E7-1}

limits:
  area_fits:
    title: The area is more than the slender elements lose
    when: web_element == 'web'
    require: Qa > 0
    otherwise: invalid
    follows_from: geometry
    message: A is far less than these plates have. Check A and the plates' sizes.
