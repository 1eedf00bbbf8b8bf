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
  y: {expr: 2 * L}

# Expected:
# yaml-duplicate-key.yaml, line 11: 'y' is given twice; it is also on line 10.
