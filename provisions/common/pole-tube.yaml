format: 1
title: Properties of a round or regular polygonal tube
abstract: yes
source: {document: Geometry, short: Geometry, status: theory, evidence: derived}
basis: none
note: A polygon is taken with sharp corners. Its moment of inertia is the same about every axis.

inputs:
  sides: {title: "Number of sides, 0 for round", symbol: n, min: 0}
  D: {title: "Outside diameter, or width across flats", unit: in, above: 0}
  t: {title: Wall thickness, unit: in, above: 0}

steps:
  Di:
    title: Inside diameter or width
    symbol: D_i
    unit: in
    clause: Geometry
    expr: D - 2 * t
  k:
    title: Width of a side over the width across flats
    when: sides > 0
    clause: Geometry
    expr: tan(pi / sides)
  A:
    title: Area
    unit: in^2
    clause: Geometry
    cases:
      - when: sides == 0
        expr: pi * (D^2 - Di^2) / 4
      - when: sides > 0
        expr: sides * k * (D^2 - Di^2) / 4
  I:
    title: Moment of inertia
    unit: in^4
    clause: Geometry
    cases:
      - when: sides == 0
        expr: pi * (D^4 - Di^4) / 64
      - when: sides > 0
        expr: sides * k * (3 + k^2) * (D^4 - Di^4) / 192
