format: 1
title: Flexural strength of a tee, loaded in its plane of symmetry
source:
  document: ANSI/AISC 360-16, Specification for Structural Steel Buildings
  short: AISC 360-16
  year: 2016
  status: historic
  evidence: secondary
abstract: yes
extends: aisc-360-10/f9-tee-flexure
edition: ./edition

steps:
  Lp:
    title: Longest unbraced length for the plastic moment
    symbol: L_p
    unit: in
    clause: F9-8
    expr: 1.76 * ry * sqrt(E / Fy)
  Lr:
    title: Longest unbraced length for inelastic buckling
    symbol: L_r
    unit: in
    clause: F9-9
    expr: 1.95 * (E / Fy) * sqrt(Iy * J) / Sx * sqrt(2.36 * (Fy / E) * d * Sx / J + 1)

replace:
  M_lateral_positive:
    unit: kip*ft
    jump: {at: Lb <= Lp, reason: "Where a section's Lr is below its Lp, there is no line between them."}
    cases:
      - {when: Lb <= Lp, expr: Mp, clause: F9-1}
      - {when: Lp < Lb <= Lr, expr: Mp - (Mp - M_yield) * (Lb - Lp) / (Lr - Lp), clause: F9-6}
      - {when: "Lb > max(Lp, Lr)", expr: "min(stem_stretched.Mcr, Mp)", clause: F9-7}
  Fcr:
    unit: ksi
    jump: {up_to: 1.7%, reason: The printed constants are rounded.}
    cases:
      - {when: web_ratio <= 0.84 * sqrt(E / Fy), expr: Fy, clause: F9-17}
      - when: 0.84 * sqrt(E / Fy) < web_ratio <= 1.52 * sqrt(E / Fy)
        expr: (1.43 - 0.515 * web_ratio * sqrt(Fy / E)) * Fy
        clause: F9-18
      - {when: web_ratio > 1.52 * sqrt(E / Fy), expr: 1.52 * E / web_ratio^2, clause: F9-19}

renumber:
  M_yield: F9-3
  M_flange: [F9.3, F9-14, F9-15]
  M_lateral_negative: [F9-4, F9-13]
  M_stem: F9-16
