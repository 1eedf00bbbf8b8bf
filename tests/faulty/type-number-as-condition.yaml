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
    expr: L and Fy

# Expected:
# type-number-as-condition.yaml, line 11: y: in 'L and Fy', 'L' is a length, not a condition.
