format: 1
title: A faulty rule
source: {document: Test, status: current, evidence: primary}
basis: service
inputs:
  L: {unit: m, above: 0}
  Fy: {unit: MPa, above: 0}
  role: {choices: [post, web]}
steps:
  y:
    cases:
      - {when: L < 1.5 * L, expr: 1}
      - otherwise: 2
        jump: {up_to: 5%}

# Expected:
# jump-no-reason.yaml, line 14: 'jump' needs 'reason'.
