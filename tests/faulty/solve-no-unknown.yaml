format: 1
title: A faulty rule
source: {document: Test, status: current, evidence: primary}
basis: service
inputs:
  L: {unit: m, above: 0}
  Fy: {unit: MPa, above: 0}
  role: {choices: [post, web]}
steps:
  y: {solve: L == L, between: [0, 2]}

# Expected:
# solve-no-unknown.yaml, line 10: the equation of 'y' does not depend on y.
