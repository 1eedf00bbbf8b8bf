format: 1
title: A faulty rule
source: {document: Test, status: current, evidence: primary}
basis: service
inputs:
  L: {unit: m, above: 0}
  Fy: {unit: MPa, above: 0}
  role: {choices: [post, web]}
steps:
  y: {use: parts/parent.yaml, with: {L: Fy}}

# Expected:
# use-wrong-dimension.yaml, line 10: y.L: its value in 'with' is a stress, but a length is needed.
