format: 1
title: Effective width of one wall of a rectangular tube
source:
  document: AISC Specification for Structural Steel Buildings, Allowable Stress Design
  short: AISC 1989
  year: 1989
  status: historic
  evidence: secondary
abstract: yes
basis: none

inputs:
  ratio: {title: Flat width over thickness, symbol: \lambda, above: 0}
  slender_limit: {title: Largest ratio of a wall that is not slender, symbol: \lambda_r, above: 0}
  t: {title: Wall thickness, unit: in, above: 0}
  Fy: {title: Yield stress, symbol: F_y, unit: ksi, above: 0}

steps:
  slender: {title: The wall is slender, symbol: "\\mathrm{slender}", clause: Table B5.1, expr: ratio > slender_limit}
  f:
    title: Stress for the effective width
    symbol: f
    unit: ksi
    clause: A-B5-7
    note: Taken as 0.60 Fy in place of the computed stress, which spares an iteration.
    when: slender
    expr: 0.60 * Fy
  w: {title: Flat width, symbol: w, unit: in, clause: B5.1, expr: ratio * t}
  be:
    title: Effective width
    symbol: b_e
    unit: in
    empirical: {t: in, w: in, f: ksi}
    cases:
      - when: not slender
        expr: w
        clause: Table B5.1
      - when: slender
        expr: min(253 * t / sqrt(f) * (1 - 50.3 / (ratio * sqrt(f))), w)
        clause: A-B5-7
