format: 1
title: Compressive strength of an open section, whose elements may be slender
source:
  document: ANSI/AISC 360-16, Specification for Structural Steel Buildings
  short: AISC 360-16
  year: 2016
  status: historic
  evidence: secondary
note: An open section has two sets of elements, which the labels `flanges` and `web` name.
abstract: yes
edition: ./edition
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
  flange_limit:
    title: The <flanges> in compression
    clause: Table B4.1a
    use: aisc-360-10/b4-compression
    pass: [E, Fy]
    with: {element: flange_element}
  flanges:
    title: Effective width of the <flanges>
    clause: E7.1
    use: ./e7-effective-width
    pass: [Fy, Fn]
    with: {element: other, ratio: flange_ratio, slender_limit: flange_limit.lambda_r, t: tf}
  web_limit:
    title: The <web> in compression
    clause: Table B4.1a
    use: aisc-360-10/b4-compression
    pass: [E, Fy]
    with: {element: web_element}
  web:
    title: Effective width of the <web>
    clause: E7.1
    use: ./e7-effective-width
    pass: [Fy, Fn]
    with: {element: "if(web_element == 'web', 'stiffened', 'other')", ratio: web_ratio,
           slender_limit: web_limit.lambda_r, t: tw}
  Ae: {title: Effective area, symbol: A_e, unit: in^2, clause: E7, expr: A - flange_count * flanges.lost - web_count * web.lost}
  Pn:
    title: Strength of the column
    symbol: P_n
    unit: kip
    note: Where twist governs, E3-1 is printed again as E4-1.
    cases:
      - {when: Ae >= A, expr: Fn * A, clause: E3-1}
      - {when: Ae < A, expr: Fn * Ae, clause: E7-1}

limits:
  area_fits:
    title: The area is more than the slender elements lose
    require: Ae > 0
    otherwise: invalid
    follows_from: geometry
    message: A is far less than these plates have. Check A and the plates' sizes.
