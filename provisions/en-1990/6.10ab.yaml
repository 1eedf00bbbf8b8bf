format: 1
title: Load combinations by expressions 6.10a and 6.10b, with the recommended values
source:
  document: EN 1990, Eurocode - Basis of structural design
  short: EN 1990
  year: 2002
  status: current
  evidence: secondary
note: >-
  Each variable load leads in turn. A national annex chooses between 6.10 and the pair 6.10a and
  6.10b, and may change any factor: extend this file and replace the step.
extends: en-1990/factors

steps:
  xi: {title: Reduction of an unfavourable permanent load, symbol: '\xi', clause: Table A1.2(B), expr: 0.85}

combinations:
  6.10a:
    clause: 6.4.3.2
    sum: (gamma_sup * D or gamma_inf * D) + gamma_Q * (psi0_L * L + psi0_S * S + psi0_W * W)
  6.10b-L:
    clause: 6.4.3.2
    sum: (xi * gamma_sup * D or gamma_inf * D) + gamma_Q * (L + psi0_S * S + psi0_W * W)
  6.10b-Lr:
    clause: 6.4.3.2
    sum: (xi * gamma_sup * D or gamma_inf * D) + gamma_Q * (Lr + psi0_L * L)
  6.10b-S:
    clause: 6.4.3.2
    sum: (xi * gamma_sup * D or gamma_inf * D) + gamma_Q * (S + psi0_L * L + psi0_W * W)
  6.10b-W:
    clause: 6.4.3.2
    sum: (xi * gamma_sup * D or gamma_inf * D) + gamma_Q * (W + psi0_L * L + psi0_S * S)
  6.12b: {clause: 6.4.3.4, sum: D + E + psi2_L * L + psi2_S * S}
