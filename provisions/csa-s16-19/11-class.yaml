format: 1
title: Class of one part in bending
source:
  document: CSA S16:19, Design of steel structures
  short: CSA S16:19
  year: 2019
  status: current
  evidence: secondary
note: The label `part` names it. It has the first class whose limit it meets.
abstract: yes
basis: none

inputs:
  ratio: {title: Width over thickness, symbol: b/t}
  limit_1: {title: Largest ratio of Class 1, symbol: (b/t)_1}
  limit_2: {title: Largest ratio of Class 2, symbol: (b/t)_2}
  limit_3: {title: Largest ratio of Class 3, symbol: (b/t)_3}

steps:
  class:
    title: Class of the <part>
    symbol: \mathrm{class}
    clause: Table 2
    jump: A part is in one class or the next.
    cases:
      - {when: ratio <= limit_1, expr: 1}
      - {when: limit_1 < ratio <= limit_2, expr: 2}
      - {when: "max(limit_1, limit_2) < ratio <= limit_3", expr: 3}
      - otherwise: 4
