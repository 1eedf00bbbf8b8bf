format: 1
title: A faulty rule
source: {document: Test, status: current, evidence: primary}
basis: service
inputs:
  x: {unit: m, min: 2 kN}
steps:
  y: {expr: 1}

# Expected:
# input-bound-dimension.yaml, line 6: '2 kN' is a force, but a length (such as m) is needed.
