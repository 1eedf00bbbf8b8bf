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
    expr: if(L > 0, 1)

# Expected:
# function-if-arguments.yaml, line 11: y: in 'if(L > 0, 1)', if() takes 3 arguments, not 2.
