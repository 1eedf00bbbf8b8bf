format: 1
title: A faulty rule
source: {document: Test, status: current, evidence: primary}
basis: service
inputs:
  L: {unit: m, above: 0}
  Fy: {unit: MPa, above: 0}
  role: {choices: [post, web]}
steps:
  y: {when: L, expr: L}

# Expected:
# type-when-is-a-number.yaml, line 10: y: the condition is a length, but a yes or no is needed.
