format: 1
title: Design wall thickness of a tube
source:
  document: ANSI/AISC 360-10, Specification for Structural Steel Buildings
  short: AISC 360-10
  year: 2010
  status: historic
  evidence: secondary
abstract: yes
basis: none

inputs:
  t: {title: Wall thickness, unit: in, above: 0}
  wall: {title: What the wall thickness is, choices: [nominal, actual]}

steps:
  t_design:
    title: Design wall thickness
    symbol: t_d
    unit: in
    clause: B4.2
    cases:
      - {when: wall == 'nominal', expr: 0.93 * t}
      - {when: wall == 'actual', expr: t}
