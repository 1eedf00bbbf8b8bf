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
        jump: {up_to: 5, reason: As printed.}

# Expected:
# jump-bare-size.yaml, line 14: up_to: '5' has no unit, and none is assumed. Write it with one, as
# in '5 %'.
