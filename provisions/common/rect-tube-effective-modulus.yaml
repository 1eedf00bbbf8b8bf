format: 1
title: Section modulus of a rectangular tube with part of its compression flange removed
source: {document: Geometry of a tube with rounded corners, short: Tube section, status: theory, evidence: derived}
abstract: yes
basis: none

inputs:
  H: {title: Outside depth, unit: in, above: 0}
  t: {title: Design wall thickness, unit: in, above: 0}
  A: {title: Gross area, unit: in^2, above: 0}
  I: {title: Gross moment of inertia, unit: in^4, above: 0}
  w: {title: Flat width of the flange, unit: in, above: 0}
  be: {title: Effective width of the flange, symbol: b_e, unit: in, above: 0}

steps:
  a: {title: Area removed, symbol: a, unit: in^2, follows_from: geometry, expr: (w - be) * t}
  y: {title: Its distance from the gross axis, symbol: y, unit: in, follows_from: geometry, expr: (H - t) / 2}
  e: {title: Shift of the neutral axis, symbol: e, unit: in, follows_from: geometry, expr: a * y / (A - a)}
  Ie:
    title: Effective moment of inertia
    symbol: I_e
    unit: in^4
    follows_from: geometry
    expr: I - a * (y^2 + t^2 / 12) - (A - a) * e^2
  Se:
    title: Effective section modulus
    symbol: S_e
    unit: in^3
    follows_from: geometry
    expr: Ie / (H / 2 + e)
