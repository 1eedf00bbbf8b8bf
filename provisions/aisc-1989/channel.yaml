format: 1
title: Channel under axial load, bending and shear, by allowable stress
source:
  document: AISC Specification for Structural Steel Buildings, Allowable Stress Design
  short: AISC 1989
  year: 1989
  status: historic
  evidence: secondary
note: >-
  A channel is never taken as compact. There is no one-third increase for wind or earthquake. H1-1
  amplifies the moments whatever the analysis.
extends: ./i-or-channel
member: channel

steps:
  flange_ratio: {title: Width of the flange over thickness, symbol: \lambda_f, clause: B5.1, expr: bf / tf}

  # Chapter E, compression
  twist:
    title: Flexural-torsional buckling
    clause: E3
    use: ./e3-singly-symmetric
    pass: [Lz, A, J, Cw, ro, H, E, G]
    with: {Fe_flexural: Fex}
  Fe: {title: Least elastic buckling stress, symbol: F_e, unit: ksi, clause: E3, expr: "min(Fey, twist.Fe)"}

  # Chapter F, bending
  about_x:
    title: Bending about x
    clause: F1
    use: ./f1-channel
    pass: [Lb, d, bf, tf, Fy]
    with: {Cb: gradient.Cb, Qs: flanges.Qs}
  Fbx: {title: Allowable bending stress about x, symbol: "F_{bx}", unit: ksi, clause: F1, expr: about_x.Fb}
  Fby: {title: Allowable bending stress about y, symbol: "F_{by}", unit: ksi, clause: F2-2, expr: 0.60 * Fy * flanges.Qs}

examples: channel.examples.yaml
