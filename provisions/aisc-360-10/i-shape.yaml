format: 1
title: Rolled I shape under axial load, bending and shear
source:
  document: ANSI/AISC 360-10, Specification for Structural Steel Buildings
  short: AISC 360-10
  year: 2010
  status: historic
  evidence: secondary
note: >-
  LRFD on factored loads, ASD on service loads. For doubly symmetric rolled shapes: a welded girder
  has lower limits for its flanges. Braces are taken to be at the shear centre. This edition reduces a
  slender column by the factor Q.
extends: ./i-or-channel
member: i-shape

steps:
  flange_ratio: {title: Half the flange's width over thickness, symbol: \lambda_f, clause: B4.1, expr: bf / (2 * tf)}

  # Chapter E, compression
  twist:
    title: Torsional buckling
    clause: E4
    when: Lz > Ky * Ly
    use: ./e4-doubly-symmetric
    pass: [Lz, Ix, Iy, J, Cw, E, G]
  Fe:
    title: Least elastic buckling stress
    symbol: F_e
    unit: ksi
    jump: E4 applies only where the length for twist is the greater, and can then govern at once.
    cases:
      - {when: Lz <= Ky * Ly, expr: "min(elastic_x.Fe, elastic_y.Fe)", clause: E3}
      - {when: Lz > Ky * Ly, expr: "min(elastic_x.Fe, elastic_y.Fe, twist.Fe)", clause: E4}
  column:
    title: Slender elements
    clause: E7
    use: ./e7-open-section
    labels: {flanges: flanges, web: web}
    pass: [flange_ratio, tf, web_ratio, tw, A, Fe, Fn, E, Fy]
    with: {flange_element: flange, flange_count: 4, web_element: web}

  # Chapter F, flexure
  compact_web:
    title: Bending about x, with a compact web
    clause: F2
    when: web_ratio <= web.lambda_p
    use: ./f3-flange-buckling
    pass: [Lb, ho, Iy, ry, Sx, Zx, J, Cw, flange_ratio, web_ratio, E, Fy]
    with: {Cb: gradient.Cb, c: 1, lambda_pf: flanges.lambda_p, lambda_rf: flanges.lambda_r}
  noncompact_web:
    title: Bending about x, with a noncompact web
    clause: F4
    when: web.lambda_p < web_ratio <= web.lambda_r
    use: ./f4-noncompact-web
    pass: [Lb, d, h, ho, bf, tf, tw, Sx, Zx, J, flange_ratio, web_ratio, E, Fy]
    with: {Cb: gradient.Cb, lambda_pf: flanges.lambda_p, lambda_rf: flanges.lambda_r,
           lambda_pw: web.lambda_p, lambda_rw: web.lambda_r}
  Mnx:
    title: Nominal flexural strength about x
    symbol: M_{nx}
    unit: kip*ft
    jump: F4 has its own radius and its own Lp, so it does not start where F2 ends.
    cases:
      - {when: web_ratio <= web.lambda_p, expr: compact_web.Mn, clause: F2}
      - {when: web.lambda_p < web_ratio <= web.lambda_r, expr: noncompact_web.Mn, clause: F4}

  # Chapter G, shear
  stocky_web:
    title: The web yields in shear, with factors of its own
    symbol: \mathrm{stocky}
    clause: G2.1
    expr: web_ratio <= 2.24 * sqrt(E / Fy)
  phi_web: {title: Resistance factor for a stocky web, symbol: \phi_v, clause: G2.1, when: stocky_web and basis == 'factored', expr: 1.00}
  Omega_web: {title: Safety factor for a stocky web, symbol: \Omega_v, clause: G2.1, when: stocky_web and basis == 'service', expr: 1.50}

replace:
  shear_capacity_y:
    unit: kip
    jump: {up_to: 10.2%, reason: The factors change at once where the web stops being stocky.}
    cases:
      - {when: stocky_web, expr: "if(basis == 'factored', phi_web * Vny, Vny / Omega_web)", clause: G2.1}
      - {when: not stocky_web, expr: "if(basis == 'factored', factors.phi_v * Vny, Vny / factors.Omega_v)", clause: G1}

examples: i-shape.examples.yaml
