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
    expr: min(L)

# Expected:
# function-arguments.yaml, line 11: y: in 'min(L)', min() takes two or more arguments, not 1.
