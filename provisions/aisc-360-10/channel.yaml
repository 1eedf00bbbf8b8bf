format: 1
title: Channel under axial load, bending and shear
source:
  document: ANSI/AISC 360-10, Specification for Structural Steel Buildings
  short: AISC 360-10
  year: 2010
  status: historic
  evidence: secondary
note: >-
  LRFD on factored loads, ASD on service loads. Bending about x needs compact flanges and a compact
  web. This edition reduces a slender column by the factor Q.
extends: ./i-or-channel
member: channel

steps:
  flange_ratio: {title: Width of the flange over thickness, symbol: \lambda_f, clause: B4.1, expr: bf / tf}

  # Chapter E, compression
  twist:
    title: Flexural-torsional buckling
    clause: E4
    use: ./e4-singly-symmetric
    pass: [Lz, A, J, Cw, ro, H, E, G]
    with: {Fe_flexural: elastic_x.Fe}
  Fe: {title: Least elastic buckling stress, symbol: F_e, unit: ksi, clause: E4, expr: "min(elastic_y.Fe, twist.Fe)"}
  column:
    title: Slender elements
    clause: E7
    use: ./e7-open-section
    labels: {flanges: flanges, web: web}
    pass: [flange_ratio, tf, web_ratio, tw, A, Fe, Fn, E, Fy]
    with: {flange_element: flange, flange_count: 2, web_element: web}

  # Chapter F, flexure
  compact:
    title: The flanges and the web are compact
    symbol: \mathrm{compact}
    clause: Table B4.1b
    expr: flange_ratio <= flanges.lambda_p and web_ratio <= web.lambda_p
  c: {title: Factor on J for a channel, symbol: c, clause: F2-8b, when: compact, expr: ho / 2 * sqrt(Iy / Cw)}
  about_x:
    title: Bending about x
    clause: F2
    when: compact
    use: ./f2-major-axis
    pass: [Lb, c, ho, Iy, ry, Sx, Zx, J, Cw, E, Fy]
    with: {Cb: gradient.Cb}
  Mnx: {title: Nominal flexural strength about x, symbol: "M_{nx}", unit: kip*ft, clause: F2, when: compact, expr: about_x.Mn}

replace:
  moment_capacity_x:
    unit: kip*ft
    clause: F1
    when: compact
    expr: if(basis == 'factored', factors.phi_b * Mnx, Mnx / factors.Omega_b)

limits:
  compact_in_flexure:
    title: A channel that is bent about x is compact
    when: Mx_max > 0
    require: flange_ratio <= flanges.lambda_p and web_ratio <= web.lambda_p
    otherwise: out-of-scope
    clause: F2
    message: No section of Chapter F covers bending about x of a channel whose flanges or web are not compact.

examples: channel.examples.yaml
