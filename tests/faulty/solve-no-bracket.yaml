format: 1
title: A faulty rule
source: {document: Test, status: current, evidence: primary}
basis: service
inputs:
  L: {unit: m, above: 0}
  Fy: {unit: MPa, above: 0}
  role: {choices: [post, web]}
steps:
  y: {solve: y == 1}

# Expected:
# solve-no-bracket.yaml, line 10: 'solve' needs 'between: [LOW, HIGH]'.
