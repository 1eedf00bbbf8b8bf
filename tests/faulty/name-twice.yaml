format: 1
title: A faulty rule
source: {document: Test, status: current, evidence: primary}
basis: service
inputs:
  L: {unit: m, above: 0}
  Fy: {unit: MPa, above: 0}
  role: {choices: [post, web]}
steps:
  L: {expr: Fy}

# Expected:
# name-twice.yaml, line 10: the name 'L' is used twice, in 'inputs' and 'steps'.
