format: 1
title: Shear coefficient of a web or another plate
source:
  document: ANSI/AISC 360-10, Specification for Structural Steel Buildings
  short: AISC 360-10
  year: 2010
  status: historic
  evidence: secondary
note: Since 2016 this is Cv2, which takes no strength after buckling.
abstract: yes
basis: none

inputs:
  ratio: {title: Width over thickness, symbol: \lambda_w, above: 0}
  kv: {title: Shear buckling coefficient, symbol: k_v, above: 0}
  E: {title: Modulus of elasticity, unit: ksi, above: 0}
  Fy: {title: Yield stress, symbol: F_y, unit: ksi, above: 0}

steps:
  Cv:
    title: Shear coefficient
    symbol: C_v
    cases:
      - when: ratio <= 1.10 * sqrt(kv * E / Fy)
        expr: 1.0
        clause: G2-3
      - when: 1.10 * sqrt(kv * E / Fy) < ratio <= 1.37 * sqrt(kv * E / Fy)
        expr: 1.10 * sqrt(kv * E / Fy) / ratio
        clause: G2-4
      - when: ratio > 1.37 * sqrt(kv * E / Fy)
        expr: 1.51 * kv * E / (ratio^2 * Fy)
        clause: G2-5
