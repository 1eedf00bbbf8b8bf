format: 1
title: A faulty rule
source: {document: Test, status: current, evidence: primary}
basis: service
inputs:
  L: {unit: m, above: 0}
  Fy: {unit: MPa, above: 0}
  role: {choices: [post, web]}
steps:
  y: {expr: L, between: [0, 1]}

# Expected:
# step-stray-between.yaml, line 10: 'between' belongs with 'solve'.
