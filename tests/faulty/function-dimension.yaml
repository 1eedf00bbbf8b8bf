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
    expr: sin(L)

# Expected:
# function-dimension.yaml, line 11: y: in 'sin(L)', sin() takes a plain number, not a length.
