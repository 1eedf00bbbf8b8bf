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
    expr: role < 'web'

# Expected:
# type-choice-ordered.yaml, line 11: y: in 'role < 'web'', a choice (post or web) can only be
# compared with == or !=.
