format: 1
title: A faulty rule
source: {document: Test, status: current, evidence: primary}
basis: service
inputs:
  L: {unit: m, above: 0}
  Fy: {unit: MPa, above: 0}
  role: {choices: [post, web]}
steps:
  2nd: {expr: L}

# Expected:
# name-illegal.yaml, line 10: '2nd' is not a name. Use letters, digits and _, and no digit first.
