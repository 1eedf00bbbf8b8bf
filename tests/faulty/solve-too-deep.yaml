format: 1
title: A faulty rule
source: {document: Test, status: current, evidence: primary}
basis: service
inputs:
  L: {unit: m, above: 0}
  Fy: {unit: MPa, above: 0}
  role: {choices: [post, web]}
steps:
  a: {solve: a + b + c + d == 0, between: [0, 2]}
  b: {solve: a + b + c + d == 1, between: [0, 2]}
  c: {solve: a + b + c + d == 2, between: [0, 2]}
  d: {solve: a + b + c + d == 3, between: [0, 2]}

# Expected:
# solve-too-deep.yaml, line 13: 'solve' steps are nested deeper than the limit of 3.
