format: 1
title: Rolled I shape under axial load, bending and shear, by allowable stress
source:
  document: AISC Specification for Structural Steel Buildings, Allowable Stress Design
  short: AISC 1989
  year: 1989
  status: historic
  evidence: secondary
note: >-
  For doubly symmetric rolled shapes, with braces at the shear centre. There is no one-third increase
  for wind or earthquake. H1-1 amplifies the moments whatever the analysis.
extends: ./i-or-channel
member: i-shape

steps:
  flange_ratio: {title: Half the flange's width over thickness, symbol: \lambda_f, clause: B5.1, expr: bf / (2 * tf)}

  # Chapter E, compression
  twist:
    title: Torsional buckling
    clause: E3
    when: Lz > Ky * Ly
    use: ./e3-doubly-symmetric
    pass: [Lz, Ix, Iy, J, Cw, E, G]
  Fe:
    title: Least elastic buckling stress
    symbol: F_e
    unit: ksi
    jump: Twist counts only where its length is the greater, and can then govern at once.
    cases:
      - {when: Lz <= Ky * Ly, expr: "min(Fex, Fey)", clause: E2}
      - {when: Lz > Ky * Ly, expr: "min(Fex, Fey, twist.Fe)", clause: E3}

  # Chapter F, bending
  compact_web: {title: The web in bending, clause: Table B5.1, use: ./b5-compact-web, pass: [fa, Fy]}
  about_x:
    title: Bending about x
    clause: F1
    use: ./f1-i-shape
    pass: [Lb, d, bf, tf, tw, flange_ratio, Fy]
    with: {Cb: gradient.Cb, Qs: flanges.Qs, h: hw, web_limit: compact_web.limit}
  Fbx: {title: Allowable bending stress about x, symbol: "F_{bx}", unit: ksi, clause: F1, expr: about_x.Fb}
  Fby:
    title: Allowable bending stress about y
    symbol: F_{by}
    unit: ksi
    empirical: {Fy: ksi}
    jump: {at: Fy <= 65, reason: Steel above 65 ksi is never taken as compact.}
    cases:
      - {when: Fy <= 65 and flange_ratio <= 65 / sqrt(Fy), expr: 0.75 * Fy, clause: F2-1}
      - when: Fy <= 65 and 65 / sqrt(Fy) < flange_ratio <= 95 / sqrt(Fy)
        expr: Fy * (1.075 - 0.005 * flange_ratio * sqrt(Fy))
        clause: F2-3
      - {otherwise: 0.60 * Fy * flanges.Qs, clause: F2-2}

examples: i-shape.examples.yaml
