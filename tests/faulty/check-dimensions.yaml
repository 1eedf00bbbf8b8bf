format: 1
title: A faulty rule
source: {document: Test, status: current, evidence: primary}
basis: service
inputs:
  L: {unit: m, above: 0}
  Fy: {unit: MPa, above: 0}
  role: {choices: [post, web]}
steps:
  y: {expr: L}
checks:
  c: {demand: L, capacity: Fy}

# Expected:
# check-dimensions.yaml, line 12: c: the demand is a length, the capacity a stress.
