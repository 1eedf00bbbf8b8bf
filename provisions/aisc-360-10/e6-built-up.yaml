format: 1
title: Slenderness of two angles whose connectors slip
source:
  document: ANSI/AISC 360-10, Specification for Structural Steel Buildings
  short: AISC 360-10
  year: 2010
  status: historic
  evidence: secondary
abstract: yes
basis: none

inputs:
  slenderness: {title: Slenderness of the pair as one, symbol: \lambda_o, above: 0}
  a: {title: Spacing of the connectors, unit: in, above: 0}
  rz: {title: Least radius of gyration of one angle, symbol: r_z, unit: in, above: 0}
  connectors: {title: Connectors between the ends, choices: [snug, welded]}

steps:
  modified:
    title: Modified slenderness
    symbol: \lambda_m
    cases:
      - {when: connectors == 'snug', expr: sqrt(slenderness^2 + (a / rz)^2), clause: E6-1}
      - {when: connectors == 'welded' and a / rz <= 40, expr: slenderness, clause: E6-2a}
      - when: connectors == 'welded' and a / rz > 40
        expr: sqrt(slenderness^2 + (0.50 * a / rz)^2)
        clause: E6-2b
        jump: The slip counts in full as soon as a/rz passes 40.
