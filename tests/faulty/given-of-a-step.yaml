format: 1
title: A faulty rule
source: {document: Test, status: current, evidence: primary}
basis: service
inputs:
  L: {unit: m, above: 0}
  Fy: {unit: MPa, above: 0}
  role: {choices: [post, web]}
steps:
  a: {expr: L}
  y: {expr: given(a)}

# Expected:
# given-of-a-step.yaml, line 11: y: 'a' is not an input.
