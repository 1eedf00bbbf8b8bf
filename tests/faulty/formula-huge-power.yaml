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
    expr: 9^9^9

# Expected:
# formula-huge-power.yaml, line 11: y: in '9^(9^9)', the result is too large to compute.
