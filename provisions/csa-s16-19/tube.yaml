format: 1
title: Design wall and column curve of a hollow section
source:
  document: CSA S16:19, Design of steel structures
  short: CSA S16:19
  year: 2019
  status: current
  evidence: secondary
note: A hot-finished tube stands for Class H, and a cold-formed one for Class C.
abstract: yes
basis: none

inputs:
  t: {title: Wall thickness, unit: mm, above: 0}
  wall: {title: What the wall thickness is, choices: [nominal, actual]}
  process: {title: How the tube was made, choices: [cold-formed, hot-finished]}

steps:
  t_design:
    title: Design wall thickness
    symbol: t_d
    unit: mm
    clause: "5.1"
    table: {by: wall, rows: {nominal: 0.90 * t, actual: t}}
  n:
    title: Exponent of the column curve
    symbol: n
    clause: 13.3.1
    table: {by: process, rows: {cold-formed: 1.34, hot-finished: 2.24}}

notes:
  - when: wall == 'nominal'
    message: >-
      The wall is nominal, so 0.90 of it counts, as for ASTM A500. A tube to CSA G40.20 takes its whole
      wall: give wall=actual.
