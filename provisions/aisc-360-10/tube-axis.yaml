format: 1
title: Flexural and shear strength of a rectangular tube, for one axis
source:
  document: ANSI/AISC 360-10, Specification for Structural Steel Buildings
  short: AISC 360-10
  year: 2010
  status: historic
  evidence: secondary
abstract: yes
retired: Use aisc-360-10/f7-tube-flexure and g5-tube-shear.
basis: none

inputs:
  B: {title: Outside width of the flange, unit: in, above: 0}
  H: {title: Outside depth, unit: in, above: 0}
  t: {title: Design wall thickness, unit: in, above: 0}
  A: {title: Gross area, unit: in^2, above: 0}
  I: {title: Moment of inertia, unit: in^4, above: 0}
  S: {title: Section modulus, unit: in^3, above: 0}
  E: {title: Modulus of elasticity, unit: ksi, above: 0}
  Fy: {title: Yield stress, symbol: F_y, unit: ksi, above: 0}
  s: {title: Square root of E/Fy, above: 0}
  flange_ratio: {title: Flat width of the flange over thickness, symbol: \lambda_f, above: 0}
  web_ratio: {title: Flat width of the web over thickness, symbol: \lambda_w, above: 0}

steps:
  plastic:
    title: Parts of the plastic modulus
    clause: Geometry
    use: common/rect-tube-plastic-modulus
    with: {B: B, H: H, t: t}
  Z: {title: Plastic modulus, unit: in^3, clause: Geometry, expr: plastic.outline - plastic.hole}
  Mp: {title: Plastic moment, symbol: M_p, unit: kip*ft, clause: F7-1, expr: Fy * Z}
  flange:
    title: Class of the flange
    clause: Table B4.1b
    cases:
      - {when: flange_ratio <= 1.12 * s, expr: "'compact'"}
      - {when: 1.12 * s < flange_ratio <= 1.40 * s, expr: "'noncompact'"}
      - {when: flange_ratio > 1.40 * s, expr: "'slender'"}
  be:
    title: Effective width of a slender flange
    symbol: b_e
    unit: in
    clause: F7-4
    when: flange == 'slender'
    expr: min(1.92 * t * s * (1 - 0.38 * s / flange_ratio), flange_ratio * t)
  effective:
    title: Effective section
    clause: F7.2
    note: Only the compression flange is reduced, so the neutral axis shifts.
    when: flange == 'slender'
    use: common/rect-tube-effective-modulus
    with: {H: H, t: t, A: A, I: I, w: flange_ratio * t, be: be}
  M_noncompact:
    title: Strength with a noncompact flange
    symbol: M_{nc}
    unit: kip*ft
    clause: F7-2
    when: flange == 'noncompact'
    expr: Mp - (Mp - Fy * S) * (3.57 * flange_ratio / s - 4.0)
  M_flange:
    title: Strength for flange local buckling
    symbol: M_{nf}
    unit: kip*ft
    cases:
      - {when: flange == 'compact', expr: Mp, clause: F7.2}
      - {when: flange == 'noncompact', expr: M_noncompact, clause: F7-2}
      - {when: flange == 'slender', expr: Fy * effective.Se, clause: F7-3}
  M_web:
    title: Strength for web local buckling
    symbol: M_{nw}
    unit: kip*ft
    cases:
      - when: web_ratio <= 2.42 * s
        expr: Mp
        clause: F7.3
      - when: web_ratio > 2.42 * s
        expr: Mp - (Mp - Fy * S) * (0.305 * web_ratio / s - 0.738)
        clause: F7-5
  Mn:
    title: Nominal flexural strength
    symbol: M_n
    unit: kip*ft
    clause: F7
    expr: min(Mp, M_flange, M_web)

  u: {title: "Square root of kv E/Fy, with kv = 5", clause: G5, expr: sqrt(5 * E / Fy)}
  Cv:
    title: Web shear coefficient
    symbol: C_v
    clause: G5
    cases:
      - {when: web_ratio <= 1.10 * u, expr: 1}
      - {when: 1.10 * u < web_ratio <= 1.37 * u, expr: 1.10 * u / web_ratio}
      - {when: web_ratio > 1.37 * u, expr: 1.51 * u^2 / web_ratio^2}
  Vn:
    title: Nominal shear strength of the two webs
    symbol: V_n
    unit: kip
    clause: G5
    expr: 0.6 * Fy * 2 * (H - 3 * t) * t * Cv
