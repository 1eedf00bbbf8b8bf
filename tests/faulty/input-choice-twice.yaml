format: 1
title: A faulty rule
source: {document: Test, status: current, evidence: primary}
basis: service
inputs:
  x: {choices: [a, a]}
steps:
  y: {expr: 1}

# Expected:
# input-choice-twice.yaml, line 6: 'choices' holds one value twice.
