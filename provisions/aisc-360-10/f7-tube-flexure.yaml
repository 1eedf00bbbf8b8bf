format: 1
title: Flexural strength of a rectangular tube about one axis
source:
  document: ANSI/AISC 360-10, Specification for Structural Steel Buildings
  short: AISC 360-10
  year: 2010
  status: historic
  evidence: secondary
note: The label `axis` is x or y.
abstract: yes
basis: none

inputs:
  B: {title: Outside width of the flange, unit: in, above: 0}
  H: {title: Outside depth, unit: in, above: 0}
  t: {title: Design wall thickness, symbol: t_d, unit: in, above: 0}
  A: {title: Gross area, unit: in^2, above: 0}
  I: {title: Moment of inertia, symbol: I_<axis>, unit: in^4, above: 0}
  S: {title: Section modulus, symbol: S_<axis>, unit: in^3, above: 0}
  E: {title: Modulus of elasticity, unit: ksi, above: 0}
  Fy: {title: Yield stress, symbol: F_y, unit: ksi, above: 0}
  flange_ratio: {title: Flat width of the flange over thickness, symbol: \lambda_f, above: 0}
  web_ratio: {title: Flat width of the web over thickness, symbol: \lambda_w, above: 0}
  lambda_pf: {title: Largest ratio of a compact flange, symbol: "\\lambda_{pf}", above: 0}
  lambda_rf: {title: Largest ratio of a noncompact flange, symbol: "\\lambda_{rf}", above: 0}
  lambda_pw: {title: Largest ratio of a compact web, symbol: "\\lambda_{pw}", above: 0}
  lambda_rw: {title: Largest ratio of a noncompact web, symbol: "\\lambda_{rw}", above: 0}

steps:
  # F7.1, yielding
  plastic:
    title: Parts of the plastic modulus
    follows_from: geometry
    use: common/rect-tube-plastic-modulus
    pass: [B, H, t]
  Z:
    title: Plastic modulus about <axis>
    symbol: Z_<axis>
    unit: in^3
    follows_from: geometry
    expr: plastic.outline - plastic.hole
  Mp: {title: Plastic moment, symbol: M_p, unit: kip*ft, clause: F7-1, expr: Fy * Z}

  # F7.2, flange local buckling
  flange:
    title: Class of the flange
    symbol: \mathrm{flange}
    clause: Table B4.1b
    cases:
      - {when: flange_ratio <= lambda_pf, expr: "'compact'"}
      - {when: lambda_pf < flange_ratio <= lambda_rf, expr: "'noncompact'"}
      - {when: flange_ratio > lambda_rf, expr: "'slender'"}
  M_noncompact:
    title: Strength with a noncompact flange
    symbol: M_{nc}
    unit: kip*ft
    clause: F7-2
    when: flange == 'noncompact'
    expr: Mp - (Mp - Fy * S) * (3.57 * flange_ratio * sqrt(Fy / E) - 4.0)
  be:
    title: Effective width of a slender flange
    symbol: b_e
    unit: in
    clause: F7-4
    when: flange == 'slender'
    expr: min(1.92 * t * sqrt(E / Fy) * (1 - 0.38 / flange_ratio * sqrt(E / Fy)), flange_ratio * t)
  effective:
    title: Effective section
    clause: F7.2
    note: Only the compression flange is reduced, so the neutral axis shifts.
    when: flange == 'slender'
    use: common/rect-tube-effective-modulus
    pass: [H, t, A, I, be]
    with: {w: flange_ratio * t}
  M_flange:
    title: Strength for flange local buckling
    symbol: M_{nf}
    unit: kip*ft
    cases:
      - {when: flange == 'compact', expr: Mp, clause: F7.2}
      - {when: flange == 'noncompact', expr: M_noncompact, clause: F7-2}
      - {when: flange == 'slender', expr: Fy * effective.Se, clause: F7-3}

  # F7.3, web local buckling
  M_web:
    title: Strength for web local buckling
    symbol: M_{nw}
    unit: kip*ft
    cases:
      - when: web_ratio <= lambda_pw
        expr: Mp
        clause: F7.3
      - when: lambda_pw < web_ratio <= lambda_rw
        expr: Mp - (Mp - Fy * S) * (0.305 * web_ratio * sqrt(Fy / E) - 0.738)
        clause: F7-5

  Mn:
    title: Least of the limit states
    symbol: M_n
    unit: kip*ft
    clause: F7
    expr: min(Mp, M_flange, M_web)
