format: 1
title: A faulty rule
source: {document: Test, status: current, evidence: primary}
basis: service
inputs:
  L: {unit: m, above: 0}
  Fy: {unit: MPa, above: 0}
  role: {choices: [post, web]}
steps:
  status: {expr: L}

# Expected:
# name-reserved.yaml, line 10: the name 'status' is reserved. Choose another.
