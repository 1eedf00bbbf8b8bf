format: 1
title: What tees and double angles share
source:
  document: ANSI/AISC 360-10, Specification for Structural Steel Buildings
  short: AISC 360-10
  year: 2010
  status: historic
  evidence: secondary
note: >-
  y is the axis of symmetry, and a positive Mx compresses the flange. A double angle's flange is its two
  outstanding legs, and its stem the two that are back to back.
abstract: yes
required: [flange_ratio, web_ratio, column, stocky]
extends: ./symmetric-shape

steps:
  # Chapter B, design requirements
  G: {title: Shear modulus, symbol: G, unit: ksi, clause: E4, expr: "11200[ksi]"}
  flanges: {title: Flange in flexure, clause: Table B4.1b, use: ./b4-flexure, labels: {part: f}, pass: [E, Fy], with: {element: flange}}

  # Chapter E, compression
  twist:
    title: Flexural-torsional buckling
    clause: E4
    use: ./e4-no-warping
    pass: [A, J, ro, H, G]
    with: {Fe_flexural: elastic_y.Fe}
  Fe: {title: Least elastic buckling stress, symbol: F_e, unit: ksi, clause: E4, expr: "min(elastic_x.Fe, twist.Fe)"}
  Q: {title: Reduction for slender elements, symbol: Q, clause: E7, expr: column.Q}
  Pn:
    title: Nominal compressive strength
    symbol: P_n
    unit: kip
    jump: With a slender element, twist is taken by another formula.
    cases:
      - {when: not stocky.has_slender_element, expr: stocky.Fcr * A, clause: E4-1}
      - {when: stocky.has_slender_element, expr: column.Pn, clause: E7}

  # Chapter F, flexure
  unbraced: {title: Unbraced length, follows_from: geometry, use: common/real-unbraced-length, pass: [Lb]}
  about_x:
    title: Bending about x
    clause: F9
    use: ./f9-tee-flexure
    pass: [Lb, d, Iy, ry, Sx, Sxc, Zx, J, flange_ratio, web_ratio, E, G, Fy]
    with: {lambda_pf: flanges.lambda_p, lambda_rf: flanges.lambda_r}
  sense_x:
    title: Side in compression
    follows_from: statics
    use: common/by-sense
    labels: {axis: x}
    with: {M1: Mx, M2: Mx2, positive: about_x.M_positive, negative: about_x.M_negative}
  Mnx: {title: Nominal flexural strength about x, symbol: "M_{nx}", unit: kip*ft, clause: F9, expr: sense_x.M}
  about_y:
    title: Bending about y
    clause: Commentary F9
    use: ./f9-axis-of-symmetry
    pass: [Lb, Ix, Sy, Zy, J, flange_ratio, E, G, Fy]
    with: {lambda_pf: flanges.lambda_p, lambda_rf: flanges.lambda_r}
  Mny: {title: Nominal flexural strength about y, symbol: "M_{ny}", unit: kip*ft, clause: Commentary F9, expr: about_y.Mn}

  # Chapter G, shear
  stem_shear: {title: Shear buckling along y, clause: G2.1, use: ./g2-shear-buckling, pass: [E, Fy], with: {ratio: web_ratio, kv: 1.2}}
  flange_shear: {title: Shear buckling along x, clause: G2.1, use: ./g2-shear-buckling, pass: [E, Fy], with: {ratio: flange_ratio, kv: 1.2}}

limits:
  bent_about_x_only:
    title: There is no moment about y
    require: My_max == 0
    otherwise: caution
    clause: Commentary F9
    message: The Specification has no rule for bending about the axis of symmetry. This strength follows the Commentary.

checks:
  summed:
    title: Compression and bending, added in full
    when: P > 0 and (Mx_max > 0 or My_max > 0)
    ratio: interaction.axial_ratio + interaction.bending_ratio
    clause: H2-1
    evidence: unconfirmed
    note: >-
      This edition keeps H1.1 to sections whose compression flange has 10% to 90% of Iy. H2-1 is never
      below H1-1, so it governs.
