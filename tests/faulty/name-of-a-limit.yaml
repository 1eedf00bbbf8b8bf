format: 1
title: A faulty rule
source: {document: Test, status: current, evidence: primary}
basis: service
inputs:
  L: {unit: m, above: 0}
  Fy: {unit: MPa, above: 0}
  role: {choices: [post, web]}
steps:
  y: {expr: short}
limits:
  short: {require: L > 0, otherwise: caution}

# Expected:
# name-of-a-limit.yaml, line 10: y: 'short' is a limit, and has no value to read.
