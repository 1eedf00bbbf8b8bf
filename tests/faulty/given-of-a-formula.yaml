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
    expr: given(2 * L)

# Expected:
# given-of-a-formula.yaml, line 11: y: cannot read the formula 'given(2 * L)': given(...) takes
# the name of one input.
