format: 1
title: Largest depth over thickness of a compact web
source:
  document: AISC Specification for Structural Steel Buildings, Allowable Stress Design
  short: AISC 1989
  year: 1989
  status: historic
  evidence: secondary
abstract: yes
basis: none

inputs:
  fa: {title: "Axial stress, compression positive", symbol: f_a, unit: ksi}
  Fy: {title: Yield stress, symbol: F_y, unit: ksi, above: 0}

steps:
  limit:
    title: Largest depth over thickness of a compact web
    symbol: \lambda_{pw}
    clause: Table B5.1
    note: Tension counts as no axial stress.
    empirical: {fa: ksi, Fy: ksi}
    cases:
      - when: fa / Fy <= 0.16
        expr: 640 / sqrt(Fy) * (1 - 3.74 * max(fa, 0) / Fy)
      - when: fa / Fy > 0.16
        expr: 257 / sqrt(Fy)
