format: 1
title: A faulty rule
source: {document: Test, status: current, evidence: primary}
basis: service
inputs:
  x: {typical: [9]}
steps:
  y: {expr: 1}

# Expected:
# typical-one-end.yaml, line 6: x: 'typical' is for a number, and takes two ends: [LOW, HIGH].
