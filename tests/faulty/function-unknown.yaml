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
    expr: sqr(L)

# Expected:
# function-unknown.yaml, line 11: y: there is no function 'sqr'. Did you mean 'sqrt'?
