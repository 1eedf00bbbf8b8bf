format: 1
title: A faulty rule
source: {document: Test, status: current, evidence: primary}
basis: service
inputs:
  L: {unit: m, above: 0}
  Fy: {unit: MPa, above: 0}
  role: {choices: [post, web]}
steps:
  y: {use: parts/parent.yaml}
  z: {expr: y.c}

# Expected:
# use-unknown-step.yaml, line 11: there is no step 'y.c'. y has a and b.
