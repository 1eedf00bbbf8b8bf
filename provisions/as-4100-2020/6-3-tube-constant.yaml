format: 1
title: Member section constant of a hollow section
source:
  document: AS 4100:2020, Steel structures
  short: AS 4100:2020
  year: 2020
  status: current
  evidence: secondary
abstract: yes
basis: none

inputs:
  process: {title: How the tube was made, choices: [cold-formed, hot-finished]}
  slenderness: {title: Slenderness of the most slender wall, symbol: \lambda_e, above: 0}
  yield_limit: {title: Its yield limit in compression, symbol: "\\lambda_{ey}", above: 0}

steps:
  alpha_b:
    title: Member section constant
    symbol: \alpha_b
    clause: Table 6.3.3
    jump: A hot-finished tube that is not fully effective takes a lower curve.
    note: Within the yield limit, kf is 1.
    expr: if(process == 'hot-finished' and slenderness <= yield_limit, -1.0, -0.5)
