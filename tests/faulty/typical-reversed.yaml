format: 1
title: A faulty rule
source: {document: Test, status: current, evidence: primary}
basis: service
inputs:
  x: {typical: [9, 1]}
steps:
  y: {expr: 1}

# Expected:
# typical-reversed.yaml, line 6: x: the low end of 'typical' must be below the high end.
