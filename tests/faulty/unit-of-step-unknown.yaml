format: 1
title: A faulty rule
source: {document: Test, status: current, evidence: primary}
basis: service
inputs:
  L: {unit: m, above: 0}
  Fy: {unit: MPa, above: 0}
  role: {choices: [post, web]}
steps:
  y: {expr: L, unit: metr}

# Expected:
# unit-of-step-unknown.yaml, line 10: 'metr' is not a known unit.
