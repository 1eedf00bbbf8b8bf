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
        jump: {at: L < 2 * L, reason: As printed.}

# Expected:
# jump-at-no-condition.yaml, line 14: y: 'at' must be a part of one of the step's conditions. Did
# you mean 'L < 1.5*L'?
