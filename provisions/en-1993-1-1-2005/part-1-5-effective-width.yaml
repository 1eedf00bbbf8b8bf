format: 1
title: Effective width of an internal part in uniform compression
source:
  document: EN 1993-1-5:2006, Eurocode 3 - Design of steel structures - Plated structural elements
  short: EN 1993-1-5
  year: 2006
  status: current
  evidence: secondary
abstract: yes
basis: none

inputs:
  ratio: {title: Width over thickness, symbol: c/t, above: 0}
  epsilon: {title: Material factor, symbol: \varepsilon, above: 0}

steps:
  lambda_p: {title: Plate slenderness, symbol: "\\bar{\\lambda}_p", clause: "4.4", expr: ratio / (28.4 * epsilon * sqrt(4))}
  rho: {title: Reduction factor, symbol: \rho, clause: Eq. 4.2, expr: (lambda_p - 0.22) / lambda_p^2}
