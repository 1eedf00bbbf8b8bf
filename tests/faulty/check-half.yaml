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
  c: {demand: L}

# Expected:
# check-half.yaml, line 12: the check 'c' needs 'demand' and 'capacity', or 'ratio' alone.
