format: 1
title: Load combinations by expression 6.10, with the recommended values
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

combinations:
  6.10-L:
    clause: 6.4.3.2
    sum: (gamma_sup * D or gamma_inf * D) + gamma_Q * (L + psi0_S * S + psi0_W * W)
  6.10-Lr:
    clause: 6.4.3.2
    sum: (gamma_sup * D or gamma_inf * D) + gamma_Q * (Lr + psi0_L * L)
  6.10-S:
    clause: 6.4.3.2
    sum: (gamma_sup * D or gamma_inf * D) + gamma_Q * (S + psi0_L * L + psi0_W * W)
  6.10-W:
    clause: 6.4.3.2
    sum: (gamma_sup * D or gamma_inf * D) + gamma_Q * (W + psi0_L * L + psi0_S * S)
  6.12b: {clause: 6.4.3.4, sum: D + E + psi2_L * L + psi2_S * S}

examples:
  - {name: category A, given: {category: A}, expect: {psi0_L: 0.7, psi2_L: 0.3}}
  - {name: category B, given: {category: B}, expect: {psi0_L: 0.7, psi2_L: 0.3}}
  - {name: category C, given: {category: C}, expect: {psi0_L: 0.7, psi2_L: 0.6}}
  - {name: category D, given: {category: D}, expect: {psi0_L: 0.7, psi2_L: 0.6}}
  - {name: category E, given: {category: E}, expect: {psi0_L: 1.0, psi2_L: 0.8}}
  - {name: category F, given: {category: F}, expect: {psi0_L: 0.7, psi2_L: 0.6}}
  - {name: category G, given: {category: G}, expect: {psi0_L: 0.7, psi2_L: 0.3}}
  - {name: a high site, given: {high_snow: yes}, expect: {psi0_S: 0.7, psi2_S: 0.2}}
