format: 1
title: Effective width of one element of a column
source:
  document: ANSI/AISC 360-16, Specification for Structural Steel Buildings
  short: AISC 360-16
  year: 2016
  status: historic
  evidence: secondary
note: 2016 writes Fcr for Fn.
abstract: yes
edition: ./edition
basis: none

inputs:
  element: {title: Kind of element, choices: [stiffened, tube-wall, other]}
  ratio: {title: Width over thickness, symbol: \lambda, above: 0}
  slender_limit: {title: "Largest ratio that is not slender, Table B4.1a", symbol: \lambda_r, above: 0}
  t: {title: Thickness, unit: in, above: 0}
  Fy: {title: Yield stress, symbol: F_y, unit: ksi, above: 0}
  Fn: {title: Nominal stress of the column, symbol: F_n, unit: ksi, above: 0}

steps:
  w: {title: Width, symbol: w, unit: in, clause: B4.1, expr: ratio * t}
  c1:
    title: Imperfection factor
    symbol: c_1
    clause: Table E7.1
    table: {by: element, rows: {stiffened: 0.18, tube-wall: 0.20, other: 0.22}}
  c2:
    title: Factor on the local buckling stress
    symbol: c_2
    clause: Table E7.1
    table: {by: element, rows: {stiffened: 1.31, tube-wall: 1.38, other: 1.49}}
  Fel:
    title: Elastic local buckling stress
    symbol: F_{el}
    unit: ksi
    clause: E7-5
    expr: (c2 * slender_limit / ratio)^2 * Fy
  be:
    title: Effective width
    symbol: b_e
    unit: in
    cases:
      - when: ratio <= slender_limit * sqrt(Fy / Fn)
        expr: w
        clause: E7-2
      - when: ratio > slender_limit * sqrt(Fy / Fn)
        expr: min(w * (1 - c1 * sqrt(Fel / Fn)) * sqrt(Fel / Fn), w)
        clause: E7-3
  lost: {title: Area that is not effective, symbol: a, unit: in^2, clause: E7.1, expr: (w - be) * t}
