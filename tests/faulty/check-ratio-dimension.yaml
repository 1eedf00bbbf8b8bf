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
  c: {ratio: L}

# Expected:
# check-ratio-dimension.yaml, line 12: c: the ratio is a length, but a plain number is needed.
