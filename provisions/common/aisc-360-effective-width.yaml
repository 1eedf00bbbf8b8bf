format: 1
title: Effective width of one element of a column
source:
  document: ANSI/AISC 360, Specification for Structural Steel Buildings
  short: AISC 360
  status: current
  evidence: primary
note: The same in the 2016 and 2022 editions.
abstract: yes
retired: Use aisc-360-16/e7-effective-width.
basis: none

inputs:
  ratio: {title: Width over thickness, symbol: \lambda, above: 0}
  slender_limit: {title: "Largest ratio that is not slender, Table B4.1a", symbol: \lambda_r, above: 0}
  t: {title: Thickness, unit: in, above: 0}
  c1: {title: "Imperfection factor, Table E7.1", symbol: c_1, above: 0}
  c2: {title: "Factor on the local buckling stress, Table E7.1", symbol: c_2, above: 0}
  Fy: {title: Yield stress, symbol: F_y, unit: ksi, above: 0}
  Fn: {title: Nominal stress of the column, symbol: F_n, unit: ksi, above: 0}

steps:
  full_limit:
    title: Largest ratio that is fully effective at the column's stress
    symbol: \lambda_e
    clause: E7.1
    expr: slender_limit * sqrt(Fy / Fn)
  reduced: {title: The element is not fully effective, clause: E7.1, expr: ratio > full_limit}
  w: {title: Width, unit: in, clause: B4.1, expr: ratio * t}
  x:
    title: Square root of the local buckling stress over the column's
    clause: E7-5
    when: reduced
    expr: c2 * full_limit / ratio
  be:
    title: Effective width
    symbol: b_e
    unit: in
    cases:
      - {when: not reduced, expr: w, clause: E7-2}
      - {when: reduced, expr: "min(w * (1 - c1 * x) * x, w)", clause: E7-3}
  lost: {title: Area that is not effective, symbol: a, unit: in^2, clause: E7.1, expr: (w - be) * t}
