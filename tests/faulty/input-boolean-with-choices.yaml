format: 1
title: A faulty rule
source: {document: Test, status: current, evidence: primary}
basis: service
inputs:
  x: {type: boolean, choices: [a, b]}
steps:
  y: {expr: 1}

# Expected:
# input-boolean-with-choices.yaml, line 6: a boolean cannot have 'choices'.
