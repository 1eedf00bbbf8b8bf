format: 1
title: Section modulus with a Class 4 flange
source:
  document: CSA S16:19, Design of steel structures
  short: CSA S16:19
  year: 2019
  status: current
  evidence: secondary
note: The label `axis` is x or y. What one flange loses is taken from both.
abstract: yes
basis: none

inputs:
  S: {title: Elastic modulus, symbol: S_<axis>, unit: mm^3, above: 0}
  lost: {title: Area that one flange loses, symbol: a, unit: mm^2, min: 0}
  H: {title: Outside depth, unit: mm, above: 0}
  t: {title: Thickness of the flange, unit: mm, above: 0}

steps:
  Se:
    title: Effective section modulus about <axis>
    symbol: S_{e<axis>}
    unit: mm^3
    cases:
      - {when: lost == 0, expr: S, clause: 13.5(b)}
      - when: lost > 0
        expr: S - 4 * lost * ((H - t)^2 / 4 + t^2 / 12) / H
        clause: 13.5(c)
        evidence: unconfirmed
