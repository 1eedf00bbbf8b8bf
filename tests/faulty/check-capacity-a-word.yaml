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
  c: {demand: 1, capacity: role}

# Expected:
# check-capacity-a-word.yaml, line 12: c: a capacity is a number.
