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
    expr: role == 'psot'

# Expected:
# type-choice-misspelt.yaml, line 11: y: in 'role == 'psot'', 'psot' is not a choice (post or
# web). Did you mean 'post'?
