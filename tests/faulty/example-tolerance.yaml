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
examples:
  - {given: {L: 1 m}, expect: {y: 1 m}, tolerance: 5}

# Expected:
# example-tolerance.yaml, line 12: 'tolerance' is relative: at least 0, and below 1.
