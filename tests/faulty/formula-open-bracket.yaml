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
    expr: (L + L

# Expected:
# formula-open-bracket.yaml, line 11: y: cannot read the formula '(L + L': a bracket is not
# closed. Inside YAML's {...} or [...], a formula with a comma must be in quotes.
