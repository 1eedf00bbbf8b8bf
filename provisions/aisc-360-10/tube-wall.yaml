format: 1
title: Effective width of one wall of a rectangular tube in compression
source:
  document: ANSI/AISC 360-10, Specification for Structural Steel Buildings
  short: AISC 360-10
  year: 2010
  status: historic
  evidence: secondary
abstract: yes
basis: none

inputs:
  ratio: {title: Flat width over thickness, symbol: \lambda, above: 0}
  slender_limit: {title: Largest ratio that is not slender, symbol: \lambda_r, above: 0}
  t: {title: Design wall thickness, unit: in, above: 0}
  E: {title: Modulus of elasticity, unit: ksi, above: 0}
  f: {title: Stress on the effective area, unit: ksi, above: 0}

steps:
  w: {title: Flat width, symbol: w, unit: in, clause: B4.1, expr: ratio * t}
  be:
    title: Effective width
    symbol: b_e
    unit: in
    cases:
      - when: ratio > slender_limit and ratio >= 1.40 * sqrt(E / f)
        expr: min(1.92 * t * sqrt(E / f) * (1 - 0.38 / ratio * sqrt(E / f)), w)
        clause: E7-18
      - otherwise: w
        clause: E7.2
  lost: {title: Area that is not effective, symbol: a, unit: in^2, clause: E7.2, expr: (w - be) * t}
