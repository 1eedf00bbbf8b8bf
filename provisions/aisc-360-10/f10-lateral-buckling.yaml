format: 1
title: Strength of an angle for lateral-torsional buckling
source:
  document: ANSI/AISC 360-10, Specification for Structural Steel Buildings
  short: AISC 360-10
  year: 2010
  status: historic
  evidence: secondary
abstract: yes
basis: none

inputs:
  M_yield: {title: Yield moment, symbol: "M_{y0}", unit: kip*ft, above: 0}
  Mcr: {title: Elastic lateral-torsional buckling moment, symbol: "M_{cr}", unit: kip*ft}

steps:
  Mn:
    title: Strength for lateral-torsional buckling
    symbol: M_{nb}
    unit: kip*ft
    cases:
      - {when: Mcr < M_yield, expr: (0.92 - 0.17 * Mcr / M_yield) * Mcr, clause: F10-2}
      - {when: Mcr >= M_yield, expr: "min((1.92 - 1.17 * sqrt(M_yield / Mcr)) * M_yield, 1.5 * M_yield)", clause: F10-3}
