format: 1
title: A faulty rule
source: {document: Test, status: current, evidence: primary}
basis: service
inputs:
  L: {unit: m, above: 0}
  Fy: {unit: MPa, above: 0}
  role: {choices: [post, web]}
steps:
  y:
    solve: y == 1
    between: [0, min(2, 3)]

# Expected:
# solve-bracket-comma.yaml, line 12: 'solve' needs 'between: [LOW, HIGH]'. Inside YAML's {...} or
# [...], text with a comma or a bracket must be in quotes.
