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
    expr: L + L)

# Expected:
# formula-extra-bracket.yaml, line 11: y: cannot read the formula 'L + L)': ')' is not expected
# there.
