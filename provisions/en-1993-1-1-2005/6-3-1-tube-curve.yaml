format: 1
title: Buckling curve of a hollow section
source:
  document: EN 1993-1-1:2005, Eurocode 3 - Design of steel structures - General rules and rules for buildings
  short: EN 1993-1-1
  year: 2005
  status: current
  evidence: secondary
abstract: yes
basis: none

inputs:
  process: {title: How the tube was made, choices: [cold-formed, hot-finished]}
  Fy: {title: Yield strength, symbol: f_y, unit: MPa, above: 0}

steps:
  curve:
    title: Buckling curve about either axis
    symbol: \mathrm{curve}
    clause: Table 6.2
    cases:
      - {when: process == 'hot-finished', expr: "if(Fy < 460[MPa], 'a', 'a0')"}
      - {when: process == 'cold-formed', expr: "'c'"}
