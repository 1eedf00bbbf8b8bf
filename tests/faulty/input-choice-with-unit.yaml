format: 1
title: A faulty rule
source: {document: Test, status: current, evidence: primary}
basis: service
inputs:
  x: {choices: [a, b], unit: m}
steps:
  y: {expr: 1}

# Expected:
# input-choice-with-unit.yaml, line 6: a choice (a or b) cannot have 'unit'.
