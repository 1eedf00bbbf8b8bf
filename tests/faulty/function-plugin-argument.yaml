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
    expr: gere_coefficient(L, 'fixed-free')

# Expected:
# function-plugin-argument.yaml, line 11: y: in 'gere_coefficient(L, 'fixed-free')', 'L' is a
# length, not a plain number.
