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
limits:
  short: {require: L > 0}

# Expected:
# limit-no-outcome.yaml, line 12: 'short' needs 'otherwise'.
